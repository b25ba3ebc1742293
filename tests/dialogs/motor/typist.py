"""Someone who knows every fact of a case and tells the bot only what it asks or offers."""

from datetime import date
from decimal import Decimal

from calc import Calculator
from dialogs.motor.names import RISK_NAMES
from dialogs.motor.questions import FACTS, GROUPS
from tests.harness.chat import readable

CALCULATOR = Calculator()
RESULT = "Рішення про виплату ухвалює страховик"
CHANGE = "Змінити дані"
# Prompts that are put together when they are asked.
PROMPT_WORDS = {
    "event.repair.parts": "нові запчастини",
    "event.circumstances": "Чи стосується це вашого випадку",
}
DAMAGE_WITH_WEAR = {
    "product": "casco-classic",
    "policy.start": date(2026, 3, 1),
    "policy.sum_insured": Decimal(800_000),
    "policy.deductible_percent.damage": Decimal("0.5"),
    "vehicle.year": 2022,
    "vehicle.value": Decimal(850_000),
    "event.date": date(2026, 8, 28),
    "event.risk": "accident",
    "repair": "itemised",
    "event.repair.labour": Decimal(18_000),
    "event.repair.materials": Decimal(6_000),
    "event.repair.parts": Decimal(60_000),
}


def hryvnias(amount):
    return f"{Decimal(amount):,.2f} грн".replace(",", " ").replace(".", ",")


def typed(value):
    if isinstance(value, bool):
        return "так" if value else "ні"
    return f"{value:%d.%m.%Y}" if isinstance(value, date) else str(value).replace(".", ",")


def question_on(screen):
    prompts = {key: PROMPT_WORDS.get(key) or readable(fact.prompt) for key, fact in FACTS.items()}
    (key,) = (key for key, prompt in prompts.items() if prompt in screen)
    return key


async def answer(chat, key, facts):
    value, fact = facts.get(key), FACTS[key]
    rules = CALCULATOR.casco(facts["product"], date.max) if key == "product" else None
    if value is None:
        await chat.taps(fact.skip)
    elif key == "event.circumstances":
        await chat.says("так" if value else "ні")
    elif key == "policy.risks":
        await chat.taps(*(name for risk, name in RISK_NAMES.items() if risk not in value), "Готово")
    elif isinstance(value, str | bool):
        await chat.taps(fact.answer.show(value, rules))
    else:
        await chat.says(typed(value))


async def answer_questions(chat, facts):
    """Returns the facts that were asked about, in order."""
    asked = []
    while RESULT not in chat.screen:
        key = question_on(chat.screen)
        assert key not in asked, chat.screen
        asked.append(key)
        await answer(chat, key, facts)
    return asked


async def open_question(chat, key):
    (title,) = (title for title, facts in GROUPS.values() if FACTS[key] in facts)
    await chat.taps(CHANGE, title, FACTS[key].label)


async def change(chat, key, facts):
    await open_question(chat, key)
    await answer(chat, key, facts)
    return await answer_questions(chat, facts)


async def estimate(chat, **changes):
    """/estimate with the terms typed in. `event__risk` stands for `event.risk`."""
    facts = DAMAGE_WITH_WEAR | {key.replace("__", "."): value for key, value in changes.items()}
    await chat.says("/estimate")
    return await answer_questions(chat, facts)
