"""What a step asks for. Nothing here happens unless the step commits."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple

from dialogs.engine.events import Tag
from dialogs.engine.screens import Screen


class IfFailed(NamedTuple):
    """A signal for when a message fails for good.

    Its payload gains `blocked`, true if the chat cannot be written to at all, and `reason`.
    """

    chat_id: int
    signal: str
    payload: dict[str, Any]


@dataclass(frozen=True, slots=True)
class Tracked:
    """A Reply to the message will carry `about`, until the message is replaced in place."""

    _: KW_ONLY
    about: Tag | None = None
    if_failed: IfFailed | None = None


@dataclass(frozen=True, slots=True)
class Say(Tracked):
    chat_id: int
    screen: Screen
    replacing: int | None = None
    bulk: bool = False
    remove_keys: bool = False


@dataclass(frozen=True, slots=True)
class DropButtons:
    chat_id: int
    message_id: int


@dataclass(frozen=True, slots=True)
class SendFiles(Tracked):
    """Stored files, all of one kind; up to ten photos or documents go as an album.

    Each keeps its sender's caption, and `caption` goes above that of the first.
    """

    chat_id: int
    file_ids: Sequence[int]
    caption: str = ""


@dataclass(frozen=True, slots=True)
class SendDocument(Tracked):
    """A file made on the spot. A name ending in .png is shown as a picture."""

    chat_id: int
    name: str
    content: bytes
    caption: str = ""


@dataclass(frozen=True, slots=True)
class SendPlace(Tracked):
    chat_id: int
    latitude: float
    longitude: float


@dataclass(frozen=True, slots=True)
class SendInvoice(Tracked):
    """In hryvnias. The title is cut at 32 characters and the description at 255."""

    chat_id: int
    title: str
    description: str
    payload: str
    amount: Decimal


@dataclass(frozen=True, slots=True)
class AnswerCheckout:
    """With no `refusal` for the payer to read, Telegram goes on to take the money."""

    chat_id: int
    query_id: str
    refusal: str = ""


@dataclass(frozen=True, slots=True)
class SetMenu:
    """The command menu of one chat, or everyone's when `chat_id` is None."""

    chat_id: int | None
    commands: Sequence[tuple[str, str]]


@dataclass(frozen=True, slots=True)
class Schedule:
    """A signal or a background job. A later one with the same `key` takes its place."""

    chat_id: int
    name: str
    payload: dict[str, Any]
    at: datetime
    key: str | None = None
    is_job: bool = False


@dataclass(frozen=True, slots=True)
class Unschedule:
    key: str


_Sending = Say | SendFiles | SendDocument | SendPlace | SendInvoice
Message = _Sending | DropButtons | AnswerCheckout | SetMenu
Effect = Message | Schedule | Unschedule
