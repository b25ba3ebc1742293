"""A workshop's PDF, wherever it is sent."""

from decimal import Decimal

import pytest

from insurance.claims import sources
from tests.bot.register.sample import link
from tests.dialogs.claims.paperwork.papers import (
    INVOICE,
    SOLE_TRADER,
    read_in_this_process,
    too_tall,
)
from tests.dialogs.claims.steps import report, stored


@pytest.fixture(autouse=True)
async def linked(customer, monkeypatch):
    read_in_this_process(monkeypatch)
    await link(customer, with_wear=False, value=800_000)


async def test_a_loose_invoice_becomes_facts_and_the_paper(world, customer):
    await report(customer)
    await customer.sends_document("scan0001.PDF", SOLE_TRADER)
    assert "Разом: 31 854,78 грн\nБез ПДВ" in customer.screen
    assert (await stored(world)).estimate.amount is None
    await customer.taps("усе правильно")
    claim = await stored(world)
    assert claim.paper("repair_estimate").state == "sent"
    assert sources.source_of(claim, "event.repair.parts") is sources.Source.DOCUMENT

    # A sole trader's price has no VAT to take off: 31 854.78 − 4 000 either way.
    await customer.taps("Реквізити")
    assert customer.screen.count("27 854,78 грн") == 2
    assert "ПДВ" not in customer.screen
    await customer.taps("На СТО")
    assert "IBAN" in customer.screen


async def test_a_changed_split_keeps_the_total_and_is_the_customers_word(world, customer):
    await report(customer)
    await customer.taps("Додати вартість ремонту")
    await customer.sends_document("рахунок.pdf", INVOICE)
    await customer.taps("✏️ Роботи")
    await customer.says("18000", "3 400")
    assert "Запчастини: 14 180,00 грн" in customer.screen
    await customer.says("так")
    claim = await stored(world)
    assert claim.estimate.amount == Decimal("14000.60")
    assert sources.source_of(claim, "event.repair.labour") is sources.Source.CUSTOMER
    await customer.taps("Розрахунок")
    assert "З ваших слів: вартість ремонту" in customer.screen
    assert not too_tall(customer)


async def test_an_unreadable_file_is_kept_and_the_sums_are_asked(world, customer):
    await report(customer)
    await customer.taps("Додати вартість ремонту")
    await customer.sends_document("рахунок.pdf", INVOICE[:400])
    assert "пошкоджено" in customer.screen
    assert [file.paper for file in (await stored(world)).files] == ["unlisted"]
    await customer.says("роботи 10000, матеріали 2000, запчастини 30000", "ні")
    await customer.taps("На СТО", "Зберегти у справі")
    assert (await stored(world)).estimate.amount == 38_000


async def test_an_estimate_takes_an_invoice(customer):
    await customer.says("/estimate")
    await customer.taps("Škoda")
    await customer.says("ДТП", "учора")
    while "вартість ремонту" not in customer.screen.lower():
        await customer.taps(next(iter(customer.buttons)))
    await customer.sends_photo()
    assert "лише у форматі PDF" in customer.screen
    await customer.sends_document("рахунок.pdf", INVOICE)
    await customer.taps("усе правильно")
    await customer.says("ні")
    await customer.taps("На СТО", "Довідка")
    assert "14 000,60 грн" in customer.screen


async def test_a_loose_photo_may_be_of_a_new_event(world, customer):
    await report(customer)
    await customer.sends_photo()
    await customer.taps("Це нова подія")
    assert "Фото: 1" in customer.screen
    assert "постраждалі" in customer.screen
    assert not (await stored(world)).files


@pytest.mark.parametrize(("answer", "amount"), [("Додати", "45855.38"), ("Замінити", "27854.78")])
async def test_a_second_invoice_adds_or_replaces(world, customer, adjuster, answer, amount):
    await report(customer)
    for content in (INVOICE, SOLE_TRADER):
        await customer.sends_document("рахунок.pdf", content)
        await customer.taps("усе правильно")
    assert (await stored(world)).estimate.amount == Decimal("14000.60")
    await customer.taps(answer)
    assert (await stored(world)).estimate.amount == Decimal(amount)
    await adjuster.presses("desk_open:1")
    assert "18 000,60" in adjuster.screen and "31 854,78" in adjuster.screen
    assert not too_tall(customer)
