"""A trip's first and last day, from two dates or from a date and a length."""

from calendar import monthrange
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from dialogs.reading.days import LENGTH, Day, length_of, shift
from dialogs.reading.errors import Unclear
from dialogs.reading.sentence import Found, Sentence, Token, pattern
from locales import formats, translators

_, ngettext = translators("reading")

_ONE_DAY = timedelta(1)
_SATURDAY = 5
_JUST_PASSED = 7
_NEARLY_A_YEAR = 335


class Period(NamedTuple):
    """Both days are included."""

    start: date
    end: date

    @property
    def days(self) -> int:
        return (self.end - self.start).days + 1


class When(NamedTuple):
    """As much of a period as was said."""

    period: Period | None = None
    start: date | None = None
    days: int | None = None


_NOT_A_DAY = "(?! [years aged unit many one month currency number])"
_MONTH_FIRST = pattern(
    f"month year? year_of? [comma colon]? from? [number ordinal] [dash to by] [number ordinal]"
    f"{_NOT_A_DAY}"
)
_SHORT_START = pattern(
    "[number ordinal] (and? [dash to by] | [comma also]* back) day | from [number ordinal] day"
)
_SHORT_END = pattern(
    f"day (and? [dash to by] | [comma also]* back) [number ordinal] {_NOT_A_DAY}"
    " | day (and? [dash to by] | [comma also]* back) [number ordinal] (?= number)"
)
_WHOLE_MONTH = pattern("whole month (year year_of?)?")
_MONTH_END = pattern("to month_end month")
_WEEKEND = pattern("[this next]? weekend")
_NEXT_DAYS = pattern("next [number count] unit")
_VAGUE = pattern(
    """from [number ordinal] [to by] [number ordinal] (?! years)
    | and destination? for? [number count]? unit | (?<! [comma and]) number [dash to] number unit
    | [to from] number unit | month (year year_of?)? | [next this] [unit year_of]"""
)
_LENGTH = pattern(f"for whole? colon? {LENGTH} | [number count]? unit | half_unit | half year_of")
_DAY = pattern("([to by back] [colon dash in]* | and)? day")
_LINKED = pattern(
    """day .* ([to by back] [colon dash in]* day | day back) | day dash+ day
    | [to by back] [colon dash in]* day .* day"""
)
_SIDE_BY_SIDE = pattern("day [comma colon]* day")
_PLACED = "period"


def mark_ranges(sentence: Sentence, today: date) -> None:
    """Give both ends of "10-20 липня" and its like a `day` token each."""
    sentence.rewrite(_MONTH_FIRST, _month_first)
    sentence.rewrite(_SHORT_START, _short_start)
    sentence.rewrite(_SHORT_END, _short_end)
    sentence.rewrite(_WHOLE_MONTH, lambda found: _whole_month(found, today))
    sentence.rewrite(_MONTH_END, lambda found: _whole_month(found, today)[1:])
    sentence.rewrite(_NEXT_DAYS, lambda found: _next_days(found, today))


def _range(found: Found, first: Day, last: Day) -> list[Token]:
    return [*found.as_token("day", first), Token("to"), Token("day", last)]


def _month_first(found: Found) -> list[Token]:
    month, year = int(found.value("month")), found.value("year")
    first, last = (
        Day(int(day), month, year and int(year)) for day in found.values("number", "ordinal")
    )
    return _range(found, first, last)


def _short_start(found: Found) -> list[Token] | None:
    number, last = found.value("number", "ordinal"), found.value("day")
    if last.day is None or not 1 <= number <= 31 or number % 1:
        return None
    return _range(found, Day(int(number), last.month, last.year), last)


def _short_end(found: Found) -> list[Token] | None:
    number = found.value("number", "ordinal")
    if not 1 <= number <= 31 or number % 1:
        return None
    return _range(found, found.value("day"), Day(int(number)))


def _whole_month(found: Found, today: date) -> list[Token]:
    month = int(found.value("month"))
    year = int(found.value("year") or today.year + (month < today.month))
    return _range(found, Day(1, month, year), Day(monthrange(year, month)[1], month, year))


def _next_days(found: Found, today: date) -> list[Token]:
    return [Token("day", Day.of(today + _ONE_DAY)), Token("for"), *found.tokens()[1:]]


