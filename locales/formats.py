"""Numbers, money and Kyiv time as a Ukrainian reader expects them."""

from datetime import date, datetime
from decimal import ROUND_HALF_UP, Decimal
from zoneinfo import ZoneInfo

from locales import translators

_, ngettext = translators("formats")

KYIV = ZoneInfo("Europe/Kyiv")
NBSP = "\N{NO-BREAK SPACE}"
_HRYVNIAS = _("UAH")
_CLAUSE = _("cl.")
_UKRAINIAN_SIGNS = str.maketrans({",": NBSP, ".": ",", "-": "\N{MINUS SIGN}"})


def number(value: Decimal | int) -> str:
    """`30 000`, `1,15`: every significant digit and no trailing zeros."""
    return f"{Decimal(value).normalize() + 0:,f}".translate(_UKRAINIAN_SIGNS)


def figure(value: Decimal | int) -> str:
    """`1 234,50`: always two decimals."""
    rounded = Decimal(value).quantize(Decimal("0.01"), ROUND_HALF_UP) + 0
    return f"{rounded:,f}".translate(_UKRAINIAN_SIGNS)


def money(value: Decimal | int) -> str:
    """`1 234,50 грн`, never broken across lines."""
    return f"{figure(value)}{NBSP}{_HRYVNIAS}"


def whole_money(value: Decimal | int) -> str:
    """`40 000 грн`: for limits and sums insured, with kopiykas only if there are any."""
    return money(value) if value % 1 else f"{number(value)}{NBSP}{_HRYVNIAS}"


def percent(points: Decimal | int) -> str:
    return f"{number(points)}%"


def day(value: date) -> str:
    """`10.07.2027`; a moment gives its date in Kyiv."""
    if isinstance(value, datetime):
        value = value.astimezone(KYIV)
    return f"{value:%d.%m.%Y}"


def time_of_day(value: datetime) -> str:
    return f"{value.astimezone(KYIV):%H:%M}"


def moment(value: datetime) -> str:
    return f"{day(value)} {time_of_day(value)}"


def period(first: date, last: date) -> str:
    return day(first) if first == last else f"{day(first)} – {day(last)}"


def days(count: int) -> str:
    return ngettext("{count} day", "{count} days", count).format(count=count)


def years(count: int) -> str:
    return ngettext("{count} year", "{count} years", count).format(count=count)


def clause(reference: str) -> str:
    """`п. 27.1.3`; a reference that names itself, such as a table, stays as it is."""
    return f"{_CLAUSE}{NBSP}{reference}" if reference[:1].isdigit() else reference
