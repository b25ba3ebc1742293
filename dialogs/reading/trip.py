"""A whole trip in one message, in any order."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from calc.requests.travel import SportLevel
from calc.rules.travel import TravelRulebook
from dialogs.reading.activities import activity_names
from dialogs.reading.ages import Person, mark_ages, mark_births, split_lists
from dialogs.reading.countries import (
    HOME,
    Route,
    country_name,
    members,
    near_places,
    take_route,
    unknown_place,
)
from dialogs.reading.cover import Cover, take_plan, take_terms
from dialogs.reading.days import mark_days
from dialogs.reading.errors import Unclear
from dialogs.reading.intents import read_intent
from dialogs.reading.lexicon import Lexicon
from dialogs.reading.periods import Period, When, mark_ranges, take_when
from dialogs.reading.places import place_names
from dialogs.reading.pursuits import take_pursuits
from dialogs.reading.sentence import GLUE, Found, Sentence, Token, pattern
from dialogs.reading.tokens import tokenize
from dialogs.reading.travellers import take_travellers
from locales import translators
from locales.markup import shorten

_, ngettext = translators("reading")

_HARMLESS = GLUE | {
    "destination",
    "period",
    "back",
    "daypart",
    "slash",
    "letter",
    "via",
    "age",
    "years",
}
_TIME = pattern("[at in]? time | at [number dotted] (unit | (?= daypart))")
_YEAR_OR_AGE = pattern("day [number person] (?= comma .* [number person])")
_AROUND_DATES = pattern("^ (?P<before> [^period]*) period (?P<after> .*)")
# «Вагітна, 20 тижнів» is no trip's length.
_UNPRICED_TERM = pattern(
    """unpriced [comma colon dash in for]* [number ordinal] unit
    | [number ordinal] unit unpriced"""
)
_UNPRICED = pattern("unpriced")
_OTHER_PRODUCT = pattern("other_product")
_TOO_YOUNG_FOR_SPORT = 4
_TOO_YOUNG_FOR_WORK = 18
_MAX_UNPLACED = 10


@dataclass(frozen=True, slots=True)
class TripReading:
    """What a message says of a trip. A part that is missing or unclear is empty."""

    countries: tuple[str, ...] = ()
    period: Period | None = None
    # Half of a period.
    start: date | None = None
    days: int | None = None
    travellers: tuple[Person, ...] = ()
    sum_insured: int | None = None
    currency: Literal["EUR", "USD"] | None = None
    program: str | None = None
    deductible: int | None = None
    accident_sum: int | None = None
    multi_trip: str | None = None
    sport: str | None = None
    sport_level: SportLevel | None = None
    job: str | None = None
    # By the name of the part that was said but is unclear.
    problems: Mapping[str, Unclear] = field(default_factory=dict)
    # Words and numbers that were not understood, and so might change the price.
    unplaced: tuple[str, ...] = ()
    # Words such as «вагітна», which change no price and must not pass for covered.
    unpriced: tuple[str, ...] = ()
    # It names an insurance such as the Green Card.
    other_product: bool = False
    # Whether to take the message for a request of a quote when no dialog is open.
    is_trip: bool = False


def read_trip(text: str, today: date, rulebook: TravelRulebook) -> TripReading:
    """Never raises: whatever is unclear is in `problems` and `unplaced`."""
    try:
        sentence = tokenize(text, place_names(), *_activities(rulebook))
    except Unclear:
        return TripReading(unplaced=(shorten(text[:200], 40),))
    # Each step takes its own tokens out, so a number is an age only if nothing else claimed it.
    cover = Cover()
    sentence.rewrite(_UNPRICED_TERM, lambda found: found.as_token("unknown"))
    unpriced = tuple(found.tokens()[0].text for found in sentence.find(_UNPRICED))
    sentence.rewrite(_UNPRICED, lambda _found: [])
    route = take_route(sentence)
    take_plan(sentence, rulebook, cover)
    take_terms(sentence, rulebook, cover)
    problems, when = cover.problems, When()
    try:
        when = _take_dates(sentence, today, route)
    except Unclear as problem:
        problems["period"] = problem
    people = _take_people(sentence, today, rulebook, cover)
    rest = sentence.rest(_HARMLESS)
    is_all_read = not (rest or unpriced)
    if misspelt := [token for token in rest if near_places(token)][:_MAX_UNPLACED]:
        problems["countries"] = unknown_place(misspelt, route.countries, in_passing=True)
        rest = [token for token in rest if token not in misspelt]
    elif doubt := _doubt_about_origin(route, rulebook):
        problems["countries"] = doubt

    is_trip = bool(when.period and people) or bool(route.countries and is_all_read)
    if route.countries == (HOME,) and "period" in problems:
        # More likely where and when something happened.
        is_trip = False
    elif not is_trip and (route.countries or misspelt):
        has_more = any(when) or bool(people or problems.keys() & {"period", "travellers"})
        intent = read_intent(text)
        is_trip = intent == "travel" or (intent is None and has_more)
    return TripReading(
        () if "countries" in problems else route.countries,
        *when,
        people,
        problems=problems,
        unplaced=tuple(shorten(token.text, 40) for token in rest[:_MAX_UNPLACED]),
        unpriced=unpriced[:_MAX_UNPLACED],
        other_product=sentence.has(_OTHER_PRODUCT),
        is_trip=is_trip,
        **cover.chosen,
    )


def _activities(rulebook: TravelRulebook) -> tuple[Lexicon, Lexicon]:
    sports = sum([group.names for group in rulebook.sport.groups.values()], ())
    jobs = sum([group.names for group in rulebook.work.groups.values()], ())
    return activity_names("sport", sports), activity_names("job", jobs)


def _take_people(
    sentence: Sentence, today: date, rulebook: TravelRulebook, cover: Cover
) -> tuple[Person, ...]:
    """The travellers; a sport or job that may be only some people's becomes a question."""
    partial = take_pursuits(sentence, rulebook, cover)
    people: tuple[Person, ...] = ()
    try:
        people = take_travellers(sentence, today)
    except Unclear as problem:
        cover.problems["travellers"] = problem
    if len(people) != 1:
        has_toddler = any(person.age_on(today) < _TOO_YOUNG_FOR_SPORT for person in people)
        if "sport_level" in cover.chosen and (has_toddler or "sport" in partial):
            question = _("Which of the travellers will do this sport?")
            cover.problems.setdefault("sport", Unclear(question))
        has_child = any(person.age_on(today) < _TOO_YOUNG_FOR_WORK for person in people)
        if "job" in cover.chosen and (has_child or "job" in partial):
            cover.problems["job"] = Unclear(_("Which of the travellers will work?"))
    return people


