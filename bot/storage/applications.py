"""Travel applications and referrals."""

import re
from collections.abc import Collection
from dataclasses import asdict, replace
from typing import Any

from sqlalchemy import (
    BigInteger,
    Column,
    ColumnElement,
    ForeignKey,
    Integer,
    Select,
    Table,
    Text,
    delete,
    func,
    insert,
    select,
    update,
)

from bot.storage.schema import Document, metadata, serial_id
from bot.storage.work import Repository
from insurance.keys import name_key, phone_key, plate_key
from insurance.sales.applications import AWAITING_STAFF, Application, Change, Status

applications = Table(
    "applications",
    metadata,
    serial_id(),
    Column("person_id", BigInteger, nullable=False, index=True),
    Column("person_name", Text, nullable=False),
    Column("status", Text, nullable=False, index=True),
    # The length of the history: what tells that nobody else has changed the row.
    Column("version", Integer, nullable=False),
    Column("phone", Text, index=True),
    Column("names", Document, nullable=False),
    Column("quote", Document, nullable=False),
    Column("history", Document, nullable=False),
    sqlite_autoincrement=True,
)
# Apart from the wide rows above, so that a search reads little.
application_names = Table(
    "application_names",
    metadata,
    Column(
        "application_id",
        BigInteger,
        ForeignKey(applications.c.id, ondelete="CASCADE"),
        primary_key=True,
        autoincrement=False,
    ),
    Column("words", Text, nullable=False),
)
SHORTEST_SEARCH = 2  # letters
LONGEST_SEARCH = 5  # words
_column = applications.c
_NUMBER = re.compile(r"T?([0-9]{1,8})")
_IS_OPEN = _column.status.in_(AWAITING_STAFF)


class SqlApplications(Repository):
    async def add(self, application: Application) -> Application:
        statement = insert(applications).values(_values(application)).returning(_column.id)
        added = replace(application, id=(await self.work.execute(statement)).scalar_one())
        await self._index_names(added)
        return added

    async def get(self, application_id: int) -> Application | None:
        found = await self._load(select(applications).where(_column.id == application_id))
        return found[0] if found else None

    async def advance(self, application: Application) -> bool:
        statement = (
            update(applications)
            .where(_column.id == application.id, _column.version == len(application.history) - 1)
            .values(_values(application))
        )
        is_stored = (await self.work.execute(statement)).rowcount == 1
        if is_stored:
            await self._index_names(application)
        return is_stored

    async def of_person(self, person_id: int) -> list[Application]:
        return await self._load(_newest_first(_column.person_id == person_id))

    async def count_of_person(self, person_id: int, statuses: Collection[Status]) -> int:
        return await self._count(_column.person_id == person_id, _column.status.in_(statuses))

    async def open_ones(self, skip: int, most: int) -> list[Application]:
        query = select(applications).where(_IS_OPEN).order_by(_column.id)
        return await self._load(query.offset(skip).limit(most))

    async def count_open(self) -> int:
        return await self._count(_IS_OPEN)

    async def find(self, query: str, most: int) -> list[Application]:
        if phone := phone_key(query):
            return await self._load(_newest_first(_column.phone == phone).limit(most))
        if number := _NUMBER.fullmatch(plate_key(query)):
            return await self._load(_newest_first(_column.id == int(number[1])))
        words, names = name_key(query).split()[:LONGEST_SEARCH], application_names.c
        if max(map(len, words), default=0) < SHORTEST_SEARCH:
            return []
        named = (
            select(names.application_id)
            .where(*(names.words.contains(word) for word in words))
            .order_by(names.application_id.desc())
            .limit(most)
        )
        return await self._load(_newest_first(_column.id.in_(named)))

    async def erase(self, person_id: int) -> None:
        await self.work.execute(delete(applications).where(_column.person_id == person_id))

    async def _index_names(self, application: Application) -> None:
        words = {"words": name_key(" ".join((application.person_name, *application.names)))}
        row = self.work.upsert(application_names).values(application_id=application.id, **words)
        await self.work.execute(
            row.on_conflict_do_update(index_elements=["application_id"], set_=words)
        )

    async def _count(self, *conditions: ColumnElement[bool]) -> int:
        return int((await self.work.execute(select(func.count()).where(*conditions))).scalar_one())

    async def _load(self, query: Select[*tuple[Any, ...]]) -> list[Application]:
        return [
            Application(
                row.id,
                row.person_id,
                row.person_name,
                row.quote,
                tuple(row.names),
                row.phone,
                tuple(Change(**each | {"status": Status(each["status"])}) for each in row.history),
            )
            for row in await self.work.execute(query)
        ]


def _newest_first(condition: ColumnElement[bool]) -> Select[*tuple[Any, ...]]:
    return select(applications).where(condition).order_by(_column.id.desc())


def _values(application: Application) -> dict[str, Any]:
    return {
        "person_id": application.person_id,
        "person_name": application.person_name,
        "status": application.status.value,
        "version": len(application.history),
        "phone": application.phone,
        "names": application.names,
        "quote": application.quote,
        "history": [asdict(change) for change in application.history],
    }
