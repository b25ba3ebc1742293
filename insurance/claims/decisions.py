"""Postponing, approving and refusing."""

from decimal import Decimal

from calc.result import Payment, Result
from insurance.claims import premium, schedule, sources
from insurance.claims.assessment import Assessment, adopt, assess, reassess_related, versions_of
from insurance.claims.claim import GRANTED, TRAVEL, Claim, Ground, Proposal, Status, insured_risk
from insurance.claims.flags import differs_from_approval
from insurance.claims.ledger import ZERO, Kind
from insurance.claims.lifecycle import Move, begin, checked_reason, record
from insurance.claims.payments import book, ensure_amount
from insurance.claims.rulebook import rules_of
from insurance.claims.terms import event_moment
from insurance.estimates.estimate import Estimate
from insurance.office import Limits, Office, Refused
from insurance.people import Actor, Role
from insurance.policies.history import term_at
from locales import formats, translators

_, ngettext = translators("insurance")


def postponement_grounds(office: Office, claim: Claim) -> dict[str, Ground]:
    rules = rules_of(office, claim)
    return {
        code: Ground(code=code, clause=ground.clause, text=ground.text)
        for code, ground in (rules.postponement_grounds if rules else {}).items()
    }


def refusal_grounds(office: Office, claim: Claim) -> dict[str, Ground]:
    """What the calculation itself found comes first."""
    rules = rules_of(office, claim)
    if rules is None:
        return {}
    grounds = []
    result = claim.estimate.result if claim.estimate else None
    if result and result.status == "not_covered":
        notes = (note for note in result.notes if not note.for_staff)
        grounds += [Ground(code=note.code, clause=note.clause, text=note.text) for note in notes]
    elif result and result.amount == 0 and not premium.withheld_by(result):
        text = _("Nothing is left to pay after the deductible and other deductions")
        grounds.append(Ground(code="nothing_due", clause=rules.clauses.amount, text=text))
    if clause := rules.clauses.ends_after_loss:
        text = _("The contract ended with the payout for the theft or loss of the car")
        flagged = (flag for flag in claim.flags if flag.code == "after_total_loss")
        grounds += [Ground(code=flag.code, clause=clause, text=text) for flag in flagged]
    if claim.risk == "theft" and (clause := rules.clauses.found_vehicle):
        grounds.append(Ground(code="found", clause=clause, text=_("The stolen car is found")))
    risk, vehicle = insured_risk(claim.risk), claim.terms.get("vehicle.kind")
    exclusions = {
        code: rule
        for code, rule in rules.exclusions.items()
        if risk in rule.risks and vehicle in (None, *rule.vehicles)
    }
    for code, rule in (rules.refusal_grounds | exclusions).items():
        grounds.append(Ground(code=code, clause=rule.clause, text=rule.name))
    return {ground.code: ground for ground in grounds}


async def postpone(
    office: Office, by: Actor, claim_id: int, ground: Ground, comment: str = ""
) -> Claim:
    claim = await begin(office, by, claim_id, Move.POSTPONE)
    claim.status, claim.ground, claim.pending = Status.POSTPONED, ground, None
    details = {"ground": ground.model_dump(), "comment": comment}
    return await record(office, by, claim, Move.POSTPONE, details)


async def refuse(
    office: Office, by: Actor, claim_id: int, ground: Ground, comment: str = ""
) -> Claim:
    """Whatever was paid before a reopening is then owed to the insurer."""
    claim = await begin(office, by, claim_id, Move.REFUSE)
    if not ground.clause:
        raise Refused("clause_needed", _("A refusal must name its clause."))
    await cancel_approval(office, by, claim, ground.text)
    claim.status, claim.ground = Status.REFUSED, ground
    claim.decided_at, claim.decided_by = office.now, by.id
    details = {"ground": ground.model_dump(), "comment": comment, "owed": claim.paid or None}
    return await reassess_related(office, await record(office, by, claim, Move.REFUSE, details))


def obstacle(estimate: Estimate | None) -> str | None:
    """Why this estimate cannot be paid as it stands."""
    if estimate is None:
        return _("There is no calculation yet. Enter the policy's terms and the repair's cost.")
    if estimate.result is None:
        return _("There is no calculation yet. Enter the repair's cost.")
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
    if not (result.amount or premium.withheld_by(result)):
        return _("The calculation leaves nothing to pay. Correct the facts or refuse.")
    return None


