"""The register's terms that a claim is judged by."""

from collections.abc import Sequence
from datetime import date, datetime, time

from insurance.claims.claim import Claim
from insurance.estimates.facts import OPEN_TERMS, POLICY_NUMBER, Facts, of_policy
from insurance.policies.history import end_of
from insurance.policies.policy import Policy, Version
from locales.formats import KYIV

# Of the unpaid premium, what was not late on the event's day.
NOT_DUE = "premium_not_due"
CONTRACT = ("product", "policy.", "vehicle.")


def _is_timed(claim: Claim) -> bool:
    return claim.report.time_known and claim.event_date == claim.report.happened_at.date()


def event_start(claim: Claim) -> datetime:
    """When the owner's clocks start. An unknown time counts in their favour."""
    if _is_timed(claim):
        return claim.report.happened_at
    return end_of(claim.event_date).replace(second=0, microsecond=0)


def event_moment(claim: Claim) -> datetime:
    """Which version was in force. With no time, a change made that day may have followed it."""
    if _is_timed(claim):
        return min(claim.report.happened_at, claim.reported_at)
    return datetime.combine(claim.event_date, time.min, KYIV)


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


def known_to(claim: Claim, versions: Sequence[Version]) -> Sequence[Version]:
    """A payment that a later import shows moves the claim only once staff have seen its flag."""
    return versions[: claim.versions_known] if judged_by(claim) else versions


def is_forgotten(terms: Facts, day: date, versions: Sequence[Version]) -> bool:
    """Format 1 overwrote a term with its renewal, so only its claims remember it."""
    start, end = terms.get("policy.start"), terms.get("policy.end")
    is_covered = bool(start and end and start <= day <= end)
    return is_covered and all(terms["policy.end"] <= each.policy.start for each in versions)
