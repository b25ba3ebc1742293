"""What the customer's screens of a claim share."""

from dialogs.claims import wording
from dialogs.engine.screens import Button, Rows, Screen, action_button, command_button
from dialogs.engine.turn import Turn
from insurance.claims import access
from insurance.claims.claim import UNDECIDED, Claim, ClaimPaper
from insurance.claims.lifecycle import Move, ensure_lawful, no_such_claim
from insurance.claims.papers import LONGEST_NAME
from insurance.estimates.facts import repair_basis
from insurance.office import Refused
from insurance.people import Actor
from locales import formats, translators
from locales.markup import bold, lines, shorten

_, ngettext = translators("claims")


def customer(turn: Turn) -> Actor:
    """A member of staff has no role in a claim of their own."""
    return Actor(turn.person.id, turn.person.name)


async def own_claim(turn: Turn, claim_id: int, move: Move | None = None) -> Claim | None:
    """The person's claim, if it allows the move. Otherwise they are told why not."""
    try:
        claim = await turn.store.claims.get(claim_id)
        if claim is None or not await access.is_theirs(turn.store, claim, turn.person.id):
            raise no_such_claim()
        if move:
            ensure_lawful(claim, move)
    except Refused as refusal:
        show_refusal(turn, refusal.reason)
        return None
    return claim


def show_refusal(turn: Turn, reason: str) -> None:
    turn.send(Screen(f"⚠️ {reason}", [[command_button(_("📂 My claims"), "claims")]]))


def open_button(claim: Claim) -> Button:
    return action_button(_("📂 Open the claim"), "claim_open", claim.id)


def object_button(claim: Claim) -> Button:
    return action_button(_("✋ I disagree"), "claim_object", claim.id)


def send_rows(claim: Claim) -> Rows:
    button = action_button(_("📎 Send documents"), "claim_papers", claim.id)
    return [*guide_rows(claim), [button]] if claim.missing_papers else []


def guide_rows(claim: Claim) -> Rows:
    button = action_button(_("▶️ Guide me step by step"), "claim_guide", claim.id)
    return [[button]] if len(claim.missing_papers) > 1 else []


def lacks_cost(claim: Claim) -> bool:
    if claim.estimate is None or claim.trip:
        return False
    return repair_basis(claim.estimate.facts) == "unknown"


def figures_rows(claim: Claim) -> Rows:
    button = action_button(_("🧾 Add the repair's cost"), "claim_figures", claim.id)
    return [[button]] if lacks_cost(claim) and claim.status in UNDECIDED else []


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
