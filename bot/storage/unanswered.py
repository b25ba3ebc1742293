"""The kinds of the texts that got no answer."""

from datetime import datetime

from sqlalchemy import Column, Date, Index, Table, Text, func, insert, select

from bot.storage.schema import metadata, serial_id
from bot.storage.work import Repository

# A row for each text, since workers that raised shared counters could lock each other.
unanswered = Table(
    "unanswered",
    metadata,
    serial_id(),
    Column("kind", Text, nullable=False),
    Column("day", Date, nullable=False),
    Index(None, "day"),
    sqlite_autoincrement=True,
)


class SqlUnanswered(Repository):
    async def add(self, kind: str, at: datetime) -> None:
        await self.work.execute(insert(unanswered), {"kind": kind, "day": at.date()})

    async def commonest(self, since: datetime, most: int) -> list[tuple[str, int]]:
        kind, count = unanswered.c.kind, func.count()
        query = select(kind, count).where(unanswered.c.day >= since.date()).group_by(kind)
        rows = await self.work.execute(query.order_by(count.desc(), kind).limit(most))
        return [(row[0], row[1]) for row in rows]
