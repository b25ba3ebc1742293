import asyncio
import sqlite3
import threading
from contextlib import closing

import pytest
from sqlalchemy import column, insert, select, table

from bot.storage.database import Database
from bot.storage.work import Work

notes = table("notes", column("text"))


@pytest.fixture
async def database(tmp_path):
    database = Database(f"sqlite:///{tmp_path}/notes.db")
    async with database.write() as connection:
        await connection.exec_driver_sql("CREATE TABLE notes (text)")
    yield database
    await database.close()


async def test_only_brief_statements_run_on_the_loop_and_never_the_lock_or_the_commit(database):
    loop, seen = threading.current_thread(), []
    async with database.read() as connection:
        driver = (await connection.get_raw_connection()).driver_connection
        await driver.set_trace_callback(
            lambda sql: seen.append((sql.split()[0], threading.current_thread() is loop))
        )
    for brief in (True, False):
        async with database.write(brief=brief) as connection:
            await connection.execute(insert(notes), {"text": "a"})
        assert seen[-3:] == [("BEGIN", False), ("INSERT", brief), ("COMMIT", False)]


async def test_the_loop_goes_on_while_another_process_holds_the_lock(database):
    async def write():
        async with database.write(brief=True) as connection:
            await connection.execute(insert(notes), {"text": "a"})

    with closing(sqlite3.connect(database.path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        writing = asyncio.create_task(write())
        await asyncio.sleep(0.02)
        async with database.read(brief=True) as connection:
            assert (await connection.execute(select(notes))).all() == []
        other.execute("COMMIT")
        await writing
        assert other.execute("SELECT * FROM notes").fetchall() == [("a",)]


async def test_a_step_that_read_before_it_wrote_is_undone_alone(database):
    async with database.write(brief=True) as connection:
        for text, ending in (("first", Work.keep), ("second", Work.undo), ("third", Work.keep)):
            work = Work(connection, undoable=True)
            await work.execute(select(notes))
            await work.execute(insert(notes).returning(notes.c.text), {"text": text})
            await ending(work)
    async with database.read() as connection:
        assert (await connection.scalars(select(notes))).all() == ["first", "third"]
