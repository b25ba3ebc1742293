"""What a question is about. Only rules decide here; `suggestions` guesses at the rest."""

from collections import defaultdict
from collections.abc import Iterable, Sequence, Set
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from rapidfuzz.distance import OSA

from dialogs.reading.lexicon import Lexicon, Meaning, phrases, read_data
from dialogs.reading.places import place_names
from dialogs.reading.story import asks_what_now, tells_of_an_event
from dialogs.reading.text import words

Line = Literal["motor", "travel"]

# A longer message says more than one ready answer can meet.
LONGEST = 700
MOST_SUBJECTS = 2
_SHORT = 4
_LONGEST_STORY = 30
_AFTER_AN_EVENT = ("what_to_do", "trip_help")
_BEFORE_PLACE = frozenset(words("в у во до на по для"))
_NEGATIONS = frozenset(words("не"))
_STONES = tuple(words("камін камен камн камеш щебін щебен гравій"))
_WAS = frozenset(words("був була буду был была"))


@dataclass(frozen=True, slots=True)
class Question:
    topic: str
    # Codes of subjects.yaml, the weightiest first.
    subjects: tuple[str, ...] = ()
    # The line of business, if the words name one.
    line: Line | None = None
    # The message also tells of something that has happened.
    tells: bool = False


class Said(NamedTuple):
    tags: frozenset[str]
    subjects: tuple[str, ...]
    # The words besides the subjects, and of those the ones that no list has.
    plain: tuple[str, ...]
    unknown: tuple[str, ...]
    length: int


class _Rule(NamedTuple):
    topic: str
    subject: str
    wanted: tuple[frozenset[str], ...]
    barred: frozenset[str]

    def fits(self, tags: frozenset[str]) -> bool:
        return self.barred.isdisjoint(tags) and not any(map(tags.isdisjoint, self.wanted))


def read_question(text: str, *, leftover: bool = False) -> Question | None:
    """None for a story, a request for a price, and whatever no rule knows.

    A `leftover` is a text that nothing else took, so it need not be worded as a question.
    """
    said, known = analyse(text), _vocabulary()
    tags = said.tags
    rule = next((rule for rule in known.rules if rule.fits(tags)), None)
    if rule is None or rule.topic == "none" or (rule.topic == "quote" and not leftover):
        return None
    tells = _is_story(tags)
    if not leftover:
        is_report = tells and (rule.topic in _AFTER_AN_EVENT or said.length > _LONGEST_STORY)
        if "asked" not in tags or is_report or _gives_figures(tags) or asks_what_now(text):
            return None
    elif "asked" not in tags and tags.isdisjoint(known.weak):
        is_known = rule.topic in known.unprompted or {"trips", "short"} <= tags or "need" in tags
        is_known |= rule.topic == "cover" and not tags.isdisjoint(("payout", "policy"))
        if not is_known or (tells and rule.topic not in ("towing", "objection", "found")):
            return None
    return question_about("price" if rule.topic == "quote" else rule.topic, text, rule.subject)


def question_about(topic: str, text: str, implied: str = "") -> Question:
    said = analyse(text)
    subjects = weightiest(said.subjects, implied)
    tells = _is_story(said.tags) or tells_of_an_event(text)
    return Question(topic, subjects, line_of(said.tags), tells)


def fitting_topics(text: str) -> list[str]:
    """Every topic that has a rule for the text, in the rules' order."""
    tags = analyse(text).tags
    topics = (rule.topic for rule in _vocabulary().rules if rule.fits(tags))
    return [topic for topic in dict.fromkeys(topics) if topic not in ("none", "quote")]


def line_of(tags: frozenset[str]) -> Line | None:
    if "motor" in tags:
        return "motor"
    return (
        None
        if tags.isdisjoint(("trip", "trips", "visa", "program", "ill", "was_ill"))
        else "travel"
    )


@lru_cache(maxsize=8)
def analyse(text: str) -> Said:
    """Several readers look at one message in turn, hence the cache."""
    known = _vocabulary()
    typed = [_mended(word) for word in words(text)] if len(text) <= LONGEST else []
    # With no stone named, «прилетить» is said of a shell.
    no_subject = ("прилет",) if any(word.startswith(_STONES) for word in typed) else ()
    tags: set[str] = set()
    subjects, plain, unknown = [], [], []
    subject_ends = phrase_ends = ignored_until = 0
    for at, word in enumerate(typed):
        if at >= ignored_until and (found := known.words.find(typed, at)):
            tags.update(found[1].tag.split())
            phrase_ends = max(phrase_ends, at + found[0])
            if found[1].tag == "ignore":
                ignored_until = phrase_ends
        may_name = at >= subject_ends and not word.startswith(no_subject)
        if may_name and (found := known.subjects.find(typed, at)):
            subject_ends = at + found[0]
            if not _is_denied(typed, at):
                subjects.append(found[1].value)
                tags.update((*found[1], "subject"))
        if at >= subject_ends:
            plain.append(word)
        if word[0].isdigit():
            tags.add("figures" if "figure" in tags else "figure")
        elif at >= max(subject_ends, phrase_ends):
            unknown.append(word)
            if at and typed[at - 1] in _BEFORE_PLACE and _is_abroad(typed, at):
                tags.add("country")
    if len(typed) <= _SHORT:
        tags.add("short")
    if all(len(word) <= _SHORT for word in unknown):
        tags.add("familiar")
    if _is_story(tags):
        markers = known.strong - {"covers"} if "event" in tags else known.strong
    else:
        markers = known.strong | known.weak
        if "what" in tags and tells_of_an_event(text):
            # As in «сказали, що не приїдуть».
            markers -= {"what"}
    if "?" in text or tags & markers:
        tags.add("asked")
    named = tuple(dict.fromkeys(subjects))
    return Said(frozenset(tags), named, tuple(plain), tuple(unknown), len(typed))


