"""Finding how the lines make the printed total. An invoice for which none is found is not read."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from itertools import accumulate, combinations, islice, product

from bot.invoices.body import Body, Item, column_sums, columns
from bot.invoices.figures import VAT_RATE, Figure, Role, bare, is_vat_on
from bot.invoices.words import says
from calc.exact import KOPIYKA, ZERO
from insurance.claims.invoices import Cost, Invoice, InvoiceLine, in_proportion

_MOST_TRIES = 3000
_MOST_ROUNDING = 1


def _sum(figures: list[Figure]) -> Decimal:
    return sum((each.value for each in figures), ZERO)


def _costs(lines: list[InvoiceLine]) -> dict[Cost, Decimal]:
    return {kind: sum((x.amount for x in lines if x.kind is kind), ZERO) for kind in Cost}


def _sums_a_run(figure: Figure, lines: list[InvoiceLine]) -> bool:
    """Whether it sums its kind's lines, or a stretch of them, as painting is of all the work."""
    running = set(accumulate((x.amount for x in lines if x.kind in figure.kinds), initial=ZERO))
    return any(each - figure.value in running for each in running)


def _taxed(vat: Decimal, costs: dict[Cost, Decimal], *, included: bool) -> dict[Cost, Decimal]:
    """The costs that bear this VAT: a sole trader's work may have none beside a firm's parts."""
    for count in range(len(costs), 0, -1):
        for kinds in combinations(costs, count):
            if is_vat_on(vat, sum(costs[kind] for kind in kinds) - (vat if included else ZERO)):
                return {kind: costs[kind] for kind in kinds}
    return {}


