"""What every step is given besides its chat and the store."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Literal, Protocol

from calc import Calculator
from insurance.hours import Hours
from insurance.office import Estimator, Limits, Office
from insurance.people import Role
from insurance.rates import Rate
from insurance.store import Records


class Rates(Protocol):
    def latest(self, currency: str, today: date) -> Rate | None:
        """Today's NBU rate, or else the last stored one, or else None.

        If the rate must be fetched first, the step is put off and later run again from its start.
        """

    def on(self, currency: str, day: date) -> Rate | None:
        """The rate that held on that day, fetched in the same way. None if the NBU gives none."""


@dataclass(frozen=True, slots=True)
class Insurer:
    name: str
    phone: str
    products: tuple[str, ...]
    privacy_url: str
    # By the payment token: none, a provider's test one, or one that takes real money.
    payments: Literal["off", "test", "live"] = "off"
    # When operators answer, if the insurer has said.
    hours: Hours | None = None


@dataclass(frozen=True, slots=True)
class Services:
    calculator: Calculator
    rates: Rates
    insurer: Insurer
    bot_username: str
    draft_days: int
    # The commands, with their descriptions, that a role may use.
    menu: Callable[[Role | None], Sequence[tuple[str, str]]]
    estimator: Estimator
    limits: Limits

    def office(self, records: Records, now: datetime) -> Office:
        return Office(records, self.calculator, self.estimator, self.limits, now)

    def deep_link(self, prefix: str, token: str) -> str:
        return f"https://t.me/{self.bot_username}?start={prefix}_{token}"
