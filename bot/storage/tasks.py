"""Timers and background jobs that are not yet done."""

from collections.abc import Collection, Sequence
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Index,
    Integer,
    Table,
    Text,
    bindparam,
    delete,
    select,
    update,
)
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage.database import upsert
from bot.storage.schema import Document, Moment, metadata, serial_id
from dialogs.engine.effects import Schedule, Unschedule

tasks = Table(
    "tasks",
    metadata,
    serial_id(),
    Column("key", Text, unique=True),
    Column("is_job", Boolean, nullable=False),
    Column("chat_id", BigInteger, nullable=False),
    Column("name", Text, nullable=False),
    Column("payload", Document, nullable=False),
    # Empty for a job that has given up and waits for the operator.
    Column("due_at", Moment),
    Column("attempts", Integer, nullable=False, server_default="0"),
    Column("error", Text),
    Index(None, "is_job", "due_at"),
    sqlite_autoincrement=True,
)


class Task(NamedTuple):
    id: int
    chat_id: int
    name: str
    payload: dict[str, Any]
    attempts: int


_columns = [tasks.c[name] for name in Task._fields]
_DUE = (
    select(*_columns)
    .where(
        tasks.c.is_job == bindparam("jobs"),
        tasks.c.due_at <= bindparam("now"),
        tasks.c.id.not_in(bindparam("ids", expanding=True)),
        tasks.c.name.not_in(bindparam("names", expanding=True)),
    )
    .order_by(tasks.c.due_at, tasks.c.id)
    .limit(bindparam("most"))
)
_FINISH = (
    delete(tasks)
    .where(tasks.c.id.in_(bindparam("ids")), tasks.c.due_at <= bindparam("now"))
    .returning(*_columns)
)


async def apply(connection: AsyncConnection, changes: Sequence[Schedule | Unschedule]) -> None:
    latest = {change.key or index: change for index, change in enumerate(changes)}
    if dropped := [each.key for each in latest.values() if isinstance(each, Unschedule)]:
        await connection.execute(delete(tasks).where(tasks.c.key.in_(dropped)))
    rows = [
        {
            "key": each.key,
            "is_job": each.is_job,
            "chat_id": each.chat_id,
            "name": each.name,
            "payload": each.payload,
            "due_at": each.at,
        }
        for each in latest.values()
        if isinstance(each, Schedule)
    ]
    if rows:
        statement = upsert(connection, tasks)
        replaced = {name: statement.excluded[name] for name in rows[0]}
        await connection.execute(
            statement.on_conflict_do_update(index_elements=["key"], set_=replaced), rows
        )


async def due(
    connection: AsyncConnection,
    now: datetime,
    *,
    jobs: bool,
    most: int,
    except_ids: Collection[int] = (),
    except_names: Collection[str] = (),
) -> list[Task]:
    skipped = {"ids": list(except_ids), "names": list(except_names)}
    rows = await connection.execute(_DUE, {"jobs": jobs, "now": now, "most": most, **skipped})
    return [Task(*row) for row in rows]


async def finish(connection: AsyncConnection, ids: Sequence[int], now: datetime) -> list[Task]:
    """Remove those still there and due. Whoever removes a task owns its effects."""
    return sorted(Task(*row) for row in await connection.execute(_FINISH, {"ids": ids, "now": now}))


async def postpone(
    connection: AsyncConnection, task: Task, until: datetime | None, error: str
) -> None:
    changes = {"due_at": until, "attempts": task.attempts + 1, "error": error}
    await connection.execute(update(tasks).where(tasks.c.id == task.id).values(changes))
