"""The whole register at once, in or out, in constant memory."""

from collections import defaultdict
from collections.abc import AsyncIterator, Iterable, Mapping, Sequence
from contextlib import asynccontextmanager, suppress
from datetime import date, datetime, time
from typing import Any, NamedTuple

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    ColumnElement,
    Date,
    Integer,
    MetaData,
    Select,
    Table,
    Text,
    case,
    delete,
    func,
    insert,
    literal,
    select,
    update,
)
from sqlalchemy.exc import DBAPIError
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage import tasks
from bot.storage.claims import claim_from, claims, with_ledgers
from bot.storage.database import Database, is_postgres
from bot.storage.events import SqlEvents, events
from bot.storage.policies import (
    REGISTER_COLUMNS,
    earlier_versions,
    end_grants,
    grants,
    histories,
    links,
    policies,
    policy_row,
    retire_versions,
    users_by_key,
)
from bot.storage.schema import Moment
from bot.storage.work import Work
from dialogs.engine.effects import Schedule
from dialogs.engine.turn import SYSTEM_CHAT
from insurance import codec
from insurance.claims.claim import Claim
from insurance.events import Event
from insurance.people import Actor
from insurance.policies.changes import FOLLOW_UP
from insurance.policies.history import is_same_term, same_holder, terms_of
from insurance.policies.policy import Policy, Version
from locales.formats import KYIV

PAGE = 1000
# So few that a reply never waits long behind the work that follows an import.
FOLLOWED_AT_ONCE = 5

# Temporary: filling it takes no lock that the bot needs, and a crash leaves nothing behind.
_incoming = Table(  # not part of the schema
    "incoming_policies",
    MetaData(),
    *(
        Column(column.name, column.type)
        for column in REGISTER_COLUMNS
        if column is not policies.c.recorded_at
    ),
    Column("number", Text),
    Column("number_json", Text),
    Column("place", Integer),
    Column("follows", Integer),
    Column("of_last_term", Date),
    Column("moves_links", Boolean),
    Column("new_holder", Boolean),
    prefixes=["TEMPORARY"],
)
_staged = _incoming.c


class Revision(NamedTuple):
    """A new version. It follows `last`, the policy's last version as the import found it.

    `place` counts the file's earlier rows of this number, which are its other terms.
    """

    policy: Policy
    last: Version | None = None
    effective_from: date | None = None
    place: int = 0


class Overtaken(Exception):
    """Another import changed one of the staged policies in the meantime."""


