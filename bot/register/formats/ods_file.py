"""ODS, streamed. Calamine loads every sheet of one at once, and drops currencies and merges."""

import re
from collections import Counter
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import partial
from itertools import islice
from xml.etree.ElementTree import Element, XMLPullParser

from bot.register.formats.archive import Archive, damage_reported
from bot.register.formats.numbers import as_percent, number_cell
from bot.register.problems import (
    LAST_ROW,
    MAX_COLUMNS,
    MAX_FILLED_ROWS,
    MAX_SHEETS,
    MEGABYTE,
    has_password,
    too_many_columns,
    too_many_rows,
    too_many_sheets,
)
from bot.register.sheet import UNCALCULATED, Cell, Merge, Row, Sheet
from bot.register.units import is_hryvnia, other_unit

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_LINE_THROUGH = f"{_STYLE}text-line-through-style"
_MANIFEST = "META-INF/manifest.xml"
_LONGEST_ROW = 4 * MEGABYTE
# Enough to look for titles on each sheet without parsing the sheets before it again.
_ROWS_KEPT = 40
_ZERO_PADDED = re.compile(r"0[\d-]+")


def ods_sheets(archive: Archive) -> list[Sheet]:
    if _MANIFEST in archive and b"encryption-data" in next(archive.xml(_MANIFEST), b""):
        raise has_password()
    heads: dict[str, list[Row]] = {}
    counts: Counter[str] = Counter()
    for name, row in _rows(archive):
        counts[name] += 1
        if counts[name] <= _ROWS_KEPT:
            heads.setdefault(name, []).append(row)
        if counts.total() > MAX_FILLED_ROWS:
            raise too_many_rows()
        if len(heads) > MAX_SHEETS:
            raise too_many_sheets()

    def rows(name: str) -> Iterator[Row]:
        yield from (row._replace(cells=list(row.cells)) for row in heads[name])
        if counts[name] > _ROWS_KEPT:
            own = (row for sheet, row in _rows(archive) if sheet == name)
            yield from islice(own, _ROWS_KEPT, counts[name])

    return [Sheet(name[:31], partial(rows, name), partial(int, counts[name])) for name in heads]


def _events(archive: Archive) -> Iterator[tuple[str, Element]]:
    """Each row is dropped from the tree once it has been seen."""
    parser: XMLPullParser[Element] = XMLPullParser(("start", "end"))
    parents: list[Element] = []
    since_row = 0
    for chunk in archive.xml("content.xml"):
        parser.feed(chunk)
        if (since_row := since_row + len(chunk)) > _LONGEST_ROW:
            raise ValueError("an endless element")
        for event, element in parser.read_events():  # type: ignore[misc]
            assert isinstance(element, Element)
            if event == "start":
                parents.append(element)
                if element.tag == f"{_TABLE}table":
                    yield event, element
                continue
            parents.pop()
            if element.tag in (f"{_TABLE}table-row", f"{_STYLE}style"):
                yield event, element
                parents[-1].remove(element)
                since_row = 0
    parser.close()


def _rows(archive: Archive) -> Iterator[tuple[str, Row]]:
    """The filled rows of the visible sheets, each with its sheet's name."""
    hidden_styles, name, visible, number = set(), "", False, 0
    struck_styles = set()
    with damage_reported():
        for event, element in _events(archive):
            if event == "start":
                name, number = element.get(f"{_TABLE}name", ""), 0
                visible = element.get(f"{_TABLE}style-name", "") not in hidden_styles
            elif element.tag == f"{_STYLE}style":
                if any(each.get(f"{_TABLE}display") == "false" for each in element):
                    hidden_styles.add(element.get(f"{_STYLE}name"))
                if any(each.get(_LINE_THROUGH, "none") != "none" for each in element):
                    struck_styles.add(element.get(f"{_STYLE}name", ""))
            elif visible:
                first, number = number + 1, number + _count(element, "rows-repeated")
                cells, merges = _cells(element, first)
                if cells and number > LAST_ROW:
                    raise too_many_rows()
                hidden = element.get(f"{_TABLE}visibility", "visible") != "visible"
                struck = bool(struck_styles) and _has_style(element, struck_styles)
                for each in range(first, number + 1) if cells else ():
                    yield name, Row(each, list(cells), hidden, struck, tuple(merges))


def _has_style(row: Element, styles: set[str]) -> bool:
    """In a filled cell."""
    usual = row.get(f"{_TABLE}default-cell-style-name")
    return any(len(cell) and cell.get(f"{_TABLE}style-name", usual) in styles for cell in row)


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", 1)))


def _cells(row: Element, number: int) -> tuple[list[Cell], list[Merge]]:
    cells: list[Cell] = []
    merges, place = [], 0
    for element in row:
        repeats = _count(element, "columns-repeated")
        if element.tag == f"{_TABLE}table-cell" and (cell := _cell(element)) != "":
            if place + repeats > MAX_COLUMNS:
                raise too_many_columns(number)
            cells.extend([""] * (place - len(cells)) + [cell] * repeats)
            across, down = _count(element, "columns-spanned"), _count(element, "rows-spanned")
            if across * down > 1:
                merges.append(Merge(place, min(place + across, MAX_COLUMNS) - 1, number + down - 1))
        place += repeats
    return cells, merges


def _text(element: Element) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_text(each) + (each.tail or "") for each in element)


def _cell(element: Element) -> Cell:
    kind = element.get(f"{_OFFICE}value-type")
    # A comment's paragraphs lie deeper, and are left out.
    shown = "\n".join(map(_text, element.findall(f"{_TEXT}p"))).strip()
    if element.get(_CALC_TYPE) == "error":
        return shown if shown.startswith("#") else UNCALCULATED
    if kind == "date":
        moment = datetime.fromisoformat(element.attrib[f"{_OFFICE}date-value"])
        return (moment + timedelta(seconds=0.5)).date()
    if kind == "boolean":
        return element.attrib[f"{_OFFICE}boolean-value"]
    value = element.get(f"{_OFFICE}value")
    if f"{_TABLE}formula" in element.attrib and not len(element) and value in (None, "0"):
        return element.get(f"{_OFFICE}string-value", UNCALCULATED)
    if kind not in ("float", "percentage", "currency") or value is None:
        return element.get(f"{_OFFICE}string-value") or shown
    if kind == "percentage":
        return number_cell(float(value), as_percent)
    currency = element.get(f"{_OFFICE}currency", "")
    if unit := other_unit(shown) or ("" if is_hryvnia(currency) else currency):
        return f"{value} {unit}"
    # A format's leading zeros belong to a phone or a policy's number.
    if _ZERO_PADDED.fullmatch(shown) and float(shown.replace("-", "")) == float(value):
        return shown
    return number_cell(float(value))
