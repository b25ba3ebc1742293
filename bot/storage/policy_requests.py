"""Holders' written requests about their policies."""

from dataclasses import asdict
from typing import Any

from sqlalchemy import BigInteger, Column, Select, Table, Text, func, insert, select, update

from bot.storage.schema import Moment, metadata, serial_id
from bot.storage.work import Repository
from insurance.policies.requests import Request, Wish

requests = Table(
    "policy_requests",
    metadata,
    serial_id(),
    Column("number", Text, nullable=False),
    Column("wish", Text, nullable=False),
    Column("author_id", BigInteger, nullable=False, index=True),
    Column("author_name", Text, nullable=False),
    Column("text", Text, nullable=False),
    Column("iban", Text, nullable=False),
    Column("made_at", Moment, nullable=False),
    Column("clause", Text, nullable=False),
    Column("due_at", Moment),
    Column("answer", Text, nullable=False),
    Column("answered_by", Text, nullable=False),
    Column("answered_at", Moment, index=True),
    sqlite_autoincrement=True,
)
_OPEN = requests.c.answered_at.is_(None)


def _row(request: Request) -> dict[str, Any]:
    row = asdict(request) | {"wish": request.wish.value}
    del row["id"]
    return row


class SqlPolicyRequests(Repository):
    async def _found(self, query: Select[*tuple[Any, ...]]) -> list[Request]:
        rows = (await self.work.execute(query)).mappings()
        return [Request(**{**row, "wish": Wish(row["wish"])}) for row in rows]

    async def add(self, request: Request) -> None:
        added = await self.work.execute(insert(requests).returning(requests.c.id), _row(request))
        request.id = added.scalar_one()

    async def get(self, request_id: int) -> Request | None:
        found = await self._found(select(requests).where(requests.c.id == request_id))
        return next(iter(found), None)

    async def close(self, request: Request) -> bool:
        closing = update(requests).where(requests.c.id == request.id, _OPEN).values(_row(request))
        return bool((await self.work.execute(closing)).rowcount)

    async def of_author(self, author_id: int) -> list[Request]:
        query = select(requests).where(requests.c.author_id == author_id)
        return await self._found(query.order_by(requests.c.id.desc()))

    async def count_open(self) -> int:
        return (await self.work.execute(select(func.count()).where(_OPEN))).scalar() or 0

    async def open(self, skip: int, most: int) -> list[Request]:
        order = requests.c.due_at.nulls_last(), requests.c.id
        return await self._found(
            select(requests).where(_OPEN).order_by(*order).offset(skip).limit(most)
        )
