"""Two dialogs on stock aiogram, as the yardstick: `memory` or `sql` sessions.

It does less than Parasolka. It reads only the benchmark's own answers and prices one programme.
A report is kept in a list, with no policy, estimate or advice.
"""

import os
import sys
from collections.abc import Mapping
from typing import Any

from aiogram import Bot, Dispatcher, Router
from aiogram.client.session.aiohttp import AiohttpSession
from aiogram.client.telegram import TelegramAPIServer
from aiogram.filters import Command, StateFilter
from aiogram.fsm.context import FSMContext
from aiogram.fsm.state import State, StatesGroup
from aiogram.fsm.storage.base import BaseStorage, StateType, StorageKey
from aiogram.fsm.storage.memory import MemoryStorage
from aiogram.types import CallbackQuery, InlineKeyboardButton, InlineKeyboardMarkup, Message
from sqlalchemy import JSON, BigInteger, Column, MetaData, Table, Text, select
from sqlalchemy.dialects.sqlite import insert
from sqlalchemy.ext.asyncio import create_async_engine

from calc import calculate
from locales import formats

router = Router()
NAVIGATION = InlineKeyboardMarkup(
    inline_keyboard=[
        [InlineKeyboardButton(text=move, callback_data=move) for move in ("back", "cancel")]
    ]
)
SEND = InlineKeyboardMarkup(
    inline_keyboard=[[InlineKeyboardButton(text="Надіслати", callback_data="send")]]
)
# The question that follows each answer.
REPORT = {
    "injured": "Що сталося?",
    "event": "Коли це сталося?",
    "when": "Як оформлюєте ДТП?",
    "evidence": "Де це сталося?",
    "place": "Хто був за кермом?",
    "driver": "Розкажіть, що сталося.",
}
reports: list[dict[str, Any]] = []
sessions = Table(
    "sessions",
    MetaData(),
    Column("chat_id", BigInteger, primary_key=True),
    Column("state", Text),
    Column("data", JSON),
)


class Trip(StatesGroup):
    where = State()
    when = State()
    who = State()


@router.message(Command("travel"))
async def ask_where(message: Message, state: FSMContext) -> None:
    await state.set_state(Trip.where)
    await message.answer("Куди їдете?", reply_markup=NAVIGATION)


@router.message(Trip.where)
async def ask_when(message: Message, state: FSMContext) -> None:
    await state.update_data(territory={"Польща": "europe"}[message.text or ""])
    await state.set_state(Trip.when)
    await message.answer("Коли?", reply_markup=NAVIGATION)


@router.message(Trip.when)
async def ask_who(message: Message, state: FSMContext) -> None:
    start, end = ("-".join(day.split(".")[::-1]) for day in (message.text or "").split(" - "))
    await state.update_data(start=start, end=end)
    await state.set_state(Trip.who)
    await message.answer("Скільки років мандрівникам?", reply_markup=NAVIGATION)


@router.message(Trip.who)
async def show_prices(message: Message, state: FSMContext) -> None:
    trip = await state.get_data()
    await state.clear()
    travellers = [{"age": int(message.text or "")}]
    quote = calculate(dict(trip, type="travel_quote", exchange_rate="50", travellers=travellers))
    await message.answer(formats.money(quote.amount or 0), reply_markup=NAVIGATION)


@router.message(Command("claim"))
async def ask_injured(message: Message, state: FSMContext) -> None:
    await state.set_state("injured")
    await message.answer("Чи є постраждалі?", reply_markup=NAVIGATION)


@router.message(StateFilter(*REPORT))
async def ask_next(message: Message, state: FSMContext, raw_state: str) -> None:
    keys = [*REPORT, "description"]
    await state.update_data({raw_state: message.text})
    await state.set_state(keys[keys.index(raw_state) + 1])
    await message.answer(REPORT[raw_state], reply_markup=NAVIGATION)


@router.message(StateFilter("description"))
async def show_summary(message: Message, state: FSMContext) -> None:
    told = await state.update_data(description=message.text)
    await state.set_state("summary")
    await message.answer("\n".join(("Усе так? перевірте", *told.values())), reply_markup=SEND)


@router.callback_query(StateFilter("summary"))
async def file_report(press: CallbackQuery, state: FSMContext) -> None:
    reports.append(await state.get_data())
    await state.clear()
    await press.answer()
    assert isinstance(press.message, Message)
    await press.message.edit_text(f"Справа № {len(reports)}", reply_markup=NAVIGATION)


class SqlStorage(BaseStorage):
    """The ordinary way: a query for each read and a commit for each write."""

    def __init__(self) -> None:
        self._engine = create_async_engine(
            "sqlite+aiosqlite:///stock.db", connect_args={"timeout": 60}
        )

    async def create(self) -> None:
        async with self._engine.begin() as connection:
            await connection.exec_driver_sql("PRAGMA journal_mode=WAL")
            await connection.run_sync(sessions.create)

    async def _get(self, key: StorageKey, column: str) -> Any:
        async with self._engine.connect() as connection:
            query = select(sessions.c[column]).where(sessions.c.chat_id == key.chat_id)
            return await connection.scalar(query)

    async def _set(self, key: StorageKey, **values: Any) -> None:
        statement = insert(sessions).values(chat_id=key.chat_id, **values)
        async with self._engine.begin() as connection:
            await connection.execute(statement.on_conflict_do_update(["chat_id"], set_=values))

    async def get_state(self, key: StorageKey) -> str | None:
        state: str | None = await self._get(key, "state")
        return state

    async def set_state(self, key: StorageKey, state: StateType = None) -> None:
        await self._set(key, state=state.state if isinstance(state, State) else state)

    async def get_data(self, key: StorageKey) -> dict[str, Any]:
        return await self._get(key, "data") or {}

    async def set_data(self, key: StorageKey, data: Mapping[str, Any]) -> None:
        await self._set(key, data=dict(data))

    async def close(self) -> None:
        await self._engine.dispose()


def main(kind: str) -> None:
    storage = SqlStorage() if kind == "sql" else MemoryStorage()
    dispatcher = Dispatcher(storage=storage)
    dispatcher.include_router(router)
    if isinstance(storage, SqlStorage):
        dispatcher.startup.register(storage.create)
    server = TelegramAPIServer.from_base(os.environ["PARASOLKA_API_URL"])
    dispatcher.run_polling(Bot(os.environ["PARASOLKA_BOT_TOKEN"], AiohttpSession(api=server)))


if __name__ == "__main__":
    main(sys.argv[1])
