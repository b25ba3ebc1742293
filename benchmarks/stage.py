"""A bot as a real process, and people who talk to it through the stand-in."""

import asyncio
import os
import sys
from collections.abc import AsyncIterator, Sequence
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import count
from pathlib import Path
from secrets import token_hex
from tempfile import TemporaryDirectory
from time import perf_counter

from sqlalchemy import make_url

from bot.application import Application, open_application
from bot.demo.loopback import listen, serve
from bot.demo.nbu import Nbu
from bot.demo.telegram import Person, Telegram
from bot.demo.telegram.chats import Chat, Message
from bot.demo.telegram.server import BotApiServer
from bot.settings import Settings
from bot.storage.database import Database

ROOT = Path(__file__).parent.parent
YEAR = datetime.now(UTC).year + 1
DIALOG = ("/travel", "Польща", f"10.07.{YEAR} - 20.07.{YEAR}", "35")
PARASOLKA = ("-m", "bot.cli", "run")
PRICE = "176,00"
PATIENCE_SECONDS = 60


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
        self.newcomers = count(1)
        self._waiting: dict[int, tuple[str, asyncio.Future[Message]]] = {}

    def _heard(self, chat: Chat, message: Message | None) -> None:
        if message and message.from_bot and chat.id in self._waiting:
            words, reply = self._waiting[chat.id]
            if words in (message.text or " ".join(message.extra)) and not reply.done():
                self.answered += 1
                reply.set_result(message)

    async def reply(self, person: Person, words: str = "") -> Message:
        """The next message with these words. One that has no text is known by its kind."""
        reply: asyncio.Future[Message] = asyncio.get_running_loop().create_future()
        self._waiting[person.id] = words, reply
        try:
            async with asyncio.timeout(PATIENCE_SECONDS):
                return await reply
        except TimeoutError:
            raise RuntimeError(f"no reply with {words!r}") from None
        finally:
            del self._waiting[person.id]

    async def says(self, person: Person, text: str, words: str = "") -> Message:
        person.say(text)
        return await self.reply(person, words)

    async def traveller(self, pause: float = 0) -> list[float]:
        """A new chat goes through the dialog. Gives the seconds that each reply took."""
        person = Person(self.telegram, next(self.newcomers), "Олена")
        seconds, shown = [], ""
        for text in DIALOG:
            sent = perf_counter()
            shown = (await self.says(person, text)).text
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


def folder_on_disk() -> TemporaryDirectory[str]:
    """Beside the checkout, since a temporary folder may be in memory, where a commit is free."""
    return TemporaryDirectory(dir=ROOT, prefix=".benchmark-")


def free_address() -> str:
    with listen(0) as probe:
        return f"127.0.0.1:{probe.getsockname()[1]}"


@asynccontextmanager
async def new_database(server: str | None) -> AsyncIterator[str]:
    """The URL of a temporary database: a SQLite file, or one on this PostgreSQL server."""
    if server is None:
        with folder_on_disk() as folder:
            yield f"sqlite:///{folder}/bot.db"
        return
    database, name = Database(server), f"benchmark_{token_hex(4)}"
    async with database.engine.execution_options(isolation_level="AUTOCOMMIT").connect() as own:
        await own.exec_driver_sql(f"CREATE DATABASE {name}")
        try:
            yield make_url(server).set(database=name).render_as_string(hide_password=False)
        finally:
            await own.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")
    await database.close()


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
        folder = Path(stack.enter_context(folder_on_disk()))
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


@asynccontextmanager
async def application(url: str, now: datetime) -> AsyncIterator[Application]:
    """The bot in this process, with its clock stopped and none of its loops running."""
    telegram = Telegram(transcripts=False)
    async with AsyncExitStack() as stack:
        settings = Settings(
            _env_file=None,
            bot_token=telegram.token,
            database_url=url,
            api_url=await stack.enter_async_context(serve(BotApiServer(telegram).app())),
            nbu_url=await stack.enter_async_context(serve(Nbu().app())),
            rate_limits=False,
        )
        yield await stack.enter_async_context(open_application(settings, clock=lambda: now))
