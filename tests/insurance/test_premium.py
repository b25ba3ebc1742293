"""Unpaid premium is collected once: from the customer, or out of their payouts."""

from datetime import date
from decimal import Decimal

import pytest

from insurance.claims import exits, handling
from insurance.claims.claim import Status
from insurance.office import Refused
from insurance.policies.policy import Instalment
from tests.insurance.bureau import ADJUSTER, codes, labour

HALF_UNPAID = {"premium": 40_000, "unpaid_premium": 20_000}


def halves(paid_on=None):
    first = Instalment(due=date(2026, 9, 14), amount=20_000, paid=20_000)
    paid = 20_000 if paid_on else 0
    second = Instalment(due=date(2027, 4, 1), amount=20_000, paid=paid, paid_on=paid_on)
    return {"instalments": (first, second)}


BEFORE_AND_AFTER = pytest.mark.parametrize(
    ("unpaid", "paid"),
    [(halves(), halves(date(2027, 3, 16))), (HALF_UNPAID, {"unpaid_premium": 0})],
)


@BEFORE_AND_AFTER
async def test_what_was_paid_after_the_event_is_not_withheld(bureau, unpaid, paid):
    await bureau.imports(**unpaid)
    claim = await bureau.in_review()
    assert claim.estimate.amount == 60_000
    bureau.passes(days=1)
    await bureau.imports(**paid)
    claim = await bureau.stored(claim)
    assert (claim.estimate.amount, codes(claim)) == (60_000, ["terms_changed"])
    claim = await bureau.do(ADJUSTER, handling.clear, claim, "terms_changed", "Умови ті самі")
    claim = await bureau.approves(claim, 80_000)
    assert (claim.premium_withheld, codes(claim)) == (0, [])


@BEFORE_AND_AFTER
async def test_what_was_withheld_and_then_paid_is_flagged_and_given_back(bureau, unpaid, paid):
    await bureau.imports(**unpaid)
    claim = await bureau.pays(await bureau.approved(60_000), 60_000)
    bureau.passes(days=1)
    await bureau.imports(**paid)
    assert codes(await bureau.stored(claim)) == ["premium_paid"]
    await bureau.corrects(claim, {"policy.unpaid_premium": Decimal(0)})
    claim = await bureau.approves(claim, 80_000)
    assert (claim.balance, claim.premium_withheld, codes(claim)) == (20_000, 0, [])


async def test_staff_say_whose_payment_the_register_shows_once_it_is_revoked(bureau):
    await bureau.imports(**HALF_UNPAID)
    claim = await bureau.approved(60_000)
    await bureau.imports(unpaid_premium=0)
    claim = await bureau.do(ADJUSTER, exits.revoke, claim, "Перегляд")
    assert (claim.estimate.amount, codes(claim)) == (60_000, ["terms_changed"])


@pytest.mark.parametrize(
    "imports",
    [
        [{"unpaid_premium": 0}, {"unpaid_premium": 5_000}],
        [{"premium": 45_000, "unpaid_premium": 5_000}],
        [{"premium": 45_000, "unpaid_premium": 25_000}],
    ],
    ids=["caught up first", "caught up at once", "still behind"],
)
async def test_withheld_premium_pays_no_later_debt(bureau, imports):
    await bureau.imports(**HALF_UNPAID)
    await bureau.approved(60_000)
    for terms in imports:
        await bureau.imports(**terms, sum_insured=900_000)
    bureau.passes(days=10)
    assert (await bureau.reports()).estimate.amount == 84_000 - 4_500 - 5_000


async def test_nor_does_it_make_a_later_debt_timely(bureau):
    await bureau.imports(**HALF_UNPAID)
    await bureau.approved(60_000)
    await bureau.imports(unpaid_premium=0)
    await bureau.imports(unpaid_premium=5_000, premium_state="overdue")
    bureau.passes(days=10)
    assert (await bureau.reports()).estimate.is_excluded


@pytest.mark.parametrize("then_unpaid", ["29375.25", "9375.25"])
async def test_a_loss_smaller_than_the_debt_pays_a_part_of_it(bureau, then_unpaid):
    await bureau.imports(premium="58750.50", unpaid_premium="29375.25", damage_deductible_percent=0)
    small = await bureau.approved(0, labour(20_000))
    assert (small.status, small.premium_withheld, small.schedule) == (Status.PAID, 20_000, [])
    with pytest.raises(Refused, match="же погоджено"):
        await bureau.approves(small, 0)
    await bureau.imports(unpaid_premium=then_unpaid)
    bureau.passes(days=1)
    later = await bureau.approved("74624.75")
    assert later.premium_withheld == Decimal("9375.25")
    # The rest is paid by now, so a dearer repair is the customer's.
    await bureau.corrects(small, labour(25_000))
    assert (await bureau.approves(small, 5_000)).premium_withheld == 20_000


async def test_the_deductible_is_not_credited_and_a_credit_can_be_changed(bureau):
    await bureau.imports(**HALF_UNPAID)
    claim = await bureau.approved(0, labour(10_000))
    assert claim.premium_withheld == 6_000
    assert codes(await bureau.corrects(claim, labour(12_000))) == ["amount_changed"]
    assert (await bureau.approves(claim, 0)).premium_withheld == 8_000
    assert (await bureau.do(ADJUSTER, exits.revoke, claim, "Помилка")).premium_withheld == 0


async def test_a_revoked_withholding_falls_on_the_other_approved_claim(bureau):
    await bureau.imports(premium="58750.50", unpaid_premium="29375.25", damage_deductible_percent=0)
    small = await bureau.approved(0, labour(20_000), days_ago=5)
    other = await bureau.approved("40624.75", labour(50_000))
    await bureau.do(ADJUSTER, exits.revoke, small, "Помилка")
    other = await bureau.stored(other)
    assert (other.estimate.amount, codes(other)) == (Decimal("20624.75"), ["amount_changed"])
