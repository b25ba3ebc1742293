"""Claims, with their ledgers, logs and estimates, which are only ever added to."""

from collections.abc import Iterable
from dataclasses import asdict, fields, replace
from datetime import UTC, datetime
from enum import IntFlag, auto
from typing import Any

from sqlalchemy import (
    BigInteger,
    Column,
    ColumnElement,
    Date,
    ForeignKey,
    Index,
    Integer,
    Select,
    Table,
    Text,
    bindparam,
    func,
    insert,
    or_,
    select,
    update,
)

from bot.storage.files import files
from bot.storage.policies import KEYS_HELD
from bot.storage.schema import Document, Kopiykas, Moment, metadata, serial_id
from bot.storage.work import Repository, Work
from insurance.claims.claim import NOBODY, OPEN, Claim, Status
from insurance.claims.ledger import Entry, Kind
from insurance.claims.records import LogEntry
from insurance.estimates.estimate import Estimate
from insurance.keys import number_key, plate_key, search_key

# The first half of an advisory lock's key; the second comes from the policy's number.
_POLICY_LOCKS = 0x504F4C
NO_DEADLINE = datetime(9000, 1, 1, tzinfo=UTC)


class Waits(IntFlag):
    """What a claim waits for. The numbers are stored."""

    PAYMENT = auto()
    COLLEAGUE = auto()
    ADMIN = auto()
    ANSWER = auto()
    MONEY_BACK = auto()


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
    Column("changed_at", Moment, index=True),
    Column("iban", Text, index=True),
    Column("waits", Integer, nullable=False, server_default="0"),
    # Whose approval waits for a second person.
    Column("first_person", BigInteger),
    # Queues and searches by name read these alone, never the wide rows.
    Index(None, "queue_at", "id", "assignee_id", "waits", "first_person"),
    Index(None, "words", "id"),
    Index(None, "status", "id", "changed_at"),
    sqlite_autoincrement=True,
)

ledger = Table(
    "ledger",
    metadata,
    serial_id(),
    Column("claim_id", BigInteger, ForeignKey(claims.c.id), nullable=False, index=True),
    Column("kind", Text, nullable=False),
    Column("amount", Kopiykas, nullable=False),
    Column("day", Date, nullable=False),
    Column("at", Moment, nullable=False),
    Column("by_id", BigInteger, nullable=False),
    Column("by_name", Text, nullable=False),
    Column("reason", Text, nullable=False),
    Column("reference", Text, nullable=False),
    Column("about", BigInteger),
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


def _claims(*conditions: ColumnElement[bool]) -> Select[int, str]:
    return select(claims.c.id, claims.c.record).where(*conditions).order_by(claims.c.id.desc())


# Built once, since building a statement takes longer than running it.
_ID, _KEY = bindparam("claim_id", type_=BigInteger), bindparam("key", type_=Text)
_ADD = insert(claims).returning(claims.c.id)
_SAVE = update(claims).where(claims.c.id == _ID)
_APPEND, _ADD_ESTIMATE = insert(claim_log), insert(claim_estimates)
_LEDGERS = (
    select(ledger.c.claim_id, *(ledger.c[field.name] for field in fields(Entry)))
    .where(ledger.c.claim_id.in_(bindparam("claims")))
    .order_by(ledger.c.id)
)
_POLICY_KEY = select(claims.c.policy_key).where(claims.c.id == _ID)
_LOCK_POLICY = select(func.pg_advisory_xact_lock(_POLICY_LOCKS, func.hashtext(_KEY)))
_ONE = _claims(claims.c.id == _ID)
_LOCKED = _ONE.with_for_update()
_OF_OWNER = _claims(claims.c.owner_id == bindparam("user"))
_OF_POLICY = _claims(claims.c.policy_key == _KEY)
_OF_HOLDER = _claims(claims.c.policy_key.in_(KEYS_HELD))
# A likeness that is not asked for is given as NULL, which equals nothing.
_RELATED = _claims(
    or_(
        claims.c.plate == bindparam("plate"),
        claims.c.policy_key == _KEY,
        (claims.c.bare_number == bindparam("number"))
        & (_KEY.is_(None) | claims.c.policy_key.is_(None)),
        (claims.c.owner_id == bindparam("user")) & claims.c.policy_key.is_(None),
    ),
    claims.c.id != _ID,
)
_own_files = files.alias()
_digests = select(_own_files.c.digest).where(_own_files.c.claim_id == _ID)
_sharing = select(files.c.claim_id).where(files.c.digest.in_(_digests), files.c.claim_id != _ID)
_SHARING_FILES = _claims(claims.c.id == _sharing.order_by(files.c.id).limit(1).scalar_subquery())


def _waits(claim: Claim) -> int:
    pending = claim.pending
    marks = {
        Waits.PAYMENT: claim.payable_now or claim.penalty_owed > 0,
        Waits.COLLEAGUE: pending and not pending.needs_admin,
        Waits.ADMIN: pending and pending.needs_admin,
        Waits.ANSWER: claim.objection,
        Waits.MONEY_BACK: claim.balance < 0,
    }
    return sum(mark.value for mark, holds in marks.items() if holds)


def claim_row(claim: Claim) -> dict[str, Any]:
    waits, payee = _waits(claim), claim.payee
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
        "queue_at": due if claim.status in OPEN or claim.deadline or waits else None,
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
        "changed_at": claim.changed_at or claim.reported_at,
        "iban": payee.iban if payee and payee.kind == "person" else None,
        "waits": waits,
        "first_person": claim.pending.by_id if claim.pending else None,
        "record": claim.model_dump_json(exclude={"id"}, exclude_defaults=True),
    }


