from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory

from bot.storage.migrate import FORMAT, MIGRATIONS, open_database
from bot.storage.tables import metadata


async def test_the_migrations_make_exactly_the_declared_tables(database_url):
    async with open_database(database_url) as database, database.read() as connection:
        differences = await connection.run_sync(
            lambda sync: compare_metadata(MigrationContext.configure(sync), metadata)
        )
    # Each database has trigram indexes of its own kind, so the tables do not declare them.
    undeclared = {difference[1].name for difference in differences}
    assert {name for name in undeclared if not name.startswith("trgm_")} == set()
    assert "trgm_claims" in undeclared


async def test_sqlite_commits_are_durable(tmp_path):
    async with open_database(f"sqlite:///{tmp_path}/bot.db") as database, database.read() as sql:
        assert (await sql.exec_driver_sql("PRAGMA journal_mode")).scalar() == "wal"
        assert (await sql.exec_driver_sql("PRAGMA synchronous")).scalar() == 2


def test_the_format_is_the_latest_revision():
    assert ScriptDirectory(MIGRATIONS).get_current_head() == FORMAT
