"""The kinds of answer that the motor forms share."""

from collections.abc import Callable
from datetime import date
from typing import Any

from calc.requests.fields import FIRST_YEAR, LAST_YEAR
from calc.rules.casco import CascoRulebook
from calc.rules.premium import Tariff
from dialogs.engine.fields import Choice, Day
from dialogs.engine.forms import Filling
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from dialogs.reading.numbers import read_decimal
from locales import formats, translators

_, ngettext = translators("motor")


class ContractDay(Day):
    """A date within the years that the calculator takes, with room for a term after it."""

    def read(self, text: str, filling: Filling) -> date:
        day = super().read(text, filling)
        if not FIRST_YEAR <= day.year < LAST_YEAR:
            raise Unclear(_("I read {day}. Please check the year.").format(day=formats.day(day)))
        return day


class FaultDeductible(Choice):
    """One of the tariff's percentages, or 0."""

    def __init__(self, tariff: Tariff) -> None:
        columns = (0, *tariff.fault_deductible.options)
        super().__init__({str(each): formats.percent(each) for each in columns}, per_row=5)

    def tap(self, value: str, filling: Filling) -> int:
        return int(value)

    def read(self, text: str, filling: Filling) -> int:
        typed = read_decimal(text)
        if typed % 1 or str(int(typed)) not in self.options:
            values = ", ".join(self.options.values())
            raise Unclear(_("The tariff has only these: {values}.").format(values=values))
        return int(typed)

    def describe(self, answer: Any, filling: Filling) -> str:
        return formats.percent(answer)


def product_names(
    turn: Turn, fits: Callable[[CascoRulebook], object] = lambda _rules: True
) -> dict[str, str]:
    """The motor products on offer, or all of them if the insurer sells none any more."""
    calculator, offered = turn.services.calculator, turn.services.insurer.products
    products = calculator.casco_products
    names = {}
    for product in [each for each in products if each in offered] or products:
        for rules in calculator.editions(product):
            if isinstance(rules, CascoRulebook) and fits(rules):
                names[product] = rules.name
    return names


def not_before(key: str) -> Callable[[date, Filling], None]:
    """A check that a term's last day does not come before the day answered under `key`."""

    def check(last: date, filling: Filling) -> None:
        first = filling.draft.answers.get(key)
        if first and last < first:
            text = _("The policy cannot end on {last}, before {first}.")
            raise Unclear(text.format(last=formats.day(last), first=formats.day(first)))

    return check
