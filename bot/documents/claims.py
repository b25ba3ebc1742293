"""A claim's documents on paper. Their words come ready, as a sheet."""

from collections.abc import Iterator

from reportlab.platypus import Flowable, Spacer

from bot.documents import typesetting
from bot.documents.typesetting import BODY, FIGURE, QUIET, STRONG, STRONG_FIGURE, paragraph
from dialogs.claims.paperwork.sheets import Section, Sheet
from dialogs.engine.services import Insurer

GAP = 5


def render(sheet: Sheet, insurer: Insurer) -> bytes:
    story = typesetting.letterhead(insurer.name, [insurer.phone], sheet.title, sheet.details)
    for section in sheet.sections:
        story += typesetting.section(section.heading, *_content(section))
    return typesetting.pdf(story, title=sheet.title, author=insurer.name, footer=sheet.footer)


def _content(section: Section) -> Iterator[Flowable]:
    if any(section.facts.values()):
        yield typesetting.facts(section.facts)
        if section.rows:
            yield Spacer(0, GAP)
    if section.rows:
        yield _table(section)
    for text in section.text:
        yield Spacer(0, GAP / 2)
        yield paragraph(text)
    if section.note:
        yield paragraph(section.note, typesetting.NOTE)


def _table(section: Section) -> Flowable:
    strong = {0, len(section.rows) - 1} if section.has_total else {0}
    rows = []
    for place, row in enumerate(section.rows):
        styles = (STRONG, STRONG, STRONG_FIGURE) if place in strong else (BODY, QUIET, FIGURE)
        rows.append([paragraph(*cell) for cell in zip(row, styles, strict=True)])
    return typesetting.table(rows, (6, 2.2, 1.8))
