"""From a claim's facts, its terms and the policy's other claims to an estimate and flags."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from insurance.claims import checklist, flags, premium, trips
from insurance.claims.claim import OTHER, TRAVEL, WAR, Claim, Flag, Status, TripCase, insured_risk
from insurance.claims.history import HISTORY, with_history
from insurance.claims.lifecycle import Move, record
from insurance.claims.rulebook import rules_for, rules_of
from insurance.claims.schedule import REPAIR_PROOF, REPAIR_PROVED
from insurance.claims.terms import event_moment, judged_by, known_to, terms_on
from insurance.estimates.estimate import Estimate
from insurance.estimates.facts import Facts, facts_among
from insurance.estimates.outcomes import NoEstimate
from insurance.office import Office
from insurance.people import SYSTEM
from insurance.policies.history import term_at
from insurance.policies.policy import Version

_ESSENTIAL = {"product", "policy.sum_insured", "event.risk"}


@dataclass(frozen=True)
class Assessment:
    """`estimate` is None while the terms or a trip's bills are unknown, or with a `problem`."""

    terms: Facts
    uncorrected: Facts
    facts: Facts
    estimate: Estimate | None
    flags: list[Flag]
    related: Sequence[Claim]
    problem: str = ""
    # Under a sold travel policy, the limit of an amount that staff type.
    most_payable: Decimal | None = None
    versions_known: int = 1


def _reported(claim: Claim) -> Facts:
    report = claim.report
    return {
        "event.date": claim.event_date,
        "event.risk": None if report.risk in (TRAVEL, OTHER) else insured_risk(report.risk),
        "event.evidence": report.evidence,
        "event.circumstances": [WAR] if report.risk == WAR else None,
        "event.third_party_known": bool(report.other_party) if report.evidence == "none" else None,
    }


async def versions_of(office: Office, claim: Claim) -> list[Version]:
    number = claim.policy_number
    return await office.records.policies.versions(number) if number else []


def terms_in_force(claim: Claim, versions: Sequence[Version]) -> Facts:
    """By the register's history as it stands now."""
    if not versions:
        return {}
    moment = event_moment(claim)
    return terms_on(term_at(versions, moment).at(moment), claim.event_date)


async def _assess_trip(office: Office, claim: Claim, trip: TripCase) -> Assessment:
    order, related = (
        await trips.policy_of(office, claim),
        await office.records.claims.related(claim),
    )
    estimate = trips.estimate(office, order, claim, related)
    problem = "" if estimate else trips.missing_rate(order, trip)
    case = flags.Case(claim, None, {}, (), related, estimate, problem)
    cautions = (Flag(code=note.code, text=note.text) for note in trips.cautions(order, claim))
    found = await flags.raised(office.records, case)
    found += (flag for flag in cautions if flag.key not in claim.cleared)
    facts = {"event.date": claim.event_date}
    most = trips.most_payable(order, claim, related)
    return Assessment({}, facts, facts, estimate, found, related, problem, most)


def _with_vat(
    office: Office, claim: Claim, estimate: Estimate | None, facts: Facts
) -> Decimal | None:
    """The greater payout that accepted proof of repair may earn, until staff say that it does."""
    proof, is_answered = claim.paper(REPAIR_PROOF), REPAIR_PROVED.keys() & claim.corrected
    if estimate is None or proof is None or proof.state != "accepted" or is_answered:
        return None
    amount = office.estimator(office.calculator, facts | REPAIR_PROVED, office.today).amount
    return amount if (amount or 0) > (estimate.amount or 0) else None


async def assess(office: Office, claim: Claim) -> Assessment:
    """Calculate afresh, storing nothing."""
    if claim.trip:
        return await _assess_trip(office, claim, claim.trip)
    versions, related = await versions_of(office, claim), await office.records.claims.related(claim)
    terms = judged_by(claim) or terms_in_force(claim, versions)
    known = known_to(claim, versions)
    registered = with_history(terms, claim, known, related) if terms else {}
    uncorrected = registered | _reported(claim) | claim.stated
    facts = dict(uncorrected)
    for key, value in claim.corrected.items():
        facts[key] = max((facts.get(key) or 0) + value, 0) if key.startswith(HISTORY) else value
    facts = facts_among(facts)
    estimate, problem = None, ""
    if facts.keys() >= _ESSENTIAL:
        try:
            estimate = office.estimator(office.calculator, facts, office.today)
        except NoEstimate as fault:
            problem = fault.reason
    signed = facts.get("policy.signed") or facts.get("policy.start")
    rules = rules_for(office, facts.get("product"), signed)
    with_vat = _with_vat(office, claim, estimate, facts)
    case = flags.Case(claim, rules, terms, versions, related, estimate, problem, with_vat)
    found = await flags.raised(office.records, case)
    return Assessment(
        terms, uncorrected, facts, estimate, found, related, problem, None, len(known)
    )


async def adopt(office: Office, claim: Claim, assessment: Assessment) -> None:
    """Make it the claim's own. Earlier estimates stay on record."""
    estimate, facts = assessment.estimate, assessment.facts
    if estimate != (claim.estimate and replace(claim.estimate, made_on=office.today)):
        claim.superseded, claim.estimate = claim.approved_estimate, estimate
        if estimate:
            await office.records.claims.add_estimate(claim.id, estimate)
    claim.terms, claim.flags = assessment.terms, assessment.flags
    claim.versions_known = assessment.versions_known
    claim.product = facts.get("product")
    claim.signed = facts.get("policy.signed") or facts.get("policy.start")
    if claim.pending and estimate and claim.pending.amount != estimate.amount:
        claim.pending = None
    checklist.refresh(claim, rules_of(office, claim))


async def refresh(office: Office, claim: Claim) -> Assessment:
    assessment = await assess(office, claim)
    await adopt(office, claim, assessment)
    return assessment


async def reassess(office: Office, claims: Sequence[Claim]) -> None:
    """After something that they depend on has changed. No approved amount moves."""
    for claim_id in sorted(each.id for each in claims if each.status is not Status.WITHDRAWN):
        claim = await office.records.claims.lock(claim_id)
        if claim is None or claim.status is Status.REFUSED:
            continue
        amount, before = claim.estimate and claim.estimate.amount, claim.flags
        had_pending = claim.pending is not None
        unpaid = claim.estimate and claim.estimate.facts.get(premium.UNPAID)
        assessment = await refresh(office, claim)
        known = {flag.key for flag in before}
        details = {
            "raised": [flag.text for flag in claim.flags if flag.key not in known],
            "was": amount,
            "amount": claim.estimate and claim.estimate.amount,
            "premium": unpaid != assessment.facts.get(premium.UNPAID),
            "voided": had_pending and claim.pending is None,
        }
        if details["raised"] or details["amount"] != amount:
            await record(office, SYSTEM, claim, Move.REASSESS, details)
        else:
            if claim.flags != before:
                claim.changed_at = office.now
            await office.records.claims.save(claim)


async def reassess_related(office: Office, claim: Claim) -> Claim:
    """Follow every recorded move that the policy's other claims depend on with this."""
    await reassess(office, await office.records.claims.related(claim))
    return claim
