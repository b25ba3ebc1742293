"""The insurer's copies of files. They live in the database, so one backup holds everything."""

from collections.abc import Sequence
from dataclasses import fields
from datetime import datetime
from hashlib import sha256

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    ColumnElement,
    ForeignKey,
    Index,
    LargeBinary,
    Table,
    Text,
    delete,
    false,
    insert,
    literal,
    select,
    update,
)

from bot.storage.schema import Moment, metadata, serial_id
from bot.storage.work import Repository
from insurance.files import Attachment, StoredFile

files = Table(
    "files",
    metadata,
    serial_id(),
    Column("owner_id", BigInteger, nullable=False),
    Column("kind", Text, nullable=False),
    Column("telegram_id", Text, nullable=False),
    Column("name", Text, nullable=False),
    Column("size", BigInteger, nullable=False),
    Column("received_at", Moment, nullable=False),
    Column("caption", Text, nullable=False),
    Column("kept", Boolean, nullable=False),
    Column("claim_id", BigInteger, index=True),
    # Of the content, once it is downloaded: the same photo in two claims is a reason to look.
    Column("digest", Text, index=True),
    Index(None, "kept", "owner_id"),
    sqlite_autoincrement=True,
)

file_contents = Table(
    "file_contents",
    metadata,
    Column("file_id", BigInteger, ForeignKey(files.c.id, ondelete="CASCADE"), primary_key=True),
    Column("content", LargeBinary, nullable=False),
)

_ADD = insert(files).returning(files.c.id)


class SqlFiles(Repository):
    async def add(self, owner_id: int, attachment: Attachment, now: datetime) -> int:
        row = {
            "owner_id": owner_id,
            "kind": attachment.kind,
            "telegram_id": attachment.telegram_id,
            "name": attachment.name,
            "size": attachment.size,
            "received_at": now,
            "caption": attachment.caption,
            "kept": False,
        }
        return int((await self.work.execute(_ADD, row)).scalar_one())

    async def get(self, file_ids: Sequence[int]) -> list[StoredFile]:
        return await self._where(files.c.id.in_(file_ids))

    async def of_owner(self, owner_id: int) -> list[StoredFile]:
        # Naming both values lets the index on (kept, owner_id) serve.
        return await self._where(files.c.kept.in_([False, True]) & (files.c.owner_id == owner_id))

    async def _where(self, condition: ColumnElement[bool]) -> list[StoredFile]:
        columns = (files.c[field.name] for field in fields(StoredFile))
        query = select(*columns).where(condition).order_by(files.c.id)
        return [StoredFile(*row) for row in await self.work.execute(query)]

    async def keep(self, file_ids: Sequence[int], claim_id: int | None = None) -> None:
        kept = {"kept": True} | ({"claim_id": claim_id} if claim_id else {})
        await self.work.execute(update(files).where(files.c.id.in_(file_ids)).values(kept))

    async def erase_unkept(self, owner_id: int) -> None:
        await self.work.execute(
            delete(files).where(files.c.kept == false(), files.c.owner_id == owner_id)
        )

    async def content(self, file_id: int) -> bytes | None:
        """None until the download has finished."""
        query = select(file_contents.c.content).where(file_contents.c.file_id == file_id)
        content: bytes | None = (await self.work.execute(query)).scalar()
        return content

    async def save_content(self, file_id: int, content: bytes) -> None:
        """Does nothing if the file was erased during its download."""
        row = select(files.c.id, literal(content, LargeBinary)).where(files.c.id == file_id)
        statement = self.work.upsert(file_contents).from_select(["file_id", "content"], row)
        await self.work.execute(statement.on_conflict_do_nothing())
        digest = sha256(content).hexdigest()
        await self.work.execute(update(files).where(files.c.id == file_id).values(digest=digest))
