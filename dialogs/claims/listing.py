"""/claims: a person's own claims, each with its status, what is missing and its history."""

from calc.rules.handling import Duty, Place
from dialogs.claims import estimate, files, story, talking, wording
from dialogs.claims.paperwork.routes import card_rows as paperwork_rows
from dialogs.claims.screens import (
    customer,
    missing_count,
    object_button,
    open_button,
    own_claim,
    show_refusal,
)
from dialogs.claims.sending import proof_rows, show_checklist
from dialogs.engine.drawing import MENU
from dialogs.engine.routes import Routes
from dialogs.engine.screens import (
    Button,
    Screen,
    action_button,
    arrange,
    command_button,
    nearest_page,
    pager,
)
from dialogs.engine.turn import Turn
from dialogs.policies.card import duty_text
from insurance.claims import access, filing
from insurance.claims.checklist import duties_shown
from insurance.claims.claim import GRANTED, OPEN, Claim, Deadline, Status
from insurance.claims.lifecycle import Move, allows
from insurance.claims.rulebook import rules_of
from insurance.office import Refused
from locales import formats, translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("claims")

routes = Routes()

PAGE = 4


@routes.command("claims", _("My claims"))
async def my_claims(turn: Turn, _argument: str) -> None:
    claims = await access.claims_of(turn.store, turn.person.id)
    if len(claims) == 1:
        await _show_card(turn, claims[0], [await _other_ways(turn), [MENU]])
    else:
        await list_page.handler(turn, 0)


async def _other_ways(turn: Turn) -> list[Button]:
    applied = await turn.store.applications.of_person(turn.person.id)
    return [action_button(_("✈️ Travel applications"), "applications_mine")] if applied else []


@routes.action("claims_page")
async def list_page(turn: Turn, page: int) -> None:
    claims = await access.claims_of(turn.store, turn.person.id)
    claims.sort(key=lambda claim: claim.status not in OPEN)
    page, pages = nearest_page(page, len(claims), PAGE)
    shown = claims[page * PAGE : (page + 1) * PAGE]
    text = paragraphs(
        bold(_("Your claims")) if claims else _("You have no claims yet."),
        *(lines(wording.heading(claim), wording.event_line(claim)) for claim in shown),
    )
    rows = [[open_claim.button(wording.short_label(claim), claim.id)] for claim in shown]
    rows += [
        pager(list_page.button, page, pages),
        [command_button(_("🚨 Report an incident"), "claim")],
        await _other_ways(turn),
        [MENU],
    ]
    turn.show(Screen(text, [row for row in rows if row]))


@routes.action("claim_open")
async def open_claim(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id):
        await _show_card(turn, claim, [[list_page.button(_("‹ My claims"), 0), MENU]])


def _standing(turn: Turn, claim: Claim) -> str:
    ground = ""
    if claim.ground:
        ground = _("Ground: {ground}").format(ground=wording.ground_line(claim.ground))
    if claim.duplicate_of:
        ground = _("The event is handled in claim No. {number}.").format(number=claim.duplicate_of)
    if claim.deadline:
        late = _("We are sorry: this is overdue.") if claim.deadline.at < turn.now else ""
        return lines(ground, bold(_("The insurer's next step")), wording.by(claim.deadline), late)
    if claim.status in (Status.REPORTED, Status.AWAITING_DOCUMENTS):
        return _("The time for the decision starts on the day that the last document comes.")
    return ground


def _done_label(duty: Deadline) -> str:
    if duty.code == "show_vehicle":
        return _("✔️ I have shown the car")
    return wording.button_label(_("Done: {duty}").format(duty=duty.text))


async def _show_card(turn: Turn, claim: Claim, last_rows: list[list[Button]]) -> None:
    is_open = claim.status in OPEN
    amount = wording.estimate_line(claim) if is_open or claim.is_approved else ""
    duties = [f"• {wording.by(duty)}" for duty in claim.duties[:1]]
    text = paragraphs(
        lines(wording.heading(claim), wording.event_line(claim), wording.policy_line(claim)),
        lines(amount, wording.schedule_lines(claim)),
        lines(missing_count(claim) if is_open else "", *duties),
        _standing(turn, claim),
    )
    rows = [[show_checklist.button(_("📎 Documents and photos"), claim.id)]] if is_open else []
    rows += [*proof_rows(turn, claim), *estimate.card_rows(claim), *paperwork_rows(claim)]
    if claim.duties or _duties(turn, claim):
        rows.append([show_duties.button(_("📌 What to do next"), claim.id)])
    more = [
        show_history.button(_("🕘 History"), claim.id, 0),
        talking.write.button(_("💬 Write"), claim.id),
    ]
    if claim.decided_at or claim.ledger or claim.corrected:
        more.append(object_button(claim))
    rows += arrange(more, 2)
    if allows(claim, Move.WITHDRAW):
        rows.append([ask_to_withdraw.button(_("Withdraw the claim"), claim.id)])
    turn.show(Screen(text, [*rows, *filter(None, last_rows)]))


