"""What customers, staff and the insurer's systems do in a benchmark, and the records they need."""

import re
from collections import deque
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import count
from random import Random
from typing import Any

import aiohttp
from PIL import Image
from sqlalchemy import insert

from benchmarks import register_sample as sample
from benchmarks.stage import YEAR, Stage
from bot.demo.telegram import Person, Upload
from bot.demo.telegram.chats import Message
from bot.demo.telegram.files import jpeg
from bot.storage.api import SqlTokens
from bot.storage.migrate import open_database
from bot.storage.people import SqlStaff, consents
from bot.storage.policies import phones, policies, policy_row
from bot.storage.work import Work
from insurance.people import Role
from insurance.policies.policy import Policy
from locales.formats import KYIV

HOLDERS = 10_000
FIRST_HOLDER = 10**7
ADJUSTERS = range(10**8, 10**8 + 3)
PAYMENT_TOKEN = "0:TEST:benchmark"
# Each text, and words of the reply to it.
REPORT = (
    ("/claim", "постраждалі"),
    ("ні", "Що сталося"),
    ("ДТП", "Коли це"),
    ("щойно", "Як оформлюєте"),
    ("З поліцією", "Де це"),
    ("Київ, вул. Польова, {place}", "за кермом"),
    ("Я", "Розкажіть"),
    ("На світлофорі в мене в'їхав інший автомобіль, розбито бампер, рахунок {place}", "перевірте"),
)
QUESTIONS = (
    "що таке франшиза?",
    "чи покриває страховка лижі?",
    "які документи потрібні після ДТП?",
)


def sample_policy(place: int, now: datetime) -> Policy:
    return Policy(
        number=sample.number(place),
        product="casco-classic",
        holder="Зразкова Олена Іванівна",
        phone=sample.phone(place),
        start=now.date() - timedelta(days=180),
        end=now.date() + timedelta(days=184),
        sum_insured=Decimal(800_000),
        kind="car",
        make_model="Renault Logan",
        plate=sample.plate(place),
        year=2022,
    )


async def prepare(url: str) -> str:
    """Add the adjusters, and holders who are linked and have consented. Gives an API token."""
    now, places = datetime.now(KYIV), range(HOLDERS)
    rows = {
        policies: [policy_row(sample_policy(at, now), 1) for at in places],
        phones: [{"user_id": FIRST_HOLDER + at, "phone": sample.phone(at)} for at in places],
        consents: [{"person_id": FIRST_HOLDER + at, "given_at": now} for at in places],
    }
    async with open_database(url) as database, database.write() as connection:
        for table, values in rows.items():
            await connection.execute(insert(table), values)
        if not database.is_sqlite:
            await connection.exec_driver_sql("ANALYZE policies, policy_phones, consents")
        for adjuster in ADJUSTERS:
            await SqlStaff(Work(connection), frozenset()).save(adjuster, "Василь", Role.ADJUSTER)
        return await SqlTokens(Work(connection)).create("benchmark", Role.ADJUSTER, now) or ""


async def invoiced(stage: Stage, travellers: int = 1) -> tuple[Person, Message]:
    """A new chat goes from one sentence to a signed order and its invoice."""
    person = Person(stage.telegram, next(stage.newcomers), "Olena")
    trip = f"Польща 10.07.{YEAR} - 20.07.{YEAR}, " + ", ".join(["35 років"] * travellers)
    person.press("Купити", await stage.says(person, trip, "Standart"))
    await stage.reply(person)
    people = (f"Shevchenko Olena 14.05.{YEAR - 35} FA{100000 + at}" for at in range(travellers))
    for text in ("A", "так", "\n".join(people), "0671234567", "3373700006"):
        await stage.says(person, text, "крок")
    person.press("підписати", await stage.says(person, "Київ, Польова, 5", "Перевірте дані"))
    code = re.findall(r"\d{6}", (await stage.reply(person, "код:")).text)[0]
    return person, await stage.says(person, code, "invoice")


async def pays(stage: Stage, person: Person, invoice: Message) -> None:
    """Until the policy's PDF has come."""
    person.pay(invoice)
    await stage.reply(person, "українською та англійською")


class Habits:
    """Each method is one visit. It waits for every reply, and fails on a wrong one."""

    def __init__(self, stage: Stage) -> None:
        self._stage = stage
        self._places = count()
        self._random = Random(1)
        self._filed: deque[str] = deque()

    def _next_place(self) -> int:
        if (place := next(self._places)) >= HOLDERS:
            raise RuntimeError(f"all {HOLDERS} holders have reported: choose a shorter run")
        return place

    async def quote(self) -> None:
        await self._stage.traveller()

    async def question(self) -> None:
        person = Person(self._stage.telegram, next(self._stage.newcomers), "Олена")
        await self._stage.says(person, self._random.choice(QUESTIONS))

    async def report(self, photos: int = 0) -> None:
        stage, place = self._stage, self._next_place()
        person = Person(stage.telegram, FIRST_HOLDER + place, "Олена")
        for text, words in REPORT:
            summary = await stage.says(person, text.format(place=place % 200 + 1), words)
        for _photo in range(photos):
            noise = Image.frombytes("L", (320, 240), self._random.randbytes(320 * 240))
            person.send_file("photo", Upload("photo.jpg", jpeg(noise)))
            summary = await stage.reply(person, "перевірте")
        person.press("Надіслати", summary)
        self._filed += re.findall(r"\d{4}-\d{6}", (await stage.reply(person, "Справа №")).text)

    async def purchase(self) -> None:
        await pays(self._stage, *await invoiced(self._stage))

    async def any_visit(self) -> None:
        """Of 20 visits, 10 are quotes, 5 questions, 4 reports with two photos, and 1 a purchase."""
        visits = self.quote, self.question, lambda: self.report(photos=2), self.purchase
        await self._random.choices(visits, (10, 5, 4, 1))[0]()

    async def desk_work(self, adjuster_id: int) -> None:
        """Look at the queue, then find a new claim and take it."""
        stage = self._stage
        adjuster = Person(stage.telegram, adjuster_id, "Василь")
        await stage.says(adjuster, "/queue", "справ")
        if self._filed:
            number = self._filed.popleft()
            adjuster.press("Взяти", await stage.says(adjuster, f"/find {number}", "ніхто не взяв"))
            await stage.reply(adjuster, "Очікуємо документи")

    async def api_work(self, http: aiohttp.ClientSession) -> None:
        """Register a claim, read it, list its policy's claims, and read 100 events."""

        async def call(method: str, path: str, **options: Any) -> Any:
            async with http.request(method, f"/api/v1/{path}", **options) as response:
                response.raise_for_status()
                self._stage.answered += 1
                return await response.json()

        place = self._next_place()
        number, day = sample.number(place), datetime.now(KYIV).date() - timedelta(days=1)
        told = {"policy_number": number, "risk": "accident", "happened_at": day.isoformat()}
        claim = await call("POST", "claims", json=told, headers={"Idempotency-Key": number})
        await call("GET", f"claims/{claim['number']}")
        await call("GET", "claims", params={"policy": number})
        await call("GET", "events", params={"after": max(place - 100, 0), "limit": 100})
