"""One paper as staff see it: its files, and the verdicts on it."""

from itertools import groupby
from zlib import crc32

from dialogs.claims import wording
from dialogs.claims.screens import paper_line
from dialogs.engine.screens import Screen, action_button
from dialogs.engine.turn import Turn
from insurance.claims.checklist import unchecked
from insurance.claims.claim import Claim, ClaimFile, ClaimPaper
from insurance.claims.lifecycle import Move, allows
from insurance.people import Role
from locales import formats, translators
from locales.markup import lines, shorten

_, ngettext = translators("desk")


def files_of(claim: Claim, code: str) -> list[ClaimFile]:
    return [file for file in claim.files if file.paper == code]


def papers_mark(claim: Claim) -> int:
    """It changes whenever a paper comes, so a button that carries it accepts nothing unseen."""
    sent = [(each.code, each.sent_at) for each in unchecked(claim)]
    return crc32(
        repr((len(claim.files), [(code, at and at.timestamp()) for code, at in sent])).encode()
    )


async def send_paper(turn: Turn, claim: Claim, paper: ClaimPaper) -> None:
    # Dated, so that a rejected copy is not taken for the one that replaced it.
    files = files_of(claim, paper.code)
    batches = groupby(files, lambda file: (formats.moment(file.received_at), file.replaced))
    for (received, is_replaced), batch in batches:
        void = _("⚠️ No longer in force: the payee has changed") if is_replaced else ""
        caption = lines(void, f"{shorten(paper.name, 60)} · {received}")
        await turn.send_files(turn.person.id, [file.id for file in batch], caption)


async def show_paper(turn: Turn, claim: Claim, paper: ClaimPaper) -> None:
    await send_paper(turn, claim, paper)
    rows = [[action_button(_("‹ To the documents"), "desk_papers", claim.id)]]
    if paper.state == "sent" and allows(claim, Move.REVIEW_PAPER) and await turn.may(Role.ADJUSTER):
        seen = len(files_of(claim, paper.code))
        verdicts = ((_("✅ Accept"), "desk_accept"), (_("❌ Reject"), "desk_reject"))
        rows.insert(0, [action_button(*each, claim.id, seen, paper.code) for each in verdicts])
    turn.send(
        Screen(lines(wording.title(claim), wording.cited(paper_line(paper), paper.clause)), rows)
    )
