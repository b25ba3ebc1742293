"""How the labelled batches of questions are read, and how fast: python -m benchmarks.questions"""

import sys
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from dialogs.reading.questions import analyse, read_question
from dialogs.reading.suggestions import MOST, likeliest_question, likely_needs, other_topics

BATCHES = Path(__file__).parent.parent / "tests/dialogs/reading/questions"
HOSTILE = ("чи " * 1365, "франшиза? " * 409, "ф" * 4096, "в польщу покривае " * 38, "aб1 " * 1024)


def labelled(batch: Path) -> Iterator[tuple[list[str], str]]:
    """Each message, after the labels that are right for it."""
    labels: list[str] = []
    for line in batch.read_text(encoding="utf-8").splitlines():
        if line.startswith("="):
            labels = line.split()[1:]
        elif line and not line.startswith("#"):
            yield labels, line


def outcome(labels: list[str], text: str) -> str:
    question = read_question(text) if "none" in labels else likeliest_question(text)
    topics = {label.partition(":")[0] for label in labels}
    if question is None:
        if "none" in labels:
            return "left alone"
        return "button" if topics & {*likely_needs(text)[:MOST]} else "missed"
    read = {f"{question.topic}:{subject}" for subject in question.subjects or ["unknown"]}
    if question.topic != "cover" or question.subjects == ("all",):
        read.add(question.topic)
    if read & {*labels}:
        return "answered"
    return "wrong, with button" if topics & {*other_topics(text, question.topic)} else "wrong"


def _milliseconds(text: str) -> float:
    analyse.cache_clear()
    began = time.process_time()
    likeliest_question(text)
    likely_needs(text)
    return (time.process_time() - began) * 1000


def main() -> None:
    texts = []
    for batch in map(Path, sys.argv[1:]) if sys.argv[1:] else sorted(BATCHES.glob("*.txt")):
        counts: Counter[str] = Counter()
        for labels, text in labelled(batch):
            texts.append(text)
            counts[result := outcome(labels, text)] += 1
            if result not in ("answered", "left alone"):
                print(f"  {result}: {text} {labels} {likeliest_question(text) or ''}")
        print(batch.name, dict(counts))
    likely_needs("")
    print(f"a message: {sum(map(_milliseconds, texts)) / len(texts):.2f} ms of CPU on average")
    print(f"the worst hostile one: {max(map(_milliseconds, HOSTILE)):.1f} ms")


if __name__ == "__main__":
    main()
