"""Exact arithmetic: sums and products are Decimal, and whatever is divided is a Fraction."""

from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

# Wider than any product of numbers that a request may hold, so multiplying never rounds.
WIDE = Context(prec=200)
ZERO = Decimal("0.00")
ONE = Decimal(1)
PERCENT = Decimal("0.01")
KOPIYKA = Decimal("0.01")


def exact(value: Decimal) -> Fraction:
    return Fraction(*value.as_integer_ratio())


def ratio(part: Decimal, whole: Decimal) -> Fraction:
    (a, b), (c, d) = part.as_integer_ratio(), whole.as_integer_ratio()
    return Fraction(a * d, b * c)


def rounded(value: Decimal | Fraction) -> Decimal:
    """Half up to the kopiyka."""
    if isinstance(value, Decimal):
        return value.quantize(KOPIYKA, ROUND_HALF_UP) or ZERO
    return _half_up(value, 2)


def displayed(value: Fraction, places: int = 6) -> Decimal:
    """A ratio cut short for the working. No amount is computed from it."""
    return _half_up(value, places).normalize()


def _half_up(value: Fraction, places: int) -> Decimal:
    top, bottom = value.as_integer_ratio()
    units = (2 * abs(top) * 10**places + bottom) // (2 * bottom)
    return Decimal(-units if top < 0 else units).scaleb(-places)
