"""A trip's price for every programme, on one day and at one rate."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Any, Self

from calc import Calculator, Result
from calc.rules.travel import TravelRulebook
from insurance.countries import members, official_names
from insurance.rates import Rate
from insurance.sales.trip import Activity, Trip, plan_days
from locales import translators

_, ngettext = translators("sales")

# An underwriter's factor for each traveller. The first release stored one for them all.
Agreed = list[Decimal] | Decimal


@dataclass(frozen=True, slots=True)
class Price:
    name: str
    description: str | None
    request: dict[str, Any]
    result: Result


@dataclass(frozen=True, slots=True)
class Quote:
    """With no `rate`, the medical parts are in the trip's currency and the rest in hryvnias.

    With `referrals`, the reasons why an underwriter is needed, there are no `prices`.
    """

    trip: Trip
    day: date
    rate: Rate | None
    territory: str
    underwriter_factor: Agreed | None
    prices: Mapping[str, Price]
    referrals: tuple[str, ...]

    def only(self, program: str) -> Self:
        return replace(self, prices={program: self.prices[program]})

    def as_document(self) -> dict[str, Any]:
        return {
            "trip": asdict(self.trip),
            "day": self.day,
            "rate": self.rate and asdict(self.rate),
            "territory": self.territory,
            "underwriter_factor": self.underwriter_factor,
            "prices": {
                program: {
                    "name": price.name,
                    "description": price.description,
                    "request": price.request,
                    "result": price.result.as_json(),
                }
                for program, price in self.prices.items()
            },
            "referrals": self.referrals,
        }

    @classmethod
    def from_document(cls, stored: Mapping[str, Any]) -> Self:
        return cls(
            Trip(**stored["trip"]),
            stored["day"],
            stored["rate"] and Rate(**stored["rate"]),
            stored["territory"],
            stored["underwriter_factor"],
            {
                program: Price(**price | {"result": Result.from_json(price["result"])})
                for program, price in stored["prices"].items()
            },
            tuple(stored["referrals"]),
        )


def quote_trip(
    calculator: Calculator,
    trip: Trip,
    today: date,
    rate: Rate | None,
    underwriter_factor: Agreed | None = None,
) -> Quote:
    """Has neither prices nor referrals if today's rulebook does not offer the trip's terms."""
    rules = calculator.travel(today)
    territory = rules.territory_of(members(trip.countries, rules) - rules.countries.not_covered)
    terms: dict[str, Any] = {
        "type": "travel_quote",
        "start": trip.start,
        **({"multi_trip": trip.plan} if trip.plan else {"end": trip.end}),
        "territory": territory,
        "sum_insured": trip.sum_insured,
        "currency": trip.currency,
        "exchange_rate": rate.value if rate else 1,
        "deductible": trip.deductible,
        "accident_sum": trip.accident_sum,
    }
    if trip.commission or trip.regular_customer:
        terms |= {"commission_percent": trip.commission, "regular_customer": trip.regular_customer}
    terms["travellers"] = [
        _traveller(trip, number, terms, calculator, today)
        for number in range(1, len(trip.travellers) + 1)
    ]
    referrals: list[str] = []
    if underwriter_factor is None:
        referrals += _beyond_the_tariff(trip, rules)
    elif isinstance(underwriter_factor, Decimal):
        terms["underwriter_factor"] = underwriter_factor
    else:
        for traveller, factor in zip(terms["travellers"], underwriter_factor, strict=True):
            traveller["underwriter_factor"] = factor

    prices = {}
    for code, program in rules.programs.options.items():
        request = terms | {"program": code}
        result = calculator.calculate(request, signed=today)
        if result.status == "referred":
            referrals += (note.text for note in result.notes)
        if referrals or result.status != "ok":
            break
        prices[code] = Price(program.name, program.description, request, result)
    name = rules.territories.options[territory].name
    return Quote(trip, today, rate, name, underwriter_factor, prices, tuple(referrals))


def _traveller(
    trip: Trip, number: int, terms: Mapping[str, Any], calculator: Calculator, today: date
) -> dict[str, Any]:
    """The tariff takes one job and one sport a person, so the dearest of each counts."""
    born = trip.travellers[number - 1]
    traveller: dict[str, Any] = {"age": born} if isinstance(born, int) else {"birth_date": born}

    def risk(fields: dict[str, Any]) -> tuple[bool, Decimal]:
        alone = {**terms, "accident_sum": 0, "travellers": [{"age": 30, **fields}]}
        result = calculator.calculate(alone, signed=today)
        return result.amount is None, result.amount or Decimal(0)

    listed = [each for each in trip.activities_of(number) if each["listed"]]
    for kind in ("job", "sport"):
        if choices := [_request_fields(each) for each in listed if each["kind"] == kind]:
            traveller |= max(choices, key=risk) if len(choices) > 1 else choices[0]
    return traveller


def _request_fields(activity: Activity) -> dict[str, Any]:
    if activity["kind"] == "job":
        return {"work_group": activity["group"]}
    return {"sport_level": activity["level"], "sport_group": activity["group"]}


def _beyond_the_tariff(trip: Trip, rules: TravelRulebook) -> Iterator[str]:
    for country in trip.countries:
        if country in rules.countries.referred:
            text = _("{country}: trips to this country are agreed one by one.")
            yield text.format(country=official_names("uk").get(country, country))
    for activity in trip.activities:
        if not activity["listed"]:
            yield _("“{name}” is not in the tariff's list.").format(name=activity["name"])
    for number in range(1, len(trip.travellers) + 1) if trip.activities else ():
        levels = {each["level"] for each in trip.activities_of(number) if each["kind"] == "sport"}
        # The dearest sport alone would hide that a professional gets no accident cover.
        if trip.accident_sum and "professional" in levels and len(levels) > 1:
            text = _("Traveller {number} combines professional sport with another.")
            yield text.format(number=number)


def cheaper_plan(quote: Quote, calculator: Calculator) -> Quote | None:
    """The cheapest multi-trip plan that covers a single trip, if every programme costs less."""
    trip, rules = quote.trip, calculator.travel(quote.day)
    if trip.plan or not quote.prices:
        return None
    medical = rules.single_trip.medical.at(trip.days)[trip.sum_insured] * trip.days
    accident = rules.single_trip.accident_percent.at(trip.days)
    # Most trips have no such plan, and the base prices tell that without pricing any.
    candidates = (
        quote_trip(calculator, replace(trip, plan=name), quote.day, quote.rate)
        for name, plan in rules.multi_trip.plans.items()
        if trip.sum_insured in plan.medical
        and (
            plan.medical[trip.sum_insured] < medical
            or (trip.accident_sum and plan.accident_percent < accident)
        )
        and plan_days(name)[0] >= trip.days
    )
    cheaper = [each for each in candidates if _costs_less(each, quote)]
    return min(cheaper, key=_amounts, default=None)


def _amounts(quote: Quote) -> list[Decimal]:
    return [price.result.amount or Decimal(0) for price in quote.prices.values()]


def _costs_less(quote: Quote, other: Quote) -> bool:
    if quote.rate is None and quote.trip.accident_sum:
        # Hryvnias and a currency cannot be compared with no rate.
        return False
    return all(own < its for own, its in zip(_amounts(quote), _amounts(other), strict=True))
