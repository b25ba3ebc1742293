"""The papers that a claim needs, and the deadlines that its owner has."""

from typing import cast

from calc.requests.payout import Evidence, Risk
from calc.rules.casco import CascoRulebook
from calc.rules.handling import Duty, Place
from insurance.claims.claim import (
    NOBODY,
    OPEN,
    TRAVEL,
    UNDECIDED,
    Claim,
    ClaimPaper,
    Deadline,
    insured_risk,
)
from insurance.claims.rulebook import deadline_of
from insurance.claims.terms import event_start
from locales import translators

_, ngettext = translators("insurance")

# The rulebooks' codes for the duty to tell the insurer, which a report in the bot fulfils.
NOTICE_DUTIES = ("call_insurer", "notify_insurer")
# The rulebooks' codes for the papers that the bot can draw up, and for the one that it can read.
NOTICE, APPLICATION, INVOICE = "notice", "application", "repair_estimate"
# Duties that are met by sending a paper: the first of these that the rulebook lists.
_MET_BY = {"written_notice": (NOTICE, APPLICATION), "hand_over_keys": ("keys",)}
# The duty whose deadline holds for every paper.
_ALL_PAPERS = "send_papers"

# Until the product is known, and for a trip whose policy was not sold in the bot.
_USUAL_FOR_CARS = {
    "application": _("Application for the payout"),
    "registration": _("The car's registration certificate"),
    "certificate": _("Certificate of the event, or the Europrotocol"),
}
_USUAL_FOR_TRIPS = {
    "contract": _("Your travel policy"),
    "certificate": _("Doctor's report or certificate of the event"),
    "receipts": _("Bills and receipts"),
}


def _event(claim: Claim) -> tuple[Risk, Evidence]:
    return cast(Risk, insured_risk(claim.risk)), cast(Evidence, claim.evidence)


def _is_glass(claim: Claim) -> bool:
    return bool(claim.told("event.glass_only"))


def duties_shown(claim: Claim, rules: CascoRulebook | None, where: Place) -> dict[str, Duty]:
    if rules is None or claim.risk == TRAVEL:
        return {}
    return rules.duties_shown(where, *_event(claim), glass_only=_is_glass(claim))


def standard_papers(claim: Claim, rules: CascoRulebook | None) -> list[ClaimPaper]:
    if claim.trip:
        named = enumerate(claim.trip.papers, 1)
        return [ClaimPaper(code=f"trip_{place}", name=name) for place, name in named]
    if rules is None or claim.risk == TRAVEL:
        usual = _USUAL_FOR_TRIPS if claim.risk == TRAVEL else _USUAL_FOR_CARS
        return [ClaimPaper(code=code, name=name) for code, name in usual.items()]
    needed = rules.papers_for(*_event(claim), glass_only=_is_glass(claim))
    return [
        ClaimPaper(code=code, name=paper.name, clause=paper.clause, only_if=paper.only_if or "")
        for code, paper in needed.items()
    ]


def _deadlines(claim: Claim, rules: CascoRulebook | None) -> list[Deadline]:
    if rules is None or claim.risk == TRAVEL:
        return []
    starts = {"event": event_start(claim), "report": claim.reported_at}
    deadlines = (
        deadline_of(code, duty, starts[duty.after])
        for code, duty in rules.duties_for(*_event(claim), glass_only=_is_glass(claim)).items()
        if duty.after in starts and not duty.at_scene and code not in NOTICE_DUTIES
    )
    return [deadline for deadline in deadlines if deadline]


def refresh(claim: Claim, rules: CascoRulebook | None) -> None:
    """Follow a change of product, risk or evidence. What was sent or asked for stays."""
    if claim.completed_at or claim.status not in UNDECIDED:
        return
    touched = {paper.code: paper for paper in claim.papers if paper.asked or paper.sent_at}
    claim.papers = [touched.pop(paper.code, paper) for paper in standard_papers(claim, rules)]
    claim.papers += touched.values()
    claim.duties = []
    for deadline in _deadlines(claim, rules):
        if deadline.code == _ALL_PAPERS:
            papers = claim.papers
        else:
            papers = [*filter(None, map(claim.paper, _MET_BY.get(deadline.code, ())))][:1]
        for paper in papers:
            paper.due = min(paper.due or deadline.at, deadline.at)
        if not papers and deadline.code not in claim.duties_met:
            claim.duties.append(deadline)


def is_optional(paper: ClaimPaper) -> bool:
    return paper.state == "needed" and not paper.is_missing


def unchecked(claim: Claim) -> list[ClaimPaper]:
    return [paper for paper in claim.papers if paper.state == "sent"]


def own_deadlines(claim: Claim) -> list[Deadline]:
    """What the owner has still to do, the nearest first."""
    if claim.status not in OPEN or claim.owner_id == NOBODY:
        return []
    papers = [
        Deadline(code=f"paper:{paper.code}", text=paper.name, at=paper.due)
        for paper in claim.missing_papers
        if paper.due
    ]
    return sorted([*claim.duties, *papers], key=lambda deadline: deadline.at)
