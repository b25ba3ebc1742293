"""A duty or a time limit in a rulebook that nobody is ever shown is a promise that nobody keeps."""

from types import SimpleNamespace

import pytest

from calc.requests.payout import RISKS
from calc.rules.handling import TimeLimits
from dialogs.claims.report.advice import what_to_do
from insurance.claims import clocks
from insurance.claims.claim import NOBODY, ClaimPaper, Part, Status
from insurance.policies.requests import Wish
from tests.dialogs.desk.sample_claims import REPAIR, approved, filed, policy_of, stored

PRODUCTS = ("casco-classic", "casco-base", "casco-orsk", "casco-asko")


@pytest.mark.parametrize("product", PRODUCTS)
async def test_every_duty_reaches_a_screen(world, customer, admin, product):
    services, now, shown = world.app.services, world.clock(), []
    rules = services.calculator.casco(product, now.date())
    turn = SimpleNamespace(services=services, now=now, today=now.date())
    for risk in RISKS:
        shown.append(what_to_do(turn, rules, {"event": risk, "when": [now, True]}, None))
    for place, risk in enumerate(("accident", "theft")):
        policy = policy_of(place, product=product, phone="+380670000101")
        for claim in (
            await approved(world, customer, admin, policy, REPAIR, risk=risk),
            await filed(world, customer, policy, risk=risk),
        ):
            await customer.presses(f"+claim_duties:{claim.id}")
            shown.append(customer.screen)
    async with world.store() as store:
        await store.policies.link_phone(customer.id, policy.phone)
    for page in range(5):
        await customer.presses(f"+policy_duties:{page}:{policy.number}")
        shown.append(customer.screen)
    text = " ".join(" ".join(shown).split())
    assert [code for code, duty in rules.duties.items() if duty.text not in text] == []


async def test_every_time_limit_has_a_clock(world, customer):
    claim = await stored(world, await filed(world, customer))
    sent = ClaimPaper(code="sent", name="", state="sent", sent_at=claim.reported_at)
    rest = Part(code=clocks.THEFT_REST, condition="", amount=1)
    states = (
        {"papers": [*claim.papers, sent]},
        {"papers": [sent]},
        {"status": Status.REFUSED, "owner_id": NOBODY, "decided_at": claim.reported_at},
        {"status": Status.PARTLY_PAID, "schedule": [rest]},
    )
    tracked = set()
    for product in PRODUCTS:
        rules = world.app.services.calculator.casco(product, claim.event_date)
        running = {wish.value for wish in Wish if wish.limit_in(rules)}
        for state in states:
            each = claim.model_copy(update=state)
            clocks.wind(each, rules, claim.reported_at)
            running |= {deadline.code for deadline in each.deadlines}
        assert running == {code for code, limit in rules.time_limits if limit}, product
        tracked |= running
    assert tracked == set(TimeLimits.model_fields)
