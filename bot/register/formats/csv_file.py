"""Delimited text in any of the encodings that spreadsheets save."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from functools import cache, partial
from itertools import islice

from bot.register.problems import (
    LAST_ROW,
    MAX_COLUMNS,
    MAX_FILLED_ROWS,
    Problem,
    RegisterError,
    too_many_columns,
    too_many_rows,
)
from bot.register.sheet import Cell, Row, Sheet
from locales import translators

_, ngettext = translators("register")

_DELIMITERS = ",;\t|"
_MAX_LINE = 100_000
_NEARLY_WHOLE = 0.7
# UTF-32 first, since its mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_NOT_ASCII = re.compile(rb"[\x80-\xff]")
_PADDING = " \t\r\n\x00\x1a\ufeff\N{NO-BREAK SPACE}"


def csv_sheets(data: bytes) -> list[Sheet]:
    """One sheet for each delimiter: the right one is that which shows a header."""
    encoding = text_encoding(data)
    readers = [partial(_rows, data, encoding, delimiter) for delimiter in _DELIMITERS]
    return [Sheet("", rows, partial(_count, rows)) for rows in readers]


def text_encoding(data: bytes) -> str:
    # By rule, because statistical detectors take short Windows-1251 files for Chinese.
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # In UTF-16, every other byte of Latin and Cyrillic text is 0 or 4.
    for encoding, high_bytes in (("utf-16-le", data[1:400:2]), ("utf-16-be", data[:400:2])):
        if high_bytes.count(0) + high_bytes.count(4) > len(high_bytes) / 2:
            return encoding
    first = _NOT_ASCII.search(data)
    start = first.start() if first else 0
    sample = data[start : start + 200].decode("utf-8", "replace")
    broken = sample.count("\N{REPLACEMENT CHARACTER}")
    return "cp1251" if broken * 2 > sum(not letter.isascii() for letter in sample) else "utf-8"


def _lines(data: bytes, encoding: str) -> Iterator[str]:
    # Bytes that do not decode are reported later, with their row and column.
    text = io.TextIOWrapper(io.BytesIO(data), encoding, errors="replace", newline="")
    while line := text.readline(_MAX_LINE):
        if len(line) == _MAX_LINE:
            raise csv.Error
        yield line
    # Only a quote that is never closed can swallow this line into a cell.
    yield from ("\n", "\uffff")


def _rows(data: bytes, encoding: str, delimiter: str) -> Iterator[Row]:
    number = width = 0
    taken: list[str] = []
    padded = False

    def lines() -> Iterator[str]:
        for line in _lines(data, encoding):
            taken.append(line)
            yield line

    try:
        for row in csv.reader(lines(), delimiter=delimiter, skipinitialspace=True):
            if row == ["\uffff"]:
                return
            if row and row[-1].endswith("\uffff"):
                raise csv.Error
            if len(taken) > 1 and _are_rows(taken, delimiter, width, padded=padded):
                raise csv.Error
            if len(row) > width:
                width, padded = len(row), taken[0].count(f"{delimiter} ") * 2 >= len(row)
            if len(taken) == 1 and '"' in taken[0]:
                row = _with_own_quotes(row, taken[0].rstrip("\r\n"), delimiter)
            taken.clear()
            number += 1
            # One more, for the line break that `_lines` adds.
            if number > LAST_ROW + 1:
                raise too_many_rows()
            if not any(row):
                continue
            cells: list[Cell] = [cell.strip(_PADDING) for cell in row]
            if any(cells[MAX_COLUMNS:]):
                raise too_many_columns(number)
            if any(cells):
                yield Row(number, cells)
    except csv.Error:
        text = _("the row does not end. Check that every quotation mark is closed.")
        raise RegisterError(Problem(text, number + 1)) from None


@cache
def _field_patterns(delimiter: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    """A line that is quoted by the rules, and one field: rightly quoted, or else as it stands."""
    mark = re.escape(delimiter)
    quoted = rf' *+"(?:[^"]++|"")*+" *+(?={mark}|$)'
    sound = rf'(?:{quoted}| *+(?!")[^{mark}]*+)'
    line, field = rf"{sound}(?:{mark}{sound})*+", rf"{mark}(?:{quoted}|([^{mark}]*))"
    return re.compile(line), re.compile(field)


def _with_own_quotes(row: list[str], line: str, delimiter: str) -> list[str]:
    """Some programs write a company's name with its quotation marks unescaped."""
    sound, field = _field_patterns(delimiter)
    if sound.fullmatch(line):
        return row
    raw = [text.strip() for text in field.findall(f"{delimiter}{line}")]
    if len(raw) != len(row):
        return row
    return [
        _unwrapped(text) if text.startswith('"') else read
        for text, read in zip(raw, row, strict=True)
    ]


def _unwrapped(text: str) -> str:
    """The first mark is the name's own, unless the second one opens a quotation too."""
    if not re.match(r'"(?:[^"]* )?"\w', text):
        return text
    is_closed = text.count('"') % 2 == 0 and text.endswith('"')
    return text[1:-1] if is_closed else text[1:]


def _are_rows(lines: list[str], delimiter: str, width: int, *, padded: bool) -> bool:
    """Whether a stray quote, closed by another further down, has joined rows into one.

    A cell with a line break splits its row in parts, so that two of them are never nearly whole.
    """
    counts = [
        line.count(delimiter) - (0 if padded or delimiter != "," else line.count(", "))
        for line in lines
    ]
    return width > 1 and sum(count >= (width - 1) * _NEARLY_WHOLE for count in counts) > 1


def _count(rows: partial[Iterator[Row]]) -> int:
    return sum(1 for _row in islice(rows(), MAX_FILLED_ROWS + 1))
