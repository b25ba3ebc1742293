"""What sent messages were about, so that Telegram's Reply to one can be understood."""

from collections.abc import Mapping
from datetime import datetime

from sqlalchemy import (
    BigInteger,
    Column,
    Table,
    UniqueConstraint,
    bindparam,
    delete,
    insert,
    select,
)
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage.schema import Document, Moment, metadata, serial_id
from bot.storage.work import Work
from dialogs.engine.events import Tag

message_tags = Table(
    "message_tags",
    metadata,
    serial_id(),
    Column("chat_id", BigInteger, nullable=False),
    Column("message_id", BigInteger, nullable=False),
    Column("about", Document, nullable=False),
    Column("sent_at", Moment, nullable=False),
    UniqueConstraint("chat_id", "message_id"),
    sqlite_autoincrement=True,
)

_is_the_message = (message_tags.c.chat_id == bindparam("chat")) & (
    message_tags.c.message_id == bindparam("message")
)
_FIND = select(message_tags.c.about).where(_is_the_message)
_REMOVE = delete(message_tags).where(_is_the_message)


async def save(
    connection: AsyncConnection, tags: Mapping[tuple[int, int], Tag | None], now: datetime
) -> None:
    """By chat and message. None takes a tag away."""
    await connection.execute(_REMOVE, [{"chat": chat, "message": id} for chat, id in tags])
    rows = [
        {"chat_id": chat_id, "message_id": message_id, "about": tag, "sent_at": now}
        for (chat_id, message_id), tag in tags.items()
        if tag is not None
    ]
    if rows:
        await connection.execute(insert(message_tags), rows)


async def find(work: Work, chat_id: int, message_id: int) -> Tag | None:
    tag: Tag | None = (await work.execute(_FIND, {"chat": chat_id, "message": message_id})).scalar()
    return tag
