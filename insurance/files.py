"""Files that people send. The insurer keeps its own copy, since a file_id dies with the bot."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Literal, Protocol

DOWNLOAD_LIMIT_MB = 20
FileKind = Literal["photo", "document", "voice", "video", "video_note", "audio"]


@dataclass(frozen=True, slots=True)
class Attachment:
    kind: FileKind
    telegram_id: str
    size: int = 0
    name: str = ""
    caption: str = ""
    album: str | None = None

    @property
    def too_large(self) -> bool:
        return self.size > DOWNLOAD_LIMIT_MB * 1024 * 1024


@dataclass(frozen=True, slots=True)
class StoredFile:
    id: int
    owner_id: int
    kind: FileKind
    telegram_id: str
    name: str
    size: int
    received_at: datetime
    caption: str


class Files(Protocol):
    async def add(self, owner_id: int, attachment: Attachment, now: datetime) -> int: ...

    async def get(self, file_ids: Sequence[int]) -> list[StoredFile]:
        """Those that still exist, oldest first."""

    async def of_owner(self, owner_id: int) -> list[StoredFile]:
        """Oldest first."""

    async def keep(self, file_ids: Sequence[int], claim_id: int | None = None) -> None:
        """Make them part of a record. All other files are purged with the drafts."""

    async def save_content(self, file_id: int, content: bytes) -> None: ...

    async def erase_unkept(self, owner_id: int) -> None: ...
