"""Make the weights of dialogs/reading/suggestions.py from the tests' labelled questions.

pip install scikit-learn
python -m tools.train_topics
"""

from collections import Counter, defaultdict
from collections.abc import Iterator

from sklearn.feature_extraction import DictVectorizer
from sklearn.svm import LinearSVC

from benchmarks.questions import BATCHES, labelled
from dialogs.reading.suggestions import BIAS, UNIT, WEIGHTS, features

LEAST_SEEN = 2
# In units. Leaving out smaller weights makes the file a tenth of the size.
LEAST_WEIGHT = 3


def taught() -> Iterator[tuple[str, str]]:
    """Questions with their topics, and stories, which a question of cover often resembles."""
    for batch in sorted(BATCHES.rglob("*.txt")):
        yield from ((text, labels[0].partition(":")[0]) for labels, text in labelled(batch))
    for batch in sorted(BATCHES.with_name("stories").rglob("*.txt")):
        told = (line.partition(" | ") for _labels, line in labelled(batch))
        yield from ((text, "/claim") for text, _bar, facts in told if facts != "no")


def main() -> None:
    examples = [(features(text), need) for text, need in taught()]
    seen = Counter(feature for found, _need in examples for feature in found)
    columns = DictVectorizer()
    table = columns.fit_transform(
        {each: value for each, value in found.items() if seen[each] >= LEAST_SEEN}
        for found, _need in examples
    )
    # The solver takes only 32-bit indices.
    table.indices, table.indptr = table.indices.astype("int32"), table.indptr.astype("int32")
    model = LinearSVC(random_state=0).fit(table, [need for _found, need in examples])
    rows = defaultdict(list)
    for need, weights, bias in zip(model.classes_, model.coef_, model.intercept_, strict=True):
        rows[need, round(bias / UNIT)].append(BIAS)
        for feature, weight in zip(columns.feature_names_, weights, strict=True):
            if abs(units := round(weight / UNIT)) >= LEAST_WEIGHT:
                rows[need, units].append(feature)
    lines = (f"{need}\t{units}\t{' '.join(rows[need, units])}\n" for need, units in sorted(rows))
    WEIGHTS.write_text("".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
