"""The policy register, and which policies are whose."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime, time
from typing import Any

from sqlalchemy import (
    BigInteger,
    BindParameter,
    Column,
    ColumnElement,
    CompoundSelect,
    Date,
    ForeignKey,
    Insert,
    Integer,
    Row,
    Select,
    Table,
    Text,
    and_,
    bindparam,
    delete,
    exists,
    insert,
    or_,
    select,
    union,
    union_all,
    update,
)

from bot.storage.schema import Moment, metadata
from bot.storage.work import Repository, Work
from insurance.keys import number_key, phone_key, plate_key, search_key
from insurance.policies.history import is_same_term
from insurance.policies.policy import Links, OneTimeLink, Policy, Version
from locales.formats import KYIV

MOST_QUERY_WORDS = 6
_LAST_LETTER = "\U0010ffff"

# The latest version of each policy's last term. All its others are in `earlier_versions`.
policies = Table(
    "policies",
    metadata,
    Column("key", Text, primary_key=True),
    Column("terms", Text, nullable=False),
    Column("last_day", Date, nullable=False),
    Column("phone", Text, index=True),
    Column("bare_number", Text, nullable=False, index=True),
    Column("plate", Text, index=True),
    # The name, plate and number, folded here because SQLite cannot fold Cyrillic.
    Column("words", Text().with_variant(Text(collation="C"), "postgresql"), index=True),
    # Grows with each change, so that an import notices another that overtook it.
    Column("revision", Integer, nullable=False),
    # Staff took the policy from this phone; importing the same phone again does not return it.
    Column("barred_phone", Text),
    # Empty for a version that is known to hold from the start of its term.
    Column("recorded_at", Moment),
    Column("effective_from", Date),
)

earlier_versions = Table(
    "policy_versions",
    metadata,
    Column("key", Text, ForeignKey(policies.c.key), primary_key=True),
    Column("revision", Integer, primary_key=True, autoincrement=False),
    Column("terms", Text, nullable=False),
    Column("recorded_at", Moment),
    Column("effective_from", Date),
)
_VERSION = [column.name for column in earlier_versions.c]

# Who has had a policy in the bot, and so may never work its claims as staff.
former_users = Table(
    "policy_former_users",
    metadata,
    Column("user_id", BigInteger, primary_key=True, autoincrement=False),
    Column("key", Text, ForeignKey(policies.c.key), primary_key=True),
)

phones = Table(
    "policy_phones",
    metadata,
    Column("user_id", BigInteger, primary_key=True, autoincrement=False),
    Column("phone", Text, nullable=False, unique=True),
)

grants = Table(
    "policy_grants",
    metadata,
    Column("user_id", BigInteger, primary_key=True, autoincrement=False),
    Column("key", Text, ForeignKey(policies.c.key), primary_key=True, index=True),
    Column("name", Text, nullable=False),
)

links = Table(
    "policy_links",
    metadata,
    Column("token_hash", Text, primary_key=True),
    Column("number", Text, nullable=False),
    Column("issued_by", BigInteger, nullable=False),
    Column("expires_at", Moment, nullable=False),
)

_BY_PHONE = and_(
    phones.c.phone == policies.c.phone, policies.c.barred_phone.is_distinct_from(phones.c.phone)
)


def _versions(keys: BindParameter[Any] | CompoundSelect[str]) -> CompoundSelect[*tuple[Any, ...]]:
    return union_all(
        *(
            select(*table.c[tuple(_VERSION)]).where(table.c.key.in_(keys))
            for table in (earlier_versions, policies)
        )
    )


# Every report runs these, and building a statement takes longer than running it.
_USER, _KEY = bindparam("user", type_=BigInteger), bindparam("key", type_=Text)
KEYS_HELD = select(policies.c.key).where(_BY_PHONE, phones.c.user_id == _USER).correlate(None)
_KEYS_OF_USER = union(KEYS_HELD, select(grants.c.key).where(grants.c.user_id == _USER))
_VERSIONS, _VERSIONS_OF_USER = _versions(bindparam("keys")), _versions(_KEYS_OF_USER)
_TERMS = select(policies.c.terms).where(policies.c.key == _KEY)
_HOLDER = select(phones.c.user_id).where(_BY_PHONE, policies.c.key == _KEY)
_USERS = union(_HOLDER, select(grants.c.user_id).where(grants.c.key == _KEY))
_PHONE = select(phones.c.phone).where(phones.c.user_id == _USER)
_GRANTED = (
    select(policies.c.terms, grants.c.name)
    .join_from(policies, grants)
    .where(grants.c.user_id == _USER)
)
_WAS_LINKED = select(
    or_(
        # A phone that staff have barred counts too.
        exists().where(
            policies.c.key == _KEY, phones.c.phone == policies.c.phone, phones.c.user_id == _USER
        ),
        *(
            exists().where(table.c.key == _KEY, table.c.user_id == _USER)
            for table in (grants, former_users)
        ),
    )
)


def _phone_of(user_id: int) -> ColumnElement[str]:
    return select(phones.c.phone).where(phones.c.user_id == user_id).scalar_subquery()


def _remembering(work: Work, linked: Select[int, str]) -> Insert:
    statement = work.upsert(former_users).from_select(["user_id", "key"], linked)
    return statement.on_conflict_do_nothing()


def _held(*conditions: ColumnElement[bool]) -> Select[int, str]:
    return select(phones.c.user_id, policies.c.key).where(_BY_PHONE, *conditions)


async def retire_versions(work: Work, replaced: ColumnElement[bool]) -> None:
    """Run it just before these policies get new versions, in the same transaction."""
    current = select(*(policies.c[name] for name in _VERSION)).where(replaced)
    keeping = work.upsert(earlier_versions).from_select(_VERSION, current)
    await work.execute(keeping.on_conflict_do_nothing())
    await work.execute(_remembering(work, _held(replaced)))


async def end_grants(work: Work, *conditions: ColumnElement[bool]) -> None:
    granted = select(grants.c.user_id, grants.c.key).where(*conditions)
    await work.execute(_remembering(work, granted))
    await work.execute(delete(grants).where(*conditions))


async def users_by_key(work: Work, keys: Select[str]) -> dict[str, list[tuple[int, bool]]]:
    """Who has these policies, and whether as a driver."""
    granted = select(grants.c.user_id, grants.c.key).where(grants.c.key.in_(keys))
    found: dict[str, dict[int, bool]] = defaultdict(dict)
    for query, is_driver in ((granted, True), (_held(policies.c.key.in_(keys)), False)):
        for user_id, key in await work.execute(query):
            found[key][user_id] = is_driver
    return {key: list(users.items()) for key, users in found.items()}


async def histories(work: Work, keys: Sequence[str]) -> dict[str, list[Version]]:
    return _histories(await work.execute(_VERSIONS, {"keys": list(keys)}))


def _histories(rows: Iterable[Row[*tuple[Any, ...]]]) -> dict[str, list[Version]]:
    found: dict[str, list[Version]] = {}
    for row in sorted(rows, key=lambda row: (row.key, row.revision)):
        versions, policy = found.setdefault(row.key, []), Policy.model_validate_json(row.terms)
        at = row.recorded_at or datetime.combine(policy.start, time.min, KYIV)
        versions.append(Version(len(versions) + 1, policy, at, row.effective_from))
    return found


def policy_row(
    policy: Policy,
    revision: int,
    recorded_at: datetime | None = None,
    effective_from: date | None = None,
) -> dict[str, Any]:
    bare_number, plate = plate_key(policy.number), plate_key(policy.plate or "")
    return {
        "key": number_key(policy.number),
        "terms": policy.model_dump_json(exclude_defaults=True),
        "last_day": policy.end,
        "phone": policy.phone,
        "bare_number": bare_number,
        "plate": plate or None,
        "words": search_key(f"{policy.holder} {plate} {bare_number}"),
        "revision": revision,
        "recorded_at": recorded_at,
        "effective_from": effective_from,
    }


# All that `policy_row` fills.
REGISTER_COLUMNS = [column for column in policies.c if column is not policies.c.barred_phone]


class SqlPolicies(Repository):
    _read_ahead: Mapping[str, list[Version]] = {}

    async def read_ahead(self, numbers: Iterable[str]) -> None:
        """One query for later calls of `versions`. Only for work that changes no policy."""
        self._read_ahead = await histories(self.work, list(map(number_key, numbers)))

    async def _found(self, query: Select[str], **parameters: object) -> list[Policy]:
        rows = await self.work.execute(query, parameters)
        return list(map(Policy.model_validate_json, rows.scalars()))

    async def save(
        self,
        given: Iterable[Policy],
        now: datetime | None = None,
        effective_from: date | None = None,
    ) -> None:
        """For a handful of policies. A whole register goes through `Staging`."""
        for policy in given:
            row = policy_row(policy, 1, now, effective_from)
            this, last = policies.c.key == row["key"], await self.get(policy.number)
            if last and policy.end < last.end and not is_same_term(policy, last):
                # It takes the last term's place in the order, and that one moves on.
                moving = update(policies).where(this).values(revision=policies.c.revision + 1)
                moved = await self.work.execute(moving.returning(policies.c.revision))
                row["revision"] = moved.scalar_one() - 1
                await self.work.execute(insert(earlier_versions), {k: row[k] for k in _VERSION})
                continue
            await retire_versions(self.work, this)
            changes = row | {"revision": policies.c.revision + 1}
            statement = self.work.upsert(policies).values(row)
            await self.work.execute(
                statement.on_conflict_do_update(index_elements=["key"], set_=changes)
            )

    async def get(self, number: str) -> Policy | None:
        return next(iter(await self._found(_TERMS, key=number_key(number))), None)

    async def versions(self, number: str) -> list[Version]:
        key = number_key(number)
        return self._read_ahead.get(key) or (await histories(self.work, [key])).get(key, [])

    async def histories_of(self, user_id: int) -> list[list[Version]]:
        found = _histories(await self.work.execute(_VERSIONS_OF_USER, {"user": user_id})).values()
        return sorted(found, key=lambda versions: versions[-1].policy.end, reverse=True)

    async def holder_of(self, number: str) -> int | None:
        holder: int | None = (
            await self.work.execute(_HOLDER, {"key": number_key(number)})
        ).scalar()
        return holder

    async def was_ever_linked(self, number: str, user_id: int) -> bool:
        asked = {"key": number_key(number), "user": user_id}
        return bool((await self.work.execute(_WAS_LINKED, asked)).scalar())

    async def _forget_phones(self, condition: ColumnElement[bool]) -> None:
        await self.work.execute(_remembering(self.work, _held(condition)))
        await self.work.execute(delete(phones).where(condition))

    async def of_user(self, user_id: int) -> list[Policy]:
        query = select(policies.c.terms).where(policies.c.key.in_(_KEYS_OF_USER))
        newest = query.order_by(policies.c.last_day.desc(), policies.c.key)
        return await self._found(newest, user=user_id)

    async def users_of(self, number: str) -> list[int]:
        return sorted((await self.work.execute(_USERS, {"key": number_key(number)})).scalars())

    async def drivers_of(self, number: str) -> dict[int, str]:
        query = select(grants.c.user_id, grants.c.name).where(grants.c.key == number_key(number))
        rows = await self.work.execute(query.order_by(grants.c.name, grants.c.user_id))
        return {row.user_id: row.name for row in rows}

    async def search(self, text: str, limit: int) -> list[Policy]:
        bare, name = plate_key(text), search_key(text)
        if not bare or not name:
            return []
        exact = [policies.c.bare_number == bare, policies.c.plate == bare]
        if phone := phone_key(text):
            exact.append(policies.c.phone == phone)
        newest = select(policies.c.terms).order_by(policies.c.last_day.desc(), policies.c.key)
        if found := await self._found(newest.where(or_(*exact)).limit(limit)):
            return found

        # Surnames come first in a name, so those that begin with the text are the likeliest.
        words = policies.c.words
        found = await self._by_words(limit, words >= name, words < name + _LAST_LETTER)
        if len(found) < limit:
            parts = name.split()[:MOST_QUERY_WORDS]
            inside = await self._by_words(limit, *(words.like(f"%{part}%") for part in parts))
            found += [policy for policy in inside if policy not in found]
        return found[:limit]

    async def _by_words(self, limit: int, *conditions: ColumnElement[bool]) -> list[Policy]:
        # Asking for the words alone lets the scan stay inside their index.
        words = policies.c.words
        matching = select(words).where(*conditions).order_by(words).limit(limit).correlate(None)
        found = await self._found(select(policies.c.terms).where(words.in_(matching)))
        return sorted(found, key=lambda policy: (policy.holder, policy.number))

    async def link_phone(self, user_id: int, phone: str) -> int | None:
        had = await self.work.execute(select(phones.c.user_id).where(phones.c.phone == phone))
        former: int | None = had.scalar()
        # Telegram gives a phone to one account at a time, so whoever had it before loses it.
        earlier = or_(phones.c.phone == phone, phones.c.user_id == user_id)
        await self._forget_phones(earlier)
        await self.work.execute(insert(phones).values(user_id=user_id, phone=phone))
        return former

    async def issue_link(self, token_hash: str, link: OneTimeLink, now: datetime) -> None:
        await self.work.execute(delete(links).where(links.c.expires_at <= now))
        await self.work.execute(insert(links).values(token_hash=token_hash, **vars(link)))

    async def open_link(self, token_hash: str, now: datetime) -> OneTimeLink | None:
        query = select(links.c.number, links.c.issued_by, links.c.expires_at)
        row = (await self.work.execute(query.where(_is_open(token_hash, now)))).first()
        return OneTimeLink(*row) if row else None

    async def redeem_link(self, token_hash: str, user_id: int, name: str, now: datetime) -> bool:
        spend = delete(links).where(_is_open(token_hash, now)).returning(links.c.number)
        number = (await self.work.execute(spend)).scalar()
        if number is not None:
            grant = self.work.upsert(grants).values(
                user_id=user_id, key=number_key(number), name=name
            )
            await self.work.execute(grant.on_conflict_do_nothing())
            # Staff have identified this person, so a barred phone of theirs counts again.
            barred = (policies.c.key == number_key(number)) & (
                policies.c.phone == _phone_of(user_id)
            )
            await self.work.execute(update(policies).where(barred).values(barred_phone=None))
        return number is not None

    async def void_links(self, number: str) -> None:
        await self.work.execute(delete(links).where(links.c.number == number))

    async def unlink(self, number: str, user_id: int) -> None:
        key = number_key(number)
        await end_grants(self.work, grants.c.key == key, grants.c.user_id == user_id)
        await self.work.execute(
            _remembering(self.work, _held(policies.c.key == key, phones.c.user_id == user_id))
        )
        bar = update(policies).where(policies.c.key == key, policies.c.phone == _phone_of(user_id))
        await self.work.execute(bar.values(barred_phone=policies.c.phone))

    async def end_links(self, number: str, phone: str | None) -> None:
        key = number_key(number)
        await self.void_links(number)
        await end_grants(self.work, grants.c.key == key)
        bar = update(policies).where(policies.c.key == key, policies.c.phone == phone)
        await self.work.execute(bar.values(barred_phone=phone))

    async def links_of(self, user_id: int) -> Links:
        phone = await self.work.execute(_PHONE, {"user": user_id})
        rows = await self.work.execute(_GRANTED, {"user": user_id})
        names = {Policy.model_validate_json(terms).number: name for terms, name in rows}
        return Links(phone.scalar(), names)

    async def erase_user(self, user_id: int) -> None:
        await self._forget_phones(phones.c.user_id == user_id)
        await end_grants(self.work, grants.c.user_id == user_id)


def _is_open(token_hash: str, now: datetime) -> ColumnElement[bool]:
    return and_(links.c.token_hash == token_hash, links.c.expires_at > now)
