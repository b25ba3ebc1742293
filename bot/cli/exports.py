"""What the commands that export have in common."""

from datetime import datetime
from typing import Any

import click
from sqlalchemy.exc import DBAPIError

from bot.storage.database import Database
from bot.storage.events import SqlEvents
from bot.storage.work import Work
from insurance.events import Event
from insurance.people import SYSTEM
from locales.formats import KYIV


async def log_export(database: Database, data: dict[str, Any]) -> None:
    """Call it before any row goes out, so that an export that is cut short is logged too."""
    try:
        async with database.write() as connection:
            event = Event("audit.export", datetime.now(KYIV), SYSTEM, data)
            await SqlEvents(Work(connection)).add(event)
    except DBAPIError:
        # A replica, or an account that may only read.
        click.echo("The database takes no writes, so the admins' log lacks this export.", err=True)
