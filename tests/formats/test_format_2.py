"""What the second release stored must open, whole, in every later one."""

from datetime import datetime
from decimal import Decimal

import pytest

from tests.dialogs.claims.steps import last, stored
from tests.dialogs.travel.buying.steps import TEST_TOKEN, outcome
from tests.formats.dumps import as_it_is, loaded

PEOPLE = {"holder": 101, "adjuster": 102, "colleague": 103, "buyer": 104, "undecided": 105}
# The confirmation that the adjuster had on screen.
REVERSE_PAYMENT = "f:9824ba47:3:finish:"


@pytest.fixture
async def chats(request, world, tmp_path):
    url = world.database_url
    if request.config.getoption("--postgres"):
        url = request.getfixturevalue("postgres").new_database()
    world.database_url = await as_it_is(loaded("format-2.sql", tmp_path / "format-2.db"), url)
    world.clock.set(datetime(2027, 3, 15, 13, 5))
    chats = {name: await world.chat(id=person_id) for name, person_id in PEOPLE.items()}
    await world.restart(payment_token=TEST_TOKEN)
    await world.settle()
    return chats


async def test_money_versions_and_sales_are_whole(world, chats):
    paid, waiting = await stored(world, 1), await stored(world, 2)
    assert (paid.approved, paid.paid, paid.balance) == (66_000, 52_800, 13_200)
    assert (paid.payee.tax_id, paid.objection.text) == ("1759013776", "Замало")
    assert (waiting.pending.amount, waiting.flags[0].code) == (760_000, "terms_changed")
    async with world.store() as store:
        versions = await store.policies.versions(waiting.policy_number)
    assert [each.policy.sum_insured for each in versions] == [800_000, Decimal(900_000)]
    assert await outcome(world, chats["buyer"]) == (["TP-000001"], [])


async def test_drafts_buttons_and_timers_go_on(world, chats):
    await chats["adjuster"].presses(REVERSE_PAYMENT)
    assert "52 800,00 грн від 15.03.2027 скасовано" in last(chats["holder"])
    await chats["undecided"].says("Київ, вул. Польова, 5")
    assert "Shevchenko Olena" in chats["undecided"].screen
    await world.passes(days=2)
    assert "2027-000003" in chats["holder"].screen
