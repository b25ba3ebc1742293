"""Checking all of a claim's papers at once, and what follows from accepting them."""

from contextlib import suppress
from decimal import Decimal

from dialogs.claims.screens import paper_line
from dialogs.claims.staff_news import handlers
from dialogs.desk import approving, card
from dialogs.desk.moves import declined, done_note, heading, made, ready_for, show_done
from dialogs.desk.paper import papers_mark, send_paper, show_paper
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button
from dialogs.engine.turn import Turn
from dialogs.motor.working import money_lines
from dialogs.people import notices
from insurance.claims import decisions, fast_track, handling, papers
from insurance.claims.assessment import assess
from insurance.claims.checklist import unchecked
from insurance.claims.claim import Claim
from insurance.claims.flags import VAT_UNANSWERED
from insurance.claims.lifecycle import Move, Moved, allows
from insurance.estimates.estimate import Estimate
from insurance.events import Event
from insurance.office import Refused
from insurance.people import Role
from locales import formats, translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("desk")

routes = Routes()

CHANGED = _("More files have come. Please look at the documents again.")
# After one of these, a claim may have become fit for the fast track.
_OF_CUSTOMER = (Move.SEND_FILES, Move.STATE_FACTS, Move.NAME_PAYEE)


@routes.action("desk_review", Role.ADJUSTER)
async def review_all(turn: Turn, claim_id: int) -> None:
    if (claim := await ready_for(turn, claim_id, Move.REVIEW_PAPER)) is None:
        return
    if not (waiting := unchecked(claim)):
        turn.show(await card.screen(turn, claim))
        return
    for paper in waiting:
        await send_paper(turn, claim, paper)
    text = paragraphs(
        heading(claim),
        lines(*map(paper_line, waiting)),
        lines(bold(_("Still missing")), *map(paper_line, claim.missing_papers))
        if claim.missing_papers
        else "",
    )
    rows = [
        [accept_all.button(_("✅ Accept them all"), claim_id, papers_mark(claim))],
        [action_button(_("One after another"), "desk_paper", claim_id, waiting[0].code)],
        [card.back_button(claim_id)],
    ]
    turn.send(Screen(text, rows))


@routes.action("desk_accept_all", Role.ADJUSTER)
async def accept_all(turn: Turn, claim_id: int, seen: int) -> None:
    if (claim := await ready_for(turn, claim_id, Move.REVIEW_PAPER)) is None:
        return
    codes = [paper.code for paper in unchecked(claim)]
    if not codes or seen != papers_mark(claim):
        turn.show(await declined(turn, claim, CHANGED if codes else _("They are checked already.")))
        return
    accepting = papers.accept(turn.office, await turn.actor(), claim_id, *codes)
    if claim := await made(turn, claim_id, accepting):
        await go_on(turn, claim, codes)


async def go_on(turn: Turn, claim: Claim, accepted: list[str]) -> None:
    """To whatever the accepted papers make the next step."""
    if papers.REPAIR_PROOF in accepted and (amount := await papers.with_vat(turn.office, claim)):
        note = await done_note(turn, claim, _("The document is accepted."))
        turn.show(_vat_question(claim, amount, note))
    elif waiting := unchecked(claim):
        await show_paper(turn, claim, waiting[0])
    elif claim.missing_papers or not allows(claim, Move.COMPLETE):
        await show_done(turn, claim, _("The documents are accepted."))
    else:
        claim = await papers.mark_complete(turn.office, await turn.actor(), claim.id)
        assessment = await assess(turn.office, claim)
        with suppress(Refused):
            amount = assessment.estimate.amount if assessment.estimate else None
            decisions.approvable(claim, assessment, amount or Decimal(0))
            await approving.start_approving.handler(turn, claim.id)
            return
        await show_done(turn, claim, _("The claim is in review."))


