"""/payments: the accountant takes what is due as a file, and sends it back with the dates."""

import secrets
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from dialogs.claims import loose_files
from dialogs.desk import account_texts
from dialogs.desk.account_texts import Report
from dialogs.engine import flow
from dialogs.engine.drawing import MENU
from dialogs.engine.effects import Effect, Say, SendDocument
from dialogs.engine.forms import Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button
from dialogs.engine.turn import Turn
from dialogs.people import relay
from dialogs.people.replying import SPREADSHEETS
from dialogs.policies import uploading
from insurance.claims.lifecycle import Move
from insurance.events import Event
from insurance.files import Attachment
from insurance.payouts import listing, recording
from insurance.payouts.listing import Listing
from insurance.payouts.recording import Outcome
from insurance.payouts.rows import DebtKey, Kind, Void
from insurance.people import Actor, Role
from insurance.sales.refunds import id_in
from locales import translators
from locales.markup import bold, lines, paragraphs, plain, shorten

_, ngettext = translators("payouts")

routes = Routes()
# Joined ahead of all others, since a register and a claim's paper may be spreadsheets too.
returned_files = Routes()

LIST, CHECK = "payout_list", "payout_check"
CHECKED, UNREAD, RECORD = "payout_checked", "payout_unread", "payout_record"
FILE_STEM = "payments"
SHOWN = 6
# So many rows are recorded in one step, and then other chats have their turn.
ROWS_AT_ONCE = 10
_LONGEST_ITEM = 450
# The moves that can change what a claim owes, or to whom.
_VOIDING = {Move.APPROVE, Move.REVOKE, Move.PAY, Move.PAY_PENALTY, Move.REVERSE}
_VOIDING |= {Move.PAYEE, Move.NAME_PAYEE, Move.CONSENT}


@routes.command("payments", _("The list of payments for the accountant"), Role.ADJUSTER)
async def payments_command(turn: Turn, argument: str) -> None:
    await send_list.handler(turn, argument.strip(" .").lower())


@routes.action("payout_list", Role.ADJUSTER)
async def send_list(turn: Turn, form: str) -> None:
    turn.session.active = None
    request = {"form": "csv" if form == "csv" else "xlsx", "request": secrets.token_hex(8)}
    turn.start_job(LIST, request | {"by": turn.person.name})


LIST_BUTTON = send_list.button(_("📄 The accountant's list"), "xlsx")
NEW_LIST = send_list.button(_("📄 What is left to pay"), "xlsx")


def _first(items: Sequence[str]) -> list[str]:
    rest = _("…and {count} more.").format(count=len(items) - SHOWN) if items[SHOWN:] else ""
    return [*(shorten(item, _LONGEST_ITEM) for item in items[:SHOWN]), rest]


def _in_full(chat_id: int, items: Sequence[str]) -> list[Effect]:
    if len(items) <= SHOWN and all(len(item) <= _LONGEST_ITEM for item in items):
        return []
    content = plain("\r\n".join(items)).encode("utf-8-sig")
    caption = _("All that needs attention: {count}.").format(count=len(items))
    return [SendDocument(chat_id, _("attention.txt"), content, caption)]


def list_messages(chat_id: int, listed: Listing, form: str) -> list[Effect]:
    apart = account_texts.apart_lines(listed)
    heading = bold(_("Not in the list, and not to be sent")) if apart else None
    text = paragraphs(account_texts.list_summary(listed), heading, *_first(apart))
    other = "xlsx" if form == "csv" else "csv"
    again = send_list.button(_("The same as {form}").format(form=other.upper()), other)
    rows = [
        [again] if listed.due else [],
        [action_button(_("Claims to pay"), "desk_queue", "to_pay", 0), MENU],
    ]
    return [*_in_full(chat_id, apart), Say(chat_id, Screen(text, rows, result=True))]


def _is_named_as_ours(file: Attachment) -> bool:
    return FILE_STEM in file.name.lower()


@returned_files.early
async def take_expected_file(turn: Turn) -> bool:
    """Ahead of an open form or chat, lest the bank details go to a claim or to a customer."""
    file = turn.event
    if not isinstance(file, Attachment):
        return False
    is_reply = turn.reply_to and not (turn.session.active or relay.replied_customer(turn))
    return bool(is_reply or _is_named_as_ours(file)) and await take_file(turn)


@returned_files.idle
async def take_file(turn: Turn) -> bool:
    file = turn.event
    if not (
        isinstance(file, Attachment)
        and file.name.lower().endswith(SPREADSHEETS)
        and not file.too_large
        and await turn.may(Role.ADJUSTER)
        and await turn.store.payouts.any_issued()
    ):
        return False
    # An earlier preview must not be confirmed in the belief that it is this file's.
    for form in (CONFIRMATION, uploading.CONFIRMATION):
        turn.session.drafts.pop(form.name, None)
    turn.session.active = None
    turn.send(Screen(_("Reading “{name}”…").format(name=shorten(file.name, 60))))
    turn.start_job(CHECK, {"file": asdict(file), "by": turn.person.name})
    return True