def _take_dates(sentence: Sentence, today: date, route: Route) -> When:
    """Dates of birth and babies' months are set apart first, so that they are not the trip's."""
    sentence.take(_TIME)
    mark_days(sentence, today)
    mark_births(sentence, today, among_dates=True)
    split_lists(sentence)
    mark_ages(sentence)
    sentence.rewrite(_YEAR_OR_AGE, lambda found: _year_or_age(found, today))
    mark_ranges(sentence, today)
    when = take_when(sentence, today, When())
    if _has_legs(sentence, route):
        raise Unclear(
            _("Please give the first and last day of the whole trip, for all of its countries.")
        )
    return when


def _year_or_age(found: Found, today: date) -> list[Token] | None:
    """In "10-20 липня 27, 35 років" the 27 may be the year."""
    day, number = found.tokens()
    value = number.value.age if number.tag == "person" else number.value
    is_short = number.tag == "number" or number.text.endswith(" р")
    is_year = is_short and day.value.year is None and value - today.year % 100 in (0, 1)
    return [day, Token("unknown", None, number.text)] if is_year else None


def _has_legs(sentence: Sentence, route: Route) -> bool:
    """In "Італія 10-20 липня, потім Греція" the dates may be those of Italy alone."""
    visited = set(route.countries) - set(route.origins)
    for found in sentence.find(_AROUND_DATES) if len(visited) > 1 else ():
        before, after = (
            {token.value for token in found.tokens(side) if token.tag == "destination"} & visited
            for side in ("before", "after")
        )
        return bool(before and after - before)
    return False


def _doubt_about_origin(route: Route, rulebook: TravelRulebook) -> Unclear | None:
    """Leaving from Warsaw changes nothing; leaving from Istanbul would raise the price."""
    visited = [code for code in route.countries if code not in route.origins]
    if not route.origins or not visited:
        return None
    with_origins, without = (members(codes, rulebook) for codes in (route.countries, visited))
    if rulebook.territory_of(with_origins) == rulebook.territory_of(without):
        return None
    labels = [", ".join(map(country_name, codes)) for codes in (visited, route.countries)]
    return Unclear(
        _("In which countries do you need cover?"), tuple(zip(labels, labels, strict=True))
    )
