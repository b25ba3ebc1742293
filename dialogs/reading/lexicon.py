"""Known words and phrases, and what each one means.

In a phrase, `слово~` stands for every case of the word and `сло*` for anything that starts so.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from rapidfuzz import process
from rapidfuzz.distance import OSA

from dialogs.reading.inflection import forms
from dialogs.reading.text import fold, skeleton

_DATA = Path(__file__).parent / "data"
_WORD = re.compile(r"([^\W\d_]+|[^\w\s~*().,-])([~*]?)")
_LONGEST_PREFIX = 14
_SHORTEST_MENDED = 5
_MANY_PHRASES = 8


class Meaning(NamedTuple):
    tag: str
    value: str = ""


class _Word(NamedTuple):
    forms: frozenset[str]
    prefix: str = ""

    def fits(self, typed: str) -> bool:
        return typed in self.forms or (self.prefix != "" and typed.startswith(self.prefix))

    def may_start(self, letters: str) -> bool:
        if self.prefix:
            return letters.startswith(self.prefix[:2])
        return any(form[:2] == letters for form in self.forms)


class _Phrase(NamedTuple):
    rest: tuple[_Word, ...]
    meaning: Meaning


class Lexicon:
    """The longest phrase wins, then a whole word over a prefix, then the one added first."""

    def __init__(self) -> None:
        self._by_form: dict[str, list[_Phrase]] = defaultdict(list)
        self._by_prefix: dict[str, list[_Phrase]] = defaultdict(list)
        self._going_on = lru_cache(maxsize=2048)(self._phrases_going_on)

    def add(self, phrase: str, meaning: Meaning, *, inflect: bool = False) -> None:
        words = [
            _Word(frozenset(), word)
            if mark == "*"
            else _Word(forms(word) if mark or inflect else frozenset({word}))
            for word, mark in _WORD.findall(skeleton(fold(phrase)))
        ]
        if not words:
            return
        self._going_on.cache_clear()
        entry = _Phrase(tuple(words[1:]), meaning)
        if words[0].prefix:
            self._by_prefix[words[0].prefix].append(entry)
        for form in words[0].forms:
            self._by_form[form].append(entry)

    def add_file(self, name: str) -> None:
        for tag, entry in read_data(name).items():
            for value, listed in entry.items() if isinstance(entry, dict) else [("", entry)]:
                for phrase in phrases(listed):
                    self.add(phrase, Meaning(tag, value))

    def find(self, words: Sequence[str], at: int) -> tuple[int, Meaning] | None:
        """The phrase that starts at a word: its length in words, and its meaning."""
        word = words[at]
        entries = self._by_form.get(word, [])
        if len(entries) > _MANY_PHRASES:
            entries = self._going_on(word, words[at + 1][:2] if at + 1 < len(words) else "")
        if self._by_prefix:
            for size in range(min(len(word), _LONGEST_PREFIX), 2, -1):
                if word[:size] in self._by_prefix:
                    entries = entries + self._by_prefix[word[:size]]
        best = None
        for rest, meaning in entries:
            size = len(rest) + 1
            if (best and size <= best[0]) or at + size > len(words):
                continue
            if not rest or (
                rest[0].fits(words[at + 1])
                and all(map(_Word.fits, rest, words[at + 1 : at + size]))
            ):
                best = size, meaning
        return best

    def _phrases_going_on(self, word: str, letters: str) -> list[_Phrase]:
        """Of the hundreds that start with «не» or «в», those whose next word may start so."""
        return [
            phrase
            for phrase in self._by_form[word]
            if not phrase.rest or phrase.rest[0].may_start(letters)
        ]

    def begins(self, word: str) -> bool:
        """Whether any phrase starts with the word."""
        sizes = range(3, min(len(word), _LONGEST_PREFIX) + 1)
        return word in self._by_form or any(word[:size] in self._by_prefix for size in sizes)

    def near(self, word: str) -> list[Meaning]:
        """The meanings of the known words that are one typo away."""
        alike = self._by_initial.get(word[0], []) if len(word) >= _SHORTEST_MENDED else []
        found = process.extract(word, alike, scorer=OSA.distance, score_cutoff=1, limit=20)
        return [each[1] for known, _typos, _at in found if (each := self.find([known], 0))]

    @cached_property
    def _by_initial(self) -> dict[str, list[str]]:
        index = defaultdict(list)
        for form, entries in self._by_form.items():
            if any(not entry.rest for entry in entries):
                index[form[0]].append(form)
        return dict(index)


def read_data(name: str) -> dict[str, Any]:
    """A data file with every scalar as text, so that Norway does not become false."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    data: dict[str, Any] = yaml.load((_DATA / f"{name}.yaml").read_bytes(), loader)
    return data


def phrases(listed: str) -> Iterator[str]:
    return (phrase.strip() for phrase in listed.split(","))


@cache
def common_words() -> Lexicon:
    lexicon = Lexicon()
    for name in ("numbers", "calendar", "people", "cover", "filler"):
        lexicon.add_file(name)
    return lexicon
