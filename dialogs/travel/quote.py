"""Today's rulebook, terms of sale and prices, as a step sees them."""

from dataclasses import replace

from calc.rules.travel import TravelRulebook
from dialogs.engine.turn import Turn
from insurance.sales import ordering
from insurance.sales.quote import Agreed, Quote, quote_trip
from insurance.sales.terms import Terms, terms_of
from insurance.sales.trip import Trip


def rules_today(turn: Turn) -> TravelRulebook:
    return turn.services.calculator.travel(turn.today)


def terms_today(turn: Turn) -> Terms | None:
    """None if the bot does not sell, and so takes applications."""
    insurer = turn.services.insurer
    if insurer.payments == "off" or "travel" not in insurer.products:
        return None
    return terms_of(rules_today(turn), trial=insurer.payments == "test")


def quote_today(turn: Turn, trip: Trip, underwriter_factor: Agreed | None = None) -> Quote:
    services = turn.services
    rate = services.rates.latest(trip.currency, turn.today)
    return quote_trip(services.calculator, trip, turn.today, rate, underwriter_factor)


async def with_own_discount(turn: Turn, trip: Trip) -> Trip:
    """The regular customer's factor, if this person has earned it and only then."""
    terms = terms_today(turn)
    earned = terms is not None and await ordering.is_regular(turn.office, turn.person.id, terms)
    return replace(trip, regular_customer=earned)
