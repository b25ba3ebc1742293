from datetime import date

import pytest

from dialogs.reading.amending import amend_period
from dialogs.reading.periods import Period
from dialogs.reading.shifts import read_shift
from dialogs.reading.small_talk import read_small_talk

KINDS = {
    "giving_up": "передумала не треба нічого|стоп не хочу|відміна|я передумал|все, отмена"
    "|ні, вже не треба, дякую|давайте скасуйте заявку|не хочу продовжувати",
    "thanks": "спасибо все понятно|дуже дякую за відповідь|ок дякую",
    "farewell": "до побачення|дякую, гарного дня",
    "agreed": "ок|зрозуміло|все добре питань нема|👍",
    "bot": "ви бот чи людина|я з ботом розмовляю?|ты робот?",
    None: "не хочу|не треба|ні|так|стоп, 70 тис|передумав, Італія|скасувати поліс|розбили стоп"
    "|дякую, а коли виплата|робота|",
}


@pytest.mark.parametrize("kind", KINDS)
def test_small_talk(kind):
    assert [text for text in KINDS[kind].split("|") if read_small_talk(text) != kind] == []


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("на два дні довше", 10, 22),
        ("ще на 3 дні", 10, 23),
        ("продовжте на тиждень", 10, 27),
        ("на день коротше", 10, 19),
        ("давайте на 2 дня меньше", 10, 18),
        ("на тиждень пізніше", 17, 27),
        ("ой, на пару днів раніше", 8, 18),
        ("повертаємось на день раніше", 10, 19),
        ("виїжджаємо на два дні раніше", 8, 20),
    ],
)
def test_dates_move_against_the_old_ones(text, first, last):
    earlier = Period(date(2027, 7, 10), date(2027, 7, 20))
    moved = amend_period(text, earlier, date(2027, 3, 15))
    assert moved == Period(date(2027, 7, first), date(2027, 7, last))


@pytest.mark.parametrize(
    "text", ["на два дні", "коротше, на тиждень", "не більше 10 днів", "ще син 7 днів", "довше"]
)
def test_a_length_is_no_shift(text):
    assert read_shift(text) is None