def claim_from(claim_id: int, record: str) -> Claim:
    claim = Claim.model_validate_json(record)
    claim.id = claim_id
    return claim


async def with_ledgers(work: Work, found: Iterable[Claim]) -> list[Claim]:
    found = list(found)
    # A claim that nobody has taken yet has no entries, which spares a new report this query.
    if worked := {claim.id: claim for claim in found if claim.status is not Status.REPORTED}:
        for claim_id, kind, *rest in await work.execute(_LEDGERS, {"claims": list(worked)}):
            worked[claim_id].ledger.append(Entry(Kind(kind), *rest))
    return found


def _has_digits(text: str) -> bool:
    """A word such as "forgot", typed for a plate, must not tie strangers' claims together."""
    return sum(map(str.isdecimal, text)) >= 3


class SqlClaims(Repository):
    async def _found(self, query: Select[int, str], **parameters: object) -> list[Claim]:
        rows = await self.work.execute(query, parameters)
        return await with_ledgers(self.work, (claim_from(*row) for row in rows))

    async def add(self, claim: Claim) -> None:
        claim.id = (await self.work.execute(_ADD, claim_row(claim))).scalar_one()

    async def get(self, claim_id: int) -> Claim | None:
        return next(iter(await self._found(_ONE, claim_id=claim_id)), None)

    async def lock(self, claim_id: int) -> Claim | None:
        asked = {"claim_id": claim_id}
        if self.work.is_postgres and (
            key := (await self.work.execute(_POLICY_KEY, asked)).scalar()
        ):
            await self.lock_policy(key)
        return next(iter(await self._found(_LOCKED, **asked)), None)

    async def lock_policy(self, number: str) -> None:
        # SQLite has one writer at a time anyway.
        if self.work.is_postgres:
            await self.work.execute(_LOCK_POLICY, {"key": number_key(number)})

    async def save(self, claim: Claim) -> None:
        await self.work.execute(_SAVE, claim_row(claim) | {"claim_id": claim.id})

    async def of_owner(self, owner_id: int) -> list[Claim]:
        return await self._found(_OF_OWNER, user=owner_id)

    async def of_policy(self, number: str) -> list[Claim]:
        return await self._found(_OF_POLICY, key=number_key(number))

    async def on_policies_held_by(self, user_id: int) -> list[Claim]:
        return await self._found(_OF_HOLDER, user=user_id)

    async def related(self, claim: Claim) -> list[Claim]:
        linked = claim.policy_number
        hint = "" if linked else claim.report.policy_hint
        number, plate = plate_key(linked or hint), plate_key(claim.plate or hint)
        return await self._found(
            _RELATED,
            claim_id=claim.id,
            plate=plate if _has_digits(plate) else None,
            key=number_key(linked) if linked else None,
            number=number if linked or _has_digits(number) else None,
            user=None if linked or claim.owner_id == NOBODY else claim.owner_id,
        )

    async def sharing_iban(self, claim: Claim) -> list[Claim]:
        if claim.payee is None or claim.payee.kind != "person":
            return []
        return await self._found(
            _claims(claims.c.iban == claim.payee.iban, claims.c.id != claim.id)
        )

    async def sharing_files(self, claim: Claim) -> list[Claim]:
        return await self._found(_SHARING_FILES, claim_id=claim.id)

    async def book(self, claim_id: int, entry: Entry) -> Entry:
        row = asdict(entry) | {"claim_id": claim_id, "kind": entry.kind.value}
        del row["id"]
        booked = await self.work.execute(insert(ledger).returning(ledger.c.id), row)
        return replace(entry, id=booked.scalar_one())

    async def append(self, claim_id: int, entry: LogEntry) -> None:
        row = entry.model_dump() | {"claim_id": claim_id, "status": entry.status.value}
        await self.work.execute(_APPEND, row)

    async def log(self, claim_id: int) -> list[LogEntry]:
        query = select(claim_log).where(claim_log.c.claim_id == claim_id).order_by(claim_log.c.id)
        return [LogEntry.model_validate(row._asdict()) for row in await self.work.execute(query)]

    async def add_estimate(self, claim_id: int, estimate: Estimate) -> None:
        row = {"claim_id": claim_id, "record": estimate.to_json()}
        await self.work.execute(_ADD_ESTIMATE, row)

    async def estimates(self, claim_id: int) -> list[Estimate]:
        column = claim_estimates.c
        query = select(column.record).where(column.claim_id == claim_id).order_by(column.id)
        return list(map(Estimate.from_json, (await self.work.execute(query)).scalars()))
