"""Premiums, payouts and refunds from dated rulebooks, each with its working."""

from calc.calculator import Calculator, calculate
from calc.requests import request_schema
from calc.result import Result
from calc.rules.files import RulebookError

__all__ = ["Calculator", "Result", "RulebookError", "calculate", "request_schema"]
