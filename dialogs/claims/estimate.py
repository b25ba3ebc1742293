"""A claim's estimate as its owner sees it, and adding figures to it."""

from dataclasses import replace
from typing import Any

from dialogs.claims import files, loose_files, wording
from dialogs.claims.paperwork import invoices
from dialogs.claims.screens import (
    customer,
    lacks_cost,
    object_button,
    open_button,
    own_claim,
    show_refusal,
)
from dialogs.engine import flow
from dialogs.engine.drawing import resume_button
from dialogs.engine.events import Event
from dialogs.engine.forms import Filling, Several, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button
from dialogs.engine.session import Draft
from dialogs.engine.turn import Turn
from dialogs.motor import invoice
from dialogs.motor.estimate_form import estimate_form, open_estimate
from dialogs.motor.estimate_texts import details_text, estimate_text
from dialogs.motor.working import money_lines, note_lines
from dialogs.reading.errors import Unclear
from dialogs.reading.motor import read_wish
from insurance.claims import filing, trip_bills
from insurance.claims.access import claims_of
from insurance.claims.assessment import assess
from insurance.claims.checklist import INVOICE
from insurance.claims.claim import GRANTED, TRAVEL, UNDECIDED, Claim
from insurance.claims.filing import UNLISTED
from insurance.claims.invoices import Unread, outcome_of
from insurance.claims.lifecycle import Move, allows
from insurance.claims.sources import differences, unconfirmed
from insurance.estimates.estimate import Estimate
from insurance.estimates.facts import REPAIR
from insurance.files import Attachment
from insurance.office import Refused
from locales import translators
from locales.markup import bold, lines, paragraphs, plain

_, ngettext = translators("claims")

routes = Routes()

TRIP_BILLS = "claim_trip_bills"
READ = "claim_figures_read"
# Such a file is kept, but does not count as the invoice.
_NO_PAPER = (Unread.NOT_AN_INVOICE, Unread.PASSWORD, Unread.DAMAGED)


def _shown(claim: Claim) -> Estimate | None:
    if claim.status in GRANTED:
        return claim.approved_estimate
    return claim.estimate if claim.status in UNDECIDED else None


def _text(claim: Claim) -> str:
    if (estimate := _shown(claim)) is None:
        return ""
    if estimate.is_excluded and estimate.result:
        return paragraphs(
            bold(_("⛔ It looks as if the policy does not cover this")),
            note_lines(estimate.result),
            _("Your claim stands all the same: an adjuster will review it and decide."),
        )
    if claim.status in UNDECIDED or estimate.result is None:
        return estimate_text(estimate, typed=[each.code for each in unconfirmed(claim, estimate)])
    return paragraphs(
        wording.estimate_line(claim), money_lines(estimate.result), wording.schedule_lines(claim)
    )


def _details(claim: Claim) -> str:
    return details_text(claim.estimate) if claim.estimate else ""


def as_told(claim: Claim) -> str:
    return plain(_details(claim))


def _lacks_figures(claim: Claim) -> bool:
    if claim.trip:
        return not claim.trip.bills
    return lacks_cost(claim)


def _figures_rows(claim: Claim) -> list[list[Button]]:
    if claim.trip and allows(claim, Move.STATE_FACTS) and trip_bills.is_open_to_owner(claim):
        label = _("✏️ Refine the estimate") if claim.trip.bills else _("🧮 Estimate the payout")
        return [[action_button(label, TRIP_BILLS, claim.id)]]
    if claim.risk == TRAVEL or not allows(claim, Move.STATE_FACTS):
        return []
    if claim.estimate is None:
        label = _("🧮 Estimate the payout")
    else:
        label = (
            _("🧾 Add the repair's cost") if _lacks_figures(claim) else _("✏️ Refine the estimate")
        )
    return [[add_figures.button(label, claim.id)]]


def card_rows(claim: Claim) -> list[list[Button]]:
    shown = [[show.button(_("🧮 The calculation"), claim.id)]] if _shown(claim) else []
    return shown + (_figures_rows(claim) if not shown or _lacks_figures(claim) else [])


def _screen(claim: Claim, lead: str) -> Screen:
    details = [[show_details.button(_("🔍 Details"), claim.id)]] if _shown(claim) else []
    rows = [*_figures_rows(claim), *details, [object_button(claim), open_button(claim)]]
    is_working = claim.status in GRANTED
    return Screen(paragraphs(lead, _text(claim)), rows, result=True, working=is_working)


@routes.action("claim_estimate")
async def show(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id):
        turn.show(_screen(claim, wording.heading(claim)))


@routes.action("claim_details")
async def show_details(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id):
        turn.show(
            Screen(
                paragraphs(wording.title(claim), _details(claim)),
                [[open_button(claim)]],
                working=True,
            )
        )


