"""What can happen in a chat."""

from dataclasses import dataclass
from typing import Any

from insurance.files import Attachment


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


Event = Text | Press | Attachment | Contact | Location | Edited | Unsupported | InGroup | Signal
