"""A worksheet's cells, read by calamine a few hundred rows at a time.

Given a whole sheet, calamine builds its whole grid, so memory grows with the rows and one stray
cell can exhaust it. It also shows 5% as 0.05, and an error or a formula with no result as an empty
cell. So each slice of rows becomes a workbook of its own, with such cells marked as text.
"""

import io
import re
from array import array
from collections.abc import Iterator, Mapping, Set
from datetime import date, datetime, timedelta
from functools import cache, lru_cache
from zipfile import ZipFile

from python_calamine import CalamineError, CalamineWorkbook

from bot.register.formats.numbers import Showing, number_cell
from bot.register.problems import LAST_ROW, MAX_COLUMNS, MEGABYTE, too_many_columns, too_many_rows
from bot.register.sheet import UNCALCULATED, Cell, Row

_SLICE_BYTES = 2**17
_SLICE_CELLS = 2**18
_LONGEST_STRING = 4096
_LONGEST_TAG = 4096
_MAX_STRINGS = 2_000_000
# A character for private use, which starts a number that is passed on with its style.
_STYLED = "\ue000"

_PREFIX = re.compile(rb"(</?)\w+:")
_ROW_NUMBER = re.compile(rb"""\sr=["'](\d+)""")
_HIDDEN = re.compile(rb"""\s(?:hidden=["'](?:1|true)|ht=["']0(?:\.0*)?)["']""")
_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]+)(\d+)["'][^<>/]*>(?!</c>)""")
_SHARED = re.compile(rb"""t=["']s["']([^<>]*)>\s*(?:<f\b[^>]*>(?:[^<]*</f>)?\s*)?<v>(\d+)</v>""")
_ERROR = re.compile(rb"""t=["']e["'](?=[^<>]*>)""")
_FORMULA = re.compile(
    rb"<c\b([^<>]*)>\s*<f\b[^>]*>(?:[^<]*</f>)?\s*(?:<v\s*/>|<v\b[^>]*>([^<]*)</v>)?\s*</c>"
)
_NUMBER = re.compile(rb"""<c\b(?![^<>]*\st=["'][^n])([^<>]*)>\s*<v>([^<]+)</v>""")
_STYLE = re.compile(rb"""\ss=["'](\d+)""")
_FILLED_STYLE = re.compile(rb"""<c\b[^<>]*\ss=["'](\d+)[^<>/]*>(?!</c>)""")
_TYPE = re.compile(rb"""\st=["']\w+["']""")
_WRAPPING = {
    "_rels/.rels": (
        '<Relationships><Relationship Id="b" Target="xl/workbook.xml" Type="http://schemas.'
        'openxmlformats.org/officeDocument/2006/relationships/officeDocument"/></Relationships>'
    ),
    "xl/workbook.xml": (
        '<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">'
        '<sheets><sheet name="s" sheetId="1" r:id="s"/></sheets></workbook>'
    ),
    "xl/_rels/workbook.xml.rels": (
        '<Relationships><Relationship Id="s" Target="worksheets/s.xml" Type="http://schemas.'
        'openxmlformats.org/officeDocument/2006/relationships/worksheet"/></Relationships>'
    ),
}

# Whether a row is hidden, and whether it is struck through.
_Look = tuple[bool, bool]


@cache
def column_index(letters: bytes) -> int:
    places = enumerate(letters.upper()[::-1][:4])
    return sum((letter - 64) * 26**place for place, letter in places) - 1


def _elements(chunks: Iterator[bytes], tag: bytes, parent: bytes) -> Iterator[bytes]:
    """Each `tag` element as raw XML with no prefixes, up to the end of their parent."""
    start = re.compile(rb"<%s[\s/>]" % tag)
    end = re.compile(rb"</%s\s*>|<%s\b[^>]*/>" % (parent, parent))
    prefixed, rest = None, b""
    for chunk in chunks:
        rest += chunk
        if prefixed is None and (opening := re.search(rb"<(\w+:)?%s\b" % parent, rest)):
            prefixed = bool(opening[1])
        if prefixed:
            rest = _PREFIX.sub(rb"\1", rest)
        ended = end.search(rest) if parent in rest else None
        starts = [each.start() for each in start.finditer(rest)]
        for first, last in zip(
            starts, [*starts[1:], *([ended.start()] if ended else [])], strict=False
        ):
            yield rest[first:last]
        if ended:
            # The archive's check sum is compared at the part's end.
            for _chunk in chunks:
                pass
            return
        rest = rest[starts[-1] :] if starts else rest[-_LONGEST_TAG:]
        if len(rest) > MEGABYTE:
            raise ValueError("an endless element")
    # A sheet that holds a chart has no place for rows at all.
    if prefixed is not None:
        raise ValueError("the part is cut short")


