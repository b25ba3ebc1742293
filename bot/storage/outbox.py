"""Calls to Telegram that are committed but not yet made, and those that failed for good."""

from collections.abc import Collection, Sequence
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Index,
    LargeBinary,
    Table,
    Text,
    bindparam,
    delete,
    false,
    insert,
    select,
)
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage.schema import Document, Moment, metadata, serial_id

outbox = Table(
    "outbox",
    metadata,
    serial_id(),
    Column("chat_id", BigInteger, nullable=False),
    Column("bulk", Boolean, nullable=False),
    Column("method", Text, nullable=False),
    Column("parameters", Document, nullable=False),
    Column("upload", LargeBinary),
    Column("created_at", Moment, nullable=False),
    Column("about", Document),
    Column("if_failed", Document),
    Index(None, "bulk", "id"),
    sqlite_autoincrement=True,
)

failed_calls = Table(
    "failed_calls",
    metadata,
    serial_id(),
    Column("chat_id", BigInteger, nullable=False),
    Column("bulk", Boolean, nullable=False),
    Column("method", Text, nullable=False),
    Column("parameters", Document, nullable=False),
    Column("upload", LargeBinary),
    Column("about", Document),
    Column("if_failed", Document),
    Column("failed_at", Moment, nullable=False),
    Column("error", Text, nullable=False),
    sqlite_autoincrement=True,
)


class Call(NamedTuple):
    chat_id: int
    method: str
    parameters: dict[str, Any]
    bulk: bool = False
    upload: bytes | None = None
    about: int | str | None = None
    # The chat, name and payload of a signal.
    if_failed: tuple[int, str, dict[str, Any]] | None = None


_calls = select(outbox.c.id, *(outbox.c[name] for name in Call._fields)).order_by(outbox.c.id)
_UNSENT = _calls.where(
    outbox.c.bulk == bindparam("bulk"),
    outbox.c.id.not_in(bindparam("held", expanding=True)),
    outbox.c.chat_id.not_in(bindparam("full_chats", expanding=True)),
).limit(bindparam("most"))
_UNSENT_OF = _calls.where(outbox.c.bulk == false(), outbox.c.method == bindparam("method"))
_ADD = insert(outbox)
_REMOVE = delete(outbox).where(outbox.c.id.in_(bindparam("ids"))).returning(outbox.c.id)


async def add(connection: AsyncConnection, calls: Sequence[Call], now: datetime) -> None:
    await connection.execute(_ADD, [call._asdict() | {"created_at": now} for call in calls])


async def unsent(
    connection: AsyncConnection,
    *,
    bulk: bool,
    held: Collection[int],
    full_chats: Collection[int],
    most: int,
) -> dict[int, Call]:
    """The oldest calls by id, but for those already held and the chats with no room."""
    if not most:
        return {}
    parameters = {"bulk": bulk, "held": list(held), "full_chats": list(full_chats), "most": most}
    return {row[0]: Call(*row[1:]) for row in await connection.execute(_UNSENT, parameters)}


async def unsent_of(
    connection: AsyncConnection, method: str, held: Collection[int]
) -> dict[int, Call]:
    skipped = set(held)
    rows = await connection.execute(_UNSENT_OF, {"method": method})
    return {row[0]: Call(*row[1:]) for row in rows if row[0] not in skipped}


async def remove(connection: AsyncConnection, ids: Sequence[int]) -> set[int]:
    """Those that were still there."""
    return set((await connection.execute(_REMOVE, {"ids": ids})).scalars())


async def keep_failed(connection: AsyncConnection, call: Call, error: str, now: datetime) -> None:
    row = call._asdict() | {"failed_at": now, "error": error}
    await connection.execute(insert(failed_calls), row)


async def retry_failed(connection: AsyncConnection, failed_id: int, now: datetime) -> None:
    taken = delete(failed_calls).where(failed_calls.c.id == failed_id)
    columns = (failed_calls.c[name] for name in Call._fields)
    if row := (await connection.execute(taken.returning(*columns))).first():
        await add(connection, [Call(*row)], now)
