"""The questions that a refund and a top-up both ask about a contract."""

from collections.abc import Callable
from decimal import Decimal

from calc.requests.fields import MAX_MONEY
from calc.rules.casco import CascoRulebook
from dialogs.engine.fields import Choice, Money
from dialogs.engine.forms import Ask
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.motor.fields import product_names
from insurance.estimates.situation import rules_for
from locales import translators

_, ngettext = translators("motor")

Provides = Callable[[CascoRulebook], object]


def product_question(provides: Provides) -> Ask:
    return Ask(
        "product",
        _("Which product is the policy? Its name is on the first page."),
        lambda filling: _Products(filling.turn, provides),
        _("Product"),
    )


class _Products(Choice):
    def __init__(self, turn: Turn, provides: Provides) -> None:
        super().__init__(product_names(turn, provides))
        self.turn = turn

    def describe(self, answer: str, filling: object) -> str:
        # A linked policy's product may be one that is no longer on offer.
        rules = contract_rules(self.turn, {"product": answer})
        return rules.name if rules else answer


def only_product(turn: Turn, provides: Provides) -> Answers:
    """The product as a given answer, if there is no choice."""
    products = list(product_names(turn, provides))
    return {"product": products[0]} if len(products) == 1 else {}


def contract_rules(turn: Turn, answers: Answers) -> CascoRulebook | None:
    signed = answers.get("signed") or answers.get("start")
    facts = {"product": answers.get("product"), "policy.signed": signed}
    return rules_for(turn.services.calculator, facts)


def has_editions(turn: Turn, answers: Answers) -> bool:
    return len(turn.services.calculator.editions(answers.get("product", ""))) > 1


def hryvnias(example: str, *suggestions: str, least: Decimal | int = 0) -> Money:
    return Money(example, suggestions, least=least, most=MAX_MONEY)
