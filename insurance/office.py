"""What every move is given: the records, the rules and the moment."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from calc import Calculator
from insurance.estimates.estimate import Estimate
from insurance.events import Event
from insurance.people import Actor
from insurance.store import Records

# An estimate is stored with its explanation, which is the dialogs' to word. Raises `NoEstimate`.
Estimator = Callable[[Calculator, dict[str, Any], date], Estimate]


class Refused(Exception):
    """A move that changed nothing. `code` is stable, and `reason` is ready to show."""

    def __init__(self, code: str, reason: str) -> None:
        super().__init__(reason)
        self.code = code
        self.reason = reason


@dataclass(frozen=True, slots=True)
class Limits:
    """An adjuster approves up to `approval` alone. With no `fast_track`, there is none."""

    approval: Decimal = Decimal(100_000)
    fast_track: Decimal | None = None


@dataclass(slots=True)
class Office:
    """One transaction's view of the business. Its owner reacts to what has `happened`."""

    records: Records
    calculator: Calculator
    estimator: Estimator
    limits: Limits
    now: datetime  # in Kyiv time
    happened: list[Event] = field(default_factory=list)

    @property
    def today(self) -> date:
        return self.now.date()

    async def publish(
        self, kind: str, by: Actor, data: dict[str, Any], subject: object = None
    ) -> None:
        event = Event(kind, self.now, by, data, subject)
        await self.records.events.add(event)
        self.happened.append(event)
