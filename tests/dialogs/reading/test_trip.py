from datetime import date
from itertools import permutations

import pytest

from dialogs.reading.countries import read_countries
from dialogs.reading.dates import Period
from dialogs.reading.travellers import Person
from dialogs.reading.trip import read_trip

TODAY = date(2027, 3, 15)
JULY = Period(date(2027, 7, 10), date(2027, 7, 20))
DATES = ["10–20 липня", "з 10.07 по 20.07", "10.07.2027 - 20.07.2027", "з 10 липня на 11 днів"]
PEOPLE = ["35, 33 і 2", "двоє дорослих 35 і 33 та дитина 2 роки", "я 35, дружина 33, син 2"]


@pytest.mark.parametrize("link", [" ", ", ", "\n", ". "])
@pytest.mark.parametrize("people", PEOPLE)
@pytest.mark.parametrize("dates", DATES)
def test_the_parts_come_in_any_order(dates, people, link, rulebook):
    for parts in permutations(["у Польщу", dates, people]):
        reading = read_trip(link.join(parts), TODAY, rulebook)
        assert not (reading.problems or reading.unplaced), parts
        assert (reading.countries, reading.period) == (("PL",), JULY), parts
        assert reading.travellers == (Person(35), Person(33), Person(2)), parts


def test_an_unclear_part_does_not_cost_the_others(rulebook):
    reading = read_trip("Польща 10-20 липня, двоє дорослих, параплан, 500", TODAY, rulebook)
    assert (reading.countries, reading.period, reading.travellers) == (("PL",), JULY, ())
    assert list(reading.problems) == ["travellers"]
    assert reading.unplaced == ("параплан", "500")


def test_half_of_a_period_is_kept(rulebook):
    assert read_trip("Польща на два тижні", TODAY, rulebook).days == 14
    assert read_trip("Польща з 10 липня", TODAY, rulebook).start == JULY.start


def test_a_sport_of_some_travellers_is_kept_and_asked_about(rulebook):
    reading = read_trip("я 35, син 10 грає у футбол", TODAY, rulebook)
    assert (reading.sport, list(reading.problems)) == ("футбол", ["sport"])


def test_a_stopover_that_would_raise_the_price_is_asked_about(rulebook):
    problem = read_trip("в Іспанію через Стамбул", TODAY, rulebook).problems["countries"]
    assert [read_countries(text) for _label, text in problem.options] == [("ES",), ("ES", "TR")]


@pytest.mark.parametrize(
    ("text", "is_trip"),
    [
        ("Польща", True),
        ("10-20 липня, 35", True),
        ("хочу в подорож Італією з песиком", True),
        ("вчора потрапив у ДТП в Польщі", False),
        ("вчора в Києві", False),
        ("де моя виплата", False),
        ("35", False),
        ("історія", False),
        ("а" * 5000, False),
    ],
)
def test_what_opens_a_quote_with_no_dialog_open(text, is_trip, rulebook):
    assert read_trip(text, TODAY, rulebook).is_trip is is_trip
