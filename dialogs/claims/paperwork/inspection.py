"""The inspection's appointment: its screens for both sides, its news and its reminders."""

from collections.abc import Awaitable
from datetime import datetime, time, timedelta
from typing import Any

from dialogs.claims import wording
from dialogs.claims.paperwork.appointments import read_appointment
from dialogs.claims.screens import customer, open_button, own_claim
from dialogs.claims.staff_news import handlers
from dialogs.engine import flow
from dialogs.engine.fields import FreeText, asking_again
from dialogs.engine.forms import Ask, Field, Filling, Form, Several, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button
from dialogs.engine.session import Answers
from dialogs.engine.turn import SYSTEM_CHAT, Turn
from dialogs.reading.dates import read_moment
from dialogs.reading.errors import Unclear
from insurance.claims import access, inspection
from insurance.claims.claim import OPEN, Claim, Inspection
from insurance.claims.lifecycle import Move, Moved
from insurance.claims.rulebook import rules_of
from insurance.events import Event
from insurance.hours import by_day
from insurance.office import Refused
from locales import formats, translators
from locales.formats import KYIV
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("paperwork")

routes = Routes()

TITLE = _("Inspection of the car")
REMINDER = "claim_inspection_reminder"
EVE, SHORTLY_BEFORE = time(18), timedelta(hours=2)
# «О 3» is in the afternoon: nobody inspects a car before this hour.
FIRST_HOUR = 7


def _in_daytime(at: datetime) -> datetime:
    return at + timedelta(hours=12) if 0 < at.hour < FIRST_HOUR else at


class _When(Field):
    def __init__(self) -> None:
        super().__init__(_("tomorrow at 10:30"))

    def read(self, text: str, filling: Filling) -> datetime | Several | Stay:
        now, scratch = filling.turn.now, filling.draft.scratch
        moment, place = read_appointment(text, now)
        if not moment.timed:
            scratch["day"] = formats.day(moment.at)
            return Stay(_("{day}: at what time?").format(day=scratch["day"]))
        at = moment.at
        if "day" in scratch:
            at = self._on_day(scratch["day"], text, now) or at
        at = _in_daytime(at)
        with asking_again():
            inspection.ensure_time(at, now)
        is_placed = 0 < len(place) <= inspection.LONGEST_PLACE
        return Several({"at": at, "place": place}) if is_placed else at

    @staticmethod
    def _on_day(day: str, text: str, now: datetime) -> datetime | None:
        """None if the text names a day of its own."""
        try:
            return read_moment(f"{day} {text}", now, future=True).at
        except Unclear:
            return None

    def describe(self, answer: Any, filling: Filling) -> str:
        return formats.moment(answer)


def _place_field(filling: Filling) -> FreeText:
    known = [place for place in filling.answers["places"] if place]
    return FreeText(suggestions=known, shortest=3, longest=inspection.LONGEST_PLACE)


QUESTIONS = [
    Ask("at", _("On what day, and at what time?"), _When(), _("When")),
    Ask("place", _("Where? Write the address."), _place_field, _("Place")),
]


def opening(claim: Claim) -> Answers:
    return {"places": [claim.inspection.place] if claim.inspection else []}


def _state(visit: Inspection, *, for_staff: bool) -> str:
    if visit.state == "done":
        return _("✅ The car has been inspected")
    if visit.state == "agreed":
        return _("✅ The inspection is agreed")
    if visit.by_staff == for_staff:
        return _("⏳ The inspection is proposed, and waits for an answer")
    if for_staff:
        return _("🔍 The customer proposes an inspection")
    return _("🔍 We propose to inspect the car")


def describe(claim: Claim, *, for_staff: bool) -> str:
    visit = claim.inspection
    duty = next((each for each in claim.duties if each.code == inspection.DUTY), None)
    if visit is None:
        return lines(_("No inspection is arranged yet."), wording.by(duty) if duty else "")
    is_late = duty and visit.at > duty.at
    return lines(
        bold(_state(visit, for_staff=for_staff)),
        f"🗓 {formats.moment(visit.at)}",
        visit.place and f"📍 {visit.place}",
        f"⚠️ {wording.by(duty)}" if duty and is_late else "",
    )


def staff_line(claim: Claim) -> str:
    if not (claim.inspection and inspection.is_awaited(claim)):
        return ""
    return f"{_state(claim.inspection, for_staff=True)}: {formats.moment(claim.inspection.at)}"


def _customer_screen(turn: Turn, claim: Claim, lead: str = "") -> Screen:
    visit, rules = claim.inspection, rules_of(turn.office, claim)
    rows: list[list[Button]] = []
    if claim.status in OPEN and not (visit and visit.state == "done"):
        if visit and visit.state == "proposed" and visit.by_staff:
            rows.append([agree.button(_("✅ That suits me"), claim.id, visit.revision)])
        label = _("🗓 Another time or place") if visit else _("🗓 Propose a time")
        rows.append([propose.button(label, claim.id)])
    clause = rules.clauses.independent_expert if rules else None
    expert = _("If you disagree with our assessment, an independent expert may assess the loss")
    text = paragraphs(
        lines(lead, wording.title(claim)),
        describe(claim, for_staff=False),
        clause and wording.cited(expert, clause) + ".",
    )
    return Screen(text, [*rows, [open_button(claim)]], result=True)


