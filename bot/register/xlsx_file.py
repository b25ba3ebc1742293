"""XLSX, streamed.

Calamine drops what a register needs: it hides number formats, so 5% looks like 0.05, and turns
#N/A into an empty cell. It also builds the whole grid, so one stray cell can exhaust memory.
"""

import io
import posixpath
import re
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from decimal import Decimal
from functools import cache, cached_property, lru_cache
from typing import NamedTuple
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from bot.register.problems import (
    LAST_ROW,
    MAX_COLUMNS,
    MAX_FILLED_ROWS,
    MEGABYTE,
    refusal,
    too_many_columns,
    too_many_rows,
)
from bot.register.sheet import EXCEL_EPOCH, UNCALCULATED, Cell, Row, Sheet
from locales import translators

_, ngettext = translators("register")

MAX_UNPACKED_BYTES = 400 * MEGABYTE
# Real workbooks pack 5 to 20 times.
MAX_PACKING_RATIO = 100

_HARMLESS_BYTES = 4 * MEGABYTE
_CHUNK = 2**16
_MAX_SHEETS = 200
_MAX_DEPTH = 50
_MAX_SETTINGS = 200_000
_MAX_STRINGS = 2_000_000
_BUILT_IN_FORMATS = {"9": "%", "10": "%"} | {
    str(code): "d" for code in (*range(14, 18), 22, *range(27, 37), *range(50, 59))
}
_FORMAT_LITERALS = re.compile(r'"[^"]*"|\[[^]]*]|[\\_*].')
_ZERO_PADDED = re.compile(r"0[0-]*0")
_ESCAPED_CHARACTER = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_MERGE = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]+(\d{1,7})"')

Attributes = dict[str, str]


def xlsx_sheets(data: bytes) -> list[Sheet]:
    """The visible worksheets."""
    with _damage_reported():
        return _Workbook(data).sheets


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        yield
    except (
        *(BadZipFile, zlib.error, EOFError, OSError, RuntimeError),
        *(expat.ExpatError, LookupError, ValueError, ArithmeticError),
    ):
        text = _("The file is damaged or is not an XLSX workbook. Save it again as XLSX or CSV.")
        raise refusal(text) from None


def _parse(
    archive: ZipFile,
    path: str,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> Iterator[None]:
    """Feed a part to the handlers, pausing after each chunk."""

    def refuse_entities(*_declaration: object) -> None:
        raise ValueError("entities are another way to unpack to a huge size")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse_entities
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = text
    with archive.open(path) as part:
        while chunk := part.read(_CHUNK):
            parser.Parse(chunk)
            if part.tell() - parser.CurrentByteIndex > MEGABYTE:
                raise ValueError("an endless tag")
            yield
    parser.Parse(b"", True)
    yield


def _local(name: str) -> str:
    return name.rpartition(":")[2]


@cache
def _column_index(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[::-1])) - 1


