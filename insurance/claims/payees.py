"""Whom a payout goes to."""

import re
from decimal import Decimal
from typing import Literal

from insurance.claims import access, filing
from insurance.claims.assessment import assess, reassess, refresh
from insurance.claims.checklist import APPLICATION
from insurance.claims.claim import TRAVEL, Claim, Payee
from insurance.claims.lifecycle import Move, begin, checked_reason, record
from insurance.claims.repairs import has_repair
from insurance.claims.rulebook import rules_of
from insurance.claims.terms import event_moment
from insurance.estimates.estimate import Estimate
from insurance.estimates.facts import Facts
from insurance.identifiers import checked_iban, checked_tax_id
from insurance.keys import name_key
from insurance.office import Office, Refused
from insurance.people import Actor
from insurance.policies.history import same_holder, term_at
from insurance.store import Records
from locales import formats, translators

_, ngettext = translators("paperwork")

LONGEST_NAME = 140
COMPANY_CODE_DIGITS = 8
# The fact that says how a repair is paid for, and its value for each kind of payee.
WAY = "event.payee"
_WAYS = {"workshop": "workshop", "person": "account"}


async def beneficiary_of(records: Records, claim: Claim) -> Payee | None:
    """Whoever the register now names for the claim's term, unless they have agreed to another."""
    versions = await records.policies.versions(claim.policy_number) if claim.policy_number else []
    if not versions:
        return None
    policy = term_at(versions, event_moment(claim)).latest
    if not policy.beneficiary or name_key(policy.beneficiary) == name_key(claim.waived_by):
        return None
    return Payee(
        name=policy.beneficiary,
        iban=policy.beneficiary_iban or "",
        tax_id=policy.beneficiary_tax_id or "",
        kind="beneficiary",
    )


async def payee_of(records: Records, claim: Claim) -> Payee | None:
    """Whom to pay. A beneficiary's IBAN and tax number are empty until someone has given them."""
    named = claim.payee
    if (beneficiary := await beneficiary_of(records, claim)) is None:
        return None if named and named.kind == "beneficiary" else named
    return named if named and _completes(named, beneficiary) else beneficiary


def _completes(payee: Payee, beneficiary: Payee) -> bool:
    """Whether these are the beneficiary's own details: they may only add to the register's."""
    if beneficiary.iban:
        return payee.iban == beneficiary.iban and beneficiary.tax_id in ("", payee.tax_id)
    if beneficiary.tax_id:
        return payee.tax_id == beneficiary.tax_id
    return name_key(payee.name) == name_key(beneficiary.name)


def beneficiary_first(office: Office, claim: Claim, beneficiary: Payee) -> Refused:
    rules = rules_of(office, claim)
    clause = rules.clauses.beneficiary if rules else None
    text = _(
        "The payout goes to the policy's beneficiary, {name}. "
        "Any other payee needs their written consent."
    ).format(name=beneficiary.name + (f" ({formats.clause(clause)})" if clause else ""))
    return Refused("beneficiary_first", text)


async def acts_for_holder(records: Records, claim: Claim, person_id: int) -> bool:
    """The money is the holder's. While they are not in the chat, the claim's owner stands in."""
    return await access.holder_of(records, claim) in (None, person_id)


async def may_see_payee(records: Records, claim: Claim, person_id: int) -> bool:
    """A driver is not shown the holder's bank details."""
    has_no_drivers = claim.policy_number is None or claim.risk == TRAVEL
    if has_no_drivers or (claim.payee and claim.payee.typed_by == person_id):
        return True
    return await access.holder_of(records, claim) == person_id


async def earlier_payee(records: Records, claim: Claim, person_id: int) -> Payee | None:
    """The person's own account, as they last gave it in another claim."""
    others = (
        each.payee for each in await access.claims_of(records, person_id) if each.id != claim.id
    )
    return next(
        (each for each in others if each and each.kind == "person" and each.typed_by == person_id),
        None,
    )


def pays_for_repair(claim: Claim) -> bool:
    """Otherwise no workshop can be the payee."""
    result = claim.estimate and claim.estimate.result
    return has_repair(claim) and not (result and result.kind == "total_loss")


def likely_kind(claim: Claim, name: str, tax_id: str) -> Literal["person", "workshop"]:
    """Where nobody says: a company other than the holder that is paid for a repair did it."""
    is_company = sum(map(str.isdecimal, tax_id)) == COMPANY_CODE_DIGITS
    is_workshop = is_company and pays_for_repair(claim) and not same_holder(name, claim.holder)
    return "workshop" if is_workshop else "person"


async def estimates_by_way(office: Office, claim: Claim, assumed: Facts) -> dict[str, Estimate]:
    """What the claim would pay to a workshop and to an account. Empty if that cannot be told."""
    estimates = {}
    for way in _WAYS.values():
        corrected = claim.corrected | assumed | {WAY: way}
        estimate = (
            await assess(office, claim.model_copy(update={"corrected": corrected}))
        ).estimate
        if estimate is None or estimate.result is None or estimate.is_excluded:
            return {}
        estimates[way] = estimate
    return estimates


