"""What a policy's other claims mean for one of them, or for its next one."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from calc.requests.payout import CascoPayout
from calc.result import Result
from insurance.claims.claim import GRANTED, UNDECIDED, Claim, Status
from insurance.claims.ledger import ZERO, Kind
from insurance.claims.terms import NOT_DUE, judged_by, terms_on
from insurance.estimates.facts import Facts, facts_among
from insurance.keys import number_key
from insurance.policies.history import end_of, term_at
from insurance.policies.policy import Policy
from insurance.store import Records

HISTORY = "history."
UNPAID, PREMIUM_STATE = "policy.unpaid_premium", "policy.premium_state"


async def claims_in_term(store: Records, policy: Policy) -> list[Claim]:
    """Refused and withdrawn ones too. A renewal under the same number starts afresh."""
    claims = await store.claims.of_policy(policy.number)
    return [claim for claim in claims if policy.in_force(claim.event_date)]


async def policy_facts(store: Records, policy: Policy, event_date: date) -> Facts:
    """The terms that held on that day, and the history, for an event that is not reported yet."""
    moment = end_of(event_date)
    policy = term_at(await store.policies.versions(policy.number), moment).at(moment)
    others = await claims_in_term(store, policy)
    earlier = [other for other in others if other.event_date <= event_date]
    facts = _with_history(terms_on(policy, event_date), event_date, others, earlier)
    return facts_among(facts | {"event.date": event_date})


def same_policy(claim: Claim, other: Claim) -> bool:
    numbers = claim.policy_number, other.policy_number
    return all(numbers) and len({number_key(each or "") for each in numbers}) == 1


def with_history(terms: Facts, claim: Claim, related: Sequence[Claim]) -> Facts:
    others = [
        other
        for other in related
        if same_policy(claim, other)
        and terms["policy.start"] <= other.event_date <= terms["policy.end"]
    ]
    earlier = [
        other for other in others if order(other) < order(claim) and not _may_repeat(claim, other)
    ]
    facts = _with_history(terms, claim.event_date, others, earlier)
    if approved := claim.approved_estimate:
        # The premium that this approval withheld is paid now, and that must not come back to it.
        kept = {UNPAID, PREMIUM_STATE} & approved.facts.keys()
        facts |= {key: approved.facts[key] for key in kept}
    return facts


def _with_history(terms: Facts, day: date, others: list[Claim], earlier: list[Claim]) -> Facts:
    history = {"claims": _insured_events(earlier), **_limits_used(others)}
    facts = terms | {HISTORY + name: value for name, value in history.items()}
    return facts | _premium(terms, day, others)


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
        if claim.approved or not any(_may_repeat(claim, each) for each in counted):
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


def _premium(terms: Facts, day: date, others: list[Claim]) -> Facts:
    """Premium taken out of a payout is paid on that day, even if the register lags behind."""
    state, unpaid = terms.get(PREMIUM_STATE, "current"), terms.get(UNPAID, ZERO)
    left = []
    for other in others:
        if withheld := other.premium_withheld:
            rest = max(judged_by(other).get(UNPAID, ZERO) - withheld, ZERO)
            paid_on = min(each.day for each in other.ledger if each.kind is Kind.PREMIUM_WITHHELD)
            left.append(rest)
            if paid_on <= day and rest <= terms.get(NOT_DUE, ZERO):
                state = "current"
    return {PREMIUM_STATE: state, UNPAID: min([unpaid, *left]) if state == "current" else unpaid}
