"""What an import does to claims and links. The world starts on 15.03.2027."""

from datetime import timedelta

import pytest
from sqlalchemy import select

from bot.register.importing import import_register
from bot.storage.events import events
from insurance.claims import filing, hands
from insurance.claims.claim import Claim, Report
from insurance.people import Actor
from tests.bot.register.files import as_csv, products
from tests.bot.register.sample import CLASSIC, link
from tests.dialogs.desk import sample_claims
from tests.dialogs.desk.sample_claims import REPAIR, stored
from tests.dialogs.policies.test_linking import issued, policies_of

FIRST = {
    "product": "classic",
    "holder": "Зразкова Олена Іванівна",
    "phone": "0670000101",
    "start": "14.09.2026",
    "end": "13.09.2027",
    "sum_insured": "800000",
    "premium": "36500",
    "damage_deductible_percent": "0,5",
    "theft_deductible_percent": "5",
    "with_wear": "ні",
    "kind": "car",
    "year": "2022",
}
OVERDUE = {"premium_state": "прострочено", "unpaid_premium": "10000"}
PAID_UP = {"premium_state": "сплачено вчасно", "unpaid_premium": "0"}
INSTALMENT = {"due_1": "01.11.2026", "amount_1": "10000"}


async def imports(world, row, apply=True):
    content = as_csv([["number", *row], [CLASSIC, *row.values()]])
    return await import_register(
        world.database, content, products(), lambda *_: None, apply=apply, now=world.clock()
    )


async def filed(world, owner, happened_at, risk="accident"):
    async with world.store() as store:
        office = world.app.services.office(store, world.clock())
        report = Report(risk=risk, happened_at=happened_at)
        facts = {} if risk == "theft" else dict(REPAIR)
        claim = Claim(
            owner_id=owner.id, name="Олена", reported_at=office.now, report=report, stated=facts
        )
        await filing.file(office, Actor(owner.id, ""), claim, await store.policies.get(CLASSIC))
    return claim


@pytest.mark.parametrize("filed_first", [True, False])
@pytest.mark.parametrize(
    ("was", "change", "risk", "amount", "flag"),
    [
        # 500 000 less 5%.
        ({"sum_insured": "500000"}, {"sum_insured": "800000"}, "theft", 475_000, "terms_changed"),
        ({}, {"start": "14.09.2027", "end": "13.09.2028"}, "accident", 80_000, None),
        ({}, {"damage_deductible_percent": "2"}, "accident", 80_000, "terms_changed"),
        ({}, OVERDUE, "accident", 80_000, "terms_changed"),
        (OVERDUE, PAID_UP, "accident", 0, "terms_changed"),
        # 122 days after 01.11.2026.
        (INSTALMENT, {"paid_on_1": "03.03.2027"}, "accident", None, "premium_lapse"),
    ],
)
async def test_a_claim_is_judged_by_the_version_at_its_event(
    world, customer, filed_first, was, change, risk, amount, flag
):
    await imports(world, FIRST | was)
    happened_at = world.clock() + timedelta(days=1)
    await world.passes(days=2)
    claim = await filed(world, customer, happened_at, risk) if filed_first else None
    summary = await imports(world, change)
    await world.passes(days=1)
    claim = await stored(world, claim or await filed(world, customer, happened_at, risk))
    codes = {each.code for each in claim.flags}
    assert flag in codes if flag else "terms_changed" not in codes
    assert amount in (None, claim.estimate.amount or 0)
    assert summary.claims_touched == bool(filed_first and flag)


async def test_a_change_dated_before_the_event_judges_a_later_report(world, customer, agent):
    await imports(world, FIRST)
    await world.passes(days=2)
    await imports(world, {"damage_deductible_percent": "2", "effective_from": "10.03.2027"})
    claim = await filed(world, customer, world.clock() - timedelta(days=1))
    assert claim.estimate.amount == 84_000 - 16_000
    await agent.presses(f"policy_card:{CLASSIC}")
    await agent.taps("Версії: 2")
    assert "Діє з: 10.03.2027" in agent.screen
    assert "0,5% → 2%" in agent.screen
    await agent.taps("2/2")
    assert "Діє з: 14.09.2026" in agent.screen


async def test_flags_wait_for_a_stopped_bot_and_reach_the_adjuster(world, customer, adjuster):
    await imports(world, FIRST)
    claim = await filed(world, customer, world.clock())
    await sample_claims.moved(world, adjuster, hands.take, claim)
    await world.passes(hours=1)
    assert (await imports(world, {"value": "900000"}, apply=False)).claims_touched == 1
    await imports(world, {"damage_deductible_percent": "2"})
    await world.restart()
    await world.settle()
    assert "інші умови" in adjuster.screen
    async with world.database.read() as connection:
        query = select(events.c.type, events.c.data).where(events.c.type.startswith("policy."))
        published = (await connection.execute(query.order_by(events.c.id))).all()
    assert published == [(kind, {"number": CLASSIC}) for kind in ("policy.added", "policy.changed")]


@pytest.mark.parametrize("phone", [{}, {"phone": "0501112233"}])
async def test_a_new_holder_ends_every_link_with_the_import_itself(
    world, customer, stranger, adjuster, phone
):
    await link(customer)
    await stranger.says(await issued(adjuster), "так")
    unopened = await issued(adjuster)
    assert (await imports(world, {"holder": "Зразкова Олена"})).holders_replaced == 0
    assert await policies_of(stranger) == [CLASSIC]
    assert (await imports(world, {"holder": "Покупець Іван"} | phone)).holders_replaced == 1
    assert await policies_of(customer) == await policies_of(stranger) == []
    await world.settle()
    assert all("більше не маєте доступу" in chat.screen for chat in (customer, stranger))
    await stranger.says(unopened)
    assert "не діє" in stranger.screen
    async with world.store() as store:
        assert await store.policies.was_ever_linked(CLASSIC, customer.id)


async def test_a_new_holder_is_not_shown_the_earlier_ones_term(world, stranger):
    await imports(world, FIRST)
    await link(stranger, holder="Покупець Іван", start="2027-09-14", end="2028-09-13")
    await stranger.presses(f"policy_own:{CLASSIC}")
    assert "Покупець Іван" in stranger.screen
