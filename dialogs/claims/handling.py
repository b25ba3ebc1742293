"""Staff take a claim and put its facts right."""

from typing import Any

from dialogs.claims import decisions, payments, wording
from dialogs.claims.assessment import adopt, as_facts, assess
from dialogs.claims.lifecycle import Move, MoveRefused, announce, begin
from dialogs.claims.papers import missing_lines, send_rows
from dialogs.engine.screens import Rows, action_button
from dialogs.engine.turn import Turn
from dialogs.records.claims import PAYING, REPAIR_TOTAL, TRAVEL, Claim, Status
from dialogs.records.policies import Policy
from locales import translators
from locales.markup import bold, lines

_, ngettext = translators("claims")


async def take(turn: Turn, claim_id: int, from_id: int | None = None) -> Claim:
    """To take a claim over, name who holds it: of two who take it at once, only one does."""
    claim = await begin(turn, claim_id, Move.TAKE)
    if claim.assignee_id == turn.person.id:
        raise MoveRefused(_("This claim is already yours."))
    if claim.assignee_id not in (None, from_id):
        raise MoveRefused(_("This claim is already with: {name}").format(name=claim.assignee_name))
    if claim.assignee_id is None:
        text = _("An adjuster has started on the claim.")
    else:
        text = _("The claim has passed to another adjuster.")
    claim.assignee_id, claim.assignee_name = turn.person.id, turn.person.name
    if claim.status is Status.REPORTED:
        claim.status, claim.deadline = Status.AWAITING_DOCUMENTS, None
    return await announce(
        turn, claim, Move.TAKE, text, more=missing_lines(claim), buttons=send_rows(claim)
    )


def put_under(claim: Claim, policy: Policy) -> None:
    """The register's terms take the place of any that were typed in."""
    claim.policy_number, claim.product = policy.number, policy.product
    claim.holder, claim.vehicle = policy.holder, policy.vehicle_name
    claim.plate, claim.phone = policy.plate or "", claim.phone or policy.phone or ""
    claim.stated, claim.corrected = (
        {
            path: value
            for path, value in facts.items()
            if path == REPAIR_TOTAL or path.startswith("event.")
        }
        for facts in (claim.stated, claim.corrected)
    )


async def attach_policy(turn: Turn, claim_id: int, number: str) -> Claim:
    await turn.store.claims.lock_policy(number)
    claim = await begin(turn, claim_id, Move.ATTACH_POLICY)
    policy = await turn.store.policies.get(number)
    if policy is None:
        raise MoveRefused(_("The register has no such policy."))
    if claim.risk == TRAVEL:
        raise MoveRefused(_("A travel claim cannot go under a motor policy."))
    if claim.policy_number == policy.number:
        raise MoveRefused(_("The claim is already under this policy."))
    put_under(claim, policy)
    await adopt(turn, claim, await assess(turn, claim))
    text = _("The claim is now under policy {number}.").format(number=policy.number)
    text = lines(text, estimate_line(claim))
    return await announce(turn, claim, Move.ATTACH_POLICY, text, buttons=_estimate_rows(claim))


async def correct(turn: Turn, claim_id: int, changes: dict[str, Any], summary: str = "") -> Claim:
    """Set facts by their dotted paths, or drop a correction with None, and recalculate."""
    claim = await begin(turn, claim_id, Move.CORRECT)
    if claim.risk == TRAVEL:
        raise MoveRefused(_("A travel claim has no calculation to correct."))
    changed, before = as_facts(changes), claim.facts
    corrected = {
        path: value for path, value in (claim.corrected | changed).items() if value is not None
    }
    if corrected == claim.corrected:
        raise MoveRefused(_("That changes nothing."))
    claim.corrected = corrected
    assessment = await assess(turn, claim)
    if assessment.errors:
        raise MoveRefused(lines(*(error.text for error in assessment.errors)))
    if claim.status in PAYING:
        if reason := decisions.obstacle(assessment.estimate):
            raise MoveRefused(reason)
        assert assessment.estimate is not None
        payments.reschedule(turn, claim, assessment.estimate.result)
    await adopt(turn, claim, assessment)
    return await announce(
        turn,
        claim,
        Move.CORRECT,
        lines(_("The adjuster has corrected the claim's details."), summary, estimate_line(claim)),
        more=wording.schedule_lines(claim),
        buttons=_estimate_rows(claim),
        details={path: {"from": before.get(path), "to": new} for path, new in changed.items()},
    )


def estimate_line(claim: Claim) -> str:
    if claim.estimate is None:
        return ""
    text = _("Payout: {amount}") if claim.schedule else _("Estimate: {amount}")
    return text.format(amount=bold(wording.amount_of(claim.estimate)))


def _estimate_rows(claim: Claim) -> Rows:
    button = action_button(_("🧮 The calculation"), "claim_estimate", claim.id)
    return [[button]] if claim.estimate else []
