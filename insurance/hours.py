"""The hours at which operators work and reminders go out, in Kyiv time."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from itertools import count

from babel.dates import get_day_names

from locales.formats import KYIV

MORNING, EVENING = time(9), time(20)
_DAY = timedelta(days=1)
_WEEK = timedelta(weeks=1)
_SHIFT = re.compile(
    r"(?P<days>\D*?):?\s*(?P<h1>\d\d?)(?:[:.](?P<m1>[0-5]\d))?\s*-\s*"
    r"(?P<h2>\d\d?)(?:[:.](?P<m2>[0-5]\d))?(?:[\s,;]+|$)"
)
_FORMAT = "must look like Mon-Fri 09:00-18:00, Sat 10:00-14:00"


@dataclass(frozen=True, slots=True)
class Hours:
    # Each from the start of Monday, in order.
    shifts: tuple[tuple[timedelta, timedelta], ...]

    @classmethod
    def parse(cls, text: str) -> "Hours":
        """Hours with no days are for every day, and a shift may run past midnight."""
        text = re.sub("[\u2010-\u2015]", "-", text.strip().lower()).replace("24/7", "0-24")
        shifts: list[tuple[timedelta, timedelta]] = []
        at = 0
        while at < len(text) or not shifts:
            if not (shift := _SHIFT.match(text, at)):
                raise ValueError(_FORMAT)
            start, end = (
                timedelta(hours=int(shift[f"h{side}"]), minutes=int(shift[f"m{side}"] or 0))
                for side in "12"
            )
            if start >= _DAY or end > _DAY or start == end:
                raise ValueError("needs two different times of day, from 00:00 to 24:00")
            end += _DAY * (end < start)
            shifts += [(start + _DAY * day, end + _DAY * day) for day in _days(shift["days"])]
            at = shift.end()
        return cls(tuple(sorted(shifts)))

    def next_opening(self, now: datetime) -> datetime:
        """`now` itself during working hours."""
        return next(self._from(now))[0]

    def closing(self, now: datetime) -> datetime | None:
        """When the present or next stretch of work ends; None if it never does."""
        shifts = self._from(now)
        _start, end = next(shifts)
        while end - now <= 2 * _WEEK:
            later_start, later_end = next(shifts)
            if later_start > end:
                return end
            end = max(end, later_end)
        return None

    def after(self, now: datetime, work: timedelta) -> datetime:
        """When this much working time will have passed."""
        while True:
            now = self.next_opening(now)
            closing = self.closing(now)
            if closing is None or now + work < closing:
                return now + work
            work, now = work - (closing - now), closing

    def _from(self, now: datetime) -> Iterator[tuple[datetime, datetime]]:
        monday = now.replace(hour=0, minute=0, second=0, microsecond=0) - _DAY * now.weekday()
        # Last Sunday's night shift may still be on.
        for week in count(-1):
            for start, end in self.shifts:
                if (ends_at := monday + _WEEK * week + end) > now:
                    yield max(monday + _WEEK * week + start, now), ends_at


def by_day(moment: datetime) -> datetime:
    """The moment itself, or the next morning if it is at night."""
    if MORNING <= moment.time() < EVENING:
        return moment
    day = moment.date() + timedelta(days=moment.time() >= EVENING)
    return datetime.combine(day, MORNING, KYIV)


def _days(text: str) -> set[int]:
    numbers = {
        name.lower(): number
        for language in ("en", "uk")
        for width in ("abbreviated", "wide")
        for number, name in get_day_names(width, locale=language).items()
    }
    days: set[int] = set()
    for span in re.sub(r"\s*-\s*", "-", text).replace(",", " ").split():
        names = span.split("-")
        if len(names) > 2 or not numbers.keys() >= set(names):
            raise ValueError(f"names a day that is not one of Mon to Sun; it {_FORMAT}")
        first, last = numbers[names[0]], numbers[names[-1]]
        days.update((first + step) % 7 for step in range((last - first) % 7 + 1))
    return days or set(range(7))
