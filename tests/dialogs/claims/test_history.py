from decimal import Decimal

from dialogs.claims import decisions, handling
from insurance.claims.claim import Ground
from tests.bot.register.sample import CLASSIC_NO_WEAR, link
from tests.dialogs.claims.steps import approved, in_review, labour, last, move, report


async def test_the_third_claim_has_a_deductible_of_one_percent(world, customer, adjuster):
    await link(customer)
    await approved(customer, adjuster, labour(30_000), 26_000)
    await report(customer)
    await customer.presses("claim_withdraw:2")
    refused = Ground(code="fraud", clause="29.1.5", text="Шахрайство")
    await move(adjuster, decisions.refuse, await report(customer), refused)
    second = await in_review(customer, adjuster, labour(30_000))
    assert second.estimate.amount == 26_000

    await in_review(customer, adjuster, labour(30_000))
    await customer.presses("claim_estimate:5")
    assert "22 000,00 грн" in customer.screen
    assert "8 000,00" in customer.screen
    # A later claim does not make an earlier one the third.
    await move(adjuster, decisions.approve, second.id, Decimal(26_000))


async def test_rescue_and_towing_limits_are_spent_once(customer, adjuster):
    await link(customer, damage_deductible_percent=1)
    costs = labour(18_000, costs__rescue=Decimal(4_000), costs__towing=Decimal(2_000))
    # 10 000 after the deductible; 5 000 for rescues in all; two towings.
    for amount in (16_000, 13_000, 10_000):
        assert (await approved(customer, adjuster, costs, amount)).approved == amount


async def test_limits_without_a_certificate_are_spent_once(customer, adjuster):
    await link(customer, damage_deductible_percent=1)
    glass = labour(30_000, evidence="none", glass_only=True)
    await approved(customer, adjuster, glass, 30_000)
    await approved(customer, adjuster, glass, 20_000)
    await approved(customer, adjuster, labour(30_000, evidence="none"), 22_000)
    again = await in_review(customer, adjuster, labour(30_000, evidence="none"))
    assert "certificate_required" in [flag.code for flag in again.flags]


async def test_unpaid_premium_is_withheld_once(customer, adjuster):
    await link(customer, CLASSIC_NO_WEAR)
    await approved(customer, adjuster, labour(40_000), "10624.75")  # less 29 375,25
    await approved(customer, adjuster, labour(40_000), 40_000)

    await link(customer, CLASSIC_NO_WEAR, unpaid_premium=0)
    await move(adjuster, handling.correct, 1, labour(41_000))
    assert "Виплата: 11 624,75 грн" in last(customer)


async def test_a_corrected_history_still_follows_the_stored_claims(customer, adjuster):
    await link(customer, damage_deductible_percent=1)
    rescue = labour(18_000, costs__rescue=Decimal(3_000))
    waiting = await in_review(customer, adjuster, rescue | {"history.rescue_paid": Decimal(1_000)})
    assert waiting.estimate.amount == 13_000
    await approved(customer, adjuster, rescue, 13_000)
    await move(adjuster, decisions.approve, waiting.id, Decimal(11_000))
