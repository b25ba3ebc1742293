"""Chats between a customer and the staff."""

from collections.abc import Sequence
from dataclasses import asdict
from datetime import datetime

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    ForeignKey,
    Index,
    Table,
    Text,
    delete,
    func,
    insert,
    select,
    true,
)

from bot.storage.message_tags import message_tags
from bot.storage.schema import Moment, metadata, serial_id
from bot.storage.work import Repository
from dialogs.records.chats import Chat, ChatLine

chats = Table(
    "chats",
    metadata,
    Column("customer_id", BigInteger, primary_key=True, autoincrement=False),
    Column("name", Text, nullable=False),
    Column("assignee_id", BigInteger),
    Column("is_open", Boolean, nullable=False, index=True),
    Column("awaits_staff", Boolean, nullable=False),
    Column("updated_at", Moment, nullable=False),
)

chat_lines = Table(
    "chat_lines",
    metadata,
    serial_id(),
    Column(
        "customer_id",
        BigInteger,
        ForeignKey(chats.c.customer_id, ondelete="CASCADE"),
        nullable=False,
        index=True,
    ),
    Column("author_id", BigInteger, nullable=False),
    Column("text", Text, nullable=False),
    Column("file_id", BigInteger),
    Column("sent_at", Moment, nullable=False),
)

chat_notices = Table(
    "chat_notices",
    metadata,
    Column(
        "customer_id",
        BigInteger,
        ForeignKey(chats.c.customer_id, ondelete="CASCADE"),
        primary_key=True,
    ),
    Column("member_id", BigInteger, primary_key=True),
    Column("shown_at", Moment, nullable=False),
    Index(None, "member_id", "shown_at"),
)


class SqlChats(Repository):
    async def get(self, customer_id: int) -> Chat | None:
        query = select(chats).where(chats.c.customer_id == customer_id)
        row = (await self.work.execute(query)).first()
        return Chat(*row) if row else None

    async def save(self, chat: Chat) -> None:
        values = asdict(chat)
        statement = self.work.upsert(chats).values(values)
        await self.work.execute(
            statement.on_conflict_do_update(index_elements=["customer_id"], set_=values)
        )

    async def add_line(self, customer_id: int, line: ChatLine) -> None:
        await self.work.execute(insert(chat_lines).values(customer_id=customer_id, **asdict(line)))

    async def lines(self, customer_id: int, last: int | None = None) -> list[ChatLine]:
        line = chat_lines.c
        query = (
            select(line.author_id, line.text, line.file_id, line.sent_at)
            .where(line.customer_id == customer_id)
            .order_by(line.id.desc())
            .limit(last)
        )
        return [ChatLine(*row) for row in await self.work.execute(query)][::-1]

    async def open_ones(self, skip: int, most: int) -> list[Chat]:
        query = (
            select(chats)
            .where(chats.c.is_open == true())
            .order_by(chats.c.awaits_staff.desc(), chats.c.updated_at)
        )
        return [Chat(*row) for row in await self.work.execute(query.offset(skip).limit(most))]

    async def count_open(self) -> int:
        query = select(func.count()).where(chats.c.is_open == true())
        return int((await self.work.execute(query)).scalar_one())

    async def note_shown(self, customer_id: int, member_ids: Sequence[int], now: datetime) -> None:
        if not member_ids:
            return
        shown = {"customer_id": customer_id, "shown_at": now}
        rows = [shown | {"member_id": member_id} for member_id in member_ids]
        await self.work.execute(
            self.work.upsert(chat_notices)
            .values(rows)
            .on_conflict_do_update(
                index_elements=["customer_id", "member_id"], set_={"shown_at": now}
            )
        )

    async def shown_to(self, member_id: int, *, since: datetime, most: int) -> list[Chat]:
        notice = chat_notices.c
        query = (
            select(chats)
            .join(chat_notices)
            .where(notice.member_id == member_id, notice.shown_at >= since)
            .order_by(notice.shown_at.desc())
        )
        return [Chat(*row) for row in await self.work.execute(query.limit(most))]

    async def tags_shown(self, member_id: int, *, since: datetime, most: int) -> list[int | str]:
        tag = message_tags.c
        query = (
            select(tag.about)
            .where(tag.chat_id == member_id, tag.sent_at >= since)
            .order_by(tag.message_id.desc())
        )
        return list((await self.work.execute(query.limit(most))).scalars())

    async def erase(self, customer_id: int) -> None:
        await self.work.execute(delete(chats).where(chats.c.customer_id == customer_id))
