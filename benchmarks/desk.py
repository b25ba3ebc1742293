"""The desk and the API on a full database: `python -m benchmarks.desk --help`.

A step is timed from the command to the finished screen, and a request over HTTP to its last byte.
"""

import asyncio
import io
import time
from collections.abc import Awaitable, Callable
from datetime import timedelta
from functools import partial
from statistics import median

import aiohttp
import click
from aiohttp import web

from benchmarks import register_sample as sample
from benchmarks.full_database import ADJUSTERS, EVENTS_EACH, KNOWN, NOW, fill
from benchmarks.stage import application, new_database
from bot.api.claims import PAGE
from bot.api.server import mount
from bot.application import Application
from bot.demo.loopback import serve
from bot.reports.export import write_xlsx
from bot.reports.statistics import Statistics
from bot.runtime.process import calm_collector
from bot.storage.api import SqlTokens
from bot.storage.store import SqlStore
from bot.storage.work import Work
from dialogs.engine.dispatch import Dispatcher
from dialogs.engine.effects import Say
from dialogs.engine.events import Event, Person, Press, Text
from dialogs.engine.session import Session
from dialogs.engine.turn import Turn
from insurance.people import Role

LIMIT_MS = 50
RUNS = 15
MISS = "нічого не знайдено"
# What is sent, and words that the answer must hold.
STEPS: dict[str, tuple[Event, str]] = {
    "claim number": (Text(f"/find 2027-{KNOWN + 1:06}"), sample.number(KNOWN)),
    "claim number, a miss": (Text("/find 2027-99999999"), MISS),
    "policy number": (Text(f"/find {sample.number(KNOWN)}"), sample.plate(KNOWN)),
    "policy number, a miss": (Text("/find 070-26-004242"), MISS),
    "plate": (Text(f"/find {sample.plate(KNOWN).lower()}"), sample.number(KNOWN)),
    "plate, a miss": (Text("/find ХХ 0000 ХХ"), MISS),
    "phone": (Text(f"/find {sample.phone(KNOWN)[3:]}"), sample.number(KNOWN)),
    "phone, a miss": (Text("/find 099 000 00 00"), MISS),
    "a common surname": (Text("/find ЗРАЗК"), "Зразк"),
    "inside a rare surname": (Text("/find дкісн"), "Рідкісний"),
    "surname, a miss": (Text("/find Невідомий"), MISS),
    "/queue": (Text("/queue"), "Мої справи"),
    "overdue": (Press("desk_queue:overdue:0", 1), "прострочено"),
    "new, the last page": (Press("desk_queue:new:99999", 1), "Нові справи"),
    "all, the last page": (Press("desk_queue:open:99999", 1), "Усі відкриті"),
    "a paid claim's card": (Press(f"desk_open:{KNOWN + 1}", 1), "Виплачено"),
}


def _requests(count: int) -> dict[str, tuple[dict[str, str | int], int]]:
    """Each one's query, and how many items its page must have."""
    hour_ago, last = (NOW - timedelta(hours=1)).isoformat(), count * EVENTS_EACH
    return {
        "claims": ({}, PAGE),
        "claims, the last page": ({"cursor": count - PAGE}, PAGE),
        "claims in review": ({"status": "in_review"}, PAGE),
        "claims of a rare status": ({"status": "postponed"}, 0),
        "claims of a policy": ({"policy": sample.number(KNOWN), "status": "paid"}, 1),
        "claims changed lately": ({"changed_since": hour_ago}, PAGE),
        "claims changed ever": ({"changed_since": "2020-01-01"}, PAGE),
        "claims paid and changed": ({"status": "paid", "changed_since": NOW.isoformat()}, 0),
        "events": ({}, 1000),
        "events, the last page": ({"after": last - 1000}, 1000),
    }


async def _step(app: Application, event: Event, expected: str) -> bool:
    async with app.database.write(brief=True) as connection:
        store = SqlStore(Work(connection, undoable=True))
        turn = Turn(Person(ADJUSTERS[0]), event, NOW, Session(), store, app.services)
        await Dispatcher(app.routes).handle(turn)
    return any(isinstance(each, Say) and expected in each.screen.text for each in turn.effects)


async def _request(
    http: aiohttp.ClientSession, what: str, query: dict[str, str | int], items: int
) -> bool:
    async with http.get(f"/api/v1/{what}", params=query) as response:
        field = b'"policy_number":' if what == "claims" else b'"type":'
        return response.ok and (await response.read()).count(field) == items


async def _timed(name: str, run: Callable[[], Awaitable[bool]]) -> float:
    times, cpu = [], time.process_time()
    for _run in range(1 + RUNS):
        started = time.perf_counter()
        if not await run():
            raise SystemExit(f"wrong answer: {name}")
        times.append((time.perf_counter() - started) * 1000)
    cpu = (time.process_time() - cpu) / len(times) * 1000
    first, *warm = times
    print(
        f"  {name:24} median {median(warm):5.1f} ms, slowest {max(warm):5.1f}, "
        f"first {first:5.1f}, mean CPU {cpu:5.1f}",
        flush=True,
    )
    return median(warm)


async def time_answers(app: Application, count: int) -> float:
    """The slowest median."""
    calm_collector()
    medians = [await _timed(name, partial(_step, app, *case)) for name, case in STEPS.items()]
    async with app.database.write() as connection:
        token = await SqlTokens(Work(connection)).create(str(time.time()), Role.AGENT, NOW)
    mount(site := web.Application(), app)
    async with (
        serve(site) as url,
        aiohttp.ClientSession(url, headers={"Authorization": f"Bearer {token}"}) as http,
    ):
        for name, case in _requests(count).items():
            what = name.split()[0].rstrip(",")
            medians.append(await _timed(name, partial(_request, http, what, *case)))
    return max(medians)


async def time_reports(app: Application) -> None:
    started = time.perf_counter()
    async with app.database.snapshot() as connection:
        await Statistics.gather(SqlStore(Work(connection)).claim_lists, "months", NOW)
    print(f"  figures for 12 months: {time.perf_counter() - started:.2f} s")
    started, workbook = time.perf_counter(), io.BytesIO()
    count = await write_xlsx(app.database, workbook)
    print(f"  XLSX of {count} claims: {time.perf_counter() - started:.1f} s")


async def run(server: str | None, count: int, export: bool) -> None:
    async with new_database(server) as url, application(url, NOW) as app:
        await fill(app.database, count)
        print(f"{count} policies and claims, {count * EVENTS_EACH} events", flush=True)
        slowest = await time_answers(app, count)
        if export:
            await time_reports(app)
    if slowest >= LIMIT_MS:
        raise SystemExit(f"over the limit of {LIMIT_MS} ms")


@click.command()
@click.option("--claims", default=100_000, show_default=True, type=click.IntRange(KNOWN + 1))
@click.option("--postgres", metavar="URL", help="Run in a new database on this server.")
@click.option("--export", is_flag=True, help="Also time /stats and the XLSX export.")
def main(claims: int, postgres: str | None, export: bool) -> None:
    asyncio.run(run(postgres, claims, export))


if __name__ == "__main__":
    main()
