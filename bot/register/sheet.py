"""A table of cells, whichever kind of file it came from."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

EXCEL_EPOCH = date(1899, 12, 30)
# Stands for a formula that was saved without its result, and reads as Excel's own errors do.
UNCALCULATED = "#FORMULA!"

# A number in a percent format is the text that it shows, such as "0.5%".
Cell = str | Decimal | date
# The row's number as a spreadsheet shows it, and its cells. Empty rows are left out.
Row = tuple[int, list[Cell]]


@dataclass(frozen=True)
class Sheet:
    """A worksheet, or a text file split at one of the possible delimiters."""

    name: str
    rows: Callable[[], Iterator[Row]]
    count_rows: Callable[[], int]
