import io
from datetime import datetime

from PIL import Image

from bot.reports.statistics import Statistics
from insurance.claims import decisions, payments
from tests.dialogs.desk.sample_claims import TO_ACCOUNT, filed, in_review, moved, policy_of


async def test_with_no_claims_there_is_still_a_chart(agent):
    await agent.says("/stats")
    assert Image.open(io.BytesIO(agent.files[0].content)).width == 1080
    assert "Заявлено справ: 0" in agent.screen and "у середньому: —" in agent.screen


async def test_the_figures_follow_the_period(world, customer, adjuster, agent):
    # Half an hour either side of Kyiv's midnight, which in UTC is one day.
    world.clock.set(datetime(2027, 2, 28, 23, 30))
    await in_review(world, customer, adjuster, policy_of(1))
    world.clock.set(datetime(2027, 3, 1, 0, 30))
    claim = await in_review(world, customer, adjuster, policy_of(2), TO_ACCOUNT)
    world.clock.set(datetime(2027, 3, 3, 12, 30))
    claim = await moved(world, adjuster, decisions.approve, claim, claim.estimate.amount)
    await moved(
        world, adjuster, payments.pay, claim, claim.schedule[0].amount, world.clock().date()
    )
    await filed(world, customer, policy_of(3), {}, risk="theft")
    world.clock.set(datetime(2027, 3, 30, 12))

    await agent.says("/stats")
    for figure in (
        "01.03.2027 – 30.03.2027",
        "Заявлено справ: 2",
        "у середньому: 2,5",
        "Погоджено за ними: 66 000,00 грн",
        "Виплачено за ними: 52 800,00 грн",
        "Усіх відкритих зараз: 3",
        "Прострочених зараз: 1",
        "Виплачено частково: 1",
    ):
        assert figure in agent.screen
    for period in ("12 тижнів", "12 місяців"):
        await agent.taps(period)
        assert "Заявлено справ: 3" in agent.screen and len(agent.files) == 1

    async with world.store() as store:
        chart = (await Statistics.gather(store.claim_lists, "months", world.clock())).chart("")
    assert [bar[:2] for bar in chart.timeline.bars[-3:]] == [("січ.", 0), ("лют.", 1), ("бер.", 2)]
    assert [bar[:2] for bar in chart.breakdowns[1].bars] == [("ДТП", 2), ("Викрадення", 1)]
