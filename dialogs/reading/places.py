"""The names of countries, cities and resorts."""

import re
from collections.abc import Sequence
from functools import cache

from dialogs.reading.cities import CITIES, LARGE, NOT_CITIES, SMALL, Cities
from dialogs.reading.lexicon import Lexicon, Meaning, phrases, read_data
from dialogs.reading.text import fold, skeleton
from insurance.countries import official_names

HOME = "UA"
# Leads the value of a place that must be asked about: "?GB CA", the likeliest country first.
UNSURE = "?"
# A typo's meaning has this tag, so that it is offered and never taken.
NEAR = "near_place"
# In thousands of people: Софія is a city before it is a name.
_BETTER_KNOWN_THAN_A_WORD = 1000
# A village this many times smaller than its namesake is not asked about.
_DWARFED = 10
# Further into a message an unlisted city is just an unknown word, which keeps a huge one quick.
_WORDS_SEARCHED = 100


class Places(Lexicon):
    """The official and listed names, and behind them the cities of GeoNames."""

    def __init__(self) -> None:
        super().__init__()
        self._listed, self._official = listed_names(), _lexicon(_official())
        self._cities = Cities(CITIES.read_text("utf-8"))
        self.unshared = frozenset(phrases(fold(read_data("places")["unshared"])))
        _heading, everyday = NOT_CITIES.read_text("utf-8").split("\n", 1)
        self._everyday = frozenset(skeleton(fold(everyday)).split())

    def find(self, words: Sequence[str], at: int) -> tuple[int, Meaning] | None:
        listed = self._listed.find(words, at)
        city = self._cities.find(words, at) if listed or at < _WORDS_SEARCHED else None
        if city is None or (listed and listed[0] > city[0]):
            return listed
        length, sizes = city
        if listed and listed[0] == length:
            name, code = words[at : at + length], listed[1].value
            rivals = [each for each in _by_size(sizes) if each != code and sizes[each] >= LARGE]
            if not rivals or code == HOME or self.is_country(name):
                return listed
            return length, _unsure([code, *rivals])
        return None if length == 1 and words[at] in self._everyday else (length, _city(sizes))

    def whole(self, words: Sequence[str]) -> Meaning | None:
        """A name that is all of an answer about places, so it may be an everyday word too."""
        found = self.find(words, 0) if words else None
        if found and found[0] == len(words):
            return found[1]
        if len(words) == 1 and (city := self._cities.find(words, 0)):
            sizes = city[1]
            if max(sizes.values()) >= LARGE:
                is_known = max(sizes.values()) >= _BETTER_KNOWN_THAN_A_WORD or HOME in sizes
                return _city(sizes) if is_known else _unsure(_by_size(sizes))
        return None

    def near(self, word: str) -> list[Meaning]:
        return [Meaning(NEAR, meaning.value) for meaning in self._listed.near(word)]

    def is_country(self, words: Sequence[str]) -> bool:
        found = self._official.find(words, 0) if words else None
        return found is not None and found[0] == len(words)


@cache
def place_names() -> Places:
    return Places()


@cache
def listed_names() -> Lexicon:
    data = read_data("places")
    listed = (data["regions"] | data["countries"]).items()
    return _lexicon([(code, name) for code, each in listed for name in phrases(each)] + _official())


def _official() -> list[tuple[str, str]]:
    return [
        (code, spelling)
        for language in ("uk", "ru", "en")
        for code, name in official_names(language).items()
        for spelling in dict.fromkeys((name, re.sub(r" \(.*", "", name)))
    ]


def _lexicon(names: list[tuple[str, str]]) -> Lexicon:
    uninflected = set(phrases(read_data("places")["uninflected"]))
    lexicon = Lexicon()
    # Nominatives first, so that no other name's oblique case hides one.
    for code, name in names:
        lexicon.add(name, Meaning("place", code))
    for code, name in names:
        if name not in uninflected and not name.isascii() and not name.endswith("о"):
            lexicon.add(name, Meaning("place", code), inflect=True)
    return lexicon


def _by_size(sizes: dict[str, int]) -> list[str]:
    return sorted(sizes, key=lambda code: (-sizes[code], code))


def _city(sizes: dict[str, int]) -> Meaning:
    largest = max(sizes.values())
    codes = [code for code in _by_size(sizes) if sizes[code] >= min(SMALL, largest / _DWARFED)]
    if codes[0] == HOME and largest >= LARGE:
        return Meaning("place", HOME)
    # A small town abroad is as likely a mistyped word, or a namesake of an unlisted resort.
    is_sure = len(codes) == 1 and (largest >= LARGE or codes == [HOME])
    return Meaning("place", codes[0]) if is_sure else _unsure(codes)


def _unsure(codes: list[str]) -> Meaning:
    return Meaning("place", UNSURE + " ".join(codes))
