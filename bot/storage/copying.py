"""Copying one database into another, of either kind: backups, restores and moves."""

from sqlalchemy import Integer, LargeBinary, Table, func, insert, select
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.errors import OperatorError
from bot.storage.database import Database, is_postgres
from bot.storage.tables import metadata

ROWS_AT_ONCE = 1000
ROWS_WITH_FILES_AT_ONCE = 4


async def copy_database(source: Database, target: Database) -> int:
    """Copy one moment of `source`, all or nothing, and return the number of rows."""
    copied = 0
    async with source.snapshot() as reading, target.write() as writing:
        for table in metadata.sorted_tables:
            if (await writing.execute(select(1).select_from(table).limit(1))).first():
                raise OperatorError(f"{target.url} is not empty: its table {table.name} has rows")
        for table in metadata.sorted_tables:
            copied += await _copy_table(table, reading, writing)
    return copied


async def _copy_table(table: Table, reading: AsyncConnection, writing: AsyncConnection) -> int:
    has_files = any(isinstance(column.type, LargeBinary) for column in table.c)
    portion = ROWS_WITH_FILES_AT_ONCE if has_files else ROWS_AT_ONCE
    copied = 0
    async with reading.stream(select(table).execution_options(yield_per=portion)) as result:
        async for rows in result.mappings().partitions():
            await writing.execute(insert(table), [dict(row) for row in rows])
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
