"""The travellers' names: one at a time, or a pasted list."""

import re
from collections.abc import Sequence
from typing import Any

from dialogs.engine.forms import Field, Filling, Stay
from dialogs.engine.screens import Button, Rows
from dialogs.reading.errors import Unclear
from dialogs.reading.full_names import without_relation
from dialogs.travel import wording
from insurance.sales.trip import Trip
from locales import translators
from locales.markup import bold, lines, shorten

_, ngettext = translators("applications")

LONGEST_NAME = 80
SHOWN_NAMES = 8
# How many names a screen lists, and whether the rest of it is brief: the fullest first.
DETAIL = ((SHOWN_NAMES, False), (SHOWN_NAMES, True), (4, True), (2, True), (0, True))
_SEPARATOR = re.compile(r"[\n,;]")
_NUMBERING = re.compile(r"^\s*(?:\d{1,3}\s*[.)]?|[-•–—*])\s*")


def roster(trip: Trip, names: Sequence[str]) -> list[str]:
    return [
        f"{number}. {name}, {wording.age(traveller)}"
        for number, (name, traveller) in enumerate(zip(names, trip.travellers, strict=False), 1)
    ]


def first_few(rows: Sequence[str], shown: int) -> str:
    rest = len(rows) - shown
    more = _("…and {count} more.").format(count=rest) if shown and rest > 0 else None
    return lines(*rows[:shown], more)


def short_roster(trip: Trip, names: Sequence[str], shown: int) -> str:
    return first_few(roster(trip, names), shown)


def _so_far(filling: Filling) -> list[str]:
    return list(filling.draft.scratch.get("names", ()))


def prompt(filling: Filling) -> str:
    travellers, number = filling.answers["trip"]["travellers"], len(_so_far(filling)) + 1
    if len(travellers) == 1:
        return _("The traveller's surname and first name, as in the passport for travel abroad.")
    whose = _("traveller {number} of {count} ({age})").format(
        number=number, count=len(travellers), age=wording.age(travellers[number - 1])
    )
    ask = _("Surname and first name, as in the passport for travel abroad: {whose}.")
    all_at_once = _("You may send them all at once, one a line, in the order of their ages.")
    return lines(ask.format(whose=bold(whose)), all_at_once if number == 1 else None)


class Names(Field):
    free = True

    def __init__(self) -> None:
        super().__init__("Shevchenko Olena")

    def buttons(self, filling: Filling) -> Rows:
        return [[Button(_("↩️ Correct the last name given"), "undo")]] if _so_far(filling) else []

    def tap(self, value: str, filling: Filling) -> Stay:
        filling.draft.scratch["names"] = _so_far(filling)[:-1]
        return Stay()

    def read(self, text: str, filling: Filling) -> list[str] | Stay:
        trip, earlier = Trip(**filling.answers["trip"]), _so_far(filling)
        typed = [_name(part) for part in _SEPARATOR.split(text) if part.strip()]
        missing = len(trip.travellers) - len(earlier)
        if not 0 < len(typed) <= missing:
            reason = _("Names in this message: {typed}. Names that I need: {missing}.")
            raise Unclear(reason.format(typed=len(typed), missing=missing))
        names = earlier + typed
        if len(typed) == missing:
            return names
        filling.draft.scratch["names"] = names
        return Stay(f"✓ {roster(trip, names)[-1]}")

    def describe(self, answer: Any, filling: Filling) -> str:
        return ", ".join(answer)


def _name(text: str) -> str:
    name = without_relation(" ".join(_NUMBERING.sub("", text).split()))
    words = [word for word in name.split() if any(map(str.isalpha, word))]
    if len(name) > LONGEST_NAME:
        reason = _("“{name}” is too long for one name. Put each person on a new line.")
    elif len(words) < 2 or any(map(str.isdigit, name)):
        reason = _("“{name}”: I need both the surname and the first name, with no digits.")
    else:
        return name
    raise Unclear(reason.format(name=shorten(text, 40)))
