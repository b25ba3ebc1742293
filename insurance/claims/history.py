"""What a policy's other claims mean for one of them, or for its next one."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from calc.requests.payout import CascoPayout
from calc.result import Result
from insurance.claims import premium
from insurance.claims.claim import GRANTED, UNDECIDED, Claim, Status
from insurance.claims.ledger import ZERO
from insurance.claims.terms import event_moment, terms_on
from insurance.estimates.facts import Facts, facts_among
from insurance.keys import number_key
from insurance.policies.history import end_of, term_at
from insurance.policies.policy import Policy, Version
from insurance.store import Records

HISTORY = "history."


async def claims_in_term(store: Records, policy: Policy) -> list[Claim]:
    """Refused and withdrawn ones too. A renewal under the same number starts afresh."""
    claims = await store.claims.of_policy(policy.number)
    return [claim for claim in claims if policy.in_force(claim.event_date)]


async def policy_facts(store: Records, policy: Policy, event_date: date) -> Facts:
    """The terms that held on that day, and the history, for an event that is not reported yet."""
    moment, versions = end_of(event_date), await store.policies.versions(policy.number)
    policy = term_at(versions, moment).at(moment)
    others = await claims_in_term(store, policy)
    earlier = [other for other in others if other.event_date <= event_date]
    terms = terms_on(policy, event_date)
    facts = terms | _history(others, earlier) | premium.facts(terms, moment, versions, others)
    return facts_among(facts | {"event.date": event_date})


def same_policy(claim: Claim, other: Claim) -> bool:
    numbers = claim.policy_number, other.policy_number
    return all(numbers) and len({number_key(each or "") for each in numbers}) == 1


def of_same_term(terms: Facts, claim: Claim, related: Sequence[Claim]) -> list[Claim]:
    return [
        other
        for other in related
        if same_policy(claim, other)
        and terms["policy.start"] <= other.event_date <= terms["policy.end"]
    ]


def with_history(
    terms: Facts, claim: Claim, versions: Sequence[Version], related: Sequence[Claim]
) -> Facts:
    others = of_same_term(terms, claim, related)
    earlier = [
        other for other in others if order(other) < order(claim) and not _may_repeat(claim, other)
    ]
    owed = premium.facts(terms, event_moment(claim), versions, others, claim)
    return terms | _history(others, earlier) | owed


def _history(others: list[Claim], earlier: list[Claim]) -> Facts:
    history = {"claims": _insured_events(earlier), **_limits_used(others)}
    return {HISTORY + name: value for name, value in history.items()}


def order(claim: Claim) -> tuple[object, ...]:
    return claim.event_date, claim.report.happened_at, claim.id


def is_alike(claim: Claim, other: Claim) -> bool:
    is_live = Status.WITHDRAWN not in (claim.status, other.status)
    is_same_event = (other.event_date, other.risk) == (claim.event_date, claim.risk)
    return is_live and is_same_event and not _of_two_travellers(claim, other)


def _of_two_travellers(claim: Claim, other: Claim) -> bool:
    travellers = {each.trip.traveller if each.trip else None for each in (claim, other)}
    return len(travellers - {None}) == 2 and same_policy(claim, other)


def _may_repeat(claim: Claim, other: Claim) -> bool:
    """Until staff have said that they are two events."""
    is_cleared = f"duplicate:{other.id}" in claim.cleared
    return is_alike(claim, other) and not is_cleared


def _insured_events(claims: list[Claim]) -> int:
    counted: list[Claim] = []
    for claim in sorted(filter(_is_insured_event, claims), key=order):
        if claim.is_approved or not any(_may_repeat(claim, each) for each in counted):
            counted.append(claim)
    return len(counted)


def _is_insured_event(claim: Claim) -> bool:
    if claim.status in UNDECIDED:
        return not (claim.estimate and claim.estimate.is_excluded)
    return claim.status in GRANTED


def line(result: Result, code: str) -> Decimal:
    return sum((step.value for step in result.lines if step.code == code), ZERO)


def _limits_used(claims: list[Claim]) -> dict[str, Any]:
    """A limit is spent by approval, whichever event came first, so it is never spent twice."""
    rescue = glass = ZERO
    towings = bodies = 0
    for claim in claims:
        if not ((estimate := claim.approved_estimate) and estimate.outcome):
            continue
        request, result = estimate.outcome
        event = CascoPayout.model_validate(request).event
        rescue += line(result, "rescue")
        towings += line(result, "towing") > 0
        by_europrotocol = event.evidence == "europrotocol" and event.risk == "accident"
        if event.evidence != "police" and not by_europrotocol and result.kind == "damage":
            glass += claim.approved if event.glass_only else ZERO
            bodies += not event.glass_only
    return {
        # An overpayment is spent too, until it comes back.
        "paid": sum((max(claim.approved, claim.paid) for claim in claims), ZERO),
        "rescue_paid": rescue,
        "towings": towings,
        "glass_paid_without_certificate": glass,
        "body_claims_without_certificate": bodies,
    }
