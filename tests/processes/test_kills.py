"""The fault run: kill -9 at random moments under load. `--kills 100` makes the long one."""

import asyncio
import re
from collections import Counter
from contextlib import suppress
from datetime import date, timedelta
from itertools import count, cycle
from random import Random

import aiohttp
import pytest

from insurance.people import Role
from tests.bot.api.client import POLICY, Client, money, new_token
from tests.bot.runtime.notebook import heard
from tests.dialogs.desk.sample_claims import TO_ACCOUNT, approved, moves_logged, policy_of, stored
from tests.dialogs.travel.buying.steps import HOLDER, OLENA, TEST_TOKEN
from tests.harness.live import TRIP, until

pytestmark = pytest.mark.slow

TERM = {"start": date.today() - timedelta(days=30), "end": date.today() + timedelta(days=300)}
REPORT = ("/claim", "ні", "ДТП", "щойно", "З поліцією", "Київ, вул. Польова, 5", "Я")
PATIENCE_SECONDS = 90


async def reply(chat, *words):
    """The reply to the chat's last input. A lost one ends in a time-out."""

    def found():
        replies = reversed(chat.person.replies)
        return next((each for each in replies if all(word in each.text for word in words)), None)

    try:
        return await until(found, PATIENCE_SECONDS)
    except TimeoutError:
        pytest.fail(f"no {words} after {heard(chat)[-3:]}")


class Persistent(Client):
    """Repeats a request with its key, on one worker after another, until it is answered."""

    def __init__(self, live, token):
        super().__init__(live.http, None, token)
        self.repeats = Counter()
        self._urls, self._keys = cycle(worker.url for worker in live.workers), count()

    async def ask(self, *request, key=None, **options):
        key, ask = str(next(self._keys)), super().ask

        async def attempt():
            self.url = next(self._urls)
            try:
                return await ask(*request, key=key, **options)
            except aiohttp.ClientConnectorError:
                return None
            except aiohttp.ClientError:
                self.repeats["requests cut off"] += 1
                return None

        reply = await until(attempt, PATIENCE_SECONDS)
        self.repeats["answers replayed"] += "Idempotent-Replayed" in reply.headers
        return reply


