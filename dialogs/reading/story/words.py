"""A story as tagged words. Each keeps its own spelling, so that a place can be quoted."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import islice

from rapidfuzz.distance import OSA

from dialogs.reading.lexicon import Lexicon, Meaning, phrases, read_data
from dialogs.reading.sentence import Sentence, Token, pattern
from dialogs.reading.text import MAX_LENGTH, fold, skeleton

# Some 1 800 letters: the rest of a longer story is kept, but not read.
_MOST_PIECES = 300
_MOST_MENDED = 15
_SHORTEST_MENDED = 5
_SHORTEST_STEM = 6
_PIECE = re.compile(
    r"""(?:
      (?P<plate>\b[^\W\d_]{2}[ -]?\d{4}[ -]?[^\W\d_]{2}\b)
    | (?P<phone>(?<!\d)(?:\+?38[ (]{0,2})?0\d\d[) -]{0,2}\d{3}[ -]?\d\d[ -]?\d\d(?!\d))
    | (?P<date>\d\d?[./]\d\d?[./](?:\d{4}|\d\d)(?!\d) | \d{4}-\d\d-\d\d)
    | (?P<spaced>[0-3]?\d[ ]0[1-9](?=[ ](?:об?|в)[ ]\d))
    | (?P<time>\d\d?:\d\d(?!\d)
        | (?:(?<=\b[ов][ ])|(?<=ра[ ])|(?<=дні[ ]))[012]?\d[ ][0-5]\d\b(?![ ]?(?:хв|мин)))
    | (?P<dotted>\d\d?[.-]\d\d(?!\d))
    | (?P<ordinal>\d\d?-?(?:ого|го|ій|ої|й)\b)
    | (?P<number>\d+(?:[/-]?[абвг]\b|/\d+)?)
    | (?P<word>[^\W\d_]+(?:['’‘ʼ`"*][^\W\d_]+)*)(?:-(?=[^\W\d_]))?
    | (?P<query>\?+) | (?P<stop>[.!\n]+) | (?P<comma>[,;()]+)
    )[^\w?.!\n,;()+]*""",
    re.VERBOSE,
)
_PLATE_LETTERS = frozenset("abceihkmoptxyzавсеінкмортхуи")
_ABBREVIATIONS = frozenset({"вул", "ул", "просп", "пр", "бул", "пров", "м", "с", "г", "р", "хв"})
_BORROWED = {
    "calendar": "month weekday today now unit half_unit ago daypart clock last",
    "numbers": "numeral ordinal half",
}
# A typo is mended only in these: a wrong guess at any other word does more harm than good.
_MENDED = frozenset(
    {"crash", "hit", "steal", "burn", "harm", "cause", "car", "part", "hurt", "police"}
    | {"europrotocol", "call", "today", "daypart", "relative", "nobody", "spot", "flood", "thing"}
)
_TARGET = "[in on] (?: word? [obstacle vehicle] | us | mine word? [car make] | mine? part )"
_BETWEEN = "[word make vehicle someone out_of traffic plain]{0,3}"
_IMPACT = pattern(
    f"(?: move | (?<! obstacle) fall ) {_BETWEEN} {_TARGET} | {_TARGET} {_BETWEEN} [move fall]"
)


class Words:
    """Tags and values are also kept as lists, since the rules look around by position."""

    def __init__(self, tokens: Sequence[Token], guessed: frozenset[int]) -> None:
        self.tokens = list(tokens)
        self.tags: list[str] = [token.tag for token in tokens]
        # The positions of words that were read through a typo.
        self.guessed = guessed
        self._places: dict[str, list[int]] = defaultdict(list)
        for at, tag in enumerate(self.tags):
            self._places[tag].append(at)

    def where(self, *tags: str) -> list[int]:
        return sorted(at for tag in tags for at in self._places.get(tag, ()))

    def has(self, *tags: str) -> bool:
        return any(tag in self._places for tag in tags)

    def tag(self, at: int) -> str:
        return self.tags[at] if 0 <= at < len(self.tags) else "stop"

    def value(self, at: int) -> str:
        return str(self.tokens[at].value or "")

    def spelling(self, at: int) -> str:
        return _skeleton(self.tokens[at].text.strip(" -"))

    def before(self, at: int, count: int) -> list[str]:
        """The nearest tags in the same clause, nearest first."""
        return _in_clause(reversed(self.tags[max(at - count, 0) : at]))

    def after(self, at: int, count: int) -> list[str]:
        return _in_clause(self.tags[at + 1 : at + 1 + count])

    def quote(self, start: int, end: int) -> str:
        text = "".join(token.text for token in self.tokens[start:end])
        return " ".join(text.split()).strip(" ,.;:-")


def _in_clause(tags: Iterable[str]) -> list[str]:
    found = []
    for tag in tags:
        if tag in ("comma", "stop", "query", "but"):
            break
        found.append(tag)
    return found


def numbered(tags: Iterable[str]) -> Sentence:
    """For patterns over tags. Each token's value is its position."""
    return Sentence(Token(tag, at) for at, tag in enumerate(tags))


def among(tags: Iterable[str], *wanted: str) -> bool:
    return any(tag in wanted for tag in tags)


@lru_cache(maxsize=8)
def tag_words(text: str) -> Words:
    text = unicodedata.normalize("NFC", text[:MAX_LENGTH])
    pieces = _pieces(text)
    spelt = [_skeleton(word) or word for _kind, word, _whole in pieces]
    lexicon, tokens, guessed = _vocabulary()[0], list[Token](), set()
    at = tries = 0
    while at < len(pieces):
        kind, word, _whole = pieces[at]
        size, meaning = lexicon.find(spelt, at) or (1, Meaning(kind))
        if meaning.tag == "word" and len(word) >= _SHORTEST_MENDED and tries < _MOST_MENDED:
            tries += 1
            is_name = (
                word[0].isupper() and word[1].islower() and tokens and tokens[-1].tag != "stop"
            )
            if not is_name and (mended := _mend(spelt[at])):
                meaning = mended
                guessed.add(len(tokens))
        if word in ("101", "102", "112"):
            following = lexicon.find(spelt, at + 1) if at + 1 < len(spelt) else None
            around = [*tokens[-2:], *([following[1]] if following else ())]
            meaning = Meaning("police") if among((each.tag for each in around), "call") else meaning
        if meaning.tag != "skip":
            whole = "".join(piece[2] for piece in pieces[at : at + size])
            tokens.append(Token(meaning.tag, meaning.value, whole))
        at += size
    return Words(_with_impacts(tokens), frozenset(guessed))


def _with_impacts(tokens: list[Token]) -> list[Token]:
    """«Заїхав» and «вилетів» tell of a crash only beside what was run into."""
    tags = [token.tag for token in tokens]
    if among(tags, "thing", "cause"):
        return tokens
    for found in numbered(tags).find(_IMPACT):
        at = found.value("move", "fall")
        is_by_a_car = "make" in tags or "vehicle" in tags or "traffic" in tags
        if tokens[at].tag == "move" or ("лет" in tokens[at].text and is_by_a_car):
            tokens[at] = tokens[at]._replace(tag="hit")
    return tokens


def _pieces(text: str) -> list[tuple[str, str, str]]:
    """Each piece's kind, its own text, and that with the spacing after it."""
    pieces: list[tuple[str, str, str]] = []
    for match in islice(_PIECE.finditer(text), _MOST_PIECES):
        kind = match.lastgroup or ""
        own = match[kind]
        if kind == "plate" and not _is_plate(own):
            pieces += [("word", word, f"{word} ") for word in own.split()]
        elif kind in ("spaced", "time") and " " in own:
            tag, mark = ("time", ":") if kind == "time" else ("dotted", ".")
            pieces.append((tag, own, match[0].replace(" ", mark, 1)))
        elif own == "." and pieces and pieces[-1][1].lower() in _ABBREVIATIONS:
            pieces[-1] = (*pieces[-1][:2], pieces[-1][2] + match[0])
        else:
            pieces.append((kind, own, match[0]))
    return pieces


def _is_plate(text: str) -> bool:
    """Not "на 2020 чи"."""
    return " " not in text or set(filter(str.isalpha, text.lower())) <= _PLATE_LETTERS


@lru_cache(maxsize=4096)
def _skeleton(word: str) -> str:
    return skeleton(fold(word.replace('"', "").replace("*", "")))


@lru_cache(maxsize=1024)
def _mend(word: str) -> Meaning | None:
    lexicon, stems = _vocabulary()
    near = set(lexicon.near(word)) or {
        meaning
        for stem, meaning in stems.get(word[0], ())
        if any(
            OSA.distance(word[: len(stem) + more], stem, score_cutoff=1) <= 1 for more in (0, -1, 1)
        )
    }
    meaning = min(near, default=None)
    is_sure = len({each.tag for each in near} - {"plain"}) == 1 and meaning
    # Short words are a typo from too many others.
    is_grave = meaning == Meaning("hurt", "person") or (
        len(word) < _SHORTEST_STEM and meaning and meaning.tag in ("cause", "thing", "part", "burn")
    )
    return meaning if is_sure and meaning and meaning.tag in _MENDED and not is_grave else None


@cache
def _vocabulary() -> tuple[Lexicon, dict[str, list[tuple[str, Meaning]]]]:
    """The words, and by their first letter the stems that are long enough to find a typo in."""
    entries = [
        entry
        for name in ("incidents", "circumstances", "cars")
        for entry in read_data(name).items()
    ]
    for name, tags in _BORROWED.items():
        data = read_data(name)
        entries += [(tag, data[tag]) for tag in tags.split()]
    lexicon, stems = Lexicon(), defaultdict(list)
    for tag, entry in entries:
        for value, listed in entry.items() if isinstance(entry, dict) else [("", entry)]:
            meaning = Meaning(tag, value)
            for phrase in [*phrases(listed), *([value] if tag == "make" else [])]:
                lexicon.add(phrase, meaning)
                stem = skeleton(fold(phrase.removesuffix("*")))
                if phrase.endswith("*") and stem.isalpha() and len(stem) >= _SHORTEST_STEM:
                    stems[stem[0]].append((stem, meaning))
    return lexicon, dict(stems)
