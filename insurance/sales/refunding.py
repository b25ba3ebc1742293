"""Giving money back: for a stray payment, a withdrawal or an early end."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from decimal import Decimal

from calc.dates import days_in
from calc.exact import PERCENT, ZERO, rounded
from insurance.claims.claim import OPEN
from insurance.identifiers import checked_iban, checked_tax_id
from insurance.office import Office, Refused
from insurance.people import Actor, Role
from insurance.sales import applying, ordering
from insurance.sales.orders import CURRENCY, Order, OrderStatus
from insurance.sales.payments import Charge
from insurance.sales.refunds import Account, Cause, Refund, id_in
from insurance.sales.terms import Terms
from locales import translators

_, ngettext = translators("sales")

# Law 1909-IX, article 107: the time to withdraw, and the shortest contract that allows it.
WITHDRAWAL_DAYS = 30
SHORTEST_TERM = 30


@dataclass(frozen=True, slots=True)
class Ending:
    """What ending a policy today gives. A termination's refund is the rest less the others."""

    cause: Cause
    refund: Decimal
    days_left: int = 0
    unexpired: Decimal = ZERO
    expenses: Decimal = ZERO
    payouts: Decimal = ZERO


def last_day_to_withdraw(order: Order) -> date | None:
    if days_in(order.trip.start, order.trip.last_covered_day) < SHORTEST_TERM:
        return None
    return order.quote.day + timedelta(WITHDRAWAL_DAYS)


async def ending_today(office: Office, order: Order) -> Ending:
    today, start, last = office.today, order.trip.start, order.trip.last_covered_day
    if order.status is not OrderStatus.ISSUED or today > last:
        raise Refused("ended", _("This policy has already ended."))
    claims = await office.records.claims.of_policy(order.number)
    if not claims and today <= (last_day_to_withdraw(order) or date.min):
        return Ending(Cause.WITHDRAWAL, order.amount)
    if any(claim.status in OPEN for claim in claims):
        raise Refused("open_claim", _("A policy can be ended once its claims are settled."))
    # Article 105. The day of the request is still covered.
    days_left = min((last - today).days, days_in(start, last))
    unexpired = rounded(order.amount * days_left / days_in(start, last))
    share = Terms.model_validate(order.terms).general_terms.expenses_percent * PERCENT
    expenses, payouts = rounded(unexpired * share), sum((claim.paid for claim in claims), ZERO)
    refund = max(unexpired - expenses - payouts, ZERO)
    return Ending(Cause.TERMINATION, refund, days_left, unexpired, expenses, payouts)


async def end_policy(office: Office, by: Actor, order_id: int, agreed: Decimal) -> Refund | None:
    """`agreed` is the refund that the holder was shown. None if nothing is left to return."""
    order = await ordering.own_order(office, by, order_id)
    ending = await ending_today(office, order)
    if ending.refund != agreed:
        raise Refused("amount_changed", _("The refund has changed since you saw it."))
    status = OrderStatus.WITHDRAWN if ending.cause is Cause.WITHDRAWAL else OrderStatus.TERMINATED
    order = replace(order, status=status, ended_at=office.now)
    await office.records.orders.save(order)
    await ordering.publish(office, status.value, by, order, refund=ending.refund)
    if not ending.refund:
        return None
    charges = await office.records.payments.charges(order.payload)
    own = [each for each in charges if each.person_id == order.person_id]
    charge = min(own, key=lambda each: each.at != order.paid_at)
    charge = replace(charge, amount=ending.refund, currency=CURRENCY)
    return await owe_payment(office, by, charge, ending.cause, order)


async def owe_payment(
    office: Office, by: Actor, charge: Charge, cause: Cause, order: Order | None
) -> Refund:
    refund = Refund(
        id=0,
        person_id=charge.person_id,
        cause=cause,
        amount=charge.amount,
        currency=charge.currency,
        policy_number=order.number
        if order and order.is_sold and order.person_id == charge.person_id
        else None,
        provider_id=charge.provider_id or charge.id,
        sample=charge.sample,
        due_at=office.now,
    )
    refund = await office.records.refunds.add(refund)
    await _publish(office, "refund_due", by, refund)
    return refund


async def _publish(office: Office, kind: str, by: Actor, refund: Refund) -> None:
    data = {
        "refund": refund.reference,
        "cause": refund.cause.value,
        "amount": refund.amount,
        "currency": refund.currency,
        "policy": refund.policy_number,
    }
    await office.publish(f"sale.{kind}", applying.nameless_customer(by, refund.person_id), data)


async def refund_named(office: Office, reference: str) -> Refund:
    refund = await office.records.refunds.get(id_in(reference) or 0)
    if refund is None:
        raise _no_such_refund()
    return refund


def _no_such_refund() -> Refused:
    return Refused("not_found", _("There is no such refund."))


def _paid_already() -> Refused:
    return Refused("already_paid", _("This refund is paid already."))


async def give_account(office: Office, by: Actor, reference: str, account: Account) -> Refund:
    """Only whoever is owed the money says where it goes."""
    refund = await refund_named(office, reference)
    if refund.person_id != by.id:
        raise _no_such_refund()
    tax_id = account.tax_id and checked_tax_id(account.tax_id)
    account = Account(account.name, checked_iban(account.iban), tax_id)
    if not await office.records.refunds.set_account(refund.id, account):
        raise _paid_already()
    await _publish(office, "refund_account", by, refund)
    return replace(refund, account=account)


async def record_paid(
    office: Office, by: Actor, reference: str, paid_on: date, payment_reference: str
) -> Refund:
    """A refund is paid once: a second attempt, on any worker, is refused as `already_paid`."""
    if not by.may(Role.ADJUSTER):
        raise Refused("forbidden", _("You have no right to do that."))
    refund = await refund_named(office, reference)
    if refund.person_id == by.id:
        raise Refused("own", _("This is your own payment, so a colleague must record it."))
    if not refund.due_at.date() <= paid_on <= office.today:
        raise Refused("invalid_date", _("A refund is paid after it arises, and by today."))
    if not await office.records.refunds.mark_paid(refund.id, paid_on, payment_reference):
        raise _paid_already()
    await _publish(office, "refund_paid", by, refund)
    return replace(refund, paid_on=paid_on, payment_reference=payment_reference)
