"""A file sent with no dialog open is saved and offered to the sender's open claims."""

from collections.abc import Iterable
from typing import Any

from dialogs.claims import files, wording
from dialogs.claims.paperwork import invoices, payee, signing
from dialogs.claims.screens import customer, figures_rows, show_refusal
from dialogs.engine import flow
from dialogs.engine.drawing import resume_button
from dialogs.engine.events import Event
from dialogs.engine.fields import Choice
from dialogs.engine.forms import Ask, Filling, Form, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen
from dialogs.engine.session import Answers, Draft
from dialogs.engine.turn import Turn
from dialogs.motor import invoice
from dialogs.reading.errors import Unclear
from insurance.claims import access, filing, repairs
from insurance.claims.checklist import INVOICE, is_optional
from insurance.claims.claim import OPEN, PAYING, UNDECIDED, Claim, ClaimPaper
from insurance.claims.filing import PHOTOS
from insurance.claims.invoices import Unread, outcome_of
from insurance.claims.schedule import FOR_LATER_PARTS
from insurance.files import Attachment
from insurance.office import Refused
from insurance.people import Role
from locales import translators
from locales.markup import lines, paragraphs

_, ngettext = translators("paperwork")

routes = Routes()

MOST_CLAIMS = 8
READ = "claim_loose_read"
NEW_EVENT = "new_event"
_WHICH_CLAIM = _("Which claim is it for?")


def _choices(claim: Claim) -> dict[str, str]:
    """After approval, the papers for a later payment come first, although they are optional."""

    def named(papers: Iterable[ClaimPaper]) -> dict[str, str]:
        return {paper.code: wording.button_label(paper.name) for paper in papers}

    papers = [paper for paper in claim.papers if paper.state != "accepted"]
    papers.sort(key=lambda paper: not paper.is_missing)
    later = (each for each in papers if claim.status in PAYING and each.code in FOR_LATER_PARTS)
    asked_for = (each for each in papers if not is_optional(each))
    photos = {PHOTOS: wording.FILE_GROUPS[PHOTOS]}
    return named(later) | photos | named(asked_for) | wording.FILE_GROUPS


def _or_new_event(options: dict[str, str]) -> Choice:
    return Choice(options | {NEW_EVENT: _("🚨 This is a new event")}, per_row=1)


def _count_line(answers: Answers) -> str:
    count = len(answers["files"])
    return ngettext("📎 I have {count} file.", "📎 I have {count} files.", count).format(
        count=count
    )


async def _save(event: Event, filling: Filling) -> Stay | None:
    if not isinstance(event, Attachment):
        return None
    turn, answers = filling.turn, filling.draft.answers
    files.check_fits(event, len(answers["files"]) + answers["held"])
    answers["files"].append(file_id := await turn.save_file(event))
    if answers.get("repairs") and invoice.is_pdf(event) and not event.album:
        # If it is an invoice, there is no need to ask what it is.
        invoice.read(turn, file_id, READ, {})
        turn.toast(invoice.READING)
        return Stay(quiet=True)
    return Stay(_count_line(answers))


