"""Staff put a claim's facts and terms right, and clear its flags."""

from datetime import date

from insurance.claims import clocks, flags, schedule, sources
from insurance.claims.assessment import (
    adopt,
    assess,
    reassess,
    reassess_related,
    refresh,
    terms_in_force,
    versions_of,
)
from insurance.claims.claim import TRAVEL, Claim
from insurance.claims.history import HISTORY
from insurance.claims.lifecycle import Move, begin, checked_reason, record
from insurance.claims.rulebook import rules_of
from insurance.claims.terms import event_moment, is_forgotten, terms_on
from insurance.estimates.facts import REPAIR, REPAIR_ITEMS, REPAIR_TOTAL, Facts, is_from_register
from insurance.office import Office, Refused
from insurance.people import Actor, Role
from insurance.policies.history import term_at
from insurance.policies.policy import Policy
from locales import formats, translators

_, ngettext = translators("insurance")

_DESTROYED = "event.destroyed"


def put_under(claim: Claim, policy: Policy) -> None:
    """The register's terms take the place of any that were typed in."""
    claim.policy_number, claim.product = policy.number, policy.product
    claim.holder, claim.vehicle = policy.holder, policy.vehicle_name
    claim.plate, claim.phone = policy.plate or "", claim.phone or policy.phone or ""
    claim.terms, claim.versions_known = terms_on(policy, claim.event_date), None
    claim.stated, claim.corrected = (
        {
            path: value
            for path, value in facts.items()
            if path in (REPAIR, REPAIR_TOTAL) or path.startswith("event.")
        }
        for facts in (claim.stated, claim.corrected)
    )


def _note_terms_change(claim: Claim, by: Actor) -> None:
    claim.terms_changed_by = sorted({*claim.terms_changed_by, by.id})


async def attach_policy(office: Office, by: Actor, claim_id: int, number: str) -> Claim:
    records = office.records
    await records.claims.lock_policy(number)
    claim = await begin(office, by, claim_id, Move.ATTACH_POLICY)
    if not (versions := await records.policies.versions(number)):
        raise Refused("no_such_policy", _("The register has no such policy."))
    policy = term_at(versions, event_moment(claim)).at(event_moment(claim))
    if claim.risk == TRAVEL:
        raise Refused("wrong_policy", _("A travel claim cannot go under a motor policy."))
    if claim.policy_number == policy.number:
        raise Refused("no_change", _("The claim is already under this policy."))
    if await records.policies.was_ever_linked(number, by.id):
        raise Refused("own_claim", _("This policy is or was yours. A colleague must do this."))
    former = await records.claims.related(claim)
    if claim.policy_number:
        _note_terms_change(claim, by)
    put_under(claim, policy)
    assessment = await refresh(office, claim)
    await record(office, by, claim, Move.ATTACH_POLICY, {"policy": policy.number})
    await reassess(office, [*former, *assessment.related])
    return claim


def _with_repair_basis(changes: Facts, facts: Facts) -> Facts:
    """A request's own paths say how much is known of the repair only by being there."""
    changes = dict(changes)
    if _DESTROYED in changes:
        is_itemised = any(key in facts for key in REPAIR_ITEMS)
        spared = "itemised" if is_itemised else "unknown"
        if changes.pop(_DESTROYED):
            changes.setdefault(REPAIR, "destroyed")
        elif facts.get(REPAIR) == "destroyed":
            changes.setdefault(REPAIR, spared)
    has_items = any(changes.get(key) is not None for key in REPAIR_ITEMS)
    if has_items and facts.get(REPAIR) not in ("itemised", "destroyed"):
        changes.setdefault(REPAIR, "itemised")
    return changes


async def correct(
    office: Office, by: Actor, claim_id: int, changes: Facts, reason: str = ""
) -> Claim:
    """Set and lock facts, or make them unknown with None. An approved amount stays as it is."""
    claim = await begin(office, by, claim_id, Move.CORRECT)
    if claim.risk == TRAVEL:
        raise Refused("no_calculation", _("A travel claim has no calculation to correct."))
    before, was_corrected = await assess(office, claim), dict(claim.corrected)
    changes = _with_repair_basis(changes, before.facts)
    claim.corrected |= {
        key: (value or 0) - (before.uncorrected.get(key) or 0) if key.startswith(HISTORY) else value
        for key, value in changes.items()
    }
    if claim.event_date > claim.reported_at.date():
        raise Refused("invalid_facts", _("The event cannot be later than its report."))
    if claim.event_date != before.facts["event.date"] and before.terms:
        versions = await versions_of(office, claim)
        if not is_forgotten(before.terms, claim.event_date, versions):
            claim.terms, claim.versions_known = terms_in_force(claim, versions), None
    after = await assess(office, claim)
    if after.problem:
        raise Refused("invalid_facts", after.problem)
    changed = sources.differences(before.facts, after.facts)
    if not changed and claim.corrected == was_corrected:
        raise Refused("no_change", _("That changes nothing."))
    if any(_is_a_term(key, before.facts) for key in changed):
        _note_terms_change(claim, by)
    claim.proposed = {key: value for key, value in claim.proposed.items() if key not in changes}
    await adopt(office, claim, after)
    details = {
        "facts": {key: {"from": before.facts.get(key), "to": new} for key, new in changed.items()},
        "changes": sources.changed_facts(before.estimate, after.estimate),
        "reason": reason.strip(),
    }
    await record(office, by, claim, Move.CORRECT, details)
    await reassess(office, [*before.related, *after.related])
    return claim


