"""Importing and searching a large register while the bot runs: `python -m benchmarks.register`."""

import asyncio
import os
import sys
from collections.abc import Coroutine
from pathlib import Path
from statistics import median, quantiles
from time import perf_counter
from typing import Any

import click

from benchmarks import register_sample as sample
from benchmarks.stage import ROOT, Stage, folder_on_disk, running
from bot.demo.telegram import Person, Upload
from bot.demo.telegram.chats import Chat, Message
from bot.storage.database import Database
from bot.storage.policies import SqlPolicies
from bot.storage.work import Work

ADMIN_ID = 10**9
# Each sends four messages, so the bot gets 20 a second.
SECONDS_BETWEEN_TRAVELLERS = 0.2
PATIENCE_SECONDS = 300


async def measure(name: str, stage: Stage, work: Coroutine[Any, Any, None]) -> None:
    """New travellers keep coming at one pace, however long the earlier ones wait."""
    started, working = perf_counter(), asyncio.create_task(work)
    travellers = []
    while not working.done():
        travellers.append(asyncio.create_task(stage.traveller()))
        await asyncio.wait([working], timeout=SECONDS_BETWEEN_TRAVELLERS)
    seconds = perf_counter() - started
    replies = [1000 * each for dialog in await asyncio.gather(*travellers) for each in dialog]
    working.result()
    print(
        f"{name:32}{seconds:8.1f}{len(replies):9}{median(replies):9.0f}"
        f"{quantiles(replies, n=20, method='inclusive')[-1]:9.0f}{max(replies):9.0f}",
        flush=True,
    )


async def import_by_command(url: str, path: Path, count: int) -> None:
    """On a terminal, the command draws its own progress bar."""
    process = await asyncio.create_subprocess_exec(
        *(sys.executable, "-m", "bot.cli", "policies", "import", str(path)),
        cwd=path.parent,
        env=os.environ | {"PYTHONPATH": str(ROOT), "PARASOLKA_DATABASE_URL": url},
        stdout=asyncio.subprocess.PIPE,
    )
    output, _errors = await process.communicate()
    if f"Imported. Policies in the file: {count}." not in output.decode():
        raise RuntimeError(f"the import failed: {output.decode()}")


class Admin:
    def __init__(self, stage: Stage) -> None:
        self._person = Person(stage.telegram, ADMIN_ID, "Ада")
        self._messages: asyncio.Queue[Message] = asyncio.Queue()
        self._preview: Message | None = None
        self.bars = 0
        stage.telegram.listeners.append(self._heard)

    def _heard(self, chat: Chat, message: Message | None) -> None:
        if message and message.from_bot and chat.id == ADMIN_ID:
            self.bars += "▱" in message.text
            self._messages.put_nowait(message)

    async def _reads(self, words: str) -> Message:
        async with asyncio.timeout(PATIENCE_SECONDS):
            while words not in (message := await self._messages.get()).text:
                if "⚠️" in message.text:
                    raise RuntimeError(message.text)
        return message

    async def sends(self, content: bytes) -> None:
        self._person.send_file("document", Upload("register.xlsx", content))
        self._preview = await self._reads("помилок немає")

    async def confirms(self) -> None:
        self._person.press("Застосувати", self._preview)
        await self._reads("імпортовано")


async def time_searches(url: str, count: int) -> None:
    last = count - 1
    queries = {
        "number": sample.number(last),
        "plate": sample.plate(last).lower(),
        "phone": sample.phone(last).removeprefix("+38"),
        "start of a surname": "ТЕСТОВ",
        "middle of a surname": "ушушишин",
        "two words": "олег ушушиш",
        "nothing found": "немаєтакого",
    }
    print(f"\n{'search, of 20 tries':32}{'found':>8}{'p50 ms':>9}{'most ms':>9}")
    database = Database(url)
    async with database.read() as connection:
        policies = SqlPolicies(Work(connection))
        for name, query in queries.items():
            times = []
            for _try in range(20):
                started = perf_counter()
                found = await policies.search(query, 10)
                times.append(1000 * (perf_counter() - started))
            print(f"{name:32}{len(found):8}{median(times):9.1f}{max(times):9.1f}")
    await database.close()


async def run(folder: Path, url: str, count: int) -> None:
    (folder / "new.csv").write_bytes(sample.as_csv(count, premium=10_000))
    (folder / "changed.xlsx").write_bytes(sample.as_xlsx(count, premium=11_000))
    upload = sample.as_xlsx(count, premium=12_000)
    settings = {"PARASOLKA_DATABASE_URL": url, "PARASOLKA_ADMIN_IDS": str(ADMIN_ID)}
    bot = f"import os, bot.cli; os.environ.update({settings!r}); bot.cli.main(['run'])"
    print(f"{f'{count} policies':32}{'seconds':>8}{'replies':>9}   p50 ms   p95 ms  most ms")
    async with running(["-c", bot]) as stage:
        admin = Admin(stage)
        await measure("no import", stage, asyncio.sleep(5))
        for name, file in (("CSV, all new", "new.csv"), ("XLSX, all changed", "changed.xlsx")):
            await measure(f"command: {name}", stage, import_by_command(url, folder / file, count))
        await measure("in the bot: XLSX, the preview", stage, admin.sends(upload))
        await measure("in the bot: XLSX, all changed", stage, admin.confirms())
        print(f"The bar in the chat was drawn {admin.bars} times.")
        print(f"The bot holds {stage.usage().megabytes:.0f} MB.")
    await time_searches(url, count)


@click.command()
@click.option("--policies", default=100_000, show_default=True)
@click.option("--database-url", help="An empty PostgreSQL database. By default, a new SQLite file.")
def main(policies: int, database_url: str | None) -> None:
    with folder_on_disk() as folder:
        asyncio.run(run(Path(folder), database_url or f"sqlite:///{folder}/bot.db", policies))


if __name__ == "__main__":
    main()
