"""From a request to its rulebook, its formula and a result."""

from collections.abc import Mapping
from datetime import date
from decimal import localcontext
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from calc.exact import WIDE
from calc.formulas.travel import travel_quote
from calc.requests.errors import explained
from calc.requests.fields import Refusal
from calc.requests.travel import TravelQuote
from calc.result import FieldError, Result
from calc.rules.library import TRAVEL, Library
from calc.rules.travel import TravelRulebook


class Calculator:
    def __init__(self, rulebooks_folder: Path | None = None) -> None:
        self._library = Library(rulebooks_folder)

    def calculate(self, request: Mapping[str, Any], *, signed: date | None = None) -> Result:
        try:
            with localcontext(WIDE):
                trip = TravelQuote.model_validate(request)
                return travel_quote(trip, self.travel(signed or trip.start))
        except ValidationError as failure:
            return Result("invalid", errors=explained(failure))
        except Refusal as refusal:
            return Result("invalid", errors=(FieldError(refusal.field, refusal.text),))

    def travel(self, signed: date) -> TravelRulebook:
        edition = self._library.in_force(TRAVEL, signed)
        assert edition and isinstance(edition.rulebook, TravelRulebook)
        return edition.rulebook
