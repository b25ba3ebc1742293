import click

from bot.insurer import load_calculator, load_insurer
from bot.settings import PREFIX, load_settings


@click.command("check")
def check_command() -> None:
    """Validate the settings and the rulebooks. Needs no network or database."""
    settings = load_settings()
    insurer = load_insurer(settings, load_calculator(settings))
    click.echo(f"The settings and rulebooks are valid. Products: {', '.join(insurer.products)}.")
    for name in ("bot_token", "admin_ids", "insurer_name", "insurer_phone"):
        if not getattr(settings, name):
            click.echo(f"Not set yet: {PREFIX}{name.upper()}")