class SharedStrings:
    """Kept as XML, and read no further than needed, so that a wrong file is refused quickly."""

    def __init__(self, chunks: Iterator[bytes]) -> None:
        self._unread = _elements(chunks, b"si", b"sst")
        self._xml = bytearray()
        self._ends = array("L", [0])

    def inline(self, cell: re.Match[bytes]) -> bytes:
        index = int(cell[2])
        while len(self._ends) <= index + 1:
            if len(self._ends) > _MAX_STRINGS or not (element := next(self._unread, b"")):
                raise ValueError("no such string")
            xml = element.partition(b">")[2].rpartition(b"</si")[0]
            if len(xml) > _LONGEST_STRING:
                words = re.sub(rb"<[^>]*>|&[^;]*;", b"", xml)[: _LONGEST_STRING // 2]
                xml = b"<t>%s</t>" % words.decode(errors="ignore").encode()
            self._xml += xml
            self._ends.append(len(self._xml))
        text = self._xml[self._ends[index] : self._ends[index + 1]]
        return b't="inlineStr"%s><is>%s</is>' % (cell[1], text)


class CellReader:
    def __init__(
        self,
        strings: SharedStrings,
        showings: Mapping[int, Showing],
        struck: Set[int],
        *,
        calculated: bool,
    ) -> None:
        self._struck = {b"%d" % style for style in struck}
        self._strings, self._showings, self._calculated = strings, showings, calculated
        # Dates, codes and percentages repeat down a column.
        self._cell = lru_cache(4096, typed=True)(self._converted)

    def rows(self, chunks: Iterator[bytes]) -> Iterator[Row]:
        looks: dict[int, _Look] = {}
        xml = bytearray()
        number = first = width = 0
        for element in _elements(chunks, b"row", b"sheetData"):
            tag, _bracket, content = element.partition(b">")
            given = _ROW_NUMBER.search(tag)
            number = int(given[1]) if given else number + 1
            if number > LAST_ROW:
                raise too_many_rows()
            if b"</c>" not in content:
                continue
            # A cell need not have an address, so there may be this many past the last that has.
            row_width = MAX_COLUMNS + content.count(b"<c")
            width = max(width, row_width)
            if xml and (len(xml) > _SLICE_BYTES or not 0 < (number - first) * width < _SLICE_CELLS):
                yield from self._slice(bytes(xml), looks)
                looks, xml, width = {}, bytearray(), row_width
            first = first if xml else number
            styles = _FILLED_STYLE.findall(content) if self._struck else ()
            looks[number] = bool(_HIDDEN.search(tag)), not self._struck.isdisjoint(styles)
            xml += b'<row r="%d">%s' % (number, content)
        if xml:
            yield from self._slice(bytes(xml), looks)

    def _slice(self, xml: bytes, looks: dict[int, _Look]) -> Iterator[Row]:
        _check_addresses(xml, looks)
        xml = _ERROR.sub(b't="str"', _SHARED.sub(self._strings.inline, xml))
        if b"<f" in xml:
            xml = _FORMULA.sub(self._result, xml)
        if self._showings:
            xml = _NUMBER.sub(self._with_style, xml)
        package = io.BytesIO()
        with ZipFile(package, "w") as parts:
            for name, content in _WRAPPING.items():
                parts.writestr(name, content)
            sheet_xml = b"<worksheet><sheetData>%s</sheetData></worksheet>" % xml
            parts.writestr("xl/worksheets/s.xml", sheet_xml)
        package.seek(0)
        try:
            sheet = CalamineWorkbook.from_filelike(package).get_sheet_by_index(0)
        except CalamineError as error:
            raise ValueError from error
        top, left = sheet.start or (0, 0)
        margin: list[Cell] = [""] * left
        for number, values in enumerate(sheet.to_python(), top + 1):
            if number in looks:
                cells = margin + list(map(self._cell, values))
                while cells and cells[-1] == "":
                    cells.pop()
                if len(cells) > MAX_COLUMNS:
                    raise too_many_columns(number)
                yield Row(number, cells, *looks[number])

    def _result(self, formula: re.Match[bytes]) -> bytes:
        attributes, result = formula[1], formula[2] or b""
        if self._calculated:
            missing = not result and b"str" not in attributes
        else:
            missing = not result.strip(b"0.")
        if missing:
            attributes, result = _TYPE.sub(b"", attributes) + b' t="str"', UNCALCULATED.encode()
        return b"<c%s><v>%s</v></c>" % (attributes, result)

    def _with_style(self, cell: re.Match[bytes]) -> bytes:
        found = _STYLE.search(cell[1])
        if (style := int(found[1]) if found else 0) not in self._showings:
            return cell[0]
        attributes = _TYPE.sub(b"", cell[1])
        return b'<c%s t="str"><v>%s%d %s</v>' % (attributes, _STYLED.encode(), style, cell[2])

    def _converted(self, value: object) -> Cell:
        if isinstance(value, str):
            if value.startswith(_STYLED):
                style, number = value[1:].split()
                return number_cell(float(number), self._showings[int(style)])
            return value.strip()
        if isinstance(value, bool):
            return str(value).lower()
        if isinstance(value, int | float):
            return number_cell(value)
        if isinstance(value, datetime):
            return (value + timedelta(seconds=0.5)).date()
        return value if isinstance(value, date) else str(value)


def _check_addresses(xml: bytes, rows: Mapping[int, _Look]) -> None:
    """They decide how large a grid calamine builds."""
    addresses = _ADDRESS.findall(xml)
    if not all(int(row) in rows for row in {row for _letters, row in addresses}):
        raise ValueError("a cell outside its row")
    for letters in {letters for letters, _row in addresses}:
        if column_index(letters) >= MAX_COLUMNS:
            raise too_many_columns(next(int(row) for each, row in addresses if each == letters))
