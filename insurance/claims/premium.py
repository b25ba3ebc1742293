"""Premium that payouts withhold. The register learns of it late, and never says who paid."""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from itertools import pairwise

from calc.result import Result
from insurance.claims import ledger
from insurance.claims.claim import Claim
from insurance.claims.ledger import ZERO, Entry, Kind
from insurance.claims.terms import NOT_DUE, is_forgotten
from insurance.estimates.facts import Facts
from insurance.policies.history import holds_from, term_at
from insurance.policies.policy import Policy, Version

UNPAID, PREMIUM_STATE = "policy.unpaid_premium", "policy.premium_state"


def withheld_by(result: Result | None) -> Decimal:
    """A loss smaller than the debt pays only a part of it."""
    steps = result.lines if result else ()
    moved = sum((step.value for step in steps if step.code in ("unpaid_premium", "floor")), ZERO)
    return max(-moved, ZERO)


def _entries(claim: Claim) -> list[Entry]:
    return ledger.standing(claim.ledger, Kind.PREMIUM_WITHHELD)


def _since(claim: Claim) -> Entry:
    """The entry that began its latest withholding. A revoked one may have come before it."""
    entries, total = _entries(claim), ZERO
    first = entries[0]
    for entry in entries:
        first, total = first if total else entry, total + entry.amount
    return first


def _known_to(claim: Claim, versions: Sequence[Version]) -> Sequence[Version]:
    """The versions that were in when the claim withheld premium."""
    known = [each for each in versions if each.recorded_at <= _since(claim).at]
    return known[: claim.versions_seen] or versions[:1]


def _paid_between(old: Policy, new: Policy) -> Decimal:
    """One import may bring both a payment and a new debt."""
    if new.unpaid >= old.unpaid:
        return ZERO
    rise = ZERO if old.paid is None or new.paid is None else new.paid - old.paid
    return max(old.unpaid - new.unpaid, rise)


def unshown(versions: Sequence[Version], claims: Sequence[Claim]) -> Decimal:
    """What the claims withheld, and the last of their term's versions still calls unpaid."""
    new: dict[int, list[Decimal]] = {}
    for claim in claims:
        if claim.premium_withheld:
            new.setdefault(len(_known_to(claim, versions)), []).append(claim.premium_withheld)
    waiting: list[Decimal] = []
    for place, (old, later) in enumerate(pairwise(versions), 1):
        paid, room = _paid_between(old.policy, later.policy), later.policy.unpaid
        amounts, waiting = [*waiting, *new.get(place, ())], []
        for amount in amounts:
            # A payment too small to be this one is the customer's own.
            if amount <= paid:
                paid -= amount
            elif room:
                waiting.append(min(amount, room))
                room -= waiting[-1]
    return sum((*waiting, *new.get(len(versions), ())), ZERO)


def _owed(versions: Sequence[Version], claims: Sequence[Claim]) -> Decimal:
    return max(versions[-1].policy.unpaid - unshown(versions, claims), ZERO)


def facts(
    terms: Facts,
    moment: datetime,
    versions: Sequence[Version],
    others: Sequence[Claim],
    claim: Claim | None = None,
) -> Facts:
    """The premium's state at an event, and how much of that day's debt is owed still."""
    state, unpaid = terms.get(PREMIUM_STATE, "current"), terms.get(UNPAID, ZERO)
    others = [each for each in others if each.premium_withheld]
    earlier = [each for each in others if _since(each).day <= moment.date()]
    if not versions or is_forgotten(terms, moment.date(), versions):
        credit = sum((each.premium_withheld for each in earlier), ZERO)
        owed = max(unpaid - sum(each.premium_withheld for each in others), ZERO)
    else:
        versions = term_at(versions, moment).versions
        held = [each for each in versions if holds_from(each) <= moment]
        credit = unshown(held or versions[:1], earlier)
        if claim and _entries(claim) and not claim.is_approved:
            # What the register has called paid since may be this claim's own revoked withholding.
            versions = _known_to(claim, versions)
        owed = _owed(versions, [*others, claim] if claim else others)
    if claim and claim.premium_withheld and (approved := claim.approved_estimate):
        # What this approval withheld is paid now, and that must not come back to it.
        owed += claim.premium_withheld
        unpaid = max(unpaid, approved.facts.get(UNPAID, ZERO))
    if credit and unpaid - credit <= terms.get(NOT_DUE, ZERO):
        state = "current"
    return {PREMIUM_STATE: state, UNPAID: min(unpaid, owed) if state == "current" else unpaid}


def may_be_paid_twice(claim: Claim, versions: Sequence[Version], others: Sequence[Claim]) -> bool:
    """Whether the register has since shown more paid than the customer was left to pay.

    An instalment that it dates on the day of a withholding or a payout is the insurer's own entry.
    """
    if not claim.premium_withheld:
        return False
    known = _known_to(claim, versions)
    claims = [claim, *others]
    days = {
        entry.day
        for each in claims
        for entry in ledger.standing(each.ledger, Kind.PREMIUM_WITHHELD, Kind.PAYMENT)
    }
    before = {each.due: each.paid for each in known[-1].policy.instalments}
    ours = sum(
        each.paid - before.get(each.due, ZERO)
        for each in versions[-1].policy.instalments
        if each.paid_on in days
    )
    since = pairwise(versions[len(known) - 1 :])
    paid = sum(max(old.policy.unpaid - new.policy.unpaid, ZERO) for old, new in since)
    return paid - ours > _owed(known, claims)
