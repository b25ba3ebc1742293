"""A stand-in for the National Bank's exchange rate service."""

import asyncio
import json
from datetime import datetime
from decimal import Decimal
from typing import Literal

from aiohttp import web

from locales.formats import KYIV, day

_NUMERIC_CODES = {"EUR": 978, "USD": 840}


class Nbu:
    """Change `rates` and `mode` at any time; `requests` counts what was asked."""

    def __init__(self, rates: dict[str, Decimal] | None = None) -> None:
        self.rates = {"EUR": Decimal(50), "USD": Decimal(42)} if rates is None else rates
        self.mode: Literal["up", "down", "hanging", "empty", "not-json"] = "up"
        self.requests = 0

    def app(self) -> web.Application:
        app = web.Application()
        app.router.add_get("/NBUStatService/v1/statdirectory/exchange", self._exchange)
        return app

    async def _exchange(self, request: web.Request) -> web.Response:
        self.requests += 1
        if self.mode == "hanging":
            await asyncio.Event().wait()
        if self.mode == "down":
            raise web.HTTPServiceUnavailable
        asked = _asked_day(request.query.get("date"))
        if asked is None or self.mode == "not-json":
            return web.Response(text="[{ Wrong date format }]", content_type="application/json")
        wanted = request.query.get("valcode", "").upper()
        rows = [
            _row(currency, rate, asked)
            for currency, rate in self.rates.items()
            if wanted in ("", currency) and self.mode != "empty"
        ]
        return web.Response(text=f"[{','.join(rows)}]", content_type="application/json")


def _asked_day(text: str | None) -> datetime | None:
    if text is None:
        return datetime.now(KYIV)
    try:
        return datetime.strptime(text, "%Y%m%d").replace(tzinfo=KYIV) if len(text) == 8 else None
    except ValueError:
        return None


def _row(currency: str, rate: Decimal, asked: datetime) -> str:
    fields = {
        "r030": _NUMERIC_CODES.get(currency, 0),
        "txt": currency,
        "cc": currency,
        "exchangedate": day(asked),
        "special": None,
    }
    # The rate is spliced in as it is written, since `json` could only pass it through a float.
    return f'{{"rate": {rate}, {json.dumps(fields)[1:]}'
