"""What a background job is given. A job may run twice; what it says is sent once."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from bot.runtime.loops import Wakeups
from bot.runtime.outputs import Outputs
from bot.storage.database import Database
from bot.storage.files import SqlFiles
from bot.storage.work import Work
from dialogs.engine.effects import Effect, Say, Schedule, SendDocument
from dialogs.engine.screens import Screen
from dialogs.engine.services import Services

DOWNLOAD = "download"
# A photo is stored in a millisecond or two; a video would hold up every chat.
BRIEF_BYTES = 1_000_000


@dataclass
class Job:
    chat_id: int
    payload: dict[str, Any]
    now: datetime
    database: Database
    services: Services
    download: Callable[[str], Awaitable[bytes]]
    wakeups: Wakeups
    effects: list[Effect] = field(default_factory=list)

    def say(self, screen: Screen) -> None:
        self.effects.append(Say(self.chat_id, screen))

    def send_document(self, name: str, content: bytes, caption: str = "") -> None:
        self.effects.append(SendDocument(self.chat_id, name, content, caption))

    def signal(self, name: str, payload: dict[str, Any]) -> None:
        """Hand the outcome back to the dialogs."""
        self.effects.append(Schedule(self.chat_id, name, payload, self.now))

    async def say_now(self, screen: Screen, replacing: int | None = None) -> None:
        """Report progress without waiting for the job's end."""
        outputs = Outputs.of([Say(self.chat_id, screen, replacing)])
        async with self.database.write() as connection:
            await outputs.write(connection, self.now)
        outputs.wake(self.wakeups)


JobHandler = Callable[[Job], Awaitable[None]]


async def keep_copy(job: Job) -> None:
    file_id = job.payload["file"]
    async with job.database.read(brief=True) as connection:
        found = await SqlFiles(Work(connection)).get([file_id])
    for file in found:
        content = await job.download(file.telegram_id)
        async with job.database.write(brief=len(content) <= BRIEF_BYTES) as connection:
            await SqlFiles(Work(connection)).save_content(file_id, content)
