"""/find, /queue and the export on a full database: `python -m benchmarks.desk [DATABASE_URL]`.

A URL must name an empty database; without one a temporary SQLite file is used. Each time is a
whole step, from the command to the finished screen, with the database's caches warm.
"""

import asyncio
import io
import resource
import sys
import tempfile
import time
from collections.abc import Callable, Coroutine, Iterator
from concurrent.futures import ProcessPoolExecutor
from datetime import date, datetime, timedelta
from decimal import Decimal
from itertools import islice
from multiprocessing import get_context
from random import Random
from statistics import median
from typing import Any, cast

from sqlalchemy import func, insert, select, text

from benchmarks import register_sample as sample
from bot.reports.export import write_xlsx
from bot.reports.statistics import Statistics
from bot.storage.claims import claim_row, claims
from bot.storage.database import Database
from bot.storage.migrate import open_database
from bot.storage.policies import policies, policy_row
from bot.storage.store import SqlStore
from bot.storage.work import Work
from calc import Calculator
from dialogs.engine.dispatch import Dispatcher
from dialogs.engine.effects import Say
from dialogs.engine.events import Event, Person, Press, Text
from dialogs.engine.services import Insurer, Rates, Services
from dialogs.engine.session import Session
from dialogs.engine.turn import Turn
from dialogs.motor.estimating import make_estimate
from dialogs.routes import ROUTES
from insurance.claims.checklist import standard_papers
from insurance.claims.claim import Claim, Deadline, Report, Status
from insurance.claims.handling import put_under
from insurance.estimates.facts import of_policy
from insurance.office import Limits
from insurance.policies.policy import Policy
from locales.formats import KYIV

SIZES = (10_000, 100_000)
OPEN_SHARE = 0.1
RUNS = 15
BATCH = 1000
NOW = datetime(2027, 3, 15, 12, tzinfo=KYIV)
ADJUSTERS = range(1, 21)
KNOWN = 4242
NAME_PARTS = (
    ("Зразк", "Приклад", "Умовн", "Вигад", "Макет", "Ескіз", "Нарис"),
    ("овенко", "анчук", "иченко", "ишин", "овець", "аревський"),
    ("Олег", "Мар’ян", "Володимир", "Євген"),
    ("Іванович", "Петрович", "Олександрович"),
)
MISS = "нічого не знайдено"
# What is sent, and words that the answer must hold.
CASES: dict[str, tuple[Event, str]] = {
    "claim number": (Text(f"/find 2027-{KNOWN + 1:06}"), sample.number(KNOWN)),
    "claim number, a miss": (Text("/find 2027-999999"), MISS),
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
}


def _records(first: int, last: int) -> Iterator[tuple[Policy, Claim]]:
    """A claim for each policy. All carry one real estimate, so the rows have their true size."""
    calculator, random = Calculator(), Random(first)
    terms = Policy(
        number="",
        product="casco-classic",
        holder="",
        start=date(2026, 9, 14),
        end=date(2027, 9, 13),
        sum_insured=Decimal(800_000),
        kind="car",
        make_model="Renault Logan",
        year=2022,
    )
    repair = {"event.risk": "accident", "repair": "itemised", "event.repair.parts": Decimal(60_000)}
    estimate = make_estimate(calculator, of_policy(terms, NOW.date(), {}) | repair, NOW.date())
    report = Report(risk="accident", happened_at=NOW, place="Київ, Хрещатик, 20")
    model = Claim(owner_id=0, name="", reported_at=NOW, report=report, estimate=estimate)
    model.papers = standard_papers(model, calculator.casco(terms.product, terms.start))
    for place in range(first, last):
        holder = " ".join(map(random.choice, NAME_PARTS)).replace(" ", "", 1)
        own = {"number": sample.number(place), "plate": sample.plate(place)}
        own |= {"phone": sample.phone(place), "holder": "Рідкісний" if place == KNOWN else holder}
        policy, claim = terms.model_copy(update=own), model.model_copy()
        put_under(claim, policy)
        claim.owner_id, claim.name, claim.status = 1000 + place, holder.split()[1], Status.PAID
        claim.reported_at = NOW - timedelta(minutes=random.randrange(100_000))
        claim.assignee_id = random.choice([None, *ADJUSTERS])
        if random.random() < OPEN_SHARE:
            due = NOW + timedelta(days=random.randrange(-3, 30))
            claim.status, claim.deadline = Status.IN_REVIEW, Deadline(code="", text="", at=due)
        yield policy, claim


