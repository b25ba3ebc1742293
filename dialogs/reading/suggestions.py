"""The needs that a text most likely has, and a second opinion on the rules of `questions`.

It is a linear model over pieces of words. `python -m tools.train_topics` makes its weights.
"""

import math
from collections import defaultdict
from functools import cache, lru_cache
from pathlib import Path

from dialogs.reading.likeness import grams
from dialogs.reading.questions import (
    Question,
    analyse,
    fitting_topics,
    question_about,
    read_question,
)
from dialogs.reading.story import tells_of_an_event

WEIGHTS = Path(__file__).parent / "data/topic_weights.tsv"
# The file has weights in whole units of this size.
UNIT = 0.05
BIAS = "#"
MOST = 3
SMALL_TALK, REPORT = "none", "/claim"
_SIZES = (3, 4)
_TAG_WEIGHT = 3
# A need scores about 1 when it is certain, and -1 when it is certainly not.
_WORTH_A_BUTTON, _SURE_IF_ASKED, _SURE = -0.75, -0.3, 0.2
_RULE_BONUS = 0.3
_OF_INSURANCE = ("will_pay", "payout", "policy", "covers", "papers", "notify")
# A report answers these best.
_OF_A_REPORT = ("what_to_do", "trip_help", "trip_costs", "towing")
# In words. A shorter text that asks nothing is likelier a stray answer, and a longer one a story.
_UNASKED_LENGTHS = range(4, 20)


def features(text: str) -> dict[str, float]:
    found = {gram: _TAG_WEIGHT if gram[0] == "#" else 1 for gram in grams(text, _SIZES)}
    length = math.hypot(*found.values())
    return {gram: value / length for gram, value in found.items()}


def likeliest_question(text: str, *, in_form: bool = False) -> Question | None:
    """For a text that nothing else took. None if it is better met with buttons."""
    ruled, said = read_question(text, leftover=True), analyse(text)
    scores = dict(_scores(text))
    if ruled:
        scores[ruled.topic] += _RULE_BONUS
    best = max(scores, key=scores.__getitem__)
    if ruled and (best == ruled.topic or not _is_topic(best)):
        return ruled
    is_asked = ruled is not None or not said.tags.isdisjoint(("asked", "will_pay"))
    is_sure = scores[best] > (_SURE_IF_ASKED if is_asked else _SURE)
    may_be_meant = is_asked or (not in_form and said.length in _UNASKED_LENGTHS)
    if not (is_sure and may_be_meant and _is_topic(best)):
        return None
    return question_about(best, text)


def only_asks(text: str) -> bool:
    """«Вирізали каталізатор, страховка щось дасть» tells of an event, but reports none."""
    if not tells_of_an_event(text):
        return read_question(text) is not None
    scores = _scores(text)
    best = max(scores, key=scores.__getitem__)
    if read_question(text):
        return best != REPORT or "?" in text
    is_sure = _is_topic(best) and best not in _OF_A_REPORT and scores[best] > _SURE_IF_ASKED
    return (
        is_sure
        and not analyse(text).tags.isdisjoint(_OF_INSURANCE)
        and bool(likeliest_question(text))
    )


def likely_needs(text: str) -> list[str]:
    """The likeliest first: topics of questions, and commands after a slash. None for small talk."""
    scores = dict(_scores(text))
    least = max(_WORTH_A_BUTTON, scores.pop(SMALL_TALK))
    for place, topic in enumerate(fitting_topics(text)):
        scores[topic] += _RULE_BONUS / (place + 1)
    return sorted((need for need in scores if scores[need] >= least), key=lambda n: -scores[n])


def other_topics(text: str, answered: str) -> list[str]:
    """What else the question may have meant, to offer under its answer."""
    others = (need for need in likely_needs(text)[:MOST] if need != answered)
    return list(filter(_is_topic, others))[: MOST - 1]


def _is_topic(need: str) -> bool:
    return need != SMALL_TALK and not need.startswith("/")


@lru_cache(maxsize=4)
def _scores(text: str) -> dict[str, float]:
    needs, weights = _weights()
    totals: dict[int, float] = defaultdict(float)
    for feature, value in sorted((features(text) | {BIAS: 1}).items()):
        pairs = memoryview(weights.get(feature, b"")).cast("b")
        for place, weight in zip(pairs[::2], pairs[1::2], strict=True):
            totals[place] += weight * value
    return {need: totals[place] * UNIT for place, need in enumerate(needs)}


@cache
def _weights() -> tuple[list[str], dict[str, bytes]]:
    """The needs, and for each feature pairs of bytes: a need's place, and the weight."""
    needs: list[str] = []
    weights: dict[str, bytes] = defaultdict(bytes)
    with WEIGHTS.open(encoding="utf-8") as rows:
        for need, weight, listed in (row.split("\t") for row in rows):
            needs += [need] * (need not in needs)
            pair = bytes((needs.index(need), int(weight) % 256))
            for feature in listed.split():
                weights[feature] += pair
    return needs, dict(weights)
