"""Who is told of each move on a claim, be it made in a chat, by the API or by an import."""

from typing import Any

from dialogs.claims import arrivals, files, reminders, story, wording
from dialogs.claims.screens import missing_count, object_button, open_button, send_rows
from dialogs.claims.staff_news import handlers, tell_staff
from dialogs.engine.effects import IfFailed
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Rows, Screen, action_button
from dialogs.engine.turn import Turn
from dialogs.people import notices
from insurance.claims import access, talk
from insurance.claims.checklist import duties_shown
from insurance.claims.claim import NOBODY, UNDECIDED, Claim
from insurance.claims.flags import SEVERAL_INVOICES
from insurance.claims.ledger import Kind
from insurance.claims.lifecycle import Move, Moved
from insurance.claims.records import LogEntry
from insurance.claims.repairs import has_repair
from insurance.claims.rulebook import rules_of
from insurance.events import Event
from insurance.people import Role
from locales import translators
from locales.markup import lines, paragraphs

_, ngettext = translators("claims")

routes = Routes()

UNDELIVERED = "claim_undelivered"
# With what follows it, this much fits a phone's screen. The history has the rest.
MOST_LINES, LONGEST_NEWS = 7, 340
# The holder and a driver are not told of each other's routine.
_ROUTINE = {Move.SEND_FILES, Move.STATE_FACTS, Move.MEET_DUTY, Move.WRITE}
# These have news of their own, with buttons to answer by.
_OF_INSPECTION = {Move.ARRANGE, Move.INSPECT}
_WORDS = {Move.REPLY, Move.ANSWER}
_OF_ESTIMATE = {Move.CORRECT, Move.ATTACH_POLICY, Move.TAKE_TERMS}
_OF_SCHEDULE = {Move.APPROVE, Move.PAY, Move.REVERSE, Move.START_CLOCK, Move.OPEN_CASE}
_DISPUTABLE = {Move.REFUSE, Move.REVOKE, Move.DECLINE_FIGURES, Move.MARK_DUPLICATE}
_FOR_HANDLER = {Move.WITHDRAW, Move.WRITE, Move.HAND_OVER}
_FOR_HANDLER_IF_ANY = {
    *(Move.STATE_FACTS, Move.NAME_PAYEE, Move.REASSESS, Move.SEND_BACK, Move.ANSWER, Move.NOTE),
    *(Move.APPROVE, Move.REFUSE, Move.REVOKE, Move.REOPEN, Move.REVERSE),
}
# Their words say whose move it was, or it was nobody's.
_UNSIGNED = {*_ROUTINE, Move.WITHDRAW, Move.OBJECT, Move.REASSESS}


@routes.reaction("claim.")
async def spread(turn: Turn, event: Event) -> None:
    moved: Moved = event.subject
    reminders.plan(turn, moved.claim)
    await _to_customers(turn, moved.claim, moved.entry)
    await _to_staff(turn, moved.claim, moved.entry)


async def _to_customers(turn: Turn, claim: Claim, entry: LogEntry) -> None:
    move, text = entry.move, story.for_customers(entry, claim)
    if (
        not text
        or move in _ROUTINE | _OF_INSPECTION
        or (move == Move.REASSESS and claim.is_approved)
    ):
        return
    if move == Move.TRANSFER:
        _of_transfer(turn, claim, entry, text)
        return
    if move == Move.FILE:
        by_driver = _("A driver has reported an event under your policy.")
        text = text if entry.details.get("by_staff") else by_driver
    more, rows = _what_follows(claim, entry)
    musts = _musts(turn, claim) if move == Move.FILE else ""
    news = paragraphs(wording.heading(claim), text if move in _WORDS else _cut(text), more, musts)
    screen = Screen(news, [*rows, [open_button(claim)]], result=True)
    awaited = move in _WORDS and entry.actor_id > NOBODY
    failure = IfFailed(entry.actor_id, UNDELIVERED, {"claim": claim.id}) if awaited else None
    for person_id in await access.customers_of(turn.store, claim):
        if person_id != entry.actor_id:
            turn.notify(person_id, screen, if_failed=failure)


def _musts(turn: Turn, claim: Claim) -> str:
    """What a report's receipt says, for someone who got none."""
    if claim.status not in UNDECIDED or "repair_approval" in claim.limits_met:
        return ""
    duties = duties_shown(claim, rules_of(turn.office, claim), "receipt").values()
    usual = _("❗ Do not repair the car until we agree") if has_repair(claim) else ""
    return lines(*(wording.cited(f"❗ {duty.text}", duty.clause) for duty in duties)) or usual


def _cut(text: str) -> str:
    short = "\n".join(text.split("\n")[:MOST_LINES])[:LONGEST_NEWS]
    return text if short == text else lines(f"{short}…", _("The rest is in the claim's history."))


