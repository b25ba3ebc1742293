"""Premiums, payouts and refunds from dated rulebooks, each with its working."""

from calc.calculator import Calculator
from calc.result import Result
from calc.rules.files import RulebookError

__all__ = ["Calculator", "Result", "RulebookError"]
