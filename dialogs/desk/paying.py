"""Recording the payments of an approved schedule. The bot itself moves no money."""

from datetime import date

from dialogs.claims import payments, wording
from dialogs.claims.lifecycle import Move, MoveRefused
from dialogs.desk.moves import Confirmation, MoveForm, declined, ready_for
from dialogs.engine.fields import Day
from dialogs.engine.forms import Ask, Filling
from dialogs.engine.routes import Routes
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from insurance.claims.claim import Claim, Part
from insurance.claims.rulebook import rules_of
from insurance.people import Role
from locales import formats, translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("desk")

routes = Routes()

RECORDED = _("This payment is already recorded.")


def _in_range(day: date, filling: Filling) -> None:
    earliest = filling.answers["earliest"]
    if not earliest <= day <= filling.turn.today:
        text = _("I read {day}, but the date must be from {first} to today.")
        raise Unclear(text.format(day=formats.day(day), first=formats.day(earliest)))


def _day_question(prompt: str) -> Ask:
    field = Day("14.03", (_("Today"), _("Yesterday")), future=False)
    return Ask("day", prompt, field, _("Date"), check=_in_range)


def _awaited(claim: Claim, answers: Answers) -> Part:
    if claim.next_part != answers["part"]:
        raise MoveRefused(RECORDED)
    return claim.schedule[claim.next_part or 0]


def _part_lines(part: Part) -> str:
    return lines(bold(formats.money(part.amount)), wording.cited(part.condition, part.clause))


async def _payment(turn: Turn, claim: Claim, answers: Answers) -> str:
    part, day = _awaited(claim, answers), answers["day"]
    return paragraphs(
        lines(_part_lines(part), _("Paid on: {day}").format(day=formats.day(day))),
        _lateness(turn, claim, answers["part"], day),
        _("Record only money that has been sent. The record cannot be undone."),
    )


def _lateness(turn: Turn, claim: Claim, place: int, day: date) -> str:
    due = claim.schedule[place].due
    if due is None or day <= due.date():
        return ""
    late = _("🔴 It was due by {day}, and is {days} late.").format(
        day=formats.day(due), days=formats.days((day - due.date()).days)
    )
    penalty, rules = payments.penalty_for(turn, claim, place, day), rules_of(turn.office, claim)
    if not (penalty and rules and rules.penalty):
        return late
    owed = _("Penalty on top: {amount}").format(amount=bold(formats.money(penalty)))
    return lines(late, wording.cited(owed, rules.penalty.clause))


PAYING = MoveForm(
    "desk_pay",
    _("Recording a payment"),
    Move.PAY,
    [_day_question(_("When was the money sent?"))],
    lambda turn, answers: payments.record(turn, answers["claim"], answers["part"], answers["day"]),
    _("The payment is recorded."),
    Confirmation(_("💸 Yes, record it"), _payment),
)
routes.form(PAYING.form)


async def _clock(_turn: Turn, claim: Claim, answers: Answers) -> str:
    starts = _("The condition was met on {day}. The time limit for this payment starts to run.")
    part = _awaited(claim, answers)
    return paragraphs(_part_lines(part), starts.format(day=bold(formats.day(answers["day"]))))


STARTING_CLOCK = MoveForm(
    "desk_clock",
    _("A payment's condition"),
    Move.START_CLOCK,
    [_day_question(_("When was the condition of the next payment met?"))],
    lambda turn, answers: payments.start_clock(
        turn, answers["claim"], answers["part"], answers["day"]
    ),
    _("The time limit is running."),
    Confirmation(_("⏱ Yes, start the clock"), _clock),
)
routes.form(STARTING_CLOCK.form)


async def _at_part(turn: Turn, claim_id: int, part: int, move: Move) -> Claim | None:
    """An old card's button must not act on the payment that has become the next one since."""
    claim = await ready_for(turn, claim_id, move)
    if claim and claim.next_part != part:
        turn.show(await declined(turn, claim, RECORDED))
        return None
    return claim


@routes.action("desk_pay", Role.ADJUSTER)
async def start_paying(turn: Turn, claim_id: int, part: int) -> None:
    if claim := await _at_part(turn, claim_id, part, Move.PAY):
        assert claim.decided_at is not None
        await PAYING.open(turn, claim, {"part": part, "earliest": claim.decided_at.date()})


@routes.action("desk_clock", Role.ADJUSTER)
async def start_clock(turn: Turn, claim_id: int, part: int) -> None:
    if claim := await _at_part(turn, claim_id, part, Move.START_CLOCK):
        await STARTING_CLOCK.open(turn, claim, {"part": part, "earliest": claim.event_date})
