from decimal import Decimal

from insurance.claims import handling, hands
from tests.bot.register.sample import link
from tests.dialogs.claims.steps import labour, last, move, report, stored


async def test_an_unlinked_person_types_the_terms_in(world, stranger, adjuster):
    await stranger.says("/claim", "ні", "ДТП", "28.08.2026", "так", "Продовжити без цього")
    await stranger.says("з поліцією", "Київ", "я", "Сторонній", "не знаю", "не знаю", "Удар", "так")
    await stranger.taps("Оцінити виплату", "Класичне")
    await stranger.says("01.03.2026", "800 тис", "850 000")
    await stranger.taps("Роботи, матеріали")
    await stranger.says("18000", "6000", "60000", "0,5%", "зі зносом", "2022")
    await stranger.taps("На СТО")
    assert "54 200,00 грн" in stranger.screen
    await stranger.taps("Зберегти у справі")
    assert "Збережено у справі № 2027-000001" in stranger.screen
    assert "43%" in stranger.screen

    claim = await stored(world)
    assert claim.estimate.amount == 54_200
    assert [flag.code for flag in claim.flags] == ["unlinked", "late_notice"]
    assert claim.paper("police_report")
    await move(adjuster, hands.take, 1)
    assert "Очікуємо документи" in last(stranger)


async def test_repair_figures_come_later(world, customer, adjuster):
    await link(customer, with_wear=False, value=800_000)
    await move(adjuster, hands.take, await report(customer))
    await world.passes(days=1)
    await customer.says("/claims")
    await customer.taps("Додати вартість ремонту", "Роботи, матеріали")
    await customer.sends_photo()
    await customer.taps("Рахунок СТО")
    assert "Отримано: Рахунок СТО" in customer.screen

    await customer.taps("↩️ Розрахунок у справі")
    await customer.says("10000", "2000", "30000", "ні")
    await customer.taps("На СТО", "Зберегти у справі")
    assert "38 000,00 грн" in customer.screen
    assert "38 000,00 грн" in last(adjuster)


async def test_the_owner_cannot_undo_a_correction(world, customer, adjuster):
    await link(customer, with_wear=False, value=800_000)
    await report(customer)
    await customer.taps("Додати вартість ремонту", "Роботи, матеріали")
    await move(adjuster, handling.correct, 1, labour(5_000))
    await customer.says("10000", "2000", "30000", "ні")
    await customer.taps("На СТО", "Зберегти у справі")
    assert "поки не змінюються" in customer.screen
    assert (await stored(world)).estimate.amount == Decimal(33_000)


async def test_a_cost_told_in_passing_goes_to_the_claim_that_waits_for_it(world, customer):
    await link(customer, with_wear=False, value=800_000)
    await report(customer)
    await customer.says("на СТО сказали: роботи 18000, матеріали 6000, запчастини 60000")
    assert "2027-000001" in customer.screen
    await customer.says("ні")
    await customer.taps("На СТО", "Зберегти у справі")
    assert (await stored(world)).estimate.amount == 80_000
