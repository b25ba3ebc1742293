"""What the first release stored must open, whole, in every later one."""

import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path

import pytest

from tests.bot.cli.running import parasolka
from tests.bot.runtime.notebook import heard
from tests.dialogs.claims.steps import ANSWERS, stored

DUMP = Path(__file__).with_name("format-1.sql")
PEOPLE = {"holder": 101, "driver": 102, "traveller": 103, "applicant": 104, "estimator": 105}
PEOPLE |= {"unanswered": 106, "adjuster": 201}
# The confirmation that the adjuster had on screen.
RECORD_PAYMENT = "f:e4cc5636:3:finish:"


@pytest.fixture
async def chats(request, world, tmp_path):
    file = tmp_path / "format-1.db"
    with closing(sqlite3.connect(file)) as connection:
        connection.executescript(DUMP.read_text(encoding="utf-8"))
    if request.config.getoption("--postgres"):
        assert (await parasolka("restore", file, database_url=world.database_url)).exit_code == 0
    else:
        world.database_url = f"sqlite:///{file}"
    world.clock.set(datetime(2027, 3, 15, 13))
    chats = {name: await world.chat(id=person_id) for name, person_id in PEOPLE.items()}
    await world.restart()
    await world.settle()
    return chats


async def test_the_queues_and_timers_go_on(world, chats):
    unsent, answer_to_waiting_update = heard(chats["unanswered"])
    assert "Хто їде?" in unsent
    assert "176,00" in answer_to_waiting_update
    await world.passes(days=2)
    assert "2027-000002" in chats["holder"].screen


async def test_drafts_go_on(world, chats):
    await chats["traveller"].says("10.07.2027 - 20.07.2027", "35")
    assert "176,00" in chats["traveller"].screen

    await chats["estimator"].says("сьогодні")
    assert "✓ Дата події: 15.03.2027" in chats["estimator"].screen

    driver = chats["driver"]
    await driver.says("/claim")
    while "перевірте" not in driver.screen:
        await driver.says(next(said for asked, said in ANSWERS.items() if asked in driver.screen))
    await driver.says("так")
    claim = await stored(world, 3)
    assert (claim.policy_number, claim.report.risk) == ("060-26-000102", "accident")
    async with world.store() as store:
        assert await store.files.content(claim.files[0].id) == b"%PDF-1.4 sketch"


async def test_records_are_whole_and_an_old_button_works(world, chats):
    holder, adjuster, applicant = chats["holder"], chats["adjuster"], chats["applicant"]
    await adjuster.presses(RECORD_PAYMENT)
    # 80% of 24 000 ÷ 1.2 − 4 000
    assert "12 800,00 грн" in holder.screen
    await holder.presses("claim_estimate:1")
    assert "16 000,00 грн" in holder.screen
    await holder.says("/policies")
    assert "060-26-000101" in holder.screen

    await applicant.presses("application_open:1")
    assert "485,76 грн" in applicant.screen
    await adjuster.presses(f"chat_with:{applicant.id}")
    assert "Коли буде поліс?" in adjuster.screen
    await adjuster.says("/find разков")
    assert "2027-000001" in adjuster.screen
