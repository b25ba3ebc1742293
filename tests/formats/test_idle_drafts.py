"""A form that the first release left open knows how long it has been idle."""

import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path

import pytest

DUMP = Path(__file__).with_name("format-1.sql")


@pytest.mark.parametrize(("minute", "is_taken"), [(5, True), (50, False)])
async def test_a_staff_form_left_open_before_the_upgrade_expires(world, tmp_path, minute, is_taken):
    file = tmp_path / "format-1.db"
    with closing(sqlite3.connect(file)) as connection:
        connection.executescript(DUMP.read_text(encoding="utf-8"))
    world.database_url = f"sqlite:///{file}"
    # The adjuster's confirmation of a payment was drawn at 12:01.
    world.clock.set(datetime(2027, 3, 15, 12, minute))
    adjuster = await world.chat(id=201)
    for person_id in range(101, 107):
        await world.chat(id=person_id)
    await world.restart()
    await adjuster.says("так")
    assert ("Так, це сюди" not in adjuster.buttons) is is_taken
    assert adjuster.screen
