"""How soon a paid policy arrives, and a real order's checkout is answered behind a backlog."""

import asyncio
from statistics import median
from time import perf_counter

import uvloop

from benchmarks.habits import PAYMENT_TOKEN, invoiced, pays
from benchmarks.stage import PARASOLKA, PATIENCE_SECONDS, running
from bot.demo.telegram import Person

BUYERS = 5
BACKLOG = 5000


async def main() -> None:
    """Pacing is on."""
    async with running(PARASOLKA, RATE_LIMITS="on", PAYMENT_TOKEN=PAYMENT_TOKEN) as stage:
        telegram, seconds = stage.telegram, []
        *buyers, (last, invoice) = await asyncio.gather(
            *(invoiced(stage, size) for size in [3] * BUYERS + [30, 1])
        )
        # Nobody types in a card before their chat's pace has recovered.
        await asyncio.sleep(4)
        for buyer in buyers:
            started = perf_counter()
            await pays(stage, *buyer)
            seconds.append(perf_counter() - started)
        *families, group = seconds
        print(
            f"Pay to PDF, 3 travellers: median {median(families):.2f} s, most {max(families):.2f} s"
        )
        print(f"Pay to PDF, 30 travellers: {group:.2f} s")

        for at in range(BACKLOG):
            Person(telegram, 1000 + at, "Olena").say("/help")
        started, query = perf_counter(), last.pay(invoice)["pre_checkout_query"]
        async with asyncio.timeout(PATIENCE_SECONDS):
            while not telegram.payments.checkouts[query["id"]].allowed:
                await asyncio.sleep(0.005)
        print(f"Checkout allowed behind {BACKLOG} updates: {perf_counter() - started:.2f} s")


if __name__ == "__main__":
    uvloop.run(main())
