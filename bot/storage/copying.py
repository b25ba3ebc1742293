"""Copying one database into another, of either kind: backups, restores and moves."""

from collections.abc import AsyncIterator, Collection
from contextlib import asynccontextmanager
from tempfile import TemporaryDirectory

from sqlalchemy import (
    Connection,
    Integer,
    LargeBinary,
    Table,
    TableClause,
    column,
    func,
    insert,
    inspect,
    select,
)
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.errors import OperatorError
from bot.storage.database import Database, is_postgres
from bot.storage.migrate import format_of, open_database
from bot.storage.tables import metadata

ROWS_AT_ONCE = 1000
ROWS_WITH_FILES_AT_ONCE = 4


async def copy_database(source: Database, target: Database, only: Collection[str] = ()) -> int:
    """Copy one moment of `source`, all or nothing, and return the number of rows.

    Both must be of one format, which may be an earlier one. `only` names the tables wanted.
    """
    copied = 0
    async with source.snapshot() as reading, target.write() as writing:
        stored = await writing.run_sync(_stored_columns)
        tables = [table for table in metadata.sorted_tables if table.name in stored]
        for table in tables:
            if (await writing.execute(select(1).select_from(table).limit(1))).first():
                raise OperatorError(f"{target.url} is not empty: its table {table.name} has rows")
        for table in tables:
            if not only or table.name in only:
                copied += await _copy_table(table, stored[table.name], reading, writing)
    return copied


@asynccontextmanager
async def migrated_copy(source: Database, only: Collection[str]) -> AsyncIterator[Database]:
    """To read some tables of a database of an earlier format and leave it as it is."""
    with TemporaryDirectory(prefix="parasolka-") as folder:
        url = f"sqlite:///{folder}/copy.db"
        async with open_database(url, revision=await format_of(source)) as copy:
            await copy_database(source, copy, only)
        async with open_database(url) as copy:
            yield copy


def _stored_columns(connection: Connection) -> dict[str, list[str]]:
    """So far a format has only added tables and columns to the one before it."""
    inspector = inspect(connection)
    names = metadata.tables.keys() & inspector.get_table_names()
    return {name: [each["name"] for each in inspector.get_columns(name)] for name in names}


async def _copy_table(
    table: Table, names: list[str], reading: AsyncConnection, writing: AsyncConnection
) -> int:
    stored = TableClause(table.name, *(column(name, table.c[name].type) for name in names))
    has_files = any(isinstance(each.type, LargeBinary) for each in stored.c)
    portion = ROWS_WITH_FILES_AT_ONCE if has_files else ROWS_AT_ONCE
    copied = 0
    async with reading.stream(select(stored).execution_options(yield_per=portion)) as result:
        async for rows in result.mappings().partitions():
            await writing.execute(insert(stored), [dict(row) for row in rows])
            copied += len(rows)
    await _carry_counter(table, reading, writing)
    return copied


async def _carry_counter(table: Table, reading: AsyncConnection, writing: AsyncConnection) -> None:
    """Old buttons hold ids of deleted rows too, so new ids start past all that were ever given."""
    serial = table.autoincrement_column
    if serial is None or not isinstance(serial.type, Integer):
        return
    if is_postgres(reading):
        sequence = func.pg_get_serial_sequence(table.name, serial.name)
        given = await reading.scalar(select(func.pg_sequence_last_value(sequence)))
    else:
        counter = "SELECT seq FROM sqlite_sequence WHERE name = ?"
        given = (await reading.exec_driver_sql(counter, (table.name,))).scalar()
    last = max(given or 0, await writing.scalar(select(func.max(serial))) or 0)
    if last and is_postgres(writing):
        await writing.execute(
            select(func.setval(func.pg_get_serial_sequence(table.name, serial.name), last))
        )
    elif last and table.dialect_options["sqlite"]["autoincrement"]:
        await writing.exec_driver_sql("DELETE FROM sqlite_sequence WHERE name = ?", (table.name,))
        await writing.exec_driver_sql(
            "INSERT INTO sqlite_sequence VALUES (?, ?)", (table.name, last)
        )
