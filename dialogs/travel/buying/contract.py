"""Signing an order, and its invoice."""

from dataclasses import replace
from typing import Any

from dialogs.engine import flow
from dialogs.engine.drawing import MENU
from dialogs.engine.effects import IfFailed, SendInvoice
from dialogs.engine.forms import Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, command_button
from dialogs.engine.turn import Turn
from dialogs.people.signing import Signable, code_question
from dialogs.travel import applying, wording
from dialogs.travel.buying import papers, purchase
from insurance.office import Refused
from insurance.sales import ordering
from insurance.sales.orders import Order, OrderStatus
from locales import formats, translators
from locales.markup import bold, lines, shorten

_, ngettext = translators("buying")

routes = Routes()


@routes.signal(papers.OFFER_SENT)
async def ask_for_code(turn: Turn, payload: dict[str, Any]) -> None:
    order = await turn.store.orders.get(payload["order"])
    if order and order.status is OrderStatus.PLACED:
        what = _(
            "With the code you accept the contract for {amount}, and confirm that you have "
            "its documents and that the cover meets your needs."
        ).format(amount=bold(formats.money(order.amount)))
        signable = [order.subject, order.holder.phone, payload["documents"]]
        await flow.start(turn, SIGNING, {"order": order.id, "what": what, "signable": signable})


def refusal_screen(refusal: Refused, order_id: int) -> Screen:
    renew = [[change.button(_("🔄 Get today's price"), order_id)]]
    return Screen(refusal.reason, [*(renew if refusal.code == "expired" else ()), [MENU]])


async def _send_invoice(filling: Filling) -> None:
    await send_invoice.handler(filling.turn, filling.answers["order"])


@routes.action("order_invoice")
async def send_invoice(turn: Turn, order_id: int) -> None:
    try:
        order = await ordering.accept(turn.office, await turn.actor(), order_id)
    except Refused as refusal:
        turn.show(refusal_screen(refusal, order_id))
        return
    text = lines(
        bold(_("✅ Contract {number} is signed.").format(number=order.number)),
        _("Pay the invoice by midnight, Kyiv time, and the policy will come to this chat."),
        _("This is a trial: no real money is taken.") if order.is_sample else None,
    )
    buttons = [change.button(_("✏️ Change"), order.id), cancel.button(_("✕ Cancel"), order.id)]
    turn.show(Screen(text, [buttons], result=True))
    turn.effects.append(_invoice(order))


def _invoice(order: Order) -> SendInvoice:
    mark = _("SAMPLE") if order.is_sample else ""
    title = _("Policy {number}").format(number=order.number)
    facts = (
        shorten(wording.countries(order.trip.countries), 60),
        formats.period(order.trip.start, order.trip.last_covered_day),
        wording.program_name(order.quote, order.program),
        ", ".join(each.name for each in order.travellers),
    )
    return SendInvoice(
        order.person_id,
        f"{mark} {title}".strip(),
        shorten(". ".join(facts), 250),
        order.payload,
        order.amount,
        if_failed=IfFailed(order.person_id, "sale_invoice_failed", {"order": order.id}),
    )


def _origin(filling: Filling) -> Button:
    return change.button(_("✏️ Correct the details"), filling.answers["order"])


SIGNING = routes.form(
    Form(
        "travel_signing",
        _("Signing the contract"),
        [
            code_question(
                lambda filling: filling.answers["what"],
                lambda filling: Signable(*filling.answers["signable"]),
            )
        ],
        _send_invoice,
        origin=_origin,
    )
)


async def _cancelled(turn: Turn, order_id: int) -> Order | None:
    try:
        order = await ordering.cancel(turn.office, await turn.actor(), order_id)
    except Refused as refusal:
        turn.toast(refusal.reason)
        return None
    draft = turn.session.drafts.get(SIGNING.name)
    if draft and draft.answers["order"] == order_id:
        del turn.session.drafts[SIGNING.name]
    return order


@routes.action("order_change")
async def change(turn: Turn, order_id: int) -> None:
    if order := await _cancelled(turn, order_id):
        await purchase.reopen(turn, order)


@routes.action("order_cancel")
async def cancel(turn: Turn, order_id: int) -> None:
    if order := await _cancelled(turn, order_id):
        text = _("Order {number} is cancelled. Its invoice can no longer be paid.")
        again = command_button(_("✈️ A new quote"), "travel")
        turn.show(Screen(text.format(number=order.number), [[again, MENU]]))


@routes.signal("sale_invoice_failed")
async def apply_instead(turn: Turn, payload: dict[str, Any]) -> None:
    """Telegram's limits on an amount float, and a provider's token may be revoked."""
    if payload["blocked"] or not (order := await _cancelled(turn, payload["order"])):
        return
    turn.send(Screen(purchase.NOT_PAYABLE))
    by = replace(await turn.actor(), name=order.holder.name)
    people = [each.name for each in order.travellers]
    await applying.submit(turn, by, order.quote, people, order.holder.phone, order.application_id)
