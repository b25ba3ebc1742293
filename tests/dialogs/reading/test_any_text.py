"""No text makes a reader raise anything but `Unclear`, and every option offered can be read."""

import re
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

import dialogs.reading
from benchmarks.reading import READERS
from dialogs.reading.errors import Unclear

MESSAGES = "".join(
    file.read_text("utf-8") for file in sorted(Path(__file__).parent.glob("trips/*"))
)
CALENDAR = (Path(dialogs.reading.__file__).parent / "data/calendar.yaml").read_text("utf-8")
WORDS = sorted(set(re.findall(r"[^\W\d]+", MESSAGES + CALENDAR)))
SMALL_WORDS = ["з", "по", "до", "на", "о", "і", "я", "тому", "через", "липня", "років", "тис"]
PIECES = st.one_of(
    st.sampled_from(WORDS),
    st.sampled_from(SMALL_WORDS),
    st.integers(0, 40).map(str),
    st.from_regex(r"[0-9]{1,4}([-.,/: ][0-9]{1,4}){0,2}", fullmatch=True),
    st.text(max_size=3),
)
PART_READERS = {
    "countries": "read_countries",
    "period": "read_period",
    "travellers": "read_travellers",
}


def check(text):
    for read in READERS.values():
        try:
            read(text)
        except Unclear as problem:
            assert problem.reason
            for _label, option in problem.options:
                read(option)
    for part, problem in READERS["read_trip"](text).problems.items():
        for _label, option in problem.options:
            READERS[PART_READERS[part]](option)


@settings(derandomize=True, deadline=None, max_examples=300, database=None)
@given(st.lists(PIECES, max_size=8).map(" ".join) | st.text())
def test_any_text_is_read_or_asked_about(text):
    check(text)
