"""`parasolka tokens`: who may use the HTTP API."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from datetime import UTC, datetime

import click

from bot.errors import OperatorError
from bot.settings import load_settings
from bot.storage.api import SqlTokens, Token
from bot.storage.events import SqlEvents
from bot.storage.migrate import open_database
from bot.storage.work import Work
from insurance.events import Event
from insurance.people import SYSTEM, Role

LONGEST_NAME = 40


@click.group("tokens")
def tokens_command() -> None:
    """Create, list or revoke the tokens of the HTTP API. Safe while the bot runs."""


@tokens_command.command("create")
@click.argument("name")
@click.option("--role", required=True, type=click.Choice([role.value for role in Role]))
def create_command(name: str, role: str) -> None:
    """Print a new token. Only its hash is stored, so it is shown this once.

    NAME is what staff see in a claim's history and in the admins' log.
    """
    click.echo(asyncio.run(_create(_checked(name), Role(role))))


@tokens_command.command("list")
def list_command() -> None:
    """Print each token's name, role and time of creation."""
    found = asyncio.run(_list())
    for name, role, created_at in found:
        click.echo(f"{name}\t{role}\t{created_at:%Y-%m-%d %H:%M}")
    if not found:
        click.echo("There are no tokens.", err=True)


@tokens_command.command("revoke")
@click.argument("name")
def revoke_command(name: str) -> None:
    """Stop a token from its next request on."""
    asyncio.run(_revoke(_checked(name)))
    click.echo(f"Revoked {name}.")


def _checked(name: str) -> str:
    if not (0 < len(name := name.strip()) <= LONGEST_NAME and name.isprintable()):
        raise OperatorError(f"a token's name must be 1 to {LONGEST_NAME} printable characters")
    return name


@asynccontextmanager
async def _transaction() -> AsyncIterator[Work]:
    async with open_database(load_settings().database_url) as database, database.write() as writing:
        yield Work(writing)


async def _log(work: Work, kind: str, name: str, role: Role) -> None:
    data = {"name": name, "role": role.value}
    await SqlEvents(work).add(Event(kind, datetime.now(UTC), SYSTEM, data))


async def _create(name: str, role: Role) -> str:
    async with _transaction() as work:
        token = await SqlTokens(work).create(name, role, datetime.now(UTC))
        if token is None:
            raise OperatorError(f"a token named {name} exists; revoke it, or choose another name")
        await _log(work, "audit.token_created", name, role)
    return token


async def _list() -> list[Token]:
    async with _transaction() as work:
        return await SqlTokens(work).all()


async def _revoke(name: str) -> None:
    async with _transaction() as work:
        role = await SqlTokens(work).revoke(name)
        if role is None:
            raise OperatorError(f"there is no token named {name}")
        await _log(work, "audit.token_revoked", name, role)
