"""Keeping a policy's screens within a phone's."""

from collections.abc import Iterable
from textwrap import wrap

from locales.markup import paragraphs, plain

WIDTH, ROOM = 38, 22


def fits(text: str) -> bool:
    return sum(len(wrap(line, WIDTH)) or 1 for line in plain(text).split("\n")) <= ROOM


def in_pages(heading: str, blocks: Iterable[str]) -> list[str]:
    """Each under the heading. A block is split between its lines only if no page can hold it."""
    pages = [heading]
    for block in filter(None, blocks):
        pieces = [block] if fits(paragraphs(heading, block)) else block.split("\n")
        for place, piece in enumerate(pieces):
            longer = f"{pages[-1]}\n{piece}" if place else paragraphs(pages[-1], piece)
            if fits(longer) or pages[-1] == heading:
                pages[-1] = longer
            else:
                pages.append(paragraphs(heading, piece))
    return pages
