"""The beneficiary's right, a payee named after the approval, and the inspection."""

from datetime import timedelta
from functools import partial

import pytest

from insurance.claims import inspection, payees
from insurance.claims.claim import Payee
from insurance.office import Refused
from tests.insurance.bureau import ADJUSTER, ADMIN, HOLDER, PAYEE, codes

BANK = Payee(name="АТ «Кредитор»", iban="UA743052990000026200000012345", tax_id="14360570")
WORKSHOP = BANK.model_copy(update={"name": "ТОВ «Кузов»", "kind": "workshop"})


async def payee_of(bureau, claim):
    stored = await bureau.stored(claim)
    return await bureau.run(lambda office: payees.payee_of(office.records, stored))


async def refusal(move):
    with pytest.raises(Refused) as refused:
        await move
    return refused.value.code


async def test_a_beneficiary_is_the_payee_until_their_consent(insured):
    claim = await insured.in_review()
    await insured.do(HOLDER, payees.name_payee, claim, PAYEE)
    await insured.imports(
        beneficiary=BANK.name, beneficiary_iban=BANK.iban, beneficiary_tax_id=BANK.tax_id
    )
    assert (await payee_of(insured, claim)).iban == BANK.iban
    posing = PAYEE.model_copy(update={"name": BANK.name, "kind": "beneficiary"})
    for by, move, payee in (
        (HOLDER, payees.name_payee, WORKSHOP),
        (ADMIN, payees.set_payee, PAYEE),
        (ADMIN, payees.set_payee, posing),
    ):
        assert await refusal(insured.do(by, move, claim, payee)) == "beneficiary_first"

    await insured.do(ADJUSTER, payees.record_consent, claim, "Лист № 7")
    assert (await payee_of(insured, claim)).iban == PAYEE.iban
    assert (await insured.approves(claim, 80_000, ADJUSTER)).pending
    await insured.imports(beneficiary="АТ «Інший банк»")
    assert (await payee_of(insured, claim)).name == "АТ «Інший банк»"


async def test_staff_add_the_details_that_the_register_lacks(insured):
    await insured.imports(beneficiary=BANK.name)
    claim = await insured.reports()
    assert (await payee_of(insured, claim)).iban == ""
    assert await refusal(insured.do(ADMIN, payees.set_payee, claim, PAYEE)) == "beneficiary_first"
    await insured.do(ADMIN, payees.set_payee, claim, BANK)
    assert (await payee_of(insured, claim)).iban == BANK.iban
    await insured.imports(beneficiary=None)
    assert await payee_of(insured, claim) is None


@pytest.mark.parametrize(("payee", "is_flagged"), [(WORKSHOP, False), (PAYEE, True)])
async def test_what_was_approved_for_a_workshop_is_not_sent_to_an_account(
    insured, payee, is_flagged
):
    claim = await insured.do(HOLDER, payees.choose_payee, await insured.approved(80_000), payee)
    assert claim.approved == 80_000
    assert ("payee_changed" in codes(claim)) == bool(claim.proposed) == is_flagged


async def test_only_the_other_side_agrees_and_only_to_what_it_saw(insured):
    claim, at = await insured.reports(), insured.now + timedelta(days=1)
    by_staff, by_owner = (partial(inspection.propose, as_staff=each) for each in (True, False))
    staff_agree, owner_agrees = (partial(inspection.agree, as_staff=each) for each in (True, False))
    past = insured.do(ADJUSTER, by_staff, claim, "СТО", insured.now)
    assert await refusal(past) == "wrong_date"
    first = (await insured.do(ADJUSTER, by_staff, claim, "СТО", at)).inspection.revision
    assert await refusal(insured.do(ADJUSTER, staff_agree, claim, first)) == "other_side"
    second = (await insured.do(ADJUSTER, by_staff, claim, "Офіс", at)).inspection.revision
    assert await refusal(insured.do(HOLDER, owner_agrees, claim, first)) == "changed"
    assert (await insured.do(HOLDER, owner_agrees, claim, second)).inspection.state == "agreed"

    assert "show_vehicle" in [duty.code for duty in claim.duties]
    claim = await insured.do(ADJUSTER, inspection.mark_done, claim)
    assert (claim.duties, claim.duties_met) == ([], ["show_vehicle"])
    assert await refusal(insured.do(HOLDER, by_owner, claim, "Дім", at)) == "no_change"
