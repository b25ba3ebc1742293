"""Fitting text on a phone's screen: the answer always, the rest while there is room."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from textwrap import wrap
from typing import NamedTuple

from locales.markup import lines, paragraphs, plain

WIDTH = 38
ROOM = 22


class Part(NamedTuple):
    """A paragraph's wordings, fullest first. The last is always shown, and may be empty.

    Parts of a lower `rank` get the spare room first.
    """

    wordings: Sequence[str]
    rank: int = 0


@lru_cache(maxsize=256)
def _wrapped(line: str) -> int:
    """Most long lines are the same for everyone, and in each wording that is tried."""
    return len(wrap(line, WIDTH, break_on_hyphens=False))


def height(text: str) -> int:
    rows = plain(text).expandtabs().split("\n")
    return sum(1 if len(row) <= WIDTH else _wrapped(row) for row in rows)


def spare_lines(text: str) -> int:
    return ROOM - height(text)


def fits(text: str) -> bool:
    return height(text) <= ROOM


def first_that_fits(texts: Iterable[str], spare: int = 0) -> str:
    """Give the fullest text first. The last is taken if none leaves `spare` lines."""
    text = ""
    for text in texts:
        if height(text) + spare <= ROOM:
            break
    return text


def fitted(*parts: Part | str, room: int = ROOM) -> str:
    flexible = [Part([part]) if isinstance(part, str) else part for part in parts]
    chosen = [part.wordings[-1] for part in flexible]
    for at in sorted(range(len(flexible)), key=lambda at: flexible[at].rank):
        for wording in flexible[at].wordings:
            chosen[at] = wording
            if height(paragraphs(*chosen)) <= room:
                break
    return paragraphs(*chosen)


def first_of(
    items: Sequence[str], worded: Callable[[Sequence[str]], str] = lambda items: lines(*items)
) -> list[str]:
    """The wordings of a list that may be cut short, down to its first item."""
    return [worded(items[:count]) for count in range(len(items), 0, -1)] or [""]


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
