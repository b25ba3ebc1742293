"""An answer changed in part: «ой ні, з 6 по 16» keeps the month."""

import re
from collections.abc import Sequence
from datetime import date, timedelta

from dialogs.reading.ages import Person
from dialogs.reading.days import Day, mark_days
from dialogs.reading.errors import Unclear
from dialogs.reading.periods import Period
from dialogs.reading.sentence import Found, Sentence, pattern
from dialogs.reading.shifts import read_shift
from dialogs.reading.tokens import tokenize

_DAY = "[number ordinal]"
_ONE_DAY = pattern(f"^ [for from in]? (?P<day> {_DAY}) comma* $")
_BOTH_ENDS = pattern(f"^ from? (?P<first> {_DAY}) [to by dash] (?P<last> {_DAY}) comma* $")
_LAST = pattern(f"^ [to by back]+ (?P<last> {_DAY} | day) comma* $")
_FIRST = pattern(f"^ from (?P<first> {_DAY} | day) comma* $")
_MONTH = pattern("^ [in for]? month comma* $")
_SOMEONE_ELSE = pattern("[one name]")
_ADDING = re.compile(
    r"(?i)^\W*(?:і|й|та|и|плюс)\s|^\s*\+"
    r"|\b(?:і?ще|ещ[её]|також|теж|также|тоже|дода(?:й|йте|ти)|добав(?:ь|ьте|ить)|забу(?:в|ла|ли)"
    r"|забыл[аи]?)\b"
)
_GROWN = 18


def without_adding(text: str) -> str:
    """What «а ще Чехія» adds to an answer. Empty if the text does not say that it adds."""
    # After a figure, «і ще» only goes on with a list.
    lead = re.split(r"\d", text, maxsplit=1)[0]
    rest, found = _ADDING.subn(" ", lead)
    return (rest + text[len(lead) :]).strip() if found else ""


def whose_age(text: str, new: Person, earlier: Sequence[Person], day: date) -> int | None:
    """The place of the only child, or the only adult, whose age a correction gives."""
    age, ages = new.age_on(day), [each.age_on(day) for each in earlier]
    # «Ой, чоловіку 37» may as well be someone who was forgotten.
    if without_adding(text) or (age >= _GROWN and tokenize(text).has(_SOMEONE_ELSE)):
        return None
    alike = [at for at, each in enumerate(ages) if (each < _GROWN) == (age < _GROWN)]
    nearest = min(range(len(ages)), key=lambda at: abs(ages[at] - age))
    return nearest if alike == [nearest] else None


def amend_day(text: str, earlier: date) -> date | None:
    """None unless the text names only a day of the month, or only a month, or moves the day."""
    if (shift := read_shift(text)) and shift.first:
        return earlier + timedelta(shift.first)
    sentence = tokenize(text)
    for found in sentence.find(_ONE_DAY):
        return _placed(found, "day", earlier)
    for found in sentence.find(_MONTH):
        return Day(earlier.day, int(found.value("month")), earlier.year).resolve(
            earlier, future=True
        )
    return None


def amend_period(text: str, earlier: Period, today: date) -> Period | None:
    """None unless the text changes a part of the period, and in one sure way."""
    if shift := read_shift(text):
        start = earlier.start + timedelta(shift.first)
        return Period(start, max(start, earlier.end + timedelta(shift.last)))
    try:
        period = _amended(tokenize(text), earlier, today)
    except Unclear:
        return None
    return period if period and period.start <= period.end else None


def _amended(sentence: Sentence, earlier: Period, today: date) -> Period | None:
    sentence.keep(lambda token: token.tag not in ("we", "me"))
    mark_days(sentence, today)
    start, end = earlier
    is_one_month = start.replace(day=1) == end.replace(day=1)
    for found in sentence.find(_BOTH_ENDS):
        first = _placed(found, "first", start)
        last = Day(int(found.tokens("last")[0].value)).resolve(first, future=True)
        return Period(first, last) if is_one_month or last.month != first.month else None
    for found in sentence.find(_LAST):
        return Period(start, _placed(found, "last", end, after=start))
    for found in sentence.find(_FIRST):
        return Period(_placed(found, "first", start, after=today), end)
    for found in sentence.find(_MONTH) if is_one_month else ():
        month = int(found.value("month"))
        first = Day(start.day, month).resolve(today, future=True)
        return Period(first, Day(end.day, month).resolve(first, future=True))
    return None


def _placed(found: Found, group: str, beside: date, after: date | None = None) -> date:
    """A bare number is a day in the month of `beside`."""
    token = found.tokens(group)[0]
    is_bare = token.tag != "day"
    said: Day = Day(int(token.value), beside.month, beside.year) if is_bare else token.value
    return said.resolve(after or beside, future=True)