class Staging:
    """Gathers changed policies out of sight, then applies them in one transaction."""

    def __init__(self, connection: AsyncConnection, now: datetime) -> None:
        self._connection = connection
        self._work = Work(connection)
        self._now = now
        self._count = 0
        self._places: set[int] = set()

    async def last_versions(self, keys: Sequence[str]) -> dict[str, Version]:
        """Each is numbered by its policy's revision."""
        query = select(*(policies.c[each.name] for each in earlier_versions.c))
        async with self._connection.begin():
            rows = await self._connection.execute(query.where(policies.c.key.in_(keys)))
        found = {}
        for key, revision, terms, at, effective_from in rows:
            policy = Policy.model_validate_json(terms)
            at = at or datetime.combine(policy.start, time.min, KYIV)
            found[key] = Version(revision, policy, at, effective_from)
        return found

    async def histories(self, keys: Sequence[str]) -> dict[str, list[Version]]:
        async with self._connection.begin():
            return await histories(self._work, keys) if keys else {}

    async def claims_on(self, keys: Sequence[str]) -> dict[str, list[Claim]]:
        found = defaultdict(list)
        query = select(claims.c.policy_key, claims.c.id, claims.c.record)
        async with self._connection.begin():
            rows = await self._work.execute(query.where(claims.c.policy_key.in_(keys)))
            for key, claim_id, record in rows:
                found[key].append(claim_from(claim_id, record))
            await with_ledgers(self._work, (each for some in found.values() for each in some))
        return found

    async def add(self, revisions: Iterable[Revision]) -> None:
        if rows := list(map(self._row, revisions)):
            async with self._transaction("BEGIN"):
                await self._connection.execute(insert(_incoming), rows)
            self._count += len(rows)
            self._places.update(row["place"] for row in rows)

    def _row(self, revision: Revision) -> dict[str, Any]:
        policy, last, effective_from, place = revision
        follows, old = (last.number, last.policy) if last else (0, None)
        new_holder = bool(old and not same_holder(old.holder, policy.holder))
        return policy_row(policy, follows + place + 1, None, effective_from) | {
            "number": policy.number,
            "number_json": codec.encode(policy.number),
            "place": place,
            "follows": follows,
            "of_last_term": old.end if old and is_same_term(old, policy) else None,
            "moves_links": new_holder or bool(old and old.phone != policy.phone),
            "new_holder": new_holder,
        }

    async def apply(self, by: Actor, counts: Mapping[str, Any]) -> None:
        """With its events, its line in the admins' log, and the work that must follow it."""
        work = self._work
        async with self._transaction("BEGIN IMMEDIATE"):
            await self._ensure_not_overtaken()
            users = await users_by_key(work, _keys(_staged.moves_links))
            await self._publish(by)
            await self._schedule_follow_up(by, users)
            for place in sorted(self._places):
                await self._set_earlier_terms_aside(_staged.place == place)
                await self._end_links((_staged.place == place) & _staged.new_holder)
                await self._replace(_staged.place == place)
            await SqlEvents(work).add(Event("audit.import", self._now, by, dict(counts)))
        if is_postgres(self._connection) and self._count >= PAGE:
            # Until a vacuum, a search by name has to visit every row. Autovacuum is the fallback.
            with suppress(DBAPIError):
                await self._connection.execution_options(isolation_level="AUTOCOMMIT")
                await self._connection.exec_driver_sql(f"VACUUM ANALYZE {policies.name}")

    def _column(self, name: str) -> ColumnElement[Any]:
        return literal(self._now, Moment()) if name == "recorded_at" else _staged[name]

    async def _ensure_not_overtaken(self) -> None:
        lag = (policies.c.revision - _staged.follows).label("lag")
        locked = select(lag).where(policies.c.key == _staged.key).with_for_update(of=policies)
        if (await self._work.execute(select(func.max(locked.subquery().c.lag)))).scalar():
            raise Overtaken

    async def _publish(self, by: Actor) -> None:
        rows = select(
            case((func.max(_staged.follows) > 0, "policy.changed"), else_="policy.added"),
            self._column("recorded_at"),
            literal(by.id, BigInteger()),
            literal(by.name, Text()),
            literal('{"number":') + func.max(_staged.number_json) + "}",
        ).group_by(_staged.key)
        names = ["type", "at", "actor_id", "actor_name", "data"]
        await self._work.execute(insert(events).from_select(names, rows))

    async def _schedule_follow_up(
        self, by: Actor, users: Mapping[str, list[tuple[int, bool]]]
    ) -> None:
        has_claims = select(claims.c.id).where(claims.c.policy_key == _staged.key).exists()
        query = select(_staged.key, _staged.number, has_claims)
        rows = await self._work.execute(query.where(has_claims | _staged.moves_links))
        due = {
            number: users.get(key, []) for key, number, claimed in rows if claimed or key in users
        }
        listed, who = sorted(due.items()), [by.id, by.name, by.role]
        batches = (
            {"policies": dict(listed[first : first + FOLLOWED_AT_ONCE]), "by": who}
            for first in range(0, len(listed), FOLLOWED_AT_ONCE)
        )
        signals = [Schedule(SYSTEM_CHAT, FOLLOW_UP, batch, self._now) for batch in batches]
        await tasks.apply(self._connection, signals)

    async def _set_earlier_terms_aside(self, chosen: ColumnElement[bool]) -> None:
        """Such a version takes the last term's place in the order, and that one moves on."""
        work = self._work
        earlier = (
            chosen
            & (policies.c.key == _staged.key)
            & (policies.c.last_day > _staged.last_day)
            & policies.c.last_day.is_distinct_from(_staged.of_last_term)
        )
        names = [each.name for each in earlier_versions.c]
        rows = select(*(policies.c.revision if n == "revision" else self._column(n) for n in names))
        added = await work.execute(
            insert(earlier_versions)
            .from_select(names, rows.where(earlier))
            .execution_options(preserve_rowcount=True)
        )
        if added.rowcount:
            await work.execute(update(policies).where(earlier).values(revision=_staged.revision))
            done = select(_staged.key).where(earlier).correlate(None)
            await work.execute(delete(_incoming).where(chosen, _staged.key.in_(done)))

    async def _end_links(self, chosen: ColumnElement[bool]) -> None:
        """At once, or the earlier holder's people would see the new one's data meanwhile."""
        work, ended = self._work, policies.c.key.in_(_keys(chosen))
        await end_grants(work, grants.c.key.in_(_keys(chosen)))
        numbers = select(_staged.number).where(chosen)
        await work.execute(delete(links).where(links.c.number.in_(numbers)))
        await retire_versions(work, ended)
        kept = (policies.c.key == _staged.key) & (policies.c.phone == _staged.phone)
        await work.execute(update(policies).where(chosen, kept).values(barred_phone=_staged.phone))

    async def _replace(self, chosen: ColumnElement[bool]) -> None:
        work = self._work
        await retire_versions(work, policies.c.key.in_(_keys(chosen & (_staged.revision > 1))))
        staged = select(*(self._column(each.name) for each in REGISTER_COLUMNS)).where(chosen)
        statement = work.upsert(policies).from_select(REGISTER_COLUMNS, staged)
        new = statement.excluded
        statement = statement.on_conflict_do_update(
            index_elements=["key"],
            set_={each.name: new[each.name] for each in REGISTER_COLUMNS if not each.primary_key},
            where=policies.c.revision < new.revision,
        )
        applied = await work.execute(statement.execution_options(preserve_rowcount=True))
        # A number that is new has no row to lock, so another import may have just added it.
        if applied.rowcount != (await work.execute(select(func.count()).where(chosen))).scalar():
            raise Overtaken

    @asynccontextmanager
    async def _transaction(self, sqlite_begin: str) -> AsyncIterator[None]:
        async with self._connection.begin():
            if not is_postgres(self._connection):
                await self._connection.exec_driver_sql(sqlite_begin)
            yield


def _keys(chosen: ColumnElement[bool]) -> Select[str]:
    return select(_staged.key).where(chosen).correlate(None)


@asynccontextmanager
async def staging(database: Database, now: datetime) -> AsyncIterator[Staging]:
    async with database.engine.connect() as connection:
        try:
            async with connection.begin():
                if database.is_sqlite:
                    # Room for the indexes, which shortens the time that the write lock is held.
                    await connection.exec_driver_sql("PRAGMA cache_size=-24000")
                await connection.run_sync(_incoming.create)
            yield Staging(connection, now)
        finally:
            # Closing the connection drops the table.
            await connection.invalidate()


async def every_policy(connection: AsyncConnection) -> AsyncIterator[list[Policy]]:
    """Each term as last imported, in the order of numbers. Give it a snapshot's connection."""
    after, query = "", select(policies.c.key).order_by(policies.c.key).limit(PAGE)
    while keys := (await connection.scalars(query.where(policies.c.key > after))).all():
        found, after = await histories(Work(connection), keys), keys[-1]
        yield [term.latest for key in keys for term in terms_of(found[key])]
