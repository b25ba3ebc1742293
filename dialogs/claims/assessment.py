"""From a claim's facts, the register and the policy's other claims to an estimate and flags."""

from dataclasses import dataclass, replace

from dialogs.claims import checklist, flags
from dialogs.engine.turn import Turn
from dialogs.motor.estimating import NoEstimate, make_estimate
from insurance.claims.claim import OTHER, TRAVEL, UNDECIDED, WAR, Claim, Ground, insured_risk
from insurance.claims.history import policy_facts
from insurance.claims.rulebook import rules_for, rules_of
from insurance.estimates.estimate import Estimate
from insurance.estimates.facts import Facts, facts_among

HISTORY = "history."
_ESSENTIAL = {"product", "policy.sum_insured", "event.risk"}


@dataclass(frozen=True)
class Assessment:
    """`estimate` is None for a trip, while the terms are unknown, or if there is a `problem`."""

    facts: Facts
    estimate: Estimate | None
    flags: list[Ground]
    problem: str = ""


def differences(before: Facts, after: Facts) -> Facts:
    """What changed, with None for what is no longer known."""
    before, after = facts_among(before), facts_among(after)
    return {key: after.get(key) for key in before | after if before.get(key) != after.get(key)}


def _reported(claim: Claim) -> Facts:
    report = claim.report
    return {
        "event.date": claim.event_date,
        "event.risk": None if report.risk in (TRAVEL, OTHER) else insured_risk(report.risk),
        "event.evidence": report.evidence,
        "event.circumstances": [WAR] if report.risk == WAR else None,
        "event.third_party_known": bool(report.other_party) if report.evidence == "none" else None,
    }


async def uncorrected_facts(turn: Turn, claim: Claim) -> Facts:
    terms: Facts = {}
    if claim.policy_number and (policy := await turn.store.policies.get(claim.policy_number)):
        terms = await policy_facts(turn.store, policy, claim.event_date, claim)
        if claim.status not in UNDECIDED and claim.estimate:
            # A later register may show as paid the very premium that the approval withheld.
            history = {key: value for key, value in terms.items() if key.startswith(HISTORY)}
            return claim.estimate.facts | history
    return terms | _reported(claim) | claim.stated


async def current_facts(turn: Turn, claim: Claim) -> Facts:
    facts = await uncorrected_facts(turn, claim)
    for key, value in claim.corrected.items():
        facts[key] = max((facts.get(key) or 0) + value, 0) if key.startswith(HISTORY) else value
    return facts_among(facts)


async def assess(turn: Turn, claim: Claim) -> Assessment:
    """Calculate afresh, storing nothing."""
    facts = await current_facts(turn, claim)
    estimate, problem = None, ""
    if facts.keys() >= _ESSENTIAL:
        try:
            estimate = make_estimate(turn.services.calculator, facts, turn.today)
        except NoEstimate as fault:
            problem = fault.reason
    signed = facts.get("policy.signed") or facts.get("policy.start")
    rules = rules_for(turn.office, facts.get("product"), signed)
    found = await flags.raised(turn, claim, rules, estimate, problem)
    return Assessment(facts, estimate, found, problem)


async def adopt(turn: Turn, claim: Claim, assessment: Assessment) -> None:
    """Make it the claim's own. Earlier estimates stay on record."""
    estimate, facts = assessment.estimate, assessment.facts
    if estimate and estimate != (claim.estimate and replace(claim.estimate, made_on=turn.today)):
        await turn.store.claims.add_estimate(claim.id, estimate)
    claim.estimate, claim.flags = estimate, assessment.flags
    claim.product = facts.get("product")
    claim.signed = facts.get("policy.signed") or facts.get("policy.start")
    checklist.refresh(claim, rules_of(turn.office, claim))
