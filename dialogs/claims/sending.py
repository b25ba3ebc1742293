"""The checklist of papers, and sending files against it: for one paper, or for each in turn."""

from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from dialogs.claims import files, wording
from dialogs.claims.paperwork import invoices, payee, statements
from dialogs.claims.screens import (
    customer,
    guide_rows,
    open_button,
    own_claim,
    paper_line,
    show_refusal,
)
from dialogs.engine import flow
from dialogs.engine.events import Event, Text
from dialogs.engine.fitting import Part, fitted
from dialogs.engine.forms import Filling, Form, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, arrange
from dialogs.engine.turn import Turn
from dialogs.motor import invoice
from dialogs.reading.errors import Unclear
from dialogs.reading.putting_off import is_put_off
from insurance.claims import filing, forms, schedule
from insurance.claims.checklist import INVOICE, is_optional
from insurance.claims.claim import Claim, ClaimPaper
from insurance.claims.filing import PHOTOS, UNLISTED
from insurance.claims.lifecycle import Move
from insurance.claims.rulebook import rules_of
from insurance.files import Attachment
from insurance.office import Refused
from locales import translators
from locales.markup import bold, italic, lines, paragraphs, shorten

_, ngettext = translators("paperwork")

routes = Routes()

RECEIPT = "claim_receipt"
# A file that comes later than this may well be another paper, so its sender is asked.
STAYS_OPEN = timedelta(minutes=15)
_SKIP, _MORE = "skip", "more"


def _label(paper: ClaimPaper) -> str:
    mark = "" if paper.state == "needed" else f"{wording.PAPER_MARKS[paper.state]} "
    return wording.button_label(mark + paper.name)


def _paper_rows(claim: Claim, papers: list[ClaimPaper]) -> list[list[Button]]:
    return [[send_paper.button(_label(paper), claim.id, paper.code)] for paper in papers]


def proof_rows(turn: Turn, claim: Claim) -> list[list[Button]]:
    """Proof of repair is optional for the decision, but a later payment may wait for it."""
    proof = claim.paper(schedule.REPAIR_PROOF)
    is_awaited = schedule.awaits_repair_proof(claim, rules_of(turn.office, claim))
    return _paper_rows(claim, [proof]) if proof and is_awaited and is_optional(proof) else []


def _standing(listed: list[ClaimPaper]) -> Part:
    """A paper with nothing to say of it is only a button. What is urgent is cut last."""
    told = [paper for paper in listed if paper.state != "needed" or paper.due]
    urgent = sorted(
        (paper for paper in told if paper.is_missing),
        key=lambda paper: (paper.state != "rejected", paper.due.timestamp() if paper.due else 0),
    )
    got = sum(not paper.is_missing for paper in listed)
    count = _("Received: {count} of {total}").format(count=got, total=len(listed))
    shorter = (lines(count, *map(paper_line, urgent[:most])) for most in (5, 3, 1))
    return Part([lines(*map(paper_line, told)), *shorter])


@routes.action("claim_papers")
async def show_checklist(turn: Turn, claim_id: int) -> None:
    if (claim := await own_claim(turn, claim_id, Move.SEND_FILES)) is None:
        return
    listed = [paper for paper in claim.papers if not is_optional(paper)]
    text = fitted(
        _("{claim} · documents").format(claim=wording.title(claim)),
        _standing(listed),
        _("Tap a document to send it."),
    )
    to_send = [paper for paper in listed if paper.state != "accepted"]
    to_send.sort(key=lambda paper: not paper.is_missing)
    others = [
        send_paper.button(_("📷 Photos"), claim.id, PHOTOS),
        show_optional.button(_("📄 Other"), claim.id),
    ]
    rows = [*guide_rows(claim), *proof_rows(turn, claim), *_paper_rows(claim, to_send)]
    turn.show(Screen(text, [*rows, *arrange(others), [open_button(claim)]]))


@routes.action("claim_optional")
async def show_optional(turn: Turn, claim_id: int) -> None:
    if (claim := await own_claim(turn, claim_id, Move.SEND_FILES)) is None:
        return
    optional = [paper for paper in claim.papers if is_optional(paper)]
    if not optional:
        await send_paper.handler(turn, claim_id, UNLISTED)
        return
    cases = lines(*(f"▫️ {paper.name} — {paper.only_if}" for paper in optional))
    text = fitted(
        bold(_("Needed only in some cases")), Part([cases, _("Tap one to see when it is needed.")])
    )
    unlisted = send_paper.button(wording.FILE_GROUPS[UNLISTED], claim.id, UNLISTED)
    back = show_checklist.button(_("‹ Back"), claim.id)
    turn.show(Screen(text, [*_paper_rows(claim, optional), [unlisted], [back]]))


@routes.action("claim_send")
async def send_paper(turn: Turn, claim_id: int, code: str) -> None:
    if claim := await own_claim(turn, claim_id, Move.SEND_FILES):
        await _await_files(turn, claim, code if claim.paper(code) or code == PHOTOS else UNLISTED)


async def _await_files(turn: Turn, claim: Claim, code: str, **guiding: Any) -> None:
    given = {"claim": claim.id, "paper": code, "name": wording.paper_name(claim, code)}
    await flow.start(turn, UPLOAD, given | guiding | {"until": turn.now + STAYS_OPEN})


