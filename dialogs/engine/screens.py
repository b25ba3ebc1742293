"""What a dialog shows."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from math import ceil
from typing import Literal

# Leads a button's data when its message must stay, so the answer comes as a new message.
KEEP = "+"
# About what fits across a phone's screen, in letters, less the padding of each button.
ROW_WIDTH = 34
BUTTON_PADDING = 3


@dataclass(frozen=True, slots=True)
class Button:
    label: str
    data: str

    def keeping_message(self) -> "Button":
        return self if self.data.startswith(KEEP) else Button(self.label, KEEP + self.data)


Rows = Sequence[Sequence[Button]]


@dataclass(frozen=True, slots=True)
class Share:
    """A key under the text box that sends the person's own contact or location."""

    what: Literal["contact", "location"]
    label: str


@dataclass(frozen=True, slots=True)
class Screen:
    """With `share`, Telegram allows no inline buttons, so they become keys that type their label.

    A `result` stays in the chat: its buttons answer with a new message.
    `working` marks a page of working that the person asked for, which may outgrow a phone's screen.
    """

    text: str
    buttons: Rows = ()
    share: Share | None = None
    result: bool = False
    working: bool = False


def action_button(label: str, action: str, *arguments: str | int) -> Button:
    return Button(label, ":".join((action, *map(str, arguments))))


def command_button(label: str, command: str) -> Button:
    return action_button(label, "go", command)


def nearest_page(page: int, items: int, size: int) -> tuple[int, int]:
    """The nearest page that exists, and how many there are. An empty list has one."""
    pages = max(ceil(items / size), 1)
    return min(max(page, 0), pages - 1), pages


def pager(button: Callable[[str, int], Button], page: int, pages: int) -> list[Button]:
    """The row that turns a list's pages, which count from 0."""
    row = [button(f"‹ {page}/{pages}", page - 1)] if page > 0 else []
    return row + ([button(f"{page + 2}/{pages} ›", page + 1)] if page + 1 < pages else [])


def arrange(buttons: Iterable[Button], most: int = 4) -> list[list[Button]]:
    """Fill rows with as many buttons as fit uncut. Telegram makes a row's buttons equally wide."""
    rows: list[list[Button]] = []
    for button in buttons:
        row = [*rows[-1], button] if rows else []
        widest = max((len(each.label) for each in row), default=0) + BUTTON_PADDING
        if row and len(row) <= most and widest * len(row) <= ROW_WIDTH + BUTTON_PADDING:
            rows[-1] = row
        else:
            rows.append([button])
    return rows
