"""The commands on a database of format 1, and a migration that is cut short or raced."""

import asyncio
import csv
import logging
import sqlite3
import subprocess
import sys
from collections import Counter
from contextlib import closing
from decimal import Decimal

import pytest
from sqlalchemy import text

from bot.errors import OperatorError
from bot.storage.migrate import format_of, open_database
from bot.storage.migrations.format_2 import old_claims
from tests.bot.cli.running import parasolka
from tests.formats.busy import EXPORT
from tests.formats.dumps import dump, loaded

# Stops for good after the first page of claims, with its changes on the disk.
STUCK_MIGRATION = """
import asyncio, sys
from bot.storage import database, migrate
from bot.storage.migrations.format_2 import old_claims

database.SQLITE_PRAGMAS += ("cache_size=1",)
old_claims.PAGE, convert = 10, old_claims._convert
def stuck(*arguments):
    print(convert(*arguments), flush=True)
    sys.stdin.read()
old_claims._convert = stuck
asyncio.run(migrate.open_database(sys.argv[1]).__aenter__())
"""


async def stored_format(url):
    async with open_database(url, create=False, or_earlier=True) as database:
        return await format_of(database)


async def exported(url, *options):
    return (await parasolka("claims", "export", *options, database_url=url)).stdout_bytes


def table(content):
    return list(csv.DictReader(content.decode().splitlines()))


def assert_as_before(content):
    before = table(EXPORT)
    assert [{title: row[title] for title in before[0]} for row in table(content)] == before


def contents(file):
    with closing(sqlite3.connect(file)) as connection:
        names = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB '[st][qr]*'"
        return {
            name: Counter(connection.execute(f"SELECT * FROM {name}"))
            for (name,) in connection.execute(names).fetchall()
        }


async def test_commands_read_format_1_and_leave_it_so(old_url, tmp_path):
    assert_as_before(await exported(old_url))
    policies = await parasolka("policies", "export", database_url=old_url)
    assert "070-26-000104" in policies.stdout
    assert (await parasolka("failed", database_url=old_url)).stdout == "Nothing has failed.\n"
    assert (await parasolka("check", database_url=old_url)).exit_code == 0
    with pytest.raises(OperatorError, match="start the bot once"):
        async with open_database(old_url, create=False):
            pass
    await parasolka("backup", tmp_path / "backup.db", database_url=old_url)
    assert await stored_format(old_url) == "0001"
    original = loaded("format-1-busy.sql", tmp_path / "original.db")
    assert contents(tmp_path / "backup.db") == contents(original)


async def test_a_backup_of_format_1_is_restored_and_stays_as_it_was(database_url, tmp_path):
    backup = loaded("format-1-busy.sql", tmp_path / "backup.db")
    before = backup.read_bytes()
    assert (await parasolka("restore", backup, database_url=database_url)).exit_code == 0
    assert backup.read_bytes() == before
    assert_as_before(await exported(database_url))
    balances = Counter()
    for entry in table(await exported(database_url, "--ledger")):
        balances[entry["Номер справи"]] += Decimal(entry["Зміна залишку, грн"])
    left = {row["Номер справи"]: row["Залишок, грн"] for row in table(EXPORT)}
    assert dict(balances) == {number: Decimal(each) for number, each in left.items() if each}


async def test_workers_that_start_together_migrate_once(old_url, caplog, monkeypatch):
    async def start():
        async with open_database(old_url) as database, database.read() as connection:
            return await connection.scalar(text("SELECT count(*) FROM ledger"))

    monkeypatch.setattr(old_claims, "PAGE", 5)
    with caplog.at_level(logging.INFO, "bot.storage.migrate"):
        # 12 approvals and 2 changes, 9 payments, a premium withheld, a penalty due and paid.
        assert await asyncio.gather(start(), start(), start()) == [26] * 3
    assert caplog.messages.count("migrating the database") == 1
    assert_as_before(await exported(old_url))


@pytest.mark.slow
async def test_a_kill_in_mid_migration_loses_nothing(old_url, tmp_path):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    process = await asyncio.create_subprocess_exec(
        sys.executable, "-c", STUCK_MIGRATION, old_url, **pipes
    )
    try:
        assert int(await process.stdout.readline()) > 0
    finally:
        process.kill()
        await process.wait()
    await parasolka("backup", tmp_path / "after.db", database_url=old_url)
    original = loaded("format-1-busy.sql", tmp_path / "original.db")
    assert contents(tmp_path / "after.db") == contents(original)
    async with open_database(old_url):
        pass
    assert_as_before(await exported(old_url))


def test_a_dump_loads_back_the_same(tmp_path):
    original = loaded("format-1.sql", tmp_path / "original.db")
    with closing(sqlite3.connect(tmp_path / "again.db")) as connection:
        connection.executescript(dump(original))
    assert contents(tmp_path / "again.db") == contents(original)
