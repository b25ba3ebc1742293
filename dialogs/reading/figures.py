"""A message about a vehicle, as known words and figures, each figure with its unit and its cue."""

import re
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from dialogs.reading.errors import Unclear
from dialogs.reading.lexicon import Lexicon, Meaning, phrases, read_data
from dialogs.reading.numbers import read_decimal
from dialogs.reading.text import fold_lines, skeleton

# A request is far shorter. The limit bounds the time that any text takes.
_LONGEST = 700
_CUE_REACH = 4
# Digits that are part of a model's name, and would else join the figure after them.
_MODEL = re.compile(
    r"\b(рав|rav|мазд\w|mazda|модел\w?|model)[ -]?[2-6]\b(?![.,]\d| ?(?:р[оі]к|год|лет))"
    r"|\b(?!за|на|по|до)([^\W\d]{1,3})-?\d{1,3}\b(?![.,]\d)"
)
_PIECE = re.compile(
    r"\d{1,3}(?: \d{3})+(?!\d| ?(?:тис|тыс|к\b))|1 \d{3}(?!\d)|\d+(?:[.,]\d+)*"
    r"|[^\W\d_]+|[%$€₴]|[,;!?\n]|\.(?= )"
)
_STOPS = ",;!?\n."
_SCALES = ("scale", "short_scale")
_UNITS = frozenset(
    "uah currency percent years year_of years_or_year months days litres cubic distance".split()  # noqa: SIM905
)


class Mark(NamedTuple):
    tag: str
    value: str
    text: str


@dataclass
class Figure:
    value: Decimal
    text: str
    start: int
    end: int
    is_scaled: bool
    unit: Mark | None = None
    cue: str = ""

    def is_in(self, *units: str) -> bool:
        return (self.unit.tag if self.unit else "") in units


@dataclass(frozen=True)
class Message:
    marks: list[Mark]
    figures: list[Figure]

    def has(self, *tags: str) -> bool:
        return any(mark.tag in tags for mark in self.marks)

    def tag_at(self, at: int) -> str:
        return self.marks[at].tag if 0 <= at < len(self.marks) else "stop"

    def values(self, tag: str, *, denied: bool = False) -> list[str]:
        """What the words of a tag say: those affirmed, or else those denied."""
        found = (
            mark.value
            for at, mark in enumerate(self.marks)
            if mark.tag == tag and self._is_denied(at) == denied
        )
        return list(dict.fromkeys(found))

    def _is_denied(self, at: int) -> bool:
        """As in «не в таксі» and «сигналізації немає», but not «сигналізація без датчика»."""
        before = at - 1
        while self.tag_at(before) in ("word", "cue") and at - before < 3:
            before -= 1
        return self.tag_at(before) == "without" or (
            self.tag_at(at + 1) == "without"
            and (self.tag_at(at + 2) == "stop" or self.marks[at + 1].text.startswith("нем"))
        )


@cache
def _lexicon() -> Lexicon:
    lexicon = Lexicon()
    spellings = read_data("cars")["make"]
    for tag, entry in read_data("motor").items():
        for value, listed in entry.items() if isinstance(entry, dict) else [("", entry)]:
            for name in phrases(listed):
                for phrase in phrases(f"{name}, {spellings.get(name, '')}"):
                    lexicon.add(phrase, Meaning(tag, value))
    lexicon.add_file("numbers")
    return lexicon


@lru_cache(maxsize=1)
def analysed(text: str) -> Message:
    marks = _marks(text) if len(text) <= _LONGEST else []
    message = Message(marks, _figures(marks))
    _attach_cues(message)
    return message


