"""The motor payout: cover first, then the product's own formula."""

from collections.abc import Mapping

from calc.formulas.payout import asko, base, classic, orsk
from calc.formulas.payout.cover import is_covered
from calc.formulas.payout.settlement import Settlement
from calc.requests.fields import Refusal, in_order
from calc.requests.payout import CascoPayout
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
