"""The calculator's own motor cases, told to the bot as a person would tell them."""

import json
from datetime import date, datetime
from pathlib import Path

import pytest

from calc.requests.payout import CascoPayout
from dialogs.motor.names import RISK_NAMES, VEHICLE_NAMES
from dialogs.motor.questions import FACTS
from insurance.estimates.facts import year_from
from insurance.estimates.situation import Situation
from tests.dialogs.motor.typist import CALCULATOR, answer_questions, change, hryvnias, typed

pytestmark = pytest.mark.slow

LINES = (Path(__file__).parents[2] / "calc" / "cases.jsonl").read_text("utf-8").splitlines()


def cases(request_type):
    found = [case for case in map(json.loads, LINES) if case["request"]["type"] == request_type]
    return pytest.mark.parametrize("case", found, ids=[case["name"] for case in found])


def flat(section, prefix=""):
    for name, value in section.items():
        if isinstance(value, dict):
            yield from flat(value, f"{prefix}{name}.")
        else:
            yield prefix + name, value


def facts_of(request):
    facts = dict(flat(CascoPayout.model_validate(request).model_dump(exclude_unset=True)))
    facts["repair"] = "destroyed" if facts.get("event.destroyed") else "itemised"
    if facts["policy.end"] == year_from(facts["policy.start"]):
        del facts["policy.end"]  # which is what the bot assumes
    return {f"event.repair.{item}": 0 for item in ("labour", "materials", "parts")} | facts


@cases("casco_payout")
async def test_a_payout(customer, case):
    facts, expected = facts_of(case["request"]), case["expect"]
    await customer.says("/estimate")
    told = await answer_questions(customer, facts)
    while key := next(
        (
            key
            for key in FACTS
            if key in facts
            and key not in told
            and FACTS[key].matters(Situation(CALCULATOR, {each: facts.get(each) for each in told}))
        ),
        None,
    ):
        told += [key, *await change(customer, key, facts)]

    if expected["status"] == "not_covered":
        assert "поліс цього не покриває" in customer.screen
        return
    bound = "щонайбільше " if expected["upper_bound"] else ""
    assert f"Орієнтовна виплата: {bound}{hryvnias(expected['amount'])}" in customer.screen
    if len(expected["schedule"]) > 1:
        await customer.taps("Подробиці")
        assert all(f"• {hryvnias(part)} · " in customer.screen for part in expected["schedule"])


def day(text):
    return typed(date.fromisoformat(text))


@cases("casco_quote")
async def test_a_quote(agent, world, case):
    request = case["request"]
    world.clock.set(datetime(2027, 1, 5, 12))
    await agent.says("/casco", VEHICLE_NAMES[request["kind"]], typed(request["sum_insured"]))
    await agent.says(typed(request["vehicle_age"]))
    if case["expect"]["status"] == "referred":
        assert "її визначить фахівець" in agent.screen
        return
    await agent.says(typed(request["engine_cc"]), typed(request["driver_experience"]), "ні")
    await agent.taps(
        "датчиком удару" if "anti_theft" in request else "Без захисту", "Ні, не працюватиме"
    )
    changes = {
        "Початок поліса": day(request["start"]),
        "Строк": f"до {day(request['end'])}",
        "Знос деталей": request.get("with_wear"),
        "Оренда": request.get("rental"),
        "Франшиза": request.get("fault_deductible_percent"),
        "Коефіцієнт престижності": request.get("prestige_factor"),
        "обладнання": request.get("equipment_sum"),
    }
    for label, value in changes.items():
        if value is not None:
            await agent.taps("Змінити", label)
            await agent.says(typed(value))
    if risks := request.get("risks"):
        unwanted = (name for risk, name in RISK_NAMES.items() if risk not in risks)
        await agent.taps("Змінити", "Ризики", *unwanted, "Готово")
    assert f"Ціна КАСКО: {hryvnias(case['expect']['amount'])}" in agent.screen


async def reply(chat, answers, until):
    while until not in chat.screen:
        (text,) = (answers.pop(words) for words in list(answers) if words in chat.screen)
        await chat.says(text)


def name_of(product):
    return CALCULATOR.casco(product, date.max).name


@cases("refund")
async def test_a_refund(customer, case):
    request = case["request"]
    await customer.presses("refund")
    answers = {
        "страховий продукт": name_of(request["product"]),
        "Чому": "за рішенням страховика"
        if request["initiator"] == "insurer"
        else "за моїм бажанням",
        "З якого дня діє": day(request["start"]),
        "останній день": day(request["end"]),
        "З якого дня припинити": day(request["date"]),
        "ви вже сплатили": typed(request["premium"]),
        "Який увесь страховий": typed(request["premium"]),
        "вже виплатили": typed(request.get("payouts", 0)),
        "укладено договір": day(request["start"]),
        "Чи повідомляли": "ні",
    }
    await reply(customer, answers, until="Орієнтовне повернення")
    assert f"Орієнтовне повернення: {hryvnias(case['expect']['amount'])}" in customer.screen


@cases("top_up")
async def test_a_top_up(customer, case):
    request = case["request"]
    await customer.presses("top_up")
    answers = {
        "страховий продукт": name_of(request["product"]),
        "З якого дня": day(request["date"]),
        "останній день": day(request["end"]),
        "зараз страховий платіж": typed(request["old_premium"]),
        "Яким буде": typed(request["new_premium"]),
        "Який відсоток": typed(request.get("short_term_percent")),
    }
    await reply(customer, answers, until="Орієнтовна доплата")
    assert f"Орієнтовна доплата: {hryvnias(case['expect']['amount'])}" in customer.screen