def _marks(text: str) -> list[Mark]:
    spaced = re.sub(r"[^\S\n]+", " ", fold_lines(text))
    pieces = _PIECE.findall(_MODEL.sub(lambda found: found[1] or found[2] + "x", spaced))
    spelt, marks, at = [skeleton(piece) or piece for piece in pieces], list[Mark](), 0
    while at < len(pieces):
        size, meaning = 1, Meaning("word")
        if pieces[at][0].isdecimal():
            meaning = Meaning("digits")
        elif pieces[at] in _STOPS:
            meaning = Meaning("stop")
        elif found := _lexicon().find(spelt, at):
            size, meaning = found
        # The dot of «тис. грн» ends nothing.
        if not (pieces[at] == "." and marks and marks[-1].tag in _SCALES):
            marks.append(Mark(*meaning, " ".join(pieces[at : at + size])))
        at += size
    return marks


def _figures(marks: list[Mark]) -> list[Figure]:
    figures, at = [], 0
    while at < len(marks):
        end = _end_of_number(marks, at)
        text = " ".join(mark.text for mark in marks[at:end])
        is_scaled = any(mark.tag in _SCALES for mark in marks[at:end])
        has_tail = [mark.tag for mark in marks[end : end + 1]] == ["digits"]
        if end == at + 1 and has_tail and marks[at][:2] == ("scale", "1000"):
            text, end = f"{marks[end].text} тис", end + 1  # «тисяч 20»
        elif is_scaled and has_tail and len(marks[end].text) == len("400"):
            text, end = "", end + 1  # «1 млн 400» has two readings
        # «СТО» alone is a workshop.
        if text and text != "сто" and (value := _value(text)) is not None:
            figure = Figure(value, text, at, end, is_scaled)
            if end < len(marks) and marks[end].tag in _UNITS:
                figure.unit, figure.end = marks[end], end + 1
            elif at and marks[at - 1].text in ("$", "€"):
                figure.unit = marks[at - 1]
            figures.append(figure)
        at = max(end, at + 1)
    return figures


def _end_of_number(marks: list[Mark], start: int) -> int:
    tags = [mark.tag for mark in marks[start : start + 8]] + ["stop"] * 3
    if tags[0] == "digits":
        if tags[1] not in _SCALES:
            return start + 1
        is_millions = marks[start + 1].value == "1000000"
        return start + (4 if is_millions and tags[2] == "digits" and tags[3] in _SCALES else 2)
    size = 0
    while tags[size] in ("numeral", "scale", "half", "and_half"):
        size += 1
    return start + size


def _value(text: str) -> Decimal | None:
    if re.fullmatch(r"\d{1,9}", text):
        return Decimal(text)
    if re.fullmatch(r"\d{1,3}([.,])000|\d{1,3}([.,]\d{3}){2}", text):
        return Decimal(re.sub(r"\D", "", text))
    with suppress(Unclear):
        return read_decimal(text.replace("тыс", "тис").replace("тисяч", "тис"))
    return None


def _attach_cues(message: Message) -> None:
    """A figure takes the cue before it, or else the one after it that no other figure needs."""
    marks, free_from = message.marks, 0
    for figure, following in zip(message.figures, [*message.figures[1:], None], strict=False):
        cues = []
        for at in range(figure.start - 1, max(free_from, figure.start - _CUE_REACH) - 1, -1):
            if marks[at].tag == "stop" or marks[at].tag.endswith("_model"):
                break
            if marks[at].tag == "cue":
                cues.append(marks[at].value)
        # In «вартість ремонту» and «ремонт коштує» the price is the repair's.
        figure.cue = next((cue for cue in cues if cue != "worth"), cues[0] if cues else "")
        free_from = figure.end
        after = figure.end + (message.tag_at(figure.end) in ("for", "word"))
        if not figure.cue and message.tag_at(after) == "cue":
            is_wanted = (
                following is not None
                and following.start - after <= _CUE_REACH
                and all(mark.tag != "stop" for mark in marks[after : following.start])
                and not (
                    message.tag_at(following.end) == "cue" and _ends_clause(message, following)
                )
                and not (marks[after].value == "experience" and following.value > 100)
            )
            is_unit_right = marks[after].value != "experience" or figure.value < 100
            if is_unit_right and not is_wanted:
                figure.cue, free_from = marks[after].value, after + 1


def _ends_clause(message: Message, figure: Figure) -> bool:
    return message.tag_at(figure.end + 1) == "stop"
