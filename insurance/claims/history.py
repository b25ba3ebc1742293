"""What a policy's stored claims mean for its next one."""

from datetime import date
from decimal import Decimal
from typing import Any

from calc.requests.payout import CascoPayout
from calc.result import Result
from insurance.claims.claim import GRANTED, UNDECIDED, Claim
from insurance.estimates.facts import Facts, of_policy
from insurance.policies.policy import Policy
from insurance.store import Records

ZERO = Decimal(0)


async def claims_in_term(store: Records, policy: Policy) -> list[Claim]:
    """Refused and withdrawn ones too. A renewal under the same number starts afresh."""
    claims = await store.claims.of_policy(policy.number)
    return [claim for claim in claims if policy.in_force(claim.event_date)]


async def policy_facts(
    store: Records, policy: Policy, event_date: date, claim: Claim | None = None
) -> Facts:
    """The policy's terms and history, for the `claim` or for a new event."""
    others = [
        other for other in await claims_in_term(store, policy) if not claim or other.id != claim.id
    ]
    earlier = [
        other
        for other in others
        if (_order(other) < _order(claim) if claim else other.event_date <= event_date)
    ]
    history = {"claims": sum(map(_is_insured_event, earlier)), **_limits_used(others)}
    facts = of_policy(policy, event_date, history)
    if facts["policy.premium_state"] == "current":
        facts["policy.unpaid_premium"] = _not_withheld(facts["policy.unpaid_premium"], others)
    return facts


def _order(claim: Claim) -> tuple[object, ...]:
    return claim.event_date, claim.report.happened_at, claim.id


def _is_insured_event(claim: Claim) -> bool:
    if claim.status in UNDECIDED:
        return not (claim.estimate and claim.estimate.is_excluded)
    return claim.status in GRANTED


def _granted(claims: list[Claim]) -> list[tuple[CascoPayout, Result]]:
    estimates = (claim.estimate for claim in claims if claim.status in GRANTED)
    outcomes = (estimate.outcome for estimate in estimates if estimate and estimate.outcome)
    return [(CascoPayout.model_validate(request), result) for request, result in outcomes]


def _line(result: Result, code: str) -> Decimal:
    return sum((step.value for step in result.lines if step.code == code), ZERO)


def _limits_used(claims: list[Claim]) -> dict[str, Any]:
    """A limit is spent by approval, whichever event came first, so it is never spent twice."""
    paid = rescue = glass = ZERO
    towings = bodies = 0
    for request, result in _granted(claims):
        event, amount = request.event, result.amount or ZERO
        paid += amount
        rescue += _line(result, "rescue")
        towings += _line(result, "towing") > 0
        by_europrotocol = event.evidence == "europrotocol" and event.risk == "accident"
        if event.evidence != "police" and not by_europrotocol and result.kind == "damage":
            glass += amount if event.glass_only else ZERO
            bodies += not event.glass_only
    return {
        "paid": paid,
        "rescue_paid": rescue,
        "towings": towings,
        "glass_paid_without_certificate": glass,
        "body_claims_without_certificate": bodies,
    }


def _not_withheld(unpaid: Decimal, claims: list[Claim]) -> Decimal:
    """Premium taken out of one payout is not taken again, even if the register lags behind."""
    for request, result in _granted(claims):
        if withheld := -_line(result, "unpaid_premium"):
            unpaid = min(unpaid, request.policy.unpaid_premium - withheld)
    return unpaid
