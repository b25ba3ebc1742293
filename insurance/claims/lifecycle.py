"""Which moves are lawful, for whom, and what every move does: lock, check, log and publish."""

from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from typing import Any

from insurance.claims import access, clocks
from insurance.claims.claim import GRANTED, OPEN, PAYING, UNDECIDED, Claim, Status
from insurance.claims.records import LogEntry
from insurance.claims.rulebook import rules_of
from insurance.office import Office, Refused
from insurance.people import Actor, Role
from locales import translators

_, ngettext = translators("insurance")

STATUSES = {
    Status.REPORTED: _("Reported"),
    Status.AWAITING_DOCUMENTS: _("Awaiting documents"),
    Status.IN_REVIEW: _("In review"),
    Status.POSTPONED: _("Decision postponed"),
    Status.APPROVED: _("Payout approved"),
    Status.PARTLY_PAID: _("Partly paid"),
    Status.PAID: _("Paid"),
    Status.REFUSED: _("Refused"),
    Status.WITHDRAWN: _("Withdrawn"),
}
LONGEST_REASON = 1000


class Move(StrEnum):
    FILE = "file"
    SEND_FILES = "send_files"
    STATE_FACTS = "state_facts"
    MEET_DUTY = "meet_duty"
    WITHDRAW = "withdraw"
    NAME_PAYEE = "name_payee"
    WRITE = "write"
    OBJECT = "object"
    ARRANGE = "arrange_inspection"

    TAKE = "take"
    HAND_OVER = "hand_over"
    TRANSFER = "transfer"
    ATTACH_POLICY = "attach_policy"
    ASK_PAPERS = "ask_papers"
    REVIEW_PAPER = "review_paper"
    COMPLETE = "complete"
    CORRECT = "correct"
    DECLINE_FIGURES = "decline_figures"
    CLEAR = "clear"
    TAKE_TERMS = "take_terms"
    POSTPONE = "postpone"
    PROPOSE = "propose"
    SEND_BACK = "send_back"
    APPROVE = "approve"
    REFUSE = "refuse"
    REVOKE = "revoke"
    REOPEN = "reopen"
    MARK_DUPLICATE = "mark_duplicate"
    MEET_LIMIT = "meet_limit"
    OPEN_CASE = "open_case"
    START_CLOCK = "start_clock"
    PAYEE = "payee"
    CONSENT = "beneficiary_consent"
    INSPECT = "inspection"
    PAY = "pay"
    PAY_PENALTY = "pay_penalty"
    REVERSE = "reverse"
    RECOVER = "recover"
    REPLY = "reply"
    ANSWER = "answer"
    NOTE = "note"

    REASSESS = "reassess"


_ANY = frozenset(Status)
_LIVE = OPEN | GRANTED
_OWNERS_MOVES = {
    Move.SEND_FILES: _ANY - {Status.WITHDRAWN},
    Move.STATE_FACTS: _LIVE,
    Move.MEET_DUTY: UNDECIDED,
    Move.WITHDRAW: UNDECIDED,
    Move.NAME_PAYEE: _LIVE,
    Move.WRITE: _ANY,
    Move.OBJECT: _ANY,
    Move.ARRANGE: OPEN,
}
_LAWFUL_IN = _OWNERS_MOVES | {
    Move.TAKE: _ANY,
    Move.HAND_OVER: _ANY,
    Move.TRANSFER: _ANY,
    Move.ATTACH_POLICY: UNDECIDED,
    Move.ASK_PAPERS: OPEN,
    Move.REVIEW_PAPER: _LIVE,
    Move.COMPLETE: frozenset({Status.REPORTED, Status.AWAITING_DOCUMENTS}),
    Move.CORRECT: _LIVE,
    Move.DECLINE_FIGURES: _LIVE,
    Move.CLEAR: _LIVE,
    Move.TAKE_TERMS: _LIVE,
    Move.POSTPONE: frozenset({Status.IN_REVIEW}),
    Move.SEND_BACK: _LIVE,
    Move.APPROVE: GRANTED | {Status.IN_REVIEW, Status.POSTPONED},
    Move.REFUSE: UNDECIDED,
    Move.REVOKE: GRANTED,
    Move.REOPEN: _ANY - OPEN,
    Move.MARK_DUPLICATE: UNDECIDED,
    Move.MEET_LIMIT: _ANY,
    Move.OPEN_CASE: OPEN,
    Move.START_CLOCK: PAYING,
    Move.PAYEE: _LIVE,
    Move.CONSENT: _LIVE,
    Move.INSPECT: OPEN,
    Move.PAY: PAYING,
    Move.PAY_PENALTY: _ANY,
    Move.REVERSE: _ANY,
    Move.RECOVER: _ANY,
    Move.REPLY: _ANY,
    Move.ANSWER: _ANY,
    Move.NOTE: _ANY,
}
_AGENTS_MOVES = {Move.REPLY, Move.NOTE}
# Making one of these does not make a claim one's own.
_IN_PASSING = {*_OWNERS_MOVES, *_AGENTS_MOVES, Move.FILE, Move.TRANSFER, Move.ANSWER}