class Load:
    """People who go on until told to stop. Most type ahead, so only the right order works."""

    def __init__(self, live):
        self.live = live
        self.stopping = False
        self.reporters = []
        self.paid = []
        self.buyers = []
        self.booked = []
        self.done = Counter()
        self._policies = count(1)

    async def travel(self):
        while not self.stopping:
            chat = await self.live.chat()
            for text in TRIP:
                chat.person.say(text)
            await reply(chat, "176,00")
            # After a crash a reply may come again, but never out of turn.
            steps = (re.sub(r"(?s).*(крок \d|176,00).*", r"\1", text) for text in heard(chat))
            assert list(dict.fromkeys(steps)) == ["крок 1", "крок 2", "крок 3", "176,00"]
            self.done["prices"] += 1

    async def talk(self):
        chat, said = await self.live.chat(), []
        chat.person.say("/operator")
        chat.person.say("так")
        while not self.stopping:
            said.append(f"рядок {len(said)}")
            chat.person.say(said[-1])
            await asyncio.sleep(0.25)

        async def all_lines():
            async with self.live.store() as store:
                lines = [line.text for line in await store.chats.lines(chat.id)]
            return said[-1] in lines and lines

        assert await until(all_lines, PATIENCE_SECONDS) == said
        self.done["chat lines"] += len(said)

    async def report(self):
        while not self.stopping:
            chat = await self.live.chat()
            policy = policy_of(next(self._policies), phone=f"+{chat.person.phone}", **TERM)
            async with self.live.store() as store:
                await store.policies.save([policy])
                await store.policies.link_phone(chat.id, policy.phone)
                await store.consents.give(chat.id, self.live.telegram.clock())
            for text in REPORT:
                chat.person.say(text)
            chat.person.send_file("photo", caption=f"Опис {chat.id}")
            summary = await reply(chat, "перевірте")
            for _double_tap in range(2):
                chat.person.press("📨 Надіслати", summary)
            await reply(chat, "Справа №")
            self.reporters.append(chat)

    async def pay(self):
        chat = await self.live.chat("Василь Врегульований", role=Role.ADJUSTER)
        while not self.stopping:
            policy = policy_of(next(self._policies), **TERM)
            claim = await approved(self.live, await self.live.chat(), chat, policy, TO_ACCOUNT)
            chat.person.say(f"/find {claim.number}")
            chat.person.press("Записати", await reply(chat, claim.number, "Погоджено"))
            await reply(chat, claim.number, "Коли надіслали")
            chat.person.say("сьогодні")
            confirmation = await reply(chat, claim.number, "Дата платежу")
            for _double_tap in range(2):
                chat.person.press("Так, записати", confirmation)
            await reply(chat, claim.number, "Виплачено частково")
            self.paid.append(claim)

    async def book(self):
        """A payment by the API, its reversal and another. A double would fit in the balance."""
        api = self.api = Persistent(
            self.live, await new_token(self.live.database, "books", "admin")
        )
        today, term = date.today().isoformat(), {name: str(day) for name, day in TERM.items()}
        while not self.stopping:
            number = f"080-{next(self._policies)}"
            await api.put(number, **POLICY | term | {"phone": None, "plate": None})
            claim = await api.approved(policy_number=number, happened_at=today)
            claim = await api.pay(claim, "30000", today)
            await api.move(claim, "reverse", entry=claim["ledger"][-1]["id"], reason="Повернення")
            self.booked.append(await api.pay(claim, "20000", today))

    async def check_books(self):
        events = []
        while page := (await self.api.get("/events", after=len(events)))["events"]:
            events += page
        assert [event["id"] for event in events] == list(range(1, len(events) + 1))
        for claim in self.booked:
            listed = await self.api.get("/claims", policy=claim["policy_number"])
            assert listed["claims"] == [claim]
            assert money(claim) == ("80000.00", "20000.00", "60000.00")
            kinds = [entry["kind"] for entry in claim["ledger"]]
            assert kinds == ["approval", "payment", "reversal", "payment"]
            moves = (
                each["type"] for each in events if each["data"].get("number") == claim["number"]
            )
            assert (
                " ".join(moves).replace("claim.", "")
                == "file correct complete approve pay reverse pay"
            )
        self.done.update({"API claims": len(self.booked)})

    async def buy(self):
        while not self.stopping:
            chat = await self.live.chat()
            chat.person.say(" ".join(TRIP))
            chat.person.press("🛒 Купити", await reply(chat, "176,00"))
            for text in ("A", "так", OLENA, *HOLDER):
                chat.person.say(text)
            chat.person.press("підписати", await reply(chat, "Перевірте дані"))
            chat.person.say(re.search(r"\d{6}", (await reply(chat, "код:")).text)[0])
            await until(lambda chat=chat: chat.invoices, PATIENCE_SECONDS)
            while not await self._pays(chat):
                await asyncio.sleep(1)
            await reply(chat, "українською та англійською")
            self.buyers.append(chat)

    async def _pays(self, chat):
        """Telegram waits ten seconds for the bot's consent, and a restart may take longer."""
        query = chat.person.pay()["pre_checkout_query"]
        checkout = self.live.telegram.payments.checkouts[query["id"]]
        with suppress(TimeoutError):
            await until(lambda: checkout.allowed is not None, 11)
        return checkout.allowed

    async def check_records(self):
        for chat in self.buyers:
            async with self.live.store() as store:
                (order,) = await store.orders.policies_of(chat.id)
                issued = await store.documents.get(order.document("policy"))
                assert await store.refunds.due() == []
            assert {file.content for file in chat.files} == {issued.content}
        assert len(self.live.telegram.payments.charges) == len(self.buyers)
        self.done.update(purchases=len(self.buyers))
        for chat in self.reporters:
            async with self.live.store() as store:
                (claim,) = await store.claims.of_owner(chat.id)
                (photo,) = claim.files
                assert await store.files.content(photo.id)
            assert claim.report.description == f"Опис {chat.id}"
        for claim in self.paid:
            assert await moves_logged(self.live, claim) == ["file", "complete", "approve", "pay"]
            assert (await stored(self.live, claim)).paid == 52_800
        self.done.update(claims=len(self.reporters), payments=len(self.paid))


async def kill_at_random(live, workers, random, kills):
    for _kill in range(kills):
        # Counted in updates, so that a slow machine gets as much work between kills as a fast one.
        last = live.telegram.updates.next_id + random.randrange(250)
        await until(lambda last=last: live.telegram.updates.next_id >= last, PATIENCE_SECONDS)
        await asyncio.sleep(random.uniform(0, 0.05))
        victim = random.choice(workers)
        await victim.kill()
        live.api.courier.target = f"{random.choice(workers).url}/hook"
        await victim.start()


async def test_kills_lose_nothing_and_double_nothing(request, live):
    """One polling process on SQLite; two webhook workers on PostgreSQL."""
    option = request.config.getoption
    webhooks = [False] if live.database.is_sqlite else [True, True]
    workers = [await live.start(webhook=webhook, payment_token=TEST_TOKEN) for webhook in webhooks]
    load = Load(live)
    async with asyncio.TaskGroup() as people:
        for habit in [
            *[load.travel] * 8,
            *[load.report] * 3,
            load.talk,
            load.pay,
            load.book,
            load.buy,
            load.buy,
        ]:
            people.create_task(habit())
        await kill_at_random(live, workers, Random(option("--seed")), option("--kills"))
        load.stopping = True
    await until(live.is_quiet, PATIENCE_SECONDS)
    await load.check_records()
    await load.check_books()
    assert len(+load.done) == 6
    assert "step failed" not in live.log
    assert "request failed" not in live.log
    assert live.telegram.unanswered == {}
    print(f"{option('--kills')} kills: {dict(load.done)}, {dict(load.api.repeats)}")
