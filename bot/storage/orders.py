"""Orders, and the travel policies that they become."""

from collections.abc import AsyncIterator
from dataclasses import asdict, replace
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    ColumnElement,
    Row,
    Select,
    Table,
    Text,
    bindparam,
    delete,
    false,
    func,
    insert,
    select,
    update,
)

from bot.storage.applications import LONGEST_SEARCH, SHORTEST_SEARCH
from bot.storage.schema import Document, Kopiykas, Moment, metadata, serial_id
from bot.storage.work import Repository
from insurance.keys import name_key, phone_key
from insurance.sales.names import latin
from insurance.sales.orders import SOLD, Holder, Order, OrderStatus, Traveller, id_in
from insurance.sales.quote import Quote

orders = Table(
    "orders",
    metadata,
    serial_id(),
    Column("person_id", BigInteger, nullable=False, index=True),
    Column("status", Text, nullable=False),
    Column("sample", Boolean, nullable=False),
    Column("amount", Kopiykas, nullable=False),
    Column("placed_at", Moment, nullable=False),
    Column("paid_at", Moment, index=True),
    Column("ended_at", Moment),
    Column("phone", Text, nullable=False, index=True),
    Column("words", Text, nullable=False),
    # Last, so that a search never reads past it.
    Column("details", Document, nullable=False),
    sqlite_autoincrement=True,
)
_column = orders.c
_IS_SOLD = _column.status.in_(SOLD)
_AS_THEY_ARE = ("token", "terms", "territory_en", "meets_visa_code", "application_id")
PAGE = 100
# Every price asks, and building a statement takes longer than running it.
_ANY_ISSUED = (
    select(_column.id)
    .where(_column.person_id == bindparam("person"), _column.status == OrderStatus.ISSUED.value)
    .limit(1)
)
_REALLY_ISSUED = _ANY_ISSUED.where(_column.sample == false())


class Totals(NamedTuple):
    policies: int
    premium: Decimal
    ended: int


class SqlOrders(Repository):
    async def add(self, order: Order) -> Order:
        people = (f"{each.name} {each.passport}" for each in order.travellers)
        details = {name: getattr(order, name) for name in _AS_THEY_ARE} | {
            "quote": order.quote.as_document(),
            "travellers": [asdict(each) for each in order.travellers],
            "holder": asdict(order.holder),
        }
        statement = insert(orders).values(
            person_id=order.person_id,
            status=order.status.value,
            sample=order.is_sample,
            amount=order.amount,
            placed_at=order.placed_at,
            phone=order.holder.phone,
            words=name_key(" ".join((order.holder.name, *people))),
            details=details,
        )
        added = await self.work.execute(statement.returning(_column.id))
        return replace(order, id=added.scalar_one())

    async def get(self, order_id: int, *, lock: bool = False) -> Order | None:
        query = _newest_first(_column.id == order_id)
        return next(iter(await self._load(query.with_for_update() if lock else query)), None)

    async def save(self, order: Order) -> None:
        values = {
            "status": order.status.value,
            "paid_at": order.paid_at,
            "ended_at": order.ended_at,
        }
        await self.work.execute(update(orders).where(_column.id == order.id).values(values))

    async def unsold(self, person_id: int) -> list[Order]:
        query = _newest_first(_column.person_id == person_id, ~_IS_SOLD)
        return await self._load(query.with_for_update())

    async def erase(self, order_id: int) -> None:
        await self.work.execute(delete(orders).where(_column.id == order_id, ~_IS_SOLD))

    async def policy(self, number: str) -> Order | None:
        order = await self.get(order_id) if (order_id := id_in(number)) else None
        return order if order and order.is_sold else None

    async def policies_of(self, person_id: int) -> list[Order]:
        return await self._load(_newest_first(_column.person_id == person_id, _IS_SOLD))

    async def has_policy(self, person_id: int, *, samples_count: bool) -> bool:
        query = _ANY_ISSUED if samples_count else _REALLY_ISSUED
        return (await self.work.execute(query, {"person": person_id})).first() is not None

    async def find(self, query: str, most: int) -> list[Order]:
        # Names are stored in Latin letters, however they were typed.
        words = name_key(latin(query)).split()[:LONGEST_SEARCH]
        conditions: list[ColumnElement[bool]]
        if phone := phone_key(query):
            conditions = [_column.phone == phone]
        elif order_id := id_in(query):
            conditions = [_column.id == order_id]
        elif max(map(len, words), default=0) >= SHORTEST_SEARCH:
            conditions = [_column.words.contains(word) for word in words]
        else:
            return []
        return await self._load(_newest_first(_IS_SOLD, *conditions).limit(most))

    async def pages(self) -> AsyncIterator[list[Order]]:
        """Every sold policy, oldest first."""
        query, last = select(orders).order_by(_column.id).limit(PAGE), 0
        while page := await self._load(query.where(_IS_SOLD, _column.id > last)):
            yield page
            last = page[-1].id

    async def totals(self, since: datetime, *, samples_count: bool) -> Totals:
        sums = select(func.count(), func.sum(_column.amount), func.count(_column.ended_at))
        query = sums.where(_column.paid_at >= since)
        query = query if samples_count else query.where(_column.sample == false())
        policies, premium, ended = (await self.work.execute(query)).one()
        return Totals(policies, premium or Decimal(0), ended)

    async def _load(self, query: Select[*tuple[Any, ...]]) -> list[Order]:
        return [_order(row) for row in await self.work.execute(query)]


def _order(row: Row[*tuple[Any, ...]]) -> Order:
    details = row.details
    return Order(
        id=row.id,
        person_id=row.person_id,
        status=OrderStatus(row.status),
        placed_at=row.placed_at,
        paid_at=row.paid_at,
        ended_at=row.ended_at,
        quote=Quote.from_document(details["quote"]),
        travellers=tuple(Traveller(**each) for each in details["travellers"]),
        holder=Holder(**details["holder"]),
        **{name: details[name] for name in _AS_THEY_ARE},
    )


def _newest_first(*conditions: ColumnElement[bool]) -> Select[*tuple[Any, ...]]:
    return select(orders).where(*conditions).order_by(_column.id.desc())
