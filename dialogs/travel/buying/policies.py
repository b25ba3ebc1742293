"""A sold policy's card, for its holder and for staff."""

from datetime import date

from dialogs.engine.drawing import MENU
from dialogs.engine.fitting import first_that_fits
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button, arrange, command_button
from dialogs.engine.turn import Turn
from dialogs.policies.trips import CARD, standing
from dialogs.travel import names, offers, wording
from dialogs.travel.buying import papers
from insurance.people import Role
from insurance.sales.orders import Order, OrderStatus
from insurance.sales.terms import Terms
from locales import formats, translators
from locales.markup import bold, copyable, lines, paragraphs

_, ngettext = translators("buying")

routes = Routes()


def _heading(order: Order, today: date) -> str:
    title = bold(_("Policy {number}").format(number=order.number))
    mark = _("SAMPLE")
    return lines(f"{title} · {mark}" if order.is_sample else title, standing(order, today))


def _text(order: Order, today: date, shown: int) -> str:
    people = [f"{number}. {each.name}" for number, each in enumerate(order.travellers, 1)]
    return paragraphs(
        _heading(order, today),
        lines(
            wording.brief_trip(order.quote, with_people=len(people) > shown),
            wording.price_lines(order.quote, described=False),
        ),
        names.first_few(people, shown),
    )


def card(order: Order, today: date) -> Screen:
    help_line = _("If anything happens, first call the assistance service: {phone}").format(
        phone=copyable(order.terms["assistance_phone"])
    )
    help_line = help_line if order.covers(max(today, order.trip.start)) else ""
    texts = (paragraphs(_text(order, today, shown), help_line) for shown in (6, 3, 0))
    buttons = [
        send_pdf.button(_("📄 The policy"), order.id).keeping_message(),
        send_terms.button(_("📑 Its terms"), order.id).keeping_message(),
    ]
    if order.status is not OrderStatus.WITHDRAWN:
        buttons.append(action_button(_("🚨 Report an incident"), "trip_claim", order.id))
    if order.status is not OrderStatus.ISSUED:
        buttons.append(action_button(_("💸 The refund"), "trip_refunds", order.id))
    elif today <= order.last_day:
        buttons.append(action_button(_("↩️ Give the policy up"), "trip_end", order.id))
    last = [command_button(_("📄 My policies"), "policies"), MENU]
    return Screen(first_that_fits(texts, spare=2), [*arrange(buttons, 2), last])


async def _staff_card(turn: Turn, order: Order) -> Screen:
    who, signature = order.holder, await turn.store.signatures.get(order.subject)
    charges = await turn.store.payments.charges(order.payload)
    paid = _("Paid {at}: {amount}, reference {reference}")
    text = paragraphs(
        _text(order, turn.today, names.SHOWN_NAMES),
        lines(_("Policyholder: {name}").format(name=who.name), who.phone, who.residence),
        lines(
            _("Signed {at}").format(at=formats.moment(signature.signed_at)) if signature else None,
            *(
                paid.format(
                    at=formats.moment(each.at),
                    amount=formats.money(each.amount),
                    reference=copyable(each.provider_id),
                )
                for each in charges
            ),
        ),
    )
    buttons = [
        send_pdf.button(_("📄 The policy"), order.id).keeping_message(),
        action_button(_("💬 Write"), "chat_with", order.person_id).keeping_message(),
    ]
    return Screen(text, [buttons, [MENU]])


async def sold_policy(turn: Turn, order_id: int, *, or_staff: bool = False) -> Order | None:
    """Someone else's policy gets the same answer as one that does not exist."""
    order = await turn.store.orders.get(order_id)
    if order and order.is_sold:
        is_own = order.person_id == turn.person.id
        if is_own or (or_staff and await turn.may(Role.AGENT)):
            return order
    turn.toast(_("This policy is not among yours."))
    return None


@routes.action(CARD)
async def open_card(turn: Turn, order_id: int) -> None:
    if order := await sold_policy(turn, order_id, or_staff=True):
        is_own = order.person_id == turn.person.id
        turn.show(card(order, turn.today) if is_own else await _staff_card(turn, order))


@routes.action("trip_pdf")
async def send_pdf(turn: Turn, order_id: int) -> None:
    if (order := await sold_policy(turn, order_id, or_staff=True)) and offers.may_ask(turn):
        papers.send_policy(turn, order, turn.person.id)


@routes.action("trip_terms")
async def send_terms(turn: Turn, order_id: int) -> None:
    if (order := await sold_policy(turn, order_id)) and offers.may_ask(turn):
        papers.send_general(turn, Terms.model_validate(order.terms))
