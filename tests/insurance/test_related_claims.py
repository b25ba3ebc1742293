from datetime import date
from decimal import Decimal

import pytest

from insurance.claims import decisions, exits, filing, handling, papers, payees
from insurance.claims.claim import Status
from insurance.office import Refused
from insurance.people import Actor
from tests.insurance.bureau import ADJUSTER, HOLDER, PAYEE, codes, labour
from tests.insurance.test_money import FRAUD

OTHER = {"number": "070-1", "plate": "KA0001EH", "phone": None, "holder": "Інший Петро"}
PETRO = Actor(13, "Петро")


async def test_both_of_two_alike_claims_are_held_and_count_as_one_event(insured):
    first, second = await insured.in_review(days_ago=1), await insured.in_review(days_ago=1)
    for claim in (first, second):
        assert "duplicate" in codes(await insured.stored(claim))
        with pytest.raises(Refused, match="той самий день"):
            await insured.approves(claim, 80_000)
    third = await insured.reports()
    assert third.estimate.amount == 80_000
    await insured.clears(second, "duplicate")
    assert (await insured.stored(third)).estimate.amount == 76_000
    closed = await insured.do(ADJUSTER, exits.mark_duplicate, second, first.id, "Двічі")
    assert (closed.status, closed.duplicate_of) == (Status.WITHDRAWN, first.number)
    assert (await insured.stored(third)).estimate.amount == 80_000
    assert (await insured.approves(first, 80_000)).approved == 80_000


async def test_a_plate_ties_claims_of_other_policies_and_of_none(insured):
    first = await insured.reports()
    await insured.imports(**OTHER | {"plate": "AA1234BC"})
    assert codes(await insured.reports(by=PETRO, number="070-1")) == ["duplicate"]
    typed = await insured.reports({}, by=PETRO, number=None, policy_hint="аа 1234 вс")
    assert (
        codes(typed).count("duplicate")
        == codes(await insured.stored(first)).count("duplicate")
        == 2
    )


@pytest.mark.parametrize("approved_days_ago", [3, 0])
async def test_a_stolen_car_is_paid_for_once(insured, approved_days_ago):
    other = await insured.in_review({}, risk="theft", days_ago=3 - approved_days_ago)
    await insured.approved(760_000, {}, risk="theft", days_ago=approved_days_ago)
    flag = (await insured.stored(other)).flags[0]
    assert (flag.code, flag.clause) == ("after_total_loss", "30.6.2")
    with pytest.raises(Refused, match="викрадення"):
        await insured.approves(other, 760_000)


async def test_only_damage_after_a_total_loss_is_held(insured):
    wreck = {"repair": "destroyed", "event.salvage": Decimal(100_000)}
    await insured.approved(660_000, wreck, days_ago=2)
    assert "after_total_loss" in codes(await insured.reports())
    assert "after_total_loss" not in codes(await insured.reports(days_ago=4))


async def test_events_reported_late_make_an_approved_claim_the_third(insured):
    claim = await insured.approved(80_000)
    earlier = [await insured.reports(days_ago=days) for days in (10, 20)]
    claim = await insured.stored(claim)
    assert (claim.approved, claim.estimate.amount, codes(claim)) == (
        80_000,
        76_000,
        ["amount_changed"],
    )
    assert claim.approved_estimate.amount == 80_000
    await insured.do(ADJUSTER, decisions.refuse, earlier[0], FRAUD)
    assert codes(await insured.stored(claim)) == []


async def test_rescue_and_towing_limits_are_spent_once(bureau):
    await bureau.imports(damage_deductible_percent=1)
    costs = labour(18_000, costs__rescue=Decimal(4_000), costs__towing=Decimal(2_000))
    # 10 000 after the deductible; 5 000 for rescues in all; two towings.
    claims = [
        await bureau.approved(each, costs, days_ago=n)
        for n, each in enumerate((16_000, 13_000, 10_000))
    ]
    for claim in claims:
        assert "amount_changed" not in codes(await bureau.stored(claim))


async def test_limits_without_a_certificate_are_spent_once(bureau):
    await bureau.imports(damage_deductible_percent=1)
    glass = labour(30_000, evidence="none", glass_only=True)
    await bureau.approved(30_000, glass, days_ago=3)
    await bureau.approved(20_000, glass, days_ago=2)
    await bureau.approved(22_000, labour(30_000, evidence="none"), days_ago=1)
    assert "certificate_required" in codes(await bureau.reports(labour(30_000, evidence="none")))


async def test_a_corrected_history_still_follows_the_stored_claims(bureau):
    await bureau.imports(damage_deductible_percent=1)
    rescue = labour(18_000, costs__rescue=Decimal(3_000))
    waiting = await bureau.corrects(
        await bureau.in_review(rescue), {"history.rescue_paid": Decimal(1_000)}
    )
    assert waiting.estimate.amount == 13_000
    await bureau.approved(13_000, rescue, days_ago=1)
    await bureau.approves(waiting, 11_000)


async def test_fresh_cover_is_a_reason_to_look_but_a_renewal_is_not(bureau):
    await bureau.imports(start=date(2027, 3, 10), end=date(2028, 3, 9))
    assert codes(await bureau.approved(80_000)) == ["fresh_cover"]
    bureau.passes(days=30)
    await bureau.imports(sum_insured=900_000)
    bureau.passes(days=7)
    assert "fresh_cover" in codes(await bureau.reports(risk="theft"))
    bureau.passes(days=1)
    assert "fresh_cover" not in codes(await bureau.reports())


async def test_a_shared_iban_or_file_is_a_reason_to_look(insured):
    await insured.imports(**OTHER)
    hers, his = await insured.reports(), await insured.reports(by=PETRO, number="070-1")
    await insured.do(HOLDER, payees.name_payee, hers, PAYEE)
    his = await insured.do(PETRO, payees.name_payee, his, PAYEE)
    assert codes(his) == ["payee_not_holder", "shared_iban"]
    assert codes(await insured.stored(hers)) == ["shared_iban"]

    second = await insured.reports(risk="nature")
    for claim in (hers, second):
        (file,) = (await insured.sends(claim, filing.PHOTOS)).files
        await insured.run(
            lambda office, file=file: office.records.files.save_content(file.id, b"x")
        )
    assert codes(await insured.do(ADJUSTER, papers.mark_complete, second)) == ["shared_file"]


async def test_an_attached_policy_brings_its_terms_and_papers(insured):
    claim = await insured.reports({}, by=PETRO, number=None, risk="theft")
    claim = await insured.do(ADJUSTER, handling.attach_policy, claim, "060-26-000101")
    assert (claim.estimate.amount, claim.flags) == (760_000, [])
    assert claim.paper("keys").due.date() == date(2027, 3, 16)
