"""The insurer that this deployment serves: its rulebooks, products and contacts."""

from datetime import date

from bot.errors import OperatorError
from bot.settings import PREFIX, Settings
from calc import Calculator, RulebookError
from dialogs.engine.services import Insurer
from insurance.hours import Hours
from insurance.sales.terms import missing_terms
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
    hidden = {command for command, product in products.items() if product not in insurer.products}
    return hidden | ({"sales"} if insurer.payments == "off" else set())


def load_insurer(settings: Settings, calculator: Calculator) -> Insurer:
    known = ("travel", *calculator.casco_products)
    if unknown := [product for product in settings.products if product not in known]:
        raise OperatorError(
            f"{PREFIX}PRODUCTS names {', '.join(unknown)}; the rulebooks have {', '.join(known)}"
        )
    token = settings.payment_token
    return Insurer(
        settings.insurer_name or _("Parasolka"),
        settings.insurer_phone,
        settings.products or known,
        settings.privacy_url or "",
        "off" if token is None else "test" if ":TEST:" in token.get_secret_value() else "live",
        Hours.parse(settings.operator_hours) if settings.operator_hours else None,
    )


def why_not_selling(insurer: Insurer, calculator: Calculator, today: date) -> str | None:
    """What a live payment token still needs, in today's travel rulebook and in those to come."""
    if insurer.payments != "live" or "travel" not in insurer.products:
        return None
    days = {max(rules.valid_from or today, today) for rules in calculator.editions("travel")}
    lacks = [
        f"edition {rules.edition} lacks {', '.join(missing)}"
        for rules in map(calculator.travel, sorted(days))
        if (missing := missing_terms(rules))
    ]
    if not lacks:
        return None
    return (
        f"{PREFIX}PAYMENT_TOKEN is a live token, and sample terms cannot be sold. The bot takes "
        f"applications instead, since the travel rulebook's {'; '.join(lacks)}. See docs/selling.md"
    )
