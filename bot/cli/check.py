"""`parasolka check`: what the bot would start with, or the first thing that is wrong."""

from datetime import datetime

import click

from bot import network
from bot.errors import OperatorError
from bot.insurer import load_calculator, load_insurer, why_not_selling
from bot.settings import PREFIX, Settings, load_settings
from bot.storage.database import Database
from calc.rules.library import BUNDLED, Edition, Library
from locales.formats import KYIV


@click.command("check")
def check_command() -> None:
    """Validate the settings and the rulebooks. Needs no network or database."""
    settings = load_settings()
    notes = _check_connections(settings)
    calculator = load_calculator(settings)
    insurer = load_insurer(settings, calculator)
    if reason := why_not_selling(insurer, calculator, datetime.now(KYIV).date()):
        raise OperatorError(reason)
    library = Library(settings.rulebooks)
    editions = [edition for product in library.products for edition in library.editions(product)]
    click.echo("The settings and rulebooks are valid.")
    for edition in editions:
        on_offer = edition.rulebook.product in insurer.products
        click.echo(_described(edition) + ("" if on_offer else "; not on offer"))
    if library.own_answers:
        click.echo(f"The insurer's own questions and answers: {len(library.own_answers)}")
    if insurer.payments == "test":
        click.echo("The payment token is a test one: every policy sold is marked as a sample.")
    for note in notes:
        click.echo(note)
    for name in ("bot_token", "admin_ids", "insurer_name", "insurer_phone"):
        if not getattr(settings, name):
            click.echo(f"Not set yet: {PREFIX}{name.upper()}")


def _check_connections(settings: Settings) -> list[str]:
    Database(settings.database_url)
    network.check_authorities()
    notes = [
        f"{url} is reached through the proxy {network.address(proxy)}"
        for url in (settings.api_url, settings.nbu_url)
        if (proxy := network.proxy_for(url))
    ]
    if "channel_binding=require" in settings.database_url:
        notes.append(
            "The database driver does not enforce channel_binding; use sslmode=verify-full"
        )
    return notes


def _described(edition: Edition) -> str:
    rules = edition.rulebook
    start = f" from {rules.valid_from}" if rules.valid_from else ""
    source = "the bundled example" if edition.file.parent == BUNDLED else edition.file
    return f"{rules.product}, edition {rules.edition}{start}: {source}"
