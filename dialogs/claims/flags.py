"""What staff should look at before deciding. A flag never stops a report."""

from collections.abc import Iterator
from datetime import datetime, time

from calc.rules.casco import CascoRulebook
from dialogs.engine.turn import Turn
from insurance.claims.claim import OTHER, TRAVEL, Claim, Ground, Status, insured_risk
from insurance.estimates.estimate import Estimate
from locales import formats, translators
from locales.formats import KYIV

_, ngettext = translators("claims")

# The rulebooks' codes for the duty to tell the insurer, which a report in the bot fulfils.
NOTICE_DUTIES = ("call_insurer", "notify_insurer")
_WARNINGS = ("certificate_required", "kind_uncertain")


async def raised(
    turn: Turn, claim: Claim, rules: CascoRulebook | None, estimate: Estimate | None, problem: str
) -> list[Ground]:
    flags = [*_of_report(claim), *_late_notice(claim, rules), *_of_estimate(estimate)]
    if problem:
        flags.append(Ground(code="invalid", text=_("No estimate: {reason}").format(reason=problem)))
    others = await turn.store.claims.of_policy(claim.policy_number) if claim.policy_number else []
    for other in others:
        is_alike = (other.event_date, other.risk) == (claim.event_date, claim.risk)
        if is_alike and other.id < claim.id and other.status is not Status.WITHDRAWN:
            text = _("Claim No. {number} is about the same day and risk.")
            flags.append(Ground(code="duplicate", text=text.format(number=other.number)))
    return flags


def _of_report(claim: Claim) -> Iterator[Ground]:
    if claim.report.injured:
        yield Ground(code="injured", text=_("Someone is hurt."))
    if claim.risk == OTHER:
        yield Ground(code="other", text=_("The event fits no listed risk: choose one."))
    if claim.risk == TRAVEL:
        yield Ground(code="travel", text=_("A travel claim: check the policy and the amount."))
    elif claim.policy_number is None:
        yield Ground(code="unlinked", text=_("No policy is linked: the terms are unchecked."))


def event_start(claim: Claim) -> datetime:
    """When the owner's clocks start. An unknown time counts in their favour."""
    report = claim.report
    if report.time_known and claim.event_date == report.happened_at.date():
        return report.happened_at
    return datetime.combine(claim.event_date, time(23, 59), KYIV)


def _late_notice(claim: Claim, rules: CascoRulebook | None) -> Iterator[Ground]:
    for code, duty in rules.duties.items() if rules else ():
        due = duty.deadline(event_start(claim)) if code in NOTICE_DUTIES else None
        if due and insured_risk(claim.risk) in duty.risks and due < claim.reported_at:
            text = _("Reported late, unless by phone: it was due by {when}.")
            yield Ground(
                code="late_notice", clause=duty.clause, text=text.format(when=formats.moment(due))
            )


def _of_estimate(estimate: Estimate | None) -> Iterator[Ground]:
    if estimate is None or estimate.result is None:
        return
    for note in estimate.result.notes:
        if estimate.is_excluded or note.for_staff or note.code in _WARNINGS:
            yield Ground(code=note.code, clause=note.clause, text=note.text)