def _is_a_term(key: str, facts: Facts) -> bool:
    return key.startswith(("product", "policy.")) or is_from_register(key, facts)


async def decline_figures(office: Office, by: Actor, claim_id: int, reason: str) -> Claim:
    """Turn down what the owner proposed. To accept it, `correct` the claim with it."""
    claim = await begin(office, by, claim_id, Move.DECLINE_FIGURES)
    if not claim.proposed:
        raise Refused("no_change", _("The customer has proposed no other figures."))
    claim.proposed = {}
    return await record(office, by, claim, Move.DECLINE_FIGURES, {"reason": checked_reason(reason)})


def typed_the_payee(claim: Claim, by: Actor) -> bool:
    """An admin needs no second person."""
    return claim.payee is not None and claim.payee.typed_by == by.id and not by.may(Role.ADMIN)


async def clear(office: Office, by: Actor, claim_id: int, code: str, reason: str) -> Claim:
    """Clearing `terms_changed` keeps the claim's terms, but withholds no premium paid since."""
    claim = await begin(office, by, claim_id, Move.CLEAR)
    reason = checked_reason(reason)
    found = [flag for flag in (await assess(office, claim)).flags if flag.code == code]
    if not found and all(flag.code != code for flag in claim.flags):
        raise Refused("no_such_flag", _("The claim has no such flag."))
    if code.startswith("payee_") and typed_the_payee(claim, by):
        text = _("You typed this payee, so a colleague must check it.")
        raise Refused("second_person_needed", text)
    if code == "terms_changed":
        claim.versions_known = None
        claim.cleared += [
            each.key for each in (await assess(office, claim)).flags if each.code == code
        ]
    claim.cleared += [flag.key for flag in found]
    await refresh(office, claim)
    details = {"flag": code, "texts": [flag.text for flag in found], "reason": reason}
    return await reassess_related(office, await record(office, by, claim, Move.CLEAR, details))


async def new_terms(office: Office, claim: Claim) -> Facts:
    """What `take_terms` would put in place of the claim's terms. Empty if there is nothing."""
    versions, assessment = await versions_of(office, claim), await assess(office, claim)
    if not versions:
        return {}
    return flags.other_terms(claim, assessment.terms, versions, assessment.related)


async def take_terms(office: Office, by: Actor, claim_id: int, reason: str) -> Claim:
    claim = await begin(office, by, claim_id, Move.TAKE_TERMS)
    reason, terms = checked_reason(reason), await new_terms(office, claim)
    if not terms:
        raise Refused("no_such_flag", _("The register has no other terms for this claim."))
    before, claim.terms, claim.versions_known = claim.estimate, terms, None
    found = (await assess(office, claim)).flags
    claim.cleared += [flag.key for flag in found if flag.code == "terms_changed"]
    _note_terms_change(claim, by)
    await refresh(office, claim)
    details = {"changes": sources.changed_facts(before, claim.estimate), "reason": reason}
    return await reassess_related(office, await record(office, by, claim, Move.TAKE_TERMS, details))


async def meet_limit(office: Office, by: Actor, claim_id: int, code: str) -> Claim:
    """The repair is agreed ahead of the decision, or the refusal has gone out on paper."""
    claim = await begin(office, by, claim_id, Move.MEET_LIMIT)
    if code not in clocks.MET_BY_HAND or all(each.code != code for each in claim.deadlines):
        raise Refused("no_such_clock", _("The claim has no such deadline."))
    claim.limits_met.append(code)
    return await record(office, by, claim, Move.MEET_LIMIT, {"limit": code})


async def open_case(office: Office, by: Actor, claim_id: int, day: date) -> Claim:
    """The day that the criminal case began, from which a theft must be settled."""
    claim = await begin(office, by, claim_id, Move.OPEN_CASE)
    if claim.risk != "theft":
        raise Refused("no_such_clock", _("The claim has no such deadline."))
    ensure_day(office, day, claim.event_date)
    claim.case_opened_on = day
    schedule.limit_theft(claim, rules_of(office, claim))
    return await record(office, by, claim, Move.OPEN_CASE, {"day": day})


def ensure_day(office: Office, day: date, earliest: date) -> None:
    if not earliest <= day <= office.today:
        text = _("The date must be from {first} to today.")
        raise Refused("wrong_date", text.format(first=formats.day(earliest)))
