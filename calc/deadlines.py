"""A period and a starting moment, as a deadline in Kyiv."""

from collections.abc import Container
from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from typing import Annotated, Self

from pydantic import Field, model_validator

from calc.dates import months_later
from calc.rules.tables import Section
from locales import translators
from locales.formats import KYIV

_, ngettext = translators("calc")

_END_OF_DAY = time(23, 59, 59)
_SATURDAY = 5

Length = Annotated[int, Field(ge=1, le=1000)]


class Period(Section):
    hours: Length | None = None
    calendar_days: Length | None = None
    working_days: Length | None = None
    months: Length | None = None

    @model_validator(mode="after")
    def _one_unit(self) -> Self:
        if sum(length is not None for _unit, length in self) != 1:
            raise ValueError("give exactly one of hours, calendar_days, working_days and months")
        return self

    @property
    def shown(self) -> str:
        """`5 робочих днів`."""
        if count := self.hours:
            text = ngettext("{count} hour", "{count} hours", count)
        elif count := self.calendar_days:
            text = ngettext("{count} calendar day", "{count} calendar days", count)
        elif count := self.working_days:
            text = ngettext("{count} working day", "{count} working days", count)
        else:
            count = self.months or 0
            text = ngettext("{count} month", "{count} months", count)
        return text.format(count=count)


def deadline(period: Period, start: date | datetime) -> datetime:
    """The last moment of a period, in Kyiv time.

    Hours run from the moment itself; any other period starts on the next day and ends with its
    last day. A bare date counts from its start, and a moment with no zone is Kyiv time.
    """
    moment = start if isinstance(start, datetime) else datetime.combine(start, time.min)
    moment = moment.astimezone(KYIV) if moment.tzinfo else moment.replace(tzinfo=KYIV)
    if period.hours:
        # Through UTC, so that a change of the clocks neither adds nor takes an hour.
        return (moment.astimezone(UTC) + timedelta(hours=period.hours)).astimezone(KYIV)
    day = months_later(moment.date(), period.months or 0) + timedelta(period.calendar_days or 0)
    for _day in range(period.working_days or 0):
        day += timedelta(1)
        while day.weekday() >= _SATURDAY or day in _public_holidays(day.year):
            day += timedelta(1)
    return datetime.combine(day, _END_OF_DAY, KYIV)


@cache
def _public_holidays(year: int) -> Container[date]:
    import holidays  # slow to import, and no calculation of money needs it

    return frozenset(holidays.country_holidays("UA", years=year))
