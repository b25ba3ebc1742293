"""A month of days as buttons."""

from calendar import Calendar
from datetime import date, timedelta

from babel.dates import format_date, get_day_names

from dialogs.engine.screens import Button

_NOTHING = "-"
_BLANK = Button("·", _NOTHING)
_MONTH, _DAY = "m", "d"


def month_rows(
    month: date, first: date, last: date, marked: date | None = None
) -> list[list[Button]]:
    """Only the days from `first` to `last` can be tapped."""
    month = min(max(month, first), last).replace(day=1)
    before, after = month - timedelta(1), (month + timedelta(31)).replace(day=1)
    names = get_day_names("abbreviated", locale="uk")

    def day_button(day: date) -> Button:
        if day.month != month.month or not first <= day <= last:
            return _BLANK
        return Button(f"[{day.day}]" if day == marked else str(day.day), f"{_DAY}{day}")

    def month_button(label: str, day: date) -> Button:
        return Button(label.format(format_date(day, "LLLL", "uk").capitalize()), f"{_MONTH}{day}")

    weeks = (
        [day_button(day) for day in week]
        for week in Calendar().monthdatescalendar(month.year, month.month)
    )
    return [
        [Button(format_date(month, "LLLL y", "uk").capitalize(), _NOTHING)],
        [Button(names[weekday], _NOTHING) for weekday in range(7)],
        *(week for week in weeks if set(week) != {_BLANK}),
        [
            *([month_button("‹ {}", before)] if before >= first else []),
            *([month_button("{} ›", after)] if after <= last else []),
        ],
    ]


def tapped_month(value: str) -> date | None:
    return date.fromisoformat(value[1:]) if value.startswith(_MONTH) else None


def tapped_day(value: str) -> date | None:
    return date.fromisoformat(value[1:]) if value.startswith(_DAY) else None
