"""A register file as entries: what each row says about one policy."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any

from bot.register.cells import CellError, read_money, shown, slash_order, tidy
from bot.register.columns import Column, register_columns
from bot.register.csv_file import csv_sheets
from bot.register.header import find_header
from bot.register.problems import (
    MAX_FILE_BYTES,
    MAX_FILLED_ROWS,
    MAX_POLICIES,
    MEGABYTE,
    Problems,
    refusal,
    too_many_rows,
)
from bot.register.products import Products
from bot.register.sheet import Cell, Sheet
from bot.register.vocabulary import WORDS, word_key
from bot.register.xlsx_file import xlsx_sheets
from insurance.keys import number_key
from locales import translators
from locales.markup import shorten

_, ngettext = translators("register")

_OLD_OR_LOCKED_WORKBOOK = b"\xd0\xcf\x11\xe0"
_BLANKS = frozenset(WORDS["blank"])
_TOTALS = re.compile(f"(?:{'|'.join(map(word_key, WORDS['totals']))})(?: .*)?")
_UNITS = frozenset(map(word_key, WORDS["currency"] + WORDS["units"] + WORDS["blank"]))
_PACKED_ROW = re.compile(r"(?:[,;\t|].*?){4}", re.DOTALL)
_SENTENCE = re.compile(r"[^\W\d_]{4}.* | .*[^\W\d_]{4}")


@dataclass(frozen=True)
class Entry:
    row: int
    # Only the file's own columns. None is an empty cell.
    values: dict[str, Any]


def content_of(path: Path) -> bytes:
    """No more than it takes to see that the file is too large."""
    with path.open("rb") as file:
        return file.read(MAX_FILE_BYTES + 1)


def _sheets(data: bytes) -> list[Sheet]:
    if len(data) > MAX_FILE_BYTES:
        text = _("The file is larger than {limit} MB. Split it into several files.")
        raise refusal(text.format(limit=MAX_FILE_BYTES // MEGABYTE))
    if not data:
        raise refusal(_("The file is empty."))
    if data.startswith(_OLD_OR_LOCKED_WORKBOOK):
        raise refusal(
            _("This is an old XLS workbook, or it has a password. Save it as XLSX with none.")
        )
    return xlsx_sheets(data) if data.startswith(b"PK\x03\x04") else csv_sheets(data)


def _value(column: Column, cell: Cell) -> Any:
    if isinstance(cell, str):
        cell = tidy(cell)
        if not cell or (column.kind.dash_is_blank and cell.lower() in _BLANKS):
            return None
    return column.kind.read(cell)


def _is_unsplit(cells: list[Cell]) -> bool:
    return not any(cells[1:]) and bool(_PACKED_ROW.search(shown(cells[0])))


class RegisterFile:
    """Opening checks the limits and the header; `entries` then streams the rows."""

    def __init__(self, content: bytes, products: Products) -> None:
        self.products = products
        columns = register_columns(products, cache(self._day_first))
        self.header = find_header(_sheets(content), columns)
        self.row_count = self.header.sheet.count_rows()
        if self.row_count > MAX_FILLED_ROWS:
            raise too_many_rows()
        self.problems = Problems()
        self.skipped_rows: list[int] = []
        self.repeated = 0
        self.titles = {each.field: each.title for each in (*columns, *self.header.columns.values())}
        # Dates, codes and percentages repeat down a column, so most are read only once.
        self._readers = [
            (place, column, lru_cache(2048)(partial(_value, column)))
            for place, column in self.header.columns.items()
        ]
        self._number_place = next(
            place for place, column in self.header.columns.items() if column.field == "number"
        )

    def entries(self) -> Iterator[Entry]:
        """Each policy once. Rows that cannot be read go to `problems` instead."""
        seen: dict[str, tuple[int, int]] = {}
        for row, cells in self.header.sheet.rows():
            if row <= self.header.row or (values := self._read(row, cells)) is None:
                continue
            digest = hash(tuple(values.values()))
            first_row, first_digest = seen.setdefault(number_key(values["number"]), (row, digest))
            if len(seen) > MAX_POLICIES:
                raise too_many_rows()
            if first_row == row:
                yield Entry(row, values)
            elif first_digest == digest:
                self.repeated += 1
            else:
                text = _("row {row} has the same number with other details. Keep one of them.")
                self.problems.add(text.format(row=first_row), row, self.titles["number"])
        if not seen and not self.problems:
            raise refusal(_("There are no policies under the column titles."))

    def _read(self, row: int, cells: list[Cell]) -> dict[str, Any] | None:
        width = len(self.header.titles)
        cells += [""] * (width - len(cells))
        values: dict[str, Any] = {}
        errors: list[tuple[str, str | None]] = []
        for place, column, read in self._readers:
            try:
                values[column.field] = read(cells[place])
            except CellError as error:
                quoted = _("“{text}”").format(text=shorten(shown(cells[place]), 40))
                errors.append((f"{quoted} {error}", column.title))
        if values.get("number", "") is None:
            errors.append((_("a value is needed here."), self.titles["number"]))
        if any(cell != "" for cell in cells[width:]):
            text = _("it has more cells than there are titles. Look for a stray comma or title.")
            errors = [(text, None)]
        elif _is_unsplit(cells):
            errors = [(_("the whole row is in one cell. Split it into columns."), None)]
        if (errors or not values.get("start")) and self._is_not_a_policy(cells, values):
            self.skipped_rows.append(row)
            return None
        for text, title in errors:
            self.problems.add(text, row, title)
        if "make" in values or "model" in values:
            joined = " ".join(filter(None, (values.pop("make", ""), values.pop("model", ""))))
            values["make_model"] = values.get("make_model") or joined or None
        return None if errors else values

    def _is_not_a_policy(self, cells: list[Cell], values: dict[str, Any]) -> bool:
        """Totals, a note, or under the titles: their units, their numbers, the titles again."""
        filled = {place: shown(cell) for place, cell in enumerate(cells) if cell != ""}
        texts = list(filled.values())
        number = shown(cells[self._number_place])
        if word_key(number) == word_key(self.titles["number"]):
            return True
        if len(texts) > 3 and texts == [str(each) for each in range(1, len(texts) + 1)]:
            return True
        if any(values.get(field) for field in ("product", "phone", "start", "end")):
            return False
        if _TOTALS.fullmatch(word_key(number or texts[0])):
            return True
        if len(texts) == 1 and _SENTENCE.search(texts[0]):
            return not _is_unsplit(cells)
        if len(texts) > 1 and all(word_key(text) in _UNITS for text in texts):
            return True
        sums = {place for place, column, _read in self._readers if column.kind.read is read_money}
        # Sums with no label are totals only beside full rows; elsewhere a number is missing.
        return "start" in values and filled.keys() & self.header.columns.keys() <= sums

    def _day_first(self) -> bool | None:
        orders = {slash_order(cell) for _row, cells in self.header.sheet.rows() for cell in cells}
        orders.discard(None)
        return orders.pop() if len(orders) == 1 else None
