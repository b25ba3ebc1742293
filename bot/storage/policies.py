"""The policy register, and which policies are whose."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

from sqlalchemy import (
    BigInteger,
    Column,
    ColumnElement,
    Date,
    ForeignKey,
    Integer,
    Select,
    Table,
    Text,
    and_,
    delete,
    insert,
    or_,
    select,
    union,
    update,
)

from bot.storage.schema import Moment, metadata
from bot.storage.work import Repository
from insurance.keys import number_key, phone_key, plate_key, search_key
from insurance.policies.policy import Links, OneTimeLink, Policy

MOST_QUERY_WORDS = 6
_LAST_LETTER = "\U0010ffff"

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


def policy_row(policy: Policy, revision: int) -> dict[str, Any]:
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
    }


# All that `policy_row` fills.
REGISTER_COLUMNS = [column for column in policies.c if column is not policies.c.barred_phone]


class SqlPolicies(Repository):
    async def _found(self, query: Select[str]) -> list[Policy]:
        return list(map(Policy.model_validate_json, (await self.work.execute(query)).scalars()))

    async def save(self, given: Iterable[Policy]) -> None:
        """For a handful of policies. A whole register goes through `Staging`."""
        for policy in given:
            row = policy_row(policy, 1)
            changes = row | {"revision": policies.c.revision + 1}
            statement = self.work.upsert(policies).values(row)
            await self.work.execute(
                statement.on_conflict_do_update(index_elements=["key"], set_=changes)
            )

    async def get(self, number: str) -> Policy | None:
        query = select(policies.c.terms).where(policies.c.key == number_key(number))
        return next(iter(await self._found(query)), None)

    async def of_user(self, user_id: int) -> list[Policy]:
        own = union(
            select(policies.c.key).where(_BY_PHONE, phones.c.user_id == user_id).correlate(None),
            select(grants.c.key).where(grants.c.user_id == user_id),
        )
        query = select(policies.c.terms).where(policies.c.key.in_(own))
        return await self._found(query.order_by(policies.c.last_day.desc(), policies.c.key))

    async def users_of(self, number: str) -> list[int]:
        key = number_key(number)
        users = union(
            select(phones.c.user_id).where(_BY_PHONE, policies.c.key == key),
            select(grants.c.user_id).where(grants.c.key == key),
        )
        return sorted((await self.work.execute(users)).scalars())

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

    async def link_phone(self, user_id: int, phone: str) -> None:
        # Telegram gives a phone to one account at a time, so whoever had it before loses it.
        earlier = or_(phones.c.phone == phone, phones.c.user_id == user_id)
        await self.work.execute(delete(phones).where(earlier))
        await self.work.execute(insert(phones).values(user_id=user_id, phone=phone))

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
        return number is not None

    async def void_links(self, number: str) -> None:
        await self.work.execute(delete(links).where(links.c.number == number))

    async def unlink(self, number: str, user_id: int) -> None:
        key = number_key(number)
        await self.work.execute(
            delete(grants).where(grants.c.key == key, grants.c.user_id == user_id)
        )
        phone = select(phones.c.phone).where(phones.c.user_id == user_id).scalar_subquery()
        bar = update(policies).where(policies.c.key == key, policies.c.phone == phone)
        await self.work.execute(bar.values(barred_phone=policies.c.phone))

    async def links_of(self, user_id: int) -> Links:
        phone = await self.work.execute(select(phones.c.phone).where(phones.c.user_id == user_id))
        granted = select(policies.c.terms, grants.c.name).join_from(policies, grants)
        rows = await self.work.execute(granted.where(grants.c.user_id == user_id))
        names = {Policy.model_validate_json(terms).number: name for terms, name in rows}
        return Links(phone.scalar(), names)

    async def erase_user(self, user_id: int) -> None:
        for table in (phones, grants):
            await self.work.execute(delete(table).where(table.c.user_id == user_id))


def _is_open(token_hash: str, now: datetime) -> ColumnElement[bool]:
    return and_(links.c.token_hash == token_hash, links.c.expires_at > now)
