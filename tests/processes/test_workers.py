"""Several real processes on one PostgreSQL database."""

import asyncio

import pytest

from bot.errors import OperatorError
from bot.storage.database import Database
from bot.storage.migrate import open_database
from tests.bot.runtime.notebook import heard
from tests.conftest import unavailable
from tests.harness.live import TRIP, open_live, until
from tests.harness.postgres import pgbouncer, running_pgbouncer

pytestmark = pytest.mark.slow


@pytest.fixture
async def live(tmp_path, postgres):
    async with open_live(tmp_path, postgres.new_database()) as live:
        yield live


@pytest.fixture
def pooled(request, postgres):
    """A new database's URL by way of PgBouncer, with the options that hosted services add."""
    if pgbouncer() is None:
        unavailable("PgBouncer")
    with running_pgbouncer(postgres, getattr(request, "param", "session")) as port:
        url = postgres.new_database().replace(str(postgres.port), str(port))
        yield f"{url}?sslmode=prefer&connect_timeout=10&channel_binding=prefer&application_name=bot"


async def start_together(live, count):
    workers = [live.worker(webhook=True) for _ in range(count)]
    await asyncio.gather(*(worker.start() for worker in workers))
    return workers


async def test_workers_that_start_together_behind_pgbouncer_keep_each_chat_in_order(live, pooled):
    live.database = Database(pooled)
    live.settings["database_url"] = pooled
    workers = await start_together(live, 3)
    customers = [await live.chat() for _ in range(20)]

    async def travel(customer):
        for step, text in enumerate(TRIP):
            update = customer.person.say(text)
            del live.telegram.updates.pending[update["update_id"]]
            # Each update reaches two workers at once, as a repeat behind a balancer may.
            pair = (workers[(customer.id + step + shift) % 3] for shift in (0, 1))
            assert await asyncio.gather(*(worker.post(update) for worker in pair)) == [200, 200]

    await asyncio.gather(*map(travel, customers))
    await live.settle()
    for customer in customers:
        assert len(heard(customer)) == 4
        assert "176,00" in heard(customer)[-1]
    await until(lambda: live.log.count('"started"') == 3)
    assert live.log.count('"leading"') == 1
    # The pooler outlives a worker, and must not keep its lock.
    for worker in workers[:2]:
        await worker.kill()
    live.api.courier.target = f"{workers[2].url}/hook"
    await customers[0].says("/help")
    await live.database.close()
    assert "112" in customers[0].screen


@pytest.mark.parametrize("pooled", ["transaction"], indirect=True)
async def test_a_pooler_that_shares_sessions_is_refused(pooled):
    with pytest.raises(OperatorError, match="pool_mode = session"):
        async with open_database(pooled):
            pass


async def test_another_worker_takes_over_from_a_dead_leader(live):
    leader = await live.start(webhook=True)
    await until(lambda: '"leading"' in live.log)
    other, customer = await live.start(webhook=True), await live.chat()
    await customer.says(*TRIP[:2])
    await leader.kill()
    live.api.courier.target = f"{other.url}/hook"
    await customer.says(*TRIP[2:])
    assert "176,00" in customer.screen


async def test_a_timer_fires_once_across_workers(live):
    await start_together(live, 2)
    customers = [await live.chat() for _ in range(5)]
    for customer in customers:
        customer.person.say("/travel")
    await live.settle()
    for customer in customers:
        customer.person.send_album(3)
    await live.settle()
    assert [len(heard(customer)) for customer in customers] == [2] * 5


async def test_nothing_is_lost_while_postgres_restarts(live, postgres):
    worker, _other = await start_together(live, 2)
    customer = await live.chat()
    await customer.says(*TRIP[:2])
    await asyncio.to_thread(postgres.stop)
    try:
        for text in TRIP[2:]:
            customer.person.say(text)
        await until(lambda: live.api.courier.failures)
        assert (await worker.get("/readyz"))[0] == 503
        assert (await worker.get("/healthz"))[0] == 200
    finally:
        await asyncio.to_thread(postgres.start)
    await until(lambda: "176,00" in customer.screen)


async def test_workers_share_one_pace(tmp_path, postgres):
    async with open_live(tmp_path, postgres.new_database(), paced=True) as live:
        workers = await start_together(live, 2)
        customers = [await live.chat() for _ in range(70)]
        updates = [customer.person.say("/help") for customer in customers]
        live.telegram.updates.pending.clear()
        await asyncio.gather(*(workers[at % 2].post(each) for at, each in enumerate(updates)))
        await until(live.is_quiet)
    assert [len(heard(customer)) for customer in customers] == [1] * 70
    # Unpaced, 40 of the 70 would be refused. A stalled machine may still bunch a few.
    assert len(live.telegram.refused) < 15
