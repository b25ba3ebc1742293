"""/estimate with the terms typed in. Expected sums are worked out in the comments."""

import re
from datetime import date
from decimal import Decimal

import pytest

from tests.dialogs.motor.typist import (
    CHANGE,
    RESULT,
    answer_questions,
    change,
    estimate,
    open_question,
)


def money_lines(screen):
    found = re.findall(r"^([+−=]) ?([\d ]+,\d\d) грн", screen, re.MULTILINE)
    return [(sign, Decimal(sum_.replace(" ", "").replace(",", "."))) for sign, sum_ in found]


async def test_damage_with_wear_shows_lines_that_add_up(customer):
    await customer.says("/estimate")
    await customer.taps("Класичне", "ДТП")
    await customer.says("28.08.2026", "1 березня 2026", "800 тис", "850 000")
    await customer.taps("Роботи, матеріали, запчастини")
    await customer.says("18000", "6 тис", "60 000 грн", "0,5%", "зі зносом", "2022")
    await customer.taps("На СТО", "Довідка поліції")

    screen = customer.screen
    assert "Орієнтовна виплата: 54 200,00 грн" in screen
    assert money_lines(screen) == [("+", 84_000), ("−", 25_800), ("−", 4_000), ("=", 54_200)]
    assert "Знос деталей, 43% (п. 27.2.3)" in screen
    assert "Франшиза, 0,5% страхової суми (п. 13)" in screen
    assert "авто в експлуатації з 1 липня 2022 року" in screen
    assert RESULT in screen

    await customer.taps("Подробиці")
    assert "строк — 5 робочих днів (п. 28.4.1)" in customer.screen
    assert "Доплата за терміновість (п. 27.2.6.4)" in customer.screen
    assert "; Евакуатор; " in customer.screen
    assert "редакція правил 1" in customer.screen


async def test_paying_to_an_account_shows_the_split_and_what_a_workshop_would_add(customer):
    await estimate(customer, event__payee="account")
    # 58 200 / 1.2 − 4 000, in parts of 80% and 20%
    assert "44 500,00 грн" in customer.screen
    assert "спершу 35 600 грн, згодом 8 900 грн" in customer.screen
    await customer.taps("Подробиці")
    assert "35 600,00 грн · На рахунок власника" in customer.screen
    assert "8 900,00 грн · Після документів" in customer.screen
    assert "з виплатою на СТО: +9 700 грн" in customer.screen


async def test_a_certificate_would_lift_the_cap(customer):
    await estimate(customer, event__evidence="none")
    assert "Орієнтовна виплата: 40 000,00 грн" in customer.screen
    await customer.taps("Подробиці")
    assert "з довідкою поліції зникне ліміт 40 000 грн: +14 200 грн" in customer.screen


async def test_a_total_alone_gives_a_range_that_the_invoice_narrows(customer):
    await estimate(customer, repair="total", repair_total=84_000)
    # 84 000 × 0.57 − 4 000, and 84 000 − 4 000
    assert "від 43 880,00 грн до 80 000,00 грн" in customer.screen
    await customer.taps("Подробиці")
    assert [sum_ for sign, sum_ in money_lines(customer.screen) if sign == "="] == [43_880, 80_000]
    await customer.taps("До розрахунку")
    await customer.taps("Ввести вартість ремонту", "Роботи, матеріали")
    await customer.says("18000", "6000", "60000")
    assert "Орієнтовна виплата: 54 200,00 грн" in customer.screen


async def test_no_figures_give_the_terms_and_the_offer_holds_for_a_week(customer, world):
    await estimate(customer, repair="unknown", event__evidence="none")
    screen = customer.screen
    for term in ("Франшиза: 4 000 грн", "Знос: 43%", "щонайбільше 40 000 грн", "за 595 000 грн"):
        assert term in screen
    assert "Орієнтовна виплата" not in screen
    assert not money_lines(screen)

    await world.passes(days=7)
    await world.restart()
    await customer.taps("Ввести вартість ремонту")
    await customer.says("20 тис")
    await answer_questions(customer, {})
    assert "від 7 400,00 грн до 16 000,00 грн" in customer.screen


async def test_a_theft_asks_nothing_about_repair_and_pays_in_halves(customer):
    asked = await estimate(customer, event__risk="theft", policy__deductible_percent__theft=5)
    assert asked == [
        "product",
        "event.risk",
        "event.date",
        "policy.start",
        "event.circumstances",
        "policy.sum_insured",
        "vehicle.value",
        "policy.deductible_percent.theft",
    ]
    # 850 000 − 40 000, capped at the sum insured
    assert "Орієнтовна виплата: 800 000,00 грн" in customer.screen
    await customer.taps("Подробиці")
    assert customer.screen.count("400 000,00 грн · ") == 2


