"""Answers as people word them. The tables need no chat: a form is filled on a bare turn."""

from datetime import date, datetime
from decimal import Decimal
from types import SimpleNamespace

import pytest

from dialogs.engine import flow, inputs
from dialogs.engine.events import Text
from dialogs.engine.fields import Choice, Day, FreeText, Integer, Money, Phone, Ticks, YesNo
from dialogs.engine.forms import Ask, Form
from dialogs.engine.session import Session
from dialogs.reading.amending import amend_period
from dialogs.reading.errors import Unclear
from dialogs.reading.periods import Period
from locales.formats import KYIV

NOW = datetime(2027, 3, 15, 12, tzinfo=KYIV)
ASKED = "asked again"
PLANS = {"a": "Стандарт", "b": "Бізнес", "c": "Комфорт"}
EXTRAS = {"lock": "Замок", "lamp": "Ліхтар", "bag": "Сумка"}
QUESTIONS = {
    "plan": Ask("plan", "Яку програму?", Choice(PLANS), "Програма"),
    "garage": Ask("garage", "Є гараж?", YesNo(), "Гараж"),
    "extras": Ask("extras", "Що ще?", Ticks(EXTRAS, none="Нічого"), "Додатки"),
    "cost": Ask("cost", "Скільки коштує ремонт?", Money(), "Вартість", skip="Пропустити"),
    "towing": Ask("towing", "Скільки коштував евакуатор?", Money(), "Евакуатор"),
    "years": Ask("years", "Який стаж водіння?", Integer(most=80), "Стаж"),
    "day": Ask("day", "Коли купили?", Day(future=False), "Дата"),
    "phone": Ask("phone", "Ваш номер?", Phone(), "Телефон"),
    "note": Ask("note", "Примітка?", FreeText(), "Примітка", skip="Пропустити"),
}


async def answers_after(keys, *texts):
    """The draft's answers, or `ASKED` if the last text was not taken."""
    turn = SimpleNamespace(now=NOW, today=NOW.date(), session=Session(), danger=False)
    turn.show = lambda _screen: None
    form = Form("sample", "Зразок", [QUESTIONS[key] for key in keys.split()], confirm="Надіслати")
    filling = await flow.fresh(turn, form, {})
    for text in texts:
        turn.event = Text(text)
        try:
            await inputs.take_message(filling, turn.event)
        except Unclear:
            return ASKED
    return ASKED if filling.draft.editing else filling.draft.answers


WORDINGS = {
    "plan": {
        "a": "беру стандарт|хай буде перший|мабуть, стандарт|мені стандартну будь ласка",
        "b": "давайте другий|другий варіант|ну тоді бізнес",
        "c": "останній|візьмемо третю|давайте комфорт",
        ASKED: "не стандарт|стандарт дорожчий?|четвертий|стандарт або бізнес|не беру стандарт",
    },
    "garage": {
        True: "та так|ну звісно є|гараж є|так, біля будинку|у мене є гараж|чому б і ні",
        False: "та ні|гаража немає|ні, стоїть на вулиці|думаю ні|ніт",
        ASKED: "так, але не мій|ні, є|другий|може|так ні",
    },
    "extras": {
        ("lock", "lamp"): "замок і ліхтар|беру замок, ліхтар|все, крім сумки",
        ("lock", "lamp", "bag"): "все|давайте всі",
        ("bag",): "тільки сумку",
        (): "та ні, нічого",
        ASKED: "замок і шолом",
    },
    "cost": {
        Decimal(60_000): "на СТО сказали 60 тис|на сто нарахували десь 60000 грн|СТО 60к"
        "|майстер оцінив в шістдесят тисяч|на СТО шістдесят тисяч|ремонт вийде тисяч 60",
        Decimal(100_000): "сто тисяч|на сто тисяч|на СТО сказали сто тисяч",
        Decimal(160_000): "сто шістдесят тисяч",
        None: "поки не знаю|давайте пізніше|я ще точно не знаю|пропустимо",
        ASKED: "на СТО|на сто ще не був|не 60 тис|60 тис без ПДВ|від 50 до 60 тис|у дитини 39"
        "|на сто шістдесят тисяч|сказали 2000 доларів",
    },
    "years": {10: "стаж 10 років|у мене десь років десять|водіння 10 років", ASKED: "менше 10"},
    "day": {date(2027, 3, 5): "здається, 5 березня|купили 5 березня|це було десь 05.03"},
    "phone": {
        "+380671234567": "мій номер 067 123 45 67|дзвоніть на +380671234567 після 18",
        ASKED: "0671234567 або 0501234567|номер 067 123",
    },
    "note": {None: "нема чого додати|давайте потім", "потім був удар": "потім був удар"},
}


