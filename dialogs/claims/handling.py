"""Staff take a claim and put its facts right."""

from dialogs.claims import decisions, payments, wording
from dialogs.claims.assessment import HISTORY, adopt, assess, differences, uncorrected_facts
from dialogs.claims.lifecycle import Move, MoveRefused, announce, begin
from dialogs.claims.papers import missing_count, send_rows
from dialogs.engine.screens import Rows, action_button
from dialogs.engine.turn import Turn
from dialogs.motor.estimate_texts import changed_facts
from insurance.claims.claim import PAYING, TRAVEL, Claim, Status
from insurance.estimates.facts import REPAIR, REPAIR_TOTAL, Facts
from insurance.policies.policy import Policy
from locales import translators
from locales.markup import lines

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
        turn, claim, Move.TAKE, text, more=missing_count(claim), buttons=send_rows(claim)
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
            if path in (REPAIR, REPAIR_TOTAL) or path.startswith("event.")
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
    text = lines(text, wording.estimate_line(claim))
    return await announce(turn, claim, Move.ATTACH_POLICY, text, buttons=_estimate_rows(claim))


async def correct(turn: Turn, claim_id: int, changes: Facts) -> Claim:
    """Set facts, or make them unknown with None, and recalculate."""
    claim = await begin(turn, claim_id, Move.CORRECT)
    if claim.risk == TRAVEL:
        raise MoveRefused(_("A travel claim has no calculation to correct."))
    before, stored = await assess(turn, claim), await uncorrected_facts(turn, claim)
    claim.corrected |= {
        key: (value or 0) - (stored.get(key) or 0) if key.startswith(HISTORY) else value
        for key, value in changes.items()
    }
    after = await assess(turn, claim)
    changed = differences(before.facts, after.facts)
    if not changed:
        raise MoveRefused(_("That changes nothing."))
    if after.problem:
        raise MoveRefused(after.problem)
    if claim.status in PAYING:
        payments.reschedule(turn, claim, decisions.payable(after.estimate))
    await adopt(turn, claim, after)
    text = lines(
        _("The adjuster has corrected the claim's details."),
        *(changed_facts(before.estimate, after.estimate) if after.estimate else ()),
        wording.estimate_line(claim),
    )
    return await announce(
        turn,
        claim,
        Move.CORRECT,
        text,
        more=wording.schedule_lines(claim),
        buttons=_estimate_rows(claim),
        details={key: {"from": before.facts.get(key), "to": new} for key, new in changed.items()},
    )


def _estimate_rows(claim: Claim) -> Rows:
    button = action_button(_("🧮 The calculation"), "claim_estimate", claim.id)
    return [[button]] if claim.estimate else []
