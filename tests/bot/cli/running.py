import asyncio

from click.testing import CliRunner

from bot.cli import main


async def parasolka(*arguments, **settings):
    """Run a command beside the test's own event loop."""
    environment = {f"PARASOLKA_{name.upper()}": str(value) for name, value in settings.items()}
    return await asyncio.to_thread(
        CliRunner().invoke, main, list(map(str, arguments)), env=environment, catch_exceptions=False
    )