@pytest.mark.parametrize("key", WORDINGS)
async def test_an_answer_in_the_persons_own_words(key):
    wrong = {}
    for meant, texts in WORDINGS[key].items():
        for text in texts.split("|"):
            answers = await answers_after(key, text)
            answer = answers if answers is ASKED else answers.get(key, ASKED)
            if answer != (list(meant) if isinstance(meant, tuple) else meant):
                wrong[text] = answer
    assert not wrong


@pytest.mark.parametrize(
    ("keys", "texts", "expected"),
    [
        ("cost note", "60 тис|ой ні, 70 тис", {"cost": 70_000}),
        ("cost towing", "60 тис|ой, помилився, 70 тис", {"cost": 70_000}),
        ("cost towing", "60 тис|ну 2 тис", {"cost": 60_000, "towing": 2000}),
        ("cost towing", "60 тис|2 тис|не 60 тис, а 65 тис", {"cost": 65_000, "towing": 2000}),
        ("cost towing", "60 тис|2 тис|евакуатор 3 тис", {"cost": 60_000, "towing": 3000}),
        ("cost towing", "60 тис|2 тис|ой ні, 5 тис", {"cost": 60_000, "towing": 2000}),
        ("cost note", "60 тис|ой ні, 70", ASKED),
        ("plan cost day", "стандарт|60 тис|ні, краще комфорт", {"plan": "c", "cost": 60_000}),
        ("plan years", "стандарт|ой, 10", {"plan": "a", "years": 10}),
        ("day plan", "5 лютого 2026|ой ні, 6", {"day": date(2026, 2, 6)}),
        ("day", "5 лютого 2026|змініть дату на 7 березня", {"day": date(2027, 3, 7)}),
        ("garage cost", "так|ой ні, немає", {"garage": False}),
        ("plan garage", "стандарт|ой ні, немає", {"plan": "a", "garage": False}),
        ("note", "Синій|виправте примітку: Червоний", {"note": "Червоний"}),
        ("plan note", "бізнес|ой, комфорт мені не важливий", {"plan": "b", "note": Ellipsis}),
    ],
)
async def test_a_correction_keeps_what_it_does_not_mention(keys, texts, expected):
    said = texts.split("|")
    if expected is not ASKED:
        expected = {key: said[-1] if each is Ellipsis else each for key, each in expected.items()}
    assert await answers_after(keys, *said) == expected


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("з 6 по 16", (7, 6), (7, 16)),
        ("6-16", (7, 6), (7, 16)),
        ("з 28 по 3", (7, 28), (8, 3)),
        ("до 25", (7, 10), (7, 25)),
        ("по 2 серпня", (7, 10), (8, 2)),
        ("з 12", (7, 12), (7, 20)),
        ("у серпні", (8, 10), (8, 20)),
        ("по 5", None, None),
        ("35-33", None, None),
    ],
)
def test_a_period_is_changed_in_part(text, first, last):
    earlier = Period(date(2027, 7, 10), date(2027, 7, 20))
    expected = first and Period(date(2027, *first), date(2027, *last))
    assert amend_period(text, earlier, NOW.date()) == expected


async def test_a_trip_is_corrected_at_its_card_and_on_the_way_to_it(customer):
    await customer.says("Польща 10-20 липня", "ой ні, з 5 по 15", "35 і 33", "ой ні, з 6 по 16")
    assert "06.07" in customer.screen
    assert "16.07.2027" in customer.screen
    await customer.says("не 33, а 34", "ой ні, Чехія")
    assert "Чехія" in customer.screen
    assert "Польща" not in customer.screen
    assert "35" in customer.screen
    assert "34" in customer.screen
    await customer.says("ой ні, дитині 5")
    assert "Додати" in customer.buttons
