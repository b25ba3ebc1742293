"""A bot as a real process, and travellers who talk to it through the stand-in."""

import asyncio
import os
import sys
from collections.abc import AsyncIterator, Sequence
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

from bot.demo.loopback import serve
from bot.demo.nbu import Nbu
from bot.demo.telegram import Person, Telegram
from bot.demo.telegram.chats import Chat, Message
from bot.demo.telegram.server import BotApiServer

ROOT = Path(__file__).parent.parent
YEAR = datetime.now(UTC).year + 1
DIALOG = ("/travel", "Польща", f"10.07.{YEAR} - 20.07.{YEAR}", "35")
PRICE = "176,00"
PATIENCE_SECONDS = 120


@dataclass(frozen=True)
class Usage:
    cpu_seconds: float
    megabytes: float


class Stage:
    def __init__(self, transcripts: bool) -> None:
        self.telegram = Telegram(transcripts=transcripts)
        self.telegram.listeners.append(self._heard)
        self.pid = 0
        self.answered = 0
        self._ids = count(1)
        self._waiting: dict[int, asyncio.Future[str]] = {}

    def _heard(self, chat: Chat, message: Message | None) -> None:
        if message and message.from_bot and (reply := self._waiting.pop(chat.id, None)):
            self.answered += 1
            if not reply.done():
                reply.set_result(message.text)

    async def traveller(self, pause: float = 0) -> list[float]:
        """A new chat goes through the dialog. Gives the seconds that each reply took."""
        person = Person(self.telegram, next(self._ids), "Олена")
        seconds, shown = [], ""
        for text in DIALOG:
            self._waiting[person.id] = reply = asyncio.get_running_loop().create_future()
            sent = perf_counter()
            person.say(text)
            async with asyncio.timeout(PATIENCE_SECONDS):
                shown = await reply
            seconds.append(perf_counter() - sent)
            if pause:
                await asyncio.sleep(pause - seconds[-1])
        if PRICE not in shown:
            raise RuntimeError(f"the dialog ended without the price: {shown!r}")
        del self.telegram.chats[person.id]
        return seconds

    def usage(self) -> Usage:
        """The bot's processor time so far and its resident memory, as Linux tells them."""
        fields = Path(f"/proc/{self.pid}/stat").read_text().rpartition(")")[2].split()
        ticks, pages = int(fields[11]) + int(fields[12]), int(fields[21])
        return Usage(ticks / os.sysconf("SC_CLK_TCK"), pages * os.sysconf("SC_PAGE_SIZE") / 1e6)


@asynccontextmanager
async def running(
    arguments: Sequence[str], transcripts: bool = False, /, **settings: str
) -> AsyncIterator[Stage]:
    """Start `python ARGUMENTS` in an empty folder, and wait until it has priced one trip."""
    stage = Stage(transcripts)
    api = BotApiServer(stage.telegram)
    async with AsyncExitStack() as stack:
        environment = {k: v for k, v in os.environ.items() if not k.startswith("PARASOLKA_")} | {
            "PYTHONPATH": str(ROOT),
            "PARASOLKA_BOT_TOKEN": stage.telegram.token,
            "PARASOLKA_API_URL": await stack.enter_async_context(serve(api.app())),
            "PARASOLKA_NBU_URL": await stack.enter_async_context(serve(Nbu().app())),
            "PARASOLKA_RATE_LIMITS": "off",
            "NO_PROXY": "*",
        }
        environment |= {f"PARASOLKA_{name}": value for name, value in settings.items()}
        # Beside the checkout, since a temporary folder may be in memory, where a commit is free.
        folder = Path(stack.enter_context(TemporaryDirectory(dir=ROOT, prefix=".benchmark-")))
        log = stack.enter_context((folder / "log").open("w"))
        process = await asyncio.create_subprocess_exec(
            sys.executable, *arguments, cwd=folder, env=environment, stderr=log
        )
        stage.pid = process.pid
        try:
            await stage.traveller()
            yield stage
        except Exception:
            sys.stderr.write((folder / "log").read_text())
            raise
        finally:
            if process.returncode is None:
                process.kill()
            await process.wait()
