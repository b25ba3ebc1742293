"""From a price to a signed order."""

import secrets
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from calc.dates import full_years
from calc.rules.travel import TravelRulebook
from insurance.countries import members
from insurance.office import Office, Refused
from insurance.people import Actor
from insurance.sales import applying
from insurance.sales.orders import UNPAID, Holder, Order, OrderStatus, Traveller
from insurance.sales.quote import Quote
from insurance.sales.terms import Terms
from insurance.sales.trip import Trip
from locales import translators

_, ngettext = translators("sales")

# What Telegram takes in one invoice. Its limits follow the dollar, so these are near, not exact.
LEAST_AMOUNT = Decimal(41)
MOST_AMOUNT = Decimal(412_000)
ADULT_AGE = 18


def is_payable(amount: Decimal) -> bool:
    return LEAST_AMOUNT <= amount <= MOST_AMOUNT


def has_rate_of_the_day(quote: Quote, terms: Terms) -> bool:
    rate = quote.rate
    return rate is not None and rate.day == quote.day and (terms.sample or not rate.sample)


def first_day_on_sale(terms: Terms, today: date) -> date:
    return today if terms.general_terms.cover_from_payment else today + timedelta(1)


def insurable_part(trip: Trip, terms: Terms, today: date) -> Trip | None:
    """The trip from the first day that a policy paid today can cover. None if nothing is left."""
    start = max(trip.start, first_day_on_sale(terms, today))
    if trip.start < today or (start > trip.end and not trip.plan):
        return None
    return replace(trip, start=start, end=max(start, trip.end))


async def is_regular(office: Office, person_id: int, terms: Terms) -> bool:
    return await office.records.orders.has_policy(person_id, samples_count=terms.sample)


async def already_insured(
    office: Office, person_id: int, terms: Terms, trip: Trip, travellers: Sequence[Traveller]
) -> list[tuple[Order, Traveller]]:
    """Who has cover on some of these days. Other buyers' policies are not this one's to know of."""
    return [
        (order, traveller)
        for order in await office.records.orders.policies_of(person_id)
        if (terms.sample or not order.is_sample)
        and (first := max(trip.start, order.cover_starts.date())) <= trip.last_covered_day
        and order.covers(first)
        for traveller in travellers
        if any(map(traveller.is_same_person, order.travellers))
    ]


def goes_home(trip: Trip, residence: str, rules: TravelRulebook) -> bool:
    """Whether the trip takes in the country of residence, where a policy gives no cover."""
    return residence in members(trip.countries, rules) - rules.countries.not_covered


async def publish(office: Office, kind: str, by: Actor, order: Order, **more: Any) -> None:
    data = {"order": order.id, "policy": order.number, "amount": order.amount, **more}
    await office.publish(f"sale.{kind}", applying.nameless_customer(by, order.person_id), data)


async def place(
    office: Office,
    by: Actor,
    terms: Terms,
    quote: Quote,
    travellers: Sequence[Traveller],
    holder: Holder,
    application_id: int | None = None,
) -> Order:
    """`quote` is today's, of one programme. The person's earlier unpaid orders become void."""
    trip, rules = quote.trip, office.calculator.travel(office.today)
    ((_program, price),) = quote.prices.items()
    if quote.day != office.today or not has_rate_of_the_day(quote, terms):
        raise Refused("no_rate", _("The NBU has given no rate for today, so I cannot sell now."))
    if trip.start < first_day_on_sale(terms, office.today):
        raise Refused("too_late", _("The cover can no longer start on that day."))
    if not is_payable(price.result.amount or Decimal(0)):
        raise Refused("not_payable", _("This amount cannot be paid in the chat."))
    if [each.born for each in travellers] != list(trip.travellers):
        raise Refused("other_travellers", _("The price is for other travellers."))
    if full_years(holder.born, office.today) < ADULT_AGE:
        raise Refused("holder_is_minor", _("The policyholder must be an adult."))
    if trip.regular_customer and not await is_regular(office, by.id, terms):
        raise Refused("not_regular", _("The regular customer's discount no longer applies."))
    if application_id is not None or quote.underwriter_factor is not None:
        await applying.require_agreed(office, by, application_id, quote)

    for earlier in await office.records.orders.unsold(by.id):
        if earlier.status in UNPAID and not await is_being_paid(office, earlier):
            await _void(office, by, earlier)
    territory = rules.territories.options[price.request["territory"]]
    order = Order(
        id=0,
        person_id=by.id,
        status=OrderStatus.PLACED,
        placed_at=office.now,
        token=secrets.token_hex(8),
        quote=quote,
        travellers=tuple(travellers),
        holder=holder,
        terms=terms.model_dump(mode="json"),
        territory_en=territory.name_en or territory.name,
        meets_visa_code=_meets_visa_code(trip, price.request["territory"], terms, rules),
        application_id=application_id,
    )
    order = await office.records.orders.add(order)
    await publish(office, "placed", by, order)
    return order


