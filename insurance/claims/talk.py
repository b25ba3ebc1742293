"""What is written about a claim: messages both ways, objections, and the staff's own notes."""

from insurance.claims import access
from insurance.claims.claim import Claim, Objection
from insurance.claims.lifecycle import Move, begin, record
from insurance.office import Office, Refused
from insurance.people import Actor, Member
from locales import translators

_, ngettext = translators("insurance")

LONGEST_TEXT = 3000


def _checked(text: str) -> str:
    if not 0 < len(text := text.strip()) <= LONGEST_TEXT:
        reason = _("Please write something, in up to {limit} characters.")
        raise Refused("invalid_text", reason.format(limit=LONGEST_TEXT))
    return text


async def _say(office: Office, by: Actor, claim_id: int, move: Move, text: str) -> Claim:
    claim = await begin(office, by, claim_id, move)
    return await record(office, by, claim, move, {"text": _checked(text)})


async def write(office: Office, by: Actor, claim_id: int, text: str) -> Claim:
    """From the customer to whoever holds the claim."""
    return await _say(office, by, claim_id, Move.WRITE, text)


async def reply(office: Office, by: Actor, claim_id: int, text: str) -> Claim:
    return await _say(office, by, claim_id, Move.REPLY, text)


async def note(office: Office, by: Actor, claim_id: int, text: str) -> Claim:
    """For staff alone."""
    return await _say(office, by, claim_id, Move.NOTE, text)


async def object_to(office: Office, by: Actor, claim_id: int, text: str) -> Claim:
    """Against any decision or amount. Saying more adds to the objection and keeps its deadline."""
    claim = await begin(office, by, claim_id, Move.OBJECT)
    text = _checked(text)
    if claim.objection is None:
        against = claim.assignee_id if claim.decided_by is None else claim.decided_by
        claim.objection = Objection(text=text, at=office.now, against_id=against)
    return await record(office, by, claim, Move.OBJECT, {"text": text})


async def reviewers(office: Office, claim: Claim) -> list[Member]:
    """Who answers the objection: anyone but the decider, where there is anyone else."""
    able = await access.impartial(office.records, claim)
    against = claim.objection.against_id if claim.objection else None
    return [member for member in able if member.id != against] or able


async def ensure_may_answer(office: Office, by: Actor, claim: Claim) -> None:
    if claim.objection is None:
        raise Refused("no_objection", _("No objection is waiting for an answer."))
    others = [member for member in await reviewers(office, claim) if member.id != by.id]
    if by.id == claim.objection.against_id and others:
        text = _("The objection is to your own decision, so a colleague must answer it.")
        raise Refused("second_person_needed", text)


async def answer(office: Office, by: Actor, claim_id: int, text: str) -> Claim:
    """It closes the objection. To uphold one, also reopen the claim or approve another amount."""
    claim = await begin(office, by, claim_id, Move.ANSWER)
    await ensure_may_answer(office, by, claim)
    details = {"text": _checked(text)}
    claim.objection = None
    return await record(office, by, claim, Move.ANSWER, details)
