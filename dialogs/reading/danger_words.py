"""A message as the tags of data/danger.yaml, however hurriedly it was typed."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from dialogs.reading.lexicon import Lexicon, Meaning, phrases, read_data
from dialogs.reading.text import MAX_LENGTH, fold_lines, skeleton, words

_PIECE = re.compile(r"[^\W\d_]+|\d+(?:[.,]\d+)?|[,;:()]|[.!?\n]+|[🆘🚑]")
_STRETCHED = re.compile(r"([аеиоуяюіїє])\1{2,}|([аоуи])\2\b")
_GLUED = re.compile("(не|без)(.{3,})")
_IN_A_YEAR = re.compile(r"[ву] (?:19\d|20[0-2])\d")
_SHORTEST_MENDED = 5
_TWO_TYPOS_FROM = 10
_SHORTEST_GLUED = 4
_EMERGENCY_NUMBERS = ("103", "112", "911")
# A fever, a blood pressure or a pulse.
_FIGURES = ((37.5, 43), (140, 260))


class _Vocabulary(NamedTuple):
    lexicon: Lexicon
    respelt: dict[str, str]
    mended: tuple[str, ...]
    ordinary: frozenset[str]


@cache
def _vocabulary() -> _Vocabulary:
    lexicon, spelling = Lexicon(), read_data("danger_spelling")
    lexicon.add_file("danger")
    mended = tuple(words(word)[0] for word in phrases(spelling["mended"]))
    ordinary = frozenset((*words(spelling["ordinary"]), *mended))
    return _Vocabulary(lexicon, spelling["respelt"], mended, ordinary)


@lru_cache(maxsize=4)
def danger_tags(text: str) -> tuple[str, ...]:
    known = _vocabulary()
    pieces = _PIECE.findall(_STRETCHED.sub(r"\1\2", fold_lines(text[:MAX_LENGTH])))
    spelt = {piece: _spell(piece, known) for piece in set(pieces)}
    said = [word for piece in pieces for word in spelt[piece]]
    tags, at = [], 0
    while at < len(said):
        size, meaning = known.lexicon.find(said, at) or (1, None)
        if _IN_A_YEAR.fullmatch(" ".join(said[max(at - 1, 0) : at + 1])):
            meaning = Meaning("past")
        tags.append(meaning.tag if meaning else _plain_tag(said[at]))
        at += size
    return tuple(tags)


def _spell(piece: str, known: _Vocabulary) -> list[str]:
    word = skeleton(known.respelt.get(piece, piece)) or piece
    if len(word) < _SHORTEST_MENDED or word in known.ordinary or known.lexicon.begins(word):
        return [word]
    typos = 1 + (len(word) >= _TWO_TYPOS_FROM)
    near = process.extractOne(word, known.mended, scorer=OSA.distance, score_cutoff=typos)
    if near and near[0][0] == word[0]:
        return [near[0]]
    for last in known.mended if word.endswith(known.mended) else ():
        # A shorter head is a prefix, as in «згорить».
        if word.endswith(last) and len(word) - len(last) >= _SHORTEST_GLUED:
            return [word.removesuffix(last), last]
    glued = _GLUED.fullmatch(word)
    return list(glued.groups()) if glued else [word]


def _plain_tag(word: str) -> str:
    if word[0] in ".!?\n":
        return "stop"
    if word[0] in ",;:()":
        return "comma"
    if word[0].isdecimal():
        value = float(word.replace(",", "."))
        if word in _EMERGENCY_NUMBERS:
            return "number"
        if value == 0:
            return "absent"
        if any(least <= value <= most for least, most in _FIGURES):
            # A whole 39 may be an age, but 38,9 is not.
            return "fever" if value % 1 else "figure"
    return "befell" if word.endswith("ло") else "word"
