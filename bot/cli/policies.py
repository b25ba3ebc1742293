"""`parasolka policies`: the register in, the register out, and an empty one to fill."""

import asyncio
import io
import sys
from pathlib import Path
from typing import TextIO

import click
from rich.console import Console
from rich.progress import Progress
from sqlalchemy.exc import DBAPIError

from bot.cli.exports import log_export, open_for_export
from bot.errors import OperatorError
from bot.insurer import load_calculator
from bot.register.importing import import_register
from bot.register.problems import MAX_PROBLEMS, RegisterError
from bot.register.products import motor_products
from bot.register.reading import content_of
from bot.register.writing import Export, template
from bot.settings import Settings, load_settings
from bot.storage.migrate import open_database
from bot.storage.policies_bulk import every_policy
from dialogs.policies.import_summary import ImportSummary


@click.group("policies")
def policies_command() -> None:
    """Import or export the policy register."""


@policies_command.command("import")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--dry-run", is_flag=True, help="Check the file and show what would change.")
def import_command(file: Path, dry_run: bool) -> None:
    """Add and update policies from a CSV, XLSX, XLS or ODS file.

    Applies all of FILE or, if any row is wrong, none of it. Safe while the bot runs.
    """
    try:
        summary = asyncio.run(_import(load_settings(), file, apply=not dry_run))
    except RegisterError as refused:
        for problem in refused.problems:
            click.echo(problem, err=True)
        if len(refused.problems) >= MAX_PROBLEMS:
            click.echo(f"Stopped at {MAX_PROBLEMS} mistakes; there may be more.", err=True)
        raise OperatorError(f"nothing was imported from {file}") from None
    except DBAPIError as error:
        reason = str(error.orig).partition("\n")[0]
        raise OperatorError(f"the database failed, and nothing was imported: {reason}") from None
    click.echo(summary.details())
    total = summary.added + summary.changed + summary.renewed + summary.unchanged
    outcome = "Dry run: nothing was changed" if dry_run else "Imported"
    click.echo(f"\n{outcome}. Policies in the file: {total}.")


async def _import(settings: Settings, file: Path, *, apply: bool) -> ImportSummary:
    products = motor_products(load_calculator(settings))
    console = Console(stderr=True)
    async with open_database(settings.database_url) as database:
        with Progress(console=console, transient=True, disable=not console.is_terminal) as bar:
            task = bar.add_task("Importing" if apply else "Checking", total=None)

            def show(done: int, total: int) -> None:
                bar.update(task, completed=done, total=total)

            return await import_register(database, content_of(file), products, show, apply=apply)


@policies_command.command("export")
def export_command() -> None:
    """Print the register as UTF-8 CSV, which imports back unchanged."""
    # Whatever the terminal's code page.
    output = io.TextIOWrapper(sys.stdout.buffer, "utf-8", newline="")
    try:
        asyncio.run(_export(load_settings(), output))
        output.detach()
    except BrokenPipeError:
        raise  # `| head`, which click ends quietly
    except OSError as error:
        raise OperatorError(f"the export is incomplete: {error.strerror}") from None


async def _export(settings: Settings, output: TextIO) -> None:
    opened = open_for_export(settings.database_url, ["policies"], create=True)
    async with opened as database, database.snapshot() as connection:
        most_instalments = rows = 0
        async for page in every_policy(connection):
            most_instalments = max(most_instalments, *(len(each.instalments) for each in page))
            rows += len(page)
        await log_export(database, {"what": "policies", "rows": rows})
        export = Export(output, most_instalments)
        async for page in every_policy(connection):
            export.write(page)


@policies_command.command("template")
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path), default="policies.xlsx")
def template_command(file: Path) -> None:
    """Write an empty XLSX register with a sheet that explains each column."""
    if file.suffix.lower() != ".xlsx":
        raise OperatorError("the template is a workbook, so its name must end in .xlsx")
    content = template(motor_products(load_calculator(load_settings())))
    try:
        with file.open("xb") as output:
            output.write(content)
    except OSError as error:
        raise OperatorError(f"cannot write {file}: {error.strerror}") from None
    click.echo(f"Wrote {file}")
