"""Finding the insurer's own answer to a question."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from calc import Calculator
from calc.rules.questions import OwnAnswer
from dialogs.reading.likeness import Examples
from dialogs.reading.questions import analyse, is_frame, read_question

_STEM = 5
_ENDINGS = "аеиоуюяй"
_LEAST_LIKENESS = 0.3
_ENOUGH_TO_MISS_ONE = 4


class _Gist(NamedTuple):
    """What a question says once the words of asking are gone."""

    stems: frozenset[str]
    subjects: frozenset[str]
    topic: str | None


def _gist(text: str) -> _Gist:
    said, question = analyse(text), read_question(text, leftover=True)
    stems = {word.rstrip(_ENDINGS)[:_STEM] for word in said.plain if not is_frame(word)}
    return _Gist(frozenset(stems), frozenset(said.subjects), question.topic if question else None)


class OwnQuestions:
    def __init__(self, answers: Sequence[OwnAnswer]) -> None:
        self.answers = tuple(answers)
        self._examples = Examples({str(place): own.ask for place, own in enumerate(answers)})
        self._by_mark: dict[str, list[tuple[_Gist, int]]] = defaultdict(list)
        self._subjects: dict[OwnAnswer, set[str]] = defaultdict(set)
        for place, own in enumerate(answers):
            for gist in map(_gist, own.ask):
                self._subjects[own] |= gist.subjects
                for mark in _marks(gist):
                    self._by_mark[mark].append((gist, place))

    def matching(self, text: str) -> list[OwnAnswer]:
        """Those that surely answer it, the closest first."""
        if not self.answers:
            return []
        tags, asked = analyse(text).tags, _gist(text)
        if "asked" not in tags and ("happened" in tags or not (asked.topic or "short" in tags)):
            return []
        # A yes about a risk may not hold in circumstances that the example does not name.
        is_strict = "risks" in tags and "familiar" not in tags
        found = {
            (-len(gist.stems & asked.stems), place)
            for mark in _marks(asked)
            for gist, place in self._by_mark.get(mark, ())
            if _answers(gist, asked) and not (is_strict and asked.stems - gist.stems)
        }
        return [self.answers[place] for _shared, place in sorted(found)]

    def alike(self, text: str) -> list[OwnAnswer]:
        scores = self._examples.likeness(text)
        places = sorted(scores, key=lambda place: -scores[place])
        close = (self.answers[int(place)] for place in places if scores[place] >= _LEAST_LIKENESS)
        named = {*analyse(text).subjects}
        return [own for own in close if not named or named & self._subjects[own]]


@lru_cache(maxsize=1)
def own_questions(calculator: Calculator) -> OwnQuestions:
    return OwnQuestions(calculator.own_answers)


def _marks(gist: _Gist) -> set[str]:
    return {*gist.stems, *gist.subjects, gist.topic or ""} - {""}


def _answers(own: _Gist, asked: _Gist) -> bool:
    """“Is hail covered?” is much like “Is covid covered?”, so likeness alone never answers."""
    if own.subjects != asked.subjects:
        return False
    if own.topic and asked.topic and own.topic != asked.topic:
        return False
    if not (own.stems or own.subjects):
        return not asked.stems and own.topic == asked.topic
    return len(own.stems - asked.stems) <= (len(own.stems) >= _ENOUGH_TO_MISS_ONE)
