"""Getting an answer out of the words that people put around it."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from rapidfuzz.distance import Prefix

from dialogs.reading.lexicon import Lexicon
from dialogs.reading.shifts import read_shift
from dialogs.reading.text import fold, skeleton, words

# An answer to one question is short, and a longer text is a story.
LONGEST = 300
_PIECE = re.compile(r"[^\W\d_]+(?:['’ʼ`][^\W\d_]+)*|\d+|[^\w\s]")
_EDGES = " \n,.;:!—–"
_NOT_THIS_BUT = re.compile(r"(?i)(?:^|\s)не\s+(.+?),?\s+а\s+(.+)")
_THIS_NOT_THAT = re.compile(r"(?i)(.+?),?\s+а\s+не\s+(.+)")
_INSTEAD = re.compile(r"(?i)(.+?)\s+(?:замість|вместо)\s+(.+)")
_AND = re.compile(r"(?i)[,;+\n]|\b(?:і|й|та|и|плюс|також|ще)\s")
_AROUND = ("filler", "choosing", "correcting", "rather")
_SHORTEST_STEM = 4


class _Part(NamedTuple):
    tag: str
    value: str
    start: int
    end: int


class Correction(NamedTuple):
    """`new` is what should stand, and `old` what it replaces, if that was said."""

    new: str
    old: str = ""
    # A leading «ні» may as well begin an answer to the open question.
    is_sure: bool = True


@cache
def _lexicon() -> Lexicon:
    lexicon = Lexicon()
    lexicon.add_file("own_words")
    return lexicon


def _parts(text: str) -> Iterator[_Part]:
    pieces = list(_PIECE.finditer(text)) if len(text) <= LONGEST else []
    said, at = [skeleton(fold(piece[0])) or piece[0] for piece in pieces], 0
    while at < len(said):
        size, meaning = _lexicon().find(said, at) or (1, None)
        tag, value = meaning or ("word" if said[at].isalnum() else "sign", said[at])
        yield _Part(tag, value, pieces[at].start(), pieces[at + size - 1].end())
        at += size


def _without(text: str, parts: list[_Part]) -> str:
    for part in reversed(parts):
        text = f"{text[: part.start]} {text[part.end :]}"
    return re.sub(r"(?: ?,)+ ", ", ", re.sub(r"[^\S\n]+", " ", text)).strip(_EDGES)


def _is_among(word: str, others: list[str]) -> bool:
    """The same word, but for its ending."""
    return word.isalpha() and any(
        Prefix.similarity(word, other) >= max(_SHORTEST_STEM, len(word) - 3, len(other) - 3)
        for other in others
    )


def bare(text: str, question: str = "") -> str:
    """The text without filler, and without the words that only repeat the question."""
    if len(text) > LONGEST or read_shift(text):
        return text
    asked = words(question)
    return _without(
        text,
        [
            part
            for part in _parts(text)
            if part.tag in _AROUND or (part.tag == "word" and _is_among(part.value, asked))
        ],
    )


def _meant(text: str) -> list[_Part]:
    return [part for part in _parts(text) if part.tag not in (*_AROUND, "sign")]


def is_choosing(text: str) -> bool:
    """«Беру стандарт» decides, where a bare «стандарт» only names."""
    parts = list(_parts(text))
    is_open = any(part.tag == "no" or part.value in ("не", "?") for part in parts)
    return any(part.tag == "choosing" for part in parts) and not is_open


def starts_with_and(text: str) -> bool:
    """«І ще Чехія» adds to an answer."""
    return words(text)[:1] in (["и"], ["й"], ["та"], ["ще"], ["еще"], ["плюс"], ["також"])


def is_skipping(text: str) -> bool:
    return {part.tag for part in _meant(text)} - {"no"} == {"skipping"}


def read_position(text: str) -> int | None:
    """The index meant by «давайте другий»; the last is -1."""
    meant = _meant(text)
    return int(meant[0].value) - 1 if [part.tag for part in meant] == ["position"] else None


def read_correction(text: str) -> Correction | None:
    if read_shift(text):
        return Correction(text)
    lead: list[_Part] = []
    for part in _parts(text):
        if part.tag not in (*_AROUND, "no", "sign") or (part.value == "-" and lead):
            break
        lead.append(part)
    # Filler after the last word of correction may be a part of the answer: «ой ні, я 35».
    while lead and lead[-1].tag in ("filler", "sign"):
        lead.pop()
    tags = {part.tag for part in lead}
    is_sure = "correcting" in tags or ("rather" in tags and bool(tags & {"no", "choosing"}))
    if not (is_sure or "no" in tags):
        lead = []
    rest = _without(text, lead)
    if len(text) > LONGEST or not rest:
        return None
    if found := _THIS_NOT_THAT.fullmatch(rest) or _INSTEAD.fullmatch(rest):
        return Correction(found[1], found[2])
    if found := _NOT_THIS_BUT.match(rest):
        return Correction(found[2], found[1])
    if not lead:
        return None
    return Correction(rest, is_sure=is_sure)


def after_label(text: str, label: str) -> str | None:
    """What follows the name of an answer, as in «вартість 200 тис» and «дату на 5 березня»."""
    named, lead = words(label), []
    for part in _parts(text):
        said = words(text[part.start : part.end])
        is_named = bool(said) and all(word in named or _is_among(word, named) for word in said)
        if not is_named and part.tag not in (*_AROUND, "sign"):
            break
        lead.append((part, is_named and len(said[0]) > 1))
    while lead and not lead[-1][1]:
        lead.pop()
    rest = _without(text, [part for part, _is_named in lead])
    return re.sub(r"(?i)^(?:на|-) ", "", rest) if lead and rest else None


class Listing(NamedTuple):
    """Several options in one answer. With `everything`, `items` are those left out."""

    items: list[str]
    everything: bool = False


def read_listing(text: str) -> Listing | None:
    """None for a text that names a single option and says no more."""
    parts = _meant(text)
    tags = [part.tag for part in parts]
    if tags == ["everything"]:
        return Listing([], everything=True)
    if tags[:2] == ["everything", "besides"]:
        return Listing(_items(text[parts[1].end :]), everything=True)
    if tags[:1] == ["only"]:
        return Listing(_items(text[parts[0].end :]))
    items = _items(text) if parts else []
    return Listing(items) if len(items) > 1 else None


def _items(text: str) -> list[str]:
    return [item for part in _AND.split(f" {text}") if (item := bare(part))]
