import sqlite3
from contextlib import closing

import pytest

from tests.bot.cli.running import parasolka

pytestmark = pytest.mark.slow


@pytest.fixture(autouse=True)
def _away_from_any_env_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(params=["sqlite", "postgresql"])
def empty_database(request, tmp_path):
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path}/restored/bot.db"
    return request.getfixturevalue("postgres").new_database()


async def test_a_backup_of_a_running_bot_restores_files_and_drafts(
    world, customer, tmp_path, empty_database
):
    await customer.says("/operator", "так")
    await customer.sends_document("акт.pdf", b"%PDF-1.4 act")
    await customer.says("/travel", "Польща")
    backup = await parasolka("backup", database_url=world.database_url)
    file = tmp_path / backup.stdout.strip()
    assert file.stat().st_mode & 0o077 == 0
    assert (await parasolka("restore", file, database_url=empty_database)).exit_code == 0

    world.database_url = empty_database
    await world.restart()
    await customer.says("10.07.2027 - 20.07.2027", "35")
    assert "176,00" in customer.screen
    await customer.says("/operator")
    await customer.sends_document("ще.pdf", b"%PDF-1.4 more")
    async with world.store() as store:
        assert await store.files.content(1) == b"%PDF-1.4 act"
        assert await store.files.content(2) == b"%PDF-1.4 more"


async def test_nothing_is_ever_overwritten(world, customer, tmp_path):
    await customer.says("/travel")
    url, file = world.database_url, tmp_path / "copy.db"
    await parasolka("backup", file, database_url=url)
    assert "already exists" in (await parasolka("backup", file, database_url=url)).stderr
    assert "is not empty" in (await parasolka("restore", file, database_url=url)).stderr


async def test_a_wrong_file_or_database_gets_one_line(tmp_path):
    url, text = f"sqlite:///{tmp_path}/none.db", tmp_path / "notes.txt"
    text.write_text("not a database, but long enough to have a header")
    assert (await parasolka("backup", database_url=url)).stderr.startswith(
        "Error: there is no Parasolka database"
    )
    assert (await parasolka("restore", text, database_url=url)).stderr.startswith(
        "Error: cannot read"
    )
    assert [path.name for path in tmp_path.iterdir()] == ["notes.txt"]


async def test_a_backup_from_a_later_release_is_refused(tmp_path, migrated_file):
    later = tmp_path / "later.db"
    later.write_bytes(migrated_file.read_bytes())
    with closing(sqlite3.connect(later)) as connection, connection:
        connection.execute("UPDATE alembic_version SET version_num = '9999'")
    result = await parasolka("restore", later, database_url=f"sqlite:///{tmp_path}/new.db")
    assert "format 9999, from a later release" in result.stderr
