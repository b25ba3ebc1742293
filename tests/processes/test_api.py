"""The API of real processes: the manual's examples, and two workers on one database."""

import asyncio
import json
import os
import re
import shutil
import sys
from datetime import datetime
from pathlib import Path

import pytest

from insurance.events import Event
from insurance.people import SYSTEM
from locales.formats import KYIV
from tests.bot.api.client import POLICY, Client, new_token
from tests.conftest import unavailable
from tests.harness.live import open_live

pytestmark = pytest.mark.slow

MANUAL = Path(__file__).parents[2] / "docs" / "api.md"


def is_within(shown, answer):
    if isinstance(shown, dict):
        return all(is_within(value, answer[name]) for name, value in shown.items())
    if isinstance(shown, list):
        return all(is_within(*pair) for pair in zip(shown, answer, strict=True))
    return shown == answer


async def test_the_manuals_examples_answer_as_shown(live):
    if shutil.which("curl") is None:
        unavailable("curl")
    worker = await live.start()
    script = "".join(re.findall(r"```sh\n(.*?)```", MANUAL.read_text(), re.DOTALL))
    shown = [json.loads(each.replace(", …", "")) for each in re.findall(r"(?m)^# (\{.*)", script)]
    commands = (
        f'parasolka() {{ "{sys.executable}" -m bot.cli "$@"; }}\n'
        'curl() { command curl -q "$@"; echo; }\n'
    )
    settings = {"PARASOLKA_DATABASE_URL": live.settings["database_url"], "TZ": KYIV.key}
    shell = await asyncio.create_subprocess_exec(
        *("bash", "-euc", commands + script.replace("http://127.0.0.1:8080", worker.url)),
        cwd=live.folder,
        env=os.environ | settings | {"PYTHONPATH": str(MANUAL.parents[1])},
        stdout=asyncio.subprocess.PIPE,
    )
    answers = list(map(json.loads, (await shell.communicate())[0].splitlines()))
    assert len(shown) == script.count("curl -s") > 0
    for expected, answer in zip(shown, answers, strict=True):
        assert is_within(expected, answer), (expected, answer)
    assert "psk_" not in live.log


@pytest.fixture
async def pair(tmp_path, postgres):
    """A client of each of two workers, with one token."""
    async with open_live(tmp_path, postgres.new_database()) as live:
        workers = [live.worker(webhook=True) for _ in range(2)]
        await asyncio.gather(*(worker.start() for worker in workers))
        token = await new_token(live.database, "office", "admin")
        yield live, [Client(live.http, worker.url, token) for worker in workers]


async def test_two_workers_lose_no_event_and_double_no_payment(pair):
    live, clients = pair
    now, seen, is_writing = datetime.now(KYIV), [[], []], True
    today = now.date().isoformat()
    term = {"start": f"{now.year}-01-01", "end": f"{now.year}-12-31", "plate": None}

    async def read(client, events):
        while True:
            was_writing = is_writing
            page = await client.get("/events", after=events[-1]["id"] if events else 0, limit=7)
            events += page["events"]
            if not (was_writing or page["events"]):
                return
            await asyncio.sleep(0.01)

    async def write(number):
        client = clients[number % 2]
        await client.put(number, **POLICY | term)
        claim = await client.approved(policy_number=str(number), happened_at=today)
        payment = {"amount": "50000", "paid_on": today, "reference": "1"}
        repeats = await asyncio.gather(
            *(each.tries(claim, "pay", f"pay-{number}", **payment) for each in clients * 2)
        )
        assert [(each.status, each.body) for each in repeats] == [(200, repeats[0].body)] * 4
        rivals = (each.tries(claim, "pay", **payment | {"amount": "30000"}) for each in clients)
        assert sorted(each.status for each in await asyncio.gather(*rivals)) == [200, 409]
        return claim["number"]

    async with asyncio.TaskGroup() as readers:
        for client, events in zip(clients, seen, strict=True):
            readers.create_task(read(client, events))
        # Written first and committed last: the event that a feed by row ids would skip.
        async with live.store() as store:
            await store.events.add(Event("policy.changed", now, SYSTEM, {"number": "slow"}))
            first = await asyncio.gather(*map(write, range(2)))
            assert (await clients[0].get("/events"))["events"]
        numbers = [*first, *await asyncio.gather(*map(write, range(2, 8)))]
        is_writing = False

    assert seen[0] == seen[1] == (await clients[1].get("/events"))["events"]
    assert [each["id"] for each in seen[0]] == list(range(1, 8 * 7 + 2))
    assert [each["data"]["number"] for each in seen[0]].index("slow") >= 2 * 7
    for number in numbers:
        moves = [each["type"] for each in seen[0] if each["data"]["number"] == number]
        assert moves == [
            f"claim.{move}" for move in ("file", "correct", "complete", "approve", "pay", "pay")
        ]
    assert "failed" not in live.log
