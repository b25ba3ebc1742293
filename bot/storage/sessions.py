"""Each chat's session, as the text that `Session.dump` makes."""

from collections.abc import Collection, Mapping
from datetime import datetime

from sqlalchemy import BigInteger, Column, Table, Text, bindparam, select
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.storage.database import upsert
from bot.storage.schema import Moment, metadata

sessions = Table(
    "sessions",
    metadata,
    Column("chat_id", BigInteger, primary_key=True, autoincrement=False),
    Column("state", Text, nullable=False),
    Column("updated_at", Moment, nullable=False, index=True),
)

_LOAD = select(sessions.c.chat_id, sessions.c.state).where(
    sessions.c.chat_id.in_(bindparam("chats"))
)


async def load(connection: AsyncConnection, chat_ids: Collection[int]) -> dict[int, str]:
    rows = await connection.execute(_LOAD, {"chats": list(chat_ids)})
    return dict(rows.all())


async def save(connection: AsyncConnection, states: Mapping[int, str], now: datetime) -> None:
    statement = upsert(connection, sessions)
    changes = {"state": statement.excluded.state, "updated_at": statement.excluded.updated_at}
    await connection.execute(
        statement.on_conflict_do_update(index_elements=["chat_id"], set_=changes),
        [{"chat_id": chat, "state": state, "updated_at": now} for chat, state in states.items()],
    )
