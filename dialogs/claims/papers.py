"""Staff ask for papers, check them and find them complete."""

from collections.abc import Sequence

from dialogs.claims import payments, wording
from dialogs.claims.checklist import standard_papers
from dialogs.claims.lifecycle import Move, MoveRefused, announce, begin
from dialogs.engine.screens import Rows, action_button
from dialogs.engine.turn import Turn
from insurance.claims.claim import UNDECIDED, Claim, ClaimPaper, Status
from insurance.claims.rulebook import deadline_of, rules_of
from locales import formats, translators
from locales.markup import bold, lines, shorten

_, ngettext = translators("claims")

LONGEST_NAME = 200
# The paper whose arrival starts the clock of the payment that waits for it.
_REPAIR_PROOF = "repair_proof"


def paper_line(paper: ClaimPaper) -> str:
    text = f"{wording.PAPER_MARKS[paper.state]} {paper.name}"
    if paper.state == "rejected":
        return f"{text}: {shorten(paper.rejection, LONGEST_NAME)}"
    if paper.state == "needed" and paper.due:
        return _("{what}: by {when}").format(what=text, when=bold(formats.day(paper.due)))
    if paper.state == "sent" and paper.sent_at:
        return _("{paper}: received on {day}").format(paper=text, day=formats.day(paper.sent_at))
    return text


def missing_lines(claim: Claim) -> str:
    missing = claim.missing_papers
    return lines(bold(_("Documents needed")), *map(paper_line, missing)) if missing else ""


def missing_count(claim: Claim) -> str:
    count = len(claim.missing_papers)
    text = ngettext(
        "{count} document is still needed.", "{count} documents are still needed.", count
    )
    return text.format(count=count) if count else ""


def send_rows(claim: Claim) -> Rows:
    button = action_button(_("📎 Send documents"), "claim_papers", claim.id)
    return [[button]] if claim.missing_papers else []


def _known(turn: Turn, claim: Claim) -> dict[str, ClaimPaper]:
    papers = [*standard_papers(claim, rules_of(turn.office, claim)), *claim.papers]
    return {paper.code: paper for paper in papers}


def askable(turn: Turn, claim: Claim) -> dict[str, str]:
    """The names, by code, of the papers that are not in yet."""
    known = _known(turn, claim).values()
    return {paper.code: paper.name for paper in known if paper.state in ("needed", "rejected")}


async def ask(turn: Turn, claim_id: int, codes: Sequence[str], other: str = "") -> Claim:
    """`other` names a paper that the rulebook does not list."""
    claim = await begin(turn, claim_id, Move.ASK_PAPERS)
    known, wanted = _known(turn, claim), askable(turn, claim)
    asked = [known[code] for code in dict.fromkeys(codes) if code in wanted]
    if name := shorten(other, LONGEST_NAME):
        own = sum(paper.code.startswith("own_") for paper in claim.papers)
        asked.append(ClaimPaper(code=f"own_{own + 1}", name=name))
    if not asked:
        raise MoveRefused(_("Choose at least one document that is not in yet."))
    for paper in asked:
        paper.asked, paper.only_if = True, ""
        if claim.paper(paper.code) is None:
            claim.papers.append(paper)
    _await_documents(claim)
    text = lines(_("The adjuster asks for:"), *map(paper_line, asked))
    return await announce(turn, claim, Move.ASK_PAPERS, text, buttons=send_rows(claim))


def _await_documents(claim: Claim) -> None:
    """The decision's clock stops, and starts afresh when the papers are complete again."""
    if claim.status in UNDECIDED:
        claim.status = Status.AWAITING_DOCUMENTS
        claim.deadline = claim.ground = None


def _sent(claim: Claim, code: str) -> ClaimPaper:
    paper = claim.paper(code)
    if paper is None or paper.state != "sent":
        raise MoveRefused(_("This document is not waiting to be checked."))
    return paper


async def accept(turn: Turn, claim_id: int, code: str) -> Claim:
    claim = await begin(turn, claim_id, Move.REVIEW_PAPER)
    paper = _sent(claim, code)
    paper.state = "accepted"
    started = ""
    if code == _REPAIR_PROOF and payments.repair_was_proved(turn, claim):
        started = wording.schedule_lines(claim)
    text = _("Document accepted: {name}").format(name=paper.name)
    return await announce(turn, claim, Move.REVIEW_PAPER, text, more=started)


async def reject(turn: Turn, claim_id: int, code: str, reason: str) -> Claim:
    claim = await begin(turn, claim_id, Move.REVIEW_PAPER)
    paper = _sent(claim, code)
    paper.state, paper.rejection = "rejected", reason
    _await_documents(claim)
    text = lines(
        _("Document not accepted: {name}").format(name=paper.name),
        _("Reason: {reason}").format(reason=reason),
    )
    more = _("Please send it again.")
    return await announce(turn, claim, Move.REVIEW_PAPER, text, more=more, buttons=send_rows(claim))


async def mark_complete(turn: Turn, claim_id: int) -> Claim:
    """What was sent is accepted, and what is missing is no longer needed."""
    claim = await begin(turn, claim_id, Move.COMPLETE)
    waived = claim.missing_papers
    claim.papers = [paper for paper in claim.papers if not paper.is_missing]
    for paper in claim.papers:
        if paper.state == "sent":
            paper.state = "accepted"
    rules = rules_of(turn.office, claim)
    claim.status, claim.completed_at, claim.duties = Status.IN_REVIEW, turn.now, []
    claim.deadline = deadline_of(
        "decision", rules.time_limits.decision if rules else None, turn.now
    )
    return await announce(
        turn,
        claim,
        Move.COMPLETE,
        _("All the documents are in."),
        more=wording.by(claim.deadline) if claim.deadline else "",
        details={"waived": [paper.name for paper in waived]} if waived else None,
    )
