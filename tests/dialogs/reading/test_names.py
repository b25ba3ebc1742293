"""Countries, sports and jobs by name."""

import pytest

from dialogs.reading.activities import read_job, read_sport
from dialogs.reading.countries import country_name, read_countries
from dialogs.reading.errors import Unclear
from dialogs.reading.lexicon import read_data
from insurance.countries import EUROPE, SCHENGEN, WORLD, members, official_names


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("до Польщі", "PL"),
        ("Чехією, Словаччиною та в Угорщину", "CZ SK HU"),
        ("у Великій Британії", "GB"),
        ("Штати й Емірати", "US AE"),
        ("у Кракові та Відні", "PL AT"),
        ("на Мальдівах", "MV"),
        ("з Києва до Праги", "CZ"),
        ("в Германию", "DE"),
        ("Greece", "GR"),
        ("Австрія", "AT"),
        ("Австралія", "AU"),
        ("Шенген", SCHENGEN),
        ("по всьому світу", WORLD),
        ("Україна", "UA"),
    ],
)
def test_countries(text, codes):
    assert read_countries(text) == tuple(codes.split())


def test_every_country_is_read_from_the_name_it_is_shown_by():
    for code in (*official_names("uk"), SCHENGEN, EUROPE, WORLD):
        assert read_countries(country_name(code)) == (code,)


@pytest.mark.parametrize(
    "text",
    ["", "Нарнія", "Європа крім Польщі", "Польща або Чехія", "весна", "Польща, історія", "з Києва"],
)
def test_a_place_is_never_guessed(text):
    with pytest.raises(Unclear):
        read_countries(text)


def test_a_typo_between_two_countries_offers_both_and_keeps_the_rest():
    with pytest.raises(Unclear) as asked:
        read_countries("Чехія і Австрлія")
    offered = {read_countries(text) for _label, text in asked.value.options}
    assert offered == {("CZ", "AT"), ("CZ", "AU")}


def test_regions_fall_in_their_territories(rulebook):
    regions = [members([code], rulebook) for code in (SCHENGEN, EUROPE, WORLD)]
    assert [rulebook.territory_of(each) for each in regions] == ["europe", "europe", "world"]
    assert not regions[2] & {"UA", "RU", "BY"}
    assert "BY" in members(["BY", WORLD], rulebook)


def test_every_entry_of_the_rulebook_is_read_by_its_name(rulebook):
    assert [read_sport(name, rulebook.sports) for name in rulebook.sports] == list(rulebook.sports)
    assert [read_job(name, rulebook.jobs) for name in rulebook.jobs] == list(rulebook.jobs)


def test_everyday_words_lead_to_entries_of_the_bundled_rulebook(rulebook):
    words = read_data("activities")
    assert words["sport"].keys() <= rulebook.sports.keys()
    assert words["job"].keys() <= rulebook.jobs.keys()


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("лижі", "гірськолижний спорт"),
        ("буду кататися на водних лижах", "водні лижі"),
        ("займаюся боксом", "бокс"),
        ("настільним тенісом", "настільний теніс"),
        ("баскетобл", "баскетбол"),
    ],
)
def test_sports(text, name, rulebook):
    assert read_sport(text, rulebook.sports) == name


def test_jobs(rulebook):
    assert read_job("працюватиму покрівельником", rulebook.jobs) == "покрівельник"
    assert read_job("Вчитель", rulebook.jobs) == "педагог"


def test_an_insurers_own_entry_is_read_and_a_dropped_one_is_not():
    assert read_sport("займаюсь керлінгом", ["керлінг"]) == "керлінг"
    with pytest.raises(Unclear):
        read_sport("лижі", ["керлінг"])


def test_what_is_not_listed_gets_the_nearest_names(rulebook):
    with pytest.raises(Unclear) as asked:
        read_sport("гімнастика", rulebook.sports)
    assert {text for _label, text in asked.value.options} == {
        "художня гімнастика",
        "спортивна гімнастика",
    }
    for text in ("кухар", "не водій"):
        with pytest.raises(Unclear):
            read_job(text, rulebook.jobs)
