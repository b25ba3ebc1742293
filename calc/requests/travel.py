"""The request for a travel premium."""

from typing import Annotated, Any, Literal

from pydantic import ConfigDict, Field, StrictBool, StrictStr

from calc.requests.fields import Date, ExchangeRate, Factor, Fields, Whole, Years

MAX_TRAVELLERS = 1000

SportLevel = Literal["leisure", "amateur", "competition", "professional"]


def _either(*names: str) -> ConfigDict:
    """Tells the JSON Schema what the formula checks: exactly one of these fields has a value."""
    given: list[Any] = [
        {"required": [name], "properties": {name: {"not": {"type": "null"}}}} for name in names
    ]
    return ConfigDict(json_schema_extra={"oneOf": given})


class Traveller(Fields):
    """Give `age` or `birth_date`. Every sport level but `leisure` needs a `sport_group`.

    A traveller's own `underwriter_factor` takes the place of the request's.
    """

    model_config = _either("age", "birth_date")

    age: Years | None = None
    birth_date: Date | None = None
    work_group: Whole | None = None
    sport_level: SportLevel | None = None
    sport_group: Whole | None = None
    underwriter_factor: Factor | None = None


class TravelQuote(Fields):
    """The premium for a trip. Give either `end` or a `multi_trip` plan."""

    model_config = _either("end", "multi_trip")

    type: Literal["travel_quote"]
    start: Date
    end: Date | None = None
    multi_trip: StrictStr | None = None
    territory: StrictStr
    sum_insured: Whole = 30000
    currency: Literal["EUR", "USD"] = "EUR"
    exchange_rate: ExchangeRate
    program: StrictStr = "A"
    deductible: Whole = 0
    accident_sum: Whole = 0
    regular_customer: StrictBool = False
    commission_percent: Whole = 0
    underwriter_factor: Factor | None = None
    travellers: Annotated[tuple[Traveller, ...], Field(min_length=1, max_length=MAX_TRAVELLERS)]
