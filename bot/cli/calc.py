"""`parasolka calc`: requests in as JSON, results out as JSON Lines."""

import atexit
import gc
import json
import os
import sys
from pathlib import Path
from typing import BinaryIO

import click

from bot.env_file import ENV_FILE, env_encoding
from calc import Calculator, RulebookError, request_schema
from calc.stream import answers

_RULEBOOKS = "PARASOLKA_RULEBOOKS"


@click.command("calc")
@click.argument("file", type=click.File("rb"), default="-")
@click.option("--schema", is_flag=True, help="Print the JSON Schema of a request and exit.")
def calc_command(file: BinaryIO, schema: bool) -> None:
    """Calculate premiums, payouts and refunds.

    Reads one JSON object, or JSON Lines, from FILE or standard input, and prints one result a
    line. Exits with 1 if any request was invalid, after answering all of them, and with 2 if the
    file or the rulebooks cannot be read.
    """
    if schema:
        click.echo(json.dumps(request_schema(), indent=2))
        return
    try:
        calculator = Calculator(_rulebooks_folder())
    except RulebookError as error:
        click.echo(str(error), err=True)
        sys.exit(2)

    atexit.register(gc.freeze)  # collecting garbage on the way out takes a tenth of a short run
    all_valid = True
    for result in answers(file, calculator):
        all_valid &= result.status != "invalid"
        # As bytes, so that the output is UTF-8 whatever the terminal's code page.
        click.echo(json.dumps(result.as_json(), ensure_ascii=False).encode(errors="replace"))
    sys.exit(0 if all_valid else 1)


def _rulebooks_folder() -> Path | None:
    # Not through the bot's settings: they are slow to import, and none of the others matters here.
    folder = os.environ.get(_RULEBOOKS)
    if not folder and ENV_FILE.is_file():
        from dotenv import dotenv_values

        try:
            folder = dotenv_values(ENV_FILE, encoding=env_encoding()).get(_RULEBOOKS)
        except UnicodeDecodeError:
            raise RulebookError(ENV_FILE, "the file must be saved as UTF-8") from None
        except OSError as error:
            raise RulebookError(ENV_FILE, error.strerror or str(error)) from None
    return Path(folder) if folder else None
