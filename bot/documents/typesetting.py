"""Fonts, styles and tables for PDFs. Whatever is set through here stays text, never markup."""

import unicodedata
from collections.abc import Sequence
from functools import cache
from typing import Any
from xml.sax.saxutils import escape

from font_roboto import font_files
from reportlab.lib import colors
from reportlab.lib.enums import TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Paragraph, Table

from locales.markup import plain

REGULAR, BOLD = "Roboto", "RobotoBold"
MARGIN = 18 * mm
# A frame keeps 6 points of padding on each side.
WIDTH = A4[0] - 2 * MARGIN - 12
ACCENT = colors.HexColor("#17558c")
GREY = colors.HexColor("#5b6570")
RULE = colors.HexColor("#d3dae1")
TINT = colors.HexColor("#eaf1f8")

BODY = ParagraphStyle("body", fontName=REGULAR, fontSize=9, leading=11.5)
STRONG = ParagraphStyle("strong", BODY, fontName=BOLD)
QUIET = ParagraphStyle("quiet", BODY, textColor=GREY)
FIGURE = ParagraphStyle("figure", BODY, alignment=TA_RIGHT)
STRONG_FIGURE = ParagraphStyle("strong figure", FIGURE, fontName=BOLD)
NOTE = ParagraphStyle("note", QUIET, fontSize=8, leading=10.5, spaceBefore=4)
BRAND = ParagraphStyle("brand", STRONG, fontSize=13, leading=17, textColor=ACCENT)
TITLE = ParagraphStyle("title", STRONG, fontSize=18, leading=23, spaceBefore=10)
HEADING = ParagraphStyle("heading", BRAND, fontSize=11.5, spaceBefore=10, spaceAfter=2)


@cache
def _known_letters() -> frozenset[int]:
    """Registers the fonts on first use."""
    regular = TTFont(REGULAR, font_files[REGULAR])
    pdfmetrics.registerFont(regular)
    pdfmetrics.registerFont(TTFont(BOLD, font_files[BOLD]))
    return frozenset(regular.face.charToGlyph)


def printable(text: str) -> str:
    """A letter that the font lacks becomes a question mark, not a blank."""
    known = _known_letters()
    text = unicodedata.normalize("NFC", plain(text))
    return "".join(each if ord(each) in known or each == "\n" else "?" for each in text)


def paragraph(text: str, style: ParagraphStyle = BODY) -> Paragraph:
    return Paragraph(escape(printable(text)).replace("\n", "<br/>"), style)


def table(
    rows: Sequence[list[Paragraph]], shares: Sequence[float], *, header: bool = True
) -> Table:
    """As wide as the page, with columns in proportion to `shares`. A header repeats."""
    style: list[Any] = [
        ("FONTNAME", (0, 0), (-1, -1), REGULAR),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("LINEBELOW", (0, 0), (-1, -1), 0.4, RULE),
        ("TOPPADDING", (0, 0), (-1, -1), 2),
        ("LEFTPADDING", (0, 0), (-1, -1), 4),
        ("RIGHTPADDING", (0, 0), (-1, -1), 4),
    ]
    if header:
        style.append(("BACKGROUND", (0, 0), (-1, 0), TINT))
    widths = [WIDTH * share / sum(shares) for share in shares]
    return Table(rows, widths, style=style, repeatRows=int(header))
