"""One cell as a value, and the value as a cell again. What could be read two ways is refused."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Any

from babel.dates import get_month_names

from bot.register.sheet import EXCEL_EPOCH, Cell
from bot.register.units import other_unit
from bot.register.vocabulary import WORDS, lookup, word_key
from calc.exact import KOPIYKA
from insurance.keys import phone_key
from locales import formats, translators
from locales.markup import plain

_, ngettext = translators("register")

MAX_TEXT = 200
MAX_MONEY = Decimal(10**9)
_YEARS = range(1900, 2101)
_SERIAL_DAYS = range(20_000, 73_000)
_SECONDS_A_DAY = 86_400
# An empty mask, zeros, or day 0 of Excel.
_NO_DATE = re.compile(r"[0_ .:/T-]+|(?:0?0[./]0?1|0?1/0?0)[./]1900[ 0:]*")
# The first days of the calendars of 1C, COM, SQL Server, Delphi and Excel.
_NO_DATES = frozenset(
    map(
        date.fromisoformat,
        ("0001-01-01", "0100-01-01", "1753-01-01", "1899-12-30", "1899-12-31", "1900-01-01"),
    )
)

# A Ukrainian Excel splits CSV at semicolons, so a formula can begin after one too.
_NEEDS_GUARD = re.compile(r"(^|; ?)(?='*[=+\-@])|^(?='+\d+$)")
_GUARD = re.compile(r"(^|; ?)'(?='*[=+\-@])|^'(?='*\d+$)")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
_SPREADSHEET_ERROR = re.compile(r"#(?:[^\W\d_]|[/0?! ]){3,12}|#{3,}")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
_EXPONENT = re.compile(r"\d(?:[.,]\d+)?[eE][+-]\d\d?")
_CURRENCY = re.compile(
    f"(?:{'|'.join(sorted(WORDS['currency'], reverse=True))}|₴)\\.?", re.IGNORECASE
)
_EMPTY_FRACTION = re.compile(r"(?<=^\d{12})[.,]0+$")
_PLAIN_NUMBER = re.compile(r"\d*[.,]?\d+", re.ASCII)
_GROUPED_NUMBER = re.compile(r"([1-9]\d{0,2}([ '’.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")
_THOUSANDS_OR_FRACTION = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_DATE = re.compile(
    r"(\d{1,4})([ ./-]) ?(\d\d?|[^\W\d]{3,9})[ ./-]{1,2}(\d{1,4})"
    r"(?: ?[^\W\d]{1,4})?\.?(?:,? \d\d?:\d\d(?::[\d.]+)?(?: ?[AP]M)?)?"
)
_MONTHS = {
    name.rstrip(".").casefold(): number
    for language in ("uk", "ru", "en")
    for width in ("wide", "abbreviated")
    for number, name in get_month_names(width, locale=language).items()
}


class CellError(ValueError):
    """Its text follows the cell's quoted content and says how to put it right."""


@dataclass(frozen=True)
class Kind:
    read: Callable[[Cell], Any]
    write: Callable[[Any], str] = str
    hint: str = ""
    choices: tuple[str, ...] = ()
    # Where a dash could mean zero or "no", it must not quietly become the product's default.
    dash_is_blank: bool = True


@dataclass(frozen=True)
class Column:
    field: str
    title: str
    kind: Kind
    note: str = ""


def tidy(cell: str) -> str:
    """A text without stray spacing, or the marks that kept a spreadsheet from changing it."""
    if not cell.isprintable():
        cell = _INVISIBLE.sub("", _CONTROL.sub(" ", plain(cell)))
    cell = " ".join(unicodedata.normalize("NFC", cell).split())
    if cell.startswith('="') and (kept := _KEPT_AS_TEXT.fullmatch(cell)):
        cell = kept[1].strip()
    elif "'" in cell:
        cell = _GUARD.sub(r"\1", cell)
    if len(cell) > MAX_TEXT:
        raise CellError(_("is longer than {limit} characters.").format(limit=MAX_TEXT))
    if "\N{REPLACEMENT CHARACTER}" in cell:
        raise CellError(_("has damaged letters. Type them again and save the file as XLSX."))
    if cell.startswith("#") and _SPREADSHEET_ERROR.fullmatch(cell):
        raise CellError(_("is a formula's error, or a formula with no result. Enter the value."))
    return cell


def inert(text: str) -> str:
    """The text as a CSV cell that no spreadsheet will run. `tidy` undoes this."""
    return _NEEDS_GUARD.sub(r"\1'", text)


