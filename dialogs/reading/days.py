"""Finding the days that a message names, and placing them in the calendar."""

from calendar import monthrange
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date, timedelta
from decimal import Decimal

from dialogs.reading.errors import Unclear
from dialogs.reading.sentence import Found, Sentence, Token, pattern
from locales import formats, translators

_, ngettext = translators("reading")

FIRST_YEAR, LAST_YEAR = 1900, 2100
_SUNDAY = "6"
_MAX_YEARS = 120
_YEARS_AHEAD = 15


@dataclass(frozen=True, slots=True)
class Day:
    """A day as it was said: any part may be missing."""

    day: int | None = None
    month: int | None = None
    year: int | None = None
    weekday: int | None = None
    direction: str = ""

    @classmethod
    def of(cls, exact: date) -> "Day":
        return cls(exact.day, exact.month, exact.year)

    def resolve(self, anchor: date, *, future: bool) -> date:
        """The nearest day that fits, looking forward or back from the anchor."""
        if self.day is None:
            return self._by_weekday(anchor, future)
        found = self._by_number(self.day, anchor, 1 if future else -1)
        if self.weekday not in (None, found.weekday()):
            problem = _("{day} falls on another day of the week. Is that the right date?")
            raise Unclear(problem.format(day=formats.day(found)), day_options([found]))
        return found

    def _by_number(self, day: int, anchor: date, step: int) -> date:
        year, month = self.year or anchor.year, anchor.month if self.month is None else self.month
        if self.year is None and step * _compare((month, day), (anchor.month, anchor.day)) < 0:
            if self.month is None:
                year, month = _shift_month(year, month, step)
            else:
                year += step
        is_known = FIRST_YEAR <= year <= LAST_YEAR and 1 <= month <= 12
        if not (is_known and 1 <= day <= monthrange(year, month)[1]):
            raise Unclear(_("There is no such date in the calendar. Please check it."))
        return date(year, month, day)

    def _by_weekday(self, anchor: date, future: bool) -> date:
        ahead = ((self.weekday or 0) - anchor.weekday()) % 7
        if self.direction == "this" and not ahead:
            return anchor
        step = {"next": 1, "last": -1}.get(self.direction, 1 if future else -1)
        found = anchor + timedelta(ahead or 7) if step > 0 else anchor - timedelta(7 - ahead)
        # "Next Friday", said on a Monday, is this week's to some people and next week's to others.
        if self.direction in ("next", "last") and found.isocalendar()[1] == anchor.isocalendar()[1]:
            raise which_day([found, found + timedelta(7 * step)])
        if not (ahead or future or self.direction):
            raise which_day([anchor, found])
        return found


def _compare(first: tuple[int, int], second: tuple[int, int]) -> int:
    return (first > second) - (first < second)


def _shift_month(year: int, month: int, by: int) -> tuple[int, int]:
    year, month = divmod(year * 12 + month - 1 + by, 12)
    return year, month + 1


def day_options(days: Iterable[date]) -> tuple[tuple[str, str], ...]:
    return tuple((formats.day(day), formats.day(day)) for day in days)


def which_day(days: Iterable[date]) -> Unclear:
    return Unclear(_("Which day do you mean?"), day_options(days))


def shift(day: date, count: Decimal, unit: str) -> date:
    """So many days, weeks, months or years later; half a month is 15 days."""
    months = count * {"month": 1, "year": 12}.get(unit, 0)
    days = count * {"day": 1, "night": 1, "week": 7}.get(unit, 0) + months % 1 * 30
    if days % 1 or abs(months) > _MAX_YEARS * 12 or abs(days) > _MAX_YEARS * 366:
        raise Unclear(_("Please give that as a date or as a whole number of days."))
    year, month = _shift_month(day.year, day.month, int(months))
    return date(year, month, min(day.day, monthrange(year, month)[1])) + timedelta(int(days))


def length_of(found: Found) -> tuple[Decimal, str]:
    """The count and unit of "два тижні", "місяць" or "пів року"."""
    is_half = found.first("half", "half_unit")
    count = Decimal("0.5") if is_half else found.value("number", "count", default=Decimal(1))
    return count, found.value("unit", "half_unit", default="year")


LENGTH = "([number count half]? [unit years year_of] | half_unit)"
_ANY_DAY = pattern("[date dotted month today now weekday after ago back]")
_FRACTION = pattern("[dotted commas] (?= [unit years year_of aged])")
_WEEKS = pattern("(?<= for) [number count] weekday")
_NUMERIC = pattern("(date | dotted year?) [years year_of]?")
_SPACED = pattern("number number year [years year_of]?")
_YEAR = "(?: [dash comma]? year [years year_of]? | number year_of | [this next] year_of )"
_WORDED = pattern(f"[number ordinal] dash? month {_YEAR}?")
_WORDED_SHORT_YEAR = pattern("[number ordinal] dash? month dash? number years? $")
_MONTH_FIRST = pattern(f"month [number ordinal] (?! [years unit many]) {_YEAR}?")
_RELATIVE = pattern(f"after {LENGTH} | {LENGTH} ago | today | now")
_BACK_AS_AGO = pattern(f"{LENGTH} back")
_WEEKDAY = pattern("[next last this]? weekday")
_WEEKDAY_OF_WEEK = pattern("weekday for? [next last this] unit | [next last this] unit in? weekday")
_WEEKDAY_AND_DATE = pattern("day [comma colon]? day")


