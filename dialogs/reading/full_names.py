"""Which words of a typed name a passport for travel abroad has."""

import re
from collections.abc import Sequence
from functools import cache
from typing import Literal

from dialogs.reading.lexicon import read_data
from dialogs.reading.text import fold, skeleton

_DAUGHTERS = re.compile(r"\w{2,}(?:івна|ївна|овна|евна|івни|ївни|інічна|инична)", re.I)
_SONS = re.compile(r"(\w{2,}?)[ьй]?[оеє]вич|(ілл|иль|кузьм|лук|сав)[іи]ч", re.I)
_LABEL_MARK = re.compile(r"\s*[:)]|\s*[–—]|\s+-|-\s")

# No Ukrainian name starts with «И», and Ukrainian has «ія», «ський» and «єв» for these endings.
_RUSSIAN = re.compile(r"и\w+|\w+(?:ия|[сц]кий|[сц]кая|[аеиоуь]ева?)")


def _key(word: str) -> str:
    return skeleton(fold(word))


@cache
def _listed(kind: str) -> frozenset[str]:
    return frozenset(map(_key, read_data("names")[kind].split()))


def is_given_name(word: str) -> bool:
    return _key(word) in _listed("men") or _key(word) in _listed("women")


@cache
def _russian_names() -> frozenset[str]:
    return frozenset(read_data("names")["russian"].split())


def is_russian(word: str) -> bool:
    """Ukrainian rules would make Yvanov of Иванов, which no passport has."""
    parts = fold(word).split("-")
    return any(part in _russian_names() or _RUSSIAN.fullmatch(part) for part in parts)


def ends_like_patronymic(word: str) -> bool:
    return bool(_DAUGHTERS.fullmatch(word) or _SONS.fullmatch(word))


def _is_from_a_name(word: str) -> bool:
    found = _SONS.fullmatch(word)
    stem = _key(found[1] or found[2]) if found else ""
    return bool(stem) and any(name.startswith(stem) for name in _listed("men"))


def is_patronymic(words: Sequence[str], place: int) -> bool | None:
    """None if it may as well be the surname: Шухевич and Петрович end alike."""
    word, before = words[place], words[place - 1]
    if place == 0 or not ends_like_patronymic(word):
        return False
    if _DAUGHTERS.fullmatch(word):
        return True
    if len(words) < 3 or _key(before) in _listed("women"):
        return False
    if place > 1 and ends_like_patronymic(before):
        return False
    if place == 1:
        return _is_from_a_name(word) or None
    # Surname, name, patronymic; but two given names are followed by a surname.
    is_usual = _key(before) in _listed("men") and not is_given_name(words[0])
    return (is_usual and _is_from_a_name(word)) or None


def relation(word: str, after: str) -> Literal["sure", "likely", ""]:
    """Whether the word says who the person is to the buyer. Дружина and Son are surnames too."""
    key = _key(word)
    if key in _listed("before_relations"):
        following = re.match(r" +(\w+)", after)
        return "sure" if following and _key(following[1]) in _listed("relations") else ""
    if key not in _listed("relations"):
        return ""
    stands_out = word.islower() and not after.islower()
    if len(word) == 1 or stands_out or _LABEL_MARK.match(after):
        return "sure"
    return "" if word.isascii() else "likely"


def without_relation(name: str) -> str:
    """A name alone, less the words before it that surely are no part of it."""
    while (first := re.match(r"(\w+)\W+", name)) and (
        relation(first[1], name[first.end(1) :]) == "sure"
    ):
        name = name[first.end() :]
    return name
