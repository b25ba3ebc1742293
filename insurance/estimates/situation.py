"""The facts so far, read against the product's rules, to tell which other facts can matter.

Only the formula and the rulebook's data are consulted, never a product's id, so an insurer's own
product gets the right questions too.
"""

from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any

from calc import Calculator, Result
from calc.requests.fields import MAX_MONEY
from calc.requests.payout import VEHICLE_KINDS
from calc.rules.casco import (
    AskoRulebook,
    BaseRulebook,
    CascoRulebook,
    ClassicRulebook,
    OrskRulebook,
)
from insurance.estimates.facts import Facts, facts_among, repair_basis
from insurance.estimates.outcomes import NoEstimate, possible

_ANY_SUM = Decimal(MAX_MONEY)


def rules_for(calculator: Calculator, facts: Facts) -> CascoRulebook | None:
    """The contract's edition, or the first one while no date picks any. None without a product."""
    product = facts.get("product") or ""
    signed = facts.get("policy.signed") or facts.get("policy.start") or facts.get("event.date")
    with suppress(LookupError):
        return calculator.casco(product, signed or date.max)
    editions = (rules for rules in calculator.editions(product) if isinstance(rules, CascoRulebook))
    return next(editions, None)


class Situation:
    def __init__(self, calculator: Calculator, answers: Facts) -> None:
        self.calculator = calculator
        self.facts = facts = facts_among(answers)
        self.rules = rules = rules_for(calculator, facts)
        self.risk: Any = facts.get("event.risk", "accident")
        self.basis = repair_basis(facts)
        # Each is the rulebook if it follows that formula. Classic builds on base.
        self.base = rules if isinstance(rules, BaseRulebook) else None
        self.classic = rules if isinstance(rules, ClassicRulebook) else None
        self.orsk = rules if isinstance(rules, OrskRulebook) else None
        self.asko = rules if isinstance(rules, AskoRulebook) else None

    def __getitem__(self, key: str) -> Any:
        return self.facts.get(key)

    @property
    def trial(self) -> Facts:
        """The facts, fit to try cover and the kind of loss while some sums are not known."""
        return {"policy.sum_insured": _ANY_SUM, "policy.premium": _ANY_SUM} | self.facts

    @cached_property
    def _results(self) -> list[Result]:
        if not self.facts.keys() >= {"product", "event.risk", "event.date"}:
            return []
        try:
            return [each.result for each in possible(self.calculator, self.trial)]
        except NoEstimate:
            return []

    @property
    def covered(self) -> bool:
        return all(result.status == "ok" for result in self._results)

    def may_be(self, kind: str) -> bool:
        """Whether the loss is of this kind, anywhere in a range."""
        if self._results:
            return any(result.kind == kind for result in self._results)
        return kind == {"stolen": "theft", "destroyed": "total_loss"}.get(self.basis, "damage")

    @property
    def damage(self) -> bool:
        return self.may_be("damage")

    @property
    def priced(self) -> bool:
        """Whether there will be an amount, and not only the policy's terms."""
        return self.covered and self.basis != "unknown"

    @property
    def has_figures(self) -> bool:
        return self.covered and self.basis in ("itemised", "total")

    @property
    def accident(self) -> bool:
        return bool(self.risk == "accident")

    @property
    def has_editions(self) -> bool:
        return len(self.calculator.editions(self["product"] or "")) > 1

    @property
    def replaces_battery(self) -> bool:
        return self.basis == "total" or bool(
            self.basis == "itemised" and self["event.repair.battery"]
        )

    @property
    def replaces_parts(self) -> bool:
        """Whether there is anything for wear to be taken off."""
        if self.basis == "itemised":
            return self["event.repair.parts"] != 0 or self.replaces_battery
        return self.basis in ("total", "unknown")

    @property
    def takes_wear(self) -> bool:
        return self["policy.with_wear"] is not False

    @property
    def wears_by_age(self) -> bool:
        if not (self.damage and self.replaces_parts):
            return False
        if self.base:
            return self.takes_wear or bool(self["vehicle.electric"] and self.replaces_battery)
        return bool(self.asko and not self["vehicle.new_price"])

    @property
    def deductible_applies(self) -> bool:
        """Some rules waive it when only glass is damaged."""
        waived = (self.classic and not self["event.same_glass_before"]) or (
            self.orsk and self["policy.glass_waiver"]
        )
        return self.covered and not (self.damage and self["event.glass_only"] and waived)

    @property
    def driver_counts(self) -> bool:
        return bool(self.classic and self.accident and self.deductible_applies)

    @property
    def taxi_counts(self) -> bool:
        excluded = self.rules is not None and "taxi" in self.rules.exclusions_for(self.risk)
        return excluded or self.driver_counts

    @property
    def excluded_by_kind(self) -> bool:
        """Whether a ticked exclusion holds for some kinds of vehicle only."""
        exclusions = self.rules.exclusions_for(self.risk) if self.rules else {}
        ticked = exclusions.keys() & set(self["event.circumstances"] or ())
        return any(set(exclusions[code].vehicles) != set(VEHICLE_KINDS) for code in ticked)

    @property
    def winter_accident(self) -> bool:
        winter = self.base.winter_tyres if self.base else self.orsk and self.orsk.summer_tyres
        day = self["event.date"]
        return bool(self.accident and winter and day and winter.includes(day))

    @property
    def tyres_count(self) -> bool:
        if self.base:
            has_clause = self.base.winter_tyres.always or self["policy.winter_tyre_clause"]
            return bool(self.winter_accident and has_clause and self.priced)
        return self.winter_accident

    @property
    def lacks_certificate(self) -> bool:
        """Whether classic's limits for damage with no certificate apply."""
        evidence = self["event.evidence"]
        lacks = evidence == "none" or (evidence == "europrotocol" and not self.accident)
        return bool(self.classic and self.damage and lacks)

    @property
    def body_limit_applies(self) -> bool:
        """Whether this is damage that may be paid with no certificate, glass aside."""
        risks = self.classic.without_certificate.body.risks if self.classic else ()
        return self.damage and self.risk in risks and not self["event.glass_only"]

    @property
    def cut_for_arrears(self) -> bool:
        in_arrears = self["policy.premium_state"] not in (None, "current")
        return bool((self.orsk or self.asko) and in_arrears and self.priced)
