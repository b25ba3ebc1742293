"""A motor policy of the register, and whose it is in the bot."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Any, Protocol

from pydantic import BaseModel, ConfigDict

from calc.requests.payout import PremiumState

_TERMS = {
    "start",
    "end",
    "signed",
    "sum_insured",
    "equipment_sum",
    "risks",
    "with_wear",
    "winter_tyre_clause",
    "taxi_declared",
    "conditional_deductible",
    "glass_waiver",
    "extra_costs_covered",
    "fault_deductible_percent",
    "proportion_waiver_percent",
}
_VEHICLE = {"kind", "year", "registered", "invoice_date", "electric", "value", "new_price"}


class Instalment(BaseModel):
    model_config = ConfigDict(frozen=True)

    due: date
    amount: Decimal
    paid: Decimal = Decimal(0)
    # A payment with no date counts as made in time.
    paid_on: date | None = None

    def paid_by(self, day: date) -> Decimal:
        return self.paid if self.paid_on is None or self.paid_on <= day else Decimal(0)


class Policy(BaseModel):
    """The terms as the register gives them. None leaves a term to the product's default."""

    model_config = ConfigDict(frozen=True)

    number: str
    product: str
    holder: str
    phone: str | None = None
    # Whom payouts go to unless they agree otherwise, such as a lending bank.
    beneficiary: str | None = None
    beneficiary_iban: str | None = None
    beneficiary_tax_id: str | None = None

    start: date
    end: date
    signed: date | None = None
    sum_insured: Decimal
    equipment_sum: Decimal | None = None
    risks: tuple[str, ...] | None = None
    damage_deductible_percent: Decimal | None = None
    theft_deductible_percent: Decimal | None = None
    total_loss_deductible_percent: Decimal | None = None
    with_wear: bool | None = None
    winter_tyre_clause: bool | None = None
    taxi_declared: bool | None = None
    conditional_deductible: Decimal | None = None
    glass_waiver: bool | None = None
    extra_costs_covered: bool | None = None
    fault_deductible_percent: Decimal | None = None
    proportion_waiver_percent: Decimal | None = None

    premium: Decimal | None = None
    unpaid_premium: Decimal | None = None
    # For a register that keeps no schedule; instalments, where given, decide instead.
    premium_state: PremiumState | None = None
    instalments: tuple[Instalment, ...] = ()

    kind: str
    make_model: str | None = None
    plate: str | None = None
    year: int
    registered: date | None = None
    invoice_date: date | None = None
    electric: bool | None = None
    value: Decimal | None = None
    new_price: Decimal | None = None

    def to_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_defaults=True)

    @property
    def vehicle_name(self) -> str:
        """`Škoda Octavia AA1234BC`, or the policy's number if the register has neither."""
        return " ".join(filter(None, (self.make_model, self.plate))) or self.number

    @property
    def unpaid(self) -> Decimal:
        """What the holder still owes by the latest register, due yet or not."""
        return self._unpaid_on(date.max)

    @property
    def total_premium(self) -> Decimal | None:
        return self.premium or sum(each.amount for each in self.instalments) or None

    @property
    def paid(self) -> Decimal | None:
        return self.total_premium and self.total_premium - self.unpaid

    def in_force(self, day: date) -> bool:
        return self.start <= day <= self.end

    def premium_state_on(self, day: date) -> PremiumState:
        """An instalment is late from the day after it is due."""
        if not self.instalments:
            return self.premium_state or "current"
        late = [each for each in self.instalments if each.due < day]
        if any(not each.paid_by(day) for each in late):
            return "overdue"
        return "short_paid" if any(each.paid_by(day) < each.amount for each in late) else "current"

    def policy_request(self, event_date: date) -> dict[str, Any]:
        """The `policy` part of a `casco_payout` request, safe for JSON."""
        state = self.premium_state_on(event_date)
        # Arrears cut a payout by the share unpaid on the day of the event. With none, the rest
        # of the premium is withheld, and what has been paid since must not be taken twice.
        unpaid = self.unpaid if state == "current" else self._unpaid_on(event_date)
        request = self.model_dump(mode="json", include=_TERMS, exclude_none=True)
        request |= {"premium_state": state, "unpaid_premium": str(unpaid)}
        if self.total_premium:
            request["premium"] = str(self.total_premium)
        deductibles = {
            "damage": self.damage_deductible_percent,
            "theft": self.theft_deductible_percent,
            "total_loss": self.total_loss_deductible_percent,
        }
        if given := {kind: str(each) for kind, each in deductibles.items() if each is not None}:
            request["deductible_percent"] = given
        return request

    def vehicle_request(self) -> dict[str, Any]:
        """The `vehicle` part; with no market value in the register, it is the sum insured."""
        stated = self.model_dump(mode="json", include=_VEHICLE, exclude_none=True)
        return {"value": str(self.sum_insured)} | stated

    def not_due_on(self, day: date) -> Decimal:
        """What was unpaid on that day without being late. With no schedule, it cannot be told."""
        coming = (each for each in self.instalments if each.due >= day)
        return sum((each.amount - each.paid_by(day) for each in coming), Decimal(0))

    def _unpaid_on(self, day: date) -> Decimal:
        if not self.instalments:
            return self.unpaid_premium or Decimal(0)
        return sum((each.amount - each.paid_by(day) for each in self.instalments), Decimal(0))


