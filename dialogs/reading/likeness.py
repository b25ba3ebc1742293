"""How much a text resembles each of a few examples, by character n-grams."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from dialogs.reading.questions import analyse
from dialogs.reading.text import words

_READ = 300
_SIZES = (4, 5)
_TAG_WEIGHT = 2.5
_NEAREST = 20


def grams(text: str, sizes: Iterable[int] = _SIZES) -> set[str]:
    """Pieces of the opening's words, and after a `#` its tags."""
    padded = [f"_{word}_" for word in words(text[:_READ]) if word.isalpha()]
    pieces = {
        word[at : at + size]
        for size in sizes
        for word in padded
        for at in range(len(word) - size + 1)
    }
    # A tag joins words that mean the same.
    tags = analyse(text[:_READ]).tags - {"asked", "short", "familiar"}
    return pieces | {f"#{tag}" for tag in tags}


class Examples:
    """Cosine likeness to each example, with rare n-grams weighing more."""

    def __init__(self, examples: Mapping[str, Iterable[str]]) -> None:
        listed = [(need, grams(text)) for need, texts in examples.items() for text in texts]
        counts = Counter(gram for _need, found in listed for gram in found)
        self._needs = [need for need, _found in listed]
        self._weights = {
            gram: math.log(1 + len(listed) / count) * (_TAG_WEIGHT if gram[0] == "#" else 1)
            for gram, count in counts.items()
        }
        self._unseen = math.log(1 + len(listed)) / 2
        self._holders: dict[str, list[tuple[int, float]]] = defaultdict(list)
        for place, (_need, found) in enumerate(listed):
            length = math.hypot(*(self._weights[gram] for gram in found))
            for gram in found:
                self._holders[gram].append((place, self._weights[gram] ** 2 / length))

    def likeness(self, text: str) -> dict[str, float]:
        """Each need's closest example, and a little for its others."""
        found = grams(text)
        length = math.hypot(*(self._weights.get(gram, self._unseen) for gram in found))
        products: dict[int, float] = defaultdict(float)
        for gram in sorted(found):
            for place, weight in self._holders.get(gram, ()):
                products[place] += weight
        scores: dict[str, float] = {}
        for place in sorted(products, key=products.__getitem__, reverse=True)[:_NEAREST]:
            need, score = self._needs[place], products[place] / length
            scores[need] = scores[need] + score / 5 if need in scores else score
        return scores
