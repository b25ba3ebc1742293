"""How soon a paid policy arrives, and a real order's checkout is answered behind a backlog."""

import asyncio
import re
from collections.abc import Callable
from statistics import median
from time import perf_counter

import uvloop

from benchmarks.stage import PATIENCE_SECONDS, YEAR, running
from bot.demo.telegram import Person, Telegram

BUYERS = 5
BACKLOG = 5000


async def _until(condition: Callable[[], object]) -> None:
    async with asyncio.timeout(PATIENCE_SECONDS):
        while not condition():
            await asyncio.sleep(0.005)


async def _reply(person: Person, words: str) -> str:
    await _until(lambda: any(words in each.text for each in person.replies))
    return next(each.text for each in person.replies if words in each.text)


async def _invoiced(telegram: Telegram, person_id: int, travellers: int) -> Person:
    person = Person(telegram, person_id, "Olena")
    person.say(f"Польща 10.07.{YEAR} - 20.07.{YEAR}, " + ", ".join(["35 років"] * travellers))
    await _reply(person, "Standart")
    person.press("Купити")
    people = (f"Shevchenko Olena 14.05.{YEAR - 35} FA{100000 + at}" for at in range(travellers))
    for text in ("A", "так", "\n".join(people), "0671234567", "3373700006", "Київ, Польова, 5"):
        person.say(text)
    await _reply(person, "Перевірте дані")
    person.press("підписати")
    person.say(re.findall(r"\d{6}", await _reply(person, "код:"))[0])
    await _until(lambda: "invoice" in person.chat.messages[-1].extra)
    return person


async def _seconds_to_policy(person: Person) -> float:
    started = perf_counter()
    person.pay()
    await _until(lambda: any(each.file for each in person.replies))
    return perf_counter() - started


async def main() -> None:
    """Pacing is on."""
    settings = {"RATE_LIMITS": "on", "PAYMENT_TOKEN": "0:TEST:benchmark"}
    async with running(["-m", "bot.cli", "run"], True, **settings) as stage:
        telegram = stage.telegram
        sizes = [3] * BUYERS + [30, 1]
        *buyers, last = await asyncio.gather(
            *(_invoiced(telegram, 100 + at, size) for at, size in enumerate(sizes))
        )
        *families, group = [await _seconds_to_policy(buyer) for buyer in buyers]
        print(
            f"Pay to PDF, 3 travellers: median {median(families):.2f} s, most {max(families):.2f} s"
        )
        print(f"Pay to PDF, 30 travellers: {group:.2f} s")

        for at in range(BACKLOG):
            Person(telegram, 1000 + at, "Olena").say("/help")
        started, query = perf_counter(), last.pay()["pre_checkout_query"]
        checkout = telegram.payments.checkouts[query["id"]]
        await _until(lambda: checkout.allowed)
        print(f"Checkout allowed behind {BACKLOG} updates: {perf_counter() - started:.2f} s")


if __name__ == "__main__":
    uvloop.run(main())
