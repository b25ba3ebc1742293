"""Staff ask for papers, check them and find them complete."""

from collections.abc import Sequence
from decimal import Decimal

from insurance.claims import clocks, schedule
from insurance.claims.assessment import assess, refresh
from insurance.claims.checklist import standard_papers, unchecked
from insurance.claims.claim import UNDECIDED, Claim, ClaimPaper, Status
from insurance.claims.lifecycle import Move, begin, checked_reason, record
from insurance.claims.rulebook import rules_of
from insurance.office import Office, Refused
from insurance.people import Actor
from locales import translators
from locales.markup import shorten

_, ngettext = translators("insurance")

LONGEST_NAME = 200
REPAIR_PROOF = schedule.REPAIR_PROOF
REPAIR_PROVED = schedule.REPAIR_PROVED


def _known(office: Office, claim: Claim) -> dict[str, ClaimPaper]:
    papers = [*standard_papers(claim, rules_of(office, claim)), *claim.papers]
    return {paper.code: paper for paper in papers}


def askable(office: Office, claim: Claim) -> dict[str, str]:
    """The names, by code, of the papers that are not in yet."""
    known = _known(office, claim).values()
    return {paper.code: paper.name for paper in known if paper.state in ("needed", "rejected")}


async def ask(
    office: Office, by: Actor, claim_id: int, codes: Sequence[str], other: str = ""
) -> Claim:
    """`other` names a paper that the rulebook does not list."""
    claim = await begin(office, by, claim_id, Move.ASK_PAPERS)
    known, wanted = _known(office, claim), askable(office, claim)
    asked = [known[code] for code in dict.fromkeys(codes) if code in wanted]
    if name := shorten(other, LONGEST_NAME):
        own = sum(paper.code.startswith("own_") for paper in claim.papers)
        asked.append(ClaimPaper(code=f"own_{own + 1}", name=name))
    if not asked:
        raise Refused("no_such_paper", _("Choose at least one document that is not in yet."))
    for paper in asked:
        paper.asked, paper.only_if = True, ""
        if claim.paper(paper.code) is None:
            claim.papers.append(paper)
    _await_documents(claim)
    details = {"papers": [paper.name for paper in asked]}
    return await record(office, by, claim, Move.ASK_PAPERS, details)


def _await_documents(claim: Claim) -> None:
    """The decision's clock stops, and starts afresh when the missing papers come."""
    if claim.status in UNDECIDED:
        claim.status, claim.ground, claim.pending = Status.AWAITING_DOCUMENTS, None, None


def _sent(claim: Claim, code: str) -> ClaimPaper:
    paper = claim.paper(code)
    if paper is None or paper.state != "sent":
        raise Refused("no_such_paper", _("This document is not waiting to be checked."))
    return paper


async def accept(office: Office, by: Actor, claim_id: int, *codes: str) -> Claim:
    claim = await begin(office, by, claim_id, Move.REVIEW_PAPER)
    accepted = [_sent(claim, code) for code in codes]
    for paper in accepted:
        paper.state = "accepted"
    if REPAIR_PROOF in codes:
        await refresh(office, claim)
    started = schedule.follow_repair_proof(claim, rules_of(office, claim))
    details = {"accepted": [paper.name for paper in accepted], "started": started}
    return await record(office, by, claim, Move.REVIEW_PAPER, details)


async def with_vat(office: Office, claim: Claim) -> Decimal | None:
    """The payout if a workshop that pays VAT did the repair, where that is more than it is now."""
    proved = claim.model_copy(update={"corrected": claim.corrected | REPAIR_PROVED})
    now, then = claim.estimate, (await assess(office, proved)).estimate
    is_more = now and then and (then.amount or 0) > (now.amount or 0)
    return then.amount if then and is_more else None


async def reject(office: Office, by: Actor, claim_id: int, code: str, reason: str) -> Claim:
    claim = await begin(office, by, claim_id, Move.REVIEW_PAPER)
    paper = _sent(claim, code)
    paper.state, paper.rejection = "rejected", checked_reason(reason)
    _await_documents(claim)
    details = {"rejected": paper.name, "reason": paper.rejection}
    return await record(office, by, claim, Move.REVIEW_PAPER, details)


async def mark_complete(office: Office, by: Actor, claim_id: int) -> Claim:
    """What was sent is accepted, and what is missing is no longer needed."""
    claim = await begin(office, by, claim_id, Move.COMPLETE)
    await refresh(office, claim)
    waived = claim.missing_papers
    claim.completed_at = max(
        clocks.last_paper_at(claim) or office.now, claim.completed_at or claim.reported_at
    )
    claim.papers = [paper for paper in claim.papers if not paper.is_missing]
    for paper in unchecked(claim):
        paper.state = "accepted"
    if (proof := claim.paper(REPAIR_PROOF)) and proof.state == "accepted":
        await refresh(office, claim)
    claim.status, claim.duties = Status.IN_REVIEW, []
    details = {"waived": [paper.name for paper in waived]}
    return await record(office, by, claim, Move.COMPLETE, details)
