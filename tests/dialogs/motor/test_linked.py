"""Estimates, refunds and top-ups for a linked policy. Today is 15 March 2027."""

from datetime import date
from decimal import Decimal

import pytest

from tests.bot.register.sample import ASKO, BASE, CLASSIC, ORSK, link
from tests.dialogs.motor.typist import CHANGE, DAMAGE_WITH_WEAR, answer_questions, change

FACTS = DAMAGE_WITH_WEAR | {"event.date": date(2027, 3, 13)}


async def test_a_holder_is_asked_only_about_the_event(customer):
    await link(customer)
    await link(customer, ORSK)
    await customer.says("/estimate")
    await customer.taps("Octavia")
    asked = await answer_questions(customer, FACTS)
    assert all(key.startswith(("event.", "repair")) for key in asked)
    # 4 full years and 180 days of the term: 43% again
    assert "Орієнтовна виплата: 54 200,00 грн" in customer.screen
    assert "авто коштує стільки, на скільки застраховане" in customer.screen
    # 58 200 × 800 / 960 − 4 000
    await customer.taps("Подробиці")
    assert "якщо авто на 20% дорожче за страхову суму: −9 700 грн" in customer.screen
    await customer.taps("До розрахунку")
    assert customer.buttons["🚨 Повідомити про подію"].endswith(f"claim_for:{CLASSIC}")

    await change(customer, "vehicle.value", {"vehicle.value": 1_000_000})
    assert "Орієнтовна виплата: 42 560,00 грн" in customer.screen


async def test_a_holder_cannot_alter_the_registers_terms(customer):
    await link(customer)
    await customer.presses(f"estimate_for:{CLASSIC}")
    await answer_questions(customer, FACTS)
    stem = customer.buttons["✏️ Змінити дані"].removesuffix("act:groups")
    await customer.taps(CHANGE)
    assert not {"📄 Поліс", "✂️ Франшиза", "🗂 Минулі події"} & set(customer.buttons)
    await customer.presses(f"{stem}act:policy.sum_insured")
    assert "Орієнтовна виплата: 54 200,00 грн" in customer.screen


async def test_a_policy_is_picked_by_its_plate_or_left_for_typed_terms(customer):
    await link(customer)
    await link(customer, ORSK)
    await customer.says("/estimate", "вн 2020 мр")
    assert "Renault Logan" in customer.screen
    await customer.says("/estimate")
    await customer.taps("Ввести умови")
    assert "страховий продукт" in customer.screen


async def test_arrears_go_by_the_day_of_the_event(customer):
    late = {"due": date(2027, 3, 1), "amount": 18_250, "paid": 18_250, "paid_on": date(2027, 3, 14)}
    await link(customer, instalments=[late])
    await customer.presses(f"estimate_for:{CLASSIC}")
    await answer_questions(customer, FACTS)
    assert "черговий платіж був прострочений (п. 15.4.6)" in customer.screen
    await change(customer, "event.date", FACTS | {"event.date": date(2027, 3, 14)})
    assert "Орієнтовна виплата" in customer.screen


async def test_a_premium_that_the_register_lacks_is_asked_for(customer):
    await link(customer, ORSK, premium=None, unpaid_premium=5_000, premium_state="short_paid")
    await customer.presses(f"estimate_for:{ORSK}")
    assert "policy.premium" in await answer_questions(customer, FACTS | {"policy.premium": 20_000})
    # (84 000 − 2 100) × 15 / 20
    assert "щонайбільше 61 425,00 грн" in customer.screen


async def test_a_request_that_is_invalid_for_the_register_is_no_dead_end(customer):
    await link(customer, year=2027, registered=None)
    await customer.presses(f"estimate_for:{CLASSIC}")
    await customer.says("дтп", "20.10.2026", "поки нічого", "довідка")
    assert "Рік випуску авто не може бути пізнішим" in customer.screen
    await customer.taps("Дата події")
    await answer_questions(customer, FACTS)
    assert "Умови поліса" in customer.screen


@pytest.mark.parametrize("action", ["estimate_for", "refund_for", "top_up_for"])
async def test_someone_elses_policy_looks_like_none(customer, stranger, action):
    await link(customer, ORSK)
    answers = set()
    for number in (ORSK, "no-such"):
        await stranger.presses(f"{action}:{number}")
        answers.add((stranger.screen, stranger.toast))
    assert answers == {("", "Цей поліс не прив’язаний до вас. Ваші поліси: /policies")}


async def test_a_refund_asks_a_holder_only_why_and_when(customer):
    await link(customer)
    await customer.presses(f"refund_for:{CLASSIC}")
    await customer.taps("За моїм бажанням")
    await customer.says("20.10.2027")
    assert "і так закінчується 13.09.2027" in customer.screen
    await customer.taps("Сьогодні")
    # 182 of 365 days are used: 18 300 × 0.4
    assert "Орієнтовне повернення: 7 320,00 грн" in customer.screen
    assert "договір не припинено" in customer.screen


async def test_a_refund_with_unknown_expenses_is_an_upper_bound(customer):
    await link(customer, ASKO, premium=36_500, unpaid_premium=Decimal(10_000))
    await customer.presses(f"refund_for:{ASKO}")
    await customer.taps("За моїм бажанням", "Сьогодні", "Не знаю")
    # 26 500 paid, 207 days used
    assert "щонайбільше 5 800,00 грн" in customer.screen
    await customer.taps("Змінити", "Витрати страховика")
    await customer.says("25%")
    assert "Орієнтовне повернення: 4 350,00 грн" in customer.screen


async def test_a_top_up_is_worked_out_from_the_new_sum(customer):
    await link(customer, ORSK)
    await customer.presses(f"top_up_for:{ORSK}")
    await customer.taps("Сьогодні", "за новою сумою")
    await customer.says("400 тис")
    assert "має бути більшою за нинішні 420 000 грн" in customer.screen
    await customer.says("520 тис")
    # 5.1% of 100 000 more, for 9 months begun: 85%
    assert "Орієнтовна доплата: 4 335,00 грн" in customer.screen
    assert "тариф той самий" in customer.screen
    await customer.taps("Змінити", "Новий річний платіж")
    await customer.says("20000")
    assert "не може бути меншим за попередній" in customer.screen


@pytest.mark.parametrize("action", ["refund_for", "top_up_for"])
async def test_a_product_with_no_such_rule_leads_to_an_operator(customer, action):
    await link(customer, BASE)
    await customer.presses(f"{action}:{BASE}")
    assert "не сказано, як рахувати" in customer.screen
    assert "💬 Написати оператору" in customer.buttons


async def test_a_messages_figures_survive_the_choice_of_a_policy_but_never_beat_its_terms(customer):
    await link(customer)
    await customer.says(
        "скільки виплатять за дтп 13.03.2027: ремонт 84 тис, запчастини 60, франшиза 0"
    )
    await customer.taps("Octavia")
    asked = await answer_questions(customer, FACTS)
    assert not {"repair", "event.risk", "event.date", "event.repair.parts"} & set(asked)
    assert "Орієнтовна виплата: 54 200,00 грн" in customer.screen
