"""Which moves are lawful in which status, and what every move does: lock, log and tell."""

from enum import StrEnum
from typing import Any

from dialogs.claims import reminders, wording
from dialogs.engine.screens import Button, Rows, Screen, action_button, command_button
from dialogs.engine.turn import Turn
from insurance.claims.claim import OPEN, PAYING, UNDECIDED, Claim, LogEntry, Status
from insurance.people import Role
from insurance.people import allows as role_allows
from locales import translators
from locales.markup import lines, paragraphs, plain

_, ngettext = translators("claims")


class Move(StrEnum):
    FILE = "file"
    SEND_FILES = "send_files"
    STATE_FACTS = "state_facts"
    MEET_DUTY = "meet_duty"
    WITHDRAW = "withdraw"
    TAKE = "take"
    ATTACH_POLICY = "attach_policy"
    ASK_PAPERS = "ask_papers"
    REVIEW_PAPER = "review_paper"
    COMPLETE = "complete"
    CORRECT = "correct"
    POSTPONE = "postpone"
    APPROVE = "approve"
    REFUSE = "refuse"
    START_CLOCK = "start_clock"
    PAY = "pay"


_LAWFUL_IN = {
    Move.SEND_FILES: OPEN,
    Move.STATE_FACTS: UNDECIDED,
    Move.MEET_DUTY: UNDECIDED,
    Move.WITHDRAW: UNDECIDED,
    Move.TAKE: OPEN,
    Move.ATTACH_POLICY: UNDECIDED,
    Move.ASK_PAPERS: OPEN,
    Move.REVIEW_PAPER: OPEN,
    Move.COMPLETE: {Status.REPORTED, Status.AWAITING_DOCUMENTS},
    Move.CORRECT: OPEN,
    Move.POSTPONE: {Status.IN_REVIEW},
    Move.APPROVE: {Status.IN_REVIEW, Status.POSTPONED},
    Move.REFUSE: UNDECIDED,
    Move.START_CLOCK: PAYING,
    Move.PAY: PAYING,
}
_OWNERS_MOVES = {Move.SEND_FILES, Move.STATE_FACTS, Move.MEET_DUTY, Move.WITHDRAW}


class MoveRefused(Exception):
    """Nothing has changed. `reason` is ready to show."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


def allows(claim: Claim, move: Move) -> bool:
    return claim.status in _LAWFUL_IN.get(move, ())


def _checked(claim: Claim | None, move: Move | None, owner_id: int | None) -> Claim:
    """Someone else's claim and an unknown one look the same."""
    if claim is None or owner_id not in (None, claim.owner_id):
        raise MoveRefused(_("There is no such claim."))
    if move and not allows(claim, move):
        text = _("This cannot be done now: the claim's status is “{status}”.")
        raise MoveRefused(text.format(status=wording.STATUSES[claim.status]))
    return claim


async def begin(turn: Turn, claim_id: int, move: Move) -> Claim:
    """Lock the claim, so that the move is judged by what the last one left."""
    owner_id = turn.person.id if move in _OWNERS_MOVES else None
    return _checked(await turn.store.claims.lock(claim_id), move, owner_id)


async def own_claim(turn: Turn, claim_id: int, move: Move | None = None) -> Claim | None:
    """The person's claim, if it allows the move. Otherwise they are told why not."""
    try:
        return _checked(await turn.store.claims.get(claim_id), move, turn.person.id)
    except MoveRefused as refusal:
        show_refusal(turn, refusal.reason)
        return None


def show_refusal(turn: Turn, reason: str) -> None:
    turn.send(Screen(f"⚠️ {reason}", [[command_button(_("📂 My claims"), "claims")]]))


async def record(
    turn: Turn, claim: Claim, move: Move, text: str, details: dict[str, Any] | None = None
) -> None:
    if claim.status not in OPEN:
        claim.deadline, claim.duties = None, []
    entry = LogEntry(
        at=turn.now,
        actor_id=turn.person.id,
        actor_name=turn.person.name or claim.name,
        move=move.value,
        status=claim.status,
        text=plain(text),
        details=details or {},
    )
    await turn.store.claims.save(claim)
    await turn.store.claims.append(claim.id, entry)
    reminders.plan(turn, claim)


async def announce(
    turn: Turn,
    claim: Claim,
    move: Move,
    text: str,
    *,
    more: str = "",
    buttons: Rows = (),
    details: dict[str, Any] | None = None,
) -> Claim:
    """Record a move by staff, and tell the owner. Whoever first acts on a claim holds it."""
    if claim.assignee_id is None:
        claim.assignee_id, claim.assignee_name = turn.person.id, turn.person.name
    await record(turn, claim, move, text, details)
    news = paragraphs(wording.heading(claim), text, more)
    turn.notify(claim.owner_id, Screen(news, [*buttons, [open_button(claim)]], result=True))
    return claim


async def tell_staff(turn: Turn, claim: Claim, text: str) -> None:
    """Tell whoever holds the claim, or every adjuster if nobody does."""
    button = action_button(_("📂 Open the claim"), "desk_open", claim.id)
    screen = Screen(lines(wording.title(claim), text), [[button]], result=True)
    holder = await turn.store.staff.member(claim.assignee_id) if claim.assignee_id else None
    if holder and role_allows(holder.role, Role.ADJUSTER):
        turn.notify(holder.id, screen, bulk=True)
    else:
        await turn.notify_staff(Role.ADJUSTER, screen)


def open_button(claim: Claim) -> Button:
    return action_button(_("📂 Open the claim"), "claim_open", claim.id)
