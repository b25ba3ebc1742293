"""Recording payments, and the conditions that start their clocks. The bot itself moves no money."""

from datetime import date
from decimal import Decimal

from calc.exact import KOPIYKA
from dialogs.claims import wording
from dialogs.desk.approving import payee_line
from dialogs.desk.moves import Confirmation, MoveForm, declined, ready_for
from dialogs.engine.fields import Day, FreeText, Money
from dialogs.engine.forms import Ask, Filling
from dialogs.engine.routes import Routes
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from insurance.claims import handling, payments, schedule
from insurance.claims.claim import Claim, Part
from insurance.claims.lifecycle import Move
from insurance.claims.rulebook import rules_of
from insurance.office import Office, Refused
from insurance.people import Actor, Role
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


def day_question(prompt: str) -> Ask:
    """The form is opened with the `earliest` day."""
    field = Day("14.03", (_("Today"), _("Yesterday")), future=False)
    return Ask("day", prompt, field, _("Date"), check=_in_range)


def amount_question(prompt: str, *, on_request: bool = False) -> Ask:
    """The form is opened with the `most` that it can be."""

    def field(filling: Filling) -> Money:
        most = filling.answers.get("most", 0)
        return Money(suggestions=[formats.money(most)], least=KOPIYKA, most=most)

    return Ask("amount", prompt, field, _("Amount"), on_request=on_request)


# Both are filled in beforehand, and changed from the confirmation.
_AMOUNT = amount_question(_("How much was sent?"), on_request=True)
_REFERENCE = Ask(
    "reference",
    _("What is the payment order's number?"),
    FreeText(shortest=1, longest=100),
    _("Payment order"),
    skip=_("No number"),
    on_request=True,
)


def _awaited(claim: Claim, answers: Answers) -> Part:
    if claim.next_part != answers["part"] or claim.paid != answers.get("paid", claim.paid):
        raise Refused("changed", RECORDED)
    return claim.schedule[claim.next_part or 0]


def _amount(claim: Claim, answers: Answers) -> Decimal:
    """A draft of format 1 has no amount, and pays its whole part."""
    return answers.get("amount") or _awaited(claim, answers).outstanding


def _sent_lines(amount: Decimal, answers: Answers) -> str:
    reference = answers.get("reference")
    return lines(
        bold(formats.money(amount)),
        _("Paid on: {day}").format(day=formats.day(answers["day"])),
        reference and _("Payment order: {number}").format(number=reference),
    )


async def _payment(turn: Turn, claim: Claim, answers: Answers) -> str:
    part, amount = _awaited(claim, answers), _amount(claim, answers)
    return paragraphs(
        lines(_sent_lines(amount, answers), wording.cited(part.condition, part.clause)),
        lines(
            await payee_line(turn, claim),
            *(f"⚠️ {wording.ground_line(flag)}" for flag in claim.flags),
        ),
        _lateness(turn, claim, part, amount, answers["day"]),
        _("Record only money that has been sent."),
    )


def _lateness(turn: Turn, claim: Claim, part: Part, amount: Decimal, day: date) -> str:
    rules = rules_of(turn.office, claim)
    due = schedule.due_of(claim, rules, part)
    if due is None or day <= due.date():
        return ""
    late = _("🔴 It was due by {day}, and is {days} late.").format(
        day=formats.day(due), days=formats.days((day - due.date()).days)
    )
    if due != part.due:
        hint = _("That is counted from the theft. If the case began later, first enter its day.")
        late = lines(late, hint)
    penalty = payments.penalty_left(claim, payments.penalty_for(turn.office, claim, amount, day))
    if not (penalty and rules and rules.penalty):
        return late
    owed = _("Penalty on top: {amount}").format(amount=bold(formats.money(penalty)))
    return lines(late, wording.cited(owed, rules.penalty.clause))


async def _pay(office: Office, by: Actor, claim_id: int, answers: Answers) -> Claim:
    claim = await office.records.claims.lock(claim_id)
    assert claim is not None
    amount, reference = _amount(claim, answers), answers.get("reference") or ""
    return await payments.pay(office, by, claim_id, amount, answers["day"], reference)


PAYING = MoveForm(
    "desk_pay",
    _("Recording a payment"),
    Move.PAY,
    [day_question(_("When was the money sent?")), _AMOUNT, _REFERENCE],
    _pay,
    _("The payment is recorded."),
    Confirmation(_("💸 Yes, record it"), _payment),
)
routes.form(PAYING.form)


def _opening(claim: Claim, amount: Decimal, most: Decimal) -> Answers:
    earliest = payments.first_approved_on(claim)
    return {"earliest": earliest, "amount": amount, "most": most, "reference": None}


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
        given = _opening(claim, claim.schedule[part].outstanding, claim.balance)
        await PAYING.open(turn, claim, given | {"part": part, "paid": claim.paid})


def _penalty_owed(claim: Claim) -> Answers:
    if claim.penalty_owed <= 0:
        raise Refused("changed", RECORDED)
    return _opening(claim, claim.penalty_owed, claim.penalty_owed)


async def _penalty(turn: Turn, claim: Claim, answers: Answers) -> str:
    if answers["amount"] > claim.penalty_owed:
        raise Refused("changed", RECORDED)
    return paragraphs(_sent_lines(answers["amount"], answers), await payee_line(turn, claim))


MoveForm(
    "desk_penalty",
    _("Recording the penalty as paid"),
    Move.PAY_PENALTY,
    [day_question(_("When was the money sent?")), _AMOUNT, _REFERENCE],
    lambda office, by, claim, answers: payments.pay_penalty(
        office, by, claim, answers["amount"], answers["day"], answers["reference"] or ""
    ),
    _("The payment is recorded."),
    Confirmation(_("💸 Yes, record it"), _penalty),
).declare(routes, _penalty_owed)


async def _clock(_turn: Turn, claim: Claim, answers: Answers) -> str:
    starts = _("The condition was met on {day}. The time limit for this payment starts to run.")
    part = _awaited(claim, answers)
    return paragraphs(
        lines(bold(formats.money(part.outstanding)), wording.cited(part.condition, part.clause)),
        starts.format(day=bold(formats.day(answers["day"]))),
    )


STARTING_CLOCK = MoveForm(
    "desk_clock",
    _("A payment's condition"),
    Move.START_CLOCK,
    [day_question(_("When was the condition of the next payment met?"))],
    lambda office, by, claim, answers: payments.start_clock(
        office, by, claim, answers["part"], answers["day"]
    ),
    _("The time limit is running."),
    Confirmation(_("⏱ Yes, start the clock"), _clock),
)
routes.form(STARTING_CLOCK.form)


@routes.action("desk_clock", Role.ADJUSTER)
async def start_clock(turn: Turn, claim_id: int, part: int) -> None:
    if claim := await _at_part(turn, claim_id, part, Move.START_CLOCK):
        await STARTING_CLOCK.open(turn, claim, {"part": part, "earliest": claim.event_date})


MoveForm(
    "desk_case",
    _("The criminal case"),
    Move.OPEN_CASE,
    [day_question(_("When was the criminal case opened?"))],
    lambda office, by, claim, answers: handling.open_case(office, by, claim, answers["day"]),
    _("The date is saved."),
).declare(routes, lambda claim: {"earliest": claim.event_date})
