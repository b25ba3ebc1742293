"""Writing to staff about a claim. Nobody with an interest in it is ever written to as staff."""

from collections.abc import Iterable

from dialogs.claims import wording
from dialogs.engine.screens import Screen, action_button
from dialogs.engine.turn import Turn
from dialogs.people import notices
from insurance.claims import access
from insurance.claims.claim import Claim
from insurance.claims.lifecycle import Move
from insurance.people import Member
from locales import translators
from locales.markup import lines

_, ngettext = translators("claims")

_ANSWERS: dict[str, tuple[str, str]] = {
    Move.WRITE: (_("💬 Reply"), "desk_reply"),
    Move.OBJECT: (_("💬 Answer the objection"), "desk_answer"),
    Move.PROPOSE: (_("✅ Review and approve"), "desk_approve"),
}


async def handlers(turn: Turn, claim: Claim) -> list[Member]:
    """Whoever holds the claim, or every adjuster if nobody does."""
    able = await access.impartial(turn.store, claim)
    return [member for member in able if member.id == claim.assignee_id] or able


def tell_staff(turn: Turn, claim: Claim, text: str, staff: Iterable[Member], move: str) -> None:
    rows = [[action_button(*_ANSWERS[move], claim.id)]] if move in _ANSWERS else []
    rows.append([action_button(_("📂 Open the claim"), "desk_open", claim.id)])
    screen = Screen(lines(wording.title(claim), text), rows, result=True)
    about = f"{notices.CLAIM_TAG}{claim.id}" if move == Move.WRITE else notices.of_claim(claim.id)
    for member in staff:
        turn.notify(member.id, screen, bulk=True, about=about)
