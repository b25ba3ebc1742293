"""Issued documents, and the signatures under them."""

from dataclasses import asdict
from datetime import datetime
from hashlib import sha256

from sqlalchemy import BigInteger, Column, LargeBinary, Table, Text, delete, select

from bot.storage import schema
from bot.storage.schema import Moment, metadata
from bot.storage.work import Repository
from insurance.documents import Document
from insurance.signing import Signature

documents = Table(
    "documents",
    metadata,
    Column("key", Text, primary_key=True),
    Column("name", Text, nullable=False),
    Column("sha256", Text, nullable=False),
    Column("issued_at", Moment, nullable=False),
    Column("content", LargeBinary, nullable=False),
)

signatures = Table(
    "signatures",
    metadata,
    Column("subject", Text, primary_key=True),
    Column("person_id", BigInteger, nullable=False),
    Column("phone", Text, nullable=False),
    Column("documents", schema.Document, nullable=False),
    Column("code", Text, nullable=False),
    Column("sent_at", Moment, nullable=False),
    Column("signed_at", Moment, nullable=False),
)


class SqlDocuments(Repository):
    async def add(self, key: str, name: str, content: bytes, now: datetime) -> Document:
        row = asdict(Document(key, name, sha256(content).hexdigest(), now, content))
        await self.work.execute(self.work.upsert(documents).on_conflict_do_nothing(), row)
        stored = await self.get(key)
        assert stored
        return stored

    async def get(self, key: str) -> Document | None:
        row = (await self.work.execute(select(documents).where(documents.c.key == key))).first()
        return Document(*row) if row else None

    async def erase(self, key: str) -> None:
        await self.work.execute(delete(documents).where(documents.c.key == key))


class SqlSignatures(Repository):
    async def add(self, signature: Signature) -> Signature:
        statement = self.work.upsert(signatures).on_conflict_do_nothing()
        await self.work.execute(statement, asdict(signature))
        stored = await self.get(signature.subject)
        assert stored
        return stored

    async def get(self, subject: str) -> Signature | None:
        query = select(signatures).where(signatures.c.subject == subject)
        row = (await self.work.execute(query)).first()
        return Signature(*row) if row else None

    async def erase(self, subject: str) -> None:
        await self.work.execute(delete(signatures).where(signatures.c.subject == subject))
