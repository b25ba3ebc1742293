"""Checkouts, the charges that buyers paid, and the refunds owed to them."""

from dataclasses import asdict, replace
from datetime import date, datetime
from typing import Any

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    ColumnElement,
    Date,
    Table,
    Text,
    delete,
    insert,
    select,
    update,
)

from bot.storage.schema import Document, Kopiykas, Moment, metadata, serial_id
from bot.storage.work import Repository
from insurance.sales.payments import Charge, Checkout, Outcome
from insurance.sales.refunds import Account, Cause, Refund

checkouts = Table(
    "checkouts",
    metadata,
    serial_id(),
    Column("order_id", BigInteger, nullable=False, index=True),
    Column("person_id", BigInteger, nullable=False),
    Column("amount", Kopiykas, nullable=False),
    Column("allowed_at", Moment, nullable=False),
    Column("outcome", Text, index=True),
    sqlite_autoincrement=True,
)

charges = Table(
    "charges",
    metadata,
    Column("id", Text, primary_key=True),
    Column("provider_id", Text, nullable=False),
    Column("payload", Text, nullable=False, index=True),
    Column("person_id", BigInteger, nullable=False),
    Column("amount", Kopiykas, nullable=False),
    Column("currency", Text, nullable=False),
    Column("at", Moment, nullable=False),
    Column("sample", Boolean, nullable=False),
    Column("by_hand", Boolean, nullable=False),
)

refunds = Table(
    "refunds",
    metadata,
    serial_id(),
    Column("person_id", BigInteger, nullable=False, index=True),
    Column("cause", Text, nullable=False),
    Column("amount", Kopiykas, nullable=False),
    Column("currency", Text, nullable=False),
    Column("policy_number", Text),
    Column("provider_id", Text, nullable=False),
    Column("sample", Boolean, nullable=False),
    Column("due_at", Moment, nullable=False),
    Column("account", Document),
    Column("paid_on", Date, index=True),
    Column("payment_reference", Text),
    sqlite_autoincrement=True,
)
_IS_OPEN = checkouts.c.outcome.is_(None)
_IS_DUE = refunds.c.paid_on.is_(None)


def _without_id(record: Checkout | Refund) -> dict[str, Any]:
    return {name: value for name, value in asdict(record).items() if name != "id"}


class SqlPayments(Repository):
    async def allow(self, checkout: Checkout) -> Checkout:
        statement = insert(checkouts).values(_without_id(checkout)).returning(checkouts.c.id)
        return replace(checkout, id=(await self.work.execute(statement)).scalar_one())

    async def checkout(self, checkout_id: int) -> Checkout | None:
        return next(iter(await self._checkouts(checkouts.c.id == checkout_id)), None)

    async def open_checkouts(self, order_id: int) -> list[Checkout]:
        return await self._checkouts(checkouts.c.order_id == order_id, _IS_OPEN)

    async def close_checkout(self, checkout_id: int, outcome: Outcome) -> bool:
        statement = update(checkouts).where(checkouts.c.id == checkout_id, _IS_OPEN)
        return (await self.work.execute(statement.values(outcome=outcome))).rowcount == 1

    async def unconfirmed(self, before: datetime) -> list[Checkout]:
        return await self._checkouts(_IS_OPEN, checkouts.c.allowed_at <= before)

    async def _checkouts(self, *conditions: ColumnElement[bool]) -> list[Checkout]:
        query = select(checkouts).where(*conditions).order_by(checkouts.c.id)
        return [Checkout(*row) for row in await self.work.execute(query)]

    async def add(self, charge: Charge) -> bool:
        statement = self.work.upsert(charges).values(asdict(charge)).on_conflict_do_nothing()
        return (await self.work.execute(statement.returning(charges.c.id))).first() is not None

    async def charges(self, payload: str) -> list[Charge]:
        query = select(charges).where(charges.c.payload == payload).order_by(charges.c.at)
        return [Charge(*row) for row in await self.work.execute(query)]

    async def drop(self, charge_id: str) -> None:
        await self.work.execute(delete(charges).where(charges.c.id == charge_id))


class SqlRefunds(Repository):
    async def add(self, refund: Refund) -> Refund:
        values = _without_id(refund) | {"cause": refund.cause.value}
        added = await self.work.execute(insert(refunds).values(values).returning(refunds.c.id))
        return replace(refund, id=added.scalar_one())

    async def get(self, refund_id: int) -> Refund | None:
        return next(iter(await self._load(refunds.c.id == refund_id)), None)

    async def due(self) -> list[Refund]:
        return await self._load(_IS_DUE)

    async def of_person(self, person_id: int) -> list[Refund]:
        return (await self._load(refunds.c.person_id == person_id))[::-1]

    async def set_account(self, refund_id: int, account: Account) -> bool:
        return await self._change_unpaid(refund_id, account=asdict(account))

    async def mark_paid(self, refund_id: int, on: date, reference: str) -> bool:
        return await self._change_unpaid(refund_id, paid_on=on, payment_reference=reference)

    async def _change_unpaid(self, refund_id: int, **values: Any) -> bool:
        statement = update(refunds).where(refunds.c.id == refund_id, _IS_DUE).values(values)
        return (await self.work.execute(statement)).rowcount == 1

    async def _load(self, condition: ColumnElement[bool]) -> list[Refund]:
        rows = await self.work.execute(select(refunds).where(condition).order_by(refunds.c.id))
        return [
            replace(
                Refund(*row), cause=Cause(row.cause), account=row.account and Account(**row.account)
            )
            for row in rows
        ]
