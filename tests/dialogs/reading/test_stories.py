"""Stories of incidents with their facts, written and labelled by a model.

After the bar comes `no` for what is not a report, or else the event (`some` if the story does not
name it) and each fact that is said: t, the day of March and the time; p, a part of the place;
h, anyone hurt; e, evidence; d, the driver; o, a part of the other party; c, the holder's car;
g, glass only. Run this file to see each batch's figures and faults.
"""

import sys
from collections import Counter
from datetime import datetime
from pathlib import Path

import pytest

from dialogs.reading.story import Car, read_story
from locales.formats import KYIV

NOW = datetime(2027, 3, 15, 12, tzinfo=KYIV)
CARS = {"skoda": Car("Škoda Octavia", "AA1234BC"), "renault": Car("Renault Logan", "BH2020MP")}
BATCHES = sorted((Path(__file__).parent / "stories").glob("*.txt"))


def facts_of(story):
    when = story.when and story.when.at.strftime("%d.%H:%M" if story.when.timed else "%d")
    found = {
        "event": story.event,
        "t": when and when.lstrip("0"),
        "p": story.place,
        "h": None if story.injured is None else str(int(story.injured)),
        "e": story.evidence,
        "d": story.driver,
        "o": "none" if story.other_party == "" else story.other_party,
        "c": story.cars[0] if len(story.cars) == 1 else None,
        "g": "1" if story.glass_only else None,
    }
    return {key: value.lower() for key, value in found.items() if value}


def judge(batch):
    counts, faults = Counter(), []
    for line in batch.read_text().splitlines():
        if line.startswith("#"):
            continue
        text, labels = line.split(" | ")
        event, *rest = labels.split()
        story = read_story(text, NOW, cars=CARS)
        kind = "non-reports" if event == "no" else "stories"
        counts[kind] += 1
        if story.is_report == (event == "no"):
            counts[f"{kind} mistaken"] += 1
            faults.append(f"{kind} mistaken: {text}")
        if event == "no":
            continue
        wanted = dict((*label.split("="), "1")[:2] for label in rest)
        wanted |= {} if event == "some" else {"event": event}
        read = facts_of(story) if story.is_report else {}
        counts["facts"] += len(wanted)
        for key in wanted | read:
            want, got = wanted.get(key), read.get(key)
            if want and got and (want in got if key in "pod" else want == got):
                counts["read"] += 1
            elif (key, want, got) != ("o", None, "none"):
                fault = "missed" if got is None else "wrong" if want else "unlabelled"
                counts[fault] += 1
                faults += [f"{fault} {key}: {want} / {got}: {text}"] * story.is_report
    return counts, faults


@pytest.mark.parametrize("batch", BATCHES, ids=lambda batch: batch.stem)
def test_a_batch_of_stories(batch):
    counts, faults = judge(batch)
    assert counts["stories"] + counts["non-reports"] >= 150
    assert counts["read"] >= 0.97 * counts["facts"], faults
    assert counts["wrong"] + counts["unlabelled"] <= 0.02 * counts["facts"], faults
    assert counts["non-reports mistaken"] == 0, faults


if __name__ == "__main__":
    for batch in [each for each in BATCHES if each.stem in sys.argv[1:]] or BATCHES:
        counts, faults = judge(batch)
        print(*faults, f"{batch.stem}: {dict(counts)}", sep="\n")
