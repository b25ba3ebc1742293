import asyncio
import shutil
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from bot.errors import OperatorError
from bot.settings import load_settings
from bot.storage.copying import copy_database
from bot.storage.migrate import format_of, open_database


@click.command("backup")
@click.argument("file", required=False, type=click.Path(path_type=Path))
def backup_command(file: Path | None) -> None:
    """Write one moment of the database, files included, to a SQLite FILE. The bot may run.

    By default, or if FILE is a folder, the name is made from the time. FILE has the
    database's format, so a backup made before an upgrade opens in the earlier release too.
    """
    if file is None or file.is_dir():
        file = (file or Path()) / f"parasolka-{datetime.now(UTC):%Y%m%dT%H%M%SZ}.db"
    if file.exists():
        raise OperatorError(f"{file} already exists")
    try:
        # Written aside and then renamed, so that a file with this name is always whole.
        with TemporaryDirectory(dir=file.parent, prefix=".parasolka-") as folder:
            unfinished = Path(folder) / "backup.db"
            asyncio.run(_write(load_settings().database_url, unfinished))
            shutil.move(unfinished, file)
    except OSError as error:
        raise OperatorError(f"cannot write {file}: {error.strerror}") from None
    click.echo(file)


async def _write(url: str, file: Path) -> None:
    async with (
        open_database(url, create=False, or_earlier=True) as source,
        open_database(f"sqlite:///{file}", revision=await format_of(source)) as target,
    ):
        await copy_database(source, target)
