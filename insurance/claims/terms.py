"""The register's terms that a claim is judged by."""

from collections.abc import Sequence
from datetime import date, datetime

from insurance.claims.claim import Claim
from insurance.estimates.facts import OPEN_TERMS, POLICY_NUMBER, Facts, of_policy
from insurance.policies.history import end_of
from insurance.policies.policy import Policy, Version

# Of the unpaid premium, what was not late on the event's day.
NOT_DUE = "premium_not_due"
CONTRACT = ("product", "policy.", "vehicle.")


def event_start(claim: Claim) -> datetime:
    """When the owner's clocks start. An unknown time counts in their favour."""
    report = claim.report
    if report.time_known and claim.event_date == report.happened_at.date():
        return report.happened_at
    return end_of(claim.event_date).replace(second=0, microsecond=0)


def event_moment(claim: Claim) -> datetime:
    """Which version was in force. An event cannot follow its own report."""
    return min(event_start(claim), claim.reported_at)


def terms_on(policy: Policy, day: date) -> Facts:
    facts = of_policy(policy, day, {}) | {NOT_DUE: policy.not_due_on(day)}
    return {key: value for key, value in facts.items() if key != "event.date"}


def judged_by(claim: Claim) -> Facts:
    """A claim of format 1 has its terms only among the facts of its estimate."""
    if claim.terms or not claim.estimate or POLICY_NUMBER not in claim.estimate.facts:
        return claim.terms
    return {
        key: value
        for key, value in claim.estimate.facts.items()
        if key.startswith((*CONTRACT, POLICY_NUMBER, OPEN_TERMS))
    }


def is_forgotten(terms: Facts, day: date, versions: Sequence[Version]) -> bool:
    """Format 1 overwrote a term with its renewal, so only its claims remember it."""
    start, end = terms.get("policy.start"), terms.get("policy.end")
    is_covered = bool(start and end and start <= day <= end)
    return is_covered and all(terms["policy.end"] <= each.policy.start for each in versions)
