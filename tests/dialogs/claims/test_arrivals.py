from insurance.claims import filing
from insurance.claims.claim import Claim, Report
from tests.dialogs.claims.steps import move


async def test_a_burst_is_announced_in_one_line_but_an_injury_at_once(world, customer, adjuster):
    now = world.clock()
    for injured in [False] * 8 + [True]:
        report = Report(risk="accident", happened_at=now, injured=injured)
        claim = Claim(owner_id=customer.id, name="Олена", reported_at=now, report=report)
        await move(customer, filing.file, claim, None, [])
    assert adjuster.screen.count("Нова справа") == 6
    await world.passes(minutes=5)
    assert adjuster.screen.count("Нових справ за 5 хв: 9") == 1
