"""Exchange rates."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal


@dataclass(frozen=True, slots=True)
class Rate:
    """Hryvnias for one unit of a currency. Only the demo ever has a `sample` rate."""

    value: Decimal
    day: date
    sample: bool = False
