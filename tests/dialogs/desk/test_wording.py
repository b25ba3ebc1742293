"""What a card and a notice say where the stored status, or the customer's words, would mislead."""

from decimal import Decimal

from insurance.claims import decisions, exits, filing, hands, papers, payees, payments
from insurance.claims.claim import Ground, Report
from insurance.people import Member, Role
from tests.bot.register.sample import link
from tests.dialogs.claims.paperwork.papers import too_tall
from tests.dialogs.claims.steps import labour, last, move
from tests.dialogs.desk.sample_claims import POLICY, TO_ACCOUNT, approved, filed, in_review, opens
from tests.dialogs.desk.test_day import sends
from tests.insurance.bureau import PAYEE


async def card(customer, claim):
    await customer.presses(f"claim_open:{claim.id}")
    return customer.screen


async def test_staff_read_who_did_it_in_words_of_their_own(world, customer, adjuster, admin):
    claim = await in_review(world, customer, adjuster)
    await move(admin, decisions.refuse, claim.id, Ground(code="x", clause="8", text="Не випадок"))
    assert "У виплаті відмовлено" in last(adjuster) and "На жаль" in last(customer)
    await move(admin, exits.reopen, claim.id, "Помилка")
    await move(admin, decisions.approve, claim.id, Decimal(80_000))
    await move(adjuster, payees.set_payee, claim.id, PAYEE)
    assert last(admin).endswith(f"…6001.\nХто: Фахівець {adjuster.id}")
    await admin.presses(f"desk_pay:{claim.id}:0")
    await admin.taps("Сьогодні")
    assert f"вніс працівник: Фахівець {adjuster.id}" in admin.screen


async def test_a_heading_says_where_the_claim_stands(world, customer, adjuster):
    claim, twin = await filed(world, customer), await filed(world, customer)
    await sends(customer, claim)
    await move(adjuster, hands.take, claim.id)
    assert "Перевіряємо документи" in last(customer)
    await move(adjuster, exits.mark_duplicate, twin.id, claim.id, "Двічі")
    assert "Закрито як дублікат" in await card(customer, twin)


async def test_money_is_asked_back_only_once_that_is_decided(world, customer, adjuster):
    claim = await approved(world, customer, adjuster)
    await move(adjuster, payments.pay, claim.id, Decimal(80_000), world.clock().date())
    await move(adjuster, exits.revoke, claim.id, "Перегляд")
    assert "повернути" not in await card(customer, claim)
    await adjuster.presses(f"desk_open:{claim.id}")
    assert "Уже виплачено 80 000,00" in adjuster.screen


async def test_each_payment_keeps_its_day_after_vat_is_added(world, customer, adjuster):
    claim = await approved(world, customer, adjuster, POLICY, TO_ACCOUNT)
    await move(adjuster, payments.pay, claim.id, Decimal(52_800), world.clock().date())
    await sends(customer, claim, "repair_proof")
    await move(adjuster, papers.accept, claim.id, "repair_proof")
    await world.passes(days=1)
    await move(adjuster, payments.pay, claim.id, Decimal(13_200), world.clock().date())
    await opens(adjuster, claim)
    await adjuster.taps("Додати ПДВ?", "Так, додати", "Так, погодити")
    shown = await card(customer, claim)
    assert "52 800,00 грн — виплачено 15.03" in shown
    assert "13 200,00 грн — виплачено 16.03" in shown


async def test_a_loss_that_goes_to_the_premium_is_approved(world, customer, adjuster):
    policy = POLICY.model_copy(update={"unpaid_premium": Decimal(20_000)})
    await opens(adjuster, await in_review(world, customer, adjuster, policy, labour(10_000)))
    await adjuster.taps("Погодити", "Так, погодити")
    assert "6 000,00 грн, зараховано" in last(customer)


async def test_a_claim_that_came_by_phone_warns_against_repairs(world, customer, adjuster):
    await link(customer)
    report = Report(risk="accident", happened_at=world.clock())
    await move(adjuster, filing.register, POLICY.number, report)
    assert "25.1.8" in last(customer)
    assert not too_tall(customer)


def test_an_admin_who_has_not_written_is_not_a_bare_number():
    assert hands.name_of(Member(900, "900", Role.ADMIN)) == "Адміністратор, ID 900"
