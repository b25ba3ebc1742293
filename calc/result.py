"""What the calculator answers, and the JSON form in which an answer is stored."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal, NamedTuple, Self

from locales import formats

Status = Literal["ok", "referred", "not_covered", "invalid"]
Kind = Literal["damage", "total_loss", "theft"]
Unit = Literal["money", "sum", "factor", "percent", "other"]


class Step(NamedTuple):
    """One step of the working.

    The `money` steps are signed and add up to the amount. A `sum` is hryvnias shown for reference.
    """

    code: str
    clause: str
    value: Decimal
    label: str
    unit: Unit
    traveller: int | None = None  # counted from 1

    @property
    def shown(self) -> str:
        """The value as a Ukrainian reader expects it."""
        if self.unit in ("money", "sum"):
            return formats.money(self.value)
        return formats.percent(self.value) if self.unit == "percent" else formats.number(self.value)


class Note(NamedTuple):
    code: str
    clause: str
    text: str
    for_staff: bool = False


class FieldError(NamedTuple):
    field: str
    text: str


class Payment(NamedTuple):
    """One part of a payout's schedule."""

    code: str
    clause: str
    amount: Decimal
    condition: str


class TravellerPrice(NamedTuple):
    medical: Decimal
    accident: Decimal


@dataclass(frozen=True, slots=True)
class Result:
    status: Status
    type: str | None = None
    amount: Decimal | None = None
    edition: str | None = None
    steps: tuple[Step, ...] = ()
    notes: tuple[Note, ...] = ()
    errors: tuple[FieldError, ...] = ()
    travellers: tuple[TravellerPrice, ...] = ()
    kind: Kind | None = None
    loss: Decimal | None = None
    deductible: Decimal | None = None
    upper_bound: bool | None = None
    schedule: tuple[Payment, ...] = ()

    @property
    def lines(self) -> tuple[Step, ...]:
        """The additions and deductions that add up to the amount."""
        return tuple(step for step in self.steps if step.unit == "money")

    @property
    def factors(self) -> tuple[Step, ...]:
        """The rest of the working: rates, factors and reference sums."""
        return tuple(step for step in self.steps if step.unit != "money")

    def as_json(self) -> dict[str, Any]:
        answer: dict[str, Any] = {
            "status": self.status,
            "amount": _text(self.amount),
            "type": self.type,
            "edition": self.edition,
        }
        if self.type == "travel_quote":
            answer["travellers"] = [
                {"medical": _text(medical), "accident": _text(accident)}
                for medical, accident in self.travellers
            ]
        if self.type == "casco_payout":
            answer["kind"] = self.kind
            answer["loss"] = _text(self.loss)
            answer["deductible"] = _text(self.deductible)
            answer["upper_bound"] = self.upper_bound
            answer["schedule"] = [
                part._asdict() | {"amount": _text(part.amount)} for part in self.schedule
            ]
        answer["steps"] = [step._asdict() | {"value": _text(step.value)} for step in self.steps]
        answer["notes"] = [note._asdict() for note in self.notes]
        answer["errors"] = [error._asdict() for error in self.errors]
        return answer

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> Self:
        """The result that `as_json` was made from. It needs no rulebook."""
        return cls(
            status=stored["status"],
            type=stored["type"],
            amount=_decimal(stored["amount"]),
            edition=stored["edition"],
            steps=tuple(
                Step(**step | {"value": Decimal(step["value"])}) for step in stored["steps"]
            ),
            notes=tuple(Note(**note) for note in stored["notes"]),
            errors=tuple(FieldError(**error) for error in stored["errors"]),
            travellers=tuple(
                TravellerPrice(Decimal(price["medical"]), Decimal(price["accident"]))
                for price in stored.get("travellers", ())
            ),
            kind=stored.get("kind"),
            loss=_decimal(stored.get("loss")),
            deductible=_decimal(stored.get("deductible")),
            upper_bound=stored.get("upper_bound"),
            schedule=tuple(
                Payment(**part | {"amount": Decimal(part["amount"])})
                for part in stored.get("schedule", ())
            ),
        )


def _text(value: Decimal | None) -> str | None:
    return None if value is None else f"{value:f}"


def _decimal(text: str | None) -> Decimal | None:
    return None if text is None else Decimal(text)
