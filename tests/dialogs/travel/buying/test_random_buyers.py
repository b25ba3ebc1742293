"""Buyers and an agent tap, type and pay at random. `--inputs 10000` makes the long run."""

import re
from random import Random

import pytest

from bot.runtime.serve import begin
from tests.conversations.test_random_inputs import act
from tests.dialogs.travel.buying.steps import (
    ALONE,
    FAMILY,
    HOLDER,
    OLENA,
    PEOPLE,
    blank_pdfs,  # noqa: F401
    outcome,
    selling,  # noqa: F401
    to_invoice,
    to_summary,
)

pytestmark = pytest.mark.slow

WORDS = (ALONE, FAMILY, OLENA, PEOPLE, *HOLDER, "беру стандарт", "/policies", "/sales", "120 євро")


def shop(random, chat, chats, payments):
    code, invoices = re.search(r"код: (\d{6})", chat.screen), random.choice([chat, *chats]).invoices
    chance = random.random()
    if code and chance < 0.8:
        chat.person.say(code[1])
    elif "РНОКПП (" in chat.screen and chance < 0.8:
        chat.person.say(HOLDER[1])
    elif invoices and chance < 0.1:
        chat.person.pay(random.choice([*invoices, *chat.invoices[-1:] * 3]), charges=chance < 0.08)
    elif payments.checkouts and chance < 0.11:
        payments.charge(random.choice(list(payments.checkouts.values())))
    elif chance < 0.25:
        chat.person.say(random.choice(WORDS))
    else:
        act(random, chat.person, [each.person for each in chats])


async def test_every_charge_is_a_policy_or_a_refund(request, world, agent):
    random, payments = Random(request.config.getoption("--seed")), world.telegram.payments
    chats = [await world.chat(f"Покупець {number}") for number in range(6)]
    for chat, far_as in zip(chats, [to_summary, to_invoice] * 3, strict=True):
        await far_as(chat)
    chats.append(agent)
    await begin(world.app)
    await agent.says("/start")
    for _round in range(request.config.getoption("--inputs") // len(chats)):
        world.before_input()
        for chat in chats:
            shop(random, chat, chats, payments)
        await world.settle()
        await world.album_ends()
        if random.random() < 0.02:
            await world.passes(hours=random.choice([1, 13, 200]))
    await world.settle()
    sold, owed = await outcome(world, *chats)
    stray = [cause for cause, _amount in owed if cause in ("second_payment", "unmatched")]
    assert sold
    assert len(sold) + len(stray) == len(payments.charges)
    print(f"{len(sold)} policies, {len(stray)} stray payments")
