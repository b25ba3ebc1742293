"""The facts of an incident, from a story in Ukrainian, surzhyk or Russian.

Nothing here asks: a fact that is not plainly said is None, and the form asks for it.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache

from dialogs.reading.moments import Moment
from dialogs.reading.story import people
from dialogs.reading.story.cars import Car, cars_of, names_a_car
from dialogs.reading.story.events import UNNAMED, Signs, event_of, is_glass_only, is_told
from dialogs.reading.story.people import ME, PARKED
from dialogs.reading.story.sites import place_of
from dialogs.reading.story.times import moment_of
from dialogs.reading.story.words import tag_words
from locales.formats import KYIV

__all__ = [
    "ME",
    "PARKED",
    "Car",
    "Story",
    "asks_what_now",
    "names_a_car",
    "read_story",
    "tells_of_an_event",
]

# The signs that say how it happened, which no fact holds.
_DETAILS = ("hit", "harm", "fall", "remove", "gone", "burn", "flood", "ill", "lost", "hurt.person")
_AFTER_ANY_EVENT = datetime(2096, 12, 31, 23, 59, tzinfo=KYIV)


@dataclass(frozen=True, slots=True)
class Story:
    # It tells of an event: one that is not denied, supposed, asked about or already reported.
    is_report: bool
    is_question: bool
    is_correction: bool
    # It says more than the facts below hold.
    has_details: bool
    event: str | None
    when: Moment | None
    place: str | None
    injured: bool | None
    evidence: str | None
    driver: str | None
    other_party: str | None
    cars: list[str]
    plate: str | None
    glass_only: bool | None


def read_story(
    text: str,
    now: datetime,
    *,
    cars: Mapping[str, Car] | None = None,
    asked: str | None = None,
    event: str | None = None,
    when: Moment | None = None,
) -> Story:
    """`asked` is the fact that the text answers; `event` and `when` are what is known so far."""
    words = tag_words(text)
    signs = Signs(words)
    place, is_abroad = place_of(words)
    is_correction = words.tag(0) in ("nope", "no", "absent") or words.has("amend")
    is_correction |= words.has("no") and words.has("but") and len(words.tags) < 10
    is_asked = asked == "event" or (is_correction and event is not None)
    moment = moment_of(words, signs.first, now.astimezone(KYIV), when)
    injured = people.injuries(signs, is_asked=asked == "injured")
    evidence = people.evidence(words)
    told = event_of(
        signs,
        is_abroad=is_abroad,
        is_asked=is_asked,
        is_placed=bool(moment and place) and event is None,
        is_attended=(injured is not None or evidence is not None) and event is None,
    )
    named = None if told == UNNAMED else told
    is_crash = "accident" in (named, event)
    seen = cars_of(signs, cars or {}, is_crash=is_crash and asked != "policy")
    facts = sum(fact is not None for fact in (moment, place, injured, evidence))
    is_report = told is not None and is_told(signs, facts)
    is_question = words.has("query", "ask", "suppose") and not words.has("what_now")
    unread = len(words.where("word", "plain"))
    return Story(
        is_report=is_report,
        is_question=is_question and not is_report,
        is_correction=is_correction,
        has_details=unread > 2 or (len(words.tags) > 2 and bool(signs(*_DETAILS))),
        event=named,
        when=moment,
        place=place,
        injured=injured,
        evidence=evidence,
        driver=people.driver(signs, is_asked=asked == "driver") if is_crash else None,
        other_party=seen.other_party,
        cars=seen.own,
        plate=seen.own_plate,
        glass_only=is_glass_only(signs, named or event),
    )


def asks_what_now(text: str) -> bool:
    """A story that ends in «що робити» is a report all the same."""
    return tag_words(text).has("what_now") and tells_of_an_event(text)


@lru_cache(maxsize=8)
def tells_of_an_event(text: str) -> bool:
    return read_story(text, _AFTER_ANY_EVENT).is_report
