"""The insurer that this deployment serves: its rulebooks, products and contacts."""

from datetime import date

from bot.errors import OperatorError
from bot.settings import PREFIX, Settings
from calc import Calculator, RulebookError
from dialogs.engine.services import Insurer
from locales import translators

_, ngettext = translators("people")


def load_calculator(settings: Settings) -> Calculator:
    try:
        return Calculator(settings.rulebooks)
    except RulebookError as error:
        raise OperatorError(str(error)) from None


def commands_not_on_offer(insurer: Insurer, calculator: Calculator, today: date) -> set[str]:
    """Only quotes are hidden: a policy of a product no longer sold still has its claims."""
    products = {"travel": "travel", "casco": calculator.motor_tariff(today).product}
    return {command for command, product in products.items() if product not in insurer.products}


def load_insurer(settings: Settings, calculator: Calculator) -> Insurer:
    known = ("travel", *calculator.casco_products)
    if unknown := [product for product in settings.products if product not in known]:
        raise OperatorError(
            f"{PREFIX}PRODUCTS names {', '.join(unknown)}; the rulebooks have {', '.join(known)}"
        )
    return Insurer(
        settings.insurer_name or _("Parasolka"),
        settings.insurer_phone,
        settings.products or known,
        settings.privacy_url or "",
    )
