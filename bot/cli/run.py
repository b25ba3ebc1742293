import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import click

from bot import logs
from bot.runtime.process import run_until_stopped
from bot.settings import load_settings


@click.command("run")
def run_command() -> None:
    """Run the bot on Telegram. It migrates the database itself."""
    settings = load_settings()
    settings.required_token()
    # Imported only now, so that a wrong setting is reported without the wait for aiogram.
    from bot.application import open_application
    from bot.insurer import why_not_selling
    from bot.runtime.serve import serving

    @asynccontextmanager
    async def bot() -> AsyncIterator[None]:
        async with open_application(settings) as app, serving(app):
            insurer, calculator = app.services.insurer, app.services.calculator
            if reason := why_not_selling(insurer, calculator, app.clock().date()):
                logging.getLogger(__name__).error(reason)
            yield

    logs.configure()
    run_until_stopped(bot)
