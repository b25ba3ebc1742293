from datetime import datetime
from decimal import Decimal

from insurance.claims import papers
from insurance.claims.claim import Status
from tests.dialogs.desk.sample_claims import (
    POLICY,
    TO_ACCOUNT,
    approved,
    filed,
    in_review,
    moved,
    moves_logged,
    opens,
    stored,
)


async def test_an_approval_is_confirmed_with_its_lines(world, customer, adjuster):
    claim = await in_review(world, customer, adjuster)
    await opens(adjuster, claim)
    await adjuster.taps("Погодити")
    assert "До виплати: 80 000,00 грн" in adjuster.screen and "−4 000,00 грн" in adjuster.screen
    await adjuster.taps("До справи")
    await adjuster.says("так")
    assert (await stored(world, claim)).status is Status.IN_REVIEW
    await opens(adjuster, claim)
    await adjuster.taps("Погодити", "Так, погодити")
    assert "Погоджено: 80 000,00 грн" in adjuster.screen
    assert "80 000,00 грн" in customer.screen


async def test_a_range_cannot_be_approved(world, customer, adjuster):
    total = {"repair": "total", "repair_total": Decimal(84_000)}
    worn = POLICY.model_copy(update={"with_wear": True})
    await opens(adjuster, await in_review(world, customer, adjuster, worn, total))
    await adjuster.taps("Погодити")
    assert "лише загальна сума" in adjuster.screen and "✏️ Виправити" in adjuster.buttons


async def test_staff_set_the_amount_of_a_travel_claim(world, customer, adjuster):
    await opens(adjuster, await in_review(world, customer, adjuster, None, {}, risk="travel"))
    assert "✏️ Виправити" not in adjuster.buttons
    await adjuster.taps("Погодити")
    await adjuster.says("12 500,50")
    await adjuster.taps("Так, погодити")
    assert "12 500,50 грн" in customer.screen


async def test_a_refusal_names_a_clause_found_by_a_word(world, customer, adjuster):
    claim = await filed(world, customer)
    await opens(adjuster, claim)
    await adjuster.taps("Відмовити", "2/")
    await adjuster.says("марсіани")
    assert "Такої підстави в списку немає" in adjuster.screen
    await adjuster.says("стані сп'яніння")
    await adjuster.taps(next(iter(adjuster.buttons)))
    await adjuster.says("Протокол № 5 <b>&")
    assert "Клієнт дізнається про це одразу" in adjuster.screen
    await adjuster.taps("Так, відмовити")
    assert "Водій у стані сп’яніння" in customer.screen and "п. 20.2.16" in customer.screen
    assert "Протокол № 5 <b>&" in customer.screen
    assert (await stored(world, claim)).status is Status.REFUSED


async def test_with_no_rulebook_the_clause_is_typed(world, customer, adjuster):
    await opens(adjuster, await filed(world, customer, None, {}))
    await adjuster.taps("Відмовити")
    await adjuster.says("не знаю")
    assert "номер пункту" in adjuster.screen
    await adjuster.says("8.1", "Договору не укладено")
    await adjuster.taps("Без пояснення", "Так, відмовити")
    assert "Договору не укладено (п. 8.1)" in customer.screen


async def test_a_postponement_moves_the_deadline(world, customer, adjuster):
    await opens(adjuster, await in_review(world, customer, adjuster))
    await adjuster.taps("Відкласти")
    await adjuster.says("2")
    await adjuster.taps("Без пояснення", "Так, відкласти")
    # 15.03 + 90 days
    assert "13.06.2027" in adjuster.screen and "п. 28.3.2" in customer.screen


async def test_the_second_of_two_adjusters_is_told_who_decided(world, customer, adjuster, admin):
    claim = await in_review(world, customer, adjuster)
    await opens(admin, claim)
    await admin.taps("Відмовити", "1", "Без пояснення")
    assert "Цю справу веде Василь Врегульований" in admin.screen
    await opens(adjuster, claim)
    await adjuster.taps("Погодити", "Так, погодити")
    await admin.taps("Так, відмовити")
    assert "Остання зміна: Василь Врегульований" in admin.screen
    assert "Погоджено: 80 000,00 грн" in admin.screen
    assert await moves_logged(world, claim) == ["file", "complete", "approve"]


async def test_a_change_behind_a_confirmation_asks_again(world, customer, adjuster, admin):
    claim = await filed(world, customer)
    await opens(adjuster, claim)
    await adjuster.taps("Відмовити", "1")
    await adjuster.says("Моє пояснення")
    await moved(world, admin, papers.mark_complete, claim)
    await adjuster.taps("Так, відмовити")
    assert "Справа щойно змінилася" in adjuster.screen and "Моє пояснення" in adjuster.screen
    assert (await stored(world, claim)).status is Status.IN_REVIEW
    await adjuster.taps("Так, відмовити")
    assert (await stored(world, claim)).status is Status.REFUSED


async def test_a_late_payment_shows_and_records_its_penalty(world, customer, adjuster):
    claim = await approved(world, customer, adjuster)  # due on 22.03
    world.clock.set(datetime(2027, 4, 2, 12))
    await opens(adjuster, claim)
    await adjuster.taps("Записати 80 000,00")
    for impossible in ("14.03.2027", "03.04.2027"):
        await adjuster.says(impossible)
        assert "⚠️" in adjuster.screen and "Коли надіслали гроші?" in adjuster.screen
    await adjuster.taps("Учора")
    # 80 000 × 0.01% × 10 days
    assert "на 10 днів" in adjuster.screen and "80,00 грн (п. 24.2)" in adjuster.screen
    await adjuster.taps("Так, записати")
    claim = await stored(world, claim)
    assert (claim.status, claim.penalty_owed) == (Status.PAID, 80)


async def test_a_double_tap_or_an_old_button_records_one_payment(world, customer, adjuster):
    claim = await approved(world, customer, adjuster, POLICY, TO_ACCOUNT)
    await opens(adjuster, claim)
    first_part = adjuster.buttons["💸 Записати 52 800,00 грн"]
    await adjuster.taps("Записати", "Сьогодні")
    confirm = adjuster.buttons["💸 Так, записати"]
    adjuster.person.press_data(confirm)
    await adjuster.presses(confirm)
    await adjuster.presses(confirm)
    await adjuster.presses(first_part)
    assert "Цей платіж уже записано" in adjuster.screen
    assert (await stored(world, claim)).paid == 52_800
    assert (await moves_logged(world, claim)).count("pay") == 1

    await adjuster.taps("Умову платежу виконано", "Сьогодні", "Так, почати")
    assert "13 200,00 грн — до 22.03.2027" in adjuster.screen
