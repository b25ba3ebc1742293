"""Opening a database and bringing it to this release's format."""

import asyncio
import logging
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from functools import partial
from itertools import count
from pathlib import Path
from time import monotonic

from sqlalchemy import Connection, inspect
from sqlalchemy.exc import DBAPIError

from bot.errors import OperatorError
from bot.storage.database import Database, is_outage

log = logging.getLogger(__name__)

MIGRATIONS = Path(__file__).parent / "migrations"
# The latest revision there. Knowing it spares an ordinary start the import of Alembic.
FORMAT = "0002"
FIRST_FORMAT = "0001"
ATTEMPTS = 3


@asynccontextmanager
async def open_database(
    url: str,
    *,
    create: bool = True,
    patience: float = 0,
    revision: str = FORMAT,
    or_earlier: bool = False,
) -> AsyncIterator[Database]:
    """Without `create`, the database must exist already, in this format `or_earlier`.

    A server that is away is waited for, up to `patience` seconds.
    """
    database = Database(url)
    try:
        step = (
            partial(_migrate, revision=revision)
            if create
            else partial(_require_known, or_earlier=or_earlier)
        )
        await _prepare(database, step, patience)
        yield database
    finally:
        await database.close()


async def format_of(database: Database) -> str:
    async with database.read() as connection:
        return await connection.run_sync(_stored_format) or ""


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


async def _migrate(database: Database, revision: str) -> None:
    if database.is_sqlite and not database.path.exists():
        database.path.parent.mkdir(parents=True, exist_ok=True)
        database.path.touch(0o600)
    async with database.write() as connection:
        if not database.is_sqlite:
            # A server's limits are meant for steps, and would cut a long migration short.
            for limit in ("statement_timeout", "lock_timeout"):
                await connection.exec_driver_sql(f"SET LOCAL {limit} = 0")
            await connection.exec_driver_sql("SELECT pg_advisory_xact_lock(1, 1)")
        earlier = await connection.run_sync(_upgrade, revision)
    if earlier and database.is_sqlite:
        # The journal has grown to the size of all the claims, and never shrinks by itself.
        async with database.read() as connection:
            await connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")


class NoDatabase(OperatorError):
    pass


async def _require_known(database: Database, or_earlier: bool) -> None:
    is_there = not database.is_sqlite or database.path.exists()
    if not (stored := is_there and await format_of(database)):
        raise NoDatabase(f"there is no Parasolka database at {database.url}")
    if stored > FORMAT:
        raise OperatorError(f"the database has format {stored}; use the release that runs on it")
    if stored < FORMAT and not or_earlier:
        raise OperatorError(f"the database has format {stored}; start the bot once to migrate it")


def _stored_format(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    return connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()


def _upgrade(connection: Connection, revision: str) -> str | None:
    """The format that it was migrated from, if any."""
    stored = _stored_format(connection)
    if stored == revision:
        return None
    if stored and stored > FORMAT:
        raise OperatorError(f"the database has format {stored}, from a later release")
    if stored:
        log.info("migrating the database", extra={"from": stored, "to": revision})
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, revision)
    return stored
