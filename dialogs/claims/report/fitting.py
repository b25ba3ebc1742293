"""How much room is left on a phone's screen."""

from textwrap import wrap

from locales.markup import plain

WIDTH, HEIGHT = 38, 22


def spare_lines(text: str) -> int:
    rows = plain(text).expandtabs().split("\n")
    return HEIGHT - sum(1 if len(row) <= WIDTH else len(wrap(row, WIDTH)) or 1 for row in rows)
