"""Money that moved: payments, penalties for late ones, reversals, and money that came back."""

from datetime import date
from decimal import Decimal
from typing import Literal

from calc.exact import KOPIYKA
from calc.requests.fields import MAX_MONEY
from insurance.claims import flags, ledger, schedule
from insurance.claims.assessment import reassess_related
from insurance.claims.claim import UNDECIDED, Claim
from insurance.claims.handling import ensure_day, typed_the_payee
from insurance.claims.ledger import REVERSIBLE, ZERO, Entry, Kind
from insurance.claims.lifecycle import Move, begin, checked_reason, record
from insurance.claims.rulebook import rules_of
from insurance.office import Office, Refused
from insurance.people import Actor
from insurance.policies.history import end_of
from locales import formats, translators

_, ngettext = translators("insurance")

# Who sent money back.
Payer = Literal["customer", "culprit"]


async def book(
    office: Office,
    by: Actor,
    claim: Claim,
    kind: Kind,
    amount: Decimal,
    *,
    day: date | None = None,
    reason: str = "",
    reference: str = "",
    about: int | None = None,
) -> Entry:
    day = day or office.today
    entry = Entry(kind, amount, day, office.now, by.id, by.name, reason, reference, about)
    claim.ledger.append(await office.records.claims.book(claim.id, entry))
    return claim.ledger[-1]


def ensure_amount(amount: Decimal) -> None:
    if not 0 < amount <= MAX_MONEY or amount % KOPIYKA:
        raise Refused("invalid_amount", _("The amount must be above zero, in whole kopiykas."))


def _ensure_within(amount: Decimal, most: Decimal, text: str) -> None:
    ensure_amount(amount)
    if amount > most:
        raise Refused("above_balance", text.format(amount=formats.money(max(most, ZERO))))


def first_approved_on(claim: Claim) -> date:
    """No money can have moved before it."""
    return claim.ledger[0].day if claim.ledger else claim.reported_at.date()


def penalty_for(office: Office, claim: Claim, amount: Decimal, paid_on: date) -> Decimal:
    """0 if the payment is in time, or if the product's rules set no penalty."""
    rules, penalty = rules_of(office, claim), ZERO
    for part in claim.schedule if rules and rules.penalty else ():
        share = min(amount, part.outstanding)
        amount -= share
        due = schedule.due_of(claim, rules, part)
        if share and due and due.date() < paid_on:
            request = {
                "type": "penalty",
                "product": claim.product,
                "overdue_amount": str(share),
                "due": due.date().isoformat(),
                "paid_on": paid_on.isoformat(),
            }
            penalty += office.calculator.calculate(request, signed=claim.signed).amount or ZERO
    return penalty


def penalty_left(claim: Claim, penalty: Decimal) -> Decimal:
    """Of a new penalty, after what was paid for a late payment that has since been reversed."""
    return max(penalty + min(claim.penalty_owed, ZERO), ZERO)


async def pay(
    office: Office, by: Actor, claim_id: int, amount: Decimal, paid_on: date, reference: str = ""
) -> Claim:
    """Any part of the balance, and never more."""
    claim = await begin(office, by, claim_id, Move.PAY)
    is_unchecked = any(flag.code == "payee_changed" for flag in claim.flags)
    if claim.payee and claim.payee.is_redirection and is_unchecked and typed_the_payee(claim, by):
        text = _("You typed this payee, so a colleague must check it.")
        raise Refused("second_person_needed", text)
    _ensure_within(amount, claim.balance, _("Only {amount} is left to pay."))
    ensure_day(office, paid_on, first_approved_on(claim))
    penalty = penalty_for(office, claim, amount, paid_on)
    left = penalty_left(claim, penalty)
    entry = await book(office, by, claim, Kind.PAYMENT, amount, day=paid_on, reference=reference)
    rules, clause = rules_of(office, claim), ""
    if penalty and rules and rules.penalty:
        clause = rules.penalty.clause
        await book(office, by, claim, Kind.PENALTY_DUE, penalty, day=paid_on, about=entry.id)
    schedule.follow_ledger(claim)
    flags.follow_ledger(claim)
    details = {"entry": entry.id, "amount": amount, "day": paid_on, "clause": clause}
    details |= {"penalty": penalty or None, "penalty_left": left if left != penalty else None}
    return await record(office, by, claim, Move.PAY, details)


async def pay_penalty(
    office: Office, by: Actor, claim_id: int, amount: Decimal, paid_on: date, reference: str = ""
) -> Claim:
    claim = await begin(office, by, claim_id, Move.PAY_PENALTY)
    _ensure_within(amount, claim.penalty_owed, _("Only {amount} of penalty is left to pay."))
    ensure_day(office, paid_on, first_approved_on(claim))
    entry = await book(
        office, by, claim, Kind.PENALTY_PAID, amount, day=paid_on, reference=reference
    )
    flags.follow_ledger(claim)
    details = {"entry": entry.id, "amount": amount, "day": paid_on}
    return await record(office, by, claim, Move.PAY_PENALTY, details)


