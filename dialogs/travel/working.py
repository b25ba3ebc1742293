"""“How it is calculated”: the calculator's own steps, with like travellers put together."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calc.result import Step, TravellerPrice
from dialogs.engine.screens import nearest_page
from dialogs.travel import wording
from insurance.sales.quote import Quote
from locales import formats, translators
from locales.markup import bold, italic, lines, paragraphs

_, ngettext = translators("travel")

PAGE = 6
# The steps of the whole contract that multiply the accident part as well.
_BOTH_PARTS = ("group", "commission", "underwriter")


class Alike(NamedTuple):
    """Travellers, counted from 1, who have the same factors and so the same price."""

    numbers: list[int]
    factors: tuple[Step, ...]
    price: TravellerPrice


def shared_steps(quote: Quote, program: str) -> list[Step]:
    return [
        step
        for step in quote.prices[program].result.factors
        if step.traveller is None and (quote.rate or step.code != "exchange_rate")
    ]


def alike_travellers(quote: Quote, program: str) -> list[Alike]:
    result = quote.prices[program].result
    own: defaultdict[int | None, list[Step]] = defaultdict(list)
    for step in result.factors:
        own[step.traveller].append(step._replace(traveller=None))
    groups: dict[tuple[Step, ...], Alike] = {}
    for number, price in enumerate(result.travellers, 1):
        factors = tuple(own[number])
        groups.setdefault(factors, Alike([], factors, price)).numbers.append(number)
    return list(groups.values())


def heading(alike: Alike) -> str:
    if len(alike.numbers) == 1:
        return _("Traveller {number}").format(number=alike.numbers[0])
    return _("Travellers {numbers}, each").format(numbers=wording.numbers(alike.numbers))


def sums(quote: Quote, shared: Sequence[Step], alike: Alike) -> list[str]:
    """Each part of one traveller's price as a product that can be checked by hand."""
    medical = [step for step in shared if step.code != "accident_tariff"]
    text = _("Main cover: {product} = {price}").format(
        product=_product([*medical, *alike.factors]),
        price=wording.medical_money(alike.price.medical, quote),
    )
    if not alike.price.accident:
        return [text]
    accident = [step for step in shared if step.code in ("accident_tariff", *_BOTH_PARTS)]
    product = f"{formats.number(quote.trip.accident_sum)} × {_product([*accident, *alike.factors])}"
    price = formats.money(alike.price.accident)
    return [text, _("Accident cover: {product} = {price}").format(product=product, price=price)]


def _is_neutral(step: Step) -> bool:
    return step.unit == "factor" and step.value == 1


def _shared_lines(shared: Sequence[Step]) -> str:
    neutral = "; ".join(step.label for step in shared if _is_neutral(step))
    return lines(
        *(step_line(step) for step in shared if not _is_neutral(step)),
        neutral and italic(_("These do not change the price: {labels}.").format(labels=neutral)),
    )


def _product(steps: Iterable[Step]) -> str:
    return " × ".join(step.shown for step in steps if not _is_neutral(step))


def step_line(step: Step) -> str:
    value = bold(step.shown)
    if step.unit == "factor":
        value = _("factor {value}").format(value=value)
    return f"{step.label} — {value} {italic(f'({formats.clause(step.clause)})')}"


def page_of_working(quote: Quote, program: str, page: int) -> tuple[str, int, int]:
    """The nearest page that exists: its text, its number, and how many there are."""
    shared, groups = shared_steps(quote, program), alike_travellers(quote, program)
    page, pages = nearest_page(page, len(groups), PAGE)
    first = page * PAGE
    travellers = (
        lines(bold(heading(alike)), *map(step_line, alike.factors), *sums(quote, shared, alike))
        for alike in groups[first : first + PAGE]
    )
    title = _("How it is calculated: programme {program}")
    text = paragraphs(
        bold(title.format(program=wording.program_name(quote, program))),
        _shared_lines(shared) if first == 0 else None,
        *travellers,
        bold(_("In all: {price}").format(price=wording.amount(quote, program))),
        wording.rate_note(quote),
    )
    return text, page, pages
