"""Opening a database and bringing it to this release's format."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from itertools import count
from pathlib import Path
from time import monotonic

from sqlalchemy import Connection, inspect
from sqlalchemy.exc import DBAPIError

from bot.errors import OperatorError
from bot.storage.database import Database, is_outage

MIGRATIONS = Path(__file__).parent / "migrations"
# The latest revision there. Knowing it spares an ordinary start the import of Alembic.
FORMAT = "0002"
ATTEMPTS = 3


@asynccontextmanager
async def open_database(
    url: str, *, create: bool = True, patience: float = 0
) -> AsyncIterator[Database]:
    """Without `create`, the database must exist already, in this release's format.

    A server that is away is waited for, up to `patience` seconds.
    """
    database = Database(url)
    try:
        await _prepare(database, _migrate if create else _require_current, patience)
        yield database
    finally:
        await database.close()


async def _prepare(
    database: Database, step: Callable[[Database], Awaitable[None]], patience: float
) -> None:
    gives_up_at = monotonic() + (0 if database.is_sqlite else patience)
    for attempt in count(1):
        try:
            await database.check_sessions()
            await step(database)
            return
        except Exception as error:
            if not isinstance(error, DBAPIError | OSError) and not hasattr(error, "sqlstate"):
                raise
            # Processes that create one SQLite file together can be refused without a wait.
            if (attempt >= ATTEMPTS and monotonic() > gives_up_at) or not is_outage(error):
                reason = str(getattr(error, "orig", error)).partition("\n")[0] or "no answer"
                raise OperatorError(f"cannot open the database {database.url}: {reason}") from None
            await asyncio.sleep(0.3)


async def _migrate(database: Database) -> None:
    if database.is_sqlite and not database.path.exists():
        database.path.parent.mkdir(parents=True, exist_ok=True)
        database.path.touch(0o600)
    async with database.write() as connection:
        if not database.is_sqlite:
            await connection.exec_driver_sql("SELECT pg_advisory_xact_lock(1, 1)")
        await connection.run_sync(_upgrade)


async def _require_current(database: Database) -> None:
    stored = None
    if not database.is_sqlite or database.path.exists():
        async with database.read() as connection:
            stored = await connection.run_sync(_stored_format)
    if stored is None:
        raise OperatorError(f"there is no Parasolka database at {database.url}")
    if stored != FORMAT:
        raise OperatorError(f"the database has format {stored}; use the release that runs on it")


def _stored_format(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    return connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()


def _upgrade(connection: Connection) -> None:
    stored = _stored_format(connection)
    if stored == FORMAT:
        return
    if stored and stored > FORMAT:
        raise OperatorError(f"the database has format {stored}, from a later release")
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, FORMAT)
