from datetime import date
from itertools import permutations

import pytest

from dialogs.reading.errors import Unclear
from dialogs.reading.travellers import Person, read_travellers

TODAY = date(2027, 3, 15)


def ages(text):
    return [person.age for person in read_travellers(text, TODAY)]


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("35", [35]),
        ("35,33,2", [35, 33, 2]),
        ("двоє дорослих 35 і 33 та дитина 2 роки", [35, 33, 2]),
        ("троє по 20", [20, 20, 20]),
        ("немовля 8 місяців", [0]),
        ("дитина 18 місяців", [1]),
        ("мені 40, доньці рочок", [40, 1]),
        ("35 років, 0 років, 1 рік", [35, 0, 1]),
        ("100 осіб по 30", [30] * 100),
        (", ".join(["дитина 12 років"] * 100), [12] * 100),
        ("\n".join(f"{line}. 40 років" for line in range(1, 101)), [40] * 100),
    ],
)
def test_ages(text, meant):
    assert ages(text) == meant


def test_dates_of_birth_mix_with_ages():
    assert read_travellers("12.05.85, 40 років, 2 січня 2027", TODAY)[::2] == (
        Person(birth_date=date(1985, 5, 12)),
        Person(birth_date=date(2027, 1, 2)),
    )


@pytest.mark.parametrize(
    "text",
    [
        *("", "двоє дорослих", "я", "101 особа по 30", "101 осіб по 30", "350", "1990", "-5"),
        *("01.01.2030", "31.02.1990", "35, 33 і ще двоє", "20, 22 і двоє дітей", "35 і я"),
        *("двоє 35, 20 і дитина", "сам, 35 і 33"),
    ],
)
def test_nobody_is_guessed_or_left_out(text):
    with pytest.raises(Unclear):
        ages(text)


def test_a_lone_small_number_is_offered_as_an_age():
    with pytest.raises(Unclear) as asked:
        ages("2")
    assert [ages(text) for _label, text in asked.value.options] == [[2]]


FAMILY = [("я", [35]), ("дружина", [33]), ("син", [3]), ("двоє дітей", [4, 12]), ("мама", [61])]


@pytest.mark.parametrize("link", [", ", " і ", " ", "\n"])
@pytest.mark.parametrize("unit", ["", " р."])
def test_any_three_relatives_are_read_and_a_missing_age_is_noticed(link, unit):
    def typed(members):
        return link.join(
            f"{word} {' і '.join(f'{age}{unit}' for age in years)}" for word, years in members
        )

    for members in permutations(FAMILY, 3):
        assert ages(typed(members)) == [age for _word, years in members for age in years]
        for at, (word, years) in enumerate(members):
            with pytest.raises(Unclear):
                ages(typed([*members[:at], (word, years[1:]), *members[at + 1 :]]))
