import asyncio
import gc
import os

import pytest
import uvloop

from tests.harness import postgres as postgres_server


def pytest_addoption(parser):
    parser.addoption(
        "--postgres", action="store_true", help="run only the tests with a database, on PostgreSQL"
    )
    parser.addoption("--screens", action="store_true", help="with -s, print every conversation")
    parser.addoption("--inputs", type=int, default=1000, help="length of the random conversation")
    parser.addoption("--kills", type=int, default=4, help="kills in the fault run")
    parser.addoption("--seed", type=int, default=1, help="seed of both")


def pytest_configure():
    # A developer's own token, database or proxy must never reach a test.
    for name in list(os.environ):
        if name.startswith("PARASOLKA_") or name.lower().endswith("_proxy"):
            del os.environ[name]


def pytest_asyncio_loop_factories():
    # The loop that the bot itself runs on.
    return {"uvloop": uvloop.new_event_loop}


def pytest_collection_modifyitems(config, items):
    if config.getoption("--postgres"):
        items[:] = [item for item in items if "database_url" in item.fixturenames]


def pytest_collection_finish():
    # What is imported by now never dies, and walking it again and again costs seconds.
    gc.freeze()


def unavailable(program):
    """A missing program skips a test on a developer's machine, and fails it in CI."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")


@pytest.fixture(scope="session")
def postgres():
    if postgres_server.binaries() is None:
        unavailable("PostgreSQL")
    with postgres_server.running_postgres() as server:
        yield server


@pytest.fixture
def database_url(request, tmp_path):
    """An empty database: SQLite, or PostgreSQL under --postgres."""
    if request.config.getoption("--postgres"):
        return request.getfixturevalue("postgres").new_database()
    return f"sqlite:///{tmp_path}/bot.db"


@pytest.fixture(scope="session")
def migrated_file(tmp_path_factory):
    from bot.storage.migrate import open_database

    async def migrate():
        async with open_database(f"sqlite:///{path}"):
            pass

    path = tmp_path_factory.mktemp("template") / "bot.db"
    asyncio.run(migrate())
    return path


@pytest.fixture(scope="session")
def shared_calculator():
    """Stands for `Calculator`, but parses the bundled rulebooks once for all the tests."""
    from calc import Calculator

    bundled = Calculator()
    return lambda folder: Calculator(folder) if folder else bundled


@pytest.fixture
async def world(request, tmp_path, database_url, migrated_file, shared_calculator, monkeypatch):
    # Imported here, so that tests with no bot in them do not wait for aiogram.
    from bot.storage import database
    from bot.telegram import outgoing
    from tests.harness import screens
    from tests.harness.world import open_world

    # Waiting for the disk would be a third of each test. The real processes do wait.
    monkeypatch.setattr(database, "SQLITE_PRAGMAS", (*database.SQLITE_PRAGMAS, "synchronous=OFF"))
    monkeypatch.setattr("bot.insurer.Calculator", shared_calculator)
    ruler = screens.Ruler()
    monkeypatch.setattr(outgoing, "calls", ruler.watching(outgoing.calls))
    echo = request.config.getoption("--screens")
    async with open_world(
        tmp_path, database_url=database_url, template=migrated_file, echo=echo
    ) as world:
        yield world
        long = await ruler.too_long(world)
        assert not long, f"{long[0][0]} lines on a phone:\n{long[0][1]}"


@pytest.fixture
async def customer(world):
    return await world.chat("Олена Зразкова", phone="+380670000101")


@pytest.fixture
async def stranger(world):
    return await world.chat("Степан Сторонній")


@pytest.fixture
async def agent(world):
    return await staff_chat(world, "Анна Агентова", "agent")


@pytest.fixture
async def adjuster(world):
    return await staff_chat(world, "Василь Врегульований", "adjuster")


@pytest.fixture
async def admin(world):
    from tests.harness.world import ADMIN_ID

    return await world.chat("Ада Головна", id=ADMIN_ID)


async def staff_chat(world, name, role):
    from insurance.people import Role

    return await world.chat(name, role=Role(role))


@pytest.fixture
async def live(tmp_path, database_url):
    """The stand-ins over HTTP; `await live.start()` runs the bot as a process of its own."""
    from tests.harness.live import open_live

    async with open_live(tmp_path, database_url) as live:
        yield live
