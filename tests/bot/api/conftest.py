import aiohttp
import pytest

from bot.demo.loopback import serve
from bot.web import site_of
from tests.bot.api.client import POLICY, Client, new_token


@pytest.fixture
async def connect(world):
    """`await connect(role)` is a client with a new token. With no role, it has none."""
    async with serve(site_of(world.app)) as url, aiohttp.ClientSession() as http:

        async def connect(role=None, name=None):
            return Client(http, url, role and await new_token(world.database, name or role, role))

        yield connect


@pytest.fixture
async def api(connect):
    """An admin's client, with the sample policy in the register."""
    client = await connect("admin", "office")
    await client.put(**POLICY)
    return client
