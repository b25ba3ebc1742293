"""Saying whose a trip's event was, where, and what it cost."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

from insurance.claims import sources, trips
from insurance.claims.assessment import reassess, refresh
from insurance.claims.claim import Bill, Claim
from insurance.claims.lifecycle import Move, begin, record
from insurance.countries import official_names
from insurance.office import Office, Refused
from insurance.people import Actor
from insurance.rates import Rate
from locales import translators

_, ngettext = translators("trips")

MOST_BILLS = 10
# The NBU's rate of a currency on a day.
RateOn = Callable[[str, date], Rate | None]


@dataclass(frozen=True)
class Details:
    """`traveller` counts from 1. Only staff may give another `day`."""

    traveller: int
    country: str
    bills: Sequence[Bill]
    day: date | None = None


def is_open_to_owner(claim: Claim) -> bool:
    return not (claim.approved or claim.pending or sources.is_locked(claim, trips.BILLS))


async def state(office: Office, by: Actor, claim_id: int, details: Details, rate: RateOn) -> Claim:
    """The owner's word, which holds until staff have checked it."""
    claim = await begin(office, by, claim_id, Move.STATE_FACTS)
    if details.day or not is_open_to_owner(claim):
        raise Refused("locked", _("The bills are checked already. To add one, write to us."))
    return await _apply(office, by, claim, Move.STATE_FACTS, details, rate)


async def correct(
    office: Office, by: Actor, claim_id: int, details: Details, rate: RateOn
) -> Claim:
    """An approved amount stays as it is, until a new approval."""
    claim = await begin(office, by, claim_id, Move.CORRECT)
    return await _apply(office, by, claim, Move.CORRECT, details, rate)


async def _apply(
    office: Office, by: Actor, claim: Claim, move: Move, details: Details, rate: RateOn
) -> Claim:
    if claim.trip is None:
        raise Refused("no_calculation", _("This claim is not under a policy sold in the bot."))
    order, day = await trips.policy_of(office, claim), details.day or claim.event_date
    if day > claim.reported_at.date():
        raise Refused("invalid_facts", _("The event cannot be later than its report."))
    if not (
        1 <= details.traveller <= len(order.travellers)
        and details.country in official_names("uk")
        and len(details.bills) <= MOST_BILLS
    ):
        reason = _("I need one of the policy's travellers, a country, and up to {count} bills.")
        raise Refused("invalid_facts", reason.format(count=MOST_BILLS))
    rate_day = trips.rate_day(order, claim, day)
    asked = {each: rate(each, rate_day) for each in sorted(trips.currencies(order, details.bills))}
    found = {currency: each for currency, each in asked.items() if each}
    claim.trip = claim.trip.model_copy(
        update={
            "traveller": details.traveller,
            "country": details.country,
            "bills": list(details.bills),
            "rate_day": rate_day,
            "rates": {currency: each.value for currency, each in found.items()},
            "has_sample_rate": any(each.sample for each in found.values()),
        }
    )
    if move is Move.CORRECT:
        claim.corrected |= {"event.date": day}
        checked = ("trip.traveller", "trip.country", *([trips.BILLS] if details.bills else ()))
        claim.confirmed = sorted({*claim.confirmed, *checked})
    before, assessment = claim.estimate, await refresh(office, claim)
    await record(
        office, by, claim, move, {"changes": sources.changed_facts(before, claim.estimate)}
    )
    await reassess(office, assessment.related)
    return claim