async def _attach(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    if NEW_EVENT in (answers["claim"], answers.get("paper")):
        await _report_anew(filling)
        return
    code = answers["paper"]
    if (claim := await add_to_claim(turn, int(answers["claim"]), code, answers["files"])) is None:
        return
    rows = [[Button(*answers["back"])]] if "back" in answers else []
    new = claim.files[claim.files_receipted :]
    unread = answers.get("unread", {})
    untried = [file for file in new if str(file.id) not in unread]
    if code != INVOICE:
        await files.give_receipt(turn, claim, rows)
    elif await invoices.read_latest(turn, claim, untried, guided=False):
        turn.show(Screen(paragraphs(await files.take_receipt(turn, claim), invoice.READING)))
    else:
        why = [invoices.unread_line(Unread(reason)) for reason in unread.values()][-1:]
        await files.give_receipt(turn, claim, [*rows, *figures_rows(claim)], lead=lines(*why))


async def add_to_claim(turn: Turn, claim_id: int, code: str, file_ids: list[int]) -> Claim | None:
    """The claim with its new files, or None once the person has been told why not."""
    try:
        claim = await filing.add_files(turn.office, customer(turn), claim_id, code, file_ids)
    except Refused as refusal:
        show_refusal(turn, refusal.reason)
        return None
    if len(claim.files) == claim.files_receipted:
        show_refusal(turn, _("These files are no longer stored. Please send them again."))
        return None
    return claim


async def _report_anew(filling: Filling) -> None:
    # The report's receipt imports this module, by way of the estimate.
    from dialogs.claims.report.openings import report

    filling.turn.session.drafts[SORTING.name] = filling.draft
    await report(filling.turn, "")


def _paper_prompt(filling: Filling) -> str:
    label = filling.answers["labels"][filling.answers["claim"]]
    return _("What is it? I will add it to claim {claim}.").format(claim=label)


SORTING = routes.form(
    Form(
        "claim_loose_files",
        _("A file for your claim"),
        [
            Ask("claim", _WHICH_CLAIM, lambda filling: _or_new_event(filling.answers["labels"])),
            Ask(
                "paper",
                _paper_prompt,
                lambda filling: _or_new_event(filling.answers["papers"][filling.answers["claim"]]),
                when=lambda answers: answers.get("claim") != NEW_EVENT,
            ),
        ],
        _attach,
        absorb=_save,
        fleeting=True,
    )
)


@routes.signal(READ)
async def take_outcome(turn: Turn, payload: dict[str, Any]) -> None:
    session, file_id, outcome = turn.session, payload["file"], outcome_of(payload)
    draft = session.drafts.get(SORTING.name)
    if draft is None or file_id not in draft.answers["files"]:
        return
    answers, active = draft.answers, session.active
    if isinstance(outcome, Unread):
        answers.setdefault("unread", {})[str(file_id)] = outcome.value
        # Most papers are no invoice, and many are scans: neither is worth a warning yet.
        is_usual = outcome in (Unread.NOT_AN_INVOICE, Unread.SCAN)
        note = lines(_count_line(answers), "" if is_usual else invoices.unread_line(outcome))
        await flow.draw(flow.activate(turn, SORTING, draft), note)
        session.active = active or SORTING.name
        return
    answers["offered"] = file_id
    labels = {key: answers["labels"][key] for key in answers["repairs"]}
    back = resume_button(_("No, it is another document"), draft)
    given = {"file": file_id, "labels": labels, "back": [back.label, back.data]}
    if len(labels) == 1:
        given["claim"] = next(iter(labels))
    session.active = None if active == SORTING.name else active
    await invoices.open_beside(turn, CONFIRMING, invoice.answers_of(outcome) | given)


async def _take_invoice(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    unsorted = turn.session.drafts.get(SORTING.name)
    if unsorted is None or answers["file"] not in unsorted.answers["files"]:
        show_refusal(turn, _("These files are no longer stored. Please send them again."))
        return
    claim = await add_to_claim(turn, int(answers["claim"]), INVOICE, [answers["file"]])
    if claim is None:
        return
    turn.show(Screen(await files.take_receipt(turn, claim)))
    if claim := await invoices.save(turn, answers):
        await invoices.show_saved(turn, claim, answers)
    unsorted.answers["files"].remove(answers["file"])
    if unsorted.answers["files"]:
        await flow.draw(flow.activate(turn, SORTING, unsorted), _count_line(unsorted.answers))
    else:
        del turn.session.drafts[SORTING.name]


CONFIRMING = routes.form(
    invoice.confirming_form(
        "claim_loose_invoice",
        _take_invoice,
        lambda filling: Button(*filling.answers["back"]),
        [Ask("claim", _WHICH_CLAIM, lambda filling: Choice(filling.answers["labels"], per_row=1))],
    )
)


_AMID_PAPERS = {
    form.name: form for form in (CONFIRMING, invoices.CONFIRMING, payee.PAYEE, signing.SIGNING)
}


async def divert(event: Event, filling: Filling) -> Stay | None:
    """For a claim's forms that want text, where people send a photo of the invoice instead."""
    if not await offer_to_claim(filling.turn):
        return None
    if sorting := filling.turn.session.drafts.get(SORTING.name):
        back = resume_button(f"↩️ {filling.form.title}", filling.draft)
        sorting.answers["back"] = [back.label, back.data]
    return Stay(quiet=True)


@routes.early
async def divert_from_paperwork(turn: Turn) -> bool:
    """These forms come in the midst of sending papers, so one more may well land in them."""
    form = _AMID_PAPERS.get(turn.session.active or "")
    draft = turn.session.drafts.get(form.name) if form else None
    if not (form and draft and isinstance(turn.event, Attachment)):
        return False
    return await divert(turn.event, Filling(turn, form, draft)) is not None


def _still_waiting(turn: Turn) -> list[int]:
    """Earlier files that nobody has said anything about, less an invoice that was cancelled."""
    drafts = turn.session.drafts
    answers = drafts[SORTING.name].answers if SORTING.name in drafts else {}
    is_cancelled = CONFIRMING.name not in drafts
    return [
        each
        for each in answers.get("files", ())
        if not (is_cancelled and each == answers.get("offered"))
    ]


@routes.idle
async def offer_to_claim(turn: Turn) -> bool:
    event = turn.event
    if not isinstance(event, Attachment):
        return False
    owned = await access.claims_of(turn.store, turn.person.id)
    claims = {str(claim.id): claim for claim in owned if claim.status in OPEN}
    claims = dict(list(claims.items())[:MOST_CLAIMS])
    # An admin's spreadsheet is a policy register.
    is_table = event.name.lower().endswith((".csv", ".xlsx"))
    if not claims or (is_table and await turn.may(Role.ADMIN)):
        return False
    draft = Draft(
        answers={
            "files": _still_waiting(turn),
            "held": min(len(claim.files) for claim in claims.values()),
            "labels": {key: wording.short_label(claim) for key, claim in claims.items()},
            "papers": {key: _choices(claim) for key, claim in claims.items()},
            "repairs": [
                key
                for key, claim in claims.items()
                if claim.status in UNDECIDED and repairs.has_repair(claim)
            ],
        }
    )
    if len(claims) == 1:
        draft.answers["claim"] = next(iter(claims))
    turn.session.drafts[SORTING.name] = draft
    filling = flow.activate(turn, SORTING, draft)
    try:
        await flow.accept(filling, await _save(event, filling))
    except Unclear as problem:
        flow.close(filling)
        show_refusal(turn, problem.reason)
    return True
