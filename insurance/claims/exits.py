"""The ways out of a mistaken decision or report. Each takes a reason, which the customer reads."""

from insurance.claims.assessment import reassess_related, refresh
from insurance.claims.claim import Claim, Status
from insurance.claims.decisions import cancel_approval
from insurance.claims.lifecycle import Move, begin, checked_reason, no_such_claim, record
from insurance.office import Office, Refused
from insurance.people import Actor
from locales import translators

_, ngettext = translators("insurance")


async def _review_again(office: Office, claim: Claim) -> None:
    """The decision's clock starts afresh."""
    claim.status, claim.completed_at = Status.IN_REVIEW, office.now
    claim.ground = claim.decided_at = claim.duplicate_of = claim.pending = None
    claim.limits_met = [code for code in claim.limits_met if code != "refusal_notice"]
    await refresh(office, claim)


async def revoke(office: Office, by: Actor, claim_id: int, reason: str) -> Claim:
    """Until a new approval, whatever was paid is owed to the insurer."""
    claim = await begin(office, by, claim_id, Move.REVOKE)
    reason = checked_reason(reason)
    details = {"amount": claim.approved, "reason": reason, "paid": claim.paid or None}
    await cancel_approval(office, by, claim, reason)
    await _review_again(office, claim)
    return await reassess_related(office, await record(office, by, claim, Move.REVOKE, details))


async def reopen(office: Office, by: Actor, claim_id: int, reason: str) -> Claim:
    """A paid claim keeps its approved amount until the next decision."""
    claim = await begin(office, by, claim_id, Move.REOPEN)
    details = {"reason": checked_reason(reason)}
    await _review_again(office, claim)
    return await reassess_related(office, await record(office, by, claim, Move.REOPEN, details))


async def mark_duplicate(
    office: Office, by: Actor, claim_id: int, original_id: int, reason: str
) -> Claim:
    """Close the claim as withdrawn. The event is then handled under the original."""
    claim = await begin(office, by, claim_id, Move.MARK_DUPLICATE)
    reason, original = checked_reason(reason), await office.records.claims.get(original_id)
    if original is None:
        raise no_such_claim()
    if original.id == claim.id or original.status is Status.WITHDRAWN:
        raise Refused("wrong_original", _("The original must be another claim, and not withdrawn."))
    await cancel_approval(office, by, claim, reason)
    claim.status, claim.ground, claim.duplicate_of = Status.WITHDRAWN, None, original.number
    claim.flags = []
    details = {"original": original.number, "reason": reason, "owed": claim.paid or None}
    await record(office, by, claim, Move.MARK_DUPLICATE, details)
    return await reassess_related(office, claim)
