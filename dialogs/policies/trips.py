"""Sold travel policies, as lists of policies show them. Their cards are with the sale."""

from datetime import date

from dialogs.engine.screens import Button, action_button
from dialogs.reading.countries import country_name
from insurance.sales.orders import Order, OrderStatus
from locales import formats, translators
from locales.markup import bold, lines, shorten

_, ngettext = translators("buying")

CARD = "trip_policy"


def standing(order: Order, today: date) -> str:
    if order.status is OrderStatus.WITHDRAWN:
        return _("↩️ Withdrawn from")
    if order.ended_at:
        return _("↩️ Ended early on {day}").format(day=formats.day(order.ended_at))
    if today > order.last_day:
        return _("⚪️ Expired")
    if today < order.trip.start:
        return _("🕓 In force from {day}").format(day=formats.day(order.trip.start))
    return _("🟢 In force until {day}").format(day=formats.day(order.last_day))


def _where(order: Order, room: int) -> str:
    return shorten(", ".join(map(country_name, order.trip.countries)), room)


def in_brief(order: Order, today: date) -> str:
    return lines(f"✈️ {bold(order.number)} · {_where(order, 18)}", standing(order, today))


def button(order: Order, prefix: str = "") -> Button:
    return action_button(f"{prefix}✈️ {order.number} · {_where(order, 13)}", CARD, order.id)
