"""What can happen in a chat."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any

from insurance.files import Attachment

# What a sent message is about, such as a customer's id.
Tag = int | str


@dataclass(frozen=True, slots=True)
class Person:
    """Whoever the private chat belongs to. The name is empty when a signal starts the step."""

    id: int
    name: str = ""


@dataclass(frozen=True, slots=True)
class Text:
    text: str


@dataclass(frozen=True, slots=True)
class Press:
    """A tap on a button. The client sends `data`, so it may be anything."""

    data: str
    message_id: int | None
    editable: bool = True


@dataclass(frozen=True, slots=True)
class Contact:
    phone: str
    own: bool


@dataclass(frozen=True, slots=True)
class Location:
    latitude: float
    longitude: float
    address: str = ""


@dataclass(frozen=True, slots=True)
class Edited:
    """An earlier message was edited."""


@dataclass(frozen=True, slots=True)
class Unsupported:
    """A sticker, a poll or anything else that no dialog takes."""


@dataclass(frozen=True, slots=True)
class InGroup:
    """A command or a tap outside a private chat."""


@dataclass(frozen=True, slots=True)
class Signal:
    """A timer came due, or a background job finished."""

    name: str
    payload: dict[str, Any]


@dataclass(frozen=True, slots=True)
class Checkout:
    """Someone is about to pay an invoice, perhaps not theirs. Unless allowed, it is refused."""

    query_id: str
    payload: str
    amount: Decimal
    currency: str


@dataclass(frozen=True, slots=True)
class Paid:
    """Money was taken. The same charge may be reported twice."""

    payload: str
    amount: Decimal
    currency: str
    charge_id: str
    provider_charge_id: str
    at: datetime


@dataclass(frozen=True, slots=True)
class Reply:
    """The message that Telegram's Reply points at. It has no id if it is in another chat."""

    message_id: int | None
    is_own: bool = False
    about: Tag | None = None


_Sent = Text | Attachment | Contact | Location | Edited | Unsupported
Event = _Sent | Press | InGroup | Signal | Checkout | Paid
