"""The National Bank's exchange rates: fetched when first needed, then kept for the day."""

import asyncio
import json
import logging
from collections.abc import Callable, Mapping
from datetime import date, datetime, timedelta
from decimal import Decimal

import aiohttp

from bot import network
from bot.metrics import Metrics
from bot.runtime.steps import PutOff
from bot.storage import rates
from bot.storage.database import Database
from insurance.rates import Rate

log = logging.getLogger(__name__)

PATH = "/NBUStatService/v1/statdirectory/exchange"
TIMEOUT = aiohttp.ClientTimeout(total=3)
RETRY_AFTER = timedelta(seconds=10)


class NbuRates:
    def __init__(
        self,
        url: str,
        database: Database,
        clock: Callable[[], datetime],
        metrics: Metrics,
        samples: Mapping[str, Decimal],
    ) -> None:
        self._url = url
        self._database = database
        self._clock = clock
        self._metrics = metrics
        self._samples = samples
        self._known: dict[str, Rate] = {}
        self._tried_at: dict[str, datetime] = {}
        self._fetching: dict[str, asyncio.Task[None]] = {}
        # By currency and day: the rate, or when the NBU last failed to give it.
        self._dated: dict[str, Rate | datetime] = {}

    def latest(self, currency: str, today: date) -> Rate | None:
        known = self._known.get(currency)
        if known and known.day == today:
            return known
        fallback = known
        if fallback is None and currency in self._samples:
            fallback = Rate(self._samples[currency], today, sample=True)
        tried_at = self._tried_at.get(currency)
        if tried_at is None or self._clock() - tried_at >= RETRY_AFTER:
            if currency not in self._fetching:
                self._fetching[currency] = asyncio.create_task(self._refresh(currency, today))
            # Once the NBU has failed today, nobody waits for it who can be given a rate.
            if fallback is None or tried_at is None or tried_at.date() != today:
                raise PutOff(self._fetching[currency])
        return fallback

    def on(self, currency: str, day: date) -> Rate | None:
        key = f"{currency} {day}"
        known = self._dated.get(key)
        if isinstance(known, Rate):
            return known
        if known is None or self._clock() - known >= RETRY_AFTER:
            if key not in self._fetching:
                self._fetching[key] = asyncio.create_task(self._look_up(key, currency, day))
            raise PutOff(self._fetching[key])
        sample = self._samples.get(currency)
        return Rate(sample, day, sample=True) if sample else None

    async def _look_up(self, key: str, currency: str, day: date) -> None:
        try:
            async with self._database.read() as connection:
                rate = await rates.latest(connection, currency, day)
            if rate is None or rate.day != day:
                rate = await self._fetch(currency, day)
                async with self._database.write() as connection:
                    await rates.save(connection, currency, rate)
            self._dated[key] = rate
        except Exception:
            self._metrics.failures.labels("nbu").inc()
            log.warning("no rate from the NBU", extra={"currency": currency}, exc_info=True)
            self._dated[key] = self._clock()
        finally:
            del self._fetching[key]

    async def _refresh(self, currency: str, today: date) -> None:
        try:
            async with self._database.read() as connection:
                if stored := await rates.latest(connection, currency, today):
                    self._known[currency] = stored
            if stored is None or stored.day != today:
                self._known[currency] = rate = await self._fetch(currency, today)
                async with self._database.write() as connection:
                    await rates.save(connection, currency, rate)
        except Exception:
            self._metrics.failures.labels("nbu").inc()
            log.warning("no rate from the NBU", extra={"currency": currency}, exc_info=True)
        finally:
            self._tried_at[currency] = self._clock()
            del self._fetching[currency]

    async def _fetch(self, currency: str, today: date) -> Rate:
        url = f"{self._url}{PATH}?valcode={currency}&date={today:%Y%m%d}&json"
        async with network.open_session(url) as http, http.get(url, timeout=TIMEOUT) as response:
            response.raise_for_status()
            rows = json.loads(await response.read(), parse_float=Decimal)
        (row,) = (row for row in rows if row["cc"] == currency)
        value = Decimal(row["rate"])
        if not (value.is_finite() and value > 0):
            raise ValueError("the rate is not a positive number")
        day, month, year = map(int, row["exchangedate"].split("."))
        return Rate(value, min(date(year, month, day), today))

    async def close(self) -> None:
        for task in self._fetching.values():
            task.cancel()
        await asyncio.gather(*self._fetching.values(), return_exceptions=True)
