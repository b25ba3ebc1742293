"""How contracts count days, months and years."""

from calendar import monthrange
from datetime import date, timedelta


def days_in(first: date, last: date) -> int:
    """A period counts both its first and its last day."""
    return (last - first).days + 1


def months_later(day: date, months: int) -> date:
    """The same date, or that month's last day if it lacks the date."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    last = 28 if day.day <= 28 else monthrange(year, month + 1)[1]
    return date(year, month + 1, min(day.day, last))


def full_years(since: date, on: date) -> int:
    """Birthdays passed, never below 0. One on 29 February falls on the 28th in other years."""
    years = on.year - since.year
    return max(0, years - (months_later(since, 12 * years) > on))


def term_end(start: date, months: int) -> date:
    """The last day of a term of so many months."""
    later = months_later(start, months)
    return later - timedelta(days=1) if later.day == start.day else later


def months_begun(first: date, last: date) -> int:
    """The shortest term in months that reaches the last day."""
    months = (last.year - first.year) * 12 + last.month - first.month
    return months if term_end(first, months) >= last else months + 1