@routes.signal(UNREAD)
async def _unread(turn: Turn, upload: dict[str, Any]) -> None:
    if not await turn.may(Role.ADJUSTER):
        return
    file, problems = Attachment(**upload["file"]), upload["problems"]
    if not (upload["is_list"] or (problems and _is_named_as_ours(file))):
        turn.event = file
        if await uploading.take_file(turn) or await loose_files.offer_to_claim(turn):
            return
    other = _("This is not the list of payments: it has no row ids. Start from /payments.")
    heading = _("⚠️ Nothing is recorded from “{name}”").format(name=shorten(file.name, 60))
    turn.effects += _in_full(turn.person.id, problems)
    turn.send(Screen(paragraphs(bold(heading), *_first(problems or [other])), [[MENU]]))


@routes.signal(CHECKED)
async def _checked(turn: Turn, upload: dict[str, Any]) -> None:
    if not await turn.may(Role.ADJUSTER):
        return
    report = Report.model_validate(upload["report"])
    if recording.to_confirm(report.verdicts):
        turn.effects += _in_full(turn.person.id, report.problems())
        given = {"name": shorten(upload["file"]["name"], 60), "report": upload["report"]}
        await flow.start(turn, CONFIRMATION, given)
    else:
        _conclude(turn, report)


async def _preview(filling: Filling) -> Screen:
    report = Report.model_validate(filling.answers["report"])
    question = _("Nothing has changed yet. Record the payments and tell the customers?")
    label = _("✅ Record")
    if not report.having(Outcome.RECORDED):
        question, label = _("Has this money really left?"), _("Yes, tell the adjuster")
    text = paragraphs(
        lines(f"📄 {filling.answers['name']}", report.summary(done=False)),
        lines(*_first(report.payments())),
        *_first(report.problems()),
        question,
    )
    return Screen(text, [[filling.finish_button(label)], [filling.button(_("Cancel"), "cancel")]])


async def _confirm(filling: Filling) -> None:
    turn, report = filling.turn, filling.answers["report"]
    rows = [line.number for line in recording.to_confirm(Report.model_validate(report).verdicts)]
    if len(rows) > ROWS_AT_ONCE:
        turn.show(Screen(_("Recording the payments: {count}…").format(count=len(rows))))
    await _record(turn, {"report": report, "rows": rows, "by": turn.person.name})


CONFIRMATION = routes.form(
    Form(
        "payout_import",
        _("Recording the payments"),
        [],
        _confirm,
        review=_preview,
        absorb=uploading.CONFIRMATION.absorb,
        role=Role.ADJUSTER,
        fleeting=True,
    )
)


@routes.signal(RECORD)
async def _record(turn: Turn, work: dict[str, Any]) -> None:
    by = Actor(turn.person.id, work["by"], await turn.role())
    if not by.may(Role.ADJUSTER):
        turn.send(Screen(_("Your role has changed. A colleague must send the file again.")))
        return
    report = Report.model_validate(work["report"])
    now, later = work["rows"][:ROWS_AT_ONCE], work["rows"][ROWS_AT_ONCE:]
    portion = [each.line for each in report.verdicts if each.line.number in now]
    report.update(await recording.record(turn.office, by, portion))
    if later:
        rest = {"report": report.model_dump(mode="json"), "rows": later}
        turn.schedule(RECORD, work | rest, turn.now)
    else:
        await recording.log_import(turn.office, by, report.verdicts)
        _conclude(turn, report)


def _conclude(turn: Turn, report: Report) -> None:
    text = paragraphs(report.summary(done=True), *_first(report.problems()))
    turn.show(Screen(text, [[NEW_LIST], [MENU]], result=True))
    turn.effects += _in_full(turn.person.id, report.problems())


@routes.reaction("claim.")
async def _after_claim_move(turn: Turn, event: Event) -> None:
    if event.type.removeprefix("claim.") in _VOIDING:
        claim_id = event.subject.claim.id
        await _warn(turn, event, [DebtKey(kind, claim_id) for kind in (Kind.PAYOUT, Kind.PENALTY)])


@routes.reaction("sale.refund_")
async def _after_refund_move(turn: Turn, event: Event) -> None:
    await _warn(turn, event, [DebtKey(Kind.REFUND, id_in(event.data["refund"]) or 0)])


async def _warn(turn: Turn, event: Event, keys: list[DebtKey]) -> None:
    """Whoever took a row hears at once that it is void, while the transfer can still be stopped."""
    for debt, row in await listing.void_rows(turn.office, keys):
        member = await turn.store.staff.member(row.issued_to)
        did_it = row.void is Void.PAID_OTHERWISE and event.by.id == row.issued_to
        if member and member.role is not Role.AGENT and not did_it:
            sent = _("If it is already sent, enter its date and send the file here.")
            text = lines(bold(f"⛔ {debt.title}"), listing.void_notice(row), sent)
            turn.notify(member.id, Screen(text, [[NEW_LIST]], result=True))


@routes.reaction("payment.strayed")
async def _tell_of_stray(turn: Turn, event: Event) -> None:
    """A claim's adjuster hears of it through the claim's note."""
    debt, note = event.subject
    if debt.key.kind is Kind.REFUND:
        await turn.notify_staff(Role.ADMIN, Screen(lines(bold(f"⛔ {debt.title}"), note)))
