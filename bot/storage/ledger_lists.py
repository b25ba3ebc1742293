"""Reading the whole ledger, for the export."""

from collections.abc import AsyncIterator
from dataclasses import fields, replace
from decimal import Decimal
from typing import NamedTuple

from sqlalchemy import select

from bot.storage.claims import claims, ledger
from bot.storage.work import Repository
from insurance.claims.ledger import Entry, Kind, balance_change

PAGE = 1000
_FIELDS = [field.name for field in fields(Entry)]


class Posting(NamedTuple):
    claim_number: str
    entry: Entry
    balance_change: Decimal


class SqlLedgerLists(Repository):
    async def pages(self) -> AsyncIterator[list[Posting]]:
        """Every entry, in the order of its number."""
        earlier = ledger.alias()
        query = (
            select(ledger, claims.c.reported_at, earlier.c.kind.label("about_kind"))
            .join_from(ledger, claims)
            .outerjoin(earlier, earlier.c.id == ledger.c.about)
            .order_by(ledger.c.id)
            .limit(PAGE)
        )
        last = 0
        while rows := (await self.work.execute(query.where(ledger.c.id > last))).all():
            page = []
            for row in rows:
                stored = {name: getattr(row, name) for name in _FIELDS}
                entry = replace(Entry(**stored), kind=Kind(row.kind))
                # A reversal moves the balance as an entry of the kind that it undoes would.
                counted_as = row.about_kind if entry.kind is Kind.REVERSAL else row.kind
                change = balance_change(replace(entry, kind=Kind(counted_as)), ())
                page.append(Posting(f"{row.reported_at.year}-{row.claim_id:06d}", entry, change))
            yield page
            last = rows[-1].id
