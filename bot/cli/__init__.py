"""The `parasolka` command. Each subcommand is imported only when it is run."""

from importlib import import_module
from typing import Any

import click

from bot.errors import OperatorError

# Listed here so that `--help` need not import the whole bot.
COMMANDS = {
    "run": "Run the bot on Telegram.",
    "demo": "Run the bot against a local stand-in, with a chat page.",
    "calc": "Answer calculator requests given as JSON.",
    "check": "Validate the settings and the rulebooks.",
    "policies": "Import or export the policy register.",
    "claims": "Export the claims.",
    "tokens": "Create, list or revoke the tokens of the HTTP API.",
    "payments": "List the payments that are due, or record those that were sent.",
    "backup": "Copy the database, files included, while the bot runs.",
    "restore": "Load a backup or a SQLite database into an empty database.",
    "failed": "List or retry the updates and jobs that failed.",
}


class LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(
            import_module(f"bot.cli.{cmd_name}"), f"{cmd_name}_command"
        )
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except OperatorError as error:
            raise click.ClickException(str(error)) from None


@click.group(cls=LazyGroup)
@click.version_option(package_name="parasolka")
def main() -> None:
    """Parasolka, an insurer's Telegram bot."""
