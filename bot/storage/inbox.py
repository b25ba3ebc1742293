"""Updates and signals that wait for their step, and the traces of handled ones."""

from collections.abc import Collection, Sequence
from datetime import datetime
from enum import IntEnum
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
    func,
    literal_column,
    select,
    text,
    update,
)
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage.database import is_postgres, upsert
from bot.storage.outbox import failed_calls
from bot.storage.schema import Moment, metadata, serial_id
from bot.storage.work import Repository, Work
from insurance import codec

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
    Column("priority", Integer, nullable=False, server_default="2"),
    # Of what a message says, since Telegram also reports edits that changed nothing.
    Column("digest", BigInteger, index=True),
    Index("ix_inbox_waiting", "priority", "id", sqlite_where=_WAITING, postgresql_where=_WAITING),
    Index("ix_inbox_failed", "chat_id", sqlite_where=_FAILED, postgresql_where=_FAILED),
    Index(None, "received_at"),
)

is_waiting = inbox.c.state == literal_column("'waiting'")
has_failed = inbox.c.state == literal_column("'failed'")


class Priority(IntEnum):
    """A checkout has 10 s to be answered, and must know of every payment made before it."""

    PAYMENT = 0
    CHECKOUT = 1
    ORDINARY = 2


# The only word of a payment is never thrown away.
is_disposable = has_failed & (inbox.c.priority != Priority.PAYMENT)


class Arrival(NamedTuple):
    fingerprint: int | None
    chat_id: int
    is_signal: bool
    message_id: int | None
    body: str
    received_at: datetime
    priority: int = Priority.ORDINARY
    digest: int | None = None


class Entry(NamedTuple):
    id: int
    chat_id: int
    is_signal: bool
    message_id: int | None
    body: str
    priority: int
    digest: int | None


_not_put_off = inbox.c.chat_id.not_in(bindparam("skipped", expanding=True))
_in_turn = inbox.c.priority, inbox.c.id
_entries = select(*(inbox.c[name] for name in Entry._fields)).where(is_waiting).order_by(*_in_turn)
_NEXT = _entries.where(_not_put_off).limit(bindparam("most"))
_OF_CHATS = _entries.where(inbox.c.chat_id.in_(bindparam("chats"))).limit(bindparam("most"))
_oldest = select(*_in_turn, inbox.c.chat_id).where(is_waiting, _not_put_off).order_by(*_in_turn)
_window = _oldest.limit(5000).subquery()
# OFFSET keeps the planner from trying the lock on more chats than it returns.
_chats = (
    select(_window.c.chat_id)
    .group_by(_window.c.chat_id)
    .order_by(func.min(_window.c.priority), func.min(_window.c.id))
    .offset(0)
    .subquery()
)
_LOCK_CHATS = (
    select(_chats.c.chat_id)
    .where(func.pg_try_advisory_xact_lock(_chats.c.chat_id))
    .limit(bindparam("most"))
)
_DONE = update(inbox).where(inbox.c.id.in_(bindparam("ids"))).values(state="done", body=None)


def signal(chat_id: int, name: str, payload: dict[str, Any], now: datetime) -> Arrival:
    return Arrival(None, chat_id, True, None, codec.encode({"name": name, "payload": payload}), now)


async def add(connection: AsyncConnection, arrivals: Sequence[Arrival]) -> None:
    """A repeated update is dropped here."""
    statement = upsert(connection, inbox).on_conflict_do_nothing()
    await connection.execute(statement, [arrival._asdict() for arrival in arrivals])


async def take(connection: AsyncConnection, most: int, skipped: Collection[int]) -> list[Entry]:
    """The next waiting entries, of chats that no other worker holds until the commit."""
    parameters: dict[str, Any] = {"most": most, "skipped": list(skipped)}
    if not is_postgres(connection):
        rows = await connection.execute(_NEXT, parameters)
    elif chats := (await connection.execute(_LOCK_CHATS, parameters)).scalars().all():
        # Read only now that the locks are ours: their last holder may have just committed.
        rows = await connection.execute(_OF_CHATS, {"most": most, "chats": chats})
    else:
        return []
    return [Entry(*row) for row in rows]


async def says_nothing_new(work: Work, entry: Entry) -> bool:
    earlier = select(inbox.c.id).where(inbox.c.digest == entry.digest, inbox.c.id < entry.id)
    return entry.digest is not None and (await work.execute(earlier)).first() is not None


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
        await self.work.execute(delete(inbox).where(is_disposable, own))
        await self.work.execute(delete(failed_calls).where(failed_calls.c.chat_id == person_id))
