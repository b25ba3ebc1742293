"""Sports and jobs by name. One that the rulebook does not list is never guessed."""

from collections.abc import Collection
from functools import cache, lru_cache
from typing import Any

from rapidfuzz import fuzz

from dialogs.reading.errors import Unclear
from dialogs.reading.lexicon import Lexicon, Meaning, phrases, read_data
from dialogs.reading.sentence import GLUE
from dialogs.reading.text import fold, words
from dialogs.reading.tokens import tokenize
from locales import translators

_, ngettext = translators("reading")

_MAX_OFFERED = 4
_MAX_WORDS = 8
_ALIKE = 75
_AROUND = GLUE | {"me", "we", "plays", "does", "any_sport", "work"}


def read_sport(text: str, names: Collection[str]) -> str:
    """The one of the rulebook's `names` that the text means."""
    return _read(text, "sport", tuple(names), _("That sport is not on our list."))


def read_job(text: str, names: Collection[str]) -> str:
    return _read(text, "job", tuple(names), _("That job is not on our list."))


@cache
def _everyday_words() -> dict[str, Any]:
    return read_data("activities")


@lru_cache(maxsize=16)
def activity_names(tag: str, names: tuple[str, ...]) -> Lexicon:
    lexicon = Lexicon()
    for name in names:
        lexicon.add(name, Meaning(tag, name))
    for name in names:
        lexicon.add(_without_remark(name), Meaning(tag, name), inflect=True)
        for phrase in phrases(_everyday_words()[tag].get(name, "")):
            lexicon.add(phrase, Meaning(tag, name))
    return lexicon


def _without_remark(name: str) -> str:
    return name.partition(" (")[0]


def _read(text: str, tag: str, names: tuple[str, ...], not_listed: str) -> str:
    lexicon, typed = activity_names(tag, names), words(text)
    # The whole answer first: "студент" and "вчитель" are otherwise words for a traveller.
    if typed and (whole := lexicon.find(typed, 0)) and whole[0] == len(typed):
        return whole[1].value
    folded = fold(text)
    if exact := next((name for name in names if fold(name) == folded), None):
        return exact
    tokens = tokenize(text, lexicon).rest(_AROUND)
    named = list(dict.fromkeys(token.value for token in tokens if token.tag == tag))
    if len(named) == 1 and all(token.tag == tag for token in tokens):
        return str(named[0])
    offered = list(dict.fromkeys([*named, *_nearest(typed[:_MAX_WORDS], names)]))[:_MAX_OFFERED]
    if not offered:
        raise Unclear(not_listed)
    options = tuple((name[0].upper() + name[1:], name) for name in offered)
    raise Unclear(_("I found no exact match. Is it one of these?"), options)


def _nearest(typed: list[str], names: tuple[str, ...]) -> list[str]:
    def likeness(name: str) -> float:
        known = words(_without_remark(name))
        pairs = ((word, each) for word in typed for each in known if word[:2] == each[:2])
        scores = (fuzz.ratio(word, each) for word, each in pairs if len(word) > 3)
        inside = any(word in each for word in typed if len(word) > 4 for each in known)
        return sum(score for score in scores if score >= _ALIKE) + inside

    scored = sorted(((likeness(name), name) for name in names), key=lambda each: -each[0])
    return [name for score, name in scored if score]
