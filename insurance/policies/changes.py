"""What follows from a new version of a policy, and from a change in who has it."""

from collections.abc import Iterable, Sequence
from datetime import date

from insurance.claims import hands
from insurance.claims.assessment import reassess
from insurance.claims.claim import Claim, Status
from insurance.claims.flags import other_terms
from insurance.claims.lifecycle import ensure_role
from insurance.claims.terms import judged_by
from insurance.office import Office, Refused
from insurance.people import Actor, Role
from insurance.policies.history import is_same_term, same_holder
from insurance.policies.policy import Policy, Version
from locales import translators

_, ngettext = translators("policies")

LINK_ISSUER = Role.ADJUSTER
# The signal by which an import has `follow_version` run, a few policies at a time.
FOLLOW_UP = "policies_changed"


async def revise(
    office: Office, by: Actor, policy: Policy, effective_from: date | None = None
) -> None:
    """Import one policy that is already checked."""
    ensure_role(by, Role.ADMIN)
    policies, number = office.records.policies, policy.number
    await office.records.claims.lock_policy(number)
    versions = await policies.versions(number)
    known = next((each for each in reversed(versions) if is_same_term(each.policy, policy)), None)
    if known and known.policy == policy and effective_from in (None, known.effective_from):
        return
    holder, users = await policies.holder_of(number), await policies.users_of(number)
    await policies.save([policy], office.now, effective_from)
    await office.publish("policy.changed" if versions else "policy.added", by, {"number": number})
    before = versions[-1].policy if versions else policy
    if not same_holder(before.holder, policy.holder) and await policies.get(number) == policy:
        await policies.end_links(number, before.phone)
    await follow_version(office, by, number, [(each, each != holder) for each in users])


async def follow_version(
    office: Office, by: Actor, number: str, earlier_users: Iterable[tuple[int, bool]] = ()
) -> None:
    """Part with those who lost the policy, and flag the claims that were judged by other terms.

    Each of the `earlier_users` comes with whether they were a driver.
    """
    records = office.records
    await records.claims.lock_policy(number)
    users = await records.policies.users_of(number)
    gone = {user_id: was_driver for user_id, was_driver in earlier_users if user_id not in users}
    former_holder = next((user_id for user_id, was_driver in gone.items() if not was_driver), None)
    for user_id, was_driver in gone.items():
        await _part_with(office, by, number, user_id, was_driver, former_holder)
    await hands.give_to_holder(office, number)
    await reassess(office, await records.claims.of_policy(number))


def unsettled(
    claims: Sequence[Claim], before: Sequence[Version], after: Sequence[Version]
) -> set[int]:
    """Those of a policy's claims for which its new versions bring other terms."""
    found = set()
    for claim in claims:
        if claim.status in (Status.WITHDRAWN, Status.REFUSED) or not (terms := judged_by(claim)):
            continue
        others = [each for each in claims if each is not claim]
        new = other_terms(claim, terms, after, others)
        if new and new != other_terms(claim, terms, before, others):
            found.add(claim.id)
    return found


async def ensure_impartial(office: Office, by: Actor, number: str) -> None:
    """Or a member of staff could add a second account of theirs, or shut the holder out."""
    ensure_role(by, LINK_ISSUER)
    if await office.records.policies.was_ever_linked(number, by.id):
        raise Refused("own_policy", _("This policy is or was yours. A colleague must do this."))


async def take_access(office: Office, by: Actor, number: str, user_id: int) -> None:
    """A holder takes it from a driver, and staff from anyone."""
    policies = office.records.policies
    is_holder = await policies.holder_of(number) == by.id
    if not is_holder:
        await ensure_impartial(office, by, number)
    if user_id != by.id and user_id in await policies.users_of(number):
        await unlink(office, by, number, user_id)


async def unlink(office: Office, by: Actor, number: str, user_id: int) -> None:
    policies = office.records.policies
    await office.records.claims.lock_policy(number)
    was_driver = await policies.holder_of(number) != user_id
    await policies.unlink(number, user_id)
    await _part_with(office, by, number, user_id, was_driver)


async def _part_with(
    office: Office,
    by: Actor,
    number: str,
    user_id: int,
    was_driver: bool,
    former_holder: int | None = None,
) -> None:
    """A holder keeps the claims that they reported, and a driver does not."""
    # A customer's name stays out of the feed.
    by = by if by.role else Actor(by.id, "")
    await office.publish("policy.unlinked", by, {"number": number}, user_id)
    if was_driver:
        await hands.take_from_driver(office, by, number, user_id, former_holder)
        claims = await office.records.claims.of_policy(number)
        await reassess(office, [c for c in claims if c.payee and c.payee.typed_by == user_id])


async def follow_link(office: Office, by: Actor, number: str) -> None:
    """After `by` has linked the policy, by their phone or by a one-time link."""
    await office.publish("policy.linked", Actor(by.id, ""), {"number": number}, by)
    await hands.give_to_holder(office, number)


async def link_phone(office: Office, by: Actor, phone: str) -> None:
    """Telegram has shown that the phone is theirs."""
    policies = office.records.policies
    former = await policies.link_phone(by.id, phone)
    if former == by.id:
        return
    for policy in await policies.of_user(by.id):
        if policy.phone != phone or await policies.holder_of(policy.number) != by.id:
            continue
        if former and former not in await policies.users_of(policy.number):
            await _part_with(office, by, policy.number, former, was_driver=False)
        await follow_link(office, by, policy.number)
