"""One step's share of a transaction."""

from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import CursorResult, Executable, Table
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage.database import is_postgres, upsert


class Work:
    """Runs statements under a savepoint, so that a step can be undone alone.

    Most steps touch no records, so the savepoint is set only by the first statement that needs
    it. On SQLite a query does not; on PostgreSQL one that fails spoils the whole transaction.
    """

    def __init__(self, connection: AsyncConnection, *, undoable: bool = False) -> None:
        self._connection = connection
        self._undoable = undoable
        self._has_savepoint = False

    @property
    def is_postgres(self) -> bool:
        return is_postgres(self._connection)

    def upsert(self, table: Table) -> postgresql.Insert | sqlite.Insert:
        return upsert(self._connection, table)

    async def execute(
        self,
        statement: Executable,
        parameters: Sequence[Mapping[str, Any]] | Mapping[str, Any] | None = None,
    ) -> CursorResult[*tuple[Any, ...]]:
        needs_savepoint = self._undoable and (self.is_postgres or not statement.is_select)
        if needs_savepoint and not self._has_savepoint:
            await self._connection.exec_driver_sql("SAVEPOINT step")
            self._has_savepoint = True
        return await self._connection.execute(statement, parameters)

    async def keep(self) -> None:
        if self._has_savepoint:
            await self._connection.exec_driver_sql("RELEASE SAVEPOINT step")
            self._has_savepoint = False

    async def undo(self) -> None:
        if self._has_savepoint:
            await self._connection.exec_driver_sql("ROLLBACK TO SAVEPOINT step")
            await self.keep()


class Repository:
    def __init__(self, work: Work) -> None:
        self.work = work
