"""The moves of an application: what may follow what, and who may make each."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from insurance.office import Office, Refused
from insurance.people import SYSTEM, Actor, Role
from insurance.rates import Rate
from insurance.sales.applications import UNFINISHED, Application, Change, Status
from insurance.sales.quote import Quote, quote_trip
from insurance.sales.trip import Trip
from locales import translators

_, ngettext = translators("sales")

MAX_UNFINISHED = 10
LEAST_FACTOR, MOST_FACTOR = Decimal("0.1"), Decimal(100)
BY_STAFF = {
    Status.REFERRED: (Status.PRICED, Status.DECLINED),
    Status.SUBMITTED: (Status.IN_PROGRESS, Status.DECLINED),
    Status.IN_PROGRESS: (Status.PROCESSED, Status.DECLINED),
}


def nameless_customer(by: Actor, customer_id: int) -> Actor:
    """Events are never erased, so they do not get a customer's name."""
    return replace(by, name="") if by.id == customer_id else by


def _changed() -> Refused:
    reason = _("The application has changed meanwhile, so your action was not applied.")
    return Refused("changed", reason)


def _missing() -> Refused:
    return Refused("not_found", _("There is no such application."))


async def _publish(office: Office, by: Actor, application: Application) -> None:
    earlier = application.history[-2].status.value if application.history[1:] else None
    data = {"id": application.id, "application": application.number, "was": earlier}
    by = nameless_customer(by, application.person_id)
    await office.publish(f"application.{application.status.value}", by, data)


async def _move(
    office: Office,
    by: Actor,
    application: Application,
    status: Status,
    comment: str = "",
    **fields: Any,
) -> Application:
    history = (*application.history, Change(status, office.now, by.id, by.name, comment))
    moved = replace(application, history=history, **fields)
    if not await office.records.applications.advance(moved):
        raise _changed()
    await _publish(office, by, moved)
    return moved


async def require_room(office: Office, by: Actor) -> None:
    if await office.records.applications.count_of_person(by.id, UNFINISHED) >= MAX_UNFINISHED:
        text = _("You already have {count} unfinished applications. Wait for them or withdraw one.")
        raise Refused("too_many", text.format(count=MAX_UNFINISHED))


async def _file(
    office: Office,
    by: Actor,
    change: Change,
    quote: Quote,
    names: Sequence[str] = (),
    phone: str | None = None,
) -> Application:
    await require_room(office, by)
    new = Application(0, by.id, by.name, quote.as_document(), tuple(names), phone, (change,))
    application = await office.records.applications.add(new)
    await _publish(office, by, application)
    return application


def outdated() -> Refused:
    reason = _("This quote is out of date: its dates or the tariff have passed. A new one: /travel")
    return Refused("outdated", reason)


async def refer(office: Office, by: Actor, quote: Quote, comment: str) -> Application:
    if not quote.referrals or quote.trip.start < office.today:
        raise outdated()
    change = Change(Status.REFERRED, office.now, by.id, by.name, comment)
    return await _file(office, by, change, quote)


async def submit(
    office: Office,
    by: Actor,
    quote: Quote,
    names: Sequence[str],
    phone: str,
    referral_id: int | None = None,
) -> Application:
    """`quote` holds one programme. At an underwriter's price, it needs the referral that has it."""
    if len(quote.prices) != 1 or quote.trip.start < office.today:
        raise outdated()
    if referral_id is None and quote.underwriter_factor is None:
        change = Change(Status.SUBMITTED, office.now, by.id, by.name)
        return await _file(office, by, change, quote, names, phone)
    referral = await require_agreed(office, by, referral_id, quote)
    details = {"quote": quote.as_document(), "names": tuple(names), "phone": phone}
    return await _move(office, by, referral, Status.SUBMITTED, "", **details)


async def require_agreed(
    office: Office, by: Actor, referral_id: int | None, quote: Quote
) -> Application:
    """The person's referral, if its price is still open and was agreed for these very people."""
    referral = await office.records.applications.get(referral_id or 0)
    if referral and referral.person_id == by.id and referral.status is Status.PRICED:
        agreed = Quote.from_document(referral.quote)
        # A first day that has moved to tomorrow must not hide who was agreed.
        same_people = replace(quote.trip, start=agreed.trip.start).ages == agreed.trip.ages
        if same_people and agreed.underwriter_factor == quote.underwriter_factor:
            return referral
    raise Refused("not_agreed", _("The agreed price is no longer open, so nothing was sent."))


async def withdraw(office: Office, by: Actor, application_id: int) -> Application:
    application = await office.records.applications.get(application_id)
    if application is None or application.person_id != by.id:
        raise _missing()
    if application.status not in UNFINISHED:
        raise _changed()
    return await _move(office, by, application, Status.WITHDRAWN)


async def close_as_sold(office: Office, application_id: int, policy_number: str) -> None:
    """Whatever has become of the application since, its policy is paid for."""
    application = await office.records.applications.get(application_id)
    if application and application.status in UNFINISHED:
        await _move(office, SYSTEM, application, Status.SOLD, policy_number)


async def open_to(
    office: Office, by: Actor, application_id: int, version: int, status: Status
) -> Application:
    """The application, if this member of staff may give it that status and saw it as it is."""
    if not by.may(Role.AGENT):
        raise Refused("forbidden", _("You have no right to do that."))
    application = await office.records.applications.get(application_id)
    if application is None:
        raise _missing()
    if application.person_id == by.id:
        raise Refused("own", _("This is your own application, so a colleague must work it."))
    if len(application.history) != version or status not in BY_STAFF.get(application.status, ()):
        raise _changed()
    return application


async def decide(
    office: Office, by: Actor, application_id: int, version: int, status: Status, reason: str = ""
) -> Application:
    """Take an application, finish with it, or decline it with a reason."""
    application = await open_to(office, by, application_id, version, status)
    if status is Status.PRICED or (status is Status.DECLINED and not reason.strip()):
        raise Refused("incomplete", _("A price needs its factors, and a refusal its reason."))
    return await _move(office, by, application, status, reason)


def priced(office: Office, trip: Trip, factors: Sequence[Decimal], rate: Rate | None) -> Quote:
    """The trip's prices today, with an underwriter's factor for each traveller."""
    if len(factors) != len(trip.travellers):
        reason = _("I need one factor for each traveller, {count} in all.")
        raise Refused("invalid_factor", reason.format(count=len(trip.travellers)))
    if not all(LEAST_FACTOR <= each <= MOST_FACTOR and each == round(each, 4) for each in factors):
        reason = _("A factor is from 0,1 to 100, with at most four digits after the comma.")
        raise Refused("invalid_factor", reason)
    quote = quote_trip(office.calculator, trip, office.today, rate, list(factors))
    if not quote.prices or trip.start < office.today:
        reason = _("The trip has begun or the tariff has changed. Please decline it.")
        raise Refused("outdated", reason)
    return quote


async def price(
    office: Office,
    by: Actor,
    application_id: int,
    version: int,
    factors: Sequence[Decimal],
    rate: Rate | None,
) -> Application:
    application = await open_to(office, by, application_id, version, Status.PRICED)
    quote = priced(office, Trip(**application.quote["trip"]), factors, rate)
    return await _move(office, by, application, Status.PRICED, quote=quote.as_document())
