"""Claims, with their logs and estimates, which are only ever added to."""

from datetime import UTC, datetime
from typing import Any

from sqlalchemy import (
    BigInteger,
    Column,
    ColumnElement,
    ForeignKey,
    Index,
    Table,
    Text,
    func,
    insert,
    select,
    update,
)

from bot.storage.schema import Document, Kopiykas, Moment, metadata, serial_id
from bot.storage.work import Repository
from insurance.claims.claim import OPEN, Claim, LogEntry
from insurance.estimates.estimate import Estimate
from insurance.keys import number_key, plate_key, search_key

# The first half of an advisory lock's key; the second comes from the policy's number.
_POLICY_LOCKS = 0x504F4C
NO_DEADLINE = datetime(9000, 1, 1, tzinfo=UTC)

# `record` is the claim. The other columns repeat parts of it for searches, queues and totals.
claims = Table(
    "claims",
    metadata,
    serial_id(),
    Column("owner_id", BigInteger, nullable=False, index=True),
    Column("status", Text, nullable=False),
    Column("assignee_id", BigInteger),
    # The place in the staff's queue: the deadline, `NO_DEADLINE`, or empty once closed.
    Column("queue_at", Moment),
    Column("reported_at", Moment, nullable=False, index=True),
    Column("decided_at", Moment),
    Column("risk", Text, nullable=False),
    Column("product", Text),
    Column("approved", Kopiykas, nullable=False),
    Column("paid", Kopiykas, nullable=False),
    Column("policy_key", Text, index=True),
    # With no policy, both hold what the person typed, which may be either.
    Column("bare_number", Text, index=True),
    Column("plate", Text, index=True),
    Column("phone", Text, index=True),
    Column("words", Text().with_variant(Text(collation="C"), "postgresql")),
    Column("record", Text, nullable=False),
    # Queues and searches by name read these alone, never the wide rows.
    Index(None, "queue_at", "id", "assignee_id"),
    Index(None, "words", "id"),
    sqlite_autoincrement=True,
)

claim_log = Table(
    "claim_log",
    metadata,
    serial_id(),
    Column("claim_id", BigInteger, ForeignKey(claims.c.id), nullable=False, index=True),
    Column("at", Moment, nullable=False),
    Column("actor_id", BigInteger, nullable=False),
    Column("actor_name", Text, nullable=False),
    Column("move", Text, nullable=False),
    Column("status", Text, nullable=False),
    Column("text", Text, nullable=False),
    Column("details", Document, nullable=False),
)

claim_estimates = Table(
    "claim_estimates",
    metadata,
    serial_id(),
    Column("claim_id", BigInteger, ForeignKey(claims.c.id), nullable=False, index=True),
    Column("record", Document, nullable=False),
)


def claim_row(claim: Claim) -> dict[str, Any]:
    hint = claim.report.policy_hint
    due = claim.deadline.at if claim.deadline else NO_DEADLINE
    words = (
        claim.holder,
        claim.name,
        plate_key(claim.plate),
        plate_key(claim.policy_number or hint),
    )
    return {
        "owner_id": claim.owner_id,
        "status": claim.status.value,
        "assignee_id": claim.assignee_id,
        "queue_at": due if claim.status in OPEN else None,
        "reported_at": claim.reported_at,
        "decided_at": claim.decided_at,
        "risk": claim.risk,
        "product": claim.product,
        "approved": claim.approved,
        "paid": claim.paid,
        "policy_key": number_key(claim.policy_number) if claim.policy_number else None,
        "bare_number": plate_key(claim.policy_number or hint) or None,
        "plate": plate_key(claim.plate or hint) or None,
        "phone": claim.phone or None,
        "words": search_key(" ".join(dict.fromkeys(words))),
        "record": claim.model_dump_json(exclude={"id"}, exclude_defaults=True),
    }


def claim_from(claim_id: int, record: str) -> Claim:
    claim = Claim.model_validate_json(record)
    claim.id = claim_id
    return claim


class SqlClaims(Repository):
    async def _where(self, condition: ColumnElement[bool], *, lock: bool = False) -> list[Claim]:
        query = select(claims.c.id, claims.c.record).where(condition).order_by(claims.c.id.desc())
        rows = await self.work.execute(query.with_for_update() if lock else query)
        return [claim_from(*row) for row in rows]

    async def add(self, claim: Claim) -> None:
        statement = insert(claims).values(claim_row(claim)).returning(claims.c.id)
        claim.id = (await self.work.execute(statement)).scalar_one()

    async def get(self, claim_id: int) -> Claim | None:
        return next(iter(await self._where(claims.c.id == claim_id)), None)

    async def lock(self, claim_id: int) -> Claim | None:
        query = select(claims.c.policy_key).where(claims.c.id == claim_id)
        if self.work.is_postgres and (key := (await self.work.execute(query)).scalar()):
            await self.lock_policy(key)
        return next(iter(await self._where(claims.c.id == claim_id, lock=True)), None)

    async def lock_policy(self, number: str) -> None:
        # SQLite has one writer at a time anyway.
        if self.work.is_postgres:
            lock = func.pg_advisory_xact_lock(_POLICY_LOCKS, func.hashtext(number_key(number)))
            await self.work.execute(select(lock))

    async def save(self, claim: Claim) -> None:
        await self.work.execute(
            update(claims).where(claims.c.id == claim.id).values(claim_row(claim))
        )

    async def of_owner(self, owner_id: int) -> list[Claim]:
        return await self._where(claims.c.owner_id == owner_id)

    async def of_policy(self, number: str) -> list[Claim]:
        return await self._where(claims.c.policy_key == number_key(number))

    async def append(self, claim_id: int, entry: LogEntry) -> None:
        row = entry.model_dump() | {"claim_id": claim_id, "status": entry.status.value}
        await self.work.execute(insert(claim_log).values(row))

    async def log(self, claim_id: int) -> list[LogEntry]:
        query = select(claim_log).where(claim_log.c.claim_id == claim_id).order_by(claim_log.c.id)
        return [LogEntry.model_validate(row._asdict()) for row in await self.work.execute(query)]

    async def add_estimate(self, claim_id: int, estimate: Estimate) -> None:
        row = {"claim_id": claim_id, "record": estimate.to_json()}
        await self.work.execute(insert(claim_estimates).values(row))

    async def estimates(self, claim_id: int) -> list[Estimate]:
        column = claim_estimates.c
        query = select(column.record).where(column.claim_id == claim_id).order_by(column.id)
        return list(map(Estimate.from_json, (await self.work.execute(query)).scalars()))
