"""The Ukrainian catalogues: one gettext domain for each subject, with English source strings."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from babel.messages.pofile import read_po

CATALOGUES = Path(__file__).parent / "uk"


class Translators(NamedTuple):
    gettext: Callable[[str], str]
    ngettext: Callable[[str, str, int], str]


def _plural_form(count: int) -> int:
    if 11 <= count % 100 <= 14:
        return 2
    if count % 10 == 1:
        return 0
    return 1 if 2 <= count % 10 <= 4 else 2


@cache
def translators(domain: str) -> Translators:
    """Return `_` and `ngettext` for a domain.

    The .po file is read directly, so there is no compiled copy to go stale.
    """
    singulars: dict[str, str] = {}
    plurals: dict[str, tuple[str, ...]] = {}
    path = CATALOGUES / f"{domain}.po"
    if path.exists():
        with path.open("rb") as file:
            for message in read_po(file):
                if isinstance(message.id, str):
                    singulars[message.id] = str(message.string or message.id)
                elif message.string and all(message.string):
                    plurals[message.id[0]] = tuple(message.string)

    def gettext(source: str) -> str:
        return singulars.get(source, source)

    def ngettext(singular: str, plural: str, count: int) -> str:
        if singular in plurals:
            return plurals[singular][_plural_form(abs(count))]
        return singular if count == 1 else plural

    return Translators(gettext, ngettext)