def reversible(claim: Claim) -> list[Entry]:
    return ledger.standing(claim.ledger, *REVERSIBLE)


async def reverse(office: Office, by: Actor, claim_id: int, entry_id: int, reason: str) -> Claim:
    """For an entry made by mistake, or a payment that the bank sent back."""
    claim = await begin(office, by, claim_id, Move.REVERSE)
    reason = checked_reason(reason)
    undone = next((each for each in reversible(claim) if each.id == entry_id), None)
    if undone is None:
        text = _("Only money that moved on this claim can be reversed, and only once.")
        raise Refused("not_reversible", text)
    if undone.kind is Kind.PAYMENT and undone.amount > _kept(claim):
        text = _("Some of this payment has come back. Reverse that entry first.")
        raise Refused("not_reversible", text)
    entry = await book(
        office,
        by,
        claim,
        Kind.REVERSAL,
        -undone.amount,
        reason=reason,
        reference=undone.reference,
        about=undone.id,
    )
    # The payment that replaces this one earns its own penalty.
    for late in [each for each in claim.ledger if each.kind is Kind.PENALTY_DUE]:
        if late.about == undone.id:
            await book(office, by, claim, late.kind, -late.amount, reason=reason, about=entry.id)
    schedule.follow_ledger(claim)
    flags.follow_ledger(claim)
    details = {"entry": entry.id, "amount": undone.amount, "day": undone.day, "reason": reason}
    await record(office, by, claim, Move.REVERSE, details | {"kind": undone.kind.value})
    return await reassess_related(office, claim)


def _kept(claim: Claim) -> Decimal:
    """What the insurer is out of pocket."""
    return claim.paid - ledger.total(claim.ledger, Kind.RECOURSE)


def likely_payer(claim: Claim) -> Payer:
    return "customer" if claim.balance < 0 else "culprit"


def recoverable(claim: Claim, payer: Payer | None = None) -> Decimal:
    is_debt = (payer or likely_payer(claim)) == "customer"
    return max(-claim.balance if is_debt else _kept(claim), ZERO)


def excess_recourse(claim: Claim) -> Decimal:
    """The right against the culprit goes only as far as the payout that stands."""
    if claim.status in UNDECIDED:
        return ZERO
    return max(ledger.total(claim.ledger, Kind.RECOURSE) - claim.approved, ZERO)


async def recover(
    office: Office,
    by: Actor,
    claim_id: int,
    amount: Decimal,
    received_on: date,
    reason: str,
    reference: str = "",
    payer: Payer | None = None,
) -> Claim:
    """The customer's money settles what they owe, and the culprit's leaves the balance alone."""
    claim = await begin(office, by, claim_id, Move.RECOVER)
    reason = checked_reason(reason)
    kind, text = Kind.RECOURSE, _("Only {amount} of what was paid can come back.")
    if (payer or likely_payer(claim)) == "customer":
        kind, text = Kind.RECOVERY, _("Only {amount} is owed to the insurer.")
    _ensure_within(amount, recoverable(claim, payer), text)
    ensure_day(office, received_on, first_approved_on(claim))
    entry = await book(
        office, by, claim, kind, amount, day=received_on, reason=reason, reference=reference
    )
    schedule.follow_ledger(claim)
    details = {"entry": entry.id, "amount": amount, "day": received_on, "reason": reason}
    await record(office, by, claim, Move.RECOVER, details | {"kind": kind.value})
    return await reassess_related(office, claim)


def has_clock_to_start(office: Office, claim: Claim, place: int) -> bool:
    if not 0 <= place < len(claim.schedule) or (part := claim.schedule[place]).paid_on:
        return False
    terms = schedule.terms_of(rules_of(office, claim), part)
    waits = terms is not None and terms.after in (schedule.REPAIR_PROOF, "investigation")
    return waits and (part.due is None or claim.case_opened_on is not None)


async def start_clock(office: Office, by: Actor, claim_id: int, place: int, met_on: date) -> Claim:
    """A later part's condition was met: the repair is proved, or the investigation is over."""
    claim = await begin(office, by, claim_id, Move.START_CLOCK)
    if not has_clock_to_start(office, claim, place):
        raise Refused("no_such_clock", _("This payment has no clock to start."))
    ensure_day(office, met_on, claim.event_date)
    part = claim.schedule[place]
    terms = schedule.terms_of(rules_of(office, claim), part)
    start = max(met_on, first_approved_on(claim))
    # With no period in the rules, it is due once staff say so, though not before the first part.
    tonight = end_of(office.today).replace(microsecond=0)
    due = (terms and terms.deadline(start)) or max(tonight, claim.schedule[0].due or tonight)
    part.due, part.waits = min(part.due or due, due), False
    details = {"amount": part.outstanding, "day": met_on}
    return await record(office, by, claim, Move.START_CLOCK, details)
