"""The rows of the accountant's list. None is ever deleted."""

from collections.abc import Collection
from dataclasses import asdict
from typing import Any

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    ColumnElement,
    Date,
    Table,
    Text,
    false,
    func,
    insert,
    select,
    update,
)

from bot.storage.schema import Kopiykas, Moment, metadata, serial_id
from bot.storage.work import Repository
from insurance.payouts.rows import DebtKey, Kind, Row, Void

# An advisory lock's key, in two halves.
_LOCK = (0x504159, 0)
_IDS_AT_ONCE = 5000

payout_rows = Table(
    "payout_rows",
    metadata,
    serial_id(),
    Column("code", Text, nullable=False, index=True, unique=True),
    Column("kind", Text, nullable=False),
    Column("debt_id", BigInteger, nullable=False, index=True),
    Column("amount", Kopiykas, nullable=False),
    Column("payee_digest", Text, nullable=False),
    Column("mark", BigInteger, nullable=False),
    Column("issued_at", Moment, nullable=False),
    Column("issued_to", BigInteger, nullable=False),
    Column("issued_to_name", Text, nullable=False),
    Column("request", Text, nullable=False),
    Column("void", Text),
    Column("entry_id", BigInteger),
    Column("strayed_on", Date),
    Column("closed", Boolean, nullable=False, index=True),
    sqlite_autoincrement=True,
)
_column = payout_rows.c


def _values(row: Row) -> dict[str, Any]:
    values = asdict(row)
    kind, debt_id = values.pop("debt")
    return values | {"kind": kind.value, "debt_id": debt_id, "void": row.void and row.void.value}


def _row(values: dict[str, Any]) -> Row:
    del values["id"]
    debt, void = DebtKey(Kind(values.pop("kind")), values.pop("debt_id")), values.pop("void")
    return Row(debt=debt, void=void and Void(void), **values)


class SqlPayouts(Repository):
    async def lock(self) -> None:
        # SQLite has one writer at a time anyway.
        if self.work.is_postgres:
            await self.work.execute(select(func.pg_advisory_xact_lock(*_LOCK)))

    async def add(self, row: Row) -> None:
        await self.work.execute(insert(payout_rows), _values(row))

    async def save(self, row: Row) -> None:
        statement = update(payout_rows).where(_column.code == row.code)
        await self.work.execute(statement.values(_values(row)))

    async def get(self, code: str) -> Row | None:
        return next(iter(await self._where(_column.code == code)), None)

    async def of_debts(self, debts: Collection[DebtKey]) -> list[Row]:
        ids, found = sorted({debt.id for debt in debts}), []
        for first in range(0, len(ids), _IDS_AT_ONCE):
            found += await self._where(_column.debt_id.in_(ids[first : first + _IDS_AT_ONCE]))
        return [row for row in found if row.debt in debts]

    async def unclosed_debts(self) -> list[DebtKey]:
        return [row.debt for row in await self._where(_column.closed == false())]

    async def any_issued(self) -> bool:
        return (await self.work.execute(select(_column.id).limit(1))).first() is not None

    async def _where(self, condition: ColumnElement[bool]) -> list[Row]:
        query = select(payout_rows).where(condition).order_by(_column.id)
        return [_row(each._asdict()) for each in await self.work.execute(query)]
