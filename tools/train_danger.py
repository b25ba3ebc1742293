"""Make the weights of dialogs/reading/danger_guess.py: python -m tools.train_danger [--check]

With --check it writes nothing, and scores each batch with weights that were made without it.
"""

import math
import random
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from dialogs.reading.danger import is_open_to_a_guess
from dialogs.reading.danger_guess import BIAS, THRESHOLD, WEIGHTS, features, odds, pieces

DATA = Path(__file__).parent.parent / "tests/dialogs/reading"
EPOCHS, RATE, DECAY = 10, 3.0, 0.0003
# Leaving words out teaches it an emergency from its surroundings.
DROPPED = 0.2
LEAST_SEEN, LEAST_WEIGHT = 2, 0.2
MAY_BE_DANGER = re.compile(r"h=1|\b(travel|fire|trip_help|trip_costs|what_to_do)\b")
AVERAGED, FOLDS = 5, 4


class Example(NamedTuple):
    text: str
    is_danger: bool
    batch: int


def examples() -> Iterator[Example]:
    for batch, path in enumerate(sorted(DATA.glob("dangers/**/*.txt"))):
        is_danger = False
        for line in _lines(path):
            if line.startswith("["):
                is_danger = line == "[danger]"
            else:
                yield from (Example(text, is_danger, batch) for text in line.split(" | "))
    for folder in ("questions", "stories", "trips", "motor"):
        for batch, path in enumerate(sorted(DATA.glob(f"{folder}/**/*.txt"))):
            topic = ""
            for line in _lines(path):
                text, _bar, labels = line.replace(" => ", " | ").partition(" | ")
                if text.startswith("="):
                    topic = text
                elif not MAY_BE_DANGER.search(f"{topic} {labels}"):
                    yield Example(text, False, batch)


def _lines(path: Path) -> list[str]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def train(taught: Sequence[Example]) -> dict[str, float]:
    chance = random.Random(0)
    # A calm message that the rules settle is never put to it, and would only teach it to doubt.
    read = [
        (*pieces(each.text), each.is_danger)
        for each in taught
        if each.is_danger or is_open_to_a_guess(each.text) or chance.random() < 1 / 3
    ]
    seen = Counter(feature for said, tags, _label in read for feature in features(said, tags))
    weights: dict[str, float] = defaultdict(float)
    # The mean of the later epochs is steadier than the last.
    mean: dict[str, float] = defaultdict(float)
    for epoch in range(EPOCHS):
        chance.shuffle(read)
        rate = RATE / (1 + epoch / 2)
        for said, tags, is_danger in read:
            kept = [word for word in said if chance.random() > DROPPED] or said
            found = {each for each in features(kept, tags) if seen[each] >= LEAST_SEEN}
            error = is_danger - 1 / (1 + math.exp(-odds(found, weights)))
            step = rate * error / math.sqrt(len(found) or 1)
            for feature in found:
                weights[feature] += step - weights[feature] * DECAY * rate
            weights[BIAS] += rate * error / 50
        for feature in weights if epoch >= EPOCHS - AVERAGED else ():
            mean[feature] += weights[feature] / AVERAGED
    return {each: round(weight, 1) for each, weight in mean.items() if abs(weight) > LEAST_WEIGHT}


def check(known: Sequence[Example]) -> None:
    scored = []
    for fold in range(FOLDS):
        weights = train([each for each in known if each.batch % FOLDS != fold])
        scored += [
            (odds(features(*pieces(each.text)), weights), each.is_danger)
            for each in known
            if each.batch % FOLDS == fold and is_open_to_a_guess(each.text)
        ]
    totals = Counter(is_danger for _score, is_danger in scored)
    for threshold in (THRESHOLD + shift for shift in (-1, -0.5, 0, 0.5, 1)):
        warned = Counter(is_danger for score, is_danger in scored if score > threshold)
        print(
            f"above {threshold:+}: {warned[True]} of {totals[True]} emergencies and "
            f"{warned[False]} of {totals[False]} calm messages that the rules leave open"
        )


def main() -> None:
    if "--check" in sys.argv:
        check(list(examples()))
        return
    by_weight = defaultdict(list)
    for feature, weight in sorted(train(list(examples())).items()):
        by_weight[weight].append(feature)
    rows = (f"{weight}\t{' '.join(by_weight[weight])}\n" for weight in sorted(by_weight))
    WEIGHTS.write_text("".join(rows), encoding="utf-8")


if __name__ == "__main__":
    main()
