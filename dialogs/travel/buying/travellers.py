"""Who is insured: typed from their passports, or tapped among those insured before."""

from collections.abc import Sequence
from dataclasses import asdict, replace
from datetime import date
from typing import Any

from calc.dates import full_years
from dialogs.engine import flow
from dialogs.engine.events import Event, Text
from dialogs.engine.forms import Ask, Field, Filling, Several, Stay
from dialogs.engine.screens import Button, Rows
from dialogs.reading.errors import Unclear
from dialogs.reading.own_words import read_correction
from dialogs.reading.passports import has_passport, read_detail, read_people, whom_named
from dialogs.travel import wording
from dialogs.travel.buying import holder
from dialogs.travel.programs import quote_of, trip_of
from insurance.sales.quote import Quote
from insurance.sales.trip import Trip
from locales import formats, translators
from locales.markup import lines, shorten

_, ngettext = translators("buying")

# A name, a date of birth and a passport, as a draft stores them.
Person = dict[str, Any]
SAVED_SHOWN = 8


def row(number: int, person: Person) -> str:
    return f"{number}. {person['name']}, {formats.day(person['born'])}, {person['passport']}"


def in_places(people: Sequence[Person], trip: Trip) -> list[Person]:
    """In the trip's own order, so that each keeps their sport or job. The nearest age decides."""
    gaps = sorted(
        (abs(full_years(person["born"], trip.start) - age), given != person["born"], place, index)
        for place, (given, age) in enumerate(zip(trip.travellers, trip.ages, strict=True))
        for index, person in enumerate(people)
    )
    placed: dict[int, int] = {}
    for _gap, _is_other_day, place, index in gaps:
        if place not in placed and index not in placed.values():
            placed[place] = index
    return [people[placed[place]] for place in sorted(placed)]


def quote_for(filling: Filling, people: Sequence[Person]) -> Quote:
    """The price by the dates of birth, which may differ from the one by the ages first given."""
    born: list[int | date] = [each["born"] for each in people]
    return quote_of(filling, replace(trip_of(filling), travellers=born))


def price_change(filling: Filling, quote: Quote) -> str:
    program = filling.answers["program"]
    now = wording.amount(quote, program["code"])
    text = _("❗ The dates of birth change the price: it was {was}, and is {now}.")
    return "" if now == program["price"] else text.format(was=program["price"], now=now)


def _so_far(filling: Filling) -> list[Person]:
    return list(filling.draft.scratch.get("people", ()))


def _same_party(filling: Filling) -> list[Person]:
    """The saved people, if some of them have exactly the trip's ages."""
    trip = trip_of(filling)
    party = in_places(filling.answers["saved"], trip)
    return party if [full_years(each["born"], trip.start) for each in party] == trip.ages else []


def _prompt(filling: Filling) -> str:
    count, given = len(trip_of(filling).travellers), len(_so_far(filling))
    if given:
        ask = _("I have {given} of {count}. Who else is going?").format(given=given, count=count)
    elif count == 1:
        ask = _("Send the traveller's surname, first name, date of birth and passport.")
    else:
        ask = _(
            "Send the travellers, a line each: surname, first name, date of birth and passport."
        )
    return lines(ask, _("All as in the passport for travel abroad."))


class _Travellers(Field):
    free = True

    def __init__(self) -> None:
        super().__init__("Shevchenko Olena 14.05.1991 FA123456")

    def buttons(self, filling: Filling) -> Rows:
        if filling.draft.readings:
            # The same names may be on the buttons of a question about them.
            return []
        given = _so_far(filling)
        rows = [
            [Button(f"{shorten(each['name'], 22)}, {each['born'].year}", str(index))]
            for index, each in enumerate(filling.answers["saved"])
            if each not in given
        ][:SAVED_SHOWN]
        if given:
            rows.append([Button(_("↩️ Remove the last one"), "undo")])
        elif len(party := _same_party(filling)) > 1:
            names = ", ".join(each["name"].split()[1] for each in party)
            rows.insert(0, [Button(f"✅ {shorten(names, 30)}", "party")])
        return rows

    def tap(self, value: str, filling: Filling) -> Several | Stay:
        if value == "undo":
            filling.draft.scratch["people"] = _so_far(filling)[:-1]
            return Stay()
        tapped = (
            _same_party(filling) if value == "party" else [filling.answers["saved"][int(value)]]
        )
        return self._add(tapped, filling)

    def read(self, text: str, filling: Filling) -> Several | Stay:
        return self._add([asdict(each) for each in read_people(text, filling.turn.today)], filling)

    def _add(self, new: list[Person], filling: Filling) -> Several | Stay:
        trip = trip_of(filling)
        count = len(trip.travellers)
        # A whole list sent again takes the place of the part that came before it.
        people = new if len(new) == count else [*_so_far(filling), *new]
        if len(people) > count:
            reason = _("That makes {given}, and the price is for {count}. To change it: /travel")
            raise Unclear(reason.format(given=len(people), count=count))
        _check_passports(people)
        if len(people) < count:
            filling.draft.scratch["people"] = people
            return Stay(f"✓ {row(len(people), people[-1])}")
        people = in_places(people, trip)
        _check(people, filling)
        return Several({"travellers": people}, price_change(filling, quote_for(filling, people)))

    def describe(self, answer: Any, filling: Filling) -> str:
        return ", ".join(each["name"] for each in answer)