def approvable(claim: Claim, assessment: Assessment, amount: Decimal) -> Result | None:
    """The result that pays this amount, or None for a trip that has no calculation."""
    if held := [flag.text for flag in assessment.flags if flag.holds]:
        text = _("Clear this flag first, with a reason: {flag}")
        raise Refused("flagged", text.format(flag=held[0]))
    result = None
    if claim.risk != TRAVEL or assessment.estimate:
        if reason := obstacle(assessment.estimate):
            raise Refused("not_payable", reason)
        result = assessment.estimate.result if assessment.estimate else None
        if result and result.amount != amount:
            text = _("The amount has changed to {amount}. Please check it again.")
            raise Refused("amount_changed", text.format(amount=formats.money(result.amount or 0)))
    if amount or result is None:
        ensure_amount(amount)
    if result is None and (most := assessment.most_payable) is not None and amount > most:
        text = _("Only {amount} is left of the traveller's sum insured.")
        raise Refused("over_sum_insured", text.format(amount=formats.money(most)))
    estimate = assessment.estimate
    is_new = differs_from_approval(claim, estimate) if estimate else amount != claim.approved
    if claim.status in GRANTED and not is_new:
        raise Refused("no_change", _("This amount is already approved."))
    return result


def second_person(claim: Claim, by: Actor, amount: Decimal, limits: Limits) -> Role | None:
    """The role of whoever must approve as well. Raises `Refused` if that is awaited already."""
    if by.may(Role.ADMIN):
        return None
    pending = claim.pending if claim.pending and claim.pending.amount == amount else None
    is_above = amount > limits.approval
    if pending and (is_above or pending.by_id == by.id):
        text = (
            _("This approval waits for an admin.")
            if is_above
            else _("This approval waits for a colleague.")
        )
        raise Refused("second_person_needed", text)
    if is_above:
        return Role.ADMIN
    has_a_hand = by.id in claim.terms_changed_by or (claim.payee and claim.payee.typed_by == by.id)
    return Role.ADJUSTER if has_a_hand and not pending else None


async def approve(office: Office, by: Actor, claim_id: int, amount: Decimal) -> Claim:
    """`amount` is what the approver saw, since another claim may have spent a limit meanwhile.

    It confirms the facts. On a claim that is approved already, it changes the approved amount.
    """
    claim = await begin(office, by, claim_id, Move.APPROVE)
    assessment = await assess(office, claim)
    result = approvable(claim, assessment, amount)
    second = second_person(claim, by, amount, office.limits)
    await adopt(office, claim, assessment)
    sources.confirm_all(claim)
    if second:
        claim.pending = Proposal(
            amount=amount,
            by_id=by.id,
            by_name=by.name,
            at=office.now,
            needs_admin=second is Role.ADMIN,
        )
        return await record(office, by, claim, Move.PROPOSE, {"amount": amount})

    was, pending = claim.approved, claim.pending
    first = pending.by_name if pending and pending.amount == amount else ""
    if amount != was or not claim.is_approved:
        kind = Kind.APPROVAL_CHANGE if claim.is_approved else Kind.APPROVAL
        await book(office, by, claim, kind, amount - was, reference=claim.number)
    await _withhold(office, by, claim, premium.withheld_by(result))
    claim.status, claim.ground, claim.pending, claim.superseded = Status.APPROVED, None, None, None
    claim.decided_at, claim.decided_by = office.now, by.id
    flags = (await assess(office, claim)).flags
    # The approver saw whose account this amount goes to.
    claim.cleared += [flag.key for flag in flags if flag.code == "payee_not_workshop"]
    claim.flags = [flag for flag in flags if flag.key not in claim.cleared]
    whole = Payment("single", "", amount, _("In one payment"))
    parts = ((result and result.schedule) or [whole]) if amount else []
    schedule.plan(claim, rules_of(office, claim), parts)
    details = {"amount": amount, "was": was or None, "first": first}
    details["credited"] = None if amount else claim.premium_withheld
    details["owed"] = -claim.balance if claim.balance < 0 else None
    return await reassess_related(office, await record(office, by, claim, Move.APPROVE, details))


async def send_back(office: Office, by: Actor, claim_id: int, reason: str) -> Claim:
    """Decline to second an approval, or take one's own back."""
    claim = await begin(office, by, claim_id, Move.SEND_BACK)
    if (pending := claim.pending) is None:
        raise Refused("no_change", _("No approval is waiting."))
    claim.pending = None
    details = {"amount": pending.amount, "reason": checked_reason(reason), "to": pending.by_id}
    return await record(office, by, claim, Move.SEND_BACK, details)


async def _withhold(office: Office, by: Actor, claim: Claim, amount: Decimal) -> None:
    if change := amount - claim.premium_withheld:
        if not claim.premium_withheld and (versions := await versions_of(office, claim)):
            claim.versions_seen = len(term_at(versions, event_moment(claim)).versions)
        reference = claim.policy_number or ""
        await book(office, by, claim, Kind.PREMIUM_WITHHELD, change, reference=reference)


async def cancel_approval(office: Office, by: Actor, claim: Claim, reason: str) -> None:
    """Bring the approved amount to nothing, and with it the premium that it withheld."""
    if approved := claim.approved:
        kind, reference = Kind.APPROVAL_CHANGE, claim.number
        await book(office, by, claim, kind, -approved, reason=reason, reference=reference)
    await _withhold(office, by, claim, ZERO)
    claim.schedule, claim.pending, claim.superseded = [], None, None
    claim.flags = [flag for flag in claim.flags if flag.code != "amount_changed"]
