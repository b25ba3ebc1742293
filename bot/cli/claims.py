"""`parasolka claims`: the claims out, for the books or a back office."""

import asyncio
import io
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import BinaryIO

import click

from bot.cli.exports import log_export, open_for_export
from bot.errors import OperatorError
from bot.reports.export import write_csv, write_ledger_csv, write_xlsx
from bot.settings import load_settings


@click.group("claims")
def claims_command() -> None:
    """Export the claims."""


@claims_command.command("export")
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path), required=False)
@click.option("--ledger", is_flag=True, help="Put the ledger's entries in the CSV instead.")
def export_command(file: Path | None, ledger: bool) -> None:
    """Print every claim as UTF-8 CSV, or write them to FILE, a .xlsx or a .csv.

    A workbook has a sheet of ledger entries too.

    Safe while the bot runs. An existing FILE is replaced only by a finished export.
    """
    if file is None:
        asyncio.run(_export(sys.stdout.buffer, "utf-8", ledger))
        return
    # Excel reads a CSV file as UTF-8 only if it starts with the mark.
    encodings = {".xlsx": None, ".csv": "utf-8-sig"}
    if file.suffix.lower() not in encodings:
        raise OperatorError(f"the name {file} must end in .xlsx or .csv")
    encoding = encodings[file.suffix.lower()]
    try:
        with TemporaryDirectory(dir=file.parent) as folder:
            unfinished = Path(folder) / file.name
            unfinished.touch(0o600)
            with unfinished.open("wb") as output:
                count = asyncio.run(_export(output, encoding, ledger))
            unfinished.replace(file)
    except OSError as error:
        raise OperatorError(f"cannot write {file}: {error.strerror}") from None
    click.echo(f"Wrote {file}. {'Entries' if ledger and encoding else 'Claims'}: {count}.")


async def _export(output: BinaryIO, csv_encoding: str | None, ledger: bool) -> int:
    async with open_for_export(load_settings().database_url, ["claims", "claim_log"]) as database:
        await log_export(database, {"what": "claims", "format": "CSV" if csv_encoding else "XLSX"})
        if csv_encoding is None:
            return await write_xlsx(database, output)
        text = io.TextIOWrapper(output, csv_encoding, newline="")
        try:
            return await (write_ledger_csv if ledger else write_csv)(database, text)
        finally:
            text.detach()
