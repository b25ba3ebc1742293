"""A sold policy is a policy like any other: listed, found, exported and claimed on."""

import json
from datetime import datetime
from decimal import Decimal
from io import BytesIO

import pytest
from openpyxl import load_workbook

from tests.bot.api.client import PAYEE
from tests.bot.api.conftest import connect  # noqa: F401
from tests.dialogs.travel.buying.steps import (
    ALONE,
    FAMILY,
    PEOPLE,
    blank_pdfs,  # noqa: F401
    buy,
    selling,  # noqa: F401
    to_invoice,
)

pytestmark = pytest.mark.slow


async def test_it_is_listed_found_counted_and_exported(customer, admin):
    await buy(customer)
    await customer.says("/policies")
    await customer.taps("TP-000001")
    assert "Діятиме з 10.07.2027" in customer.screen
    for query in ("тр-1", "Шевченко", "0671234567", "fa 123456"):
        await admin.says(f"/find {query}")
        assert "TP-000001 · Shevchenko Olena" in admin.screen
    await admin.taps("TP-000001", "Поліс PDF")
    assert len(admin.files) == 1
    await admin.says("/stats")
    assert "Продано: 1, на 176,00 грн" in admin.screen
    await admin.says("/export")
    _titles, row = load_workbook(BytesIO(admin.files[0].content)).worksheets[2].values
    assert (row[0], row[4]) == ("TP-000001", 176)


async def test_erasure_keeps_the_policy_and_forgets_its_people(customer):
    await buy(customer)
    await customer.says("/privacy")
    await customer.taps("копі")
    (order,) = json.loads(customer.files[0].content)["travel_orders"]
    assert order["travellers"][0]["passport"] == "FA123456"
    await customer.taps("Стерти", "Так")
    await customer.says("/policies")
    assert "TP-000001" in customer.screen
    await customer.says(ALONE)
    await customer.taps("Купити", "Standart", "✅")
    assert "Shevchenko" not in "".join(customer.buttons)


async def report(world, customer, day, place="У готелі", story="Висока температура, були в лікаря"):
    await customer.presses("trip_claim:1")
    assert customer.screen.startswith("🚑 Спершу зателефонуйте до асистансу: +380 44 000 00 00")
    await customer.says("ні", day, place, story)
    await customer.taps("Надіслати")


async def add_bills(customer, country, bills):
    await customer.taps("Оцінити виплату")
    await customer.says(country, bills, "так")


@pytest.fixture
async def insured(world, customer, selling):  # noqa: F811
    await buy(customer, f"{ALONE}, 10000 євро, франшиза 50")
    world.clock.set(datetime(2027, 7, 22, 12))
    world.nbu.rates.update(EUR=Decimal(52), PLN=Decimal("12.1234"))
    return customer


async def test_bills_are_converted_less_the_deductible_and_within_the_sum(world, insured, admin):
    await report(world, insured, "12 липня")
    await add_bills(insured, "Польща", "лікар 850 злотих, ліки 20,50 євро")
    # 850 × 12.1234 = 10 304.89, and 20.50 × 52 = 1 066, less 50 × 52.
    assert "8 770,89 грн" in insured.screen
    assert "курсом НБУ на 12.07.2027" in insured.screen

    await admin.presses("desk_correct:1")
    await admin.taps("Змінити відповідь", "Рахунки")
    await admin.says("9050 EUR", "так")
    assert "468 000,00 грн" in admin.screen  # 9 000 × 52
    async with world.store() as store:
        claim = await store.claims.get(1)
        claim.papers = []
        await store.claims.save(claim)
    await admin.presses("desk_complete:1")
    await admin.says("так")
    await admin.presses("desk_approve:1")
    await admin.taps("Так, погодити")
    await insured.presses("claim_trip_bills:1")
    await insured.says("99999 EUR", "так")
    assert "уже перевірено" in insured.screen

    await report(world, insured, "15 липня")
    await add_bills(insured, "Чехія", "3000 євро")
    assert "Орієнтовна виплата: 52 000,00 грн" in insured.screen  # the 1 000 euros that are left


async def test_the_dates_the_territory_and_the_time_to_file_are_checked(world, insured):
    await report(world, insured, "21 липня")
    assert "поза строком дії поліса" in insured.screen
    await report(world, insured, "12 липня")
    await add_bills(insured, "Єгипет", "100 євро")
    assert "Єгипет — поза територією" in insured.screen
    await world.passes(days=14)
    await report(world, insured, "13 липня")
    await add_bills(insured, "Польща", "100 THB")
    assert "не надав курсу" in insured.screen
    await insured.taps("Уточнити")
    await insured.says("100 євро", "так")
    assert "2 600,00 грн" in insured.screen
    assert "строк минув 04.08.2027" in insured.screen


