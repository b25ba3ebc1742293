"""Customers and staff tap and type at random. `--inputs 10000` makes the long run."""

import re
from collections import Counter
from decimal import Decimal
from random import Random

import pytest
from sqlalchemy import select

from bot.demo.telegram import Upload
from bot.runtime.serve import begin
from bot.storage.claims import claim_log
from insurance.claims import payments
from tests.bot.register.sample import ASKO, BASE, CLASSIC, ORSK, REGISTER, link
from tests.dialogs.desk.sample_claims import TO_ACCOUNT, approved, in_review, moved, policy_of
from tests.dialogs.travel.buying import steps
from tests.dialogs.travel.buying.steps import blank_pdfs  # noqa: F401

pytestmark = pytest.mark.slow

LONG_RUN = 10_000
TEXTS = [
    *("так", "ні", "не знаю", "назад", "привіт", "дякую", "потрапив у ДТП", "де моя виплата"),
    *("Польща", "США і Канада", "10-20 липня", "завтра на тиждень", "35", "двоє дорослих", "лижі"),
    *("Єгипет 1-14 серпня, 34, 72 і дитина 5 років", "Італія 3.08-9.08 троє по 20", "85"),
    *("вчора о 18.30", "щойно", "01.03.2027", "31.02.2027", "01.01.1900", "31.12.9999", "2021"),
    *("0", "1", "2%", "-5", "1.200", "40 000", "150 тис", "1,2 млн", "99999999999999", "100$"),
    *("067 123 45 67", "АА1234ВС", "Зразков", "2027-000001", CLASSIC, "Київ, вул. Польова, 5"),
    *("<b>&", "=1+1", "{0} %s", "🙂", "…", "я" * 4096, "сло во " * 580, "/start p_x", "/x"),
]
# Old buttons of the claims that start with money on them.
MONEY = [data for n in (2, 4, 6, 8) for data in (f"+desk_pay:{n}:0", f"+desk_reverse:{n}")]
# Signs of a value or a source string that was shown as it is.
LEAK = re.compile(r"\bNone\b|Decimal|\{[a-z_]+\}|\b[a-z]+_[a-z_]+\b(?<!_bot)|[a-z]{3,} [a-z]{3,}")
LINK = re.compile(r"https://\S+")


def buttons(messages):
    return [
        (button["callback_data"], message)
        for message in messages
        for row in message.buttons
        for button in row
    ]


def act(random, person, everyone):
    """One input, mostly one that fits the screen, so that dialogs are followed to their ends."""
    shown = [message for message in person.chat.messages if message.from_bot]
    last = max(shown, key=lambda message: message.revision, default=None)
    offered = buttons([last] if last else [])
    onward = [each for each in offered if not re.search(":(cancel|back):|go:start", each[0])]
    confirms = [each for each in offered if ":finish:" in each[0]]
    example = last and re.search("Наприклад: (.+)", last.text)
    keys = [key["text"] for row in person.chat.keyboard for key in row]
    old, others = buttons(shown[-40:]), buttons(random.choice(everyone).chat.messages[-5:])
    register = Upload("реєстр.csv", REGISTER.read_bytes())
    moves = [
        (50 * bool(onward), lambda: person.press_data(*random.choice(onward))),
        (4 * bool(offered), lambda: person.press_data(*random.choice(offered))),
        (6 * bool(old), lambda: person.press_data(*random.choice(old))),
        (1 * bool(others and old), lambda: person.press_data(random.choice(others)[0], old[-1][1])),
        (60 * bool(example), lambda: person.say(random.choice(example[1].split(" або ")))),
        (20 * bool(keys), lambda: person.say(random.choice(keys))),
        (10 * bool(keys), person.send_contact),
        (14, lambda: person.say(random.choice(TEXTS))),
        (3, lambda: person.say("/" + random.choice(list(person.menu)))),
        (1, lambda: person.say("/claim")),
        (6 * ("find" in person.menu), lambda: person.say(f"/find 2027-{random.randint(1, 12):06}")),
        (12 * ("payments" in person.menu), lambda: person.press_data(random.choice(MONEY))),
        (60 * bool(confirms), lambda: person.press_data(*confirms[0])),
        (2, lambda: person.send_file(random.choice(["photo", "document", "voice", "sticker"]))),
        (0.3, lambda: person.send_file("document", register)),
        (0.3, lambda: person.send_file("video", size=30 * 2**20)),
        (0.5, lambda: person.send_album(3)),
        (1, person.send_location),
        (40 * any("invoice" in message.extra for message in shown[-3:]), person.pay),
    ]
    weights, actions = zip(*moves, strict=True)
    return random.choices(actions, weights)[0]()


async def test_every_input_is_answered_in_ukrainian(request, world, agent, adjuster, admin):
    random = Random(request.config.getoption("--seed"))
    await world.restart(payment_token=steps.TEST_TOKEN)
    customers = [await world.chat(f"Клієнт <b>& {number}") for number in range(7)]
    for chat, policy in zip(customers, (CLASSIC, BASE, ORSK, ASKO), strict=False):
        await link(chat, policy)
    # Chance alone would seldom bring a claim as far as a decision.
    for index, far_as in enumerate([in_review, approved] * 4):
        claim = await far_as(
            world, random.choice(customers), adjuster, policy_of(index), TO_ACCOUNT
        )
        for _part in range(3 * bool(claim.approved)):
            await moved(world, adjuster, payments.pay, claim, Decimal(1_000), world.clock().date())
    for buyer in customers[-2:]:
        await steps.to_invoice(buyer)
    prepared_at = world.clock()
    await begin(world.app)
    chats = [*customers, agent, adjuster, admin]
    for chat in chats:
        await chat.says("/start")
    people = [chat.person for chat in chats]

    for _round in range(request.config.getoption("--inputs") // len(chats)):
        world.before_input()
        inputs = [act(random, person, people) for person in people]
        await world.settle()
        await world.album_ends()
        for chat, update in zip(chats, inputs, strict=True):
            assert chat.person.replies or chat.toast or redrew_the_same(world, chat), update
            shown = LINK.sub("", "\n".join([chat.screen, chat.toast, *chat.buttons]))
            assert not LEAK.search(shown), shown
        world.telegram.refused.clear()
        if random.random() < 0.02:
            await world.passes(hours=random.choice([3, 30, 200]))
    async with world.database.read() as connection:
        made = select(claim_log.c.move).where(claim_log.c.at > prepared_at)
        moves = Counter(await connection.scalars(made))
    assert len(moves) > 1, "the run never reached the work on a claim"
    sold, _refunds = await steps.outcome(world, *chats)
    print(f"moves on claims: {dict(moves)}; policies sold: {len(sold)}")
    if request.config.getoption("--inputs") >= LONG_RUN:
        assert moves["pay"] and moves["reverse"] and sold


def redrew_the_same(world, chat):
    return any(
        "not modified" in refusal.description and str(refusal.params["chat_id"]) == str(chat.id)
        for refusal in world.telegram.refused
    )
