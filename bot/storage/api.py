"""The API's tokens, and the answers that it keeps for repeated requests."""

import secrets
from datetime import datetime, timedelta
from hashlib import sha256
from typing import NamedTuple

from sqlalchemy import Column, Integer, LargeBinary, Table, Text, delete, select, update

from bot.storage.schema import Moment, metadata, serial_id
from bot.storage.work import Repository
from insurance.people import Actor, Role

# Lets a scanner of secrets know one, and keeps it from starting with a dash.
TOKEN_PREFIX = "psk_"
ANSWERS_KEPT = timedelta(days=7)

# A revoked token's row is deleted. Its id, which logs and ledgers hold, is never given again.
tokens = Table(
    "api_tokens",
    metadata,
    serial_id(),
    Column("name", Text, nullable=False, unique=True),
    Column("role", Text, nullable=False),
    Column("digest", Text, nullable=False, unique=True),
    Column("created_at", Moment, nullable=False),
    sqlite_autoincrement=True,
)

answers = Table(
    "api_answers",
    metadata,
    # The token's id, and the key that its request had.
    Column("key", Text, primary_key=True),
    Column("request", Text, nullable=False),
    Column("at", Moment, nullable=False, index=True),
    # Empty only inside the transaction that answers.
    Column("status", Integer),
    Column("body", LargeBinary),
)


class Token(NamedTuple):
    name: str
    role: str
    created_at: datetime


class KeptAnswer(NamedTuple):
    request: str
    status: int
    body: bytes


def digest(text: str) -> str:
    return sha256(text.encode(errors="replace")).hexdigest()


class SqlTokens(Repository):
    async def create(self, name: str, role: Role, now: datetime) -> str | None:
        """The token, which cannot be had again. None if the name is taken."""
        token = TOKEN_PREFIX + secrets.token_urlsafe(32)
        row = {"name": name, "role": role.value, "digest": digest(token), "created_at": now}
        adding = self.work.upsert(tokens).values(row).on_conflict_do_nothing()
        return token if (await self.work.execute(adding.returning(tokens.c.id))).first() else None

    async def actor(self, token: str) -> Actor | None:
        query = select(*tokens.c["id", "name", "role"]).where(tokens.c.digest == digest(token))
        row = (await self.work.execute(query)).first()
        return Actor(-row.id, row.name, Role(row.role)) if row else None

    async def all(self) -> list[Token]:
        query = select(*tokens.c[Token._fields]).order_by(tokens.c.id)
        return [Token(*row) for row in await self.work.execute(query)]

    async def revoke(self, name: str) -> Role | None:
        """The role that it had, or None if there is no such token."""
        removal = delete(tokens).where(tokens.c.name == name).returning(tokens.c.role)
        role = (await self.work.execute(removal)).scalar()
        return Role(role) if role else None


class SqlAnswers(Repository):
    async def take(self, key: str, request: str, now: datetime) -> KeptAnswer | None:
        """The key's first answer, or None if this transaction is the one to give it.

        While another transaction holds the key, this waits for its end.
        """
        taking = self.work.upsert(answers).values(key=key, request=request, at=now)
        # An update that changes nothing returns the row, and locks it against the purge.
        taking = taking.on_conflict_do_update(index_elements=["key"], set_={"at": answers.c.at})
        row = (await self.work.execute(taking.returning(*answers.c[KeptAnswer._fields]))).one()
        return None if row.status is None else KeptAnswer(*row)

    async def keep(self, key: str, status: int, body: bytes) -> None:
        await self.work.execute(
            update(answers).where(answers.c.key == key).values(status=status, body=body)
        )
