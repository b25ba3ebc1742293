"""The checklist of papers, and sending files against it."""

from datetime import timedelta
from typing import Any

from dialogs.claims import files, wording
from dialogs.claims.screens import customer, open_button, own_claim, paper_line, show_refusal
from dialogs.engine import flow
from dialogs.engine.events import Event
from dialogs.engine.forms import Filling, Form, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, arrange
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from insurance.claims import filing
from insurance.claims.claim import Claim, ClaimPaper
from insurance.claims.filing import PHOTOS, UNLISTED
from insurance.claims.lifecycle import Move
from insurance.files import Attachment
from insurance.office import Refused
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("claims")

routes = Routes()

RECEIPT = "claim_receipt"
# A file that comes later than this may well be another paper, so its sender is asked.
STAYS_OPEN = timedelta(minutes=15)


def is_optional(paper: ClaimPaper) -> bool:
    return paper.state == "needed" and not paper.is_missing


def _label(paper: ClaimPaper) -> str:
    mark = "" if paper.state == "needed" else f"{wording.PAPER_MARKS[paper.state]} "
    return wording.button_label(mark + paper.name)


def _paper_rows(claim: Claim, papers: list[ClaimPaper]) -> list[list[Button]]:
    return [[send_paper.button(_label(paper), claim.id, paper.code)] for paper in papers]


@routes.action("claim_papers")
async def show_checklist(turn: Turn, claim_id: int) -> None:
    if (claim := await own_claim(turn, claim_id, Move.SEND_FILES)) is None:
        return
    listed = [paper for paper in claim.papers if not is_optional(paper)]
    text = paragraphs(
        _("{claim} · documents").format(claim=wording.title(claim)),
        # A paper with nothing to say of it is only a button.
        lines(*(paper_line(paper) for paper in listed if paper.state != "needed" or paper.due)),
        _("Tap a document to send it."),
    )
    to_send = [paper for paper in listed if paper.state != "accepted"]
    to_send.sort(key=lambda paper: not paper.is_missing)
    others = [
        send_paper.button(_("📷 Photos"), claim.id, PHOTOS),
        show_optional.button(_("📄 Other"), claim.id),
    ]
    turn.show(Screen(text, [*_paper_rows(claim, to_send), *arrange(others), [open_button(claim)]]))


@routes.action("claim_optional")
async def show_optional(turn: Turn, claim_id: int) -> None:
    if (claim := await own_claim(turn, claim_id, Move.SEND_FILES)) is None:
        return
    optional = [paper for paper in claim.papers if is_optional(paper)]
    if not optional:
        await send_paper.handler(turn, claim_id, UNLISTED)
        return
    text = paragraphs(
        bold(_("Needed only in some cases")),
        lines(*(f"▫️ {paper.name} — {paper.only_if}" for paper in optional)),
    )
    unlisted = send_paper.button(wording.FILE_GROUPS[UNLISTED], claim.id, UNLISTED)
    back = show_checklist.button(_("‹ Back"), claim.id)
    turn.show(Screen(text, [*_paper_rows(claim, optional), [unlisted], [back]]))


@routes.action("claim_send")
async def send_paper(turn: Turn, claim_id: int, code: str) -> None:
    if (claim := await own_claim(turn, claim_id, Move.SEND_FILES)) is None:
        return
    code = code if claim.paper(code) or code == PHOTOS else UNLISTED
    given = {"claim": claim.id, "paper": code, "name": wording.paper_name(claim, code)}
    await flow.start(turn, UPLOAD, given | {"until": turn.now + STAYS_OPEN})


async def _invite(filling: Filling) -> Screen:
    answers = filling.answers
    if answers["paper"] == PHOTOS:
        how = _("Send photos or videos here, one by one or as an album.")
    else:
        how = _("Send photos of every page, or a PDF. The whole page must be legible.")
    back = show_checklist.button(_("‹ Back"), answers["claim"])
    return Screen(lines(bold(answers["name"]), how), [[back]])


async def _receive(event: Event, filling: Filling) -> Stay | None:
    turn, answers = filling.turn, filling.draft.answers
    if not isinstance(event, Attachment) or turn.now >= answers["until"]:
        return None
    if (claim := await own_claim(turn, answers["claim"], Move.SEND_FILES)) is None:
        flow.close(filling)
        return Stay(quiet=True)
    answers["until"] = turn.now + STAYS_OPEN
    sent = {"claim": claim.id, "draft": filling.draft.id}
    try:
        files.check_fits(event, len(claim.files))
        await filing.add_files(
            turn.office, customer(turn), claim.id, answers["paper"], [await turn.save_file(event)]
        )
    except Unclear as problem:
        await flow.respond(filling, problem=problem)
    except Refused as refusal:
        show_refusal(turn, refusal.reason)
    else:
        if event.album:
            turn.after_album(RECEIPT, sent)
        else:
            await acknowledge(turn, sent)
    return Stay(quiet=True)


@routes.signal(RECEIPT)
async def acknowledge(turn: Turn, sent: dict[str, Any]) -> None:
    if claim := await turn.store.claims.lock(sent["claim"]):
        await files.give_receipt(turn, claim)
    # The next file is as likely to be the next paper as another page of this one.
    draft = turn.session.drafts.get(UPLOAD.name)
    if draft and draft.id == sent["draft"] and draft.answers["paper"] != PHOTOS:
        draft.answers["until"] = turn.now


# It has no question, so a message that is not a file goes on as if no dialog were open.
UPLOAD = routes.form(
    Form("claim_upload", _("Sending files"), [], review=_invite, absorb=_receive, fleeting=True)
)
