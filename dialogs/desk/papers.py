"""The checklist of papers: asking for them, checking each, and finding them complete."""

from dialogs.claims import wording
from dialogs.claims.screens import paper_line
from dialogs.desk import card, reviewing
from dialogs.desk.moves import Confirmation, MoveForm, heading, made, ready_for
from dialogs.desk.paper import files_of, show_paper
from dialogs.engine.fields import FreeText, Ticks
from dialogs.engine.forms import Ask, Filling
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from insurance.claims import clocks, papers
from insurance.claims.checklist import unchecked
from insurance.claims.claim import Claim, ClaimPaper
from insurance.claims.lifecycle import Move, allows
from insurance.claims.rulebook import rules_of
from insurance.office import Office, Refused
from insurance.people import Actor, Role
from locales import formats, translators
from locales.markup import bold, italic, lines, paragraphs, shorten

_, ngettext = translators("desk")

routes = Routes()

LABEL_LENGTH = 28
OTHER = "_other"
MOST_BUTTONS = 40
TICKS_A_ROW = 4


@routes.action("desk_papers", Role.AGENT)
async def show_checklist(turn: Turn, claim_id: int) -> None:
    if claim := await card.found(turn, claim_id):
        await _checklist(turn, claim)


async def _checklist(turn: Turn, claim: Claim) -> None:
    # Those that are needed only in some cases are offered when asking.
    listed = [paper for paper in claim.papers if paper.state != "needed" or paper.is_missing]
    sent = [paper for paper in listed if files_of(claim, paper.code)]
    sent.sort(key=lambda paper: paper.state != "sent")
    rows = [[_paper_button(claim, paper)] for paper in sent[:MOST_BUTTONS]]
    if await turn.may(Role.ADJUSTER):
        if unchecked(claim) and allows(claim, Move.REVIEW_PAPER):
            rows.append([reviewing.review_all.button(_("📨 Check them all at once"), claim.id)])
        if allows(claim, Move.ASK_PAPERS):
            rows.append([start_asking.button(_("➕ Ask for documents"), claim.id)])
        if allows(claim, Move.COMPLETE):
            rows.append([start_completing.button(_("📥 All documents are in"), claim.id)])
    legend = _("▫️ awaited · 📨 to check · ✅ accepted · ❌ not accepted")
    text = paragraphs(
        lines(bold(_("Documents")), heading(claim)),
        lines(*map(paper_line, listed)) or _("No documents are awaited."),
        italic(legend) if listed else None,
    )
    turn.show(Screen(text, [*rows, [card.back_button(claim.id)]]))


def _paper_button(claim: Claim, paper: ClaimPaper) -> Button:
    label = f"{wording.PAPER_MARKS[paper.state]} {shorten(paper.name, LABEL_LENGTH)}"
    return open_paper.button(label, claim.id, paper.code).keeping_message()


@routes.action("desk_paper", Role.AGENT)
async def open_paper(turn: Turn, claim_id: int, code: str) -> None:
    claim = await card.found(turn, claim_id)
    if claim is None:
        return
    if paper := claim.paper(code):
        await show_paper(turn, claim, paper)
    else:
        await _checklist(turn, claim)


async def _require_all_seen(office: Office, claim_id: int, code: str, files_seen: int) -> None:
    claim = await office.records.claims.lock(claim_id)
    if claim and len(files_of(claim, code)) != files_seen:
        text = _("More files have come for this document. Please look at it again.")
        raise Refused("changed", text)


async def _accept(turn: Turn, claim_id: int, code: str, files_seen: int) -> Claim:
    await _require_all_seen(turn.office, claim_id, code, files_seen)
    return await papers.accept(turn.office, await turn.actor(), claim_id, code)


@routes.action("desk_accept", Role.ADJUSTER)
async def accept(turn: Turn, claim_id: int, files_seen: int, code: str) -> None:
    if claim := await made(turn, claim_id, _accept(turn, claim_id, code, files_seen)):
        await reviewing.go_on(turn, claim, [code])


