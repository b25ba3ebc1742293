"""The PDF offer: of every programme from a price card, of one from an application."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from reportlab.platypus import Flowable, Paragraph, Spacer

from bot.documents import typesetting
from bot.documents.typesetting import (
    FIGURE,
    QUIET,
    STRONG,
    STRONG_FIGURE,
    paragraph,
    section,
    table,
)
from calc.result import Step
from dialogs.engine.services import Insurer
from dialogs.travel import wording, working
from insurance.sales.quote import Quote
from locales import formats, translators
from locales.markup import lines

_, ngettext = translators("documents")


@dataclass(frozen=True)
class Offer:
    quote: Quote
    insurer: Insurer
    bot_username: str
    warnings: Sequence[str] = ()
    names: Sequence[str] = ()
    number: str = ""
    sample: bool = False


def render(offer: Offer) -> bytes:
    title, insurer = _("Travel insurance offer"), offer.insurer
    edition = next(iter(offer.quote.prices.values())).result.edition
    details = (
        offer.number and _("Application {number}").format(number=offer.number),
        _("Calculated on {day}").format(day=formats.day(offer.quote.day)),
        _("Tariff edition {edition}").format(edition=edition),
    )
    contacts = (insurer.phone, f"t.me/{offer.bot_username}")
    story = [
        *typesetting.letterhead(insurer.name, contacts, title, details),
        *section(_("The trip and its terms"), *_terms(offer.quote)),
        *section(_("The price"), *_prices(offer)),
        *section(_("Travellers"), *_travellers(offer)),
        *section(_("How it is calculated"), *_working(offer.quote)),
    ]
    footer = _("This is an offer, not a policy. It gives no cover.")
    return typesetting.pdf(
        story, title=title, author=insurer.name, footer=footer, sample=offer.sample
    )


def _terms(quote: Quote) -> Iterator[Flowable]:
    trip, none = quote.trip, _("none")
    each = _("{sum} for each person")
    covers = _("{sum} for each person: medical costs, baggage and liability")
    terms = {
        _("Where"): wording.countries(trip.countries),
        _("Territory"): f"{quote.territory}. {wording.WHERE_NOT_VALID}",
        _("When"): wording.term(trip),
        _("Sum insured"): covers.format(sum=wording.in_currency(trip.sum_insured, trip.currency)),
        _("Deductible"): (
            wording.in_currency(trip.deductible, trip.currency) if trip.deductible else none
        ),
        _("Accident cover"): (
            each.format(sum=formats.whole_money(trip.accident_sum)) if trip.accident_sum else none
        ),
    }
    yield typesetting.facts(terms)


def _prices(offer: Offer) -> Iterator[Flowable]:
    quote = offer.quote
    header = [paragraph(_("Programme"), STRONG), paragraph(_("For everyone"), STRONG_FIGURE)]
    rows = [
        [
            paragraph(lines(wording.program_name(quote, program), price.description)),
            paragraph(wording.amount(quote, program), STRONG_FIGURE),
        ]
        for program, price in quote.prices.items()
    ]
    yield table([header, *rows], (2, 1))
    if offer.names:
        validity = _("The price was fixed when the application was made.")
    else:
        validity = _("The final price follows the NBU's rate on the day of the contract.")
    yield paragraph(f"{wording.rate_note(quote)} {validity}", typesetting.NOTE)
    for note in (*offer.warnings, *wording.price_notes(quote)):
        yield paragraph(note, typesetting.NOTE)


def _travellers(offer: Offer) -> Iterator[Flowable]:
    quote, trip = offer.quote, offer.quote.trip
    header = [
        paragraph(_("No."), STRONG),
        paragraph(_("Traveller"), STRONG),
        *(paragraph(wording.program_name(quote, code), STRONG_FIGURE) for code in quote.prices),
    ]
    rows = [header]
    for index, (given, age) in enumerate(zip(trip.travellers, trip.ages, strict=True)):
        facts = [
            *offer.names[index : index + 1],
            *dict.fromkeys((wording.age(age), wording.age(given))),
            *map(wording.activity_name, trip.activities_of(index + 1)),
        ]
        prices = (
            paragraph(wording.total([price.result.travellers[index]], quote), FIGURE)
            for price in quote.prices.values()
        )
        rows.append([paragraph(str(index + 1), QUIET), paragraph(", ".join(facts)), *prices])
    totals = (paragraph(wording.amount(quote, code), STRONG_FIGURE) for code in quote.prices)
    rows.append([paragraph(""), paragraph(_("In all"), STRONG), *totals])
    count = len(quote.prices)
    yield table(rows, (1, max(18 - 3.2 * count, 5), *[3.2] * count))


def _shown(step: Step) -> str:
    return f"×{formats.NBSP}{step.shown}" if step.unit == "factor" else step.shown


def _step_row(step: Step) -> list[Paragraph]:
    return [
        paragraph(step.label),
        paragraph(formats.clause(step.clause), QUIET),
        paragraph(_shown(step), FIGURE),
    ]


def _without_commission(steps: list[Step]) -> list[Step]:
    """It joins the group's factor, which multiplies the same parts, if that prints exactly."""
    by_code = {step.code: step for step in steps}
    if not {"group", "commission"} <= by_code.keys():
        return steps
    group, commission = by_code["group"], by_code["commission"]
    joint = group._replace(value=group.value * commission.value, label=_("The contract's factor"))
    joint = joint._replace(clause=f"{group.clause}; {commission.clause}")
    if Decimal(joint.shown.replace(",", ".")) != joint.value:
        return steps
    return [joint if step is group else step for step in steps if step is not commission]


def _working(quote: Quote) -> Iterator[Flowable]:
    program, *others = quote.prices
    shared = _without_commission(working.shared_steps(quote, program))
    header = [
        paragraph(_("For every traveller"), STRONG),
        paragraph(_("Clause of the tariff"), STRONG),
        paragraph(_("Value"), STRONG_FIGURE),
    ]
    yield table([header, *map(_step_row, shared)], (6, 2.5, 1.5))
    yield Spacer(0, 8)
    header = [
        paragraph(_("No."), STRONG),
        paragraph(_("Their own factors"), STRONG),
        paragraph(_("The price for one, programme {program}").format(program=program), STRONG),
    ]
    rows = [
        [
            paragraph(wording.numbers(alike.numbers)),
            paragraph(lines(*map(working.step_line, alike.factors))),
            paragraph(lines(*working.sums(quote, shared, alike))),
        ]
        for alike in working.alike_travellers(quote, program)
    ]
    yield table([header, *rows], (0.9, 3.9, 5.4))
    if others:
        factors = (
            f"{code} {_shown(step)}"
            for code in others
            for step in working.shared_steps(quote, code)
            if step.code == "program"
        )
        text = _("The other programmes differ only in the programme's factor: {factors}.")
        yield paragraph(text.format(factors="; ".join(factors)), typesetting.NOTE)
    yield paragraph(_("Each part is rounded to two decimals for each traveller."), typesetting.NOTE)
