"""One message through the whole order, to its reply: `python -m benchmarks.listening`.

The time is this process's CPU time, less that of the step's queries. It includes pricing and
drawing the reply.
"""

import asyncio
import time
from dataclasses import replace
from datetime import date
from decimal import Decimal
from statistics import median
from typing import Any

from benchmarks.reading import LIMIT_MS, NOW, SENTENCE, hostile_texts
from benchmarks.stage import application, new_database
from bot.application import Application
from bot.storage.store import SqlStore
from bot.storage.work import Work
from dialogs.engine.dispatch import Dispatcher
from dialogs.engine.events import Person, Text
from dialogs.engine.session import Session
from dialogs.engine.turn import Turn
from insurance.rates import Rate

EVERYDAY_LIMIT_MS = 5
EVERYDAY = (
    SENTENCE,
    "я в туреччині, у дитини температура 39, потрібен лікар терміново",
    "вчора о 18 на Стрийській в мене в'їхали, ніхто не постраждав, викликали поліцію",
    "скільки коштує каско на тойоту камрі 2021, стаж 10 років",
    "чи покриває моє каско обстріл?",
    "ой ні, з 6 по 16",
    "щось зовсім стороннє про погоду",
)
# What was typed before the message.
PLACES = {
    "no dialog": (),
    "a trip's first question": ("/travel",),
    "a price card": (SENTENCE,),
    "a report": ("/claim",),
    "a casco quote": ("/casco",),
}
LONGEST_ANSWER = 300


class FixedRate:
    def latest(self, currency: str, today: date) -> Rate:
        return Rate(Decimal(50), today)

    def on(self, currency: str, day: date) -> Rate:
        return self.latest(currency, day)


class TimedWork(Work):
    seconds = 0.0

    async def execute(self, *arguments: Any, **options: Any) -> Any:
        started = time.process_time()
        result = await super().execute(*arguments, **options)
        self.seconds += time.process_time() - started
        return result


async def measure(app: Application, work: TimedWork) -> bool:
    store = SqlStore(work, frozenset())
    dispatcher, services = Dispatcher(app.routes), replace(app.services, rates=FixedRate())

    async def step(session: Session, text: str) -> float:
        turn = Turn(Person(1, "Олена"), Text(text), NOW, session, store, services)
        started = time.process_time() - work.seconds
        await dispatcher.handle(turn)
        return (time.process_time() - work.seconds - started) * 1e3

    async def best(state: str, text: str, runs: int) -> float:
        # Each run's text is new, or the readers' caches would answer.
        texts = (text[:-1] + " " * run + text[-1] for run in range(runs))
        return min([await step(Session.load(state), each[:4096]) for each in texts])

    hostile = [*hostile_texts(), *(text[:LONGEST_ANSWER] for text in hostile_texts()[::4])]
    is_within = True
    for place, earlier in PLACES.items():
        session = Session()
        for text in earlier:
            await step(session, text)
        state = session.dump()
        everyday = [await best(state, text, 10) for text in EVERYDAY]
        once = sorted([(await best(state, text, 1), text) for text in hostile])
        worst, text = max([(await best(state, text, 3), text) for _ms, text in once[-5:]])
        print(
            f"{place}: everyday {median(everyday):.1f} ms, at most {max(everyday):.1f} ms; "
            f"hostile at most {worst:.0f} ms, on {text[:16]!r}…"
        )
        is_within &= max(everyday) < EVERYDAY_LIMIT_MS and worst < LIMIT_MS
    return is_within


async def main() -> None:
    async with (
        new_database(None) as url,
        application(url, NOW) as app,
        app.database.write(brief=True) as connection,
    ):
        if not await measure(app, TimedWork(connection)):
            raise SystemExit(f"over the limit of {EVERYDAY_LIMIT_MS} or {LIMIT_MS} ms")


if __name__ == "__main__":
    asyncio.run(main())
