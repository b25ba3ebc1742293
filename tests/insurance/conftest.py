import shutil

import pytest

from bot.storage import database
from bot.storage.migrate import open_database
from tests.insurance.bureau import Bureau


@pytest.fixture
async def bureau(database_url, migrated_file, monkeypatch):
    monkeypatch.setattr(database, "SQLITE_PRAGMAS", (*database.SQLITE_PRAGMAS, "synchronous=OFF"))
    if database_url.startswith("sqlite"):
        shutil.copy(migrated_file, database_url.removeprefix("sqlite:///"))
    async with open_database(database_url) as opened:
        yield await Bureau(opened).open()


@pytest.fixture
async def insured(bureau):
    """With the usual policy in the register."""
    await bureau.imports()
    return bureau
