"""Chats between a customer and the staff."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Protocol


@dataclass(frozen=True, slots=True)
class Chat:
    customer_id: int
    name: str
    assignee_id: int | None
    is_open: bool
    # The customer wrote last.
    awaits_staff: bool
    updated_at: datetime


@dataclass(frozen=True, slots=True)
class ChatLine:
    author_id: int
    text: str
    file_id: int | None
    sent_at: datetime


class Chats(Protocol):
    async def get(self, customer_id: int) -> Chat | None: ...

    async def save(self, chat: Chat) -> None: ...

    async def add_line(self, customer_id: int, line: ChatLine) -> None: ...

    async def lines(self, customer_id: int, last: int | None = None) -> list[ChatLine]:
        """Oldest first."""

    async def open_ones(self, skip: int, most: int) -> list[Chat]:
        """Those that await staff come first, the longest wait on top."""

    async def count_open(self) -> int: ...

    async def note_shown(self, customer_id: int, member_ids: Sequence[int], now: datetime) -> None:
        """These members now have a message of this chat on their screens."""

    async def shown_to(self, member_id: int, *, since: datetime, most: int) -> list[Chat]:
        """The latest first."""

    async def tags_shown(self, member_id: int, *, since: datetime, most: int) -> list[int | str]:
        """What the messages delivered to the member were about, the latest first."""

    async def erase(self, customer_id: int) -> None: ...
