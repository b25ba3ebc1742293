"""Fonts, styles and tables for PDFs. Whatever is set through here stays text, never markup."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from io import BytesIO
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
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import CondPageBreak, Flowable, Paragraph, SimpleDocTemplate, Table

from locales import translators
from locales.markup import plain

_, ngettext = translators("documents")

REGULAR, BOLD = "Roboto", "RobotoBold"
MARGIN = 18 * mm
# A frame keeps 6 points of padding on each side.
WIDTH = A4[0] - 2 * MARGIN - 12
ACCENT = colors.HexColor("#17558c")
GREY = colors.HexColor("#5b6570")
RULE = colors.HexColor("#d3dae1")
TINT = colors.HexColor("#eaf1f8")
RED = colors.HexColor("#b3261e")
# A heading needs this much room, in points, for the first rows to follow it.
SECTION_START = 90
# Pictographs, and the marks that join or colour them.
_EMOJI = re.compile(
    r" ?[\u200d\u20e3\u2300-\u23ff\u25a0-\u27bf\u2b00-\u2bff\ufe0f"
    r"\U0001f000-\U0001faff\U000e0020-\U000e007f]"
)

BODY = ParagraphStyle("body", fontName=REGULAR, fontSize=9, leading=11.5, embeddedHyphenation=1)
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
    """A letter that the font lacks becomes a question mark, not a blank. Emoji are left out."""
    known = _known_letters()
    text = unicodedata.normalize("NFC", plain(text))
    text = _EMOJI.sub(lambda found: found[0] if ord(found[0][-1]) in known else "", text)
    return "".join(each if ord(each) in known or each == "\n" else "?" for each in text)


def paragraph(text: str, style: ParagraphStyle = BODY) -> Paragraph:
    """A word wider than its column is broken across lines."""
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
    # A row is split between pages only if no page could hold it.
    return Table(rows, widths, style=style, repeatRows=int(header), splitInRow=1)


def facts(values: Mapping[str, str | None]) -> Table:
    """Names and their values in two columns, leaving out the empty ones."""
    rows = [[paragraph(name, QUIET), paragraph(value)] for name, value in values.items() if value]
    return table(rows, (1, 3), header=False)


def section(heading: str, *content: Flowable) -> list[Flowable]:
    return [CondPageBreak(SECTION_START), paragraph(heading, HEADING), *content]


def letterhead(
    insurer: str, contacts: Iterable[str], title: str, details: Iterable[str] = ()
) -> list[Flowable]:
    return [
        paragraph(insurer, BRAND),
        paragraph(" · ".join(filter(None, contacts)), QUIET),
        paragraph(title, TITLE),
        paragraph(" · ".join(filter(None, details)), QUIET),
    ]


def _mark_as_sample(canvas: Canvas) -> None:
    canvas.saveState()
    canvas.setFillColor(RED)
    canvas.setFont(BOLD, 9)
    warning = _("SAMPLE. This document has no legal force.")
    canvas.drawCentredString(A4[0] / 2, A4[1] - MARGIN * 0.55, f"{warning} / SAMPLE, NOT VALID")
    canvas.setFillAlpha(0.1)
    canvas.setFont(BOLD, 120)
    canvas.translate(A4[0] / 2, A4[1] / 2)
    canvas.rotate(50)
    canvas.drawCentredString(0, -40, _("SAMPLE"))
    canvas.restoreState()


def pdf(
    story: Iterable[Flowable], *, title: str, author: str, footer: str = "", sample: bool = False
) -> bytes:
    """A4 pages, each with the footer, its number and, on a sample, the mark of one."""
    footer = printable(footer)

    def decorate(canvas: Canvas, _document: SimpleDocTemplate) -> None:
        if sample:
            _mark_as_sample(canvas)
        canvas.setFont(REGULAR, 8)
        canvas.setFillColor(GREY)
        left, height = MARGIN + 6, MARGIN * 0.6
        canvas.drawString(left, height, footer)
        canvas.drawRightString(left + WIDTH, height, str(canvas.getPageNumber()))

    file = BytesIO()
    SimpleDocTemplate(
        file,
        pagesize=A4,
        leftMargin=MARGIN,
        rightMargin=MARGIN,
        topMargin=MARGIN * 0.8,
        bottomMargin=MARGIN,
        title=title,
        author=author,
        lang="uk",
        initialFontName=REGULAR,
    ).build(list(story), onFirstPage=decorate, onLaterPages=decorate)
    return file.getvalue()
