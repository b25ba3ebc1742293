"""Who holds a claim among the staff, and whose it is among the customers."""

from insurance.claims import access
from insurance.claims.claim import NOBODY, Claim, Status
from insurance.claims.lifecycle import Move, begin, checked_reason, record
from insurance.office import Office, Refused
from insurance.people import SYSTEM, Actor, Member
from locales import translators

_, ngettext = translators("insurance")


def name_of(member: Member) -> str:
    """An admin from the settings has only an id until they write to the bot."""
    if member.name in ("", str(member.id)):
        return _("Admin, ID {id}").format(id=member.id)
    return member.name


def _give(claim: Claim, member_id: int, name: str) -> None:
    claim.assignee_id, claim.assignee_name = member_id, name
    if claim.status is Status.REPORTED:
        claim.status = Status.AWAITING_DOCUMENTS


async def take(office: Office, by: Actor, claim_id: int, from_id: int | None = None) -> Claim:
    """To take a claim over, name who holds it: of two who take it at once, only one does."""
    claim = await begin(office, by, claim_id, Move.TAKE)
    if claim.assignee_id == by.id:
        raise Refused("no_change", _("This claim is already yours."))
    if claim.assignee_id not in (None, from_id):
        text = _("This claim is already with: {name}")
        raise Refused("taken", text.format(name=claim.assignee_name))
    details = {"from": claim.assignee_id}
    _give(claim, by.id, by.name)
    return await record(office, by, claim, Move.TAKE, details)


async def hand_over(office: Office, by: Actor, claim_id: int, to_id: int, reason: str) -> Claim:
    claim = await begin(office, by, claim_id, Move.HAND_OVER)
    reason, able = checked_reason(reason), await access.impartial(office.records, claim)
    colleague = next((member for member in able if member.id == to_id), None)
    if colleague is None:
        raise Refused("wrong_colleague", _("This person may not work this claim."))
    if claim.assignee_id == to_id:
        text = _("This claim is already with: {name}")
        raise Refused("no_change", text.format(name=claim.assignee_name))
    name = name_of(colleague)
    details = {"from": claim.assignee_id, "to": to_id, "name": name, "reason": reason}
    _give(claim, colleague.id, name)
    return await record(office, by, claim, Move.HAND_OVER, details)


async def transfer(office: Office, by: Actor, claim_id: int, to_id: int, reason: str) -> Claim:
    """Hand the claim to another of the people who have its policy."""
    claim = await begin(office, by, claim_id, Move.TRANSFER)
    number, reason = claim.policy_number, checked_reason(reason)
    users = await office.records.policies.users_of(number) if number else []
    if to_id not in users or to_id == claim.owner_id:
        text = _("The new owner must be someone else who has this claim's policy in the bot.")
        raise Refused("wrong_owner", text)
    return await _change_owner(office, by, claim, to_id, reason)


async def _change_owner(office: Office, by: Actor, claim: Claim, to_id: int, reason: str) -> Claim:
    details = {"from": claim.owner_id, "to": to_id, "reason": reason}
    if claim.owner_id != NOBODY:
        claim.former_owners.append(claim.owner_id)
    claim.owner_id = to_id
    if claim.assignee_id == to_id:
        claim.assignee_id, claim.assignee_name = None, ""
    return await record(office, by, claim, Move.TRANSFER, details)


async def _locked(office: Office, number: str, owner_id: int) -> list[Claim]:
    claims = office.records.claims
    await claims.lock_policy(number)
    return [each for each in await claims.of_policy(number) if each.owner_id == owner_id]


async def take_from_driver(
    office: Office, by: Actor, number: str, driver_id: int, former_holder: int | None = None
) -> None:
    """A driver loses a policy's claims with the policy. They go to its holder at the event."""
    for claim in await _locked(office, number, driver_id):
        holder = await access.holder_of(office.records, claim) or former_holder
        if holder != driver_id:
            await _change_owner(office, by, claim, holder or NOBODY, "")


async def give_to_holder(office: Office, number: str) -> None:
    """The claims that nobody had in the chat, once the holder links the policy."""
    for claim in await _locked(office, number, NOBODY):
        if holder := await access.holder_of(office.records, claim):
            await _change_owner(office, SYSTEM, claim, holder, "")