def shown(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    return formats.day(cell) if isinstance(cell, date) else f"{cell:f}"


def read_text(cell: Cell) -> str:
    if isinstance(cell, date):
        raise CellError(_("became a date. Give the column the Text format and type it again."))
    if (cell.adjusted() >= 15) if isinstance(cell, Decimal) else _EXPONENT.fullmatch(cell):
        raise CellError(_("lost its digits. Give the column the Text format and type it again."))
    return shown(cell)


def read_phone(cell: Cell) -> str:
    if phone := phone_key(_EMPTY_FRACTION.sub("", read_text(cell))):
        return phone
    raise CellError(_("is not one phone number. Write it as 067 123 45 67 or +380671234567."))


def _number(text: str) -> Decimal | None:
    if _PLAIN_NUMBER.fullmatch(text):
        return Decimal(text.replace(",", "."))
    if _EXPONENT.fullmatch(text):
        # 1,23E+06 is how a narrow column shows 1 234 567, and a CSV file keeps what is shown.
        number = Decimal(text.replace(",", "."))
        if int(number.as_tuple().exponent) > -2:
            raise CellError(_("may have lost digits. Widen the column and write it in full."))
        return number
    if grouped := _GROUPED_NUMBER.fullmatch(text):
        return Decimal(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
    return None


def read_money(cell: Cell) -> Decimal:
    amount = cell
    if isinstance(cell, str):
        text = cell if _PLAIN_NUMBER.fullmatch(cell) else _CURRENCY.sub("", cell).strip()
        if _THOUSANDS_OR_FRACTION.fullmatch(text):
            raise CellError(_("can be read in two ways. Write it as 800 000 or 800,00."))
        if other_unit(text):
            raise CellError(_("is not in hryvnias. Give the sums in hryvnias, in full."))
        amount = found if (found := _number(text)) is not None else cell
    if not isinstance(amount, Decimal) or not 0 <= amount <= MAX_MONEY:
        raise CellError(
            _("is not a sum from 0 to {limit}. Write it as 800 000,00.").format(
                limit=formats.whole_money(MAX_MONEY)
            )
        )
    rounded = abs(amount).quantize(KOPIYKA, ROUND_HALF_UP)
    # A number cell hides a formula's extra digits, but in a text someone has typed them.
    if isinstance(cell, str) and round(amount, 6) != rounded:
        raise CellError(_("has a fraction of a kopiyka. Round it to two decimals."))
    return rounded


def read_percent(cell: Cell) -> Decimal:
    text = shown(cell)
    points = None if isinstance(cell, date) else _number(text.removesuffix("%").strip())
    if points is None or points > 100:
        raise CellError(_("is not a percentage from 0 to 100. Write it as 0,5 or 0,5%."))
    if looks_like_share(points) and not text.endswith("%"):
        raise CellError(
            _("may mean {small} or {large}. Write it with the % sign.").format(
                small=formats.percent(points), large=formats.percent(points * 100)
            )
        )
    return round(points, 10).normalize() + 0


def looks_like_share(points: Decimal) -> bool:
    """0.05 is what 5% turns into when a cell loses its format."""
    return 0 < points < Decimal("0.1")


def read_year(cell: Cell) -> int:
    text = shown(cell).rstrip(WORDS["year_suffix"])
    year = _number(text[0] + text[2:] if _THOUSANDS_OR_FRACTION.fullmatch(text) else text)
    if year is None or year not in _YEARS:
        raise CellError(_("is not a year. Write it as 2022."))
    return int(year)


def slash_order(cell: Cell) -> bool | None:
    """True if this can only be day/month/year, False if only month/day/year."""
    parts = _DATE.fullmatch(cell) if isinstance(cell, str) and "/" in cell else None
    if parts is None or len(parts[1]) > 2 or not parts[3].isdecimal():
        return None
    first, second = int(parts[1]) > 12, int(parts[3]) > 12
    return None if first == second else first


def serial_day(serial: Decimal, epoch: date) -> date:
    """To the nearest second, as a spreadsheet shows it: arithmetic leaves 46642.9999999998."""
    return epoch + timedelta(round(serial * _SECONDS_A_DAY) // _SECONDS_A_DAY)


def read_date(
    cell: Cell, day_first: Callable[[], bool | None] = lambda: None, epoch: date = EXCEL_EPOCH
) -> date | None:
    """None for what a program writes in place of no date.

    `day_first` tells how the rest of the file writes dates such as 01/02/2026.
    """
    if not isinstance(cell, date) and _NO_DATE.fullmatch(shown(cell)):
        return None
    try:
        found = cell if isinstance(cell, date) else _date(shown(cell), day_first, epoch)
        if found in _NO_DATES or found == epoch:
            return None
    except CellError:
        raise
    except (ValueError, KeyError, OverflowError):
        found = date.min
    if found.year not in _YEARS:
        raise CellError(_("is not a date. Write it as 14.09.2026."))
    return found


def _unclear_day() -> CellError:
    return CellError(_("does not show which is the day. Write it as 14.09.2026."))


def _date(text: str, day_first: Callable[[], bool | None], epoch: date) -> date:
    parts = _DATE.fullmatch(text)
    if parts is None:
        if (serial := _number(text)) is not None and int(serial) in _SERIAL_DAYS:
            return serial_day(serial, epoch)
        moment = datetime.fromisoformat(text)
        in_zone = moment.tzinfo and moment.date() not in _NO_DATES
        return (moment.astimezone(formats.KYIV) if in_zone else moment).date()
    first, separator, middle, year = parts.groups()
    month = int(middle) if middle.isdecimal() else _MONTHS[middle.casefold()]
    if len(first) == 4:
        return date(int(first), month, int(year))
    day = int(first)
    # 26-09-14 is how some programs shorten 2026-09-14.
    if separator == "-" and middle.isdecimal() and len(year) == 2 and first != year:
        raise _unclear_day()
    if separator == "/" and middle.isdecimal() and day != month:
        order = slash_order(text)
        if order is None and (order := day_first()) is None:
            raise _unclear_day()
        if not order:
            day, month = month, day
    century = 0 if len(year) != 2 else 2000 if int(year) < 70 else 1900
    return date(century + int(year), month, day)


class Choice:
    """One of a few codes, known by its name and by other words for it."""

    def __init__(self, names: Mapping[str, str], others: Mapping[str, Iterable[str]]) -> None:
        self.names = names
        codes = lookup(names, others)
        self._find = lru_cache(1024)(lambda text: codes.get(word_key(text)))

    def read(self, cell: Cell) -> str:
        if code := self._find(shown(cell)):
            return code
        allowed = ", ".join(self.names.values())
        raise CellError(_("is not one of: {allowed}.").format(allowed=allowed))
