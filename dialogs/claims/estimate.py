"""A claim's estimate as its owner sees it, and adding figures to it."""

from dataclasses import replace

from dialogs.claims import filing, loose_files, wording
from dialogs.claims.assessment import current_facts, differences
from dialogs.claims.lifecycle import Move, MoveRefused, allows, open_button, own_claim, show_refusal
from dialogs.engine.forms import Filling
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen
from dialogs.engine.turn import Turn
from dialogs.motor.estimate_form import estimate_form, open_estimate
from dialogs.motor.estimate_texts import details_text, estimate_text
from dialogs.motor.working import money_lines, note_lines
from insurance.claims.claim import GRANTED, TRAVEL, UNDECIDED, Claim
from insurance.estimates.estimate import Estimate
from insurance.estimates.facts import REPAIR, repair_basis
from locales import translators
from locales.markup import bold, lines, paragraphs, plain

_, ngettext = translators("claims")

routes = Routes()

FIRST_TERMS = 3


def _text(claim: Claim) -> str:
    estimate = claim.estimate
    if estimate is None or claim.status not in UNDECIDED | GRANTED:
        return ""
    if estimate.is_excluded and estimate.result:
        return paragraphs(
            bold(_("⛔ It looks as if the policy does not cover this")),
            note_lines(estimate.result),
            _("Your claim stands all the same: an adjuster will review it and decide."),
        )
    if claim.status in UNDECIDED or estimate.result is None:
        return estimate_text(estimate)
    return paragraphs(
        wording.estimate_line(claim), money_lines(estimate.result), wording.schedule_lines(claim)
    )


def _details(claim: Claim) -> str:
    return details_text(claim.estimate) if claim.estimate else ""


def as_told(claim: Claim) -> str:
    return plain(paragraphs(_text(claim), _details(claim)))


def _lacks_figures(claim: Claim) -> bool:
    return claim.estimate is not None and repair_basis(claim.estimate.facts) == "unknown"


def _figures_rows(claim: Claim) -> list[list[Button]]:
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
    shown = [[show.button(_("🧮 The calculation"), claim.id)]] if _text(claim) else []
    return shown + (_figures_rows(claim) if not shown or _lacks_figures(claim) else [])


def _screen(claim: Claim, lead: str) -> Screen:
    details = [[show_details.button(_("🔍 Details"), claim.id)]] if _text(claim) else []
    rows = [*_figures_rows(claim), *details, [open_button(claim)]]
    return Screen(paragraphs(lead, _text(claim)), rows, result=True)


def offer(turn: Turn, claim: Claim) -> None:
    """What follows the receipt."""
    if claim.estimate and claim.estimate.outcome is None:
        # The full card would push the receipt off a phone's screen.
        terms = claim.estimate.terms[:FIRST_TERMS]
        text = lines(
            _("✅ {claim} is filed. Your terms:").format(claim=wording.title(claim)),
            *(wording.cited(f"• {term.text}", term.clause) for term in terms),
            _("Add the repair's cost once you know it. The insurer decides on the payout."),
        )
        rows = [*_figures_rows(claim), [show.button(_("All the terms"), claim.id)]]
        turn.send(Screen(text, rows, result=True))
    elif claim.estimate:
        turn.send(_screen(claim, wording.title(claim)))
    elif rows := _figures_rows(claim):
        text = _("Shall I estimate the payout? Have your policy at hand. You can do it later too.")
        turn.send(Screen(text, rows, result=True))


@routes.action("claim_estimate")
async def show(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id):
        turn.show(_screen(claim, wording.heading(claim)))


@routes.action("claim_details")
async def show_details(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id):
        turn.show(Screen(paragraphs(wording.title(claim), _details(claim)), [[open_button(claim)]]))


async def _save(filling: Filling, estimate: Estimate) -> None:
    turn, answers = filling.turn, filling.draft.answers
    changes = differences(answers["opened_with"], estimate.facts)
    try:
        claim, is_all_taken = await filing.state_facts(turn, answers["claim"], changes)
    except MoveRefused as refusal:
        show_refusal(turn, refusal.reason)
        return
    kept = _("What the adjuster has corrected stays as it is. If you disagree: /operator")
    saved = _("✅ Saved to claim No. {number}").format(number=claim.number)
    # The product, the risk and the evidence decide which papers are needed.
    moves_papers = changes.keys() & {"product", "event.risk", "event.evidence"}
    papers = _("The list of documents is updated: /claims") if moves_papers else ""
    turn.show(_screen(claim, lines(bold(saved), "" if is_all_taken else kept, papers)))


_FORM = estimate_form(
    "claim_figures",
    _("The claim's estimate"),
    save=_save,
    save_label=_("💾 Save to the claim"),
    fixed=("event.date",),
)
FIGURES = routes.form(replace(_FORM, absorb=loose_files.divert))


@routes.action("claim_figures")
async def add_figures(turn: Turn, claim_id: int) -> None:
    if (claim := await own_claim(turn, claim_id, Move.STATE_FACTS)) is None:
        return
    if claim.risk == TRAVEL:
        show_refusal(turn, _("An adjuster sets the amount of a travel claim from your documents."))
        return
    facts = await current_facts(turn, claim)
    given = facts | {"claim": claim.id, "opened_with": facts}
    if _lacks_figures(claim):
        given.pop(REPAIR, None)
    await open_estimate(turn, FIGURES, given)
