"""Documents that the insurer has issued. One is stored once, and never drawn again."""

from dataclasses import dataclass
from datetime import datetime
from typing import Protocol


@dataclass(frozen=True, slots=True)
class Document:
    """`key` is a subject and the paper's kind, as in `order:12:policy`. `name` is the file's."""

    key: str
    name: str
    sha256: str
    issued_at: datetime
    content: bytes


class Documents(Protocol):
    async def add(self, key: str, name: str, content: bytes, now: datetime) -> Document:
        """The document under this key: the given one, unless another came first."""

    async def get(self, key: str) -> Document | None: ...

    async def erase(self, key: str) -> None:
        """Only for a paper that never became part of a contract or a claim."""
