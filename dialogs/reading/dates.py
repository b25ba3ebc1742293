"""A date, a moment or a period as the whole answer to a question."""

from datetime import date, datetime, time, timedelta

from dialogs.reading.days import Day, mark_days, mark_fractions, which_day
from dialogs.reading.errors import Unclear
from dialogs.reading.moments import Moment, at_clock, take_clock, take_elapsed
from dialogs.reading.periods import Period, When, mark_ranges, take_when
from dialogs.reading.sentence import GLUE, Sentence, pattern
from dialogs.reading.tokens import tokenize
from locales import formats, translators

__all__ = ["Moment", "Period", "read_date", "read_moment", "read_period"]

_, ngettext = translators("reading")

_AROUND_A_DAY = GLUE | {"me", "we", "born", "daypart"}
_AROUND_A_PERIOD = _AROUND_A_DAY | {"period", "time", "back"}
_CLOCK = pattern("time | at [number ordinal dotted] (?! month)")
_DAY = pattern("day")
_DAYPART = pattern("daypart")
_DAY_OF_MONTH = pattern("^ [in for]? ordinal comma* $")
_BARE_NUMBER = pattern("^ for? number $")


def read_date(text: str, today: date, *, future: bool) -> date:
    """A date with no year is the nearest one in the given direction."""
    sentence = tokenize(text)
    if sentence.has(_CLOCK):
        take_clock(sentence, datetime.combine(today, time(), formats.KYIV))
    day = _only_day(sentence, today, future)
    if day is None:
        raise _no_date()
    return day


def read_moment(text: str, now: datetime, *, future: bool = False) -> Moment:
    now = now.astimezone(formats.KYIV)
    sentence = tokenize(text)
    mark_fractions(sentence)
    elapsed = take_elapsed(sentence, now)
    has_daypart = sentence.has(_DAYPART)
    clock = take_clock(sentence, now)
    day = _only_day(sentence, now.date(), future)
    if clock:
        return Moment(at_clock(day, clock, now, future=future), timed=True)
    if elapsed and day in (None, elapsed.date()):
        return Moment(elapsed, timed=True)
    if day is None and has_daypart:
        raise which_day([now.date(), now.date() + timedelta(1 if future else -1)])
    if day is None or elapsed:
        raise _no_date()
    return Moment(datetime.combine(day, time(), formats.KYIV), timed=False)


def read_period(
    text: str, today: date, *, start: date | None = None, days: int | None = None
) -> Period:
    """A trip's dates. `start` or `days` is the half that an earlier message gave."""
    sentence = tokenize(text)
    if start and sentence.has(_BARE_NUMBER):
        raise Unclear(_("Please write the last day of the trip, or how many days it lasts."))
    mark_days(sentence, today)
    mark_ranges(sentence, today)
    when = take_when(sentence, today, When(start=start, days=days))
    if sentence.rest(_AROUND_A_PERIOD) or when == When():
        raise Unclear(_("I could not read the dates of the trip."))
    if when.period is None:
        raise Unclear(_("I need the first day of the trip as well as the last."))
    return when.period


def _only_day(sentence: Sentence, today: date, future: bool) -> date | None:
    sentence.rewrite(
        _DAY_OF_MONTH, lambda found: found.as_token("day", Day(int(found.value("ordinal"))))
    )
    mark_days(sentence, today, alone=True)
    days = {found.value("day").resolve(today, future=future) for found in sentence.take(_DAY)}
    if len(days) > 1:
        raise Unclear(_("I see several dates here. Please write just one."))
    if sentence.rest(_AROUND_A_DAY):
        raise _no_date()
    return days.pop() if days else None


def _no_date() -> Unclear:
    return Unclear(_("I could not read that as a date."))
