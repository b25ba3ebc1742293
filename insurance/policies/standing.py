"""A policy as it stands at a moment, whichever of its terms was imported last."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from insurance.claims import premium
from insurance.claims.history import claims_in_term
from insurance.office import Office
from insurance.policies.history import same_holder, term_at, terms_of
from insurance.policies.policy import Policy, Version


@dataclass(frozen=True)
class Standing:
    """`withheld` is the premium that payouts have paid and the register does not show yet."""

    policy: Policy
    renewal: Policy | None = None
    withheld: Decimal = Decimal(0)


async def standing_of(
    office: Office, versions: Sequence[Version], moment: datetime | None = None
) -> Standing:
    moment = moment or office.now
    term = term_at(versions, moment)
    policy = term.at(moment)
    later = (each.latest for each in terms_of(versions) if each.latest.start > term.latest.start)
    claims = await claims_in_term(office.records, policy) if policy.unpaid else []
    withheld = min(policy.unpaid, premium.unshown(term.versions, claims))
    return Standing(_with_paid(policy, withheld), next(later, None), withheld)


def _with_paid(policy: Policy, amount: Decimal) -> Policy:
    if not amount:
        return policy
    if not policy.instalments:
        rest = policy.unpaid - amount
        state = policy.premium_state if rest else None
        return policy.model_copy(update={"unpaid_premium": rest, "premium_state": state})
    instalments = []
    for each in policy.instalments:
        part = min(amount, each.amount - each.paid)
        amount -= part
        instalments.append(each.model_copy(update={"paid": each.paid + part}))
    return policy.model_copy(update={"instalments": tuple(instalments)})


def _of_present_holder(versions: Sequence[Version]) -> list[Version]:
    """Customers never see the terms of the holder before theirs."""
    holder = versions[-1].policy.holder
    return [each for each in versions if same_holder(each.policy.holder, holder)]


async def standings_of(
    office: Office, user_id: int, moment: datetime | None = None
) -> list[Standing]:
    """The user's policies, the latest to end first."""
    histories = await office.records.policies.histories_of(user_id)
    return [await standing_of(office, _of_present_holder(each), moment) for each in histories]


async def policies_of(office: Office, user_id: int, moment: datetime | None = None) -> list[Policy]:
    return [each.policy for each in await standings_of(office, user_id, moment)]


async def own_standing(office: Office, user_id: int, number: str) -> Standing | None:
    """Someone else's number and an unknown one look the same."""
    policies = office.records.policies
    # Read first, so that an import in between cannot show a new holder to an earlier user.
    versions = await policies.versions(number)
    is_theirs = versions and user_id in await policies.users_of(number)
    return await standing_of(office, _of_present_holder(versions)) if is_theirs else None
