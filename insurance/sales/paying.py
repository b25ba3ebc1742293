"""Taking money: each payment gives exactly one policy or one refund due."""

from dataclasses import replace
from decimal import Decimal

from insurance.office import Office, Refused
from insurance.people import Actor, Role
from insurance.sales import applying, ordering, refunding
from insurance.sales.orders import CURRENCY, Order, OrderStatus, id_in
from insurance.sales.payments import Charge, Checkout, Outcome
from insurance.sales.refunds import Cause
from locales import translators

_, ngettext = translators("sales")


async def _order_of(office: Office, payload: str) -> Order | None:
    order_id = id_in(payload.partition(":")[0])
    order = await office.records.orders.get(order_id, lock=True) if order_id else None
    return order if order and order.payload == payload else None


async def check_out(
    office: Office, by: Actor, payload: str, amount: Decimal, currency: str
) -> Checkout:
    """Allow Telegram to charge the card, or refuse before any money moves."""
    order = await _order_of(office, payload)
    if order is None or (amount, currency) != (order.amount, CURRENCY):
        raise Refused("not_found", _("This invoice is no longer valid. A new price: /travel"))
    if order.person_id != by.id:
        raise Refused("forwarded", _("Only the person who signed the contract can pay for it."))
    await ordering.require_open(office, by, order)
    if order.status is not OrderStatus.SIGNED:
        raise Refused("unsigned", _("The contract is not signed yet."))
    if await ordering.is_being_paid(office, order):
        raise ordering.being_paid()
    checkout = await office.records.payments.allow(Checkout(0, order.id, by.id, amount, office.now))
    await ordering.publish(office, "checkout", by, order, checkout=checkout.id)
    return checkout


async def receive(office: Office, by: Actor, charge: Charge) -> None:
    """Never refuses, since the money is taken. A charge seen before changes nothing."""
    payments = office.records.payments
    order = await _order_of(office, charge.payload)
    if not await payments.add(charge):
        return
    waiting = await payments.open_checkouts(order.id) if order else []
    waiting = [each for each in waiting if each.person_id == charge.person_id]
    if recorded := await _recorded_by_hand(office, charge, others_wait=bool(waiting)):
        await payments.drop(recorded.id)
        return
    if waiting:
        await payments.close_checkout(waiting[-1].id, "paid")
    await _apply(office, by, charge, order, was_allowed=bool(waiting))


async def _recorded_by_hand(office: Office, charge: Charge, *, others_wait: bool) -> Charge | None:
    """Staff may have settled this very payment before Telegram's word of it came."""
    alike = [
        each
        for each in await office.records.payments.charges(charge.payload)
        if each.by_hand and (each.person_id, each.amount) == (charge.person_id, charge.amount)
    ]
    same = [each for each in alike if each.provider_id == charge.provider_id]
    return next(iter(same if same or others_wait else alike), None)


async def _apply(
    office: Office, by: Actor, charge: Charge, order: Order | None, *, was_allowed: bool
) -> None:
    if order is None or not _pays_for(charge, order, was_allowed=was_allowed):
        cause = Cause.SECOND_PAYMENT if order and order.is_sold else Cause.UNMATCHED
        await refunding.owe_payment(office, by, charge, cause, order)
        return
    order = replace(order, status=OrderStatus.ISSUED, paid_at=charge.at)
    await office.records.orders.save(order)
    if order.application_id is not None:
        await applying.close_as_sold(office, order.application_id, order.number)
    await ordering.publish(office, "issued", by, order)


def _pays_for(charge: Charge, order: Order, *, was_allowed: bool) -> bool:
    """A checkout allowed before midnight keeps its price when the money comes after it."""
    paid = (charge.person_id, charge.amount, charge.currency)
    return (
        order.status is OrderStatus.SIGNED
        and paid == (order.person_id, order.amount, CURRENCY)
        and (was_allowed or charge.at.date() == order.quote.day)
        and charge.at.date() <= order.last_day
    )


async def settle(office: Office, by: Actor, checkout_id: int, provider_id: str | None) -> None:
    """Record what the provider says of a checkout: its payment's reference, or that it had none."""
    payments = office.records.payments
    if not by.may(Role.ADJUSTER):
        raise Refused("forbidden", _("You have no right to do that."))
    checkout = await payments.checkout(checkout_id)
    order = checkout and await office.records.orders.get(checkout.order_id, lock=True)
    if checkout and checkout.person_id == by.id:
        raise Refused("own", _("This is your own payment, so a colleague must record it."))
    if order and provider_id in [
        each.provider_id for each in await payments.charges(order.payload)
    ]:
        raise Refused("known", _("A payment with this reference is recorded already."))
    outcome: Outcome = "paid" if provider_id else "unpaid"
    if not (checkout and order and await payments.close_checkout(checkout_id, outcome)):
        raise Refused("settled", _("This payment is settled already."))
    await ordering.publish(office, "settled", by, order, checkout=checkout_id, outcome=outcome)
    if provider_id:
        charge = Charge(
            id=f"checkout:{checkout_id}",
            provider_id=provider_id,
            payload=order.payload,
            person_id=checkout.person_id,
            amount=checkout.amount,
            currency=CURRENCY,
            at=checkout.allowed_at,
            sample=order.is_sample,
            by_hand=True,
        )
        await payments.add(charge)
        await _apply(office, by, charge, order, was_allowed=True)
