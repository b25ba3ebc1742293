"""The business with no chat: moves on a real database, by actors, at a moment that a test sets."""

from datetime import datetime, timedelta
from decimal import Decimal

from bot.storage.store import SqlStore
from bot.storage.work import Work
from dialogs.motor.estimating import make_estimate
from insurance.claims import decisions, filing, handling, papers, payments
from insurance.claims.claim import Claim, Payee, Report
from insurance.files import Attachment
from insurance.office import Limits, Office
from insurance.people import Actor, Role
from insurance.policies import changes
from locales.formats import KYIV
from tests.dialogs.desk.sample_claims import POLICY as LONG_POLICY
from tests.dialogs.desk.sample_claims import REPAIR, SERVICES

HOLDER, DRIVER = Actor(11, "Олена"), Actor(12, "Водій")
ADJUSTER, COLLEAGUE = Actor(21, "Василь", Role.ADJUSTER), Actor(22, "Ірина", Role.ADJUSTER)
AGENT, ADMIN = Actor(23, "Анна", Role.AGENT), Actor(24, "Ада", Role.ADMIN)
# 800 000, no wear, deductibles of 0.5% and 5%, from 14.09.2026 to 13.09.2027.
POLICY = LONG_POLICY.model_copy(
    update={"end": LONG_POLICY.end.replace(year=2027), "total_loss_deductible_percent": Decimal(5)}
)
PAYEE = Payee(name=POLICY.holder, iban="UA213223130000026007233566001", tax_id="1759013776")


def labour(amount, **event):
    others = {f"event.{name.replace('__', '.')}": value for name, value in event.items()}
    return {"repair": "itemised", "event.repair.labour": Decimal(amount), **others}


def codes(claim):
    return [flag.code for flag in claim.flags]


class Bureau:
    def __init__(self, database):
        self.database = database
        self.now = datetime(2027, 3, 15, 12, tzinfo=KYIV)  # a Monday
        self.limits = Limits()

    @property
    def today(self):
        return self.now.date()

    def passes(self, **duration):
        self.now += timedelta(**duration)

    async def run(self, step):
        """`step(office)` in a transaction of its own."""
        async with self.database.write() as connection:
            store = SqlStore(Work(connection))
            office = Office(store, SERVICES.calculator, make_estimate, self.limits, self.now)
            return await step(office)

    async def do(self, by, move, claim, *arguments):
        return await self.run(lambda office: move(office, by, claim.id, *arguments))

    async def stored(self, claim):
        return await self.run(lambda office: office.records.claims.get(claim.id))

    async def open(self):
        async def seed(office):
            for member in (ADJUSTER, COLLEAGUE, AGENT, ADMIN):
                await office.records.staff.save(member.id, member.name, member.role)
            await office.records.policies.link_phone(HOLDER.id, POLICY.phone)

        await self.run(seed)
        return self

    async def imports(self, effective_from=None, **terms):
        """The register says this, over what it said before."""

        async def revise(office):
            number = terms.get("number", POLICY.number)
            before = await office.records.policies.get(number) or POLICY
            policy = type(before)(**dict(before) | terms)
            await changes.revise(office, ADMIN, policy, effective_from)

        await self.run(revise)

    async def reports(self, facts=REPAIR, *, by=HOLDER, days_ago=0, number=POLICY.number, **told):
        at = self.now - timedelta(days_ago, minutes=30)
        report = Report(**{"risk": "accident", "happened_at": at} | told)
        claim = Claim(
            owner_id=by.id, name=by.name, reported_at=self.now, report=report, stated=dict(facts)
        )

        async def file(office):
            policy = number and await office.records.policies.get(number)
            return await filing.file(office, by, claim, policy)

        return await self.run(file)

    async def sends(self, claim, *paper_codes):
        async def send(office):
            for code in paper_codes:
                file = await office.records.files.add(
                    HOLDER.id, Attachment("photo", code), self.now
                )
                sent = await filing.add_files(office, HOLDER, claim.id, code, [file])
            await filing.receipt_files(office, HOLDER, sent)
            return sent

        return await self.run(send)

    async def in_review(self, *arguments, **options):
        return await self.do(
            ADJUSTER, papers.mark_complete, await self.reports(*arguments, **options)
        )

    async def approves(self, claim, amount, by=ADMIN):
        return await self.do(by, decisions.approve, claim, Decimal(amount))

    async def approved(self, amount, *arguments, **options):
        return await self.approves(await self.in_review(*arguments, **options), amount)

    async def pays(self, claim, amount, day=None):
        return await self.do(
            ADJUSTER, payments.pay, claim, Decimal(amount), day or self.today, "№ 1"
        )

    async def corrects(self, claim, facts, by=ADJUSTER):
        return await self.do(by, handling.correct, claim, facts)

    async def clears(self, claim, code):
        return await self.do(ADJUSTER, handling.clear, claim, code, "Перевірено")
