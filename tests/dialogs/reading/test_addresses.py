import pytest

from dialogs.reading.addresses import country_of, read_address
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


@pytest.mark.parametrize(
    "text, address",
    [
        ("живу в Польщі, Краків, ul. Dluga 4", "Польща, Краків, ul. Dluga 4"),
        ("Я проживаю за адресою: Київ, вул. Польова 5", "Київ, вул. Польова 5"),
        ("мешкаю у м. Суми, Польова 5", "м. Суми, Польова 5"),
        ("живу у Львові, Зелена 7", "у Львові, Зелена 7"),
        ("Нова Каховка, Польова 5", "Нова Каховка, Польова 5"),
    ],
)
def test_an_introduction_is_left_out(text, address):
    assert read_address(text) == address


@pytest.mark.parametrize("text", ["та сама", "адреса та ж", "як у паспорті", "за пропискою"])
def test_a_pointer_to_an_address_is_none(text):
    with pytest.raises(Unclear, match="повна адреса"):
        read_address(text)


@pytest.mark.parametrize(
    "address, country",
    [
        ("Польща, Краків, ul. Dluga 4", "PL"),
        ("ul. Dluga 4, 31-146 Krakow", "PL"),
        ("Берлін, Hauptstrasse 1", "DE"),
        ("Київ, вул. Варшави 5", "UA"),
        ("вул. Праги 5", None),
    ],
)
def test_the_country_of_an_address(address, country):
    assert country_of(address) == country
