"""The sample register, for any test that needs policies."""

from functools import cache
from pathlib import Path

from bot.register.importing import read_policies
from calc import Calculator
from insurance.policies.policy import Policy

REGISTER = Path(__file__).with_name("policies.csv")
CLASSIC = "060-26-000101"
CLASSIC_NO_WEAR = "060-26-000102"
BASE = "070-26-000201"
ORSK = "080-26-000301"
ASKO = "090-26-000401"


@cache
def sample_policies():
    return {policy.number: policy for policy in read_policies(REGISTER, Calculator())}


def sample_policy(like=CLASSIC, /, **changes):
    return Policy.model_validate(dict(sample_policies()[like]) | changes)


async def load_register(world):
    async with world.store() as store:
        await store.policies.save(sample_policies().values())


async def link(chat, like=CLASSIC, /, **changes):
    """Store one policy as this person's, as if they had consented and shared their contact."""
    policy = sample_policy(like, **changes | {"phone": f"+{chat.person.phone}"})
    async with chat.world.store() as store:
        await store.policies.save([policy])
        await store.policies.link_phone(chat.id, policy.phone)
        await store.consents.give(chat.id, chat.world.clock())
    return policy
