"""The whole register at once, in or out, in constant memory."""

from collections.abc import AsyncIterator, Iterable, Sequence
from contextlib import asynccontextmanager, suppress
from datetime import date, datetime
from typing import NamedTuple

from sqlalchemy import Column, MetaData, Table, insert, select
from sqlalchemy.exc import DBAPIError
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage.database import Database, is_postgres, upsert
from bot.storage.policies import REGISTER_COLUMNS, policies, policy_row, retire_versions
from bot.storage.work import Work
from insurance.policies.policy import Policy

PAGE = 1000

# Temporary: filling it takes no lock that the bot needs, and a crash leaves nothing behind.
_incoming = Table(  # not part of the schema
    "incoming_policies",
    MetaData(),
    *(Column(column.name, column.type) for column in REGISTER_COLUMNS),
    prefixes=["TEMPORARY"],
)


class Revision(NamedTuple):
    policy: Policy
    number: int
    recorded_at: datetime | None = None
    effective_from: date | None = None


class Overtaken(Exception):
    """Another import changed one of the staged policies in the meantime."""


class Staging:
    """Gathers changed policies out of sight, then applies them in one statement."""

    def __init__(self, connection: AsyncConnection) -> None:
        self._connection = connection
        self._count = 0

    async def stored(self, keys: Sequence[str]) -> dict[str, Revision]:
        query = select(policies.c.key, policies.c.terms, policies.c.revision)
        async with self._connection.begin():
            rows = await self._connection.execute(query.where(policies.c.key.in_(keys)))
        return {key: Revision(Policy.model_validate_json(terms), at) for key, terms, at in rows}

    async def add(self, revisions: Iterable[Revision]) -> None:
        if rows := [policy_row(*revision) for revision in revisions]:
            async with self._transaction("BEGIN"):
                await self._connection.execute(insert(_incoming), rows)
            self._count += len(rows)

    async def apply(self) -> None:
        if not self._count:
            return
        # SQLite's grammar needs a WHERE between a SELECT and ON CONFLICT.
        staged = select(_incoming).where(_incoming.c.revision > 0)
        statement = upsert(self._connection, policies).from_select(REGISTER_COLUMNS, staged)
        new = statement.excluded
        statement = statement.on_conflict_do_update(
            index_elements=["key"],
            set_={each.name: new[each.name] for each in REGISTER_COLUMNS if not each.primary_key},
            where=policies.c.revision == new.revision - 1,
        )
        async with self._transaction("BEGIN IMMEDIATE"):
            replaced = select(_incoming.c.key).where(_incoming.c.revision > 1)
            await retire_versions(Work(self._connection), policies.c.key.in_(replaced))
            applied = await self._connection.execute(
                statement, execution_options={"preserve_rowcount": True}
            )
            if applied.rowcount != self._count:
                raise Overtaken
        if is_postgres(self._connection) and self._count >= PAGE:
            # Until a vacuum, a search by name has to visit every row. Autovacuum is the fallback.
            with suppress(DBAPIError):
                await self._connection.execution_options(isolation_level="AUTOCOMMIT")
                await self._connection.exec_driver_sql(f"VACUUM ANALYZE {policies.name}")

    @asynccontextmanager
    async def _transaction(self, sqlite_begin: str) -> AsyncIterator[None]:
        async with self._connection.begin():
            if not is_postgres(self._connection):
                await self._connection.exec_driver_sql(sqlite_begin)
            yield


@asynccontextmanager
async def staging(database: Database) -> AsyncIterator[Staging]:
    async with database.engine.connect() as connection:
        try:
            async with connection.begin():
                if database.is_sqlite:
                    # Room for the indexes, which shortens the time that the write lock is held.
                    await connection.exec_driver_sql("PRAGMA cache_size=-24000")
                await connection.run_sync(_incoming.create)
            yield Staging(connection)
        finally:
            # Closing the connection drops the table.
            await connection.invalidate()


async def every_policy(connection: AsyncConnection) -> AsyncIterator[list[Policy]]:
    """Pages in the order of numbers. Give it a snapshot's connection."""
    query = select(policies.c.terms).order_by(policies.c.key)
    async with connection.stream_scalars(query) as stored:
        async for page in stored.partitions(PAGE):
            yield [Policy.model_validate_json(terms) for terms in page]
