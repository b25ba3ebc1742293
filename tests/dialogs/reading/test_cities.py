"""A city is its own country, or a question."""

from datetime import date
from pathlib import Path

import pytest

from dialogs.reading.cities import CITIES, LARGE
from dialogs.reading.countries import country_name, read_countries
from dialogs.reading.errors import Unclear
from dialogs.reading.places import place_names
from dialogs.reading.text import words
from dialogs.reading.trip import read_trip

TODAY = date(2027, 3, 15)


def offered(text):
    with pytest.raises(Unclear) as asked:
        read_countries(text)
    return [",".join(read_countries(option)) for _label, option in asked.value.options]


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("Кельце", "PL"),
        ("в Кельцы", "PL"),
        ("у Ченстохові", "PL"),
        ("до Зеленої Гури", "PL"),
        ("в Сарагосе", "ES"),
        ("Оденсе", "DK"),
        ("Порту-Алегрі", "BR"),
        ("Kielce", "PL"),
        ("Софія", "BG"),
        ("Балі", "ID"),
        ("Ізмаїл", "UA"),
        ("в Измаиле", "UA"),
        ("Суми", "UA"),
        ("Одеса", "UA"),
        ("з Кременчука до Радома", "PL"),
        ("з Білої Церкви в Оломоуц", "CZ"),
        ("Гранада, Іспанія", "ES"),
        ("Лондон (Канада)", "CA"),
        ("Севілья і Барселона", "ES"),
    ],
)
def test_a_city_is_its_country(text, codes):
    assert read_countries(text) == tuple(codes.split())


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Гранада", ["ES", "NI"]),
        ("у Гранаді", ["ES", "NI"]),
        ("Лондон", ["GB", "CA"]),
        ("Торонто і Лондон", ["CA,GB", "CA"]),
        ("Нідерлнди", ["NL"]),
        ("Італя", ["IT"]),
        ("Польща і Португаля", ["PL,PT"]),
    ],
)
def test_a_shared_name_or_a_typo_is_a_question(text, options, rulebook):
    assert offered(text) == options
    trip = read_trip(f"{text} 10-20 липня, 35 років", TODAY, rulebook)
    assert (trip.countries, list(trip.problems), trip.is_trip) == ((), ["countries"], True)


def test_two_doubtful_names_are_asked_about_in_turn():
    with pytest.raises(Unclear) as asked:
        read_countries("Лондон і Гранада")
    assert offered(asked.value.options[0][1]) == ["GB,ES", "GB,NI"]


@pytest.mark.parametrize("word", ["волосся", "майном", "суми", "мирний", "дар'ї", "ласка", "бар"])
def test_an_everyday_word_in_a_message_is_no_city(word, rulebook):
    trip = read_trip(f"Польща 10-20 липня, 35 років, {word}", TODAY, rulebook)
    assert trip.countries == ("PL",)


def test_no_city_hides_a_sport_or_a_job(rulebook):
    for name in (*rulebook.sports, *rulebook.jobs):
        assert read_trip(f"Польща, {name}", TODAY, rulebook).countries == ("PL",), name


def test_no_large_city_is_taken_for_another_country():
    """But a country's own name is that country, and Одеса is not in Texas."""
    wrong = set()
    for line in CITIES.read_text("utf-8").splitlines()[2:]:
        country, size, names = line.split("\t")
        for name in names.split(",") if int(size) >= LARGE else ():
            try:
                codes = read_countries(name)
            except Unclear:
                continue
            if codes not in ((country,), ("UA",)) and not place_names().is_country(words(name)):
                wrong.add(name)
    assert not wrong


def test_the_most_visited_cities_are_known():
    """The list is model-written. A name that is asked about has its country on the first button."""
    lines = (Path(__file__).parent / "visited_cities.txt").read_text("utf-8").splitlines()
    asked_about = []
    for name, code in (line.rsplit(" ", 1) for line in lines):
        try:
            assert read_countries(name) == (code,), name
        except Unclear as question:
            assert question.options[0][0] == country_name(code), name
            asked_about.append(name)
    assert len(lines) == 100
    assert len(asked_about) <= 5, asked_about
