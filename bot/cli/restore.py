import asyncio
import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from bot.errors import OperatorError
from bot.settings import load_settings
from bot.storage.copying import copy_database
from bot.storage.migrate import open_database


@click.command("restore")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def restore_command(file: Path) -> None:
    """Load FILE into the database of the settings, which must be empty.

    FILE is a backup, or the SQLite database of a stopped bot that is moving to PostgreSQL.
    """
    url = load_settings().database_url
    with TemporaryDirectory() as folder:
        # A backup from an earlier release needs migrating, and FILE itself must stay as it is.
        copy = Path(folder) / "copy.db"
        try:
            with closing(sqlite3.connect(file)) as original, closing(sqlite3.connect(copy)) as ours:
                original.execute("SELECT 1 FROM alembic_version, inbox LIMIT 1")
                original.backup(ours)
        except sqlite3.Error as error:
            raise OperatorError(f"cannot read {file} as a Parasolka database: {error}") from None
        rows = asyncio.run(_load(copy, url))
    click.echo(f"Restored {rows} rows.")


async def _load(file: Path, url: str) -> int:
    async with open_database(f"sqlite:///{file}") as source, open_database(url) as target:
        return await copy_database(source, target)
