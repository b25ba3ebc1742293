"""Correcting any figure or circumstance of a claim, with the payout shown before and after."""

from dataclasses import replace

from dialogs.desk import card, trips
from dialogs.desk.moves import done_note, heading, made, ready_for
from dialogs.engine.forms import Filling
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.turn import Turn
from dialogs.motor.estimate_form import estimate_form, open_estimate
from dialogs.motor.estimate_texts import headline
from dialogs.motor.estimating import make_estimate
from insurance.claims import handling
from insurance.claims.assessment import assess
from insurance.claims.claim import TRAVEL
from insurance.claims.lifecycle import Move
from insurance.claims.sources import changed_facts, differences
from insurance.estimates.estimate import Estimate
from insurance.estimates.facts import REPAIR, facts_among
from insurance.estimates.outcomes import NoEstimate
from insurance.people import Role
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("desk")

routes = Routes()


def before_and_after(before: Estimate | None, after: Estimate | None) -> str:
    changes = changed_facts(before, after) if before and after else []
    was, now = (headline(each) if each else "—" for each in (before, after))
    payout = _("Payout: {before} → {after}") if was != now else _("The payout stays: {after}")
    return lines(*(f"• {change}" for change in changes), payout.format(before=was, after=bold(now)))


async def _save(filling: Filling, estimate: Estimate) -> None:
    turn, answers = filling.turn, filling.draft.answers
    before = await ready_for(turn, answers["claim"], Move.CORRECT)
    # Only what this adjuster changed is passed on, so a colleague's correction survives.
    changes = differences(answers["opened_with"], estimate.facts)
    if before and (
        claim := await made(
            turn, before.id, handling.correct(turn.office, await turn.actor(), before.id, changes)
        )
    ):
        saved = await done_note(turn, claim, _("The correction is saved."))
        note = lines(saved, before_and_after(before.estimate, claim.estimate))
        turn.show(await card.screen(turn, claim, note))


_ESTIMATE = estimate_form(
    "desk_correct",
    _("Correcting the claim"),
    save=_save,
    save_label=_("💾 Save to the claim"),
    role=Role.ADJUSTER,
)


async def _review(filling: Filling) -> Screen:
    assert _ESTIMATE.review is not None
    turn, answers = filling.turn, filling.draft.answers
    screen, claim = await _ESTIMATE.review(filling), await turn.store.claims.get(answers["claim"])
    assert claim is not None
    try:
        draft = make_estimate(turn.services.calculator, facts_among(answers), turn.today)
    except NoEstimate:
        draft = None
    unsaved, hidden = "", {filling.button("", "cancel").data}
    if draft and differences(answers["opened_with"], draft.facts):
        unsaved = lines(bold(_("✏️ Not saved yet")), before_and_after(claim.estimate, draft))
    else:
        hidden.add(filling.finish_button("").data)
    rows = [[button for button in row if button.data not in hidden] for row in screen.buttons]
    text = paragraphs(heading(claim), screen.text, unsaved)
    return Screen(text, [*rows, [card.back_button(claim.id)]])


CORRECTING = routes.form(
    replace(
        _ESTIMATE,
        review=_review,
        fleeting=True,
        origin=lambda filling: card.back_button(filling.draft.answers["claim"]),
    )
)


@routes.action("desk_correct", Role.ADJUSTER)
async def start_correcting(turn: Turn, claim_id: int) -> None:
    claim = await ready_for(turn, claim_id, Move.CORRECT)
    if claim is None:
        return
    if claim.trip:
        await trips.start_correcting(turn, claim)
        return
    if claim.risk == TRAVEL:
        turn.show(await card.screen(turn, claim))
        return
    facts = (await assess(turn.office, claim)).facts
    # The form fills this in by itself, which is no correction.
    facts.setdefault(REPAIR, "unknown")
    given = facts | {"claim": claim.id, "opened_with": facts}
    await open_estimate(turn, CORRECTING, given, ask=False, note=heading(claim))
