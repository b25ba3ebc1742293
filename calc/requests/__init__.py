"""The shape of each request, and the plain reasons for refusing one."""

from typing import Any

from pydantic import TypeAdapter

from calc.requests.payout import CascoPayout
from calc.requests.premium import CascoQuote, Penalty, Refund, TopUp
from calc.requests.travel import TravelQuote

Request = TravelQuote | CascoPayout | CascoQuote | TopUp | Refund | Penalty

REQUESTS: dict[str, type[Request]] = {
    "travel_quote": TravelQuote,
    "casco_payout": CascoPayout,
    "casco_quote": CascoQuote,
    "top_up": TopUp,
    "refund": Refund,
    "penalty": Penalty,
}


def request_schema() -> dict[str, Any]:
    """The JSON Schema of a request. The values that tables allow are the rulebooks' to check."""
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Parasolka request",
        **TypeAdapter(Request).json_schema(),
    }
