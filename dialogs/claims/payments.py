"""The schedule of an approved payout, its clocks, and the penalty for paying late."""

from datetime import date
from decimal import Decimal

from calc.result import Result
from calc.rules.handling import Obligation
from dialogs.claims import wording
from dialogs.claims.lifecycle import Move, MoveRefused, announce, begin
from dialogs.engine.turn import Turn
from insurance.claims.claim import Claim, Deadline, Part, Status
from insurance.claims.rulebook import rules_of
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("claims")


def _terms(turn: Turn, claim: Claim, part: Part) -> Obligation | None:
    rules = rules_of(turn.office, claim)
    return rules.schedule.get(part.code) if rules else None


def reschedule(turn: Turn, claim: Claim, result: Result) -> None:
    """Follow the result's schedule. Once a part is paid, the last one takes the difference."""
    assert result.amount is not None
    if claim.paid:
        if result.amount < claim.paid:
            text = _("The payout cannot go below the {amount} already paid.")
            raise MoveRefused(text.format(amount=formats.money(claim.paid)))
        claim.schedule[-1].amount += result.amount - claim.approved
        claim.schedule = [part for part in claim.schedule if part.amount]
    else:
        dues = {part.code: part.due for part in claim.schedule}
        claim.schedule = [Part(**payment._asdict()) for payment in result.schedule]
        starts = {"decision": claim.decided_at, "documents": claim.completed_at}
        for part in claim.schedule:
            terms = _terms(turn, claim, part)
            start = starts.get(terms.after or "") if terms else None
            part.due = terms.deadline(start) if terms and start else dues.get(part.code)
        repair_was_proved(turn, claim)
    _follow_schedule(claim)


def _follow_schedule(claim: Claim) -> None:
    claim.deadline = None
    if claim.next_part is None:
        claim.status = Status.PAID
    elif (part := claim.schedule[claim.next_part]).due:
        text = _("Payment of {amount}").format(amount=formats.money(part.amount))
        claim.deadline = Deadline(code="payment", clause=part.clause, text=text, at=part.due)


def repair_was_proved(turn: Turn, claim: Claim) -> bool:
    """Start the clock of a part that waits for accepted proof, from the day that it came in."""
    proof = claim.paper("repair_proof")
    if not (proof and proof.state == "accepted" and proof.sent_at and claim.decided_at):
        return False
    for part in claim.schedule:
        terms = _terms(turn, claim, part)
        if terms and terms.after == "repair_proof" and not part.due and not part.paid_on:
            part.due = terms.deadline(max(proof.sent_at, claim.decided_at))
            _follow_schedule(claim)
            return True
    return False


def _unpaid(claim: Claim, place: int) -> Part:
    if not 0 <= place < len(claim.schedule):
        raise MoveRefused(_("The schedule has no such payment."))
    if claim.schedule[place].paid_on:
        raise MoveRefused(_("This payment is already recorded."))
    return claim.schedule[place]


def _check_day(turn: Turn, day: date, earliest: date) -> None:
    if not earliest <= day <= turn.today:
        text = _("The date must be from {first} to today.")
        raise MoveRefused(text.format(first=formats.day(earliest)))


async def start_clock(turn: Turn, claim_id: int, part: int, met_on: date) -> Claim:
    """A later part's condition was met: the repair is proved, or the investigation is over."""
    claim = await begin(turn, claim_id, Move.START_CLOCK)
    waiting = _unpaid(claim, part)
    terms = _terms(turn, claim, waiting)
    if waiting.due or terms is None or terms.within is None:
        raise MoveRefused(_("This payment has no clock to start."))
    _check_day(turn, met_on, claim.event_date)
    assert claim.decided_at is not None
    waiting.due = terms.deadline(max(met_on, claim.decided_at.date()))
    _follow_schedule(claim)
    text = _("The condition for paying {amount} was met on {day}.").format(
        amount=formats.money(waiting.amount), day=formats.day(met_on)
    )
    return await announce(turn, claim, Move.START_CLOCK, text, more=wording.schedule_lines(claim))


def penalty_for(turn: Turn, claim: Claim, part: int, paid_on: date) -> Decimal:
    """0 if the payment is in time, or if the product's rules set no penalty."""
    late, rules = claim.schedule[part], rules_of(turn.office, claim)
    if late.due is None or rules is None or rules.penalty is None:
        return Decimal(0)
    request = {
        "type": "penalty",
        "product": claim.product,
        "overdue_amount": str(late.amount),
        "due": late.due.date().isoformat(),
        "paid_on": paid_on.isoformat(),
    }
    return turn.services.calculator.calculate(request, signed=claim.signed).amount or Decimal(0)


async def record(turn: Turn, claim_id: int, part: int, paid_on: date) -> Claim:
    """`part` is the payment's place in the schedule, so recording it twice is refused."""
    claim = await begin(turn, claim_id, Move.PAY)
    paid = _unpaid(claim, part)
    if part != claim.next_part:
        raise MoveRefused(_("Record the earlier payment first."))
    assert claim.decided_at is not None
    _check_day(turn, paid_on, claim.decided_at.date())
    paid.paid_on, paid.penalty = paid_on, penalty_for(turn, claim, part, paid_on)
    claim.status = Status.PARTLY_PAID
    _follow_schedule(claim)
    text = _("{amount} was paid on {day}.").format(
        amount=bold(formats.money(paid.amount)), day=formats.day(paid_on)
    )
    if paid.penalty and (rules := rules_of(turn.office, claim)) and rules.penalty:
        penalty = _("For the delay you are also due a penalty of {amount}")
        penalty = penalty.format(amount=formats.money(paid.penalty))
        text = lines(text, wording.cited(penalty, rules.penalty.clause))
    more = wording.schedule_lines(claim) if len(claim.schedule) > 1 else ""
    return await announce(turn, claim, Move.PAY, text, more=more)
