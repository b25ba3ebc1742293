"""How the processes that share a database choose one leader. Only the leader talks to Telegram."""

import asyncio
import fcntl
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress

from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage.database import Database, is_postgres

CHANNEL = "parasolka"
HEARTBEAT_SECONDS = 0.5
# A leader that cannot reach the database steps down well before the database drops its lock.
STEP_DOWN_SECONDS = 5
LOCK_EXPIRES = "15s"

Watch = Callable[[], Awaitable[None]]


async def announce(connection: AsyncConnection) -> None:
    """Tell the leader, on commit, that there is something to send or schedule."""
    if is_postgres(connection):
        await connection.exec_driver_sql(f"NOTIFY {CHANNEL}")


@asynccontextmanager
async def leadership(database: Database, on_news: Callable[[], None]) -> AsyncIterator[Watch]:
    """Wait to become the leader. Yields a function that raises when leadership is lost."""
    lead = _by_file_lock(database) if database.is_sqlite else _by_advisory_lock(database, on_news)
    async with lead as watch:
        yield watch


@asynccontextmanager
async def _by_file_lock(database: Database) -> AsyncIterator[Watch]:
    async def watch() -> None:
        await asyncio.Event().wait()

    with database.path.with_name(database.path.name + "-leader").open("w") as lock:
        while True:
            with suppress(BlockingIOError):
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
                break
            await asyncio.sleep(HEARTBEAT_SECONDS)
        yield watch


@asynccontextmanager
async def _by_advisory_lock(
    database: Database, on_news: Callable[[], None]
) -> AsyncIterator[Watch]:
    async with database.engine.connect() as connection:
        driver = (await connection.get_raw_connection()).driver_connection
        assert driver is not None

        async def watch() -> None:
            while True:
                await driver.execute("SELECT 1", timeout=STEP_DOWN_SECONDS)
                await asyncio.sleep(HEARTBEAT_SECONDS)

        try:
            await driver.execute(f"SET idle_session_timeout = '{LOCK_EXPIRES}'")
            try_lock = "SELECT pg_try_advisory_lock(1, 2)"
            while not await driver.fetchval(try_lock, timeout=STEP_DOWN_SECONDS):
                await asyncio.sleep(HEARTBEAT_SECONDS)
            await driver.add_listener(CHANNEL, lambda *_notification: on_news())
            yield watch
        finally:
            # Closing the connection is what releases the lock.
            driver.terminate()
            await connection.invalidate()
