"""Calls to Telegram that are committed but not yet made."""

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
    Index(None, "bulk", "id"),
    sqlite_autoincrement=True,
)


class Call(NamedTuple):
    chat_id: int
    method: str
    parameters: dict[str, Any]
    bulk: bool = False
    upload: bytes | None = None


_UNSENT = (
    select(outbox.c.id, *(outbox.c[name] for name in Call._fields))
    .where(
        outbox.c.bulk == bindparam("bulk"),
        outbox.c.id.not_in(bindparam("held", expanding=True)),
        outbox.c.chat_id.not_in(bindparam("full_chats", expanding=True)),
    )
    .order_by(outbox.c.id)
    .limit(bindparam("most"))
)
_ADD = insert(outbox)
_REMOVE = delete(outbox).where(outbox.c.id.in_(bindparam("ids")))


async def add(connection: AsyncConnection, calls: Sequence[Call], now: datetime) -> None:
    await connection.execute(_ADD, [call._asdict() | {"created_at": now} for call in calls])


async def unsent(
    connection: AsyncConnection,
    *,
    bulk: bool,
    held: Collection[int],
    full_chats: Collection[int],
    most: int,
) -> list[tuple[int, Call]]:
    """The oldest calls with their ids, but for those already held and the chats with no room."""
    parameters = {"bulk": bulk, "held": list(held), "full_chats": list(full_chats), "most": most}
    return [(row[0], Call(*row[1:])) for row in await connection.execute(_UNSENT, parameters)]


async def remove(connection: AsyncConnection, ids: Sequence[int]) -> None:
    await connection.execute(_REMOVE, {"ids": ids})