def _duties(turn: Turn, claim: Claim) -> dict[str, Duty]:
    """Those that apply now. The ones at the scene were told with the report."""
    places: tuple[Place, ...] = ("receipt", "claim") if claim.status in OPEN else ()
    if claim.status in GRANTED:
        places = ("approval",)
    rules = rules_of(turn.office, claim)
    shown = {code: duty for at in places for code, duty in duties_shown(claim, rules, at).items()}
    return {code: duty for code, duty in shown.items() if code not in claim.duties_met}


@routes.action("claim_duties")
async def show_duties(turn: Turn, claim_id: int) -> None:
    if (claim := await own_claim(turn, claim_id)) is None:
        return
    dated = {duty.code: wording.by(duty) for duty in claim.duties}
    others = {code: duty_text(duty) for code, duty in _duties(turn, claim).items()}
    listed = [*dated.values(), *(text for code, text in others.items() if code not in dated)]
    if claim.balance < 0 and not wording.awaits_new_decision(claim):
        debt = _("Return {amount} to the insurer. Write to us for the account.")
        listed.insert(0, debt.format(amount=formats.money(-claim.balance)))
    text = paragraphs(
        _("{claim} · what to do").format(claim=wording.title(claim)),
        lines(*(f"• {each}" for each in listed)) or _("Nothing is asked of you now."),
    )
    rows = [[mark_done.button(_done_label(duty), claim.id, duty.code)] for duty in claim.duties]
    rows += proof_rows(turn, claim)
    turn.show(Screen(text, [*rows, [open_button(claim)]], working=True))


@routes.action("claim_history")
async def show_history(turn: Turn, claim_id: int, page: int) -> None:
    if (claim := await own_claim(turn, claim_id)) is None:
        return
    told = [
        lines(bold(formats.moment(entry.at)), text)
        for entry in reversed(await turn.store.claims.log(claim.id))
        if (text := story.for_customers(entry, claim))
    ]
    shown, page, pages = story.page_of(told, page)
    text = paragraphs(_("{claim} · history").format(claim=wording.title(claim)), *shown)
    turns = pager(lambda label, to: show_history.button(label, claim.id, to), page, pages)
    report = show_report.button(_("What I reported"), claim.id)
    turn.show(Screen(text, [*filter(None, [turns]), [report], [open_button(claim)]], working=True))


@routes.action("claim_report")
async def show_report(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id):
        captions = await files.caption_lines(turn, claim, claim.files)
        told = lines(wording.report_lines(claim), wording.files_line(claim.files), captions)
        turn.show(
            Screen(paragraphs(wording.title(claim), told), [[open_button(claim)]], working=True)
        )


@routes.action("claim_duty_met")
async def mark_done(turn: Turn, claim_id: int, code: str) -> None:
    try:
        await filing.meet_duty(turn.office, customer(turn), claim_id, code)
    except Refused as refusal:
        show_refusal(turn, refusal.reason)
    else:
        await open_claim.handler(turn, claim_id)


@routes.action("claim_withdraw_ask")
async def ask_to_withdraw(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id, Move.WITHDRAW):
        text = _("Withdraw claim No. {number}? It will be closed with no payout.")
        rows = [
            [open_claim.button(_("No, keep it"), claim.id)],
            [withdraw.button(_("Yes, withdraw it"), claim.id)],
        ]
        turn.show(Screen(text.format(number=claim.number), rows))


@routes.action("claim_withdraw")
async def withdraw(turn: Turn, claim_id: int) -> None:
    try:
        claim = await filing.withdraw(turn.office, customer(turn), claim_id)
    except Refused as refusal:
        show_refusal(turn, refusal.reason)
    else:
        text = _("Claim No. {number} is withdrawn.").format(number=claim.number)
        turn.show(Screen(text, [[open_button(claim)], [MENU]], result=True))
