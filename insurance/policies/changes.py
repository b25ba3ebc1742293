"""What follows from a new version of a policy, and from a change in who has it."""

from datetime import date

from insurance.claims import hands
from insurance.claims.assessment import reassess
from insurance.claims.lifecycle import ensure_role
from insurance.office import Office
from insurance.people import Actor, Role
from insurance.policies.history import same_holder
from insurance.policies.policy import Policy


async def revise(
    office: Office, by: Actor, policy: Policy, effective_from: date | None = None
) -> None:
    """Import one policy that is already checked."""
    ensure_role(by, Role.ADMIN)
    policies = office.records.policies
    await office.records.claims.lock_policy(policy.number)
    before = await policies.get(policy.number)
    if policy == before and effective_from is None:
        return
    await policies.save([policy], office.now, effective_from)
    kind = "policy.changed" if before else "policy.added"
    await office.publish(kind, by, {"number": policy.number})
    await follow_version(office, by, policy.number)


async def follow_version(office: Office, by: Actor, number: str) -> None:
    """End the earlier holder's links, and flag the claims that were judged by other terms."""
    records = office.records
    await records.claims.lock_policy(number)
    *earlier, latest = (version.policy for version in await records.policies.versions(number))
    if earlier and not same_holder(earlier[-1].holder, latest.holder):
        await _end_links(office, by, earlier[-1], latest)
    await hands.give_to_holder(office, number)
    await reassess(office, await records.claims.of_policy(number))


async def _end_links(office: Office, by: Actor, before: Policy, after: Policy) -> None:
    policies = office.records.policies
    await policies.void_links(after.number)
    new_holder = await policies.holder_of(after.number) if after.phone != before.phone else None
    for user_id in await policies.users_of(after.number):
        if user_id != new_holder:
            await unlink(office, by, after.number, user_id)


async def unlink(office: Office, by: Actor, number: str, user_id: int) -> None:
    """A holder keeps the claims that they reported, and a driver does not."""
    policies = office.records.policies
    was_driver = await policies.holder_of(number) != user_id
    await policies.unlink(number, user_id)
    if was_driver:
        await hands.take_from_driver(office, by, number, user_id)
    await office.publish("policy.unlinked", by, {"number": number}, user_id)


async def follow_link(office: Office, by: Actor, number: str) -> None:
    """After `by` has linked the policy, by their phone or by a one-time link."""
    await office.publish("policy.linked", Actor(by.id, ""), {"number": number}, by)
    await hands.give_to_holder(office, number)
