"""A small claim with no flag and all its papers is accepted, confirmed and approved in one move."""

from decimal import Decimal

from insurance.claims import clocks, decisions, papers
from insurance.claims.assessment import assess
from insurance.claims.claim import UNDECIDED, Claim, Status
from insurance.claims.lifecycle import Move, allows, begin
from insurance.estimates.estimate import Estimate
from insurance.office import Office, Refused
from insurance.people import Actor
from locales import translators

_, ngettext = translators("insurance")


async def estimate_for(office: Office, claim: Claim) -> Estimate | None:
    """What would be approved, or None if the claim must go the usual way."""
    limit = office.limits.fast_track
    is_ready = clocks.last_paper_at(claim) and not claim.missing_papers
    is_disputed = claim.ledger or claim.pending or claim.objection or claim.proposed
    if (
        not (limit and is_ready)
        or is_disputed
        or claim.status not in UNDECIDED - {Status.POSTPONED}
    ):
        return None
    assessment = await assess(office, claim)
    estimate = assessment.estimate
    if assessment.flags or estimate is None or decisions.obstacle(estimate):
        return None
    return estimate if (estimate.amount or limit) < limit else None


async def settle(office: Office, by: Actor, claim_id: int, amount: Decimal) -> Claim:
    claim = await begin(office, by, claim_id, Move.CORRECT)
    estimate = await estimate_for(office, claim)
    if estimate is None or estimate.amount != amount:
        raise Refused("not_fast_track", _("The claim has changed, and needs a closer look."))
    if allows(claim, Move.COMPLETE):
        await papers.mark_complete(office, by, claim_id)
    return await decisions.approve(office, by, claim_id, amount)
