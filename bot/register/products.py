"""What the rulebooks allow in a policy, as plain data that can go to another process."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from calc import Calculator
from calc.rules.casco import AskoRulebook, OrskRulebook


@dataclass(frozen=True)
class Edition:
    valid_from: date
    # None where the product has no rule for the term, so that any value is harmless.
    fault_deductibles: tuple[Decimal, ...] | None
    highest_waiver: Decimal | None


@dataclass(frozen=True)
class Product:
    name: str
    editions: tuple[Edition, ...]

    def edition(self, signed: date) -> Edition | None:
        return next((each for each in reversed(self.editions) if each.valid_from <= signed), None)


Products = Mapping[str, Product]


def motor_products(calculator: Calculator) -> Products:
    products = {}
    for code in calculator.casco_products:
        rulebooks = calculator.editions(code)
        editions = (
            Edition(
                rules.valid_from or date.min,
                tuple(map(Decimal, sorted({0, *rules.tariff.fault_deductible.options})))
                if isinstance(rules, OrskRulebook)
                else None,
                rules.proportion_waiver.most_percent if isinstance(rules, AskoRulebook) else None,
            )
            for rules in rulebooks
        )
        products[code] = Product(rulebooks[-1].name, tuple(editions))
    return products
