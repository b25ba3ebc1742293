"""Turning whatever a message says about a trip into the form's answers."""

from collections.abc import Sequence
from datetime import date, timedelta
from functools import lru_cache
from typing import Any

from calc import Calculator
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.reading.asking import Asking, asking
from dialogs.reading.countries import HOME
from dialogs.reading.danger import read_danger
from dialogs.reading.errors import Unclear
from dialogs.reading.intents import read_intent
from dialogs.reading.motor import read_wish
from dialogs.reading.own_words import read_correction
from dialogs.reading.passports import has_passport
from dialogs.reading.travellers import Person
from dialogs.reading.trip import TripReading, read_trip
from dialogs.travel import activities, wording
from dialogs.travel.doubts import doubt, sound
from dialogs.travel.quote import rules_today
from locales import formats, translators
from locales.markup import shorten

_, ngettext = translators("travel")

ESSENTIALS = ("countries", "dates", "travellers")
_KEYS = {"period": "dates", "multi_trip": "plan"}
_TERMS = ("sum_insured", "currency", "program", "deductible", "accident_sum", "multi_trip")
MOST_UNPLACED = 10
MOST_AGES_OFFERED = 6


def read(turn: Turn, text: str) -> TripReading:
    correction = read_correction(text)
    # «Ні, Італія» is about Italy, but «не Італія, а Греція» needs its other half.
    if correction and not correction.old:
        text = correction.new
    return _read(text, turn.today, turn.services.calculator)


# The form and the need may both read one message.
@lru_cache(maxsize=2)
def _read(text: str, today: date, calculator: Calculator) -> TripReading:
    return read_trip(text, today, calculator.travel(today))


def is_whole(reading: TripReading) -> bool:
    """Where, when and who were all mentioned, clearly or not."""
    said = {
        "countries": reading.countries,
        "period": reading.period or reading.start or reading.days,
        "travellers": reading.travellers,
    }
    return all(part or key in reading.problems for key, part in said.items())


def trip_asked_for(turn: Turn, text: str) -> TripReading | None:
    """The trip, if the text is certainly a request for its price."""
    if "travel" not in turn.services.insurer.products:
        return None
    if turn.session.active == "travel_referral":
        # Its comment is meant to describe the trip.
        return None
    reading = read(turn, text)
    is_buying = turn.session.active in ("travel_purchase", "travel_application")
    if is_buying and (has_passport(text) or not reading.countries):
        # Names with dates of birth look like a trip: Марко is nearly Марокко.
        return None
    if not reading.is_trip or is_about_something_else(text, reading):
        return None
    if {*reading.countries} <= {HOME} and read_wish(text, turn.today) == "quote":
        # «Камрі» is nearly a town, and a driver's experience is nearly an age.
        return None
    # A lone country in the middle of another form is likelier a wrong answer to that form.
    is_elsewhere = turn.session.active not in (None, "travel")
    is_plain = is_whole(reading) or reading.period or read_intent(text) == "travel"
    return reading if is_plain or not is_elsewhere else None


def is_about_something_else(text: str, reading: TripReading) -> bool:
    if reading.period and reading.travellers:
        return False
    kind = asking(text)
    may_ask = kind is Asking.MAYBE and (reading.unplaced or reading.unpriced)
    if read_danger(text) or kind is Asking.SURE or may_ask or reading.other_product:
        return True
    return not reading.is_trip and read_intent(text) not in (None, "travel", "thanks", "start")


def stored_travellers(people: Sequence[Person]) -> list[int | date]:
    return [person.birth_date or person.age or 0 for person in people]


def answers_in(reading: TripReading, turn: Turn, earlier: Answers) -> tuple[Answers, Answers]:
    """What is understood, and what must be asked about. `earlier` is the draft so far."""
    said: Answers = {
        _KEYS.get(term, term): value
        for term in _TERMS
        if (value := getattr(reading, term)) is not None
    }
    doubts: Answers = {
        _KEYS.get(key, key): doubt(problem)
        for key, problem in reading.problems.items()
        # The card shows every programme, so an unclear one changes no price.
        if key not in ("program", *activities.KINDS)
    }
    if reading.countries:
        said["countries"] = list(reading.countries)
    if reading.travellers:
        said["travellers"] = stored_travellers(reading.travellers)
    if reading.unpriced:
        said["unpriced"] = list(dict.fromkeys([*earlier.get("unpriced", ()), *reading.unpriced]))
    if reading.period:
        said["dates"] = [reading.period.start, reading.period.end]
    elif reading.start and (reading.multi_trip or sound(earlier, "plan")):
        said["dates"] = [reading.start, reading.start]
    elif reading.days and (dates := sound(earlier, "dates")):
        said["dates"] = [dates[0], dates[0] + timedelta(reading.days - 1)]
    elif reading.start or reading.days:
        said["half_dates"] = {"start": reading.start, "days": reading.days}

    for key in ("countries", "travellers"):
        old = sound(earlier, key)
        if old and key in said and said[key] != old:
            doubts[key] = doubt(_instead_or_besides(key, old, said[key]))
    for key, answer in activities.answers_in(reading, rules_today(turn), earlier).items():
        (said if isinstance(answer, list) else doubts)[key] = answer
    if reading.unplaced:
        unplaced = [*earlier.get("unplaced", {}).get("words", ()), *reading.unplaced]
        unplaced = list(dict.fromkeys(unplaced))[-MOST_UNPLACED:]
        words = ", ".join(f"«{word}»" for word in unplaced)
        reason = _("I did not understand this part of your message: {words}.")
        doubts["unplaced"] = doubt(Unclear(reason.format(words=words)), words=unplaced)
    return {key: answer for key, answer in said.items() if key not in doubts}, doubts


def _instead_or_besides(key: str, old: list[Any], new: list[Any]) -> Unclear:
    """“And a child of 5” must never be priced as the child alone."""
    shown = wording.countries if key == "countries" else wording.people
    typed = wording.countries if key == "countries" else _typed_travellers
    reason = _("It was: {old}. Now you wrote: {new}.").format(
        old=shorten(shown(old), wording.LONGEST_LINE), new=shorten(shown(new), wording.LONGEST_LINE)
    )
    replacing = [(_("Replace"), typed(new))]
    if key == "travellers" and len(new) == 1 and len(old) > 1:
        replacing = [
            (
                _("Instead of: {age}").format(age=wording.age(each)),
                typed([*old[:at], *new, *old[at + 1 :]]),
            )
            for at, each in enumerate(old)
            if each not in old[:at]
        ][:MOST_AGES_OFFERED]
        replacing.append((_("Only this person goes"), typed(new)))
    options = (
        *replacing,
        (_("Add"), typed(old + new)),
        (_("Leave as it was"), typed(old)),
    )
    return Unclear(reason, options)


def _typed_travellers(travellers: Sequence[int | date]) -> str:
    return ", ".join(
        formats.day(each) if isinstance(each, date) else formats.years(each) for each in travellers
    )
