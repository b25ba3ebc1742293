"""Reading many claims at once: searches, queues, deadlines, totals and the export."""

import asyncio
import re
from collections.abc import AsyncIterator, Callable, Sequence
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from pydantic_core import from_json
from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    ColumnElement,
    ForeignKey,
    Select,
    Table,
    bindparam,
    case,
    column,
    desc,
    exists,
    extract,
    func,
    or_,
    select,
    table,
    true,
    union,
)

from bot.storage.claims import NO_DEADLINE, Waits, claim_from, claims, with_ledgers
from bot.storage.policies import MOST_QUERY_WORDS, policies
from bot.storage.schema import Moment, metadata
from bot.storage.work import Repository
from insurance.claims.claim import Claim, Status
from insurance.claims.lists import Queue, Viewer
from insurance.estimates.estimate import REMARKS
from insurance.keys import number_key, phone_key, plate_key, search_key

EXPORT_PAGE = 250

# The last that staff were told of each claim's deadline.
claim_alerts = Table(
    "claim_alerts",
    metadata,
    Column("claim_id", BigInteger, ForeignKey(claims.c.id), primary_key=True, autoincrement=False),
    Column("due_at", Moment, nullable=False),
    Column("missed", Boolean, nullable=False),
)

# SQLite's index of parts of words, which the migration makes and its triggers keep current.
_trigrams = table("trgm_claims", column("rowid", BigInteger), column("words")).c
TRIGRAM = 3

_column = claims.c
_IS_OPEN = _column.queue_at <= NO_DEADLINE
# With its year, or the serial number alone.
_CLAIM_NUMBER = re.compile(r"(20\d\d(?=\d{6}))?(\d{1,8})", re.ASCII)
# Adding 0 keeps a database from walking the whole table in the order of its ids.
_NEWEST_FIRST = (_column.id + 0).desc()
_REPORTED = select(func.count()).where(
    _column.reported_at >= bindparam("since"), _column.reported_at < bindparam("until")
)


class Tally(NamedTuple):
    """The claims that were reported in one span of time and share a status and a risk."""

    span: int
    status: Status
    risk: str
    claims: int
    approved: Decimal
    paid: Decimal
    decided: int
    seconds_to_decide: int


class Brief(NamedTuple):
    """A claim with only the amounts of its estimate, whose working is most of a record."""

    claim: Claim
    lowest: Decimal | None
    highest: Decimal | None


def _brief(claim_id: int, record: str) -> Brief:
    stored = from_json(record)
    estimate = stored.pop("estimate", None) or {}
    lowest = estimate.get("outcome")
    outcomes = (lowest, estimate.get("highest") or lowest)
    amounts = (outcome and outcome["result"]["amount"] for outcome in outcomes)
    claim = Claim.model_validate(stored | {"id": claim_id})
    return Brief(claim, *(Decimal(amount) if amount else None for amount in amounts))


def _without_remarks(claim_id: int, record: str) -> Claim:
    stored = from_json(record)
    if estimate := stored.get("estimate"):
        estimate |= dict.fromkeys(REMARKS, ())
    return Claim.model_validate(stored | {"id": claim_id})


def _waits_for(what: Waits) -> ColumnElement[bool]:
    return _column.waits.bitwise_and(what.value) != 0


def _queues(viewer: Viewer) -> dict[Queue, ColumnElement[bool]]:
    holder = _column.assignee_id
    approvals = Waits.COLLEAGUE | Waits.ADMIN if viewer.is_admin else Waits.COLLEAGUE
    return {
        Queue.NEW: or_(holder.is_(None), holder.not_in(viewer.adjusters)),
        Queue.MINE: holder == viewer.id,
        Queue.OVERDUE: _column.queue_at < viewer.now,
        Queue.TO_PAY: _waits_for(Waits.PAYMENT | Waits.MONEY_BACK),
        Queue.APPROVALS: _waits_for(approvals) & (_column.first_person != viewer.id),
        Queue.OBJECTIONS: _waits_for(Waits.ANSWER),
        Queue.OPEN: true(),
    }


