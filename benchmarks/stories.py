"""The CPU time of reading a story: `python -m benchmarks.stories`."""

import gc
import random
from datetime import datetime
from pathlib import Path
from statistics import mean
from time import process_time

from dialogs.reading.story import Car, read_story
from dialogs.reading.text import MAX_LENGTH
from locales.formats import KYIV

_BATCHES = Path(__file__).parent.parent / "tests/dialogs/reading/stories"
_NOW = datetime(2027, 3, 15, 12, tzinfo=KYIV)
_CARS = {"1": Car("Škoda Octavia", "AA1234BC")}


def _milliseconds(text: str) -> float:
    started = process_time()
    read_story(text, _NOW, cars=_CARS)
    return (process_time() - started) * 1000


def main() -> None:
    texts = [
        line.split(" | ")[0]
        for batch in sorted(_BATCHES.glob("*.txt"))
        for line in batch.read_text().splitlines()
        if " | " in line
    ]
    # Loads the word lists, and those of places.
    for text in texts[:100]:
        read_story(text, _NOW)
    # Or one unlucky text would pay for a walk over all of them.
    gc.freeze()
    times = [_milliseconds(text) for text in texts[100:]]
    print(f"{len(times)} messages: mean {mean(times):.2f} ms, longest {max(times):.2f} ms")

    chance, words = random.Random(1), " ".join(texts).split()
    hostile = [" ".join(chance.choices(words, k=MAX_LENGTH)) for _each in range(20)]
    hostile += [f"{word} " * MAX_LENGTH for word in chance.sample(words, 200)]
    hostile += [
        " ".join("".join(chance.sample(word * 7, 7)) for word in chance.choices(words, k=600))
        for _each in range(20)
    ]
    times = [_milliseconds(text[:MAX_LENGTH]) for text in hostile]
    print(f"{len(times)} hostile texts: mean {mean(times):.1f} ms, longest {max(times):.1f} ms")


if __name__ == "__main__":
    main()