@dataclass(frozen=True)
class Moved:
    """The subject of a `claim.*` event."""

    claim: Claim
    entry: LogEntry


def status_name(claim: Claim) -> str:
    """A stored status covers several states, and its own name would misstate some of them."""
    if claim.status is Status.AWAITING_DOCUMENTS and not claim.missing_papers:
        return _("Checking the documents")
    if claim.status is Status.WITHDRAWN and claim.duplicate_of:
        return _("Closed as a duplicate")
    if claim.status is Status.PAID and claim.balance < 0:
        return _("Overpaid")
    if claim.status is Status.PAID and claim.premium_withheld and not claim.approved:
        return _("Credited to the premium")
    return STATUSES[claim.status]


def allows(claim: Claim, move: Move) -> bool:
    if move in (Move.WITHDRAW, Move.ATTACH_POLICY) and (claim.is_approved or claim.paid):
        return False
    return claim.status in _LAWFUL_IN.get(move, ())


def ensure_lawful(claim: Claim, move: Move) -> None:
    if not allows(claim, move):
        text = _("This cannot be done now: the claim's status is “{status}”.")
        raise Refused("wrong_status", text.format(status=status_name(claim)))


def no_such_claim() -> Refused:
    """Someone else's claim and an unknown one look the same."""
    return Refused("not_found", _("There is no such claim."))


def ensure_role(by: Actor, needed: Role) -> None:
    if not by.may(needed):
        raise Refused("forbidden", _("Your role does not allow this."))


async def begin(office: Office, by: Actor, claim_id: int, move: Move) -> Claim:
    """Lock the claim, so that the move is judged by what the last one left."""
    if move not in _OWNERS_MOVES:
        ensure_role(by, Role.AGENT if move in _AGENTS_MOVES else Role.ADJUSTER)
    claim = await office.records.claims.lock(claim_id)
    if claim is None:
        raise no_such_claim()
    if move in _OWNERS_MOVES:
        if not await access.is_theirs(office.records, claim, by.id):
            raise no_such_claim()
    elif await access.has_interest(office.records, claim, by.id):
        text = _("This is your own claim, or your policy's. A colleague must handle it.")
        raise Refused("own_claim", text)
    ensure_lawful(claim, move)
    return claim


def checked_reason(reason: str) -> str:
    if not (reason := reason.strip()):
        raise Refused("reason_needed", _("Please give a reason."))
    if len(reason) > LONGEST_REASON:
        text = _("A reason can have up to {limit} characters.")
        raise Refused("reason_too_long", text.format(limit=LONGEST_REASON))
    return reason


async def record(
    office: Office, by: Actor, claim: Claim, move: Move, details: dict[str, Any] | None = None
) -> Claim:
    """Whoever of the staff first works a claim holds it. An API token holds none."""
    if claim.assignee_id is None and by.id > 0 and move not in _IN_PASSING:
        claim.assignee_id, claim.assignee_name = by.id, by.name
    if claim.status not in UNDECIDED:
        claim.duties = []
    claim.changed_at = office.now
    clocks.wind(claim, rules_of(office, claim), office.now)
    entry = LogEntry(
        at=office.now,
        actor_id=by.id,
        actor_name=by.name,
        move=move.value,
        status=claim.status,
        details={name: value for name, value in (details or {}).items() if _is_given(value)},
    )
    await office.records.claims.save(claim)
    await office.records.claims.append(claim.id, entry)
    await office.publish(f"claim.{move}", by, _public(claim, entry), Moved(claim, entry))
    return claim


def _is_given(value: object) -> bool:
    return bool(value) or isinstance(value, Decimal)


def _public(claim: Claim, entry: LogEntry) -> dict[str, Any]:
    """Numbers and amounts only: the feed is never erased."""
    amounts = {
        "estimate": claim.estimate and claim.estimate.amount,
        "approved": claim.approved,
        "paid": claim.paid,
        "balance": claim.balance,
    }
    if "amount" in entry.details:
        amounts["amount"] = entry.details["amount"]
    return {
        "number": claim.number,
        "policy_number": claim.policy_number,
        "status": claim.status.value,
        **{name: None if each is None else f"{each:.2f}" for name, each in amounts.items()},
        **{name: entry.details[name] for name in ("entry", "flag") if name in entry.details},
    }
