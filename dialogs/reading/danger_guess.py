"""A second opinion on danger, for harm that is told in words which the lists lack.

It is a logistic regression over pieces of words. `python -m tools.train_danger` makes its weights.
"""

import math
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path

from dialogs.reading.danger_words import danger_tags
from dialogs.reading.text import words

WEIGHTS = Path(__file__).parent / "data/danger_weights.tsv"
# The log-odds above which a message is taken for an emergency.
THRESHOLD = -0.2
# An answer to a form, such as «ми з мамою», gives it too little to go on.
_FEW_WORDS, _THRESHOLD_FOR_FEW = 3, 0.8
# And those above which it may be recorded as an injury.
SURE = 2.0
BIAS = "#"
_READ = 400
_SIZES = (3, 4, 5)
# These settle a message by themselves, so they would teach nothing about the ones that lack them.
_DECISIVE = frozenset({"state", "event", "unable", "plea", "ambulance", "fire", "blast", "attack"})


def pieces(text: str) -> tuple[list[str], list[str]]:
    """The words and the tags of a message's opening."""
    tags = ["word" if tag in _DECISIVE else tag for tag in danger_tags(text[:_READ])]
    said = [word if word.isalpha() else "0" for word in words(text[:_READ])]
    return said, [tag for tag in tags if tag not in ("comma", "stop")]


def features(said: Sequence[str], tags: Sequence[str]) -> set[str]:
    found = {
        padded[at : at + size]
        for padded in (f"_{word}_" for word in said)
        for size in _SIZES
        for at in range(len(padded) - size + 1)
    }
    found.update(f"#{tag}" for tag in tags)
    found.update(f"#{first}+{second}" for first, second in pairwise(tags))
    return found


def odds(found: set[str], weights: Mapping[str, float]) -> float:
    total = math.fsum(weights.get(each, 0) for each in found)
    return weights.get(BIAS, 0) + total / math.sqrt(len(found) or 1)


def guesses_danger(text: str) -> bool:
    is_short = len(text.split(None, _FEW_WORDS)) <= _FEW_WORDS
    return odds_of_danger(text) > (_THRESHOLD_FOR_FEW if is_short else THRESHOLD)


@lru_cache(maxsize=4)
def odds_of_danger(text: str) -> float:
    return odds(features(*pieces(text)), _weights())


@cache
def _weights() -> dict[str, float]:
    rows = (line.split("\t") for line in WEIGHTS.read_text(encoding="utf-8").splitlines())
    return {feature: float(weight) for weight, listed in rows for feature in listed.split()}
