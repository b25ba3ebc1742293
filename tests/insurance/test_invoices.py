"""A claim with more than one invoice, or with another workshop's."""

from decimal import Decimal

from insurance.claims import fast_track, payees, repairs
from insurance.claims.repairs import Split
from insurance.office import Limits
from tests.insurance.bureau import HOLDER, PAYEE, codes

WORKSHOP = PAYEE.model_copy(update={"kind": "workshop"})
ANOTHER = WORKSHOP.model_copy(update={"iban": "UA903052992990004149123456789"})


async def states(bureau, claim, parts, workshop=WORKSHOP, *, adds=False):
    split = Split(Decimal(0), Decimal(0), Decimal(parts), has_vat=True)
    return await bureau.run(
        lambda office: repairs.state_invoice(
            office, HOLDER, claim.id, split, workshop, as_read=True, adds=adds
        )
    )


async def test_a_second_invoice_takes_a_claim_off_the_fast_track_even_unread(insured):
    insured.limits = Limits(fast_track=Decimal(30_000))
    claim = await insured.reports({})
    await insured.sends(claim, *(paper.code for paper in claim.missing_papers))
    claim = await states(insured, claim, 7_805)
    assert (await insured.run(lambda o: fast_track.estimate_for(o, claim))).amount == 3_805
    claim = await insured.sends(claim, "repair_estimate")
    assert codes(claim) == ["several_invoices"]
    assert await insured.run(lambda o: fast_track.estimate_for(o, claim)) is None
    claim = await states(insured, claim, "17606.70", adds=True)
    assert (claim.estimate.amount, codes(claim)) == (Decimal("21411.70"), ["several_invoices"])


async def test_an_invoice_of_another_workshop_than_the_payee_is_flagged(insured):
    claim = await insured.do(HOLDER, payees.name_payee, await insured.reports({}), WORKSHOP)
    assert codes(await states(insured, claim, 10_000, ANOTHER)) == ["payee_not_invoiced"]
    assert codes(await insured.do(HOLDER, payees.name_payee, claim, ANOTHER)) == []
