"""A PDF's text as lines of cells. Only their places tell "1  650,00" from "1 650,00"."""

import ctypes
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from insurance.claims.invoices import MAX_PAGES, Unread

_MAX_LETTERS_A_PAGE = 30_000
_PICTURES = (b"\xff\xd8\xff", b"\x89PNG", b"II*\x00", b"MM\x00*", b"RIFF")
# In heights of a letter.
_WORD_GAP, _CELL_GAP, _SPACE_GAP, _SAME_LINE = 0.13, 0.35, 1.0, 0.4
NEXT_LINE = 1.5
_KOPIYKAS = re.compile(r"\d[.,]\d\d$")
_RULING = re.compile(r"[|¦│┃║]")
_LEADER = re.compile(r"[._…·=─-]{3,}")
_SPACED_OUT = re.compile(r"(?:[^\W\d] ){3,}[^\W\d]:?")
_LATIN_I = re.compile(r"(?<=[\u0400-\u04ff])[iI]|[iI](?=[\u0400-\u04ff])")


class NotRead(Exception):
    def __init__(self, reason: Unread) -> None:
        self.reason = reason


@dataclass
class Cell:
    text: str
    left: float
    right: float
    # The baseline, from the top of the page.
    y: float
    height: float

    def overlaps(self, other: "Cell") -> bool:
        """Whether they stand in one column."""
        return self.left < other.right and other.left < self.right


@dataclass
class Line:
    page: int
    cells: list[Cell]

    @property
    def text(self) -> str:
        return " ".join(cell.text for cell in self.cells)

    def distance(self, other: "Line") -> float:
        """In heights of a letter."""
        here, there = self.cells[0], other.cells[0]
        return abs(here.y - there.y) / here.height if self.page == other.page else math.inf


def lines_of(content: bytes) -> list[Line]:
    if content.startswith(_PICTURES) or content[4:8] == b"ftyp":
        raise NotRead(Unread.SCAN)
    if content and b"%PDF" not in content[:1024]:
        raise NotRead(Unread.NOT_AN_INVOICE)
    try:
        with pdfium.PdfDocument(content) as document:
            if len(document) > MAX_PAGES:
                raise NotRead(Unread.TOO_MANY_PAGES)
            pages = [list(_lines(number, page)) for number, page in enumerate(document)]
    except pdfium.PdfiumError as error:
        locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
        raise NotRead(Unread.PASSWORD if locked else Unread.DAMAGED) from None
    # A scanning app may stamp its name on each page.
    if all(len(lines) < 3 for lines in pages):
        raise NotRead(Unread.SCAN)
    return [line for lines in pages for line in lines]


def _letters(page: pdfium.PdfPage) -> list[Cell]:
    """In the order of drawing, turned upright. A stamp or a watermark at an angle is left out."""
    text = page.get_textpage()
    if text.count_chars() > _MAX_LETTERS_A_PAGE:
        raise NotRead(Unread.TOO_SLOW)
    x, y, matrix = ctypes.c_double(), ctypes.c_double(), raw.FS_MATRIX()
    found = []
    for index in range(text.count_chars()):
        if raw.FPDFText_IsGenerated(text.raw, index):
            continue
        raw.FPDFText_GetMatrix(text.raw, index, matrix)
        raw.FPDFText_GetCharOrigin(text.raw, index, x, y)
        angle = round(math.degrees(math.atan2(matrix.b, matrix.a))) % 360
        left, bottom, right, top = text.get_charbox(index, loose=True)
        start, end, down = {
            90: (bottom, top, x.value),
            180: (-right, -left, y.value),
            270: (-top, -bottom, -x.value),
        }.get(angle, (left, right, -y.value))
        size = raw.FPDFText_GetFontSize(text.raw, index) * math.hypot(matrix.c, matrix.d)
        code = raw.FPDFText_GetUnicode(text.raw, index)
        # PDFium's own mark for a hyphen that ends a line.
        letter = "-" if code == 2 else chr(code) if code < 0xD800 else "?"
        found.append((angle, Cell(letter, start, end, down, max(abs(size), 1))))
    upright = Counter(angle for angle, _letter in found).most_common(1)
    return [letter for angle, letter in found if angle == upright[0][0]]


def _lines(number: int, page: pdfium.PdfPage) -> Iterator[Line]:
    cells: list[Cell] = []
    spaces = 0
    for letter in _letters(page):
        if letter.text.isspace() or _RULING.match(letter.text):
            spaces += 1 if letter.text.isspace() else 2
            continue
        last = cells[-1] if cells else None
        gap = (letter.left - last.right) / letter.height if last else math.inf
        widest = (_CELL_GAP, _SPACE_GAP, 0)[min(spaces, 2)]
        # Columns may be as close as words are, but a sum ends with its kopiykas.
        if last and letter.text.isdigit() and _KOPIYKAS.search(last.text):
            widest = _WORD_GAP
        if last and abs(letter.y - last.y) < _SAME_LINE * letter.height and -0.4 < gap < widest:
            last.text += f" {letter.text}" if spaces or gap > _WORD_GAP else letter.text
            last.right = letter.right
        else:
            cells.append(letter)
        spaces = 0
    rows: list[list[Cell]] = []
    for cell in sorted(cells, key=lambda cell: cell.y):
        cell.text = _tidy(cell.text)
        if not cell.text:
            continue
        if rows and cell.y - rows[-1][0].y < _SAME_LINE * cell.height:
            rows[-1].append(cell)
        else:
            rows.append([cell])
    return (Line(number, sorted(row, key=lambda cell: cell.left)) for row in rows)


def _tidy(text: str) -> str:
    text = "".join(filter(str.isprintable, unicodedata.normalize("NFC", text)))
    text = " ".join(_LEADER.sub(" ", text).split())
    if _SPACED_OUT.fullmatch(text):
        text = text.replace(" ", "")
    # Old programs write the Ukrainian letter with its Latin twin.
    return _LATIN_I.sub(lambda twin: chr(0x456 if twin[0] == "i" else 0x406), text)