def staff_rows(claim: Claim) -> list[list[Button]]:
    visit, rows = claim.inspection, []
    if visit and visit.state == "proposed" and not visit.by_staff:
        rows.append([action_button(_("✅ Agree"), "desk_inspect_agree", claim.id, visit.revision)])
    label = _("🗓 Another time or place") if inspection.is_awaited(claim) else _("🗓 Propose a time")
    rows.append([action_button(label, "desk_inspect_plan", claim.id)])
    if not (visit and visit.state == "done"):
        rows.append([action_button(_("✔️ The car is inspected"), "desk_inspect_done", claim.id)])
    return rows


def card_rows(claim: Claim) -> list[list[Button]]:
    is_due = claim.status in OPEN and any(duty.code == inspection.DUTY for duty in claim.duties)
    is_shown = is_due or inspection.is_awaited(claim)
    return [[show.button(_("🔍 Inspection of the car"), claim.id)]] if is_shown else []


@routes.action("claim_inspection")
async def show(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id):
        turn.show(_customer_screen(turn, claim))


async def _make(turn: Turn, claim_id: int, move: Awaitable[Claim]) -> None:
    try:
        turn.show(_customer_screen(turn, await move))
    except Refused as refusal:
        if claim := await own_claim(turn, claim_id):
            turn.show(_customer_screen(turn, claim, f"⚠️ {refusal.reason}"))


@routes.action("claim_inspect_agree")
async def agree(turn: Turn, claim_id: int, revision: str) -> None:
    agreeing = inspection.agree(turn.office, customer(turn), claim_id, revision, as_staff=False)
    await _make(turn, claim_id, agreeing)


async def _proposed(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    proposing = inspection.propose(
        turn.office,
        customer(turn),
        answers["claim"],
        answers["place"],
        answers["at"],
        as_staff=False,
    )
    await _make(turn, answers["claim"], proposing)


PROPOSING = routes.form(
    Form(
        "claim_inspect_plan",
        TITLE,
        QUESTIONS,
        _proposed,
        origin=lambda filling: show.button(TITLE, filling.answers["claim"]),
        fleeting=True,
    )
)


@routes.action("claim_inspect_plan")
async def propose(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id, Move.ARRANGE):
        await flow.start(turn, PROPOSING, opening(claim) | {"claim": claim.id})


@routes.need
async def time_in_one_message(turn: Turn, text: str) -> bool:
    """A time that is typed while our proposal waits is the answer to it."""
    if turn.session.active:
        return False
    try:
        moment, place = read_appointment(text, turn.now)
        at = _in_daytime(moment.at)
        inspection.ensure_time(at, turn.now)
    except (Unclear, Refused):
        return False
    offered = [
        claim
        for claim in await access.claims_of(turn.store, turn.person.id)
        if claim.status in OPEN
        and (visit := claim.inspection)
        and (visit.state, visit.by_staff) == ("proposed", True)
    ]
    if len(offered) != 1 or not moment.timed:
        return False
    # The place is still asked for, so nothing is proposed on a guess.
    given = {"claim": offered[0].id, "places": [place, *opening(offered[0])["places"]]}
    await flow.start(turn, PROPOSING, given, note=wording.title(offered[0]), said={"at": at})
    return True


async def _tell(turn: Turn, claim: Claim, lead: str, but: int | None = None) -> None:
    for person_id in await access.customers_of(turn.store, claim):
        if person_id != but:
            turn.notify(person_id, _customer_screen(turn, claim, lead))
    text = paragraphs(lines(lead, wording.title(claim)), describe(claim, for_staff=True))
    card = action_button(_("📂 Open the claim"), "desk_open", claim.id)
    screen = Screen(text, [*staff_rows(claim), [card]], result=True)
    for member in await handlers(turn, claim):
        if member.id != but:
            turn.notify(member.id, screen, bulk=True)


@routes.reaction("claim.")
async def spread(turn: Turn, event: Event) -> None:
    moved: Moved = event.subject
    if moved.entry.move in (Move.ARRANGE, Move.INSPECT):
        await _tell(turn, moved.claim, "", but=moved.entry.actor_id)
        _plan(turn, moved.claim)


def _plan(turn: Turn, claim: Claim) -> None:
    """The evening before, and shortly before unless that is at night."""
    key, visit = f"{REMINDER}:{claim.id}", claim.inspection
    times = []
    if visit and inspection.is_awaited(claim):
        at = visit.at.astimezone(KYIV)
        eve = datetime.combine(at.date() - timedelta(days=1), EVE, KYIV)
        times = [each for each in (eve, by_day(at - SHORTLY_BEFORE)) if turn.now < each < at]
    if times:
        turn.schedule(REMINDER, {"claim": claim.id}, times[0], chat_id=SYSTEM_CHAT, key=key)
    else:
        turn.unschedule(key)


@routes.signal(REMINDER)
async def remind(turn: Turn, payload: dict[str, Any]) -> None:
    claim = await turn.store.claims.get(payload["claim"])
    if not (claim and claim.inspection and inspection.is_awaited(claim)):
        return
    # After an outage the timer may ring at night, or too late.
    if turn.now < claim.inspection.at and by_day(turn.now) == turn.now:
        await _tell(turn, claim, _("⏰ A reminder"))
    _plan(turn, claim)
