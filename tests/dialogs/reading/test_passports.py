from datetime import date

import pytest

from dialogs.reading.errors import Unclear
from dialogs.reading.passports import Named, read_people

TODAY = date(2027, 3, 15)
OLENA = Named("Shevchenko Olena", date(1991, 5, 14), "FA123456")
IVAN = Named("Zghurskyi-Gudz Yurii", date(2020, 2, 3), "EK000111")


@pytest.mark.parametrize(
    "text",
    [
        "Shevchenko Olena 14.05.1991 FA123456",
        "shevchenko olena, 14/05/1991, fa123456",
        "1. Shevchenko Olena — 14.05.91 — FA 123456",
        "1 Shevchenko\tOlena\t1991-05-14\tFA123456",
        "ШЕВЧЕНКО ОЛЕНА ІВАНІВНА 14 травня 1991 року, паспорт FA №123456",
        "Шевченко Олена, 14.05.1991 р.н., закордонний паспорт FА123456",
        "Шевченко Олена 14.05.1991р. FA123456",
        "Shevchenko\nOlena\n14.05.1991\nFA123456",
        "FA123456 Shevchenko Olena 14 05 1991",
        "Shevсhenko Olena FA123456 14.5.1991",
        "ПІБ: Шевченко Олена\nДата народження: 14.05.1991\nПаспорт: FA123456",
    ],
)
def test_one_person_however_written(text):
    assert read_people(text, TODAY) == [OLENA]


@pytest.mark.parametrize("between", ["\n", "\r\n\r\n", "; ", ", ", " і ", "\n2) "])
def test_several_people(between):
    lines = ("Shevchenko Olena 14.05.1991 FA123456", "Згурський-Ґудзь Юрій 03.02.20 ЕК000111")
    assert read_people(between.join(lines), TODAY) == [OLENA, IVAN]


@pytest.mark.parametrize(
    "text, reason",
    [
        ("Olena 14.05.1991 FA123456", "і прізвище, і ім’я"),
        ("Shevchenko Olena FA123456", "дата народження"),
        ("Shevchenko Olena 14.05.1991\nShevchenko Ivan 01.01.1990 FA123456", "серія й номер"),
        ("Shevchenko Olena 14.05.1991 FA12345", "не схоже"),
        ("Shevchenko Olena 14.05.1991 123456", "не схоже"),
        ("Shevchenko Olena 31.02.1991 FA123456", "не існує"),
        ("Shevchenko Olena 14.05.2031 FA123456", "не може бути"),
        ("Крылов Пётр 14.05.1991 FA123456", "латиницею"),
        ("A" * 4000, "і прізвище"),
        ("…", "Потрібні"),
    ],
)
def test_what_is_missing_is_named(text, reason):
    with pytest.raises(Unclear) as problem:
        read_people(text, TODAY)
    assert reason in problem.value.reason


def name_in(text):
    (person,) = read_people(f"{text} 01.01.1987 FA111111", TODAY)
    return person.name


@pytest.mark.parametrize(
    "typed, name",
    [
        ("Олег Петрович Шухевич", "Oleh Shukhevych"),
        ("Шухевич Олег Петрович", "Shukhevych Oleh"),
        ("Олег Шухевич", "Oleh Shukhevych"),
        ("Олег Петрович Коваль", "Oleh Koval"),
        ("Коваль Олег Ілліч", "Koval Oleh"),
        ("Коваль Олег Миколайович", "Koval Oleh"),
        ("Олена Петрівна Шухевич", "Olena Shukhevych"),
        ("Анна Марія Шухевич", "Anna Mariia Shukhevych"),
        ("Ева Марія Станкевич", "Eva Mariia Stankevych"),
        ("Анна Марія Петрович", "Anna Mariia Petrovych"),
        ("3. син Покупець Ілля", "Pokupets Illia"),
        ("чоловік Коваль Олег", "Koval Oleh"),
        ("Дружина: Коваль Анна", "Koval Anna"),
        ("Донька Коваль Анна", "Koval Anna"),
        ("Я - Koval Oleh", "Koval Oleh"),
        ("мій старший син Коваль Олег", "Koval Oleh"),
        ("Коваль Олег (син)", "Koval Oleh"),
        ("Son Heung Min", "Son Heung Min"),
    ],
)
def test_a_name_keeps_its_surname_and_nothing_else(typed, name):
    assert name_in(typed) == name


@pytest.mark.parametrize(
    "typed, names",
    [
        ("Іван Марко Петрович", ["Ivan Marko Petrovych", "Ivan Marko"]),
        ("Коваль Олег Ярополкович", ["Koval Oleh Yaropolkovych", "Koval Oleh"]),
        ("Дружина Олена Іванівна", ["Druzhyna Olena"]),
    ],
)
def test_what_may_be_the_surname_is_asked_about(typed, names):
    with pytest.raises(Unclear) as problem:
        name_in(typed)
    assert [read_people(text, TODAY)[0].name for _label, text in problem.value.options] == names


@pytest.mark.parametrize("typed", ["син Ілля", "Олена Іванівна"])
def test_a_relation_or_a_patronymic_is_no_surname(typed):
    with pytest.raises(Unclear, match="і прізвище"):
        name_in(typed)


@pytest.mark.parametrize(
    "tail",
    ["до 05.05.2030", "дійсний до 05.2030", "виданий 05.05.2020", "05.05.2030", "(дружина)"],
)
def test_what_follows_a_passport_is_passed_over(tail):
    text = f"Shevchenko Olena 14.05.1991 FA123456 {tail}\nЗгурський-Ґудзь Юрій 03.02.20 ЕК000111"
    assert read_people(text, TODAY) == [OLENA, IVAN]


@pytest.mark.parametrize(
    "typed", ["Иванов Олег", "Коваль Сергей", "Коваль Наталия", "Андреев Олег", "Вольская Анна"]
)
def test_a_russian_spelling_is_not_transliterated(typed):
    with pytest.raises(Unclear, match="латиницею"):
        name_in(typed)


@pytest.mark.parametrize(
    "typed, name",
    [("Третьякова Марина", "Tretiakova Maryna"), ("Вольський Лев", "Volskyi Lev")],
)
def test_a_spelling_that_may_be_ukrainian_is(typed, name):
    assert name_in(typed) == name
