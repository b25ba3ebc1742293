"""Postponing, approving and refusing."""

from decimal import Decimal

from calc.exact import KOPIYKA
from calc.result import Result
from dialogs.claims import payments, wording
from dialogs.claims.assessment import adopt, assess
from dialogs.claims.lifecycle import Move, MoveRefused, announce, begin
from dialogs.engine.screens import action_button, command_button
from dialogs.engine.turn import Turn
from insurance.claims.claim import TRAVEL, Claim, Ground, Part, Status, insured_risk
from insurance.claims.rulebook import deadline_of, rules_of
from insurance.estimates.estimate import Estimate
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("claims")


def postponement_grounds(turn: Turn, claim: Claim) -> dict[str, Ground]:
    rules = rules_of(turn.office, claim)
    return {
        code: Ground(code=code, clause=ground.clause, text=ground.text)
        for code, ground in (rules.postponement_grounds if rules else {}).items()
    }


def refusal_grounds(turn: Turn, claim: Claim) -> dict[str, Ground]:
    """What the calculation itself found comes first."""
    rules = rules_of(turn.office, claim)
    if rules is None:
        return {}
    grounds = []
    result = claim.estimate.result if claim.estimate else None
    if result and result.status == "not_covered":
        notes = (note for note in result.notes if not note.for_staff)
        grounds += [Ground(code=note.code, clause=note.clause, text=note.text) for note in notes]
    elif result and result.amount == 0:
        text = _("Nothing is left to pay after the deductible and other deductions")
        grounds.append(Ground(code="nothing_due", clause=rules.clauses.amount, text=text))
    risk = insured_risk(claim.risk)
    exclusions = {code: rule for code, rule in rules.exclusions.items() if risk in rule.risks}
    for code, rule in (rules.refusal_grounds | exclusions).items():
        grounds.append(Ground(code=code, clause=rule.clause, text=rule.name))
    return {ground.code: ground for ground in grounds}


def _because(ground: Ground, comment: str) -> str:
    return lines(_("Ground: {ground}").format(ground=wording.ground_line(ground)), comment)


async def postpone(turn: Turn, claim_id: int, ground: Ground, comment: str = "") -> Claim:
    claim = await begin(turn, claim_id, Move.POSTPONE)
    rules = rules_of(turn.office, claim)
    limit = rules.postponement_grounds.get(ground.code) if rules else None
    claim.status, claim.ground = Status.POSTPONED, ground
    claim.deadline = deadline_of("decision", limit, claim.completed_at or turn.now)
    if claim.deadline:
        claim.deadline.text = _("Decision on the claim")
    text = lines(_("The decision is postponed."), _because(ground, comment))
    more = wording.by(claim.deadline) if claim.deadline else ""
    return await announce(turn, claim, Move.POSTPONE, text, more=more)


async def refuse(turn: Turn, claim_id: int, ground: Ground, comment: str = "") -> Claim:
    claim = await begin(turn, claim_id, Move.REFUSE)
    if not ground.clause:
        raise MoveRefused(_("A refusal must name its clause."))
    claim.status, claim.ground, claim.decided_at = Status.REFUSED, ground, turn.now
    return await announce(
        turn,
        claim,
        Move.REFUSE,
        lines(_("We are sorry: the insurer has refused the payout."), _because(ground, comment)),
        more=_("If you disagree, write to us. You may also turn to the National Bank or a court."),
        buttons=[[command_button(_("💬 Write to us"), "operator")]],
    )


def obstacle(estimate: Estimate | None) -> str | None:
    """Why this estimate cannot be paid as it stands."""
    if estimate is None or estimate.result is None:
        return _("There is no calculation yet. Enter the policy's terms and the repair's cost.")
    result = estimate.result
    notes = {note.code for note in result.notes}
    if result.status != "ok":
        return _("By the calculation the event is not covered. Correct the facts or refuse.")
    if estimate.highest:
        return _("Only the repair's total is known. Enter its labour, materials and parts.")
    if notes & {"wear_unknown", "kind_uncertain"}:
        return _("Enter the wear of the parts first.")
    if result.upper_bound:
        return _("Enter the wreck's value first: 0 if it goes to the insurer.")
    if "certificate_required" in notes:
        return _("This event needs a certificate. Once it is in, correct how it was recorded.")
    if not result.amount:
        return _("The calculation leaves nothing to pay. Correct the facts or refuse.")
    return None


def payable(estimate: Estimate | None) -> Result:
    if reason := obstacle(estimate):
        raise MoveRefused(reason)
    assert estimate and estimate.result
    return estimate.result


async def approve(turn: Turn, claim_id: int, amount: Decimal) -> Claim:
    """`amount` is what the adjuster saw. Another claim may have spent a limit since."""
    claim = await begin(turn, claim_id, Move.APPROVE)
    buttons = []
    if claim.risk == TRAVEL:
        if amount <= 0 or amount % KOPIYKA:
            raise MoveRefused(_("The amount must be above zero, in whole kopiykas."))
        claim.schedule = [Part(code="single", condition=_("In one payment"), amount=amount)]
    else:
        assessment = await assess(turn, claim)
        result = payable(assessment.estimate)
        if result.amount != amount:
            text = _("The amount has changed to {amount}. Please check it again.")
            raise MoveRefused(text.format(amount=formats.money(result.amount or 0)))
        await adopt(turn, claim, assessment)
        claim.decided_at = turn.now
        payments.reschedule(turn, claim, result)
        buttons = [[action_button(_("🧮 The calculation"), "claim_estimate", claim.id)]]
    claim.status, claim.ground, claim.decided_at = Status.APPROVED, None, turn.now
    text = _("A payout of {amount} is approved.").format(amount=bold(formats.money(amount)))
    more = wording.schedule_lines(claim)
    return await announce(turn, claim, Move.APPROVE, text, more=more, buttons=buttons)
