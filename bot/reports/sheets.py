"""Writing a table as CSV or XLSX, a page at a time, so that its length costs no memory."""

import csv
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import BinaryIO, Literal, NamedTuple, TextIO

from xlsxwriter import Workbook

from locales.formats import KYIV

Cell = str | Decimal | date | None
Row = Sequence[Cell]
Kind = Literal["text", "money", "day", "moment"]

_NUMBER_FORMATS = {
    "text": "@",
    "money": "#,##0.00",
    "day": "dd.mm.yyyy",
    "moment": "dd.mm.yyyy hh:mm",
}
# Excel's limit, less the headings. A longer table goes on in another worksheet.
MOST_ROWS = 1_048_575
_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


class Heading(NamedTuple):
    title: str
    kind: Kind
    width: int


class CsvSheet:
    def __init__(self, output: TextIO, headings: Sequence[Heading]) -> None:
        self._writer = csv.writer(output, lineterminator="\n")
        self._writer.writerow(heading.title for heading in headings)

    def write(self, rows: Iterable[Row]) -> None:
        self._writer.writerows(map(_csv_cell, row) for row in rows)


def _csv_cell(cell: Cell) -> str:
    match cell:
        case None:
            return ""
        case str():
            return _inert(cell)
        case Decimal():
            return f"{cell:.2f}"
        case datetime():
            return f"{cell.astimezone(KYIV):%Y-%m-%d %H:%M}"
        case date():
            return cell.isoformat()


def _inert(text: str) -> str:
    """An apostrophe wherever a formula could begin: a Ukrainian Excel splits at semicolons too."""
    parts = " ".join(text.split()).split(";")
    return ";".join(
        f"'{part}" if part.lstrip(' "').startswith(_FORMULA_STARTS) else part for part in parts
    )


class XlsxSheet:
    """Rows wait in the `scratch` folder, and nothing reaches `output` until `close`."""

    def __init__(
        self, output: BinaryIO, name: str, headings: Sequence[Heading], scratch: str
    ) -> None:
        self._book = Workbook(output, {"constant_memory": True, "tmpdir": scratch})
        self._start(name, headings)

    def turn_to(self, name: str, headings: Sequence[Heading]) -> None:
        """Go on in another worksheet of the same file."""
        self._finish()
        self._start(name, headings)

    def _start(self, name: str, headings: Sequence[Heading], part: int = 1) -> None:
        self._table = name, headings, part
        self._sheet = self._book.add_worksheet(name if part == 1 else f"{name} {part}")
        self._formats = [
            self._book.add_format({"num_format": _NUMBER_FORMATS[heading.kind]})
            for heading in headings
        ]
        self._last_row = 0
        title = self._book.add_format(
            {"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#DDE7F8", "bottom": 1}
        )
        self._sheet.freeze_panes(1, 1)
        self._sheet.set_row(0, 32)
        for place, heading in enumerate(headings):
            self._sheet.set_column(place, place, heading.width, self._formats[place])
            self._sheet.write_string(0, place, heading.title, title)

    def write(self, rows: Iterable[Row]) -> None:
        for row in rows:
            if self._last_row == MOST_ROWS:
                name, headings, part = self._table
                self._finish()
                self._start(name, headings, part + 1)
            self._last_row += 1
            for place, cell in enumerate(row):
                if cell is not None and cell != "":
                    self._write_cell(place, cell)

    def _write_cell(self, place: int, cell: Cell) -> None:
        if isinstance(cell, datetime):
            cell = cell.astimezone(KYIV).replace(tzinfo=None)
        if isinstance(cell, str):
            write = self._sheet.write_string
        else:
            write = (
                self._sheet.write_datetime if isinstance(cell, date) else self._sheet.write_number
            )
        write(self._last_row, place, cell, self._formats[place])

    def _finish(self) -> None:
        self._sheet.autofilter(0, 0, self._last_row, len(self._formats) - 1)

    def close(self) -> None:
        self._finish()
        self._book.close()
