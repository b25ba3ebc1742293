"""Looking after the queues: their backlog, their failures, and purging what is old."""

from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import ColumnElement, Table, delete, exists, false, func, select, true, update
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage.api import ANSWERS_KEPT, answers
from bot.storage.files import files
from bot.storage.inbox import has_failed, inbox, is_disposable, is_waiting
from bot.storage.message_tags import message_tags
from bot.storage.outbox import failed_calls, outbox, retry_failed
from bot.storage.people import invitations
from bot.storage.sessions import sessions
from bot.storage.tasks import tasks

# Telegram repeats an update for at most a day.
HANDLED_KEPT = timedelta(days=2)
PURGED_AT_ONCE = 500


class Backlog(NamedTuple):
    length: int
    oldest: datetime | None


class Failure(NamedTuple):
    reference: str
    chat_id: int
    what: str
    error: str


_failed_jobs = tasks.c.is_job & tasks.c.due_at.is_(None)


async def backlogs(connection: AsyncConnection) -> dict[str, Backlog]:
    queues = {
        "inbox": (inbox.c.received_at, is_waiting),
        "outbox": (outbox.c.created_at, outbox.c.bulk == false()),
        "outbox_bulk": (outbox.c.created_at, outbox.c.bulk == true()),
    }
    found = {}
    for name, (since, condition) in queues.items():
        rows = await connection.execute(select(func.count(), func.min(since)).where(condition))
        found[name] = Backlog(*rows.one())
    return found


async def failures(connection: AsyncConnection, *, with_calls: bool = True) -> list[Failure]:
    """Format 1 kept no failed calls."""
    updates = select(inbox.c.id, inbox.c.chat_id, inbox.c.received_at, inbox.c.error)
    jobs = select(tasks.c.id, tasks.c.chat_id, tasks.c.name, tasks.c.error)
    found = [
        Failure(f"u{number}", chat_id, f"update of {received:%Y-%m-%d %H:%M}", error)
        for number, chat_id, received, error in await connection.execute(
            updates.where(has_failed).order_by(inbox.c.id)
        )
    ]
    if with_calls:
        calls = select(*failed_calls.c["id", "chat_id", "method", "failed_at", "error"])
        found += [
            Failure(f"c{number}", chat_id, f"call {method} of {failed:%Y-%m-%d %H:%M}", error)
            for number, chat_id, method, failed, error in await connection.execute(
                calls.order_by(failed_calls.c.id)
            )
        ]
    return found + [
        Failure(f"j{number}", chat_id, f"job {name}", error)
        for number, chat_id, name, error in await connection.execute(
            jobs.where(_failed_jobs).order_by(tasks.c.id)
        )
    ]


async def retry(connection: AsyncConnection, failure: Failure, now: datetime) -> None:
    number = int(failure.reference[1:])
    if failure.reference.startswith("c"):
        await retry_failed(connection, number, now)
        return
    if failure.reference.startswith("u"):
        again = update(inbox).where(inbox.c.id == number, has_failed).values(state="waiting")
    else:
        again = update(tasks).where(tasks.c.id == number).values(due_at=now, attempts=0)
    await connection.execute(again.values(error=None))


async def purge(connection: AsyncConnection, now: datetime, draft_days: int) -> bool:
    """Remove a portion of what has outlived its use. True if there may be more."""
    abandoned = now - timedelta(days=draft_days)
    owner_is_active = exists().where(sessions.c.chat_id == files.c.owner_id)
    expired: list[tuple[Table, ColumnElement[bool]]] = [
        (inbox, (inbox.c.state == "done") & (inbox.c.received_at < now - HANDLED_KEPT)),
        (inbox, is_disposable & (inbox.c.received_at < abandoned)),
        (failed_calls, failed_calls.c.failed_at < abandoned),
        (message_tags, message_tags.c.sent_at < abandoned),
        (sessions, sessions.c.updated_at < abandoned),
        (files, (files.c.kept == false()) & (files.c.received_at < abandoned) & ~owner_is_active),
        (answers, answers.c.at < now - ANSWERS_KEPT),
        (invitations, invitations.c.expires_at < now),
    ]
    more = False
    for table, condition in expired:
        (key,) = table.primary_key
        portion = select(key).where(condition).limit(PURGED_AT_ONCE)
        removed = await connection.execute(delete(table).where(key.in_(portion), condition))
        more |= removed.rowcount == PURGED_AT_ONCE
    return more
