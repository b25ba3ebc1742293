"""How much room is left on a phone's screen."""

from textwrap import wrap

from locales.markup import plain

WIDTH, HEIGHT = 38, 22


def spare_lines(text: str) -> int:
    return HEIGHT - sum(len(wrap(line, WIDTH)) or 1 for line in plain(text).split("\n"))
