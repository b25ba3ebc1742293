"""Whose a claim is: who may see it as a customer, and who may not work it as staff."""

from insurance.claims.claim import NOBODY, Claim
from insurance.people import Member, Role
from insurance.policies.history import same_holder
from insurance.store import Records


async def _is_under_present_holder(records: Records, claim: Claim) -> bool:
    """A new holder is not shown the claims of the one before."""
    policy = await records.policies.get(claim.policy_number or "")
    return policy is not None and same_holder(policy.holder, claim.holder)


async def holder_of(records: Records, claim: Claim) -> int | None:
    """The policyholder in the chat, who sees the claim whoever reported it."""
    holder = await records.policies.holder_of(claim.policy_number) if claim.policy_number else None
    if holder is None or holder == claim.owner_id:
        return holder
    return holder if await _is_under_present_holder(records, claim) else None


async def customers_of(records: Records, claim: Claim) -> list[int]:
    people = dict.fromkeys((claim.owner_id, await holder_of(records, claim) or NOBODY))
    return [person for person in people if person != NOBODY]


async def is_theirs(records: Records, claim: Claim, person_id: int) -> bool:
    if person_id == NOBODY:
        return False
    return person_id == claim.owner_id or person_id == await holder_of(records, claim)


async def claims_of(records: Records, person_id: int) -> list[Claim]:
    """Those that the person reported, and all on the policies that they hold. Newest first."""
    claims = await records.claims.of_owner(person_id)
    for claim in await records.claims.on_policies_held_by(person_id):
        if claim.owner_id != person_id and await _is_under_present_holder(records, claim):
            claims.append(claim)
    return sorted(claims, key=lambda claim: -claim.id)


async def has_interest(records: Records, claim: Claim, person_id: int) -> bool:
    if person_id <= NOBODY:
        return False
    if person_id in (claim.owner_id, *claim.former_owners):
        return True
    number = claim.policy_number
    return number is not None and await records.policies.was_ever_linked(number, person_id)


async def impartial(records: Records, claim: Claim, at_least: Role = Role.ADJUSTER) -> list[Member]:
    members = await records.staff.members(at_least)
    return [each for each in members if not await has_interest(records, claim, each.id)]