def _meets_visa_code(trip: Trip, territory: str, terms: Terms, rules: TravelRulebook) -> bool:
    countries = rules.countries
    return (
        terms.general_terms.meets_visa_code
        and trip.currency == "EUR"
        and trip.sum_insured >= countries.schengen_minimum
        and rules.covers_all(territory, countries.schengen)
    )


async def own_order(office: Office, by: Actor, order_id: int) -> Order:
    """Locked. Someone else's order gets the same answer as one that does not exist."""
    order = await office.records.orders.get(order_id, lock=True)
    if order is None or order.person_id != by.id:
        raise Refused("not_found", _("There is no such order."))
    return order


async def require_open(office: Office, by: Actor, order: Order) -> None:
    """Refuse an order that can no longer be signed or paid."""
    if order.is_sold:
        raise Refused("paid", _("This policy is already paid for. It is in /policies."))
    if order.status is OrderStatus.VOID:
        raise Refused("void", _("This order was changed or cancelled, so it cannot be paid."))
    if order.quote.day != office.today:
        reason = _("This price held until midnight, since it follows the NBU's rate of the day.")
        raise Refused("expired", reason)
    if order.application_id is not None:
        await applying.require_agreed(office, by, order.application_id, order.quote)


async def accept(office: Office, by: Actor, order_id: int) -> Order:
    """Make an order payable, once its documents are signed."""
    order = await own_order(office, by, order_id)
    await require_open(office, by, order)
    if await office.records.signatures.get(order.subject) is None:
        raise Refused("unsigned", _("The contract is not signed yet."))
    if order.status is OrderStatus.PLACED:
        order = replace(order, status=OrderStatus.SIGNED)
        await office.records.orders.save(order)
        await publish(office, "signed", by, order)
    return order


async def is_being_paid(office: Office, order: Order) -> bool:
    checkouts = await office.records.payments.open_checkouts(order.id)
    return any(checkout.holds(office.now) for checkout in checkouts)


async def cancel(office: Office, by: Actor, order_id: int) -> Order:
    order = await own_order(office, by, order_id)
    if order.is_sold:
        raise Refused("paid", _("This policy is already paid for. It is in /policies."))
    if await is_being_paid(office, order):
        raise being_paid()
    return await _void(office, by, order) if order.status in UNPAID else order


def being_paid() -> Refused:
    return Refused("being_paid", _("A payment of this order is under way. Please wait a minute."))


async def _void(office: Office, by: Actor, order: Order) -> Order:
    order = replace(order, status=OrderStatus.VOID)
    await office.records.orders.save(order)
    await publish(office, "cancelled", by, order)
    return order


async def erase_unsold(office: Office, person_id: int) -> None:
    """An order that money may be on its way for stays, so that the payment still finds it."""
    records = office.records
    for order in await records.orders.unsold(person_id):
        if not await records.payments.open_checkouts(order.id):
            await records.orders.erase(order.id)
            await records.documents.erase(order.document("offer"))
            await records.signatures.erase(order.subject)
