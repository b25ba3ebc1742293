"""A workshop's invoice as it was read, or why it was not."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from decimal import ROUND_HALF_UP, Decimal
from enum import StrEnum
from typing import Any, Self

from calc.exact import KOPIYKA

# The job takes {"file": a stored file's id, "signal": a name, "passthrough": a dict}, and raises
# that signal with {"file", "passthrough", "invoice", "reason"}. `outcome_of` reads the last two.
READ_INVOICE = "read_invoice"
MAX_PAGES = 20


class Unread(StrEnum):
    SCAN = "scan"
    PASSWORD = "password"
    DAMAGED = "damaged"
    TOO_MANY_PAGES = "too_many_pages"
    # Out of time or of memory.
    TOO_SLOW = "too_slow"
    NOT_AN_INVOICE = "not_an_invoice"
    DOES_NOT_ADD_UP = "does_not_add_up"
    FOREIGN_CURRENCY = "foreign_currency"
    # The file was erased, or Telegram did not hand it over.
    UNAVAILABLE = "unavailable"


class Cost(StrEnum):
    LABOUR = "labour"
    MATERIALS = "materials"
    PARTS = "parts"


@dataclass(frozen=True, slots=True)
class InvoiceLine:
    name: str
    kind: Cost
    # As printed: before a discount on the whole invoice, and before VAT that comes on top.
    amount: Decimal


@dataclass(frozen=True, slots=True)
class Invoice:
    """Labour, materials and parts are each after the discount and with VAT, and make the total."""

    labour: Decimal
    materials: Decimal
    parts: Decimal
    vat: Decimal
    # The repair's whole cost. A prepayment or a deductible does not reduce it.
    total: Decimal
    # Whether the lines' own amounts hold the VAT. False when there is none.
    vat_included: bool
    lines: tuple[InvoiceLine, ...]
    # What was taken off the lines' sum.
    discount: Decimal = Decimal(0)
    prepaid: Decimal = Decimal(0)
    # Empty unless printed as the workshop's own. The two numbers have passed their check sums.
    workshop: str = ""
    iban: str = ""
    tax_id: str = ""

    def __post_init__(self) -> None:
        if self.labour + self.materials + self.parts != self.total:
            raise ValueError("labour, materials and parts must make the total")

    def to_json(self) -> dict[str, Any]:
        lines = [
            {"name": x.name, "kind": x.kind.value, "amount": str(x.amount)} for x in self.lines
        ]
        return asdict(self) | {name: str(getattr(self, name)) for name in _SUMS} | {"lines": lines}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Self:
        lines = (
            InvoiceLine(x["name"], Cost(x["kind"]), Decimal(x["amount"])) for x in data["lines"]
        )
        sums = {name: Decimal(data[name]) for name in _SUMS}
        return cls(**{**data, **sums, "lines": tuple(lines)})


_SUMS = ("labour", "materials", "parts", "vat", "total", "discount", "prepaid")


def outcome_json(outcome: Invoice | Unread) -> dict[str, Any]:
    if isinstance(outcome, Unread):
        return {"invoice": None, "reason": outcome.value}
    return {"invoice": outcome.to_json(), "reason": None}


def outcome_of(payload: Mapping[str, Any]) -> Invoice | Unread:
    return (
        Invoice.from_json(payload["invoice"]) if payload["invoice"] else Unread(payload["reason"])
    )


def in_proportion(total: Decimal, weights: Mapping[Cost, Decimal]) -> dict[Cost, Decimal]:
    """The largest share takes the kopiyka that rounding leaves."""
    whole = sum(weights.values())
    shares = {
        kind: (total * weight / whole).quantize(KOPIYKA, ROUND_HALF_UP)
        for kind, weight in weights.items()
    }
    shares[max(shares, key=shares.__getitem__)] += total - sum(shares.values())
    return shares
