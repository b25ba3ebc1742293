"""The real process in a network whose only way out is a proxy, under a private authority."""

import pytest

from tests.harness.live import TRIP, until
from tests.harness.network import PASSWORD, private_authority, proxy_to

pytestmark = pytest.mark.slow


@pytest.fixture
async def worker(live, tmp_path):
    services = {"telegram.localhost": live.api.app(), "nbu.localhost": live.nbu.app()}
    authority, tls = private_authority(tmp_path, *services)
    async with proxy_to(services, tls) as proxy:
        worker = live.worker(api_url="https://telegram.localhost", nbu_url="https://nbu.localhost")
        worker.environment = {"HTTPS_PROXY": proxy, "SSL_CERT_FILE": str(authority)}
        yield worker
        await worker.kill()


async def test_messages_rates_and_files_all_go_through_the_proxy(live, worker):
    await worker.start()
    customer = await live.chat()
    await customer.says(*TRIP)
    assert "176,00" in customer.screen
    assert live.nbu.requests == 1
    await customer.says("/operator", "так")
    await customer.sends_document("акт.pdf", b"%PDF-1.4 act")
    async with live.store() as store:
        assert await store.files.content(1) == b"%PDF-1.4 act"


@pytest.mark.parametrize(
    ("variable", "change", "words"),
    [
        ("SSL_CERT_FILE", ("authority.pem", "missing.pem"), "SSL_CERT_FILE"),
        ("HTTPS_PROXY", (PASSWORD, f"{PASSWORD}-old"), "HTTP 407"),
        ("HTTPS_PROXY", ("http:", "socks5:"), "HTTPS_PROXY must be an HTTP proxy"),
    ],
)
async def test_a_mistake_is_named_without_the_password(live, worker, variable, change, words):
    worker.environment[variable] = worker.environment[variable].replace(*change)
    worker.launch()
    await until(lambda: not worker.process.is_alive())
    (line,) = live.log.splitlines()
    assert words in line
    assert PASSWORD not in line
