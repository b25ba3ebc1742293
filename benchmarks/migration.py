"""From format 1 to this one: `python -m benchmarks.migration [--claims N] [DATABASE_URL]`.

A URL must name an empty database; without one a temporary SQLite file is used. The claims are
copies of those in tests/formats/format-1-busy.sql, each with its log and two photos' rows. Their
earlier estimates are left out, since the migration does not read them.
"""

import argparse
import asyncio
import resource
import sqlite3
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from multiprocessing import get_context
from pathlib import Path

from sqlalchemy import func, select

from bot.storage.claims import claims, ledger
from bot.storage.copying import copy_database
from bot.storage.migrate import FIRST_FORMAT, open_database

DUMP = Path(__file__).parent.parent / "tests" / "formats" / "format-1-busy.sql"
_PHOTO = "json_object('id', {id}, 'kind', 'photo', 'received_at', '2027-03-15T12:00:00+02:00')"


def _repeat(database: sqlite3.Connection, table: str, key: str, count: int, **changed: str) -> None:
    names = [row[1] for row in database.execute(f"PRAGMA table_info({table})")]
    values = ", ".join(changed.get(name, name) for name in names)
    database.execute(
        f"INSERT INTO {table} SELECT {values} FROM shifts CROSS JOIN {table} "
        f"WHERE {key} <= (SELECT min(shift) FROM shifts) AND {key} + shift <= {count}"
    )


def fill(file: Path, count: int) -> None:
    with closing(sqlite3.connect(file)) as database, database:
        database.executescript(DUMP.read_text(encoding="utf-8"))
        (kinds,) = database.execute("SELECT max(id) FROM claims").fetchone()
        database.execute("CREATE TEMP TABLE shifts (shift)")
        database.executemany("INSERT INTO shifts VALUES (?)", zip(range(kinds, count, kinds)))
        photos = ", ".join(_PHOTO.format(id=f"2 * (id + shift) + {side}") for side in (0, 1))
        record = f"json_set(record, '$.files', json_array({photos}))"
        _repeat(database, "claims", "id", count, id="id + shift", record=record)
        _repeat(database, "claim_log", "claim_id", count, id="NULL", claim_id="claim_id + shift")
        database.execute(
            "INSERT INTO files SELECT 2 * id + side, owner_id, 'photo', '', '', 0, reported_at, "
            f"'', 1 FROM claims, (SELECT 0 AS side UNION SELECT 1) WHERE id > {kinds}"
        )


async def _move(file: Path, url: str) -> None:
    async with (
        open_database(f"sqlite:///{file}", create=False, or_earlier=True) as source,
        open_database(url, revision=FIRST_FORMAT) as target,
    ):
        await copy_database(source, target)


async def _migrate(url: str) -> None:
    started, cpu = time.perf_counter(), time.process_time()
    async with open_database(url) as database, database.read() as connection:
        seconds, cpu = time.perf_counter() - started, time.process_time() - cpu
        totals = select(func.count(), func.sum(claims.c.paid)).select_from(claims)
        count, paid = (await connection.execute(totals)).one()
        payments = select(func.sum(ledger.c.amount)).where(ledger.c.kind == "payment")
        assert await connection.scalar(payments) == paid
        entries = await connection.scalar(select(func.count()).select_from(ledger))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(f"{count} claims, {entries} entries: {seconds:.1f} s, CPU {cpu:.1f} s, peak {peak} MB")


def migrate(url: str) -> None:
    asyncio.run(_migrate(url))


def move(file: Path, url: str) -> None:
    asyncio.run(_move(file, url))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("url", nargs="?")
    parser.add_argument("--claims", type=int, default=100_000)
    given = parser.parse_args()
    # A process for each stage, so that the migration shows its own peak memory.
    pool = ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1)
    with tempfile.TemporaryDirectory() as folder, pool:
        file = Path(folder) / "format-1.db"
        pool.submit(fill, file, given.claims).result()
        print(f"Format 1 as a SQLite file: {file.stat().st_size / 1e6:.0f} MB", flush=True)
        if given.url:
            pool.submit(move, file, given.url).result()
        pool.submit(migrate, given.url or f"sqlite:///{file}").result()


if __name__ == "__main__":
    main()
