import pytest

from dialogs.reading.addresses import read_address
from dialogs.reading.errors import Unclear


@pytest.mark.parametrize(
    "text", ["Київ", "біла церква польова 5", "Суми, вул. 8 Березня", "Львів, 1 Травня 12, кв. 3"]
)
def test_an_address_stands_as_typed(text):
    assert read_address(text) == text


@pytest.mark.parametrize(
    "text", ["Я передумала, хочу поїхати 15 липня", "з 15 липня", "не скажу", "0671234567"]
)
def test_other_words_are_taken_only_once_confirmed(text):
    with pytest.raises(Unclear) as problem:
        read_address(text)
    assert [read_address(reading) for _label, reading in problem.value.options] == [text]
