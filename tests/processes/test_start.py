"""A start that cannot succeed ends with one line for the operator. Any other waits."""

import pytest

from tests.harness.live import until
from tests.harness.postgres import free_port

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"bot_token": "1:wrong"}, "does not accept PARASOLKA_BOT_TOKEN"),
        ({"bot_token": ""}, "PARASOLKA_BOT_TOKEN is not set"),
        ({"api_url": "http://127.0.0.1:{port}"}, "PARASOLKA_API_URL"),
        ({"database_url": "postgresql://u:hunter2@127.0.0.1:{port}/b"}, "cannot open the database"),
        ({"database_url": "sqlite:///bot.log/bot.db"}, "cannot open the database"),
        ({"database_url": "postgresql://u:hunter2@h/b?colour=red"}, "unknown option: colour"),
        ({"products": "boats"}, "PARASOLKA_PRODUCTS names boats"),
        ({"rulebooks": "missing"}, "missing"),
    ],
)
async def test_a_wrong_setting_gives_one_line(live, settings, words):
    closed = free_port()
    worker = live.worker(**{name: value.format(port=closed) for name, value in settings.items()})
    worker.launch(start_seconds=0.3)
    await until(lambda: not worker.process.is_alive())
    (line,) = live.log.splitlines()
    assert worker.process.exitcode == 1
    assert words in line
    assert "hunter2" not in line


async def test_every_call_of_a_start_is_repeated(live):
    faults = [
        live.api.fail(status, method=method)
        for method in ("getMe", "deleteWebhook")
        for status in (502, 429)
    ]
    await live.start()
    assert [fault.times for fault in faults] == [0] * 4


async def test_a_start_that_waits_can_be_stopped(live):
    fault, worker = live.api.fail(429, retry_after=600), live.worker()
    worker.launch()
    await until(lambda: fault.times == 0)
    assert await worker.stop() == 0