async def test_a_reported_event_ends_the_right_to_withdraw(world, customer):
    await buy(customer, "Польща 16 березня – 16 квітня, 34 роки")
    await world.passes(days=3)
    await report(world, customer, "вчора")
    await customer.presses("trip_end:1")
    assert "коли справи за ним завершено" in customer.screen


async def test_a_story_finds_the_policy_and_its_assistance(world, insured):
    world.clock.set(datetime(2027, 7, 15, 12))
    await insured.says("Вчора за кордоном у Польщі зламав ногу, я в лікарні")
    assert "+380 44 000 00 00" in insured.screen
    async with world.store() as store:
        assert not await store.claims.of_owner(insured.id)
    await insured.taps("Далі", "Надіслати")
    assert "Поліс TP-000001" in insured.screen


async def test_an_order_that_was_never_paid_is_forgotten_with_the_drafts(world, customer):
    await to_invoice(customer)
    await world.passes(days=31)
    async with world.store() as store:
        assert not await store.orders.unsold(customer.id)
        assert not await store.documents.get("order:1:offer")


async def test_two_travellers_claims_of_one_day_are_two_events(world, customer):
    await buy(customer, FAMILY, PEOPLE)
    world.clock.set(datetime(2027, 7, 22, 12))
    for name in ("Олена", "Іван"):
        await report(world, customer, "12 липня")
        await customer.taps("Оцінити виплату")
        await customer.says(name, "Польща", "100 євро", "так")
    async with world.store() as store:
        claims = [await store.claims.get(number) for number in (1, 2)]
    assert [claim.trip.traveller for claim in claims] == [1, 2]
    assert "duplicate" not in [flag.code for claim in claims for flag in claim.flags]


async def test_a_typed_amount_stays_within_the_sum_insured(world, insured, admin):
    await report(world, insured, "12 липня")
    async with world.store() as store:
        claim = await store.claims.get(1)
        claim.papers = []
        await store.claims.save(claim)
    await admin.presses("desk_complete:1")
    await admin.says("так")
    await admin.presses("desk_approve:1")
    await admin.says("500000,01")
    assert "лише 500 000,00 грн" in admin.screen  # 10 000 × 50


async def test_a_corrected_bill_leaves_the_others(world, insured):
    await report(world, insured, "12 липня")
    await insured.taps("Оцінити виплату")
    await insured.says("Польща", "лікар 200 євро, ліки 30 євро", "ой, ліки 35 євро")
    await insured.says("таксі 10 євро")
    await insured.taps("Додати до решти")
    await insured.says("так")
    assert "10 140,00 грн" in insured.screen  # (200 + 35 + 10 − 50) × 52
    await insured.presses("claim_trip_bills:1")
    await insured.says("ще рентген 55 євро", "так")
    assert "13 000,00 грн" in insured.screen  # (245 + 55 − 50) × 52


async def test_what_the_report_told_is_not_asked_again(world, insured):
    await report(world, insured, "12 липня", story="Були в лікаря в Кракові, заплатили 200 євро")
    await insured.taps("Оцінити виплату")
    assert "Країна: Польща" in insured.screen
    await insured.says("так")
    assert "7 800,00 грн" in insured.screen  # (200 − 50) × 52


@pytest.mark.parametrize("answer, is_kept", [("так", False), ("ні", True)])
async def test_giving_up_is_answered_in_words(world, customer, answer, is_kept):
    await buy(customer)
    await customer.presses("trip_end:1")
    await customer.says(answer)
    async with world.store() as store:
        assert ((await store.orders.get(1)).status == "issued") == is_kept


async def test_a_travel_claim_is_worked_and_paid_through_the_api(world, insured, connect):  # noqa: F811
    await report(world, insured, "12 липня")
    await add_bills(insured, "Польща", "лікар 850 євро")
    api = await connect("admin")
    [listed] = (await api.ask("GET", "/claims")).body["claims"]
    assert listed["estimate"] == "41600.00"  # (850 − 50) × 52
    for move, body in (("complete", {}), ("payee", PAYEE), ("approve", {"amount": "41600.00"})):
        assert (await api.tries(listed, move, **body)).status == 200
    await api.tries(listed, "clear", flag="payee_not_holder", reason="Довіреність")
    [row] = (await api.ask("GET", "/payments")).body["payments"]
    assert (row["amount"], row["sample"]) == ("41600.00", True)
    assert row["purpose"].startswith("ЗРАЗОК")
    paid = {"amount": "41600.00", "paid_on": "2027-07-22", "reference": "1"}
    assert (await api.tries(listed, "pay", **paid)).body["status"] == "paid"
