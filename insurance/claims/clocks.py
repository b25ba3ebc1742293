"""The insurer's deadlines. They follow from a claim's state, so no move can forget one."""

from collections.abc import Iterator
from datetime import datetime

from calc.deadlines import Period, deadline
from calc.rules.casco import CascoRulebook
from insurance.claims.checklist import unchecked
from insurance.claims.claim import NOBODY, PAYING, UNDECIDED, Claim, Deadline, Status
from insurance.claims.rulebook import deadline_of
from locales import formats, translators

_, ngettext = translators("insurance")

# No rulebook gives a time for this, so it is the one that most give for the decision itself.
OBJECTION_PERIOD = Period(working_days=5)
# The limits that staff meet by saying so.
MET_BY_HAND = ("repair_approval", "refusal_notice")
THEFT_REST = "theft_rest"
_BEFORE_REVIEW = (Status.REPORTED, Status.AWAITING_DOCUMENTS)


def last_paper_at(claim: Claim) -> datetime | None:
    """When the last of the papers that are in came. One that nobody needed does not count."""
    needed = (paper for paper in claim.papers if not paper.only_if and not paper.is_missing)
    return max((paper.sent_at for paper in needed if paper.sent_at), default=None)


def papers_in_at(claim: Claim) -> datetime | None:
    """From when the decision's clock runs, whether or not staff have looked at the papers."""
    if claim.status not in _BEFORE_REVIEW:
        return claim.completed_at
    return None if claim.missing_papers else last_paper_at(claim)


def waits_for_staff(claim: Claim) -> bool:
    if claim.objection or claim.proposed or unchecked(claim):
        return True
    if claim.status is Status.AWAITING_DOCUMENTS:
        return not claim.missing_papers
    return (
        claim.status is Status.REPORTED or bool(claim.deadline) or claim.status is Status.IN_REVIEW
    )


def theft_deadline(claim: Claim, rules: CascoRulebook | None) -> Deadline | None:
    """Until staff enter the day that the case was opened, it runs from the theft itself."""
    limit = rules.time_limits.theft_settlement if rules else None
    return deadline_of("theft_settlement", limit, claim.case_opened_on or claim.event_date)


def wind(claim: Claim, rules: CascoRulebook | None, now: datetime) -> None:
    running = {each.code: each for each in _running(claim, rules) if each}
    if claim.status in UNDECIDED - {Status.POSTPONED}:
        # Asking for one more paper stops the clock, but never hides that it had run out.
        running |= {
            each.code: each for each in claim.deadlines if each.code == "decision" and each.at < now
        }
    left = sorted(
        (each for each in running.values() if each.code not in claim.limits_met),
        key=lambda each: each.at,
    )
    claim.deadline, claim.later_deadlines = next(iter(left), None), left[1:]


def _running(claim: Claim, rules: CascoRulebook | None) -> Iterator[Deadline | None]:
    if claim.objection:
        at = deadline(OBJECTION_PERIOD, claim.objection.at)
        yield Deadline(code="objection", text=_("Answer to the objection"), at=at)
    if claim.status in PAYING and claim.next_part is not None:
        part = claim.schedule[claim.next_part]
        if part.due:
            text = _("Payment of {amount}").format(amount=formats.money(part.outstanding))
            yield Deadline(code="payment", clause=part.clause, text=text, at=part.due)
        if claim.schedule[-1].code == THEFT_REST:
            yield theft_deadline(claim, rules)
    if rules is None:
        return
    limits = rules.time_limits
    # A customer in the chat is given the reasons at once.
    if claim.status is Status.REFUSED and claim.owner_id == NOBODY and claim.decided_at:
        yield deadline_of("refusal_notice", limits.refusal_notice, claim.decided_at)
    if claim.status is Status.REPORTED:
        yield deadline_of("paperwork", limits.paperwork, claim.reported_at)
    if claim.status in UNDECIDED:
        yield from _of_decision(claim, rules)


def _of_decision(claim: Claim, rules: CascoRulebook) -> Iterator[Deadline | None]:
    limits = rules.time_limits
    if (start := papers_in_at(claim)) is None:
        if sent := [each.sent_at for each in unchecked(claim) if each.sent_at]:
            yield deadline_of("faulty_papers_notice", limits.faulty_papers_notice, min(sent))
        return
    if claim.status is Status.POSTPONED and claim.ground:
        ground = rules.postponement_grounds.get(claim.ground.code)
        if postponed := deadline_of("decision", ground, start):
            yield postponed.model_copy(update={"text": _("Decision on the claim")})
    else:
        yield deadline_of("decision", limits.decision, start)
    result = claim.estimate and claim.estimate.result
    needs_repair = result.kind == "damage" if result else claim.risk != "theft"
    if needs_repair and not claim.ledger:
        yield deadline_of("repair_approval", limits.repair_approval, start)