def is_frame(word: str) -> bool:
    """Whether any question might have the word, so that it says nothing of this one."""
    known = _vocabulary()
    found = known.words.find([word], 0)
    return len(word) < 3 or (found is not None and not known.frame.isdisjoint(found[1].tag.split()))


def subject_names() -> dict[str, str]:
    return _vocabulary().names


def _is_story(tags: Set[str]) -> bool:
    return "happened" in tags and tags.isdisjoint(("if", "would"))


def _gives_figures(tags: Set[str]) -> bool:
    """As a request for a price or an estimate does."""
    asks_sum = "figure" in tags and not tags.isdisjoint(("how_much", "sum", "payout", "cost"))
    return (asks_sum or "figures" in tags) and tags.isdisjoint(("whether", "why"))


def _is_denied(typed: Sequence[str], at: int) -> bool:
    before = [word for word in typed[max(0, at - 2) : at] if word not in _WAS]
    return bool(before) and before[-1] in _NEGATIONS


def _is_abroad(typed: Sequence[str], at: int) -> bool:
    found = place_names().find(typed, at)
    return found is not None and found[1].value != "UA"


def _mended(word: str) -> str:
    for stem in _vocabulary().mended.get(word[0], ()):
        if len(word) < len(stem) or word.startswith(stem):
            continue
        for size in (len(stem), len(stem) - 1, len(stem) + 1):
            if OSA.distance(word[:size], stem, score_cutoff=1) <= 1 and not _is_listed(word):
                return stem + word[size:]
    return word


def _is_listed(word: str) -> bool:
    known = _vocabulary()
    return bool(known.words.find([word], 0) or known.subjects.find([word], 0))


def weightiest(named: Iterable[str], implied: str = "") -> tuple[str, ...]:
    """“Drunk in an accident” is about drink, and must never be answered as about accidents."""
    groups = _vocabulary().groups
    found = {*named, implied}
    if "theft" in found and found & {"glass", "mirrors", "parts_theft"}:
        found = found - {"glass", "mirrors"} | {"parts_theft"}
    if "baggage" in found:
        found -= {"breakdown", "belongings"}
    if "own_fault" in found:
        found.discard("accident")
    for group in ("circumstances", "trips", "parts", "risks"):
        if listed := [code for code in groups[group] if code in found]:
            if listed in (["glass"], ["scratches"]):
                listed = [code for code in groups["risks"] if code in found][:1] + listed
            # The last of a trip's subjects are the widest, and say nothing of the narrower ones.
            return tuple(listed[: MOST_SUBJECTS if group in ("parts", "risks") else 1])
    return (implied,) if implied else ()


class _Vocabulary:
    def __init__(self) -> None:
        data = read_data("questions") | read_data("topics")
        self.words, self.subjects = Lexicon(), Lexicon()
        tags_of = defaultdict(list)
        for tag, listed in data["words"].items():
            for phrase in phrases(listed):
                marks = (word[-1] * (word[-1] in "*~") for word in phrase.split())
                spelt = " ".join(map(str.__add__, words(phrase), marks))
                tags_of[spelt].append(tag)
        for phrase, tags in tags_of.items():
            self.words.add(phrase, Meaning(" ".join(tags)))
        self.subjects.add_file("subjects")
        groups = read_data("subjects")
        self.groups = {group: list(entries) for group, entries in groups.items()}
        self.names = {
            code: next(phrases(listed))
            for entries in groups.values()
            for code, listed in entries.items()
        }
        self.rules = [_rule(*next(iter(entry.items()))) for entry in data["topics"]]
        self.strong, self.weak, self.frame, self.unprompted = (
            frozenset(data[name].split()) for name in ("strong", "weak", "frame", "unprompted")
        )
        self.mended: dict[str, list[str]] = defaultdict(list)
        for stem in words(data["mended"]):
            self.mended[stem[0]].append(stem)


def _rule(outcome: str, written: str) -> _Rule:
    topic, _slash, subject = outcome.partition("/")
    parts = written.split()
    wanted = tuple(frozenset(part.split("|")) for part in parts if part[0] != "!")
    return _Rule(topic, subject, wanted, frozenset(part[1:] for part in parts if part[0] == "!"))


@cache
def _vocabulary() -> _Vocabulary:
    return _Vocabulary()
