import logging
import os
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import click

from bot import logs
from bot.demo.loopback import listen
from bot.errors import OperatorError
from bot.runtime.process import run_until_stopped


@click.command("demo")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8765,
    show_default=True,
    help="The chat page's port on 127.0.0.1; 0 takes any free one.",
)
def demo_command(port: int) -> None:
    """Run the bot against a local stand-in for Telegram, with a chat page in the browser."""
    try:
        listener = listen(port)
    except OSError as error:
        reason = os.strerror(error.errno or 0).lower()
        raise OperatorError(
            f"cannot use port {port} ({reason}); choose another with `parasolka demo --port N`"
        ) from None
    # Imported only now, so that a busy port is reported without the wait for aiogram.
    from bot.demo.assembly import open_demo

    @asynccontextmanager
    async def demo() -> AsyncIterator[None]:
        async with open_demo(listener) as address:
            click.echo(f"The demo is at {address}/ (Ctrl-C stops it)")
            yield

    logs.configure(logging.ERROR)
    with listener:
        run_until_stopped(demo)
