import asyncio
from datetime import UTC, datetime

import click

from bot.errors import OperatorError
from bot.settings import load_settings
from bot.storage import upkeep
from bot.storage.migrate import FIRST_FORMAT, format_of, open_database


@click.command("failed")
@click.option("--retry", multiple=True, metavar="ID", help="Run this one again, or `all`.")
def failed_command(retry: tuple[str, ...]) -> None:
    """List the updates whose step raised, the calls not delivered and the jobs that gave up."""
    asyncio.run(_list_or_retry(load_settings().database_url, set(retry)))


async def _list_or_retry(url: str, wanted: set[str]) -> None:
    async with open_database(url, create=False, or_earlier=True) as database:
        is_first = await format_of(database) == FIRST_FORMAT
        async with database.write() as connection:
            failures = await upkeep.failures(connection, with_calls=not is_first)
            if unknown := wanted - {"all", *(failure.reference for failure in failures)}:
                raise OperatorError(f"no such failure: {', '.join(sorted(unknown))}")
            chosen = [each for each in failures if wanted & {"all", each.reference}]
            for failure in chosen:
                await upkeep.retry(connection, failure, datetime.now(UTC))
    if wanted:
        click.echo(f"Queued again: {len(chosen)}.")
    else:
        rows = (f"{f.reference}\tchat {f.chat_id}\t{f.what}\t{f.error}" for f in failures)
        click.echo("\n".join(rows) or "Nothing has failed.")