def _check_packing(archive: ZipFile) -> None:
    """By the sizes that the archive declares, past which `zipfile` never reads."""
    parts = archive.infolist()
    if any(part.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for part in parts):
        raise ValueError("other methods unpack a part all at once")
    unpacked = sum(part.file_size for part in parts)
    inflated = sum(
        part.file_size for part in parts if part.file_size > part.compress_size * MAX_PACKING_RATIO
    )
    if unpacked > MAX_UNPACKED_BYTES or inflated > _HARMLESS_BYTES:
        text = _("The workbook unpacks to {size} MB, which is too much. Save it as CSV.")
        raise refusal(text.format(size=unpacked // MEGABYTE))


class _Workbook:
    def __init__(self, data: bytes) -> None:
        self.archive = ZipFile(io.BytesIO(data))
        _check_packing(self.archive)
        self._paths = {}
        for tag, link in self._elements("xl/_rels/workbook.xml.rels"):
            if tag == "Relationship":
                path = posixpath.normpath(posixpath.join("/xl", link["Target"])).lstrip("/")
                self._paths[link["Id"]] = self._paths[posixpath.basename(link["Type"])] = path
        self.epoch = EXCEL_EPOCH
        self.sheets = []
        for tag, settings in self._elements("xl/workbook.xml"):
            if tag == "workbookPr" and settings.get("date1904") in ("1", "true"):
                self.epoch = date(1904, 1, 1)
            elif tag == "sheet" and settings.get("state", "visible") == "visible":
                sheet = _Worksheet(self, self._paths[settings["id"]])
                self.sheets.append(Sheet(settings["name"][:31], sheet.rows, sheet.count_rows))
        if len(self.sheets) > _MAX_SHEETS:
            text = _("The workbook has more than {limit} sheets. Keep the one with policies.")
            raise refusal(text.format(limit=_MAX_SHEETS))
        self.formats = self._number_formats() if "styles" in self._paths else {}
        self._strings = _Cells(self)
        self._reading_strings: Iterator[None] = iter(())
        if "sharedStrings" in self._paths:
            self._reading_strings = self._strings.parse(self._paths["sharedStrings"])

    def string(self, index: int) -> str:
        """Read no further than needed, so that a wrong file is refused at its header."""
        strings = self._strings.shared
        if index >= len(strings):
            for _chunk in self._reading_strings:
                if index < len(strings) or len(strings) > _MAX_STRINGS:
                    break
        return strings[index]

    def _elements(self, path: str) -> list[tuple[str, Attributes]]:
        found: list[tuple[str, Attributes]] = []

        def start(tag: str, attributes: Attributes) -> None:
            found.append((_local(tag), {_local(name): each for name, each in attributes.items()}))

        for _chunk in _parse(self.archive, path, start):
            if len(found) > _MAX_SETTINGS:
                break
        return found

    def _number_formats(self) -> dict[str, str]:
        """For each style that matters: `%`, `d` for a date, or a mask such as `000-000`."""
        by_code, styles, section = dict(_BUILT_IN_FORMATS), [], ""
        for tag, settings in self._elements(self._paths["styles"]):
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = tag
            elif (section, tag) == ("numFmts", "numFmt"):
                by_code[settings["numFmtId"]] = _format_kind(settings["formatCode"])
            elif (section, tag) == ("cellXfs", "xf"):
                styles.append(by_code.get(settings.get("numFmtId", ""), ""))
        return {str(index): kind for index, kind in enumerate(styles) if kind}


def _format_kind(code: str) -> str:
    mask = code.replace("\\", "").replace('"', "")
    if _ZERO_PADDED.fullmatch(mask):
        return mask
    bare = _FORMAT_LITERALS.sub("", code).lower()
    return "%" if "%" in bare else "d" if "d" in bare or "y" in bare else ""


class _Survey(NamedTuple):
    filled_rows: int
    # By first row, then by column: the last row of each merged cell.
    merges: dict[int, dict[int, int]]


class _Worksheet:
    def __init__(self, book: _Workbook, path: str) -> None:
        self._book, self._path = book, path

    def count_rows(self) -> int:
        return self._survey.filled_rows

    @cached_property
    def _survey(self) -> _Survey:
        """A quick look at the raw XML: merged cells are listed only after the last row."""
        merges: dict[int, dict[int, int]] = defaultdict(dict)
        filled, tail = 0, b""
        with _damage_reported(), self._book.archive.open(self._path) as part:
            while filled <= MAX_FILLED_ROWS and (chunk := part.read(MEGABYTE)):
                *rows, tail = (tail[-_CHUNK:] + chunk).split(b"row>")
                filled += sum(b"v>" in row or b"is>" in row for row in rows)
                for letters, first, last in _MERGE.findall(tail):
                    if first != last and len(merges) < MAX_FILLED_ROWS:
                        merges[int(first)][_column_index(letters.decode())] = int(last)
        return _Survey(filled, merges)

    def rows(self) -> Iterator[Row]:
        merged: dict[int, tuple[int, Cell]] = {}
        cells = _Cells(self._book)
        with _damage_reported():
            for _chunk in cells.parse(self._path):
                for number, row in cells.rows:
                    # A cell merged downwards holds for each row that it covers.
                    for column, (last, cell) in merged.items():
                        if number <= last:
                            row.extend([""] * (column + 1 - len(row)))
                            row[column] = cell
                    for column, last in self._survey.merges.get(number, {}).items():
                        if column < len(row):
                            merged[column] = last, row[column]
                    yield number, row
                cells.rows.clear()


class _Cells:
    """Handlers for a worksheet or the shared strings, which spell text in the same way."""

    def __init__(self, book: _Workbook) -> None:
        self.rows: list[Row] = []
        self.shared: list[str] = []
        self._book = book
        self._row: list[Cell] = []
        self._cell: Attributes = {}
        self._text = ""
        self._number = self._column = self._depth = 0
        self._in_text = self._phonetic = self._formula = False

    def parse(self, path: str) -> Iterator[None]:
        for _chunk in _parse(self._book.archive, path, self._start, self._end, self._characters):
            if self._depth > _MAX_DEPTH or len(self._text) > MEGABYTE:
                raise ValueError("an endless element")
            yield

    def _start(self, tag: str, attributes: Attributes) -> None:
        self._depth += 1
        if ":" in tag:
            tag = _local(tag)
        if tag == "c":
            self._cell, self._text, self._formula = attributes, "", False
            place = attributes.get("r")
            self._column = (
                _column_index(place[:3].rstrip("0123456789")) if place else self._column + 1
            )
        elif tag in ("v", "t"):
            self._in_text = not self._phonetic
        elif tag == "row":
            self._number = int(attributes.get("r", self._number + 1))
            self._row, self._column = [], -1
            if self._number > LAST_ROW:
                raise too_many_rows()
        elif tag == "f":
            self._formula = True
        elif tag == "rPh":
            self._phonetic = True

    def _characters(self, text: str) -> None:
        if self._in_text:
            self._text += text

    def _end(self, tag: str) -> None:
        self._depth -= 1
        if self._in_text:
            self._in_text = False
            return
        if ":" in tag:
            tag = _local(tag)
        if tag == "c":
            if (cell := self._value()) != "":
                if self._column >= MAX_COLUMNS:
                    raise too_many_columns(self._number)
                if self._column != len(self._row):
                    self._row[self._column :] = [""] * (self._column - len(self._row))
                self._row.append(cell)
        elif tag == "row" and self._row:
            self.rows.append((self._number, self._row))
        elif tag == "si":
            self.shared.append(_unescaped(self._text))
            self._text = ""
        elif tag == "rPh":
            self._phonetic = False

    def _value(self) -> Cell:
        text, kind = self._text, self._cell.get("t", "n")
        if not text:
            return UNCALCULATED if self._formula and kind != "str" else ""
        if kind == "s":
            return self._book.string(int(text))
        if kind == "b":
            return "true" if text == "1" else "false"
        if kind == "d":
            return datetime.fromisoformat(text).date()
        if kind != "n":
            return _unescaped(text)
        return _number(text, self._book.formats.get(self._cell.get("s", "0")), self._book.epoch)


# Dates and percentages repeat down a column.
@lru_cache(4096)
def _number(text: str, shown_as: str | None, epoch: date) -> Cell:
    # Excel stores 17 digits and shows 15; the last two are binary noise.
    number = Decimal(f"{float(text):.15g}")
    if not number.is_finite():
        return UNCALCULATED
    if shown_as == "%":
        return f"{number.scaleb(2):f}%"
    if shown_as == "d":
        return epoch + timedelta(int(number)) if 0 < number < 10**6 else number
    return _zero_padded(number, shown_as) if shown_as else number


def _unescaped(text: str) -> str:
    if "_x" in text:
        text = _ESCAPED_CHARACTER.sub(lambda code: chr(int(code[1], 16)), text)
    return text.strip()


def _zero_padded(number: Decimal, mask: str) -> Cell:
    digits = str(number).zfill(mask.count("0"))
    if not digits.isdecimal() or len(digits) > mask.count("0"):
        return number
    return mask.replace("0", "{}").format(*digits)
