"""What a step asks for. Nothing here happens unless the step commits."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from dialogs.engine.screens import Screen


@dataclass(frozen=True, slots=True)
class Say:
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
class SendFiles:
    """Stored files, all of one kind; up to ten photos or documents go as an album.

    Each keeps its sender's caption, and `caption` goes above that of the first.
    """

    chat_id: int
    file_ids: Sequence[int]
    caption: str = ""


@dataclass(frozen=True, slots=True)
class SendDocument:
    """A file made on the spot. A name ending in .png is shown as a picture."""

    chat_id: int
    name: str
    content: bytes
    caption: str = ""


@dataclass(frozen=True, slots=True)
class SendPlace:
    chat_id: int
    latitude: float
    longitude: float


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


Message = Say | DropButtons | SendFiles | SendDocument | SendPlace | SetMenu
Effect = Message | Schedule | Unschedule
