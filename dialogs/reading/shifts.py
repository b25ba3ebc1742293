"""A change of dates that is told against the old ones: «на два дні довше»."""

import re
from typing import NamedTuple

from dialogs.reading.errors import Unclear
from dialogs.reading.numbers import read_integer
from dialogs.reading.text import fold

_LONGEST = 100
_UNITS = {1: r"день|дн(?:і|ів|я|ей)|деньо?к\w*|доб[уи]|діб|ніч|ноч\w+", 7: r"тиж\w+|недел\w+"}
_WAYS = {
    "longer": r"довш\w+|дольше|більше|больше|длиннее|п[ор]+довж\w+|продл\w+|дода\w+|добав\w+|плюс"
    r"|збільш\w+|увелич\w+|ще|еще",
    "shorter": r"коротш\w+|короче|менше|меньше|скорот\w+|сократ\w+|мінус|минус|приб[ер]\w+"
    r"|уб[ер]\w+|зменш\w+|уменьш\w+",
    "later": r"пізніше|позже|позднее|вперед|відкла\w+|отлож\w+",
    "earlier": r"раніше|раньше|швидше",
}
_ENDS = {
    "last": r"поверн\w+|поверта\w+|верн[еу]\w+|возвра\w+|назад|обратно|додому|закінч\w+|кінець",
    "first": r"виї\w+|выез\w+|выед\w+|вил[іе]т\w*|вылет\w*|поча\w+|нача\w+",
}
_AROUND = re.compile(
    r"на|а|і|и|ой|ні|нет|ну|там|ми|мы|я|нам|давай\w*|краще|лучше|треба|надо|нужно|хоч\w+|можна|можно"
    r"|буд\w+|ласка|пожалуйста|зроб\w+|сдела\w+|перен[ео]с\w+|[зп]о?сун\w+|сдвин\w+"
    r"|поїздк\w+|поездк\w+|дат[иы]|все|(?:по)?[їе]де\w+|летим\w*|залиш\w+|остан\w+|якщо|если"
)


class Shift(NamedTuple):
    """By how many days the first and the last day move."""

    first: int
    last: int


def read_shift(text: str) -> Shift | None:
    """None unless the text says only that."""
    said = re.findall(r"[^\W\d_]+|\d+", fold(text).replace("+", " плюс ")[: _LONGEST + 1])
    units = [size for word in said for size, each in _UNITS.items() if re.fullmatch(each, word)]
    if len(units) != 1 or len(text) > _LONGEST:
        return None
    meanings, rest = set(), []
    for word in said:
        named = {name for name, each in (_WAYS | _ENDS).items() if re.fullmatch(each, word)}
        meanings |= named
        if not (named or _AROUND.fullmatch(word) or re.fullmatch(_UNITS[units[0]], word)):
            rest.append("2" if word == "пару" else word)
    ways, ends = meanings & _WAYS.keys(), meanings & _ENDS.keys()
    # «Ще на день раніше».
    ways = ways - {"longer"} or ways
    # «Коротше, на тиждень» only sums up.
    if len(ways) != 1 or len(ends) > 1 or said[0] in ("коротше", "короче"):
        return None
    try:
        counts = [read_integer(word) for word in rest] or [1]
    except Unclear:
        return None
    if len(counts) > 1 or not 0 < counts[0] < _LONGEST:
        return None
    days = counts[0] * units[0] * (1 if ways & {"longer", "later"} else -1)
    if ways & {"longer", "shorter"} or "last" in ends:
        return Shift(0, days)
    return Shift(days, 0 if ends else days)
