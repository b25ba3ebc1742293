"""What staff should look at before deciding. A flag never stops a report."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from hashlib import sha256

from calc.rules.casco import CascoRulebook
from insurance import codec
from insurance.claims import ledger, premium
from insurance.claims.checklist import INVOICE, NOTICE_DUTIES
from insurance.claims.claim import NOBODY, OPEN, OTHER, TRAVEL, Claim, Flag, Status, insured_risk
from insurance.claims.history import is_alike, of_same_term, order, same_policy, with_history
from insurance.claims.sources import differences
from insurance.claims.terms import (
    CONTRACT,
    event_moment,
    event_start,
    is_forgotten,
    known_to,
    terms_on,
)
from insurance.estimates.estimate import Estimate
from insurance.estimates.facts import Facts
from insurance.keys import name_key
from insurance.policies.history import same_holder, term_at, terms_of
from insurance.policies.lapses import lapse_by
from insurance.policies.policy import Version
from insurance.store import Records
from locales import formats, translators

_, ngettext = translators("insurance")

# An event this soon after the cover began or rose is a reason to look.
FRESH_COVER = timedelta(days=7)
_WARNINGS = ("certificate_required", "kind_uncertain")
_LOSSES = ("theft", "total_loss")
VAT_UNANSWERED, SEVERAL_INVOICES = "vat_unanswered", "several_invoices"
PREMIUM_PAID = "premium_paid"
_REPEATED = "payment_repeated"


@dataclass(frozen=True)
class Case:
    claim: Claim
    rules: CascoRulebook | None
    terms: Facts
    versions: Sequence[Version]
    related: Sequence[Claim]
    estimate: Estimate | None
    problem: str
    with_vat: Decimal | None = None


async def raised(records: Records, case: Case) -> list[Flag]:
    """Those that nobody has cleared, the ones that hold an approval first."""
    claim = case.claim
    flags = [
        *_duplicates(claim, case.related),
        *_after_total_loss(case),
        *_terms_changed(case),
        *_amount_changed(claim, case.estimate),
        *_vat_unanswered(case),
        *_premium_paid(case),
        *_repeated_payments(claim),
        *_several_invoices(claim),
        *_of_report(claim),
        *_late_notice(claim, case.rules),
        *_of_estimate(case),
        *_of_cover(case),
        *_of_holder(case),
        *_of_payee(claim),
        *await _payee_unlinked(records, claim),
        *await _shared(records, claim),
    ]
    return [flag for flag in flags if flag.key not in claim.cleared]


def _about(code: str, text: str, other: Claim, clause: str | None = None) -> Flag:
    text = text.format(number=other.number)
    return Flag(code=code, cause=str(other.id), clause=clause or "", text=text)


def _duplicates(claim: Claim, related: Sequence[Claim]) -> Iterator[Flag]:
    for other in related:
        # Refusing the later of two is one way to be rid of it.
        is_dropped = other.status is Status.REFUSED and other.id > claim.id
        if is_alike(claim, other) and not is_dropped:
            yield _about("duplicate", _("Claim No. {number} has the same day and risk."), other)


def _is_loss(estimate: Estimate | None) -> bool:
    return bool(estimate and estimate.result and estimate.result.kind in _LOSSES)


def _after_total_loss(case: Case) -> Iterator[Flag]:
    claim, clause = case.claim, case.rules.clauses.ends_after_loss if case.rules else None
    for other in case.related:
        is_same_car = same_policy(claim, other) or other.plate
        if not (is_same_car and _is_loss(other.approved_estimate)):
            continue
        # A car is lost only once, whichever of two such claims was approved first.
        if order(other) < order(claim) or _is_loss(case.estimate):
            text = _("Claim No. {number} is already approved for the theft or loss of this car.")
            yield _about("after_total_loss", text, other, clause)


def _register_views(
    claim: Claim, terms: Facts, versions: Sequence[Version], related: Sequence[Claim]
) -> list[tuple[Facts, Facts]]:
    """The register's terms for the event's day and its latest, each with what it would change."""
    if is_forgotten(terms, claim.event_date, versions):
        return []
    term, told = term_at(versions, event_moment(claim)), claim.stated | claim.corrected
    policies = [term.at(event_moment(claim))]
    # A closed claim is disturbed only by a change that reaches back to its event.
    if claim.status not in OPEN and policies[0] == term.versions[0].policy:
        return []
    if claim.status in OPEN and len(term.versions) > 1:
        policies.append(term.latest)
    known = known_to(claim, versions)
    judged, views = with_history(terms, claim, known, related), []
    for policy in policies:
        others = terms_on(policy, claim.event_date)
        if others == terms and len(known) == len(versions):
            continue
        changed = differences(judged, with_history(others, claim, versions, related))
        if changed := {
            k: v for k, v in changed.items() if k.startswith(CONTRACT) and k not in told
        }:
            views.append((others, changed))
    return views


def other_terms(
    claim: Claim, terms: Facts, versions: Sequence[Version], related: Sequence[Claim]
) -> Facts:
    """What the register says now, if that is not what the claim is judged by."""
    return next(
        (others for others, _changed in _register_views(claim, terms, versions, related)), {}
    )


def _terms_changed(case: Case) -> Iterator[Flag]:
    if not (case.versions and case.terms):
        return
    views = _register_views(case.claim, case.terms, case.versions, case.related)
    causes = [codec.encode(sorted(changed.items())).encode() for _others, changed in views]
    text = _("The register now has other terms than those that this claim is judged by.")
    for cause in dict.fromkeys(causes):
        yield Flag(code="terms_changed", cause=sha256(cause).hexdigest()[:12], text=text)


def differs_from_approval(claim: Claim, estimate: Estimate) -> bool:
    if estimate.amount or claim.approved:
        return (estimate.amount or 0) != claim.approved
    return premium.withheld_by(estimate.result) != claim.premium_withheld


def _amount_changed(claim: Claim, estimate: Estimate | None) -> Iterator[Flag]:
    if not (claim.is_approved and estimate and differs_from_approval(claim, estimate)):
        return
    if not (estimate.amount or claim.approved):
        withheld = premium.withheld_by(estimate.result)
        text = _("The calculation now credits {amount} to the premium, and {approved} is approved.")
        text = text.format(
            amount=formats.money(withheld), approved=formats.money(claim.premium_withheld)
        )
        yield Flag(code="amount_changed", cause=f"premium {withheld}", text=text)
    else:
        text = _("The calculation now gives {amount}, and {approved} is approved.").format(
            amount=formats.money(estimate.amount or 0), approved=formats.money(claim.approved)
        )
        yield Flag(code="amount_changed", cause=str(estimate.amount), text=text)


def _vat_unanswered(case: Case) -> Iterator[Flag]:
    if case.with_vat:
        text = _("If a workshop that pays VAT did the repair and was paid, the payout is {amount}.")
        yield Flag(code=VAT_UNANSWERED, text=text.format(amount=formats.money(case.with_vat)))


def _repeated_payments(claim: Claim) -> Iterator[Flag]:
    """Not refused, since one payment order may well carry two equal parts."""
    seen = set()
    for entry in ledger.standing(claim.ledger, ledger.Kind.PAYMENT, ledger.Kind.PENALTY_PAID):
        details = entry.kind, entry.amount, entry.day, entry.reference.strip().casefold()
        if entry.reference and details in seen:
            text = _("{amount} is recorded twice with one date and reference. Check with the bank.")
            text = text.format(amount=formats.money(entry.amount))
            yield Flag(code=_REPEATED, cause=str(entry.id), text=text)
        seen.add(details)


def follow_ledger(claim: Claim) -> None:
    """After an entry that calls for no new assessment."""
    repeated = (flag for flag in _repeated_payments(claim) if flag.key not in claim.cleared)
    claim.flags = [*(flag for flag in claim.flags if flag.code != _REPEATED), *repeated]


def _premium_paid(case: Case) -> Iterator[Flag]:
    claim, terms = case.claim, case.terms
    if not (claim.premium_withheld and case.versions and terms):
        return
    if is_forgotten(terms, claim.event_date, case.versions):
        return
    versions = term_at(case.versions, event_moment(claim)).versions
    if premium.may_be_paid_twice(claim, versions, of_same_term(terms, claim, case.related)):
        text = _(
            "The payout withheld {amount} of premium, which the register now shows as paid. "
            "Check that the customer has not paid it too."
        )
        amount = claim.premium_withheld
        yield Flag(
            code=PREMIUM_PAID, cause=str(amount), text=text.format(amount=formats.money(amount))
        )


def _several_invoices(claim: Claim) -> Iterator[Flag]:
    """Photos may be the pages of one invoice, until another has been read beside them."""
    files = [file for file in claim.files if file.paper == INVOICE]
    sent = len(files) if claim.workshop else sum(file.kind == "document" for file in files)
    if max(sent, len(claim.invoices)) < 2:
        return
    counted, replaced = (
        [formats.money(each.total) for each in claim.invoices if each.replaced is is_replaced]
        for is_replaced in (False, True)
    )
    told = (
        _("More than one invoice has come."),
        _("Counted: {sums}.").format(sums=" + ".join(counted)) if counted else "",
        _("Replaced: {sums}.").format(sums=", ".join(replaced)) if replaced else "",
        _("Not every file is counted.") if sent > len(claim.invoices) > 0 else "",
    )
    cause = f"{sent} {len(claim.invoices)}"
    yield Flag(code=SEVERAL_INVOICES, cause=cause, text=" ".join(filter(None, told)))


def _of_report(claim: Claim) -> Iterator[Flag]:
    if claim.report.injured:
        yield Flag(code="injured", text=_("Someone is hurt."))
    if claim.risk == OTHER:
        yield Flag(code="other", text=_("The event fits no listed risk: choose one."))
    if claim.risk == TRAVEL and claim.trip is None:
        yield Flag(code="travel", text=_("A travel claim: check the policy and the amount."))
    elif claim.policy_number is None:
        yield Flag(code="unlinked", text=_("No policy is linked: the terms are unchecked."))


def _late_notice(claim: Claim, rules: CascoRulebook | None) -> Iterator[Flag]:
    for code, duty in rules.duties.items() if rules else ():
        due = duty.deadline(event_start(claim)) if code in NOTICE_DUTIES else None
        if due and insured_risk(claim.risk) in duty.risks and due < claim.reported_at:
            text = _("Reported late, unless by phone: it was due by {when}.")
            yield Flag(
                code="late_notice", clause=duty.clause, text=text.format(when=formats.moment(due))
            )


def _of_estimate(case: Case) -> Iterator[Flag]:
    if case.problem:
        yield Flag(code="invalid", text=_("No estimate: {reason}").format(reason=case.problem))
    if (estimate := case.estimate) and estimate.result:
        for note in estimate.result.notes:
            if estimate.is_excluded or note.for_staff or note.code in _WARNINGS:
                yield Flag(code=note.code, clause=note.clause, text=note.text)


def _of_cover(case: Case) -> Iterator[Flag]:
    if not case.versions:
        return
    day, moment = case.claim.event_date, event_moment(case.claim)
    term = term_at(case.versions, moment)
    policy = term.at(moment)
    is_paid_by_payout = any(other.premium_withheld for other in case.related)
    if not is_paid_by_payout and (lapse := lapse_by(policy, case.rules, day)):
        if lapse.ended_on:
            text = _("The instalment due on {due} was still unpaid on {day}: the contract ended.")
        else:
            text = _("The instalment due on {due} came late: cover resumed only if we saw the car.")
        text = text.format(due=formats.day(lapse.due), day=formats.day(lapse.ended_on or day))
        yield Flag(code="premium_lapse", cause=str(lapse.due), clause=lapse.clause, text=text)
    eve = policy.start - timedelta(days=1)
    is_renewal = any(each.latest.in_force(eve) for each in terms_of(case.versions))
    starts = {
        _("The event came within days of the start of cover, on {day}."): (
            None if is_renewal else policy.start
        ),
        _("The event came within days of a rise in the sum insured, on {day}."): (
            term.last_rise(moment)
        ),
    }
    for text, since in starts.items():
        if since and since <= day <= since + FRESH_COVER:
            text = text.format(day=formats.day(since))
            yield Flag(code="fresh_cover", cause=str(since), text=text)


def _of_holder(case: Case) -> Iterator[Flag]:
    claim = case.claim
    if case.versions and claim.status in OPEN:
        present = case.versions[-1].policy.holder
        if not same_holder(present, claim.holder):
            text = _("The policy has passed to {name} since the event. Check who is to be paid.")
            yield Flag(
                code="holder_changed", cause=name_key(present), text=text.format(name=present)
            )


def pays_another_workshop(claim: Claim) -> bool:
    """Than the one whose invoice came last."""
    payee, workshop = claim.payee, claim.workshop
    if not (payee and workshop and payee.kind == "workshop"):
        return False
    return workshop.iban not in ("", payee.iban) or workshop.tax_id not in ("", payee.tax_id)


def _of_payee(claim: Claim) -> Iterator[Flag]:
    if (payee := claim.payee) is None:
        return
    if changed_at := claim.payee_changed_at:
        text = _("The payee was changed after the approval.")
        yield Flag(code="payee_changed", cause=changed_at.isoformat(), text=text)
    approved = claim.approved_estimate
    parts = approved.result.schedule if approved and approved.result and claim.balance > 0 else ()
    if payee.kind == "person" and any(part.code == "workshop" for part in parts):
        text = _("The amount is approved for a workshop, but the account is a personal one.")
        yield Flag(code="payee_not_workshop", cause=payee.iban[-4:], text=text)
    if payee.kind == "person" and claim.holder and not same_holder(payee.name, claim.holder):
        text = _("The payee is not the policyholder.")
        yield Flag(code="payee_not_holder", cause=payee.tax_id, text=text)
    if claim.workshop and pays_another_workshop(claim):
        text = _("The payee's details are not those of the workshop in the invoice.")
        cause = f"{payee.iban[-4:]} {claim.workshop.iban[-4:]}"
        yield Flag(code="payee_not_invoiced", cause=cause, text=text)


async def _payee_unlinked(records: Records, claim: Claim) -> list[Flag]:
    payee, number = claim.payee, claim.policy_number
    if not (payee and number and payee.typed_by in claim.former_owners):
        return []
    is_linked = payee.typed_by in await records.policies.users_of(number)
    if is_linked or (claim.status not in OPEN and claim.penalty_owed <= 0):
        return []
    text = _("Whoever named the payee no longer has access to the policy. Ask the policyholder.")
    return [Flag(code="payee_unlinked", cause=payee.iban[-4:], text=text)]


async def _shared(records: Records, claim: Claim) -> list[Flag]:
    flags: list[Flag] = []
    if claim.files:
        text = _("Claim No. {number} has one of the same files.")
        others = await records.claims.sharing_files(claim)
        flags += (_about("shared_file", text, other) for other in others[:1])
    if claim.payee:
        text = _("Another customer's claim No. {number} has the same IBAN.")
        others = [
            other
            for other in await records.claims.sharing_iban(claim)
            if not (same_policy(claim, other) or other.owner_id == claim.owner_id != NOBODY)
        ]
        flags += (_about("shared_iban", text, other) for other in others[:1])
    return flags
