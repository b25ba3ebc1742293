"""How soon a checkout is answered behind a backlog, with pacing on."""

import asyncio
from time import perf_counter

import uvloop

from benchmarks.stage import PARASOLKA, PATIENCE_SECONDS, free_address, running
from bot.demo.telegram import Person
from bot.demo.telegram.payments import invoice
from bot.demo.telegram.protocol import Params

BACKLOG = 5000
INVOICE = {
    "title": "Policy",
    "description": "A trip",
    "payload": "unknown",
    "provider_token": "test",
    "currency": "UAH",
    "prices": [{"label": "Policy", "amount": 176_00}],
}


async def seconds_to_answer(settings: dict[str, str], *, fetched_first: bool) -> float:
    """With `fetched_first` the backlog is already with the bot; otherwise it waits at Telegram."""
    async with running(PARASOLKA, RATE_LIMITS="on", **settings) as stage:
        telegram = stage.telegram
        payer, *others = (Person(telegram, 1000 + at, "Olena") for at in range(BACKLOG + 1))
        for person in others:
            person.say("/help")
        async with asyncio.timeout(PATIENCE_SECONDS):
            while fetched_first and telegram.updates.pending:
                await asyncio.sleep(0.005)
            started = perf_counter()
            payer.pay(invoice(telegram.bot, Params(INVOICE, {})))
            while not telegram.calls["answerPreCheckoutQuery"]:
                await asyncio.sleep(0.005)
        return perf_counter() - started


async def main() -> None:
    address = free_address()
    webhook = {"LISTEN": address, "WEBHOOK_URL": f"http://{address}/hook", "WEBHOOK_SECRET": "s"}
    for way, settings in (("polling", {}), ("webhook", webhook)):
        for where, fetched_first in (("in the bot", True), ("at Telegram", False)):
            seconds = await seconds_to_answer(settings, fetched_first=fetched_first)
            print(f"{way}, {BACKLOG} updates {where}: {seconds:.2f} s")


if __name__ == "__main__":
    uvloop.run(main())
