"""Keeping a screen within a phone's height."""

from collections.abc import Iterable
from textwrap import wrap

from locales.markup import plain

WIDTH, HEIGHT = 38, 22


def height(text: str) -> int:
    rows = plain(text).split("\n")
    return sum(1 if len(row) <= WIDTH else len(wrap(row, WIDTH)) for row in rows)


def first_that_fits(texts: Iterable[str], spare: int = 0) -> str:
    """Give the fullest text first. The last is taken if none leaves `spare` lines."""
    text = ""
    for text in texts:
        if height(text) + spare <= HEIGHT:
            break
    return text
