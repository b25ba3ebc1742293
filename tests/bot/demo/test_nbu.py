import json
from decimal import Decimal

import pytest
from aiohttp.test_utils import TestClient, TestServer

from bot.demo.nbu import Nbu


async def ask(nbu, query):
    async with TestClient(TestServer(nbu.app())) as client:
        response = await client.get(f"/NBUStatService/v1/statdirectory/exchange?{query}&json")
        return response.status, await response.text()


async def test_a_rate_comes_under_the_date_asked_for():
    nbu = Nbu({"EUR": Decimal("50.6661"), "USD": Decimal(42)})
    _status, body = await ask(nbu, "valcode=EUR&date=20260316")
    (row,) = json.loads(body, parse_float=Decimal)
    assert (row["cc"], row["rate"]) == ("EUR", Decimal("50.6661"))
    assert (row["exchangedate"], nbu.requests) == ("16.03.2026", 1)


async def test_bad_requests_still_get_200():
    assert await ask(Nbu(), "valcode=XXX&date=20260316") == (200, "[]")
    status, body = await ask(Nbu(), "valcode=EUR&date=16.03.2026")
    assert status == 200
    with pytest.raises(json.JSONDecodeError):
        json.loads(body)
