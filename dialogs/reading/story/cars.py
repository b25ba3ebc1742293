"""The cars of a story: which is the writer's own, and who else took part."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from dialogs.reading.story.events import Signs
from dialogs.reading.story.words import Words, among, tag_words
from insurance.keys import plate_key

_MOST_MENTIONS = 8
_OFF_THE_ROAD = re.compile("кювет|канав|бойник|бийник|перевернув|перевернул|перекинув|в поле")
_NAMING = ("make", "plate", "vehicle", "phone")


class Car(NamedTuple):
    """As the register has it."""

    make_model: str
    plate: str


class Cars(NamedTuple):
    # The keys of the writer's cars that the story may mean.
    own: list[str]
    own_plate: str | None
    # Empty if the story says that there was nobody else, or that nobody knows who.
    other_party: str | None


def cars_of(signs: Signs, known: Mapping[str, Car], *, is_crash: bool) -> Cars:
    words = signs.words
    own: list[str] = []
    own_plate, others = None, []
    for start, end in list(_mentions(words))[:_MOST_MENTIONS]:
        plates = [words.quote(at, at + 1) for at in range(start, end) if words.tags[at] == "plate"]
        fitting = _fitting(words, range(start, end), plates, known)
        is_mine = _is_mine(words, start, is_crash)
        if (plates and fitting) or is_mine or (is_mine is None and (fitting or not is_crash)):
            own = own or fitting
            own_plate = own_plate or next(iter(plates), None)
        elif is_crash and not _is_spared(words, start, end):
            others.append(words.quote(start, end))
    if others or not is_crash:
        return Cars(own, own_plate, ", ".join(others) or None)
    has_left_the_road = any(_OFF_THE_ROAD.search(words.spelling(at)) for at in signs("hit"))
    is_alone = words.has("obstacle") or has_left_the_road
    is_alone &= not words.has("someone", "us", "europrotocol")
    return Cars(own, own_plate, "" if is_alone or words.has("fled", "alone") else None)


def names_a_car(text: str) -> bool:
    """Otherwise the story is the same whichever cars the writer has."""
    return tag_words(text).has(*_NAMING)


def _mentions(words: Words) -> Iterator[tuple[int, int]]:
    """Runs such as "Toyota Camry KA7777AA"."""
    end = 0
    for start in words.where(*_NAMING):
        if start < end:
            continue
        end = start + 1
        while words.tag(end) in _NAMING or _is_model(words, end):
            end += 1
        if words.tag(end + 1) == "plate" and words.tag(end) in ("word", "comma", "part"):
            end += 2
        yield start, end


def _is_spared(words: Words, start: int, end: int) -> bool:
    """«Пішохода не зачепив», «мало не збив велосипедиста»."""
    before = [tag for tag in words.before(start, 3) if tag not in ("in", "on")]
    is_object = words.spelling(start).endswith(("а", "у", "ю", "ив"))
    is_missed = words.after(end - 1, 2) in (["no", "hit"], ["almost", "hit"])
    return (is_object and is_missed) or before[:2] in (["hit", "no"], ["hit", "almost"])


def _is_model(words: Words, at: int) -> bool:
    if words.tag(at) not in ("word", "number"):
        return False
    return words.tokens[at].text.isascii() and words.tag(at + 1) not in ("unit", "month", "daypart")


def _is_mine(words: Words, at: int, is_crash: bool) -> bool | None:
    """None if the words around it do not say."""
    before = [tag for tag in words.before(at, 4) if tag not in ("car", "word")]
    if before[:1] == ["mine"]:
        return True
    if words.tags[at] in ("vehicle", "phone") or among(before[:2], "someone"):
        return False
    if before[:1] == ["on"] and not among(before[1:2], "hit"):
        return True
    is_struck = among(words.tags[max(at - 5, 0) : at + 5], "us") and (
        words.has("hit") or "us" in before
    )
    is_met = before[:1] == ["out_of"] or among(before, "me") or before[:2] == ["in", "hit"]
    return False if is_crash and (is_struck or is_met) else None


def _fitting(words: Words, span: range, plates: list[str], known: Mapping[str, Car]) -> list[str]:
    if plates:
        return [key for key, car in known.items() if plate_key(car.plate) == plate_key(plates[0])]
    named = {words.value(at) or words.spelling(at) for at in span}
    shared = {key: len(named & _names(car.make_model)) for key, car in known.items()}
    return [key for key, count in shared.items() if count == max(shared.values()) > 0]


def _names(make_model: str) -> set[str]:
    """A register may spell them in either alphabet."""
    latin = unicodedata.normalize("NFKD", make_model).encode("ascii", "ignore").decode().lower()
    words = tag_words(make_model)
    return {*re.findall(r"\w+", latin), *map(words.value, words.where("make"))}
