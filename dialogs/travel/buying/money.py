"""Telegram's questions and news about a payment, and who is told of a sale's events."""

from datetime import timedelta
from typing import Any

from dialogs.engine.effects import AnswerCheckout
from dialogs.engine.events import Checkout, Paid
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.turn import Turn
from dialogs.people import notices
from dialogs.travel.buying import contract, ending, papers, policies, till
from insurance.events import Event
from insurance.office import Refused
from insurance.people import Role
from insurance.sales import ordering, paying, refunding
from insurance.sales.orders import id_in
from insurance.sales.payments import UNCONFIRMED_AFTER, Charge
from locales import translators
from locales.markup import bold, paragraphs

_, ngettext = translators("buying")

routes = Routes()


@routes.checkout
async def answer_checkout(turn: Turn, query: Checkout) -> None:
    by = await turn.actor()
    try:
        allowed = await paying.check_out(
            turn.office, by, query.payload, query.amount, query.currency
        )
    except Refused as refusal:
        turn.effects.append(AnswerCheckout(by.id, query.query_id, refusal.reason))
        if refusal.code == "expired":
            turn.send(contract.refusal_screen(refusal, id_in(query.payload.split(":")[0]) or 0))
    else:
        turn.effects.append(AnswerCheckout(by.id, query.query_id))
        turn.schedule("sale_unconfirmed", {"checkout": allowed.id}, turn.now + UNCONFIRMED_AFTER)


@routes.payment
async def take_payment(turn: Turn, paid: Paid) -> None:
    charge = Charge(
        id=paid.charge_id,
        provider_id=paid.provider_charge_id,
        payload=paid.payload,
        person_id=turn.person.id,
        amount=paid.amount,
        currency=paid.currency,
        at=paid.at.astimezone(turn.now.tzinfo),
        sample=turn.services.insurer.payments == "test",
    )
    await paying.receive(turn.office, await turn.actor(), charge)


@routes.signal("sale_unconfirmed")
async def raise_unconfirmed(turn: Turn, payload: dict[str, Any]) -> None:
    checkout = await turn.store.payments.checkout(payload["checkout"])
    if checkout and checkout.outcome is None:
        about = notices.of_customer(checkout.person_id)
        await turn.notify_staff(Role.ADJUSTER, till.checkout_card(checkout), about)


@routes.reaction("sale.placed")
async def plan_forgetting(turn: Turn, _event: Event) -> None:
    at = turn.now + timedelta(days=turn.services.draft_days)
    turn.schedule("sale_abandoned", {}, at, key=f"sale_abandoned:{turn.person.id}")


@routes.signal("sale_abandoned")
async def forget_unpaid(turn: Turn, _payload: dict[str, Any]) -> None:
    await ordering.erase_unsold(turn.office, turn.person.id)


@routes.reaction("sale.issued")
async def deliver_policy(turn: Turn, event: Event) -> None:
    order = await turn.store.orders.get(event.data["order"])
    assert order
    card = policies.card(order, turn.today)
    text = paragraphs(bold(_("✅ Paid. Have a good trip!")), card.text)
    turn.notify(order.person_id, Screen(text, card.buttons, result=True))
    papers.send_policy(turn, order, order.person_id)


@routes.reaction("sale.refund_")
async def tell_of_refund(turn: Turn, event: Event) -> None:
    refund = await refunding.refund_named(turn.office, event.data["refund"])
    turn.notify(refund.person_id, ending.refund_card(refund))
    if not refund.paid_on:
        about = notices.of_customer(refund.person_id)
        await turn.notify_staff(Role.ADJUSTER, till.refund_card(refund), about)
