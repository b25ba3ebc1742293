"""The whole bot in one process, on a real database, with a clock that tests move."""

import asyncio
import logging
import shutil
import traceback
from contextlib import AsyncExitStack, asynccontextmanager
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import count

from bot.application import open_application
from bot.demo.loopback import serve
from bot.demo.nbu import Nbu
from bot.demo.telegram import Person, Telegram
from bot.settings import Settings
from bot.storage.store import SqlStore
from bot.storage.work import Work
from dialogs.engine.turn import ALBUM_PAUSE
from dialogs.routes import ROUTES
from locales.formats import KYIV
from tests.harness.chat import Chat, readable
from tests.harness.session import DirectSession

ADMIN_ID = 900
START = datetime(2027, 3, 15, 12, tzinfo=KYIV)
# Ordinary answers from Telegram, which the bot has to expect.
ORDINARY_REFUSALS = (
    "message is not modified",
    "blocked",
    "chat not found",
    "VOICE_MESSAGES_FORBIDDEN",
    "CURRENCY_TOTAL_AMOUNT_INVALID",
)


class Clock:
    def __init__(self):
        self.now = START

    def __call__(self):
        return self.now

    def set(self, moment):
        self.now = moment if moment.tzinfo else moment.replace(tzinfo=KYIV)


class Failures(logging.Handler):
    """Collects the steps and jobs that raised, with the tracebacks that real logs leave out."""

    def __init__(self):
        super().__init__()
        self.seen = []

    def emit(self, record):
        if record.msg in ("step failed", "job failed", "will send again"):
            self.seen.append("".join(traceback.format_exception(record.exc_info[1])))


class Stage:
    """What every kind of world has: the stand-ins and the people."""

    def __init__(self, telegram, echo):
        self.telegram = telegram
        self.nbu = Nbu({"EUR": Decimal(50), "USD": Decimal(40)})
        self._ids = (number for number in count(101) if number != ADMIN_ID)
        self._echo = echo
        self.staff_ids = set()
        if echo:
            telegram.listeners.append(_print_message)

    async def chat(self, name="Олена Зразкова", *, role=None, phone=None, id=None):
        person_id = id or next(self._ids)
        phone = (phone or f"38063{person_id:07}").lstrip("+")
        chat = Chat(self, Person(self.telegram, person_id, name, phone))
        if role:
            self.staff_ids.add(person_id)
            async with self.store() as store:
                await store.staff.save(person_id, name, role)
        return chat

    @asynccontextmanager
    async def store(self):
        async with self.database.write() as connection:
            yield SqlStore(Work(connection), frozenset({ADMIN_ID}))

    def narrate(self, chat, text):
        if self._echo:
            print(f"\n>>> {chat.id}: {text}")

    def check_calls(self):
        refused = [
            refusal
            for refusal in self.telegram.refused
            if not any(words in refusal.description for words in ORDINARY_REFUSALS)
            and (refusal.method, refusal.code) != ("setWebhook", 429)
        ]
        assert not refused, f"Telegram would refuse: {refused}"
        assert not self.telegram.unanswered, f"unanswered presses: {self.telegram.unanswered}"


class World(Stage):
    """With `strict`, a step that raises or a call that is refused fails the test at once."""

    def __init__(self, database_url, echo=False):
        self.clock = Clock()
        super().__init__(Telegram(self.clock), echo)
        self.database_url = database_url
        self.failures = Failures()
        self.strict = True
        self.nbu_url = None
        self._running = AsyncExitStack()

    @property
    def database(self):
        return self.app.database

    async def restart(self, routes=ROUTES, sample_rates=None, **settings):
        """With an `api_url`, calls go over real HTTP."""
        await self.stop()
        defaults = {
            "bot_token": self.telegram.token,
            "database_url": self.database_url,
            "api_url": "http://127.0.0.1:9",
            "nbu_url": self.nbu_url,
            "admin_ids": {ADMIN_ID},
            "rate_limits": False,
        }
        self.app = await self._running.enter_async_context(
            open_application(
                Settings(_env_file=None, **defaults | settings),
                clock=self.clock,
                transport=None if "api_url" in settings else DirectSession(self.telegram),
                routes=routes,
                sample_rates=sample_rates,
            )
        )

    async def stop(self):
        await self._running.aclose()

    def before_input(self):
        """People take a few seconds over each input, so two taps in a row are no double tap."""
        self.clock.now += timedelta(seconds=3)

    async def passes(self, **duration):
        self.clock.now += timedelta(**duration)
        await self.settle()

    async def album_ends(self):
        await self.passes(seconds=ALBUM_PAUSE.total_seconds())

    async def settle(self):
        """Run steps, jobs and sending until nothing is left to do at this time."""
        await self._run_and_send()
        # A call can lead to a payment, or to word of its own failure.
        while self.telegram.updates.pending or self.app.wakeups.inbox.is_set():
            await self._run_and_send()
        if self.strict:
            self._check_failures()
            self.check_calls()

    async def _run_and_send(self):
        app = self.app
        await app.intake.store(self.telegram.updates.take())
        while True:
            app.wakeups.inbox.clear()
            while await app.processor.run_group():
                pass
            await app.scheduler.run_due()
            if waits := [*app.processor.put_off.values(), *app.scheduler.running]:
                await asyncio.wait(waits)
            elif not app.wakeups.inbox.is_set():
                break
        await self._send_all()

    async def _send_all(self):
        sender = self.app.sender
        for bulk in (False, True):
            await sender.load(bulk)
            while sender.running:
                await asyncio.wait(sender.running, timeout=0.5)
                if self.strict:
                    self._check_failures()
                await sender.forget_sent()
                await sender.load(bulk)
        await sender.forget_sent()

    def _check_failures(self):
        assert not self.failures.seen, self.failures.seen[0]


@asynccontextmanager
async def open_world(folder, *, database_url=None, template=None, echo=False):
    if template:
        shutil.copy(template, folder / "bot.db")
    world = World(database_url or f"sqlite:///{folder}/bot.db", echo)
    logging.getLogger("bot").addHandler(world.failures)
    try:
        async with serve(world.nbu.app()) as world.nbu_url:
            await world.restart()
            yield world
    finally:
        await world.stop()
        logging.getLogger("bot").removeHandler(world.failures)


def _print_message(chat, message):
    if message is None:
        return
    text = readable(message.text) or message.extra.get("invoice", "")
    if message.file:
        text = f"<{message.file.kind} {message.file.name}> {text}"
    if not message.from_bot:
        print(f"\n>>> {chat.id}: {text or message.extra}")
        return
    print(f"--- to {chat.id}{' (in place)' if 'edit_date' in message.extra else ''}\n{text}")
    for row in chat.keyboard if message.sets_keyboard else message.buttons:
        print("   ", " ".join(f"[{button['text']}]" for button in row))
