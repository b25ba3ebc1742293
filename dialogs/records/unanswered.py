"""What the bot could not answer, counted by kind. Neither the text nor its writer is kept."""

from datetime import datetime
from typing import Protocol


class Unanswered(Protocol):
    async def add(self, kind: str, at: datetime) -> None: ...

    async def commonest(self, since: datetime, most: int) -> list[tuple[str, int]]: ...