async def test_a_dear_repair_is_a_total_loss_with_its_own_deductible(customer):
    asked = await estimate(
        customer,
        vehicle__value=800_000,
        repair="total",
        repair_total=600_000,
        policy__deductible_percent__total_loss=5,
    )
    assert not {"policy.deductible_percent.damage", "vehicle.year", "event.payee"} & set(asked)
    assert "щонайбільше 760 000,00 грн" in customer.screen
    assert "повна загибель" in customer.screen
    await change(customer, "event.salvage", {"event.salvage": 200_000})
    assert "Орієнтовна виплата: 560 000,00 грн" in customer.screen


async def test_unknown_wear_makes_an_upper_bound(customer):
    await estimate(customer, product="casco-orsk", vehicle__value=800_000)
    assert "щонайбільше 80 000,00 грн" in customer.screen


async def test_war_damage_is_asked_about_and_explained_by_its_clause(customer):
    asked = await estimate(customer, event__risk="objects", event__circumstances=["war"])
    assert "repair" not in asked
    assert "поліс цього не покриває" in customer.screen
    assert "воєнні дії: ракети, дрони, обстріли, міни (п. 20.2.1, 20.2.2)" in customer.screen
    assert "🚨 Повідомити про подію" in customer.buttons


async def test_any_exclusion_can_be_ticked_and_unticked(customer):
    await estimate(customer)
    await open_question(customer, "event.circumstances")
    await customer.taps("1", "2/")
    await customer.says("терористичний акт")
    await customer.taps("Готово, позначено: 2")
    assert "не можна керувати (п. 20.2.16)" in customer.screen
    assert "терористичний акт (п. 20.2.5)" in customer.screen
    await open_question(customer, "event.circumstances")
    await customer.says("терористичний акт", "1")
    await customer.taps("Нічого з цього")
    assert "54 200,00 грн" in customer.screen


async def test_an_assumption_can_be_changed_and_then_is_one_no_more(customer):
    await estimate(customer)
    assert "вік водія — від 23 до 65" in customer.screen
    await change(customer, "event.driver_age", {"event.driver_age": 21})
    assert "Орієнтовна виплата: 46 200,00 грн" in customer.screen
    assert "вік водія — від" not in customer.screen


@pytest.mark.parametrize(
    ("text", "amount"), [("4000", "54 200,00"), ("50 грн", "58 150,00"), ("3 333,33", "54 866,67")]
)
async def test_a_deductible_may_be_typed_in_hryvnias(customer, text, amount):
    await estimate(customer)
    await open_question(customer, "policy.deductible_percent.damage")
    await customer.says(text)
    assert f"Орієнтовна виплата: {amount} грн" in customer.screen


async def test_an_event_long_after_the_start_asks_for_the_end(customer):
    asked = await estimate(customer, event__date=date(2027, 3, 10))
    assert "policy.end" in asked
    assert "поза строком дії поліса (п. 15)" in customer.screen


async def test_answers_that_disagree_become_a_question(customer):
    await estimate(customer, vehicle__year=2026)
    await open_question(customer, "policy.start")
    await customer.says("01.03.2025")
    await customer.says("01.01.2025")
    assert "не може закінчитися 01.01.2025" in customer.screen
    await customer.says("31.12.2026")
    await open_question(customer, "event.date")
    await customer.says("10.06.2025")
    assert "З авто 2026 року випуску" in customer.screen
    await customer.says("2025")
    assert "Орієнтовна виплата" in customer.screen


async def test_back_from_an_offered_question_changes_nothing(customer):
    await estimate(customer)
    before = customer.screen
    await open_question(customer, "event.costs.towing")
    await customer.taps("Назад")
    assert customer.screen == before
    await customer.taps(CHANGE, "Водій", "Назад", "До розрахунку")
    assert customer.screen == before


async def test_an_insurers_own_product_gets_the_questions_of_its_formula(customer, world, tmp_path):
    (tmp_path / "own.yaml").write_text(
        "product: own\nextends: casco-base\nedition: '7'\nname: КАСКО Своє\n"
        "valid_from: 2026-06-01\ntotal_loss: {above_percent: 5}\n",
        encoding="utf-8",
    )
    await world.restart(rulebooks=tmp_path, products=("own",))
    await customer.says("/estimate", "дтп", "28.08.2026", "01.03.2026")
    assert "для договорів від 01.06.2026" in customer.screen
    await customer.says("01.07.2026", "800000", "800000", "загальну суму", "50000")
    assert "повна загибель" in customer.screen
    await customer.says("5", "100000")
    assert "Орієнтовна виплата: 660 000,00 грн" in customer.screen
    assert "КАСКО Своє" in customer.screen


async def test_back_returns_to_the_answer_that_ended_the_questions(customer):
    await estimate(customer, event__risk="fire", event__circumstances=["war"])
    await customer.says("назад")
    assert "Чи стосується це вашого випадку" in customer.screen