@dataclass
class _Balance:
    body: Body
    text: str

    def of(self, *roles: Role) -> list[Figure]:
        return [each for each in self.body.figures if each.role in roles]

    def closing(self, *roles: Role) -> list[Figure]:
        return [each for each in self.of(*roles) if each.after == len(self.body.items)]

    def totals(self) -> Iterator[Decimal]:
        """The last word on what is owed, never a subtotal that merely agrees with the lines."""
        figures = self.closing(Role.TOTAL, Role.NET)
        most = max((each.value for each in figures if not each.kinds), default=None)
        # A sum above the whole is no part of it, though an act calls it "the cost of work".
        whole = [each for each in figures if not each.kinds or (most and each.value > most)]
        # "Services worth 1 200,00" may be all that there is.
        figures = whole or figures[-1:]
        if not figures or (says("before_discount", figures[-1].label) and self.of(Role.DISCOUNT)):
            return
        with_vat = [each for each in figures if each.role is Role.TOTAL]
        # If all are smaller, they sum up sections, and the whole is marked "without VAT".
        has_whole = any(each.value >= figures[-1].value for each in with_vat)
        last = (with_vat if has_whole else figures)[-1].value
        if figures[-1].value == last - _sum(self.closing(Role.DISCOUNT)):
            # Where there is no VAT, what is left after the discount may be marked "without VAT".
            last = figures[-1].value
        taken = sum({each.value for each in self.of(Role.PREPAID, Role.DEDUCTIBLE)}, ZERO)
        if taken:
            yield last + taken
        yield last

    def vats(self, total: Decimal) -> Iterator[Decimal]:
        printed = self.of(Role.VAT)
        values = {each.value for each in printed}
        partial = [each for each in printed if each.kinds or each.after < len(self.body.items)]
        fitting = [
            vat
            for vat in (*(each.value for each in reversed(printed)), _sum(printed), _sum(partial))
            if is_vat_on(vat, total - vat)
        ]
        if fitting:
            yield fitting[0]
        elif printed:
            # Under a sixth, some lines are free of VAT. See `bears_out`.
            if len(values - {ZERO}) <= 1 and max(values) * 6 < total:
                yield max(values)
        else:
            yield from self._unprinted_vat(total)

    def bears_out(self, total: Decimal, vat: Decimal) -> bool:
        """Whether a figure shows the total without this VAT."""
        return any(each.value == total - vat for each in self.of(Role.NET, Role.TOTAL))

    def _unprinted_vat(self, total: Decimal) -> Iterator[Decimal]:
        inside, without = says("vat_inside", self.text), says("without_vat", self.text)
        implied = [total - each.value for each in self.closing(Role.NET)]
        if any(says("vat", titles) for titles in self.body.titles):
            implied += column_sums(self.body.items)
        if fitting := [vat for vat in implied if is_vat_on(vat, total - vat)]:
            yield fitting[0]
        elif says("vat_to_come", self.text):
            return
        elif says("standard_rate", self.text):
            if inside and not without:
                yield (total * VAT_RATE / (1 + VAT_RATE)).quantize(KOPIYKA, ROUND_HALF_UP)
        elif says("exempt", self.text) or (without and not inside) or not says("vat", self.text):
            yield ZERO

    def discounts(self) -> Iterator[list[Figure]]:
        """None, if the lines already have them; each one; or one that sums up the others."""
        printed = self.of(Role.DISCOUNT)
        sums = column_sums(self.body.items)
        totals = {each.value for each in self.closing(Role.TOTAL, Role.NET)}
        # The summary may start from what the lines would cost without it.
        sums |= {before - after for before in totals for after in totals}
        in_lines = any(says("discount", titles) for titles in self.body.titles) or all(
            not each.value or each.value in sums for each in printed
        )
        ways: tuple[list[Figure], ...] = ([], printed, printed[:-1], printed[-1:], printed[:1])
        yield from (way for way in ways if in_lines or _sum(way))

    def listings(self) -> Iterator[list[InvoiceLine]]:
        tables: dict[str, list[Item]] = {}
        for item in self.body.items:
            tables.setdefault(item.table, []).append(item)
        choices = [list(dict.fromkeys(map(tuple, columns(items)))) for items in tables.values()]
        for choice in islice(product(*choices), _MOST_TRIES):
            amounts = {
                id(item): amount
                for items, column in zip(tables.values(), choice, strict=True)
                for item, amount in zip(items, column, strict=True)
            }
            lines = [
                InvoiceLine(item.name, kind, amount)
                for item in self.body.items
                for kind, amount in item.costs(amounts[id(item)])
                if amount
            ]
            charges = self._charges(_costs(lines))
            for listed in (lines, lines + charges) if charges else (lines,):
                yield listed
                if summed := self._only_summed({line.kind for line in listed}):
                    yield listed + summed

    def _charges(self, listed: dict[Cost, Decimal]) -> list[InvoiceLine]:
        """Paint, small parts or towing, added between the table and the total."""
        return [
            InvoiceLine(each.label.strip(" :"), min(each.kinds, default=Cost.LABOUR), each.value)
            for each in self.closing(Role.UNKNOWN)
            if each.value > 0
            and says("charge", bare(each.label))
            and each.value != sum(listed[kind] for kind in each.kinds)
        ]

    def _only_summed(self, listed: set[Cost]) -> list[InvoiceLine]:
        """An estimate may give its materials as one figure, with no lines behind it."""
        found = {
            kind: InvoiceLine(each.label.strip(" :"), kind, each.value)
            for each in self.of(Role.TOTAL, Role.NET)
            for kind in each.kinds
            if len(each.kinds) == 1 and kind not in listed and each.value
        }
        return list(found.values()) if len(found) + len(listed) > 1 else []

    def leaves_doubt(self, total: Decimal) -> bool:
        """Whether another figure might be the real total."""
        off = _sum(self.of(Role.DISCOUNT)) * (1 + VAT_RATE) + _MOST_ROUNDING
        if says("discount", self.text):
            off = max(off, max(column_sums(self.body.items), default=ZERO) * (1 + VAT_RATE) - total)
        closing = {each.value for each in self.closing(Role.TOTAL)}
        if any(each.value and total - each.value in closing for each in self.of(Role.DISCOUNT)):
            return True
        return any(each.value > total + off for each in self.of(Role.TOTAL, Role.NET))

    def explains_all(self, total: Decimal, vat: Decimal, lines: list[InvoiceLine]) -> bool:
        """Whether each figure under the lines has its place, whatever it is called."""
        understood = {total, vat, total - vat, ZERO} | column_sums(self.body.items)
        named = {(line.name, line.amount) for line in lines}
        prepaid = _sum(self.of(Role.PREPAID))
        understood.add(total - prepaid - _sum(self.of(Role.DEDUCTIBLE)))
        if _sum(self.closing(Role.SHARE)) not in (ZERO, total, prepaid, total - prepaid):
            return False
        return all(
            each.value in understood
            or (each.label.strip(" :"), each.value) in named
            or _sums_a_run(each, lines)
            for each in self.closing(Role.UNKNOWN)
        )

    def weights(self, lines: list[InvoiceLine], discounts: list[Figure]) -> dict[Cost, Decimal]:
        """A discount on one kind of cost stays with it."""
        weights = _costs(lines)
        by_section = any(0 < each.after < len(self.body.items) for each in discounts)
        for each in discounts:
            kinds = each.kinds or (self.body.items[each.after - 1].kinds if by_section else ())
            own = {kind: weights[kind] for kind in sorted(kinds)}
            if sum(own.values()):
                for kind, share in in_proportion(each.value, own).items():
                    weights[kind] -= share
        return weights


def balanced(body: Body, text: str) -> Invoice | None:
    balance = _Balance(body, text)
    ends = [
        (total, vat)
        for total in balance.totals()
        for vat in balance.vats(total)
        if total > 0 and not balance.leaves_doubt(total)
    ]
    ways = list(balance.discounts())
    rounding = _sum(balance.of(Role.ROUNDING))
    roundings = {rounding, -rounding} if abs(rounding) <= _MOST_ROUNDING else {ZERO}
    for lines in balance.listings() if ends else ():
        listed = sum(line.amount for line in lines)
        for (total, vat), discounts in product(ends, ways):
            left = total - listed + _sum(discounts)
            if left not in roundings and left - vat not in roundings:
                continue
            weights = balance.weights(lines, discounts)
            if min(weights.values()) < 0 or not any(weights.values()):
                continue
            if not balance.explains_all(total, vat, lines):
                continue
            included = left in roundings
            if vat and not is_vat_on(vat, total - vat):
                taxed = _taxed(vat, weights, included=included)
                if not (taxed or balance.bears_out(total, vat)):
                    continue
                if taxed and not included:
                    weights |= in_proportion(sum(taxed.values(), vat), taxed)
            shares = in_proportion(total, weights)
            return Invoice(
                *(shares[Cost.LABOUR], shares[Cost.MATERIALS], shares[Cost.PARTS], vat, total),
                vat_included=bool(vat) and included,
                lines=tuple(lines),
                discount=_sum(discounts),
                prepaid=sum({each.value for each in balance.of(Role.PREPAID)}, ZERO),
            )
    return None
