"""The motor payout: cover first, then the product's own formula."""

from collections.abc import Mapping

from calc.formulas.payout import asko, base, classic, orsk
from calc.formulas.payout.cover import is_covered
from calc.formulas.payout.settlement import Settlement
from calc.requests.fields import Refusal, in_order, one_of, out_of_range
from calc.requests.payout import CascoPayout, Policy
from calc.result import Result
from calc.rules.casco import (
    AskoRulebook,
    BaseRulebook,
    CascoRulebook,
    ClassicRulebook,
    OrskRulebook,
)
from calc.working import Working
from locales import translators

_, ngettext = translators("calc")


def casco_payout(
    claim: CascoPayout, rules: CascoRulebook, circumstances: Mapping[str, str]
) -> Result:
    """`circumstances` are those of the event, each with its name."""
    _check(claim)
    _check_terms(claim.policy, rules)
    working = Working(claim.type, rules.edition)
    if not is_covered(claim, rules, circumstances, working):
        return working.result("not_covered")
    match rules:
        case ClassicRulebook():
            return classic.settle(Settlement(claim, rules, working))
        case BaseRulebook():
            return base.settle(Settlement(claim, rules, working))
        case OrskRulebook():
            return orsk.settle(Settlement(claim, rules, working))
    assert isinstance(rules, AskoRulebook)
    return asko.settle(Settlement(claim, rules, working))


def _check(claim: CascoPayout) -> None:
    event = claim.event
    in_order(claim.policy.start, claim.policy.end, "policy.end")
    if claim.vehicle.year > event.date.year:
        raise Refusal("vehicle.year", _("The vehicle cannot have been made after the event."))
    if event.repair is None and event.risk != "theft" and not event.destroyed:
        raise Refusal(
            "event.repair", _("Give the cost of the repair, or say that the vehicle is destroyed.")
        )


def _check_terms(policy: Policy, rules: CascoRulebook) -> None:
    """Terms that no policy of this product can have, whether or not the event is covered."""
    if (at_fault := policy.fault_deductible_percent) and isinstance(rules, OrskRulebook):
        columns = rules.tariff.fault_deductible.options
        if at_fault not in columns:
            raise Refusal("policy.fault_deductible_percent", one_of((0, *columns)))
    if (waiver := policy.proportion_waiver_percent) and isinstance(rules, AskoRulebook):
        most = rules.proportion_waiver.most_percent
        if waiver > most:
            raise Refusal("policy.proportion_waiver_percent", out_of_range(0, most))