@routes.action("claim_guide")
async def guide(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id, Move.SEND_FILES):
        has_forms = any(paper.code in forms.SIGNED for paper in claim.missing_papers)
        opening = lines(
            wording.title(claim),
            _("I will ask for the documents one by one."),
            _("Then I will draw up the forms for you to sign.") if has_forms else "",
        )
        await _ask_next(turn, claim, [], opening)


async def _ask_next(
    turn: Turn, claim: Claim, passed: Sequence[str], lead: str = "", last: str = ""
) -> None:
    """The invoice comes last, since the forms that follow are filled in from it."""
    skipped = (*passed, *forms.SIGNED)
    left = [paper.code for paper in claim.missing_papers if paper.code not in skipped]
    left.sort(key=lambda code: code == INVOICE)
    if left:
        steps = len(passed) + len(left)
        await _await_files(
            turn, claim, left[0], passed=list(passed), steps=steps, lead=lead, last=last
        )
    else:
        await payee.go_to_forms(turn, claim, lead)


def _how(code: str, *, can_draw: bool) -> str:
    if code == PHOTOS:
        return _("Send photos or videos here, one by one or as an album.")
    if code == INVOICE:
        return _("A PDF is best: I will read its sums. Photos will do too.")
    if can_draw:
        return _("I can draw it up from your report. Or send a photo of one that you have signed.")
    return _("Send a PDF or photos, all its pages as one album. The whole page must be legible.")


async def _invite(filling: Filling) -> Screen:
    answers = filling.answers
    claim, code = await filling.turn.store.claims.get(answers["claim"]), answers["paper"]
    assert claim
    paper, title = claim.paper(code), bold(answers["name"])
    is_drawn = code in map(forms.kind_of, claim.unsigned)
    is_printed = is_drawn and statements.needs_ink(filling.turn, claim)
    can_draw = bool(code in forms.SIGNED and paper and paper.is_missing and not is_printed)
    rows = [[show_checklist.button(_("‹ Back"), claim.id)]]
    if "passed" in answers:
        title = f"{len(answers['passed']) + 1}/{answers['steps']}. {title}"
        rows = [[filling.act_button(_("Later ›"), _SKIP)]]
        if answers["last"]:
            rows.append([filling.act_button(_("➕ One more page of the last one"), _MORE)])
        rows.append([show_checklist.button(_("☰ All the documents"), claim.id).keeping_message()])
    elif can_draw:
        rows.insert(0, [payee.make_forms.button(_("📝 Draw it up here"), claim.id)])
    remark = ""
    if paper and paper.state == "rejected":
        remark = _("❌ Not accepted: {reason}").format(reason=shorten(paper.rejection, 150))
    elif paper and is_optional(paper):
        remark = italic(_("Needed only {case}.").format(case=paper.only_if))
    asked = lines(title, remark, _how(code, can_draw=can_draw))
    return Screen(paragraphs(answers.get("lead"), asked), rows)


async def _skip(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    flow.close(filling)
    if claim := await own_claim(turn, answers["claim"], Move.SEND_FILES):
        await _ask_next(turn, claim, [*answers.get("passed", ()), answers["paper"]])


async def _add_page(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    last = answers.get("last")
    if last and (claim := await own_claim(turn, answers["claim"], Move.SEND_FILES)):
        passed = [code for code in answers["passed"] if code != last]
        await _await_files(turn, claim, last, passed=passed, steps=answers["steps"], last="")


async def _receive(event: Event, filling: Filling) -> Stay | None:
    turn, answers = filling.turn, filling.draft.answers
    if isinstance(event, Text) and "passed" in answers and is_put_off(event.text):
        await _skip(filling)
        return Stay(quiet=True)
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
        answers.pop("lead", None)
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
    if (claim := await turn.store.claims.lock(sent["claim"])) is None:
        return
    draft = turn.session.drafts.get(UPLOAD.name)
    answers = draft.answers if draft and draft.id == sent["draft"] else {}
    is_guided = "passed" in answers and turn.session.active == UPLOAD.name
    as_invoice = [file for file in claim.files[claim.files_receipted :] if file.paper == INVOICE]
    is_read = await invoices.read_latest(turn, claim, as_invoice, guided=is_guided)
    # The next file is as likely to be the next paper as another page of this one.
    if answers and answers["paper"] != PHOTOS:
        answers["until"] = turn.now
    if is_read or is_guided:
        if turn.session.active == UPLOAD.name and answers:
            turn.session.active = None
        receipt = await files.take_receipt(turn, claim)
        if is_read:
            turn.show(Screen(paragraphs(receipt, invoice.READING)))
        else:
            await _go_on(turn, claim, answers, receipt)
    else:
        await files.give_receipt(turn, claim)


async def _go_on(turn: Turn, claim: Claim, answers: dict[str, Any], receipt: str) -> None:
    """The receipt is a message of its own, so that it stays in the chat."""
    if receipt:
        turn.send(Screen(receipt))
    await _ask_next(turn, claim, [*answers["passed"], answers["paper"]], last=answers["paper"])


# It has no question, so a message that is not a file goes on as if no dialog were open.
UPLOAD = routes.form(
    Form(
        "claim_upload",
        _("Sending files"),
        [],
        review=_invite,
        actions={_SKIP: _skip, _MORE: _add_page},
        absorb=_receive,
        fleeting=True,
    )
)
