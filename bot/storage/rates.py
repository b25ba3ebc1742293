"""Exchange rates that the NBU has given."""

from datetime import date
from decimal import Decimal

from sqlalchemy import Column, Date, Table, Text, select
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage.database import upsert
from bot.storage.schema import metadata
from insurance.rates import Rate

rates = Table(
    "rates",
    metadata,
    Column("currency", Text, primary_key=True),
    Column("day", Date, primary_key=True),
    Column("value", Text, nullable=False),
)


async def latest(connection: AsyncConnection, currency: str, today: date) -> Rate | None:
    query = select(rates).where(rates.c.currency == currency, rates.c.day <= today)
    row = (await connection.execute(query.order_by(rates.c.day.desc()).limit(1))).first()
    return Rate(Decimal(row.value), row.day) if row else None


async def save(connection: AsyncConnection, currency: str, rate: Rate) -> None:
    row = upsert(connection, rates).values(currency=currency, day=rate.day, value=str(rate.value))
    await connection.execute(row.on_conflict_do_nothing())