async def name_payee(office: Office, by: Actor, claim_id: int, payee: Payee) -> Claim:
    """The customer's own move. The money is the holder's, so a driver can name only a workshop."""
    claim = await begin(office, by, claim_id, Move.NAME_PAYEE)
    if beneficiary := await beneficiary_of(office.records, claim):
        raise beneficiary_first(office, claim, beneficiary)
    if not await acts_for_holder(office.records, claim, by.id) and (
        payee.kind != "workshop" or (claim.payee and claim.payee.typed_by != by.id)
    ):
        raise Refused("holder_only", _("Only the policyholder can name an account for the payout."))
    return await _set(office, by, claim, _checked(payee), Move.NAME_PAYEE)


async def choose_payee(office: Office, by: Actor, claim_id: int, payee: Payee) -> Claim:
    """`name_payee`, and with it the choice between a workshop and an account.

    An amount that was approved for the other way is flagged, so that it is not paid as it stands.
    """
    claim, way = await name_payee(office, by, claim_id, payee), _WAYS[payee.kind]
    if not pays_for_repair(claim):
        return claim
    if approved := claim.approved_estimate:
        chosen = (await estimates_by_way(office, claim, {})).get(way)
        if chosen is None or _payments(chosen) == _payments(approved):
            return claim
        claim.payee_changed_at = office.now
        await office.records.claims.save(claim)
    return await filing.state_facts(office, by, claim_id, {WAY: way})


def _payments(estimate: Estimate) -> list[Decimal]:
    return [part.amount for part in estimate.result.schedule] if estimate.result else []


async def set_payee(office: Office, by: Actor, claim_id: int, payee: Payee) -> Claim:
    """An adjuster who types the payee cannot then approve the claim alone."""
    claim, payee = await begin(office, by, claim_id, Move.PAYEE), _checked(payee)
    if payee.kind == "beneficiary" or await beneficiary_of(office.records, claim):
        beneficiary = await beneficiary_to_ask(office.records, claim)
        if not _completes(payee, beneficiary):
            raise beneficiary_first(office, claim, beneficiary)
        payee = payee.model_copy(update={"name": beneficiary.name, "kind": "beneficiary"})
    return await _set(office, by, claim, payee, Move.PAYEE)


async def beneficiary_to_ask(records: Records, claim: Claim) -> Payee:
    if (beneficiary := await beneficiary_of(records, claim)) is None:
        raise Refused("no_beneficiary", _("No beneficiary has a right to this payout."))
    return beneficiary


async def record_consent(office: Office, by: Actor, claim_id: int, reason: str) -> Claim:
    """The beneficiary has agreed to another payee. `reason` names the paper that says so.

    Like a change of the terms, it keeps this adjuster from approving the claim alone.
    """
    claim = await begin(office, by, claim_id, Move.CONSENT)
    beneficiary, voided = await beneficiary_to_ask(office.records, claim), claim.pending is not None
    details = {"name": beneficiary.name, "reason": checked_reason(reason), "voided": voided}
    claim.waived_by, claim.pending = beneficiary.name, None
    claim.terms_changed_by = sorted({*claim.terms_changed_by, by.id})
    if claim.payee and claim.payee.kind == "beneficiary":
        claim.payee = None
    if claim.is_approved:
        claim.payee_changed_at = office.now
    await refresh(office, claim)
    return await record(office, by, claim, Move.CONSENT, details)


def checked_name(text: str) -> str:
    name = " ".join(text.split())
    if re.search(r"\d{8}", name):
        raise Refused("invalid_name", _("Please give the name alone, with no account or code."))
    if not (any(map(str.isalpha, name)) and len(name) <= LONGEST_NAME):
        reason = _("Please give the payee's name, in up to {limit} characters.")
        raise Refused("invalid_name", reason.format(limit=LONGEST_NAME))
    return name


def _checked(payee: Payee) -> Payee:
    checked = {
        "name": checked_name(payee.name),
        "iban": checked_iban(payee.iban),
        "tax_id": checked_tax_id(payee.tax_id),
    }
    return payee.model_copy(update=checked)


async def _set(office: Office, by: Actor, claim: Claim, given: Payee, move: Move) -> Claim:
    payee, was = given.model_copy(update={"typed_by": by.id}), claim.payee
    details_of = {"name", "iban", "tax_id", "kind"}
    if was and was.model_dump(include=details_of) == payee.model_dump(include=details_of):
        if move is Move.PAYEE or was.typed_by == by.id or was.typed_by not in claim.former_owners:
            return claim
        # The holder vouches for what a former driver named.
        claim.payee = payee
        await refresh(office, claim)
        return await record(office, by, claim, move, {"name": payee.name, "iban": payee.iban[-4:]})
    payee.is_redirection = bool(claim.approved and was and move is Move.PAYEE)
    if claim.approved and (was or move is Move.PAYEE):
        claim.payee_changed_at = office.now
    paper = claim.paper(APPLICATION)
    if move is Move.NAME_PAYEE and paper and any(each.kind == APPLICATION for each in claim.issued):
        # The application that was signed names other details.
        paper.state, paper.sent_at = "needed", None
        for file in claim.files:
            file.replaced |= file.paper == APPLICATION
    # The log outlives the payee and is widely read, so it holds only the account's end.
    details = {"name": payee.name, "iban": payee.iban[-4:], "voided": claim.pending is not None}
    claim.payee, claim.pending = payee, None
    await refresh(office, claim)
    await record(office, by, claim, move, details)
    await reassess(office, await office.records.claims.sharing_iban(claim))
    return claim
