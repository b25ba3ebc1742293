"""The bot under load, and beside stock aiogram: `python -m benchmarks.throughput --help`."""

import asyncio
import gc
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import AsyncExitStack, asynccontextmanager
from functools import partial
from statistics import median, quantiles
from time import perf_counter

import aiohttp
import click
import uvloop

from benchmarks.habits import ADJUSTERS, PAYMENT_TOKEN, Habits, prepare
from benchmarks.stage import DIALOG, PARASOLKA, Stage, free_address, new_database, running

YARDSTICK = "aiogram, memory"
STOCK = {YARDSTICK: "memory", "aiogram, SQL": "sql"}
LOADS = ("travel", "reports", "mixed", "api")
CHATS_AT_ONCE, CLIENTS_AT_ONCE = 200, 20
WARM_UP_SECONDS = 3
STEADY_RATE, STEADY_SECONDS = 30, 20
ALL_CHATS, CHATS_BETWEEN_READINGS = 10_000, 2_000

Visit = Callable[[], Awaitable[None]]


@asynccontextmanager
async def _parasolka(server: str | None) -> AsyncIterator[tuple[Stage, aiohttp.ClientSession]]:
    async with new_database(server) as url:
        headers, address = {"Authorization": f"Bearer {await prepare(url)}"}, free_address()
        async with (
            running(
                PARASOLKA, DATABASE_URL=url, LISTEN=address, PAYMENT_TOKEN=PAYMENT_TOKEN
            ) as stage,
            aiohttp.ClientSession(f"http://{address}", headers=headers) as http,
        ):
            yield stage, http


def _visitors(load: str, stage: Stage, http: aiohttp.ClientSession | None) -> list[Visit]:
    habits = Habits(stage)
    if load == "api":
        assert http is not None
        return [partial(habits.api_work, http)] * CLIENTS_AT_ONCE
    if load == "mixed":
        desk = [partial(habits.desk_work, each) for each in ADJUSTERS]
        return [*[habits.any_visit] * CHATS_AT_ONCE, *desk]
    return [habits.quote if load == "travel" else habits.report] * CHATS_AT_ONCE


async def _under_load(stage: Stage, visitors: list[Visit], seconds: int) -> tuple[float, float]:
    """Answers a second, and the bot's processor seconds for each."""

    async def one_after_another(visit: Visit, pause: float) -> None:
        # Or all would reach a dialog's costly last step together, in the window or outside it.
        await asyncio.sleep(pause)
        while True:
            await visit()

    async with asyncio.TaskGroup() as group:
        chats = [
            group.create_task(one_after_another(visit, WARM_UP_SECONDS * at / len(visitors)))
            for at, visit in enumerate(visitors)
        ]
        await asyncio.sleep(WARM_UP_SECONDS)
        started, before, used = perf_counter(), stage.answered, stage.usage()
        await asyncio.sleep(seconds)
        answers, taken = stage.answered - before, perf_counter() - started
        cpu_seconds = stage.usage().cpu_seconds - used.cpu_seconds
        for chat in chats:
            chat.cancel()
    return answers / taken, cpu_seconds / answers


async def _round(load: str, bot: str, server: str | None, seconds: int) -> tuple[float, float]:
    async with AsyncExitStack() as stack:
        if bot in STOCK:
            arguments = "-m", "benchmarks.stock_bot", STOCK[bot]
            stage, http = await stack.enter_async_context(running(arguments)), None
        else:
            stage, http = await stack.enter_async_context(_parasolka(server))
        return await _under_load(stage, _visitors(load, stage, http), seconds)


async def speed(load: str, bots: dict[str, str | None], rounds: int, seconds: int) -> None:
    """`bots` gives each one's PostgreSQL server, if it has one."""
    print(f"{load}: the median of {rounds} alternating rounds of {seconds} s", flush=True)
    results: dict[str, list[tuple[float, float]]] = {
        bot: [] for bot in bots if bot not in STOCK or load in ("travel", "reports")
    }
    for _ in range(rounds):
        for bot, own in results.items():
            own.append(await _round(load, bot, bots[bot], seconds))
    yardstick = YARDSTICK in results and median(rate for rate, _cpu in results[YARDSTICK])
    for bot, own in results.items():
        rates, cpu = zip(*own, strict=True)
        ratio = f" {median(rates) / yardstick:.2f}x," if yardstick else ""
        print(
            f"  {bot:22} {median(rates):5.0f} a second ({min(rates):.0f} to {max(rates):.0f}),"
            f"{ratio} {median(cpu) * 1000:.2f} ms of CPU each",
            flush=True,
        )


async def latency() -> None:
    print(f"{STEADY_RATE} updates/s for {STEADY_SECONDS} s, from update to reply")
    async with running(PARASOLKA) as stage, asyncio.TaskGroup() as group:
        travellers = []
        for _ in range(STEADY_RATE * STEADY_SECONDS // len(DIALOG)):
            travellers.append(group.create_task(stage.traveller(pause=1.1)))
            await asyncio.sleep(len(DIALOG) / STEADY_RATE)
    taken = [seconds * 1000 for traveller in travellers for seconds in traveller.result()]
    p99 = quantiles(taken, n=100)[98]
    print(f"  Parasolka: median {median(taken):.1f} ms, p99 {p99:.1f} ms, most {max(taken):.1f} ms")


async def memory() -> None:
    print("Parasolka's resident memory")

    def show(after: str) -> None:
        print(f"  {stage.usage().megabytes:4.0f} MB after {after}", flush=True)

    async def several() -> None:
        for _ in range(CHATS_BETWEEN_READINGS // CHATS_AT_ONCE):
            await stage.traveller()

    async with _parasolka(None) as (stage, http):
        habits = Habits(stage)
        visits: dict[str, Visit] = {
            "a quote": habits.quote,
            "a question": habits.question,
            "a report with photos": partial(habits.report, photos=2),
            "a purchase, with its PDFs": habits.purchase,
            "a claim through the API": partial(habits.api_work, http),
        }
        for name, visit in visits.items():
            await visit()
            show(name)
        for served in range(CHATS_BETWEEN_READINGS, ALL_CHATS + 1, CHATS_BETWEEN_READINGS):
            await asyncio.gather(*(several() for _ in range(CHATS_AT_ONCE)))
            show(f"{served} more chats")


PARTS = (*LOADS, "latency", "memory")


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(PARTS))
@click.option("--postgres", metavar="URL", help="Also run in a new database on this server.")
@click.option("--stock-sql", is_flag=True, help="Also run stock aiogram with SQL sessions.")
@click.option("--rounds", default=3, show_default=True, type=click.IntRange(1))
@click.option("--seconds", default=6, show_default=True, type=click.IntRange(1))
def main(
    parts: tuple[str, ...], postgres: str | None, stock_sql: bool, rounds: int, seconds: int
) -> None:
    """Run the named parts, or all of them."""
    bots: dict[str, str | None] = dict.fromkeys(STOCK if stock_sql else [YARDSTICK])
    bots |= {"Parasolka, SQLite": None} | ({"Parasolka, PostgreSQL": postgres} if postgres else {})
    # The driver's own collections would be counted as the bot's delay.
    gc.freeze()
    for part in parts or PARTS:
        if part in LOADS:
            uvloop.run(speed(part, bots, rounds, seconds))
        else:
            uvloop.run(latency() if part == "latency" else memory())


if __name__ == "__main__":
    main()