async def _reject(office: Office, by: Actor, claim_id: int, answers: Answers) -> Claim:
    await _require_all_seen(office, claim_id, answers["code"], answers["files"])
    return await papers.reject(office, by, claim_id, answers["code"], answers["reason"])


_USUAL_FAULTS = (
    _("The photo cannot be read"),
    _("Some pages are missing"),
    _("No signature or stamp"),
    _("This is another document"),
)
REJECTING = MoveForm(
    "desk_reject",
    _("Rejecting a document"),
    Move.REVIEW_PAPER,
    [
        Ask(
            "reason",
            _("What is wrong with it? Choose or write; the customer will read this."),
            FreeText(suggestions=_USUAL_FAULTS, shortest=5, longest=papers.LONGEST_NAME),
        )
    ],
    _reject,
    _("The document is rejected."),
)
routes.form(REJECTING.form)


@routes.action("desk_reject", Role.ADJUSTER)
async def start_rejecting(turn: Turn, claim_id: int, files_seen: int, code: str) -> None:
    if claim := await ready_for(turn, claim_id, Move.REVIEW_PAPER):
        await REJECTING.open(turn, claim, {"code": code, "files": files_seen})


def _choices(filling: Filling) -> dict[str, str]:
    return {**filling.answers["names"], OTHER: _("Another document…")}


def _what_to_send(filling: Filling) -> str:
    # The names are too long for buttons.
    listed = (f"{bold(str(n))}. {name}" for n, name in enumerate(_choices(filling).values(), 1))
    return lines(_("Tick what the customer should send."), *listed)


def _wanted(filling: Filling) -> Ticks:
    choices = _choices(filling)
    numbers = {code: str(place) for place, code in enumerate(choices, 1)}
    field = Ticks(numbers, {code: [name] for code, name in choices.items()})
    field.per_row = TICKS_A_ROW
    return field


async def _ask(office: Office, by: Actor, claim_id: int, answers: Answers) -> Claim:
    return await papers.ask(office, by, claim_id, answers["codes"], answers.get("other", ""))


ASKING = MoveForm(
    "desk_ask",
    _("Asking for documents"),
    Move.ASK_PAPERS,
    [
        Ask("codes", _what_to_send, _wanted),
        Ask(
            "other",
            _("Which other document? The customer will read this name."),
            FreeText(_("Dashcam recording"), shortest=3, longest=papers.LONGEST_NAME),
            when=lambda answers: OTHER in answers.get("codes", ()),
        ),
    ],
    _ask,
    _("The documents are asked for."),
)
routes.form(ASKING.form)


@routes.action("desk_ask", Role.ADJUSTER)
async def start_asking(turn: Turn, claim_id: int) -> None:
    if claim := await ready_for(turn, claim_id, Move.ASK_PAPERS):
        asked = {paper.code for paper in claim.papers if paper.asked}
        names = {
            code: name
            for code, name in papers.askable(turn.office, claim).items()
            if code not in asked
        }
        await ASKING.open(turn, claim, {"names": names} | ({} if names else {"codes": [OTHER]}))


async def _completion(turn: Turn, claim: Claim, _answers: Answers) -> str:
    rules = rules_of(turn.office, claim)
    limit = rules.time_limits.decision if rules else None
    due = limit.deadline(clocks.last_paper_at(claim) or turn.now) if limit else None
    clock = _("The claim goes to review.")
    if limit and due:
        clock = _("The decision is due by {day}")
        clock = wording.cited(clock.format(day=bold(formats.day(due))), limit.clause)
    effects = {
        _("These will count as accepted:"): unchecked(claim),
        _("These have not come, and will no longer be needed:"): claim.missing_papers,
    }
    listed = (
        lines(title, *(f"• {paper.name}" for paper in affected))
        for title, affected in effects.items()
        if affected
    )
    return paragraphs(*listed, clock)


start_completing = MoveForm(
    "desk_complete",
    _("Are all the documents in?"),
    Move.COMPLETE,
    [],
    lambda office, by, claim, _answers: papers.mark_complete(office, by, claim),
    _("The claim is in review."),
    Confirmation(_("📥 Yes, all are in"), _completion),
).declare(routes)
