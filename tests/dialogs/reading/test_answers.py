import pytest

from dialogs.reading.answers import is_unknown, match_option, read_yes_no
from dialogs.reading.errors import Unclear
from dialogs.reading.intents import read_intent
from dialogs.reading.text import fold

EVENTS = {
    "accident": ["🚗 ДТП", "аварія"],
    "theft": ["Викрадення авто", "вкрали"],
    "parts": ["Викрадення деталей"],
    "fire": ["Пожежа"],
}
DEDUCTIBLES = {"0": ["Без франшизи"], "50": ["Франшиза 50 євро"], "150": ["Франшиза 150 євро"]}


def test_folding_gives_one_spelling():
    assert fold("  П’ЯТЬ\n–  Пoльщa ") == fold("п'ять - польща") == "пять - польща"
    assert fold("Pоland") == "poland"


@pytest.mark.parametrize(
    "text", ["Так", "таааак!", "ага", "так, дякую", "+", "👍🏻", "не проти", "ок", "да", "так, є"]
)
def test_yes(text):
    assert read_yes_no(text) is True


@pytest.mark.parametrize(
    "text", ["Ні", "нi", "нє", "-", "ні, не було", "та ні", "на щастя, ні", "не треба", "нет"]
)
def test_no(text):
    assert read_yes_no(text) is False


@pytest.mark.parametrize(
    "text", ["", "не знаю", "так, але не я", "так ні", "можливо", "дякую", "не всі", "не дуже", "5"]
)
def test_neither_yes_nor_no(text):
    with pytest.raises(Unclear):
        read_yes_no(text)


def test_not_knowing():
    assert all(map(is_unknown, ["не знаю", "Точно не пам’ятаю", "хз", "поки не знаю, вибачте"]))
    assert not any(map(is_unknown, ["", "знаю", "не знаю, хто вдарив авто", "ні"]))


@pytest.mark.parametrize(
    ("text", "options", "key"),
    [
        ("дтп", EVENTS, "accident"),
        ("потрапив в аварію", EVENTS, "accident"),
        ("пожежу", EVENTS, "fire"),
        ("пожжеа", EVENTS, "fire"),
        ("викрадення деталі", EVENTS, "parts"),
        ("без франшизи", DEDUCTIBLES, "0"),
        ("50", DEDUCTIBLES, "50"),
        ("франшиза 150", DEDUCTIBLES, "150"),
    ],
)
def test_an_option_is_found_through_endings_and_typos(text, options, key):
    assert match_option(text, options) == key


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("не ДТП", EVENTS),
        ("пожежі не було", EVENTS),
        ("ДТП і пожежа", EVENTS),
        ("авто затопило", EVENTS),
        ("франшиза 500 євро", DEDUCTIBLES),
        ("не хочу без франшизи", DEDUCTIBLES),
        ("", EVENTS),
    ],
)
def test_an_option_is_never_guessed(text, options):
    with pytest.raises(Unclear):
        match_option(text, options)


def test_close_options_are_offered():
    with pytest.raises(Unclear) as asked:
        match_option("викрадення", EVENTS)
    assert [match_option(text, EVENTS) for _label, text in asked.value.options] == [
        "theft",
        "parts",
    ]


@pytest.mark.parametrize(
    ("text", "intent"),
    [
        ("потрапив у ДТП", "claim"),
        ("Добрий день, у мене вкрали машину", "claim"),
        ("допоможіть, аварія!", "claim"),
        ("градом побило авто, у мене каско", "claim"),
        ("потрапив у ДТП, де мені взяти довідку", "claim"),
        ("чи покриває моє каско обстріл?", None),
        ("де моя виплата", "claims"),
        ("що з моєю справою по ДТП", "claims"),
        ("скільки мені виплатять", "estimate"),
        ("скільки коштує каско від ДТП", "casco"),
        ("хочу застрахувати авто", "casco"),
        ("страховка для поїздки за кордон", "travel"),
        ("коли закінчується мій поліс", "policies"),
        ("покличте живу людину", "operator"),
        ("видаліть мої дані", "privacy"),
        ("що ти вмієш?", "help"),
        ("Доброго дня!", "start"),
        ("скасувати", "cancel"),
        ("щиро дякую вам", "thanks"),
        ("яка сьогодні погода", None),
        ("", None),
    ],
)
def test_intent(text, intent):
    assert read_intent(text) == intent
