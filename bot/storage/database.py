"""Connections and transactions, and the few ways in which the two databases differ."""

import asyncio
import sqlite3
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, nullcontext
from pathlib import Path
from typing import Any

from sqlalchemy import Table, event, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.exc import TimeoutError as PoolTimeoutError
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncEngine, create_async_engine

from bot.errors import OperatorError
from bot.settings import async_database_url
from bot.storage import postgres

BUSY_SECONDS = 30
# secure_delete=FAST overwrites erased data wherever that costs no extra I/O.
SQLITE_PRAGMAS = ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON", "secure_delete=FAST")
_SQLITE_OUTAGES = {
    sqlite3.SQLITE_BUSY,
    sqlite3.SQLITE_LOCKED,
    sqlite3.SQLITE_NOMEM,
    sqlite3.SQLITE_READONLY,
    sqlite3.SQLITE_IOERR,
    sqlite3.SQLITE_FULL,
    sqlite3.SQLITE_CANTOPEN,
}
# Connection lost, deadlock, out of resources, shutting down, I/O error.
_POSTGRES_OUTAGES = ("08", "40", "53", "57", "58")


class Database:
    def __init__(self, url: str) -> None:
        try:
            self.url = make_url(async_database_url(url))
        except (ArgumentError, ValueError) as error:
            reason = error if type(error) is ValueError else "cannot be read"
            raise OperatorError(f"the database URL {reason}") from None
        self.is_sqlite = self.url.get_backend_name() == "sqlite"
        self.engine = self._sqlite_engine() if self.is_sqlite else self._postgres_engine()
        # SQLite has one writer, and queueing here is far quicker than its own retry loop.
        self._write_turn = asyncio.Lock() if self.is_sqlite else nullcontext()

    @property
    def path(self) -> Path:
        return Path(self.url.database or "")

    def _sqlite_engine(self) -> AsyncEngine:
        engine = create_async_engine(
            self.url,
            hide_parameters=True,
            pool_reset_on_return=None,
            pool_use_lifo=True,
            connect_args={"timeout": BUSY_SECONDS, "isolation_level": None},
        )
        event.listen(engine.sync_engine, "connect", _configure_sqlite)
        return engine

    def _postgres_engine(self) -> AsyncEngine:
        if password := self.url.normalized_query.get("password"):
            # In its usual place it is hidden whenever the URL is shown.
            self.url = self.url.set(password=password[-1]).difference_update_query(["password"])
        arguments = postgres.connect_arguments(self.url)
        place = self.url.difference_update_query(self.url.query.keys() - set(postgres.PLACE))
        try:
            return create_async_engine(
                place, hide_parameters=True, pool_size=8, connect_args=arguments
            )
        except ArgumentError:
            raise OperatorError("the database URL cannot be read") from None
        except ImportError:
            raise OperatorError("PostgreSQL needs the extra: pip install '.[postgres]'") from None

    @asynccontextmanager
    async def write(self, *, brief: bool = False) -> AsyncIterator[AsyncConnection]:
        """One transaction. Never wait for the network inside it.

        `brief` promises short statements, which SQLite then runs on the event loop. The wait for
        its lock and the commit never run there.
        """
        async with self._write_turn, self.engine.begin() as connection:
            if self.is_sqlite:
                await connection.exec_driver_sql("BEGIN IMMEDIATE")
            async with _on_the_loop(connection, brief):
                yield connection

    @asynccontextmanager
    async def read(self, *, brief: bool = False) -> AsyncIterator[AsyncConnection]:
        """Each statement sees what is committed at its start. Blocks no writer."""
        async with self.engine.connect() as connection, _on_the_loop(connection, brief):
            yield connection

    @asynccontextmanager
    async def snapshot(self, *, brief: bool = False) -> AsyncIterator[AsyncConnection]:
        """All statements see one moment. Blocks no writer."""
        async with self.engine.begin() as connection:
            if self.is_sqlite:
                await connection.exec_driver_sql("BEGIN")
            else:
                await connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
                await connection.exec_driver_sql("SET LOCAL idle_in_transaction_session_timeout=0")
            async with _on_the_loop(connection, brief):
                yield connection

    async def check_sessions(self) -> None:
        """A pooler that shares sessions gives itself away on the second connection."""
        if not self.is_sqlite:
            async with self.read(), self.read():
                pass

    async def close(self) -> None:
        await self.engine.dispose()


@asynccontextmanager
async def _on_the_loop(connection: AsyncConnection, brief: bool) -> AsyncIterator[None]:
    """aiosqlite goes to its thread four times for a query, which costs ten times the query.

    Should it rename the method that does so, statements go through the thread again.
    """
    if not brief or is_postgres(connection):
        yield
        return

    async def at_once(call: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
        return call(*arguments, **options)

    driver = vars((await connection.get_raw_connection()).driver_connection)
    driver["_execute"] = at_once
    try:
        yield
    finally:
        del driver["_execute"]


def _configure_sqlite(connection: Any, _record: object) -> None:
    cursor = connection.cursor()
    for pragma in SQLITE_PRAGMAS:
        cursor.execute(f"PRAGMA {pragma}")
    cursor.close()


def is_postgres(connection: AsyncConnection) -> bool:
    return connection.dialect.name == "postgresql"


def upsert(connection: AsyncConnection, table: Table) -> postgresql.Insert | sqlite.Insert:
    """An INSERT that takes `on_conflict_do_update` or `on_conflict_do_nothing`."""
    return postgresql.insert(table) if is_postgres(connection) else sqlite.insert(table)


def is_outage(error: BaseException) -> bool:
    """Whether the database is at fault, so that the same work may pass later."""
    if isinstance(error, DBAPIError):
        return error.connection_invalidated or (error.orig is not None and is_outage(error.orig))
    if isinstance(error, sqlite3.Error):
        return getattr(error, "sqlite_errorcode", 0) & 0xFF in _SQLITE_OUTAGES
    state = getattr(error, "sqlstate", None) or ""
    return isinstance(error, OSError | PoolTimeoutError) or state.startswith(_POSTGRES_OUTAGES)
