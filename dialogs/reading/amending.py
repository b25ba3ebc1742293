"""A date or a period changed in part: «ой ні, з 6 по 16» keeps the month."""

from datetime import date, timedelta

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
