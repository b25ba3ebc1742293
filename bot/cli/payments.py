"""`parasolka payments`: what is due out, and what was paid in."""

import asyncio
from datetime import datetime
from pathlib import Path
from tempfile import NamedTemporaryFile

import click

from bot.errors import OperatorError
from bot.insurer import load_calculator, load_insurer
from bot.metrics import Metrics
from bot.nbu import NbuRates
from bot.payouts.reading import read_list
from bot.payouts.writing import WRITERS
from bot.register.problems import RegisterError
from bot.register.reading import content_of
from bot.runtime.outputs import Outputs
from bot.settings import Settings, load_settings
from bot.storage.database import Database
from bot.storage.migrate import open_database
from bot.storage.store import SqlStore
from bot.storage.work import Work
from dialogs.desk import account_texts
from dialogs.desk.account_texts import Report
from dialogs.desk.accounts import RECORD, ROWS_AT_ONCE
from dialogs.engine.events import Person, Signal
from dialogs.engine.services import Services
from dialogs.engine.session import Session
from dialogs.engine.turn import SYSTEM_CHAT, Turn
from dialogs.motor.estimating import make_estimate
from dialogs.routes import ROUTES
from insurance.office import Limits, Office
from insurance.payouts import listing, recording
from insurance.payouts.listing import Listing
from insurance.payouts.recording import Outcome
from insurance.payouts.rows import Returned
from insurance.people import SYSTEM, Actor, Role
from locales.formats import KYIV
from locales.markup import lines, plain

OPERATOR = Actor(SYSTEM.id, SYSTEM.name, Role.ADMIN)


def _now() -> datetime:
    return datetime.now(KYIV)


@click.group("payments")
def payments_command() -> None:
    """List the payments that are due, or record those that were sent."""


@payments_command.command("export")
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
def export_command(file: Path) -> None:
    """Write what is due to FILE, a new .xlsx or .csv. Safe while the bot runs."""
    form = file.suffix.lower().removeprefix(".")
    if form not in WRITERS:
        raise OperatorError(f"the name {file} must end in .xlsx or .csv")
    if file.exists():
        raise OperatorError(f"{file} exists, and may hold dates that are not yet recorded")
    try:
        listed = asyncio.run(_export(load_settings(), file, form))
    except OSError as error:
        raise OperatorError(f"cannot write {file}: {error.strerror}") from None
    click.echo(plain(lines(account_texts.list_summary(listed), *account_texts.apart_lines(listed))))
    click.echo(f"\nWrote {file}. Payments: {len(listed.due)}.")


async def _export(settings: Settings, file: Path, form: str) -> Listing:
    calculator = load_calculator(settings)
    async with (
        open_database(settings.database_url, create=False) as database,
        database.write() as connection,
    ):
        office = Office(SqlStore(Work(connection)), calculator, make_estimate, Limits(), _now())
        listed = await listing.hand_out(office, OPERATOR, form)
        # Rows count as handed out only if the file is written, and it appears only if they do.
        with NamedTemporaryFile(dir=file.parent, delete=False) as unfinished:
            unfinished.write(WRITERS[form](listed))
    Path(unfinished.name).replace(file)
    return listed


@payments_command.command("import")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--dry-run", is_flag=True, help="Check the file and show what would be recorded.")
def import_command(file: Path, dry_run: bool) -> None:
    """Record the rows of FILE that have a date, each only once.

    Good rows go through even if others are refused; then the exit status is 1.
    Customers are told as soon as the bot runs.
    """
    try:
        returned = read_list(content_of(file))
    except RegisterError as refused:
        click.echo(lines(*map(str, refused.problems)), err=True)
        raise OperatorError(f"nothing was recorded from {file}") from None
    report = asyncio.run(_import(load_settings(), returned, apply=not dry_run))
    click.echo(plain(lines(report.summary(done=not dry_run), *report.payments())))
    if problems := report.problems():
        click.echo(plain(lines(*problems)), err=True)
    if dry_run:
        click.echo("\nDry run: nothing was changed.")
    if report.unread or report.having(Outcome.REFUSED, Outcome.STRAYED):
        raise OperatorError("some rows cannot be recorded")


async def _import(settings: Settings, returned: Returned, *, apply: bool) -> Report:
    calculator = load_calculator(settings)
    insurer = load_insurer(settings, calculator)
    limits = Limits(settings.approval_limit, settings.fast_track_limit)
    async with open_database(settings.database_url, create=False) as database:
        rates = NbuRates(settings.nbu_url, database, _now, Metrics(), {})
        services = Services(
            calculator, rates, insurer, "", settings.draft_days, ROUTES.menu, make_estimate, limits
        )
        try:
            async with database.snapshot() as connection:
                office = services.office(SqlStore(Work(connection)), _now())
                report = Report.of(
                    returned, await recording.review(office, OPERATOR, returned.lines)
                )
            if apply:
                await _record(database, services, settings, report)
        finally:
            await rates.close()
    return report


async def _record(
    database: Database, services: Services, settings: Settings, report: Report
) -> None:
    """In short transactions, so that a running bot is not kept waiting."""
    left = recording.to_confirm(report.verdicts)
    while left:
        portion, left = left[:ROWS_AT_ONCE], left[ROWS_AT_ONCE:]
        async with database.write() as connection:
            store = SqlStore(Work(connection), settings.admin_ids)
            turn = Turn(Person(SYSTEM_CHAT), Signal(RECORD, {}), _now(), Session(), store, services)
            report.update(await recording.record(turn.office, OPERATOR, portion))
            if not left:
                await recording.log_import(turn.office, OPERATOR, report.verdicts)
            await ROUTES.react(turn)
            await Outputs.of(turn.effects).write(connection, turn.now)