def _vat_question(claim: Claim, amount: Decimal, note: str = "") -> Screen:
    text = paragraphs(
        lines(heading(claim), note),
        bold(_("Did a workshop that pays VAT do the repair, and was it paid?")),
        _("If so, VAT is added, and the payout comes to {amount}.").format(
            amount=formats.money(amount)
        ),
    )
    rows = [
        [add_vat.button(_("Yes, add VAT"), claim.id)],
        [leave_vat.button(_("No"), claim.id)],
        [card.back_button(claim.id)],
    ]
    return Screen(text, rows)


@routes.action("desk_vat_ask", Role.ADJUSTER)
async def ask_about_vat(turn: Turn, claim_id: int) -> None:
    if claim := await ready_for(turn, claim_id, Move.CORRECT):
        amount = await papers.with_vat(turn.office, claim)
        turn.show(_vat_question(claim, amount) if amount else await card.screen(turn, claim))


@routes.action("desk_vat_no", Role.ADJUSTER)
async def leave_vat(turn: Turn, claim_id: int) -> None:
    reason = _("No paid repair by a workshop that pays VAT is proved")
    clearing = handling.clear(turn.office, await turn.actor(), claim_id, VAT_UNANSWERED, reason)
    if claim := await made(turn, claim_id, clearing):
        await show_done(turn, claim, _("VAT is not added."))


@routes.action("desk_vat", Role.ADJUSTER)
async def add_vat(turn: Turn, claim_id: int) -> None:
    correcting = handling.correct(turn.office, await turn.actor(), claim_id, papers.REPAIR_PROVED)
    if (claim := await made(turn, claim_id, correcting)) is None:
        return
    if allows(claim, Move.APPROVE):
        await approving.start_approving.handler(turn, claim_id)
    else:
        await go_on(turn, claim, [])


async def _fast_screen(turn: Turn, claim: Claim, estimate: Estimate) -> Screen:
    assert estimate.result and estimate.amount
    text = paragraphs(
        lines(bold(_("⚡ Fast track")), heading(claim)),
        card.facts(claim),
        money_lines(estimate.result),
        approving.to_confirm(claim, estimate),
        await approving.payee_line(turn, claim),
    )
    label = _("⚡ Accept and approve {amount}").format(amount=formats.money(estimate.amount))
    seen = len(await turn.store.claims.log(claim.id))
    rows = [
        [settle.button(label, claim.id, int(estimate.amount * 100), seen)],
        [review_all.button(_("📨 See the documents"), claim.id).keeping_message()],
        [card.open_card.button(_("📂 Open the claim"), claim.id)],
    ]
    return Screen(text, rows, result=True)


@routes.reaction("claim.")
async def offer_fast_track(turn: Turn, event: Event) -> None:
    moved: Moved = event.subject
    is_last = not any(each.type.startswith("claim.") for each in turn.office.happened)
    if turn.office.limits.fast_track and moved.entry.move in _OF_CUSTOMER and is_last:
        claim = await turn.store.claims.get(moved.claim.id)
        if claim and (estimate := await fast_track.estimate_for(turn.office, claim)):
            screen = await _fast_screen(turn, claim, estimate)
            for member in await handlers(turn, claim):
                turn.notify(member.id, screen, bulk=True, about=notices.of_claim(claim.id))


@routes.action("desk_fast", Role.ADJUSTER)
async def settle(turn: Turn, claim_id: int, kopiykas: int, seen: int) -> None:
    if (claim := await ready_for(turn, claim_id, Move.CORRECT)) is None:
        return
    estimate = await fast_track.estimate_for(turn.office, claim)
    if estimate and seen != len(await turn.store.claims.log(claim_id)):
        turn.toast(_("The claim has just changed. Please check again."))
        turn.show(await _fast_screen(turn, claim, estimate))
        return
    settling = fast_track.settle(turn.office, await turn.actor(), claim_id, Decimal(kopiykas) / 100)
    if claim := await made(turn, claim_id, settling):
        await show_done(turn, claim, approving.outcome(claim))
