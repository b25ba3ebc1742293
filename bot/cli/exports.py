"""What the commands that export have in common."""

from collections.abc import AsyncIterator, Collection
from contextlib import AsyncExitStack, asynccontextmanager
from datetime import datetime
from typing import Any

import click
from sqlalchemy.exc import DBAPIError

from bot.storage.copying import migrated_copy
from bot.storage.database import Database
from bot.storage.events import SqlEvents
from bot.storage.migrate import FORMAT, NoDatabase, format_of, open_database
from bot.storage.work import Work
from insurance.events import Event
from insurance.people import SYSTEM
from locales.formats import KYIV


@asynccontextmanager
async def open_for_export(
    url: str, old_tables: Collection[str], *, create: bool = False
) -> AsyncIterator[Database]:
    """An earlier release may still run on it, so then only a copy of `old_tables` is migrated."""
    async with AsyncExitStack() as stack:
        try:
            database = await stack.enter_async_context(
                open_database(url, create=False, or_earlier=True)
            )
        except NoDatabase:
            if not create:
                raise
            database = await stack.enter_async_context(open_database(url))
        if await format_of(database) != FORMAT:
            database = await stack.enter_async_context(migrated_copy(database, old_tables))
        yield database


async def log_export(database: Database, data: dict[str, Any]) -> None:
    """Call it before any row goes out, so that an export that is cut short is logged too."""
    try:
        async with database.write() as connection:
            event = Event("audit.export", datetime.now(KYIV), SYSTEM, data)
            await SqlEvents(Work(connection)).add(event)
    except DBAPIError:
        # A replica, or an account that may only read.
        click.echo("The database takes no writes, so the admins' log lacks this export.", err=True)
