"""The cities of GeoNames, found by any case of any of their names."""

import re
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from dialogs.reading.inflection import forms
from dialogs.reading.text import fold, skeleton

CITIES = Path(__file__).parent / "data" / "cities.tsv"
NOT_CITIES = CITIES.with_name("not_cities.txt")
# Sizes are in thousands of people.
LARGE, SMALL = 100, 15

_ROW = re.compile(r"^([A-Z]{2})\t(\d+)\t(.+)$", re.MULTILINE)
_LONGEST_ENDING = 3
_SHORTEST_INFLECTED = 4
# What a nominative may have where an oblique case has this: у Ризі, Рига; у Львові, Львів.
_ALTERNATIONS = {
    "з": ("г",),
    "ц": ("к", "ец"),
    "с": ("х",),
    "н": ("ен",),
    "т": ("ет",),
    "ов": ("ив",),
    "ев": ("ив",),
}


class Cities:
    """Cases are worked out on look-up: a table of them all would be twenty times the size."""

    def __init__(self, table: str) -> None:
        self._named: dict[str, tuple[tuple[str, int], ...]] = {}
        self._beginnings: set[str] = set()
        self._by_stem: dict[str, str] = {}
        # Row by row and with shared values, since memory freed in pieces is not given back.
        shared: dict[tuple[str, int], tuple[tuple[str, int], ...]] = {}
        for row in _ROW.finditer(table):
            city = row[1], int(row[2])
            for name in skeleton(fold(row[3])).replace("-", " ").replace(".", " ").split(","):
                self._add(name.split(), shared.setdefault(city, (city,)))
        self._nominatives = lru_cache(maxsize=4096)(self._find_nominatives)

    def _add(self, words: list[str], city: tuple[tuple[str, int], ...]) -> None:
        name = " ".join(words)
        self._named[name] = self._named.get(name, ()) + city
        self._beginnings.update(" ".join(words[:size]) for size in range(1, len(words)))
        for word in words:
            stem = _stem(word)
            alike = self._by_stem.get(stem)
            if alike is None or word not in alike.split():
                self._by_stem[stem] = f"{alike} {word}" if alike else word

    def __contains__(self, name: str) -> bool:
        return name in self._named

    def find(self, words: Sequence[str], at: int) -> tuple[int, dict[str, int]] | None:
        """The longest name that starts at a word: its length, and its city's size by country."""
        if not self._nominatives(words[at]):
            return None
        best, begun = None, [""]
        for end in range(at, len(words)):
            names = [start + word for start in begun for word in self._nominatives(words[end])]
            sizes: dict[str, int] = {}
            for name in names:
                for country, size in self._named.get(name, ()):
                    if _may_be_written(name, words[end], country):
                        sizes[country] = max(size, sizes.get(country, 0))
            if sizes:
                best = end - at + 1, sizes
            begun = [f"{name} " for name in names if name in self._beginnings]
            if not begun:
                break
        return best

    def _find_nominatives(self, word: str) -> list[str]:
        stems = {_stem(word[:-cut] if cut else word) for cut in range(_LONGEST_ENDING + 1)}
        for stem in [*stems]:
            for ending in (stem[-1:], stem[-2:]):
                for other in _ALTERNATIONS.get(ending, ()):
                    stems.add(stem.removesuffix(ending) + other)
        known = [name for stem in stems for name in self._by_stem.get(stem, "").split()]
        # Past the cache of `forms`, which would come to hold every city.
        return [name for name in known if name == word or word in forms.__wrapped__(name)]


def _stem(word: str) -> str:
    return word.rstrip("аяиеойую")


def _may_be_written(name: str, last_word: str, country: str) -> bool:
    """Short names and foreign ones like Кельце do not change, so no other word is their case."""
    if name.rpartition(" ")[2] == last_word:
        return True
    return len(name) >= _SHORTEST_INFLECTED and (country == "UA" or not name.endswith(("о", "е")))