def _what_follows(claim: Claim, entry: LogEntry) -> tuple[str, Rows]:
    move, details = entry.move, entry.details
    calculation = action_button(_("🧮 The calculation"), "claim_estimate", claim.id)
    payee = action_button(_("💳 Where to pay"), "claim_payee", claim.id)
    of_estimate = [[calculation]] if claim.estimate else []
    decision = lines(*(wording.by(each) for each in claim.deadlines if each.code == "decision"))
    if "owed" in details:
        how = _("Write to us, and we will give you the account and agree the date.")
        write = action_button(_("💬 Write"), "claim_write", claim.id)
        return how, [[write, object_button(claim)]]
    if move == Move.REVERSE and details["kind"] == Kind.PAYMENT and claim.balance > 0:
        payee = action_button(_("🏦 Check the bank details"), "claim_payee", claim.id)
        return wording.schedule_lines(claim), [[payee]]
    if move == Move.FILE:
        return lines(wording.event_line(claim), wording.policy_line(claim)), send_rows(claim)
    if move in (Move.TAKE, Move.ASK_PAPERS) or "rejected" in details:
        again = _("Please send it again.") if "rejected" in details else ""
        return missing_count(claim) if move == Move.TAKE else again, send_rows(claim)
    if move in (Move.COMPLETE, Move.POSTPONE, Move.REOPEN):
        return decision, ()
    if move in _OF_ESTIMATE:
        return wording.estimate_line(claim), of_estimate
    if move == Move.APPROVE:
        duties = action_button(_("📌 What to do next"), "claim_duties", claim.id)
        rows = [
            *([] if claim.payee or not claim.approved else [[payee]]),
            *of_estimate,
            [duties],
            [object_button(claim)],
        ]
        return wording.schedule_lines(claim), rows
    if move in _OF_SCHEDULE or details.get("started"):
        return wording.schedule_lines(claim) if claim.balance > 0 else "", ()
    if move == Move.REFUSE:
        rights = _("If you disagree, tell us. You may also turn to the National Bank or a court.")
        return rights, [[object_button(claim)]]
    if move == Move.CONSENT:
        return "", [[payee]]
    if move in _WORDS or move == Move.PAYEE:
        return "", [[action_button(_("💬 Write"), "claim_write", claim.id)]]
    return "", [[object_button(claim)]] if move in _DISPUTABLE else ()


def _of_transfer(turn: Turn, claim: Claim, entry: LogEntry, text: str) -> None:
    if former := entry.details.get("from"):
        turn.notify(former, Screen(paragraphs(wording.title(claim), _cut(text)), result=True))
    if claim.owner_id != NOBODY:
        yours = _("This claim on your policy is now with you, and its news will come here.")
        about = lines(wording.heading(claim), wording.event_line(claim))
        news = paragraphs(about, yours, _musts(turn, claim))
        rows = [*send_rows(claim), [open_button(claim)]]
        turn.notify(claim.owner_id, Screen(news, rows, result=True))


async def _to_staff(turn: Turn, claim: Claim, entry: LogEntry) -> None:
    move, store = entry.move, turn.store
    if move == Move.FILE:
        await arrivals.announce(turn, claim, entry.actor_id)
        return
    text = story.for_staff(entry, claim)
    if move == Move.STATE_FACTS:
        several = (f"⚠️ {flag.text}" for flag in claim.flags if flag.code == SEVERAL_INVOICES)
        text = lines(text, wording.estimate_line(claim), *several)
    elif text and entry.actor_name and move not in _UNSIGNED:
        text = lines(text, _("By: {name}").format(name=entry.actor_name))
    if move == Move.OBJECT:
        staff = await talk.reviewers(turn.office, claim)
    elif move == Move.PROPOSE and claim.pending:
        role = Role.ADMIN if claim.pending.needs_admin else Role.ADJUSTER
        staff = await access.impartial(store, claim, role)
    elif move == Move.PAYEE and claim.approved:
        # The approval that a second person gave, or that needed none, was for another payee.
        staff = await access.impartial(store, claim, Role.ADMIN)
    elif move == Move.SEND_FILES:
        new = [file for file in claim.files if file.id in entry.details["files"]]
        all_in = any(file.paper for file in new) and not claim.missing_papers
        captions = await files.caption_lines(turn, claim, new)
        text = lines(text, captions, _("Nothing is missing now.") if all_in else "")
        # An unheld claim is in everyone's queue already.
        staff = await handlers(turn, claim) if claim.assignee_id or all_in else []
    elif move in _FOR_HANDLER or (
        move in _FOR_HANDLER_IF_ANY and (claim.assignee_id or claim.is_approved)
    ):
        staff = await handlers(turn, claim) if claim.assignee_id or entry.actor_id >= 0 else []
    else:
        return
    if text:
        tell_staff(turn, claim, text, [each for each in staff if each.id != entry.actor_id], move)


@routes.signal(UNDELIVERED)
async def tell_of_failure(turn: Turn, payload: dict[str, Any]) -> None:
    if claim := await turn.store.claims.get(payload["claim"]):
        text = _("⚠️ Your message did not reach the customer in Telegram. Please call them.")
        button = action_button(_("📂 Open the claim"), "desk_open", claim.id)
        screen = Screen(lines(wording.title(claim), text), [[button]], result=True)
        turn.notify(turn.person.id, screen, about=notices.of_claim(claim.id))
