"""A spreadsheet of any kind as rows of values, whatever the rows are about."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from typing import Any

from bot.register.cells import CellError, Column, read_date, read_money, shown, slash_order, tidy
from bot.register.formats.opening import sheets_of
from bot.register.header import UNITS, Layout, Titles, find_header
from bot.register.problems import MAX_FILLED_ROWS, Problem, Problems, RegisterError, too_many_rows
from bot.register.sheet import Cell, Row
from bot.register.units import is_hryvnia, is_other_unit, names_currency
from bot.register.vocabulary import WORDS, word_key
from locales import translators
from locales.markup import shorten

_, ngettext = translators("register")

_BLANKS = frozenset(WORDS["blank"])
_TOTALS = re.compile(f"(?:{'|'.join(map(word_key, WORDS['totals']))})(?: .*)?")
_PACKED_ROW = re.compile(r"(?:[,;\t|].*?){4}", re.DOTALL)
_SENTENCE = re.compile(r"[^\W\d_]{4}.* | .*[^\W\d_]{4}")

# What is wrong, and under which title.
_Error = tuple[str, str | None]


@dataclass(frozen=True)
class Entry:
    row: int
    # Only the file's own columns. None is an empty cell.
    values: dict[str, Any]


def _value(read: Callable[[Cell], Any], dash_is_blank: bool, cell: Cell) -> Any:
    if isinstance(cell, str):
        cell = tidy(cell)
        if not cell or (dash_is_blank and cell.lower() in _BLANKS):
            return None
    return read(cell)


def _is_unsplit(cells: list[Cell]) -> bool:
    return not any(cells[1:]) and bool(_PACKED_ROW.search(shown(cells[0])))


def _quoted(cell: Cell) -> str:
    return _("“{text}”").format(text=shorten(shown(cell), 40))


class Table:
    """Opening checks the limits and the header, or raises `RegisterError`."""

    def __init__(self, content: bytes, layout: Layout) -> None:
        self._layout, self._known = layout, Titles(layout)
        self.header = find_header(sheets_of(content), layout, self._known)
        self.row_count = self.header.sheet.count_rows()
        if self.row_count > MAX_FILLED_ROWS:
            raise too_many_rows()
        self.problems = Problems()
        self.skipped_rows: list[int] = []
        # Read like any other row, but whoever sent the file may not know of them.
        self.hidden_rows: list[int] = []
        columns = self.header.columns
        self.titles = {each.field: each.title for each in (*layout.columns, *columns.values())}
        self._day_first = cache(self._slash_order)
        self._readers = [(place, column, self._reader(column)) for place, column in columns.items()]
        self._key_place = next(place for place in columns if columns[place].field == layout.key)
        self._sums = {place for place in columns if columns[place].kind.read is read_money}
        self._unread = [
            (place, title, names_currency(title))
            for place, title in enumerate(self.header.titles)
            if place not in columns and self._sums
        ]

    def _reader(self, column: Column) -> Callable[[Cell], Any]:
        read = column.kind.read
        if read is read_date:
            read = partial(read_date, day_first=self._day_first, epoch=self.header.sheet.epoch)
        # Dates, codes and percentages repeat down a column, so most are read only once.
        return lru_cache(2048)(partial(_value, read, column.kind.dash_is_blank))

    def rows(self) -> Iterator[Entry]:
        """Those that cannot be read go to `problems` instead, which the caller raises at last."""
        for row in self.header.sheet.rows():
            if row.number > self.header.row and (values := self._read(row)) is not None:
                if row.hidden:
                    self.hidden_rows.append(row.number)
                yield Entry(row.number, values)

    def _values(self, cells: list[Cell]) -> tuple[dict[str, Any], list[_Error]]:
        values: dict[str, Any] = {}
        errors: list[_Error] = []
        for place, column, read in self._readers:
            try:
                values[column.field] = read(cells[place])
            except CellError as error:
                errors.append((f"{_quoted(cells[place])} {error}", column.title))
        if values.get(self._layout.key, "") is None:
            errors.append((_("a value is needed here."), self.titles[self._layout.key]))
        return values, errors

    def _read(self, row: Row) -> dict[str, Any] | None:
        cells, width = row.cells, len(self.header.titles)
        cells += [""] * (width - len(cells))
        values, errors = self._values(cells)
        if (errors or not values.get(self._layout.telling[0])) and (
            self._repeats_titles(row, values, errors) or self._is_aside(cells, values)
        ):
            self.skipped_rows.append(row.number)
            return None
        if row.merges:
            values, errors = self._values(row.spread())
        if any(cell != "" for cell in cells[width:]):
            text = _("it has more cells than there are titles. Look for a stray comma or title.")
            errors = [(text, None)]
        elif _is_unsplit(cells):
            errors = [(_("the whole row is in one cell. Split it into columns."), None)]
        for place, title, is_currency in self._unread:
            text = shown(cells[place])
            if text and (not is_hryvnia(text) if is_currency else is_other_unit(text)):
                advice = _("is not in hryvnias. Give the sums in hryvnias, in full.")
                errors.append((f"{_quoted(text)} {advice}", title or None))
        for text, column in errors:
            self.problems.add(text, row.number, column)
        return None if errors else values

    def _repeats_titles(self, row: Row, values: dict[str, Any], errors: list[_Error]) -> bool:
        """Raises `RegisterError` if they differ, since every row below would be misread."""
        field = self._known.fields.get(key := word_key(shown(row.cells[self._key_place])))
        if field != self._layout.key and key not in self.header.tiers[self._key_place]:
            if not (field or errors) or not self._known.fill(row, self.header):
                return False
            if any(map(values.get, self._layout.telling)) or self._is_aside(row.cells, values):
                return False
        for title, first in self._known.moved(row, self.header):
            text = _(
                "these titles differ from those in row {row}: “{title}” stands under “{first}”. "
                "Give both tables the same columns, or send each as its own file."
            ).format(row=self.header.row, title=title, first=first or "—")
            raise RegisterError(Problem(text, row.number))
        return True

    def _is_aside(self, cells: list[Cell], values: dict[str, Any]) -> bool:
        """Totals, a note, or under the titles: their units or their numbers."""
        filled = {place: shown(cell) for place, cell in enumerate(cells) if cell != ""}
        texts = list(filled.values())
        key = shown(cells[self._key_place])
        if len(texts) > 3 and texts == [str(each) for each in range(1, len(texts) + 1)]:
            return True
        if any(values.get(field) for field in self._layout.telling):
            return False
        if any(is_other_unit(filled.get(place, "")) for place in self._sums):
            return False
        if any(_TOTALS.fullmatch(word_key(text)) for text in ([key] if key else texts)):
            return True
        if len(texts) == 1 and _SENTENCE.search(texts[0]):
            return not _is_unsplit(cells)
        if len(texts) > 1 and all(word_key(text) in UNITS for text in texts):
            return True
        # Sums with no label are totals only beside full rows; elsewhere a key is missing.
        full = self._layout.telling[0] in values
        return full and filled.keys() & self.header.columns.keys() <= self._sums

    def _slash_order(self) -> bool | None:
        orders = {slash_order(cell) for row in self.header.sheet.rows() for cell in row.cells}
        orders.discard(None)
        return orders.pop() if len(orders) == 1 else None
