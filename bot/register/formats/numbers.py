"""A number cell as its format shows it: 0.05 may be 5%, a date, or five cents."""

import re
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import lru_cache

from bot.register.cells import serial_day
from bot.register.sheet import UNCALCULATED, Cell
from bot.register.units import other_unit

Showing = Callable[[Decimal], Cell]

# Formats that a workbook may use by number alone. The currency is that of the reader's computer,
# so it proves no hryvnias.
BUILT_IN_FORMATS = (
    dict.fromkeys((9, 10), "0%")
    | dict.fromkeys((5, 6, 7, 8, 42, 44), "0$")
    | dict.fromkeys((*range(14, 18), 22, *range(27, 37), *range(50, 59)), "dd.mm.yyyy")
)
_LITERALS = re.compile(r'"[^"]*"|\[[^]]*]|[\\_*].')
_UNSEEN = re.compile(r'\[\$([^]-]*)[^]]*]|\[[^]]*]|[_*].|General|["\\]')
_SCALED = re.compile(r"[0#],+(?![0#?,])")
_ZERO_PADDED = re.compile(r"0[0-]*0")


def number_cell(value: float, showing: Showing | None = None) -> Cell:
    # Excel stores 17 digits and shows 15; the last two are binary noise.
    number = Decimal(f"{value:.15g}")
    if not number.is_finite():
        return UNCALCULATED
    return showing(number) if showing else number


def as_percent(number: Decimal) -> Cell:
    return f"{number.scaleb(2):f}%"


@lru_cache(256)
def showing_of(code: str, epoch: date) -> Showing | None:
    """None if the format leaves the number's meaning alone."""
    seen = _UNSEEN.sub(lambda found: found[1] or "", code)
    if _ZERO_PADDED.fullmatch(seen):
        return lambda number: _zero_padded(number, seen)
    bare = _LITERALS.sub("", code).lower()
    if "%" in bare:
        return as_percent
    if re.search("[dy]", bare) and not re.search("[#?]|^[^.]*0", bare):
        return lambda number: serial_day(number, epoch) if 0 < number < 10**6 else number
    # A comma after the digits divides what is shown, so the cell itself holds whole hryvnias.
    if unit := other_unit(re.sub("[0#?]", " ", seen), scaled=bool(_SCALED.search(bare))):
        return lambda number: f"{number:f} {unit}"
    return None


def _zero_padded(number: Decimal, mask: str) -> Cell:
    digits = str(number).zfill(mask.count("0"))
    if not digits.isdecimal() or len(digits) > mask.count("0"):
        return number
    return mask.replace("0", "{}").format(*digits)