@dataclass(frozen=True)
class Version:
    """A policy as one import left it. A term's first version holds from the term's start."""

    number: int
    policy: Policy
    recorded_at: datetime
    effective_from: date | None = None


@dataclass(frozen=True)
class Links:
    """Why policies are a user's: the phone that they shared, and one-time links they opened."""

    phone: str | None
    # By policy number: the Telegram name under which the link was opened, for staff to see.
    invited_to: dict[str, str]


@dataclass(frozen=True)
class OneTimeLink:
    number: str
    issued_by: int
    expires_at: datetime


class Policies(Protocol):
    """Phones are keys from `phone_key`; tokens arrive already hashed."""

    async def get(self, number: str) -> Policy | None:
        """Anyone's policy in its last term, which may not have begun. Links follow this one."""

    async def versions(self, number: str) -> list[Version]:
        """Each term's oldest first. The last of all is what `get` gives."""

    async def histories_of(self, user_id: int) -> list[list[Version]]:
        """The versions of each of the user's policies, the latest to end first."""

    async def save(
        self,
        given: Iterable[Policy],
        now: datetime | None = None,
        effective_from: date | None = None,
    ) -> None:
        """Add a version of each. With no moment, it holds from the start of its term."""

    async def holder_of(self, number: str) -> int | None:
        """Whoever has the policy by its phone. The others were given a link, and are drivers."""

    async def was_ever_linked(self, number: str, user_id: int) -> bool: ...

    async def of_user(self, user_id: int) -> list[Policy]:
        """The user's policies as `get` gives them, the latest to end first."""

    async def users_of(self, number: str) -> list[int]: ...

    async def drivers_of(self, number: str) -> dict[int, str]:
        """Those who opened a one-time link, with the names under which they did."""

    async def search(self, text: str, limit: int) -> list[Policy]:
        """By number, plate, phone or part of the holder's name, however typed."""

    async def link_phone(self, user_id: int, phone: str) -> int | None:
        """Give the user every policy with this phone, now or later. Returns who had it before."""

    async def issue_link(self, token_hash: str, link: OneTimeLink, now: datetime) -> None: ...

    async def open_link(self, token_hash: str, now: datetime) -> OneTimeLink | None:
        """None if it is unknown, spent or expired."""

    async def redeem_link(self, token_hash: str, user_id: int, name: str, now: datetime) -> bool:
        """Spend the link and give the user its policy, unless someone else just did."""

    async def void_links(self, number: str) -> None:
        """Cancel the policy's one-time links that nobody has opened."""

    async def unlink(self, number: str, user_id: int) -> None:
        """Take one policy from a user, however it became theirs."""

    async def end_links(self, number: str, phone: str | None) -> None:
        """For a new holder: end every one-time link, opened or not, and bar the earlier phone."""

    async def links_of(self, user_id: int) -> Links: ...

    async def erase_user(self, user_id: int) -> None:
        """Forget the user's phone and links. The register itself is the insurer's and stays."""
