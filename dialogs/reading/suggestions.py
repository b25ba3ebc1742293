"""The needs that a text most resembles, by character n-grams: good for a button, not a move."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from functools import cache

from dialogs.reading.lexicon import phrases, read_data
from dialogs.reading.questions import analyse, fitting_topics
from dialogs.reading.text import words

MOST = 3
SMALL_TALK = "none"
_READ = 300
_SIZES = (4, 5)
_TAG_WEIGHT = 2.5
_NEAREST = 20
_LEAST_LIKENESS = 0.25
# A need far behind the best one is noise.
_LEAST_SHARE = 0.3
_RULE_BONUS = 0.3


def _grams(text: str) -> set[str]:
    padded = [f" {word} " for word in words(text[:_READ]) if word.isalpha()]
    grams = {
        word[at : at + size]
        for word in padded
        for size in _SIZES
        for at in range(len(word) - size + 1)
    }
    # A tag joins words that mean the same.
    tags = analyse(text[:_READ]).tags - {"asked", "short", "familiar"}
    return grams | {f"#{tag}" for tag in tags}


class Examples:
    """Cosine likeness to each example, with rare n-grams weighing more."""

    def __init__(self, examples: Mapping[str, Iterable[str]]) -> None:
        listed = [(need, _grams(text)) for need, texts in examples.items() for text in texts]
        counts = Counter(gram for _need, grams in listed for gram in grams)
        self._needs = [need for need, _grams in listed]
        self._weights = {
            gram: math.log(1 + len(listed) / count) * (_TAG_WEIGHT if gram[0] == "#" else 1)
            for gram, count in counts.items()
        }
        self._unseen = math.log(1 + len(listed)) / 2
        self._holders: dict[str, list[tuple[int, float]]] = defaultdict(list)
        for place, (_need, grams) in enumerate(listed):
            length = math.hypot(*(self._weights[gram] for gram in grams))
            for gram in grams:
                self._holders[gram].append((place, self._weights[gram] ** 2 / length))

    def likeness(self, text: str) -> dict[str, float]:
        """Each need's closest example, and a little for its others."""
        grams = _grams(text)
        length = math.hypot(*(self._weights.get(gram, self._unseen) for gram in grams))
        products: dict[int, float] = defaultdict(float)
        for gram in sorted(grams):
            for place, weight in self._holders.get(gram, ()):
                products[place] += weight
        scores: dict[str, float] = {}
        for place in sorted(products, key=products.__getitem__, reverse=True)[:_NEAREST]:
            need, score = self._needs[place], products[place] / length
            scores[need] = scores[need] + score / 5 if need in scores else score
        return scores


def likely_needs(text: str) -> list[str]:
    """The likeliest first: topics of questions, and commands after a slash. None for small talk."""
    scores = _examples().likeness(text)
    least = max(
        _LEAST_LIKENESS,
        scores.pop(SMALL_TALK, 0) * 0.8,
        max(scores.values(), default=0) * _LEAST_SHARE,
    )
    for place, topic in enumerate(fitting_topics(text)):
        scores[topic] = scores.get(topic, 0) + _RULE_BONUS / (place + 1)
    return sorted((need for need in scores if scores[need] >= least), key=lambda n: -scores[n])


def other_topics(text: str, answered: str) -> list[str]:
    """What else the question may have meant, to offer under its answer."""
    likely = likely_needs(text)[:MOST]
    doubts = likely[: likely.index(answered)] if answered in likely else likely
    fitting = fitting_topics(text)
    doubts = [*doubts, *(topic for topic in likely if topic in fitting)]
    return [need for need in dict.fromkeys(doubts) if need != answered and need[0] != "/"][
        : MOST - 1
    ]


@cache
def _examples() -> Examples:
    return Examples({need: phrases(listed) for need, listed in read_data("examples").items()})
