"""A table of cells, whichever kind of file it came from."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

EXCEL_EPOCH = date(1899, 12, 30)
MAC_EPOCH = date(1904, 1, 1)
# Stands for a formula that was saved without its result, and reads as Excel's own errors do.
UNCALCULATED = "#FORMULA!"

# A number shown as a percentage or in a foreign currency is a text, such as "0.5%" or "20 $".
Cell = str | Decimal | date


class Merge(NamedTuple):
    """Cells joined into one, which begins in the row that lists it."""

    first_column: int
    last_column: int
    last_row: int


class Row(NamedTuple):
    """Empty rows are left out. The number is the one that a spreadsheet shows."""

    number: int
    cells: list[Cell]
    hidden: bool = False
    # The text of one of its cells, at least, is struck through.
    struck: bool = False
    merges: tuple[Merge, ...] = ()

    def spread(self) -> list[Cell]:
        """With a cell that is merged across in each column that it covers."""
        cells = list(self.cells)
        for first, last, _last_row in self.merges:
            if first < len(cells):
                cells[first : last + 1] = [cells[first]] * (last + 1 - first)
        return cells


@dataclass(frozen=True)
class Sheet:
    """A worksheet, or a text file split at one of the possible delimiters."""

    name: str
    saved_rows: Callable[[], Iterator[Row]]
    count_rows: Callable[[], int]
    # The day from which a date saved as a number counts.
    epoch: date = EXCEL_EPOCH

    def rows(self) -> Iterator[Row]:
        """A cell merged downwards holds for each row that it covers."""
        above: dict[Merge, Cell] = {}
        for row in self.saved_rows():
            if above or row.merges:
                cells = row.cells
                above = {
                    merge: cell for merge, cell in above.items() if merge.last_row >= row.number
                }
                for merge in row.merges:
                    cells.extend([""] * (merge.first_column + 1 - len(cells)))
                    above[merge] = cells[merge.first_column]
                for (first, last, _last_row), cell in above.items():
                    cells.extend([""] * (first - len(cells)))
                    # Whatever the merged cell hides is not on the screen, so it is not read.
                    cells[first : last + 1] = [cell, *[""] * (last - first)]
                while cells and cells[-1] == "":
                    cells.pop()
                row = row._replace(merges=tuple(above))
            if row.cells:
                yield row
