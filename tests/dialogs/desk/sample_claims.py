"""Claims filed straight into the store, so that a test of the desk starts at the desk."""

from datetime import date, timedelta
from decimal import Decimal

from bot.application import kyiv_now
from calc import Calculator
from dialogs.engine.events import Person, Text
from dialogs.engine.services import Services
from dialogs.engine.session import Session
from dialogs.engine.turn import Turn
from dialogs.motor.estimating import make_estimate
from insurance.claims import decisions, filing, papers
from insurance.claims.claim import Claim, Report
from insurance.office import Limits
from insurance.people import Actor
from insurance.policies.policy import Policy

# No wear, and a deductible of 0.5% of 800 000 = 4 000.
POLICY = Policy(
    number="060-26-000101",
    product="casco-classic",
    holder="Зразкова Олена Іванівна",
    phone="+380670000101",
    start=date(2026, 9, 14),
    end=date(2046, 9, 13),
    sum_insured=Decimal(800_000),
    damage_deductible_percent=Decimal("0.5"),
    theft_deductible_percent=Decimal(5),
    with_wear=False,
    kind="car",
    make_model="Škoda Octavia",
    plate="AA1234BC",
    year=2022,
)
# 18 000 + 6 000 + 60 000 − 4 000 = 80 000 to a workshop.
# To an account the VAT comes off: 84 000 ÷ 1.2 − 4 000 = 66 000, as 52 800 and 13 200.
REPAIR = {
    "repair": "itemised",
    "event.repair.labour": Decimal(18_000),
    "event.repair.materials": Decimal(6_000),
    "event.repair.parts": Decimal(60_000),
}
SERVICES = Services(Calculator(), None, None, "", 0, None, make_estimate, Limits())
TO_ACCOUNT = REPAIR | {"event.payee": "account"}


def policy_of(index, **changes):
    own = {"number": f"070-26-{index:06}", "plate": f"KA{index:04}EH", "phone": None}
    return POLICY.model_copy(update=own | changes)


def _turn(world, store, person):
    now = world.clock() if hasattr(world, "clock") else kyiv_now()
    return Turn(person, Text(""), now, Session(), store, SERVICES)


async def filed(world, owner, policy=POLICY, facts=REPAIR, *, name="Олена", phone="", **report):
    async with world.store() as store:
        turn = _turn(world, store, Person(owner.id, name))
        if policy:
            await store.policies.save([policy])
        told = {"risk": "accident", "happened_at": turn.now - timedelta(minutes=30)} | report
        claim = Claim(
            owner_id=owner.id,
            name=name,
            phone=phone,
            reported_at=turn.now,
            report=Report(**told),
            stated=dict(facts),
        )
        await filing.file(turn.office, Actor(owner.id, name), claim, policy)
    return claim


async def moved(world, by, move, claim, *arguments):
    async with world.store() as store:
        member = await store.staff.member(by.id)
        office = _turn(world, store, Person(by.id, member.name)).office
        return await move(office, Actor(by.id, member.name, member.role), claim.id, *arguments)


async def in_review(world, owner, adjuster, *arguments, **options):
    claim = await filed(world, owner, *arguments, **options)
    return await moved(world, adjuster, papers.mark_complete, claim)


async def approved(world, owner, adjuster, *arguments, **options):
    claim = await in_review(world, owner, adjuster, *arguments, **options)
    return await moved(world, adjuster, decisions.approve, claim, claim.estimate.amount)


async def stored(world, claim):
    async with world.store() as store:
        return await store.claims.get(claim.id)


async def moves_logged(world, claim):
    async with world.store() as store:
        return [entry.move for entry in await store.claims.log(claim.id)]


async def opens(chat, claim):
    await chat.says(f"/find {claim.number}")
