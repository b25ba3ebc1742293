"""How fast typed text is read, hostile text included: `python -m benchmarks.reading`."""

import random
import time
import timeit
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from functools import partial
from itertools import cycle

from calc import Calculator
from dialogs.reading import (
    activities,
    answers,
    asking,
    countries,
    danger,
    dates,
    intents,
    numbers,
    own_words,
    travellers,
    trip,
)
from dialogs.reading.errors import Unclear
from dialogs.reading.text import MAX_LENGTH
from locales.formats import KYIV

NOW = datetime(2027, 3, 15, 12, tzinfo=KYIV)
TODAY = NOW.date()
RULEBOOK = Calculator().travel(TODAY)
LIMIT_MS = 50
READERS: dict[str, Callable[[str], object]] = {
    "read_yes_no": answers.read_yes_no,
    "is_unknown": answers.is_unknown,
    "match_option": partial(answers.match_option, options={job: [job] for job in RULEBOOK.jobs}),
    "read_money": numbers.read_money,
    "read_decimal": numbers.read_decimal,
    "read_integer": numbers.read_integer,
    "read_date": partial(dates.read_date, today=TODAY, future=True),
    "read_moment": partial(dates.read_moment, now=NOW),
    "read_period": partial(dates.read_period, today=TODAY),
    "read_countries": countries.read_countries,
    "read_travellers": partial(travellers.read_travellers, today=TODAY),
    "read_sport": partial(activities.read_sport, names=RULEBOOK.sports),
    "read_job": partial(activities.read_job, names=RULEBOOK.jobs),
    "read_trip": partial(trip.read_trip, today=TODAY, rulebook=RULEBOOK),
    "read_danger": danger.read_danger,
    "asking": asking.asking,
    "bare": own_words.bare,
    "read_intent": intents.read_intent,
}
SENTENCE = "Польща 10–20 липня, двоє дорослих 35 і 33 та дитина 2 роки"
EVERYDAY = [
    ("read_countries", "Польща"),
    ("read_period", "10.07.2027 - 20.07.2027"),
    ("read_travellers", "35"),
    ("read_trip", "Польща"),
    ("read_trip", "10.07.2027 - 20.07.2027"),
    ("read_trip", "35"),
    ("read_trip", SENTENCE),
]
REPEATED = [
    *("1", "1 ", "1,", "1.", "1-", " 000", "10.07 ", "10.07.1990 ", "10-20 липня ", "о 18:30 "),
    *("а", "аa", "ь", "ﷺ", "е\u0301", "🇵🇱", " ", "\n", "(", "так ", "не знаю ", "тисяча ", "лижі "),
    *(
        "Польща ",
        "Польшща ",
        "робітник ",
        "син 5 ",
        "дитина ",
        "троє по 20 ",
        "100 дітей ",
        "завтра ",
    ),
    *(
        "я ",
        "франшиза ",
        "на тиждень ",
        "добрий ",
        "з ",
        "до ",
        "35 лижі ",
        "мама син 5 ",
        "двоє ",
        f"{SENTENCE} ",
    ),
    *("не поранений ", "якщо болить голова ", "чи покриває, ", "а? ", "ой ні, ", "в мене в'їхали "),
]


def hostile_texts() -> list[str]:
    """Each piece repeated to the longest message, and to just under the cap on words."""
    rng = random.Random(0)
    repeated = [
        (piece * times)[:MAX_LENGTH] for piece in REPEATED for times in (MAX_LENGTH, 595, 295, 195)
    ]
    mixed = ["".join(rng.choices(REPEATED, k=500))[:size] for size in (MAX_LENGTH, 1800) * 5]
    letters = "абвгдежзиклмнопрстуя"
    unknown = " ".join("".join(rng.choices(letters, k=7)) for _word in range(MAX_LENGTH // 8))
    return [text.ljust(MAX_LENGTH) for text in (*repeated, *mixed, unknown)]


def seconds(reader: str, text: str, calls: int) -> float:
    """The best of three batches, in this process's own CPU time."""

    # Some readers remember their last text, so two texts take turns.
    texts = cycle((text, text[:-1] if text[-1].isspace() else f"{text} "))

    def read() -> None:
        with suppress(Unclear):
            READERS[reader](next(texts))

    return min(timeit.repeat(read, timer=time.process_time, number=calls, repeat=3)) / calls


def main() -> None:
    started = time.process_time()
    READERS["read_trip"](SENTENCE)
    print(
        f"first message, which loads the word lists: {(time.process_time() - started) * 1e3:.0f} ms"
    )
    for reader, text in EVERYDAY:
        print(f"{reader}({text!r}): {seconds(reader, text, 1000) * 1e6:.0f} µs")
    texts, slowest = hostile_texts(), 0.0
    print(f"the slowest of {len(texts)} hostile texts of {MAX_LENGTH} characters:")
    for reader in READERS:
        worst, text = max((seconds(reader, text, 1) * 1e3, text) for text in texts)
        print(f"  {reader}: {worst:.1f} ms on {text[:16]!r}…")
        slowest = max(slowest, worst)
    if slowest >= LIMIT_MS:
        raise SystemExit(f"over the limit of {LIMIT_MS} ms")


if __name__ == "__main__":
    main()