async def fill(database: Database, first: int, last: int) -> None:
    async with database.write() as connection:
        if await connection.scalar(select(func.count()).select_from(policies)) != first:
            raise SystemExit("the benchmark needs an empty database")
        records = _records(first, last)
        while batch := list(islice(records, BATCH)):
            await connection.execute(insert(policies), [policy_row(each, 1) for each, _ in batch])
            await connection.execute(insert(claims), [claim_row(each) for _, each in batch])
    if not database.is_sqlite:
        # As PostgreSQL does by itself within a minute.
        async with database.engine.execution_options(isolation_level="AUTOCOMMIT").connect() as own:
            await own.execute(text("VACUUM ANALYZE"))


async def time_steps(database: Database) -> None:
    insurer = Insurer("", "", (), "")
    services = Services(
        Calculator(), cast(Rates, None), insurer, "", 0, ROUTES.menu, make_estimate, Limits()
    )
    for name, (event, expected) in CASES.items():
        times, cpu = [], time.process_time()
        for _run in range(1 + RUNS):
            started = time.perf_counter()
            async with database.write() as connection:
                store = SqlStore(Work(connection, undoable=True), frozenset(ADJUSTERS))
                turn = Turn(Person(ADJUSTERS[0]), event, NOW, Session(), store, services)
                await Dispatcher(ROUTES).handle(turn)
            times.append((time.perf_counter() - started) * 1000)
        if not any(isinstance(each, Say) and expected in each.screen.text for each in turn.effects):
            raise SystemExit(f"wrong answer: {name}")
        cpu = (time.process_time() - cpu) / len(times) * 1000
        print(
            f"  {name:24} median {median(times[1:]):5.1f} ms, slowest {max(times[1:]):5.1f} ms, "
            f"mean CPU {cpu:5.1f} ms"
        )
    print(f"  peak memory {_peak_megabytes()} MB")


async def time_reports(database: Database) -> None:
    started = time.perf_counter()
    async with database.snapshot() as connection:
        await Statistics.gather(SqlStore(Work(connection)).claim_lists, "months", NOW)
    print(f"  figures for 12 months: {time.perf_counter() - started:.2f} s")
    started, cpu, workbook = time.perf_counter(), time.process_time(), io.BytesIO()
    count = await write_xlsx(database, workbook)
    print(
        f"  XLSX of {count} claims: {time.perf_counter() - started:.1f} s, "
        f"CPU {time.process_time() - cpu:.1f} s, "
        f"{len(workbook.getbuffer()) / 1e6:.1f} MB, peak memory {_peak_megabytes()} MB"
    )


def _peak_megabytes() -> int:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024


def _run(url: str, stage: Callable[..., Coroutine[Any, Any, None]], *arguments: int) -> None:
    async def with_database() -> None:
        async with open_database(url) as database:
            await stage(database, *arguments)

    asyncio.run(with_database())
    sys.stdout.flush()


def main() -> None:
    # A process for each stage, so that each shows its own peak memory.
    pool = ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1)
    with tempfile.TemporaryDirectory() as folder, pool:
        url = sys.argv[1] if len(sys.argv) > 1 else f"sqlite:///{folder}/desk.db"
        for filled, size in zip((0, *SIZES), SIZES, strict=False):
            pool.submit(_run, url, fill, filled, size).result()
            print(f"{size} policies and claims, {OPEN_SHARE:.0%} of them open", flush=True)
            pool.submit(_run, url, time_steps).result()
            pool.submit(_run, url, time_reports).result()


if __name__ == "__main__":
    main()
