"""A row of the accountant's list, as it is stored and as it comes back."""

import re
import secrets
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple, Protocol

from insurance.keys import plate_key

_ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"
CODE_IN_TEXT = re.compile(f"PAY-[{_ALPHABET}]{{4}}-[{_ALPHABET}]{{4}}", re.IGNORECASE)


class Kind(StrEnum):
    PAYOUT = "payout"
    PENALTY = "penalty"
    REFUND = "refund"


class Void(StrEnum):
    AMOUNT_CHANGED = "amount_changed"
    PAYEE_CHANGED = "payee_changed"
    PAID_OTHERWISE = "paid_otherwise"


class DebtKey(NamedTuple):
    """`id` is a claim's or a refund's."""

    kind: Kind
    id: int


@dataclass(slots=True)
class Row:
    """Leave to send one amount to one payee, once. It holds no bank details, only their digest."""

    code: str
    debt: DebtKey
    amount: Decimal
    payee_digest: str
    # The debt's last ledger entry when the row was made. Later ones may void it.
    mark: int
    issued_at: datetime
    issued_to: int
    issued_to_name: str
    # The request that made it.
    request: str
    void: Void | None = None
    # The payment that it was recorded as.
    entry_id: int | None = None
    # When a file said that it was sent although it was void.
    strayed_on: date | None = None
    # It is recorded, or a list has named it as void.
    closed: bool = False

    @property
    def is_live(self) -> bool:
        return self.void is None and self.entry_id is None


@dataclass(frozen=True, slots=True)
class Line:
    """What the accountant says of a row. Bank details that are None are not compared."""

    number: int
    code: str
    amount: Decimal
    paid_on: date
    reference: str = ""
    iban: str | None = None
    tax_id: str | None = None


@dataclass(slots=True)
class Returned:
    """A file that came back. Rows with neither a date nor a reference are `unfilled`."""

    lines: list[Line] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    unfilled: int = 0
    hidden: list[int] = field(default_factory=list)


def new_code() -> str:
    """Random, so that neither a slip of the hand nor a restored backup can hit another row."""
    return code_of("PAY" + "".join(secrets.choice(_ALPHABET) for _place in range(8)))


def code_of(text: str) -> str:
    """The stored spelling, whatever its case and dashes. Any other text is left as it is."""
    key = plate_key(text)
    code = f"{key[:3]}-{key[3:7]}-{key[7:]}"
    return code if CODE_IN_TEXT.fullmatch(code) else text


class Payouts(Protocol):
    """Rows come oldest first."""

    async def lock(self) -> None:
        """Until the commit, nobody else hands rows out or records them."""

    async def add(self, row: Row) -> None: ...

    async def save(self, row: Row) -> None: ...

    async def get(self, code: str) -> Row | None: ...

    async def of_debts(self, debts: Collection[DebtKey]) -> list[Row]: ...

    async def unclosed_debts(self) -> list[DebtKey]: ...

    async def any_issued(self) -> bool: ...
