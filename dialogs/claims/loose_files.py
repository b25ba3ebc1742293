"""A file sent with no dialog open is saved and offered to the sender's open claims."""

from dialogs.claims import files, wording
from dialogs.claims.screens import customer, show_refusal
from dialogs.claims.sending import is_optional
from dialogs.engine import flow
from dialogs.engine.drawing import resume_button
from dialogs.engine.events import Event
from dialogs.engine.fields import Choice
from dialogs.engine.forms import Ask, Filling, Form, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button
from dialogs.engine.session import Draft
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from insurance.claims import access, filing
from insurance.claims.claim import OPEN, PAYING, Claim
from insurance.claims.filing import PHOTOS
from insurance.files import Attachment
from insurance.office import Refused
from insurance.people import Role
from locales import translators

_, ngettext = translators("claims")

routes = Routes()

MOST_CLAIMS = 8


def _choices(claim: Claim) -> dict[str, str]:
    """After approval, the papers that matter are those for a later payment, which are optional."""
    papers = [
        paper
        for paper in sorted(claim.papers, key=lambda paper: not paper.is_missing)
        if paper.state != "accepted" and (claim.status in PAYING or not is_optional(paper))
    ]
    named = {paper.code: wording.button_label(paper.name) for paper in papers}
    return {PHOTOS: wording.FILE_GROUPS[PHOTOS]} | named | wording.FILE_GROUPS


async def _save(event: Event, filling: Filling) -> Stay | None:
    if not isinstance(event, Attachment):
        return None
    answers = filling.draft.answers
    files.check_fits(event, len(answers["files"]) + answers["held"])
    answers["files"].append(await filling.turn.save_file(event))
    count = len(answers["files"])
    return Stay(
        ngettext("📎 I have {count} file.", "📎 I have {count} files.", count).format(count=count)
    )


async def _attach(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    try:
        claim = await filing.add_files(
            turn.office, customer(turn), int(answers["claim"]), answers["paper"], answers["files"]
        )
    except Refused as refusal:
        show_refusal(turn, refusal.reason)
        return
    if len(claim.files) == claim.files_receipted:
        show_refusal(turn, _("These files are no longer stored. Please send them again."))
    await files.give_receipt(turn, claim, [[Button(*answers["back"])]] if "back" in answers else [])


def _paper_prompt(filling: Filling) -> str:
    label = filling.answers["labels"][filling.answers["claim"]]
    return _("What is it? I will add it to claim {claim}.").format(claim=label)


SORTING = routes.form(
    Form(
        "claim_loose_files",
        _("A file for your claim"),
        [
            Ask(
                "claim",
                _("Which claim is it for?"),
                lambda filling: Choice(filling.answers["labels"], per_row=1),
            ),
            Ask(
                "paper",
                _paper_prompt,
                lambda filling: Choice(
                    filling.answers["papers"][filling.answers["claim"]], per_row=1
                ),
            ),
        ],
        _attach,
        absorb=_save,
        fleeting=True,
    )
)


async def divert(event: Event, filling: Filling) -> Stay | None:
    """For a claim's forms that want text, where people send a photo of the invoice instead."""
    if not await offer_to_claim(filling.turn):
        return None
    if sorting := filling.turn.session.drafts.get(SORTING.name):
        back = resume_button(f"↩️ {filling.form.title}", filling.draft)
        sorting.answers["back"] = [back.label, back.data]
    return Stay(quiet=True)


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
    unsorted = turn.session.drafts.get(SORTING.name)
    draft = Draft(
        answers={
            "files": unsorted.answers["files"] if unsorted else [],
            "held": min(len(claim.files) for claim in claims.values()),
            "labels": {key: wording.short_label(claim) for key, claim in claims.items()},
            "papers": {key: _choices(claim) for key, claim in claims.items()},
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
