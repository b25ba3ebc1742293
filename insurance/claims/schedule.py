"""The plan of an approved payout: its parts, when each is due, and how far each is paid."""

from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal

from calc.result import Payment
from calc.rules.casco import CascoRulebook
from calc.rules.handling import Obligation
from insurance.claims import clocks, ledger
from insurance.claims.claim import GRANTED, Claim, Part, Status
from insurance.claims.ledger import ZERO, Kind

REPAIR_PROOF = "repair_proof"
# The papers that a later part of a payout waits for.
FOR_LATER_PARTS = (REPAIR_PROOF, "case_closed", "title_transfer")
REPAIR_PROVED = {"event.repair_proved": True}


def terms_of(rules: CascoRulebook | None, part: Part) -> Obligation | None:
    return rules.schedule.get(part.code) if rules else None


def plan(claim: Claim, rules: CascoRulebook | None, payments: Sequence[Payment]) -> None:
    """For an approval that is already in the ledger. A new one never puts a payment off."""
    earlier = {part.code: (part.due, part.waits) for part in claim.schedule}
    awaited = None if claim.next_part is None else claim.schedule[claim.next_part].due
    is_first = not claim.schedule
    claim.schedule = [Part(**payment._asdict()) for payment in payments]
    follow_ledger(claim)
    starts = {
        "decision": claim.decided_at,
        "documents": claim.completed_at if is_first else claim.decided_at,
    }
    for place, part in enumerate(claim.schedule):
        terms = terms_of(rules, part)
        start = starts.get(terms.after or "") if terms else None
        if terms and start:
            dues = [terms.deadline(start), awaited if place == claim.next_part else None]
            part.due = min(filter(None, dues), default=None)
        else:
            part.due, part.waits = earlier.get(part.code, (None, False))
    follow_repair_proof(claim, rules)
    limit_theft(claim, rules)
    _set_paid_apart(claim)


def _set_paid_apart(claim: Claim) -> None:
    """What was paid under an earlier approval keeps its own line and day."""
    if (place := claim.next_part) is not None and (part := claim.schedule[place]).paid:
        paid, rest = (
            part.model_copy(update={"amount": each}) for each in (part.paid, part.outstanding)
        )
        claim.schedule[place : place + 1] = paid, rest
        follow_ledger(claim)


def follow_ledger(claim: Claim) -> None:
    """Pour what is paid into the parts, the earliest first, and set the status to match."""
    paid, covered = claim.paid, ZERO
    for part in claim.schedule:
        part.paid = min(max(paid - covered, ZERO), part.amount)
        covered += part.amount
        part.paid_on = _reached_on(claim, covered) if paid >= covered else None
    if claim.status in GRANTED:
        unsettled = Status.PARTLY_PAID if paid else Status.APPROVED
        claim.status = unsettled if claim.balance > 0 else Status.PAID


def _reached_on(claim: Claim, amount: Decimal) -> date | None:
    """The day of the payment that brought the total to this amount."""
    for payment in ledger.standing(claim.ledger, Kind.PAYMENT):
        if (amount := amount - payment.amount) <= 0:
            return payment.day
    return None


def awaits_repair_proof(claim: Claim, rules: CascoRulebook | None) -> bool:
    undated = (terms_of(rules, part) for part in claim.schedule if not (part.due or part.paid_on))
    return any(terms and terms.after == REPAIR_PROOF for terms in undated)


def follow_repair_proof(claim: Claim, rules: CascoRulebook | None) -> bool:
    """Start the clock of a part that waits for accepted proof, from the day that it came in."""
    proof = claim.paper(REPAIR_PROOF)
    if not (proof and proof.state == "accepted" and proof.sent_at and claim.decided_at):
        return False
    for part in claim.schedule:
        terms = terms_of(rules, part)
        if terms and terms.after == REPAIR_PROOF and not part.due and not part.paid_on:
            part.due = terms.deadline(max(proof.sent_at, claim.decided_at))
            return True
    return False


def due_of(claim: Claim, rules: CascoRulebook | None, part: Part) -> datetime | None:
    """However long an investigation lasts, a theft's rest is due some months after it began."""
    latest = clocks.theft_deadline(claim, rules) if part.code == clocks.THEFT_REST else None
    if latest is None:
        return part.due
    # It cannot fall due before the first part does.
    at = max(latest.at, claim.schedule[0].due or latest.at)
    return min(part.due or at, at)


def limit_theft(claim: Claim, rules: CascoRulebook | None) -> None:
    """A limit that is counted from the theft itself is not stored: the case's day may move it."""
    for part in claim.schedule if claim.case_opened_on else ():
        latest = due_of(claim, rules, part)
        part.due, part.waits = latest, part.waits or (part.due is None and latest is not None)