async def _save(filling: Filling, estimate: Estimate) -> None:
    turn, answers = filling.turn, filling.draft.answers
    changes = differences(answers["opened_with"], estimate.facts)
    try:
        claim = await filing.state_facts(turn.office, customer(turn), answers["claim"], changes)
    except Refused as refusal:
        show_refusal(turn, refusal.reason)
        return
    kept = _("Figures that the adjuster has already checked stay until they look at yours.")
    saved = _("✅ Saved to claim No. {number}").format(number=claim.number)
    # The product, the risk and the evidence decide which papers are needed.
    moves_papers = changes.keys() & {"product", "event.risk", "event.evidence"}
    papers = _("The list of documents is updated: /claims") if moves_papers else ""
    turn.show(
        _screen(claim, lines(bold(saved), kept if changes.keys() & claim.proposed else "", papers))
    )


_FORM = estimate_form(
    "claim_figures",
    _("The claim's estimate"),
    save=_save,
    save_label=_("💾 Save to the claim"),
    fixed=("event.date",),
)


async def _absorb(event: Event, filling: Filling) -> Several | Stay | None:
    if not isinstance(event, Attachment):
        return await _FORM.absorb(event, filling) if _FORM.absorb else None
    if event.album or not (invoice.is_pdf(event) and invoice.asks_for_cost(filling)):
        return await loose_files.divert(event, filling)
    turn, draft = filling.turn, filling.draft
    if claim := await own_claim(turn, draft.answers["claim"], Move.SEND_FILES):
        files.check_fits(event, len(claim.files))
        invoice.read(
            turn, await turn.save_file(event), READ, {"claim": claim.id, "draft": draft.id}
        )
        turn.toast(invoice.READING)
    return Stay(quiet=True)


FIGURES = routes.form(replace(_FORM, absorb=_absorb))


def _left_open(turn: Turn, draft_id: str) -> Draft | None:
    draft = turn.session.drafts.get(FIGURES.name)
    return draft if draft and draft.id == draft_id else None


@routes.signal(READ)
async def take_outcome(turn: Turn, payload: dict[str, Any]) -> None:
    given, outcome = payload["passthrough"], outcome_of(payload)
    code = UNLISTED if outcome in _NO_PAPER else INVOICE
    claim = await loose_files.add_to_claim(turn, given["claim"], code, [payload["file"]])
    if claim is None:
        return
    turn.send(Screen(await files.take_receipt(turn, claim)))
    draft = _left_open(turn, given["draft"]) if turn.session.active == FIGURES.name else None
    if draft is None:
        await invoices.take_outcome(turn, payload | {"passthrough": given | {"guided": False}})
    elif isinstance(outcome, Unread):
        problem = Unclear(invoice.WHY_UNREAD[outcome])
        await flow.draw(flow.activate(turn, FIGURES, draft), problem=problem)
    else:
        back = resume_button(invoices.TYPE_INSTEAD, draft)
        given |= {"back": [back.label, back.data]}
        await flow.start(turn, CONFIRMING, invoice.answers_of(outcome) | given)


async def _take_invoice(confirmed: Filling) -> None:
    """The form goes on only if it holds other answers that are not saved yet."""
    turn, answers = confirmed.turn, confirmed.answers
    if (claim := await invoices.save(turn, answers)) is None:
        return
    draft, facts = _left_open(turn, answers["draft"]), invoice.split_of(answers).facts
    if draft is None or set(draft.trail) <= facts.keys():
        if draft:
            del turn.session.drafts[FIGURES.name]
        await invoices.show_saved(turn, claim, answers)
        return
    draft.answers["opened_with"] |= facts
    await invoice.go_on_with(flow.activate(turn, FIGURES, draft), facts)


CONFIRMING = routes.form(
    invoice.confirming_form(
        "claim_figures_invoice", _take_invoice, lambda filling: Button(*filling.answers["back"])
    )
)


@routes.action("claim_figures")
async def add_figures(turn: Turn, claim_id: int) -> None:
    if (claim := await own_claim(turn, claim_id, Move.STATE_FACTS)) is None:
        return
    if claim.risk == TRAVEL:
        show_refusal(turn, _("An adjuster sets the amount of a travel claim from your documents."))
        return
    await _open_figures(turn, claim)


@routes.need
async def cost_in_one_message(turn: Turn, text: str) -> bool:
    """«На СТО сказали 60 тис» is about the claim that waits for it, not a new estimate."""
    if turn.session.active or read_wish(text, turn.today) != "estimate":
        return False
    claims = await claims_of(turn.store, turn.person.id)
    waiting = [each for each in claims if each.status in UNDECIDED and lacks_cost(each)]
    if len(waiting) == 1:
        await _open_figures(turn, waiting[0], text)
    return len(waiting) == 1


async def _open_figures(turn: Turn, claim: Claim, text: str = "") -> None:
    facts = (await assess(turn.office, claim)).facts
    given = facts | {"claim": claim.id, "opened_with": facts}
    if _lacks_figures(claim):
        given.pop(REPAIR, None)
    await open_estimate(turn, FIGURES, given, note=text and wording.title(claim), text=text)
