"""`parasolka check`: what the bot would start with, or the first thing that would stop it."""

import click

from bot.insurer import load_calculator, load_insurer
from bot.settings import PREFIX, load_settings
from calc.rules.library import BUNDLED, Edition, Library


@click.command("check")
def check_command() -> None:
    """Validate the settings and the rulebooks. Needs no network or database."""
    settings = load_settings()
    insurer = load_insurer(settings, load_calculator(settings))
    library = Library(settings.rulebooks)
    editions = [edition for product in library.products for edition in library.editions(product)]
    click.echo("The settings and rulebooks are valid.")
    for edition in editions:
        on_offer = edition.rulebook.product in insurer.products
        click.echo(_described(edition) + ("" if on_offer else "; not on offer"))
    for name in ("bot_token", "admin_ids", "insurer_name", "insurer_phone"):
        if not getattr(settings, name):
            click.echo(f"Not set yet: {PREFIX}{name.upper()}")


def _described(edition: Edition) -> str:
    rules = edition.rulebook
    start = f" from {rules.valid_from}" if rules.valid_from else ""
    source = "the bundled example" if edition.file.parent == BUNDLED else edition.file
    return f"{rules.product}, edition {rules.edition}{start}: {source}"