class SqlClaimLists(Repository):
    async def _ids(self, query: Select[int]) -> Sequence[int]:
        return (await self.work.execute(query)).scalars().all()

    async def _load(
        self, ids: Sequence[int], read: Callable[[int, str], Claim] = claim_from
    ) -> list[Claim]:
        if not ids:
            return []
        query = select(_column.id, _column.record).where(_column.id.in_(ids))
        records = {row.id: row.record for row in await self.work.execute(query)}
        found = (read(each, records[each]) for each in ids if each in records)
        return await with_ledgers(self.work, found)

    async def search(self, text: str, skip: int, most: int) -> list[Claim]:
        bare, words = plate_key(text), search_key(text).split()[:MOST_QUERY_WORDS]
        if not bare or not words:
            return []
        ids = select(_column.id)
        exact = [ids.where(_column.bare_number == bare), ids.where(_column.plate == bare)]
        if phone := phone_key(text):
            # A driver may have reported from another phone than the policy's.
            of_holder = select(policies.c.key).where(policies.c.phone == phone)
            exact += ids.where(_column.phone == phone), ids.where(_column.policy_key.in_(of_holder))
        if numbered := await self._numbered(bare):
            exact.append(ids.where(_column.id == numbered.id))
        matches = union(*exact).subquery().c.id
        found = await self._ids(select(matches).order_by(matches.desc()).limit(skip + most))
        if not found:
            found = await self._ids(self._containing(words).limit(skip + most))
        return await self._load(found[skip:])

    def _containing(self, words: Sequence[str]) -> Select[int]:
        if self.work.is_postgres or min(map(len, words)) < TRIGRAM:
            inside = (_column.words.like(f"%{word}%") for word in words)
            return select(_column.id).where(*inside).order_by(_NEWEST_FIRST)
        phrases = " ".join(f'"{word}"' for word in words)
        return select(_trigrams.rowid).where(_trigrams.words.match(phrases)).order_by(desc("rowid"))

    async def _numbered(self, digits: str) -> Claim | None:
        number = _CLAIM_NUMBER.fullmatch(digits)
        if number is None:
            return None
        found = await self._load([int(number[2])])
        return next(
            (each for each in found if number[1] in (None, str(each.reported_at.year))), None
        )

    async def counts(self, viewer: Viewer) -> dict[Queue, int]:
        belongs = _queues(viewer)
        counts = (func.count().filter(belongs[queue]) for queue in Queue)
        row = (await self.work.execute(select(*counts).where(_IS_OPEN))).one()
        return dict(zip(Queue, row, strict=True))

    async def count_reported(self, since: datetime, until: datetime) -> int:
        counted = await self.work.execute(_REPORTED, {"since": since, "until": until})
        return int(counted.scalar_one())

    async def queue(self, queue: Queue, viewer: Viewer, skip: int, most: int) -> list[Claim]:
        query = select(_column.id).where(_IS_OPEN, _queues(viewer)[queue])
        page = query.order_by(_column.queue_at, _column.id).offset(skip).limit(most)
        return await self._load(await self._ids(page))

    async def after(
        self,
        claim_id: int,
        most: int,
        *,
        status: str | None = None,
        policy: str | None = None,
        changed_since: datetime | None = None,
    ) -> list[Claim]:
        """The next claims by id that meet all the conditions. Estimates have no remarks."""
        # Adding nothing to a column hides its index, so that the narrowest condition's is used.
        by_index = policy is not None or (status is None and changed_since is not None)
        place = _column.id + 0 if by_index else _column.id
        query = select(_column.id).where(place > claim_id)
        if status is not None:
            query = query.where((_column.status + "" if by_index else _column.status) == status)
        if policy is not None:
            query = query.where(_column.policy_key == number_key(policy))
        if changed_since is not None:
            query = query.where(_column.changed_at >= changed_since)
        page, ids = query.order_by(place).limit(most), list[int]()
        if by_index and policy is None:
            # If nearly all have changed, the very next ones fill the page with no search.
            near = select(_column.id).where(_column.id > claim_id).order_by(_column.id).limit(most)
            ids += await self._ids(page.where(_column.id.in_(near.correlate(None))))
        if len(ids) < most:
            ids = list(await self._ids(page))
        return await self._load(ids, _without_remarks)

    async def take_unannounced(self, now: datetime, until: datetime, most: int) -> list[Claim]:
        alert, missed = claim_alerts.c, _column.queue_at < now
        announced = exists().where(
            alert.claim_id == _column.id, alert.due_at == _column.queue_at, alert.missed == missed
        )
        query = select(
            _column.id.label("claim_id"), _column.queue_at.label("due_at"), missed.label("missed")
        ).where(_column.queue_at <= until, ~announced)
        rows = (await self.work.execute(query.order_by(_column.queue_at).limit(most))).all()
        if rows:
            statement = self.work.upsert(claim_alerts)
            latest = {name: statement.excluded[name] for name in ("due_at", "missed")}
            await self.work.execute(
                statement.on_conflict_do_update(index_elements=["claim_id"], set_=latest),
                [row._asdict() for row in rows],
            )
        return await self._load([row.claim_id for row in rows])

    async def tallies(self, starts: Sequence[datetime]) -> list[Tally]:
        """Each span lasts until the next one starts, and the last has no end."""
        later_first = reversed(list(enumerate(starts)))
        span = case(*((_column.reported_at >= start, place) for place, start in later_first))
        waited = extract("epoch", _column.decided_at) - extract("epoch", _column.reported_at)
        query = select(
            span.label("span"),
            _column.status,
            _column.risk,
            func.count(),
            func.sum(_column.approved),
            func.sum(_column.paid),
            func.count(_column.decided_at),
            func.sum(waited),
        ).where(_column.reported_at >= starts[0])
        rows = await self.work.execute(query.group_by("span", _column.status, _column.risk))
        return [
            Tally(place, Status(status), risk, count, approved, paid, decided, int(seconds or 0))
            for place, status, risk, count, approved, paid, decided, seconds in rows
        ]

    async def pages(self) -> AsyncIterator[list[Brief]]:
        """Every claim, oldest first. A thread parses each page, so that no chat waits."""
        query, last = select(_column.id, _column.record).order_by(_column.id).limit(EXPORT_PAGE), 0
        while rows := (await self.work.execute(query.where(_column.id > last))).all():
            page = await asyncio.to_thread(list, (_brief(*row) for row in rows))
            await with_ledgers(self.work, (brief.claim for brief in page))
            yield page
            last = rows[-1].id