def _check_passports(people: Sequence[Person]) -> None:
    passports = [each["passport"] for each in people]
    if twice := next((each for each in passports if passports.count(each) > 1), None):
        raise Unclear(_("Passport {number} is given twice.").format(number=twice))


def _check(people: Any, filling: Filling) -> None:
    _check_passports(people)
    quote, first_day = quote_for(filling, people), filling.answers["trip"]["start"]
    if quote.underwriter_factor is not None:
        if replace(quote.trip, start=first_day).ages != Trip(**filling.answers["trip"]).ages:
            raise Unclear(
                _("The price was agreed for other ages. Check the dates, or ask anew: /travel")
            )
    elif quote.referrals:
        advice = _("Check the date of birth, or ask for a price with this age: /travel")
        raise Unclear(lines(quote.referrals[0], advice))


async def correct_one(event: Event, filling: Filling) -> Several | Stay | None:
    """At the summary: a traveller's line sent again, or one detail of it."""
    if filling.ask or not isinstance(event, Text):
        return None
    correction, today = read_correction(event.text), filling.turn.today
    said = correction.new if correction else event.text
    try:
        if detail := read_detail(said, today):
            return await _correct_detail(detail, event.text, filling)
        return _correct_lines([asdict(each) for each in read_people(said, today)], filling)
    except Unclear as problem:
        if not (problem.options or has_passport(said)):
            return None
        await flow.draw(filling, problem=problem)
        return Stay(quiet=True)


def _correct_lines(corrected: list[Person], filling: Filling) -> Several | None:
    """Each takes the place of the one most like it."""
    people = list(filling.answers["travellers"])
    for person in corrected:
        likeness = [sum(each[key] == person[key] for key in person) for each in people]
        if not max(likeness) or likeness.count(max(likeness)) > 1:
            return None
        people[likeness.index(max(likeness))] = person
    return _corrected(people, filling)


async def _correct_detail(detail: Person, text: str, filling: Filling) -> Several | Stay | None:
    people = filling.answers["travellers"]
    named = whom_named(text, [each["name"] for each in people])
    own = filling.answers.get("passport")
    if (
        not named
        and "passport" in detail
        and own
        and all(own != each["passport"] for each in people)
    ):
        # It may be the policyholder's own, which has a question of its own.
        return None
    readings = {
        at: [*people[:at], people[at] | detail, *people[at + 1 :]]
        for at in named or range(len(people))
    }
    if len(readings) == 1:
        return _corrected(readings.popitem()[1], filling)
    options = tuple(
        (shorten(people[at]["name"], 30), lines(*(row(*each) for each in enumerate(reading, 1))))
        for at, reading in list(readings.items())[:SAVED_SHOWN]
    )
    await flow.edit(filling, "travellers", Unclear(_("Whose is it?"), options))
    return Stay(quiet=True)


def _corrected(people: list[Person], filling: Filling) -> Several:
    """A mistyped passport may stand in for the policyholder's tax number too."""
    _check_passports(people)
    pairs = zip(filling.answers["travellers"], people, strict=True)
    own = filling.answers.get("passport")
    now = next((new["passport"] for old, new in pairs if old["passport"] == own), own)
    return Several({"travellers": people} | ({} if now == own else {"passport": now}))


TRAVELLERS = Ask(
    "travellers", _prompt, _Travellers(), _("Travellers"), check=_check, after=holder.follow_people
)
