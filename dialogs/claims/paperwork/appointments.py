"""An inspection's time, and maybe its place, in one typed message."""

import re
from contextlib import suppress
from datetime import datetime

from dialogs.reading.dates import Moment, read_moment
from dialogs.reading.errors import Unclear
from locales import translators

_, ngettext = translators("paperwork")


def _any_of(words: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)(?:{'|'.join(words.split(', '))})(?!\w)", re.IGNORECASE)


_DECLINING = _any_of(_("not, no, cannot, inconvenient, busy"))
_PROPOSING = _any_of(_("let us, can, better, maybe, suits, propose, inspection, but, please"))
_CLAUSES = re.compile(r"[,;!?\n]|\.\s")
_LONGEST_TIME = 8


def _is_address(text: str) -> bool:
    return any(map(str.isupper, text)) and any(map(str.isdigit, text))


def read_appointment(text: str, now: datetime) -> tuple[Moment, str]:
    """A clause that declines a day is skipped. Nothing but an address may follow the time."""
    try:
        return read_moment(text, now, future=True), ""
    except Unclear:
        start = 0
        for end in [*(each.end() for each in _CLAUSES.finditer(text)), len(text)]:
            if not _DECLINING.search(text[start:end]):
                break
            start = end
        if found := _time_and_place(text[start:], now):
            return found
        raise


def _time_and_place(text: str, now: datetime) -> tuple[Moment, str] | None:
    words = text.split()
    for count in range(min(len(words), _LONGEST_TIME), 0, -1):
        place = " ".join(words[count:]).strip(" ,.")
        if place and (not _is_address(place) or _DECLINING.search(place)):
            continue
        with suppress(Unclear):
            said = _PROPOSING.sub("", " ".join(words[:count])).strip(" ,.?!")
            return read_moment(said, now, future=True), place
    return None
