"""/claims: a person's own claims, each with its status, what is missing and its history."""

from typing import Any

from dialogs.claims import estimate, files, filing, loose_files, wording
from dialogs.claims.lifecycle import (
    Move,
    MoveRefused,
    allows,
    open_button,
    own_claim,
    show_refusal,
)
from dialogs.claims.papers import missing_lines
from dialogs.claims.sending import show_checklist
from dialogs.engine import flow
from dialogs.engine.drawing import MENU
from dialogs.engine.events import Text
from dialogs.engine.fields import FreeText
from dialogs.engine.forms import Ask, Filling, Form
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
from dialogs.people import relay
from insurance.claims.claim import OPEN, Claim, Deadline, Status
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, plain

_, ngettext = translators("claims")

routes = Routes()

PAGE = 6
LONGEST_ENTRY = 500


@routes.command("claims", _("My claims"))
async def my_claims(turn: Turn, _argument: str) -> None:
    claims = await turn.store.claims.of_owner(turn.person.id)
    if len(claims) == 1:
        await _show_card(turn, claims[0], [await _other_ways(turn), [MENU]])
    else:
        await list_page.handler(turn, 0)


async def _other_ways(turn: Turn) -> list[Button]:
    applied = await turn.store.applications.of_person(turn.person.id)
    return [action_button(_("✈️ Travel applications"), "applications_mine")] if applied else []


@routes.action("claims_page")
async def list_page(turn: Turn, page: int) -> None:
    claims = await turn.store.claims.of_owner(turn.person.id)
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
    if claim.ground:
        ground = _("Ground: {ground}").format(ground=wording.ground_line(claim.ground))
    else:
        ground = ""
    if claim.deadline:
        late = _("We are sorry: this is overdue.") if claim.deadline.at < turn.now else ""
        return lines(ground, bold(_("The insurer's next step")), wording.by(claim.deadline), late)
    if claim.status in (Status.REPORTED, Status.AWAITING_DOCUMENTS):
        return _("The time for the decision starts once an adjuster has all the documents.")
    return ground


def _done_label(duty: Deadline) -> str:
    if duty.code == "show_vehicle":
        return _("✔️ I have shown the car")
    return wording.button_label(_("Done: {duty}").format(duty=duty.text))


async def _show_card(turn: Turn, claim: Claim, last_rows: list[list[Button]]) -> None:
    is_open = claim.status in OPEN
    has_amount = is_open or claim.status is Status.PAID
    text = paragraphs(
        lines(wording.heading(claim), wording.event_line(claim), wording.policy_line(claim)),
        lines(wording.estimate_line(claim), wording.schedule_lines(claim)) if has_amount else "",
        missing_lines(claim) if is_open else "",
        wording.duty_lines(claim),
        _standing(turn, claim),
    )
    rows = [[show_checklist.button(_("📎 Documents and photos"), claim.id)]] if is_open else []
    rows += estimate.card_rows(claim)
    rows += ([mark_done.button(_done_label(duty), claim.id, duty.code)] for duty in claim.duties)
    more = [
        show_history.button(_("🕘 History"), claim.id, 0),
        write.button(_("💬 Write"), claim.id),
    ]
    rows += arrange(more, 2)
    if allows(claim, Move.WITHDRAW):
        rows.append([ask_to_withdraw.button(_("Withdraw the claim"), claim.id)])
    turn.show(Screen(text, [*rows, *filter(None, last_rows)]))


@routes.action("claim_history")
async def show_history(turn: Turn, claim_id: int, page: int) -> None:
    if (claim := await own_claim(turn, claim_id)) is None:
        return
    entries = (await turn.store.claims.log(claim.id))[::-1]
    page, pages = nearest_page(page, len(entries), PAGE)
    told = (
        lines(bold(formats.moment(entry.at)), _cut(entry.text))
        for entry in entries[page * PAGE : (page + 1) * PAGE]
    )
    text = paragraphs(_("{claim} · history").format(claim=wording.title(claim)), *told)
    turns = pager(lambda label, to: show_history.button(label, claim.id, to), page, pages)
    report = show_report.button(_("What I reported"), claim.id)
    turn.show(Screen(text, [*filter(None, [turns]), [report], [open_button(claim)]]))


def _cut(text: str) -> str:
    return text if len(text) <= LONGEST_ENTRY else text[:LONGEST_ENTRY] + "…"


@routes.action("claim_report")
async def show_report(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id):
        captions = await files.caption_lines(turn, claim, claim.files)
        told = lines(wording.report_lines(claim), wording.files_line(claim.files), captions)
        turn.show(Screen(paragraphs(wording.title(claim), told), [[open_button(claim)]]))


@routes.action("claim_duty_met")
async def mark_done(turn: Turn, claim_id: int, code: str) -> None:
    try:
        await filing.meet_duty(turn, claim_id, code)
    except MoveRefused as refusal:
        show_refusal(turn, refusal.reason)
    else:
        await open_claim.handler(turn, claim_id)


@routes.action("claim_withdraw_ask")
async def ask_to_withdraw(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id, Move.WITHDRAW):
        text = _("Withdraw claim No. {number}? It will be closed with no payout, for good.")
        rows = [
            [open_claim.button(_("No, keep it"), claim.id)],
            [withdraw.button(_("Yes, withdraw it"), claim.id)],
        ]
        turn.show(Screen(text.format(number=claim.number), rows))


@routes.action("claim_withdraw")
async def withdraw(turn: Turn, claim_id: int) -> None:
    try:
        claim = await filing.withdraw(turn, claim_id)
    except MoveRefused as refusal:
        show_refusal(turn, refusal.reason)
    else:
        text = _("Claim No. {number} is withdrawn.").format(number=claim.number)
        turn.show(Screen(text, [[open_button(claim)], [MENU]], result=True))


async def _pass_on(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    await relay.to_staff(turn, Text(lines(answers["about"], answers["message"])))
    back = open_claim.button(_("📂 Open the claim"), answers["claim"])
    turn.show(Screen(_("✓ Passed on. The answer will come here."), [[back]]))


MESSAGE = routes.form(
    Form(
        "claim_message",
        _("A question about the claim"),
        [Ask("message", _("Write it, and I will pass it to a person."), FreeText(longest=3000))],
        _pass_on,
        absorb=loose_files.divert,
        fleeting=True,
    )
)


@routes.action("claim_write")
async def write(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id):
        await flow.start(turn, MESSAGE, {"claim": claim.id, "about": plain(wording.title(claim))})


async def personal_data(turn: Turn) -> list[dict[str, Any]]:
    """The person's claims as plain JSON, without staff's names and flags."""
    internal = {"assignee_id", "assignee_name", "flags", "files_receipted", "reminded_at"}
    internal |= {"stated", "corrected", "estimate"}
    return [
        {
            "number": claim.number,
            **claim.model_dump(mode="json", exclude=internal),
            "estimate": estimate.as_told(claim),
            "history": [
                entry.model_dump(mode="json", include={"at", "status", "text"})
                for entry in await turn.store.claims.log(claim.id)
            ],
        }
        for claim in await turn.store.claims.of_owner(turn.person.id)
    ]
