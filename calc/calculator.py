"""From a request to its rulebook, its formula and a result."""

from collections.abc import Mapping
from datetime import date
from decimal import localcontext
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from calc.exact import WIDE
from calc.formulas.contract import penalty, refund, top_up
from calc.formulas.motor_quote import casco_quote
from calc.formulas.payout import casco_payout
from calc.formulas.travel import travel_quote
from calc.requests import REQUESTS, Request
from calc.requests.errors import explained, not_an_object
from calc.requests.fields import Refusal, one_of
from calc.requests.payout import CascoPayout
from calc.requests.premium import CascoQuote, Penalty, Refund, TopUp
from calc.requests.travel import TravelQuote
from calc.result import Result
from calc.rules.casco import CascoRulebook, OrskRulebook
from calc.rules.handling import Exclusion
from calc.rules.library import QUOTED, TRAVEL, Library
from calc.rules.questions import OwnAnswer
from calc.rules.travel import TravelRulebook
from locales import formats, translators

_, ngettext = translators("calc")


class Calculator:
    """The bundled rulebooks, with the insurer's own folder on top.

    Raises `RulebookError` if anything in that folder is wrong.
    """

    def __init__(self, rulebooks_folder: Path | None = None) -> None:
        self._library = Library(rulebooks_folder)

    def calculate(self, request: Mapping[str, Any], *, signed: date | None = None) -> Result:
        """Answer a request. A bad one gives an `invalid` result and never raises.

        `signed` is the contract's date, which picks the edition for a request that has no such
        field of its own.
        """
        request_type = None
        try:
            request_type = _type_of(request)
            with localcontext(WIDE):
                return self._answer(REQUESTS[request_type].model_validate(request), signed)
        except ValidationError as failure:
            return Result("invalid", request_type, errors=explained(failure))
        except Refusal as refusal:
            return refusal.result(request_type)

    @property
    def casco_products(self) -> list[str]:
        """The ids of the motor products, the insurer's own included."""
        return [product for product in self._library.products if product != TRAVEL]

    @property
    def own_answers(self) -> list[OwnAnswer]:
        """The questions and answers that the insurer keeps beside its rulebooks."""
        return self._library.own_answers

    def editions(self, product: str) -> list[TravelRulebook | CascoRulebook]:
        """Oldest first; none for an unknown product."""
        return [edition.rulebook for edition in self._library.editions(product)]

    def travel(self, signed: date) -> TravelRulebook:
        """The travel rulebook for a contract of that date."""
        edition = self._library.in_force(TRAVEL, signed)
        assert edition and isinstance(edition.rulebook, TravelRulebook)
        return edition.rulebook

    def casco(self, product: str, signed: date) -> CascoRulebook:
        """A motor product's rulebook for a contract of that date. Raises `LookupError` if none."""
        edition = self._library.in_force(product, signed)
        if edition is None or not isinstance(edition.rulebook, CascoRulebook):
            raise LookupError(f"no motor rulebook '{product}' is in force on {signed}")
        return edition.rulebook

    def motor_tariff(self, signed: date) -> OrskRulebook:
        """The rulebook that prices a `casco_quote` for a contract of that date."""
        rules = self.casco(QUOTED, signed)
        assert isinstance(rules, OrskRulebook)
        return rules

    def _answer(self, request: Request, signed: date | None) -> Result:
        match request:
            case CascoPayout():
                rules = self._rules(request.product, request.signed)
                return casco_payout(request, rules, self._circumstances(request, rules))
            case TravelQuote():
                return travel_quote(request, self.travel(signed or request.start))
            case CascoQuote():
                return casco_quote(request, self.motor_tariff(signed or request.start))
            case TopUp():
                return top_up(request, self._rules(request.product, signed or request.date))
            case Refund():
                rules = self._rules(request.product, request.signed or request.start)
                return refund(request, rules)
            case Penalty():
                return penalty(request, self._rules(request.product, signed or request.due))

    def _rules(self, product: str, signed: date) -> CascoRulebook:
        try:
            return self.casco(product, signed)
        except LookupError:
            if product not in self.casco_products:
                raise Refusal("product", one_of(self.casco_products)) from None
            text = _("This product has no rules for a contract of {day}.")
            raise Refusal("product", text.format(day=formats.day(signed))) from None

    def _circumstances(self, claim: CascoPayout, rules: CascoRulebook) -> dict[str, str]:
        """The event's circumstances by name. A code is known if any rulebook has it."""
        named = {}
        for index, code in enumerate(claim.event.circumstances):
            exclusion = rules.exclusions.get(code) or self._all_exclusions.get(code)
            if exclusion is None:
                text = _("No rulebook has such a circumstance. Check its spelling.")
                raise Refusal(f"event.circumstances[{index}]", text)
            named[code] = exclusion.name
        return named

    @cached_property
    def _all_exclusions(self) -> dict[str, Exclusion]:
        return {
            code: exclusion
            for product in reversed(self.casco_products)
            for rules in self.editions(product)
            if isinstance(rules, CascoRulebook)
            for code, exclusion in rules.exclusions.items()
        }


def _type_of(request: object) -> str:
    if isinstance(request, list):
        raise Refusal("request", _("Give one JSON object a line, not a list."))
    if not isinstance(request, Mapping):
        raise Refusal("request", not_an_object())
    request_type = request.get("type")
    if not isinstance(request_type, str) or request_type not in REQUESTS:
        raise Refusal("type", one_of(REQUESTS))
    return request_type


@cache
def _bundled() -> Calculator:
    return Calculator()


def calculate(request: Mapping[str, Any]) -> Result:
    """Answer a request from the bundled rulebooks alone."""
    return _bundled().calculate(request)
