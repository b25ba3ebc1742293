"""The labelled sums of an invoice: totals, VAT, discounts and the like."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum, auto
from itertools import permutations

from bot.invoices.amounts import Amount
from bot.invoices.words import WORDS, says
from insurance.claims.invoices import Cost

VAT_RATE = Decimal("0.2")
# VAT is often rounded line by line.
_LEEWAY = Decimal("0.5")
_GROUPS = {"labour_group": Cost.LABOUR, "materials_group": Cost.MATERIALS}
_GROUPS |= {"parts_group": Cost.PARTS}


class Role(Enum):
    TOTAL = auto()
    NET = auto()
    # Known only by being the sum of the rows above, so never taken for the total.
    SUBTOTAL = auto()
    VAT = auto()
    DISCOUNT = auto()
    PREPAID = auto()
    DEDUCTIBLE = auto()
    ROUNDING = auto()
    # What is paid in cash or by card, by the insurer or by the customer.
    SHARE = auto()
    # A page's own total, an exchange rate, the price of an hour.
    ASIDE = auto()
    UNKNOWN = auto()


@dataclass(frozen=True)
class Figure:
    role: Role
    value: Decimal
    label: str
    # How many of the invoice's lines stand above it.
    after: int

    @property
    def kinds(self) -> frozenset[Cost]:
        """Empty for a figure of the whole invoice."""
        return kinds_named(self.label)


def bare(label: str) -> str:
    return " ".join(
        re.findall(r"[^\W\d_]+(?:['’][^\W\d_]+)?", WORDS["hryvnia"].sub("", label).lower())
    )


def kinds_named(text: str) -> frozenset[Cost]:
    """Empty where both work and goods are named, since that may be anything."""
    kinds = {kind for words, kind in _GROUPS.items() if says(words, text)}
    if says("goods_group", text):
        kinds |= {Cost.MATERIALS, Cost.PARTS}
    return frozenset(() if Cost.LABOUR in kinds and len(kinds) > 1 else kinds)


def role_of(label: str) -> Role:
    words = bare(label)
    plain = bool(words) and all(map(WORDS["plain_words"].fullmatch, words.split()))
    if says("aside", words) or (says("carried", words) and len(words.split()) <= 5):
        return Role.ASIDE
    if not says("after_prepaid", words):
        for role in (Role.PREPAID, Role.DEDUCTIBLE, Role.ROUNDING, Role.SHARE):
            if says(role.name.lower(), words):
                return role
    if says("discount", words) and not says("around_discount", words):
        return Role.DISCOUNT
    if says("vat_figure", words):
        # In "Total, including VAT: 120,00" the sum is the total, unless that came in words.
        whole = says("total", words) and not WORDS["vat"].match(words.partition(" ")[2])
        whole = whole and not says("sum_in_words", label)
        return Role.TOTAL if whole and says("including", words) else Role.VAT
    if says("total", words) or plain:
        return Role.NET if says("without_vat", words) else Role.TOTAL
    return Role.UNKNOWN


def is_vat_on(vat: Decimal, net: Decimal) -> bool:
    return vat > 0 and abs(vat - net * VAT_RATE) <= _LEEWAY


def following(before: Figure, figure: Figure) -> Figure:
    """The figure, in the role that arithmetic gives it where its label does not."""
    # As in "Total 120,00, with VAT (20,00)".
    bracketed = figure.role is Role.TOTAL and "(" in figure.label[-2:] and says("vat", figure.label)
    mentioned = figure.role is Role.UNKNOWN and says("vat", figure.label)
    if (bracketed or mentioned) and is_vat_on(figure.value, before.value - figure.value):
        return replace(figure, role=Role.VAT)
    after_vat = before.role is Role.VAT and figure.role is Role.UNKNOWN
    if after_vat and is_vat_on(before.value, figure.value - before.value):
        return replace(figure, role=Role.TOTAL)
    return figure


def are_side_by_side(row: list[Figure]) -> bool:
    """Whether these end two tables that stand next to each other, so that neither is the whole."""
    if len(row) != 2 or any(each.role is not Role.TOTAL for each in row):
        return False
    left, right = row
    return bare(left.label) == bare(right.label) or bool(left.kinds and right.kinds)


def figures_in(
    amounts: list[Amount], after: int, *, vat_column: bool, by_kind: bool
) -> Iterator[Figure]:
    runs: list[list[Amount]] = []
    for amount in amounts:
        if runs and not _labelled(amount):
            runs[-1].append(amount)
        else:
            runs.append([amount])
    for run in runs:
        label = run[0].label
        role = role_of(label)
        values = [each.value for each in run if each.has_kopiykas] or [each.value for each in run]
        if role is Role.UNKNOWN:
            # A sum in a sentence of small print is no figure.
            words = re.sub(r"\(.*?\)", "", label).split()
            short = run[-1].alone or (run[-1].ends_line and len(words) <= 5)
            if short and run[-1].has_kopiykas:
                yield Figure(role, values[-1], label, after)
        elif role in (Role.TOTAL, Role.NET) and len(values) > 1:
            for found, value in _under_columns(
                values, vat_column=vat_column or says("vat", label), by_kind=by_kind
            ) or [(role, max(values))]:
                yield Figure(found, value, label, after)
        else:
            yield Figure(
                role, values[-1] if role is Role.ROUNDING else abs(values[-1]), label, after
            )


def _labelled(amount: Amount) -> bool:
    return len(bare(amount.label)) > 1


def _under_columns(
    values: list[Decimal], *, vat_column: bool, by_kind: bool
) -> list[tuple[Role, Decimal]]:
    """A row with a total under each column. Their arithmetic tells which is which."""
    triples = [each for each in permutations(values[-6:], 3) if each[0] + each[1] == each[2]]
    for net, vat, total in triples:
        if is_vat_on(vat, net):
            return [(Role.NET, net), (Role.VAT, vat), (Role.TOTAL, total)]
    for total, vat in permutations(values[-6:], 2) if vat_column else ():
        if is_vat_on(vat, total - vat):
            return [(Role.VAT, vat), (Role.TOTAL, total)]
    # With a column for each kind of cost, two sums that make a third are work and parts.
    for total, discount, _before in () if by_kind else triples:
        if total >= discount > 0:
            return [(Role.DISCOUNT, discount), (Role.TOTAL, total)]
    for net, vat in permutations(values[-6:], 2) if vat_column else ():
        if is_vat_on(vat, net):
            return [(Role.NET, net), (Role.VAT, vat)]
    return []
