"""The bot as real processes that talk HTTP to the stand-ins, by the real clock."""

import asyncio
import multiprocessing
import os
import signal
import sys
from contextlib import AsyncExitStack, asynccontextmanager
from datetime import UTC, datetime, timedelta

import aiohttp
from sqlalchemy import func, select

from bot.demo.loopback import serve
from bot.demo.telegram import Telegram
from bot.demo.telegram.server import BotApiServer
from bot.storage.database import Database
from bot.storage.inbox import is_waiting
from bot.storage.outbox import outbox
from bot.storage.tasks import tasks
from tests.harness.postgres import free_port
from tests.harness.world import ADMIN_ID, Stage

SECRET = "test-secret"
_NEXT_YEAR = datetime.now(UTC).year + 1
# 176,00 in programme A, in whatever year the tests run.
TRIP = ("/travel", "Польща", f"10.07.{_NEXT_YEAR} - 20.07.{_NEXT_YEAR}", "35")

# Forking from a server that has imported the bot saves seconds on every start.
_processes = multiprocessing.get_context("forkserver")
_processes.set_forkserver_preload(["tests.harness.preloaded", "tests.harness.live"])


def _run_bot(environment, folder, start_seconds):
    from bot import application
    from bot.cli import main
    from bot.telegram import client

    if start_seconds:
        application.START_SECONDS = client.START_SECONDS = start_seconds
    os.chdir(folder)
    os.environ.update(environment)
    sys.stderr = open("bot.log", "a", buffering=1)  # noqa: PTH123, SIM115
    main(["run"])


async def until(condition, seconds=30):
    """Wait for a function, plain or async, to give something true."""
    async with asyncio.timeout(seconds):
        while True:
            result = condition()
            if result := await result if asyncio.iscoroutine(result) else result:
                return result
            await asyncio.sleep(0.02)


class Worker:
    def __init__(self, live, settings):
        self.live = live
        self.url = f"http://127.0.0.1:{free_port()}"
        self.settings = {"listen": self.url.removeprefix("http://")} | settings
        self.environment = {}

    def launch(self, start_seconds=None):
        environment = {f"PARASOLKA_{name.upper()}": str(v) for name, v in self.settings.items()}
        arguments = environment | self.environment, self.live.folder, start_seconds
        self.process = _processes.Process(target=_run_bot, args=arguments)
        self.process.start()

    async def start(self):
        await asyncio.to_thread(self.launch)
        await until(self._is_ready, 90)

    async def _is_ready(self):
        assert self.process.is_alive(), self.live.log
        try:
            return (await self.get("/readyz"))[0] == 200
        except aiohttp.ClientError:
            return False

    async def get(self, path):
        async with self.live.http.get(self.url + path) as response:
            return response.status, await response.text()

    async def post(self, update=None, *, secret=SECRET, **options):
        headers = {"X-Telegram-Bot-Api-Secret-Token": secret} if secret else {}
        url = f"{self.url}/hook"
        async with self.live.http.post(url, json=update, headers=headers, **options) as response:
            return response.status

    async def stop(self, how=signal.SIGTERM):
        if self.process.is_alive():
            os.kill(self.process.pid, how)
        await until(lambda: not self.process.is_alive())
        return self.process.exitcode

    async def kill(self):
        await self.stop(signal.SIGKILL)


class Live(Stage):
    def __init__(self, folder, database_url, paced):
        super().__init__(Telegram(paced=paced), echo=False)
        self.api = BotApiServer(self.telegram)
        self.folder = folder
        self.database = Database(database_url)
        self.workers = []
        self.settings = {
            "bot_token": self.telegram.token,
            "database_url": database_url,
            "admin_ids": ADMIN_ID,
            "rate_limits": "on" if paced else "off",
        }

    def worker(self, *, webhook=False, **settings):
        """With `webhook`, all workers share the address of the first, as behind a balancer."""
        worker = Worker(self, self.settings | settings)
        self.workers.append(worker)
        if webhook:
            url = f"{self.workers[0].url}/hook"
            worker.settings |= {"webhook_url": url, "webhook_secret": SECRET}
        return worker

    async def start(self, **options):
        worker = self.worker(**options)
        await worker.start()
        return worker

    @property
    def log(self):
        path = self.folder / "bot.log"
        return path.read_text() if path.exists() else ""

    def before_input(self):
        pass

    async def settle(self):
        await until(self.is_quiet)
        self.check_calls()

    async def album_ends(self):
        """Settling has already waited for the timers of the next seconds."""

    async def is_quiet(self):
        if self.telegram.updates.pending:
            return False
        soon = datetime.now(UTC) + timedelta(seconds=2)
        counts = (
            select(func.count()).where(is_waiting),
            select(func.count()).select_from(outbox),
            select(func.count()).where(tasks.c.due_at < soon),
        )
        async with self.database.read() as connection:
            found = await connection.execute(select(*(each.scalar_subquery() for each in counts)))
            return not any(found.one())


@asynccontextmanager
async def open_live(folder, database_url, *, paced=False):
    live = Live(folder, database_url, paced)
    async with AsyncExitStack() as stack:
        live.http = await stack.enter_async_context(aiohttp.ClientSession())
        live.settings["api_url"] = await stack.enter_async_context(serve(live.api.app()))
        live.settings["nbu_url"] = await stack.enter_async_context(serve(live.nbu.app()))
        stack.push_async_callback(live.database.close)
        try:
            yield live
        finally:
            for worker in live.workers:
                if hasattr(worker, "process"):
                    await worker.kill()