def mark_fractions(sentence: Sentence) -> None:
    """Before a unit, "1,5" and "1.5" are neither a list nor the first of May."""

    def fraction(found: Found) -> list[Token] | None:
        token = found.tokens()[0]
        if token.text[1:] not in (",5", ".5"):
            return None
        return found.as_token("number", token.value[0] + Decimal("0.5"))

    sentence.rewrite(_FRACTION, fraction)


def mark_days(sentence: Sentence, today: date, *, alone: bool = False) -> None:
    """Turn each named day into a `day` token.

    If the message is a date `alone`, a number after the month is a year and not someone's age.
    """
    mark_fractions(sentence)
    sentence.rewrite(_SPACED, _spaced)
    if not sentence.has(_ANY_DAY):
        return
    sentence.rewrite(_WEEKS, _weeks)
    sentence.rewrite(_NUMERIC, lambda found: _numeric(found, today))
    if alone:
        sentence.rewrite(_WORDED_SHORT_YEAR, lambda found: _worded(found, today))
        sentence.rewrite(_BACK_AS_AGO, lambda found: _relative(found, today))
    sentence.rewrite(_WORDED, lambda found: _worded(found, today))
    sentence.rewrite(_MONTH_FIRST, lambda found: _english(found, today))
    sentence.rewrite(_RELATIVE, lambda found: _relative(found, today))
    sentence.rewrite(_WEEKDAY_OF_WEEK, lambda found: _weekday_of_week(found, today))
    sentence.rewrite(_WEEKDAY, _weekday)
    sentence.rewrite(_WEEKDAY_AND_DATE, _weekday_and_date)


def _full_year(year: int, today: date) -> int:
    if year >= 100:
        return year
    return year + (2000 if year <= today.year % 100 + _YEARS_AHEAD else 1900)


def _weeks(found: Found) -> list[Token] | None:
    """In everyday speech "дві неділі" is two weeks."""
    count, word = found.tokens()
    return [count, Token("unit", "week", word.text)] if word.value == _SUNDAY else None


def _spaced(found: Found) -> list[Token] | None:
    day, month, year = found.tokens()[:3]
    if len(month.text) != 2 or month.value > 12 or day.value > 31:
        return None
    return found.as_token("day", Day(int(day.value), int(month.value), int(year.value)))


def _numeric(found: Found, today: date) -> list[Token] | None:
    day, month, *year = found.tokens()[0].value
    year += found.values("year")
    if not year and (month > 12 or found.first("years")):
        return None
    return found.as_token("day", Day(day, month, _full_year(int(year[0]), today) if year else None))


def _worded(found: Found, today: date) -> list[Token] | None:
    day, *years = found.values("number", "ordinal", "year")
    if day % 1:
        return None
    year = _full_year(int(years[0]), today) if years else None
    if found.first("this", "next"):
        year = today.year + bool(found.first("next"))
    return found.as_token("day", Day(int(day), int(found.value("month")), year))


def _english(found: Found, today: date) -> list[Token] | None:
    """Only English puts the month first: "у липні 25" may well be an age."""
    return _worded(found, today) if found.tokens()[0].text.isascii() else None


def _relative(found: Found, today: date) -> list[Token] | None:
    if found.first("today", "now"):
        return found.as_token("day", Day.of(today + timedelta(int(found.value("today") or 0))))
    count, unit = length_of(found)
    if unit in ("hour", "minute"):
        return None
    return found.as_token(
        "day", Day.of(shift(today, count if found.first("after") else -count, unit))
    )


def _weekday(found: Found) -> list[Token]:
    direction = found.first("next", "last", "this")
    day = Day(weekday=int(found.value("weekday")), direction=direction.tag if direction else "")
    return found.as_token("day", day)


def _weekday_of_week(found: Found, today: date) -> list[Token] | None:
    if found.value("unit") != "week":
        return None
    weeks = bool(found.first("next")) - bool(found.first("last"))
    days = weeks * 7 + int(found.value("weekday")) - today.weekday()
    return found.as_token("day", Day.of(today + timedelta(days)))


def _weekday_and_date(found: Found) -> list[Token] | None:
    """One day named twice: "п’ятниця, 18 липня" or "завтра, 16 березня"."""
    first, second = found.values("day")
    if (first.day is None) != (second.day is None):
        named, dated = (first, second) if first.day is None else (second, first)
        return found.as_token("day", replace(dated, weekday=named.weekday))
    if first.day and (first.day, first.month) == (second.day, second.month) and not second.year:
        return found.as_token("day", first)
    return None
