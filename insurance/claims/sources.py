"""Where each of a claim's facts came from, and which ones the owner may still change."""

from enum import StrEnum

from insurance.claims.claim import Claim
from insurance.claims.history import HISTORY
from insurance.claims.terms import judged_by
from insurance.estimates.estimate import Estimate, Remark
from insurance.estimates.facts import Facts, facts_among


class Source(StrEnum):
    REGISTER = "register"
    CUSTOMER = "customer"
    DOCUMENT = "document"
    STAFF = "staff"


def source_of(claim: Claim, key: str) -> Source:
    if key in claim.corrected:
        return Source.STAFF
    if key in claim.stated:
        return Source.DOCUMENT if key in claim.documented else Source.CUSTOMER
    terms = judged_by(claim)
    is_on_record = terms.get(key) is not None or (terms and key.startswith(HISTORY))
    return Source.REGISTER if is_on_record else Source.CUSTOMER


def is_locked(claim: Claim, key: str) -> bool:
    return key in claim.corrected or key in claim.confirmed


def unconfirmed(claim: Claim, estimate: Estimate | None) -> list[Remark]:
    """The facts that move the amount and rest only on the owner's word or papers."""
    return [
        fact
        for fact in (estimate.told if estimate else ())
        if source_of(claim, fact.code) is not Source.REGISTER and not is_locked(claim, fact.code)
    ]


def confirm_all(claim: Claim) -> None:
    codes = (fact.code for fact in unconfirmed(claim, claim.estimate))
    claim.confirmed = sorted({*claim.confirmed, *claim.stated, *codes})


def differences(before: Facts, after: Facts) -> Facts:
    """What changed, with None for what is no longer known."""
    before, after = facts_among(before), facts_among(after)
    return {key: after.get(key) for key in before | after if before.get(key) != after.get(key)}


def changed_facts(before: Estimate | None, after: Estimate | None) -> list[str]:
    """`Parts: 60 000 → 55 000` for each fact that differs, in the estimates' own words."""
    if after is None:
        return []
    old, new = _values(before) if before else {}, _values(after)
    earlier = before.facts if before else {}
    changes = []
    for key in old | new:
        if earlier.get(key) != after.facts.get(key):
            label = (new.get(key) or old[key])[0]
            was = f"{old[key][1]} → " if key in old else ""
            changes.append(f"{label}: {was}{new[key][1] if key in new else '—'}")
    return changes


def _values(estimate: Estimate) -> dict[str, list[str]]:
    return {each.code: each.text.split(": ", 1) for each in (*estimate.told, *estimate.defaults)}
