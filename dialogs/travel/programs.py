"""Choosing a programme, for an application or a purchase.

The draft holds the `trip` and the prices last `seen`, and may hold an `underwriter_factor`.
"""

from collections.abc import Mapping
from decimal import Decimal
from itertools import pairwise
from typing import Any

from dialogs.engine.fields import Choice
from dialogs.engine.fitting import WIDTH, first_that_fits
from dialogs.engine.forms import Ask, Field, Filling
from dialogs.engine.session import Answers
from dialogs.reading.answers import with_latin_code
from dialogs.reading.errors import Unclear
from dialogs.travel import wording
from dialogs.travel.quote import quote_today, terms_today
from insurance.sales import ordering
from insurance.sales.applying import outdated
from insurance.sales.quote import Quote
from insurance.sales.trip import Trip
from locales import formats, translators
from locales.markup import bold, italic, lines, paragraphs, shorten

_, ngettext = translators("applications")

# How the bundled programmes' Latin names sound in Ukrainian.
_SPOKEN = {
    "Standart": _("Standard"),
    "Business": _("Business"),
    "Comfort": _("Comfort"),
    "Elite": _("Elite"),
}


def trip_of(filling: Filling) -> Trip:
    """A purchase leaves out a first day that it is too late to insure."""
    answers, turn = filling.draft.answers, filling.turn
    trip = Trip(**answers["trip"])
    terms = terms_today(turn) if answers.get("buying") else None
    return (terms and ordering.insurable_part(trip, terms, turn.today)) or trip


def quote_of(filling: Filling, trip: Trip | None = None) -> Quote:
    agreed = filling.draft.answers.get("underwriter_factor")
    return quote_today(filling.turn, trip or trip_of(filling), agreed)


def chosen(program: str | None, seen: Mapping[str, str]) -> Answers | None:
    """The answer for a programme that was named before the question."""
    if program is None or program not in seen:
        return None
    return {"program": {"code": program, "price": seen[program]}}


def synonyms(quote: Quote) -> dict[str, list[str]]:
    names = {
        code: [code, price.name, _SPOKEN.get(price.name, price.name)]
        for code, price in quote.prices.items()
    }
    by_price = sorted(names, key=lambda code: quote.prices[code].result.amount or Decimal(0))
    if by_price:
        names[by_price[0]] += _("cheapest, least expensive").split(", ")
        names[by_price[-1]] += _("dearest, most expensive").split(", ")
    return names


def _is_on_sale(quote: Quote) -> bool:
    return bool(quote.prices) and quote.trip.start >= quote.day


class _Program(Choice):
    """The answer keeps the price that was picked, so a later change of it is noticed."""

    def __init__(self, quote: Quote) -> None:
        self.amounts = wording.amounts(quote)
        labels = {
            code: f"{wording.program_name(quote, code)} — {amount}"
            for code, amount in self.amounts.items()
        }
        super().__init__(labels, synonyms(quote), per_row=1)

    def _named(self, text: str, *, alone: bool, by_position: bool = True) -> str:
        return super()._named(with_latin_code(text), alone=alone, by_position=by_position)

    def tap(self, value: str, filling: Filling) -> dict[str, str]:
        return {"code": value, "price": self.amounts[value]}

    def describe(self, answer: Any, filling: Filling) -> str:
        return super().describe(answer["code"], filling)


class _NoProgram(Field):
    def read(self, text: str, filling: Filling) -> Any:
        raise _too_late()

    def describe(self, answer: Any, filling: Filling) -> str:
        return str(answer["code"])


def _too_late() -> Unclear:
    return Unclear(_("This quote can no longer be used."))


def _field(filling: Filling) -> Field:
    quote = quote_of(filling)
    return _Program(quote) if _is_on_sale(quote) else _NoProgram()


def later_start(quote: Quote) -> str:
    text = _("❗ Cover starts on the day after payment, so from {day}.")
    return text.format(day=formats.day(quote.trip.start))


def price_change(filling: Filling, quote: Quote) -> str | None:
    if quote.trip.start != filling.answers["trip"]["start"]:
        return later_start(quote)
    if filling.answers["seen"] == wording.amounts(quote):
        return None
    return "❗ " + _("The prices have changed since your quote. These are today's.")


def _by_difference(described: dict[str, str]) -> dict[str, str]:
    """A programme that only adds to the one before shows what it adds, so a cut hides nothing."""
    shown = dict(described)
    for (lesser, had), (code, text) in pairwise(described.items()):
        if text.startswith(f"{had},"):
            shown[code] = f"{lesser} +{text.removeprefix(f'{had},')}"
    return shown


def _prompt(filling: Filling) -> str:
    quote = quote_of(filling)
    if not _is_on_sale(quote):
        return outdated().reason
    terms = terms_today(filling.turn) if filling.answers.get("buying") else None
    described = {code: terms.programs[code].uk for code in quote.prices} if terms else {}
    described = _by_difference(described)
    return first_that_fits(
        (
            paragraphs(
                lines(_("Which programme do you choose?"), price_change(filling, quote)),
                lines(
                    *(f"{bold(code)}: {shorten(text, room)}" for code, text in described.items()),
                    italic(_("These descriptions are samples.")) if terms and terms.sample else "",
                ),
                italic(wording.rate_note(quote)),
            )
            for room in (wording.LONGEST_DESCRIPTION, 2 * WIDTH - 10, WIDTH - 4)
        ),
        spare=7,
    )


def _check_price(answer: Any, filling: Filling) -> None:
    quote = quote_of(filling)
    if not _is_on_sale(quote):
        raise _too_late()
    if wording.amounts(quote).get(answer["code"]) != answer["price"]:
        reason = _("The price has changed since you chose it: it was {price}. Please choose again.")
        raise Unclear(reason.format(price=answer["price"]))


PROGRAM = Ask("program", _prompt, _field, _("Programme"), check=_check_price)
