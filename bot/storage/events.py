"""Everything that happened, in an order that a reader can follow without a gap."""

from typing import Any

from sqlalchemy import BigInteger, Column, Index, Row, Table, Text, func, insert, select, update

from bot.storage.schema import Document, Moment, metadata, serial_id
from bot.storage.work import Repository
from insurance.events import AUDIT, Event
from insurance.people import Actor


def _event_table(name: str, *more: Column[int] | Index) -> Table:
    return Table(
        name,
        metadata,
        serial_id(),
        Column("type", Text, nullable=False),
        Column("at", Moment, nullable=False),
        Column("actor_id", BigInteger, nullable=False),
        Column("actor_name", Text, nullable=False),
        Column("data", Document, nullable=False),
        *more,
        sqlite_autoincrement=True,
    )


# Workers may commit ids out of order, so the feed's `position` is given to committed rows later.
events = _event_table("events", Column("position", BigInteger), Index(None, "position", "id"))
audit_log = _event_table("audit_log")
_ADD, _ADD_TO_AUDIT = insert(events), insert(audit_log)

_NUMBERING_LOCK = (1, 3)
NUMBERED_AT_ONCE = 5000


def _event(row: Row[*tuple[Any, ...]]) -> Event:
    _id, kind, at, actor_id, actor_name, data, *_position = row
    return Event(kind, at, Actor(actor_id, actor_name), data)


class SqlEvents(Repository):
    async def add(self, event: Event) -> None:
        row = {
            "type": event.type,
            "at": event.at,
            "actor_id": event.by.id,
            "actor_name": event.by.name,
            "data": event.data,
        }
        await self.work.execute(_ADD_TO_AUDIT if event.type.startswith(AUDIT) else _ADD, row)

    async def audit(self, skip: int, most: int) -> list[Event]:
        query = select(audit_log).order_by(audit_log.c.id.desc()).offset(skip).limit(most)
        return list(map(_event, await self.work.execute(query)))

    async def feed(self, after: int, most: int) -> list[tuple[int, Event]]:
        """The next events with their positions. It writes, so commit before passing them on."""
        await self._number_committed()
        position = events.c.position
        query = select(events).where(position > after).order_by(position).limit(most)
        return [(row[-1], _event(row)) for row in await self.work.execute(query)]

    async def _number_committed(self) -> None:
        waiting = select(events.c.id).where(events.c.position.is_(None))
        if (await self.work.execute(waiting.limit(1))).first() is None:
            return
        if self.work.is_postgres:
            await self.work.execute(select(func.pg_advisory_xact_lock(*_NUMBERING_LOCK)))
        last = (await self.work.execute(select(func.max(events.c.position)))).scalar() or 0
        ids = waiting.order_by(events.c.id).limit(NUMBERED_AT_ONCE).subquery().c.id
        places = select(ids, func.row_number().over(order_by=ids).label("place")).subquery()
        await self.work.execute(
            update(events).where(events.c.id == places.c.id).values(position=places.c.place + last)
        )
