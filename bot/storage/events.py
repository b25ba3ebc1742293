"""Everything that happened, in an order that a reader can follow without a gap."""

from sqlalchemy import BigInteger, Column, Index, Table, Text, insert, select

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


class SqlEvents(Repository):
    async def add(self, event: Event) -> None:
        row = {
            "type": event.type,
            "at": event.at,
            "actor_id": event.by.id,
            "actor_name": event.by.name,
            "data": event.data,
        }
        await self.work.execute(insert(audit_log if event.type.startswith(AUDIT) else events), row)

    async def audit(self, skip: int, most: int) -> list[Event]:
        query = select(audit_log).order_by(audit_log.c.id.desc()).offset(skip).limit(most)
        return [
            Event(row.type, row.at, Actor(row.actor_id, row.actor_name), row.data)
            for row in await self.work.execute(query)
        ]