def take_when(sentence: Sentence, today: date, known: When) -> When:
    """Remove what the sentence says about dates, even if that turns out to be unclear."""
    is_linked = sentence.has(_LINKED) or any(
        # "Сьогодні" before a date may be no more than the day of asking.
        found.tokens()[0].text[:1].isdigit() or found.tokens()[-1].text.isalpha()
        for found in sentence.find(_SIDE_BY_SIDE)
    )
    days = sentence.take(_DAY, _PLACED)
    weekend = sentence.take(_WEEKEND, _PLACED)
    vague = sentence.take(_VAGUE, _PLACED)
    lengths = [length_of(found) for found in sentence.take(_LENGTH, _PLACED)]
    if vague or any(unit in ("hour", "minute") for _count, unit in lengths):
        raise Unclear(_("I need the exact dates: the day and the month."))
    if len(days) > 2 or (len(days) == 2 and not is_linked):
        raise Unclear(
            _("I see several dates. Please give the first and last day of the whole trip.")
        )
    if weekend and not days and not lengths:
        return When(_weekend(today, is_next=bool(weekend[0].first("next"))))
    if len(days) == 2:
        if _is_end(days[0]) and not _is_end(days[1]):
            days.reverse()
        period = _between(days[0].value("day"), days[1].value("day"), today)
        # People count the days of the same trip both with and without the last one.
        if any(abs((_last_day(period.start, *each) - period.end).days) > 1 for each in lengths):
            raise Unclear(_("The dates do not match the length of the trip."), _options(period))
        return When(period)
    if not days and not lengths:
        return When()
    return _from_one_end(days[0] if days else None, lengths, today, known)


def _is_end(day: Found) -> bool:
    return bool(day.first("to", "by", "back"))


def _from_one_end(
    day: Found | None, lengths: list[tuple[Decimal, str]], today: date, known: When
) -> When:
    start = known.start
    if day and start and not lengths:
        return When(_between(Day.of(start), day.value("day"), today))
    if day and _is_end(day):
        raise Unclear(_("I need the first day of the trip as well as the last."))
    if day:
        start = _first_day(day.value("day"), today)
    if not lengths and known.days:
        lengths = [(Decimal(known.days), "day")]
    ends = {_last_day(start or today, *each) for each in lengths}
    # "10 днів, 9 ночей" is one length; two weeks named apart are two.
    if len(ends) > 1 or len({unit for _count, unit in lengths}) < len(lengths):
        raise Unclear(_("I see several lengths. Please give the first and last day of the trip."))
    if not ends:
        return When(start=start)
    period = Period(start or today, ends.pop())
    return When(period) if start else When(days=period.days)


def _last_day(start: date, count: Decimal, unit: str) -> date:
    if count <= 0:
        raise Unclear(_("A trip lasts at least one day."))
    end = shift(start, count, unit)
    return end if unit == "night" else end - _ONE_DAY


def _weekend(today: date, *, is_next: bool) -> Period:
    saturday = today + timedelta(_SATURDAY - today.weekday())
    this = Period(max(saturday, today), saturday + _ONE_DAY)
    if is_next or today >= saturday:
        following = Period(saturday + timedelta(7), saturday + timedelta(8))
        raise Unclear(_("Which weekend do you mean?"), _options(this, following))
    return this


def _resolve(said: Day, anchor: date, *, future: bool) -> date:
    """A question about one day has single days as options, and those are no period."""
    try:
        return said.resolve(anchor, future=future)
    except Unclear as problem:
        if not problem.options:
            raise
        question = _("I am not sure which day you mean. Please write the dates in figures.")
        raise Unclear(question) from None


def _first_day(said: Day, today: date) -> date:
    start = _resolve(said, today, future=True)
    if start < today or _has_just_passed(said, start, today):
        raise _already_passed(start if start < today else shift(start, Decimal(-1), "year"))
    return start


def _has_just_passed(said: Day, start: date, today: date) -> bool:
    return said.year is None and (start - today).days > 365 - _JUST_PASSED


def _already_passed(start: date, *offered: Period) -> Unclear:
    problem = _("{day} has already passed. Cover can start today at the earliest.")
    return Unclear(problem.format(day=formats.day(start)), _options(*offered))


def _between(first: Day, last: Day, today: date) -> Period:
    if first.year is None and first.month and last.year:
        end = _resolve(last, today, future=True)
        start = _resolve(first, end, future=False)
    else:
        start = _resolve(first, today, future=True)
        end = _resolve(last, today if last.direction else start, future=True)
    period = Period(start, end)
    is_swapped = (first.year is None or last.year is None) and _NEARLY_A_YEAR < period.days < 365
    if end < start or is_swapped:
        raise Unclear(_("The trip ends before it starts. Please check the dates."))
    if start < today:
        raise _already_passed(start, *([Period(today, end)] if end >= today else []))
    if first.year is None and last.year is None and start.year > today.year and first.month:
        _check_not_under_way(first, period, today)
    return period


def _check_not_under_way(first: Day, period: Period, today: date) -> None:
    """In the middle of March, "10-20 березня" is hardly a trip of next year."""
    start, end = (shift(day, Decimal(-1), "year") for day in period)
    if end >= today:
        raise _already_passed(start, Period(today, end), period)
    if _has_just_passed(first, period.start, today):
        raise _already_passed(start, period)


def _options(*periods: Period) -> tuple[tuple[str, str], ...]:
    return tuple(
        (formats.period(start, end), f"{formats.day(start)} - {formats.day(end)}")
        for start, end in periods
    )
