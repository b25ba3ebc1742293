"""An XLSX workbook: its sheets, and what calamine does not tell about them."""

import posixpath
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import XMLParser

from bot.register.formats.archive import Archive, damage_reported
from bot.register.formats.numbers import BUILT_IN_FORMATS, Showing, showing_of
from bot.register.formats.xlsx_cells import CellReader, SharedStrings, column_index
from bot.register.problems import (
    MAX_COLUMNS,
    MAX_FILLED_ROWS,
    MAX_SHEETS,
    MEGABYTE,
    too_many_sheets,
    unread_format,
)
from bot.register.sheet import EXCEL_EPOCH, MAC_EPOCH, Merge, Row, Sheet

_MAX_SETTINGS = 200_000
_MAX_SETTINGS_BYTES = 32 * MEGABYTE
_MAX_MERGES = 2_000_000
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']""")
_YES, _NO = ("1", "true"), ("0", "false")


class _Settings(list[tuple[str, dict[str, str]]]):
    """The tags of a small part with their attributes, all without namespaces."""

    def __init__(self, archive: Archive, path: str) -> None:
        parser, size = XMLParser(target=self), 0
        for chunk in archive.xml(path):
            parser.feed(chunk)
            if (size := size + len(chunk)) > _MAX_SETTINGS_BYTES:
                raise ValueError("an endless part")
            if len(self) > _MAX_SETTINGS:
                break

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        local = {name.rpartition("}")[2]: value for name, value in attributes.items()}
        self.append((tag.rpartition("}")[2], local))


def _links(archive: Archive, part: str) -> dict[str, str]:
    """The paths of the parts that this one refers to, by id and by kind."""
    folder, name = posixpath.split(part)
    paths = {}
    for tag, link in _Settings(archive, posixpath.join(folder, "_rels", f"{name}.rels")):
        if tag == "Relationship":
            target = unquote(link["Target"]).replace("\\", "/")
            path = posixpath.normpath(posixpath.join("/", folder, target))
            paths[link["Id"]] = paths[posixpath.basename(link["Type"])] = path
    return paths


def _styles(settings: _Settings) -> Iterator[tuple[str, bool]]:
    """The number format of each style, and whether its font is struck through."""
    codes, section = dict(BUILT_IN_FORMATS), ""
    font, struck = -1, set()
    for tag, given in settings:
        if tag in ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            codes[int(given["numFmtId"])] = given.get("formatCode", "")
        elif (section, tag) == ("fonts", "font"):
            font += 1
        elif (section, tag) == ("fonts", "strike") and given.get("val") not in _NO:
            struck.add(str(font))
        elif (section, tag) == ("cellXfs", "xf"):
            yield codes.get(int(given.get("numFmtId", 0)), ""), given.get("fontId") in struck


def xlsx_sheets(archive: Archive) -> list[Sheet]:
    root = _links(archive, "") if "_rels/.rels" in archive else {}
    workbook = root.get("officeDocument", "xl/workbook.xml")
    if workbook.endswith(".bin"):
        raise unread_format("XLSB")
    paths = _links(archive, workbook)
    epoch, calculated, visible = EXCEL_EPOCH, True, {}
    for tag, given in _Settings(archive, workbook):
        if tag == "workbookPr" and given.get("date1904") in _YES:
            epoch = MAC_EPOCH
        elif tag == "calcPr":
            # How a program that cannot calculate leaves that to whoever opens the file.
            calculated = given.get("fullCalcOnLoad") not in _YES and not any(
                given.get(name) in _NO for name in ("calcOnSave", "calcCompleted")
            )
        elif tag == "sheet" and given.get("state", "visible") == "visible":
            visible[given["name"][:31]] = paths[given["id"]]
    if len(visible) > MAX_SHEETS:
        raise too_many_sheets()
    showings: dict[int, Showing] = {}
    struck = set()
    if "styles" in paths:
        for style, (code, is_struck) in enumerate(_styles(_Settings(archive, paths["styles"]))):
            if showing := showing_of(code, epoch):
                showings[style] = showing
            if is_struck:
                struck.add(style)
    strings = SharedStrings(archive.xml(paths.get("sharedStrings", "")))
    reader = CellReader(strings, showings, struck, calculated=calculated)
    sheets = {name: _Worksheet(archive, path, reader) for name, path in visible.items()}
    return [Sheet(name, each.rows, each.count_rows, epoch) for name, each in sheets.items()]


class _Survey(NamedTuple):
    filled_rows: int
    # By first row. Each is the first and the last column, and how many more rows it covers.
    merges: dict[int, list[tuple[int, int, int]]]


class _Worksheet:
    def __init__(self, archive: Archive, path: str, reader: CellReader) -> None:
        self._archive, self._path, self._reader = archive, path, reader

    def count_rows(self) -> int:
        return self._survey.filled_rows

    @cached_property
    def _survey(self) -> _Survey:
        """A quick look at the raw XML: merged cells are listed only after the last row."""
        merges: dict[int, list[tuple[int, int, int]]] = defaultdict(list)
        # Accounting programs merge every row in the same way, so each shape is kept once.
        shapes: dict[tuple[int, int, int], tuple[int, int, int]] = {}
        filled, count, tail = 0, 0, b""
        with damage_reported():
            for chunk in self._archive.xml(self._path):
                *rows, tail = (tail[-MEGABYTE:] + chunk).split(b"row>")
                filled += sum(b"v>" in row or b"is>" in row for row in rows)
                end = 0
                for found in _MERGE.finditer(tail):
                    left, top, right, bottom = found.groups()
                    first, last = column_index(left), min(column_index(right), MAX_COLUMNS - 1)
                    if first <= last:
                        shape = first, last, int(bottom) - int(top)
                        merges[int(top)].append(shapes.setdefault(shape, shape))
                    count, end = count + 1, found.end()
                tail = tail[end:]
                if count > _MAX_MERGES:
                    raise ValueError("endless merged cells")
                if filled > MAX_FILLED_ROWS:
                    break
        return _Survey(filled, merges)

    def rows(self) -> Iterator[Row]:
        merges = self._survey.merges
        with damage_reported():
            for row in self._reader.rows(self._archive.xml(self._path)):
                if shapes := merges.get(row.number):
                    here = (Merge(first, last, row.number + more) for first, last, more in shapes)
                    row = row._replace(merges=tuple(here))
                yield row
