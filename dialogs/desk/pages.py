"""The pages behind the card that any member of staff may read."""

from dialogs.claims import story, wording
from dialogs.claims.files import caption_lines
from dialogs.desk import card
from dialogs.desk.moves import actor_name, heading
from dialogs.engine.effects import SendPlace
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button, pager
from dialogs.engine.turn import Turn
from dialogs.motor.estimate_texts import details_text, estimate_text
from insurance.claims.claim import Claim
from insurance.claims.lifecycle import Move, allows
from insurance.claims.records import LogEntry
from insurance.claims.rulebook import rules_of
from insurance.people import Role
from locales import formats, translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("desk")

routes = Routes()


@routes.action("desk_details", Role.AGENT)
async def show_details(turn: Turn, claim_id: int) -> None:
    claim = await card.found(turn, claim_id)
    if claim is None:
        return
    rules, number = rules_of(turn.office, claim), claim.policy_number
    parties = {
        _("Policyholder"): claim.holder,
        _("Vehicle"): claim.vehicle,
        _("Policy"): number,
        _("Product"): rules and rules.name,
        _("Reported by"): " · ".join(filter(None, (claim.name, claim.phone))),
        _("Reported at"): formats.moment(claim.reported_at),
    }
    hint = claim.report.policy_hint
    text = paragraphs(
        wording.title(claim),
        lines(*(f"{label}: {value}" for label, value in parties.items() if value)),
        lines(
            bold(_("In the reporter's words")),
            hint and _("Policy or plate: {hint}").format(hint=hint),
            wording.report_lines(claim),
            await caption_lines(turn, claim, claim.files),
        ),
    )
    policy = []
    if number:
        policy.append(action_button(_("📄 Policy"), "policy_card", number).keeping_message())
        if allows(claim, Move.ATTACH_POLICY) and await turn.may(Role.ADJUSTER):
            policy.append(action_button(_("🔗 Other policy"), "desk_attach", claim_id))
    turn.show(Screen(text, [policy, [card.back_button(claim_id)]]))


@routes.action("desk_files", Role.AGENT)
async def show_files(turn: Turn, claim_id: int) -> None:

    if claim := await card.found(turn, claim_id):
        await turn.send_files(turn.person.id, card.event_files(claim))
        if point := claim.report.coordinates:
            turn.effects.append(SendPlace(turn.person.id, *point))
        turn.send(Screen(f"☝️ {heading(claim)}", [[card.back_button(claim_id)]]))


@routes.action("desk_estimate", Role.AGENT)
async def show_estimate(turn: Turn, claim_id: int, detailed: int) -> None:
    claim = await card.found(turn, claim_id)
    if claim is None:
        return
    if claim.estimate is None:
        turn.show(await card.screen(turn, claim))
        return
    if detailed:
        text, other = details_text(claim.estimate, for_staff=True), _("🧮 Calculation")
    else:
        text, other = estimate_text(claim.estimate, for_staff=True), _("🔍 What it rests on")
    rows = [
        [show_estimate.button(other, claim_id, int(not detailed))],
        [card.back_button(claim_id)],
    ]
    turn.show(Screen(paragraphs(heading(claim), text), rows))


@routes.action("desk_log", Role.AGENT)
async def show_log(turn: Turn, claim_id: int, page: int) -> None:
    claim = await card.found(turn, claim_id)
    if claim is None:
        return
    log = (await turn.store.claims.log(claim_id))[::-1]
    entries, page, pages = story.page_of([_entry(entry, claim) for entry in log], page)
    text = paragraphs(lines(bold(_("History, the latest first")), heading(claim)), *entries)
    turning = pager(lambda label, to: show_log.button(label, claim_id, to), page, pages)
    turn.show(Screen(text, [turning, [card.back_button(claim_id)]]))


def _entry(entry: LogEntry, claim: Claim) -> str:
    when = bold(formats.moment(entry.at))
    return lines(f"{when} · {actor_name(entry)}", story.for_staff(entry, claim))
