"""Updates and signals that wait for their step, and the traces of handled ones."""

from collections.abc import Collection, Sequence
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Index,
    Table,
    Text,
    bindparam,
    delete,
    func,
    literal_column,
    select,
    text,
    update,
)
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage.database import is_postgres, upsert
from bot.storage.schema import Moment, metadata, serial_id
from bot.storage.work import Repository

_WAITING = text("state = 'waiting'")
_FAILED = text("state = 'failed'")

inbox = Table(
    "inbox",
    metadata,
    serial_id(),
    # Telegram's ids restart after a quiet week, so repeats are found by content.
    Column("fingerprint", BigInteger, unique=True),
    Column("chat_id", BigInteger, nullable=False),
    Column("is_signal", Boolean, nullable=False),
    Column("message_id", BigInteger),
    # Emptied once the step has committed.
    Column("body", Text),
    Column("received_at", Moment, nullable=False),
    # waiting, done or failed
    Column("state", Text, nullable=False, server_default="waiting"),
    Column("error", Text),
    Index("ix_inbox_waiting", "id", sqlite_where=_WAITING, postgresql_where=_WAITING),
    Index("ix_inbox_failed", "chat_id", sqlite_where=_FAILED, postgresql_where=_FAILED),
    Index(None, "received_at"),
)

is_waiting = inbox.c.state == literal_column("'waiting'")
has_failed = inbox.c.state == literal_column("'failed'")


class Arrival(NamedTuple):
    fingerprint: int | None
    chat_id: int
    is_signal: bool
    message_id: int | None
    body: str
    received_at: datetime


class Entry(NamedTuple):
    id: int
    chat_id: int
    is_signal: bool
    message_id: int | None
    body: str


_not_put_off = inbox.c.chat_id.not_in(bindparam("skipped", expanding=True))
_entries = select(*(inbox.c[name] for name in Entry._fields)).where(is_waiting).order_by(inbox.c.id)
_NEXT = _entries.where(_not_put_off).limit(bindparam("most"))
_OF_CHATS = _entries.where(inbox.c.chat_id.in_(bindparam("chats"))).limit(bindparam("most"))
_oldest = select(inbox.c.id, inbox.c.chat_id).where(is_waiting, _not_put_off).order_by(inbox.c.id)
_window = _oldest.limit(5000).subquery()
# OFFSET keeps the planner from trying the lock on more chats than it returns.
_chats = (
    select(_window.c.chat_id)
    .group_by(_window.c.chat_id)
    .order_by(func.min(_window.c.id))
    .offset(0)
    .subquery()
)
_LOCK_CHATS = (
    select(_chats.c.chat_id)
    .where(func.pg_try_advisory_xact_lock(_chats.c.chat_id))
    .limit(bindparam("most"))
)
_DONE = update(inbox).where(inbox.c.id.in_(bindparam("ids"))).values(state="done", body=None)


async def add(connection: AsyncConnection, arrivals: Sequence[Arrival]) -> None:
    """A repeated update is dropped here."""
    statement = upsert(connection, inbox).on_conflict_do_nothing()
    await connection.execute(statement, [arrival._asdict() for arrival in arrivals])


async def take(connection: AsyncConnection, most: int, skipped: Collection[int]) -> list[Entry]:
    """The oldest waiting entries, of chats that no other worker holds until the commit."""
    parameters: dict[str, Any] = {"most": most, "skipped": list(skipped)}
    if not is_postgres(connection):
        rows = await connection.execute(_NEXT, parameters)
    elif chats := (await connection.execute(_LOCK_CHATS, parameters)).scalars().all():
        # Read only now that the locks are ours: their last holder may have just committed.
        rows = await connection.execute(_OF_CHATS, {"most": most, "chats": chats})
    else:
        return []
    return [Entry(*row) for row in rows]


async def mark_done(connection: AsyncConnection, ids: Sequence[int]) -> None:
    await connection.execute(_DONE, {"ids": ids})


async def mark_failed(connection: AsyncConnection, entry_id: int, error: str) -> None:
    await connection.execute(
        update(inbox).where(inbox.c.id == entry_id).values(state="failed", error=error)
    )


class SqlFailedUpdates(Repository):
    async def erase(self, person_id: int) -> None:
        # A signal holds no personal data, and may still be owed to a filed claim.
        own = (inbox.c.chat_id == person_id) & ~inbox.c.is_signal
        await self.work.execute(delete(inbox).where(has_failed, own))
