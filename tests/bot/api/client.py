"""An insurer's own system in a test."""

from datetime import UTC, datetime
from typing import Any, NamedTuple

from bot.storage.api import SqlTokens
from bot.storage.work import Work
from insurance.people import Role

NUMBER = "060-26-000101"
# No wear, and a deductible of 0.5% of 800 000 = 4 000.
POLICY = {
    "product": "casco-classic",
    "holder": "Зразкова Олена Іванівна",
    "phone": "067 000 01 01",
    "start": "2026-09-14",
    "end": "2027-09-13",
    "sum_insured": "800000.00",
    "damage_deductible_percent": "0.5",
    "theft_deductible_percent": "5",
    "total_loss_deductible_percent": "5",
    "with_wear": False,
    "kind": "car",
    "plate": "AA1234BC",
    "year": 2022,
}
REPORT = {"policy_number": NUMBER, "risk": "accident", "happened_at": "2027-03-15T09:30"}
# 18 000 + 6 000 + 60 000 − 4 000 = 80 000 to a workshop.
REPAIR = {
    "event.repair.labour": "18000",
    "event.repair.materials": "6000",
    "event.repair.parts": "60000",
}
PAYEE = {
    "name": "Зразкова Олена Іванівна",
    "iban": "UA213223130000026007233566001",
    "tax_id": "1759013776",
}
TODAY = "2027-03-15"
WHY = "За актом огляду"


class Reply(NamedTuple):
    status: int
    body: Any
    headers: Any

    @property
    def problem(self):
        assert self.headers["Content-Type"] == "application/problem+json"
        assert self.body["status"] == self.status
        return self.status, self.body["code"], self.body.get("field")


async def new_token(database, name, role):
    async with database.write() as connection:
        return await SqlTokens(Work(connection)).create(name, Role(role), datetime.now(UTC))


class Client:
    def __init__(self, http, url, token=None):
        self.http, self.url, self.token = http, url, token

    async def ask(self, method, path, body=None, *, key=None, **options):
        headers = {"Authorization": f"Bearer {self.token}"} if self.token else {}
        headers |= {"Idempotency-Key": key} if key is not None else {}
        url = f"{self.url}/api/v1{path.removeprefix('/api/v1')}"
        async with self.http.request(method, url, json=body, headers=headers, **options) as got:
            content = await (got.json() if "json" in got.content_type else got.read())
            return Reply(got.status, content, got.headers)

    async def done(self, method, path, body=None, **options):
        reply = await self.ask(method, path, body, **options)
        assert reply.status < 300, reply.body
        return reply.body

    async def get(self, path, **query):
        return await self.done("GET", path, params=query)

    async def put(self, number=NUMBER, **fields):
        return await self.done("PUT", f"/policies/{number}", fields)

    async def claim(self, claim):
        return await self.get(f"/claims/{claim['number']}")

    async def tries(self, claim, move, key=None, **body):
        return await self.ask("POST", f"/claims/{claim['number']}/{move}", body, key=key)

    async def move(self, claim, move, **body):
        return await self.done("POST", f"/claims/{claim['number']}/{move}", body)

    async def in_review(self, facts=REPAIR, **report):
        claim = await self.done("POST", "/claims", REPORT | report)
        if facts:
            await self.move(claim, "correct", facts=facts, reason=WHY)
        return await self.move(claim, "complete")

    async def approved(self, facts=REPAIR, **report):
        claim = await self.in_review(facts, **report)
        return await self.move(claim, "approve", amount=claim["estimate"])

    async def pay(self, claim, amount, paid_on=TODAY):
        return await self.move(claim, "pay", amount=amount, paid_on=paid_on, reference="ПД-1")


def money(claim):
    return claim["approved"], claim["paid"], claim["balance"]


def flags(claim):
    return {flag["code"] for flag in claim["flags"]}
