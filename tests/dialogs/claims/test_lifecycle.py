import asyncio
from datetime import date
from decimal import Decimal

import pytest

from dialogs.claims import decisions, handling, papers, payments
from dialogs.claims.lifecycle import MoveRefused
from insurance.claims.claim import Ground, Status
from insurance.people import Role
from tests.bot.register.sample import CLASSIC, ORSK, link, load_register
from tests.dialogs.claims.steps import (
    approved,
    in_one_step,
    in_review,
    labour,
    last,
    move,
    report,
    stored,
)

TODAY = date(2027, 3, 15)
FRAUD = Ground(code="fraud", clause="29.1.5", text="Шахрайство заради виплати")
# 36 000 less VAT is 30 000; less the deductible of 4 000, it is paid as 20 800 and 5 200.
TO_ACCOUNT = labour(36_000, payee="account")


async def test_from_the_report_to_the_last_payment(world, customer, adjuster):
    await link(customer)
    await move(adjuster, handling.take, await report(customer))
    assert "Очікуємо документи" in last(customer)
    await move(adjuster, papers.ask, 1, ["receipts"], "Запис відеореєстратора")
    assert "▫️ Запис відеореєстратора" in last(customer)
    await move(adjuster, handling.correct, 1, TO_ACCOUNT)
    assert "26 000,00 грн" in last(customer)
    await move(adjuster, papers.mark_complete, 1)
    assert "до 22.03.2027" in last(customer)
    await move(adjuster, decisions.approve, 1, Decimal(26_000))
    assert "20 800,00 грн — до 22.03.2027" in last(customer)

    await world.passes(days=17)
    await move(adjuster, payments.record, 1, 0, date(2027, 4, 1))
    assert "Виплачено частково" in last(customer)
    assert "пеня 20,80 грн (п. 24.2)" in last(customer)  # 10 days at 0.01%
    await customer.sends_document("акт.pdf")
    await customer.taps("Документи про ремонт")
    await move(adjuster, papers.accept, 1, "repair_proof")
    assert "5 200,00 грн — до 08.04.2027" in last(customer)
    await move(adjuster, handling.correct, 1, {"event.repair_proved": True})
    assert "11 200,00 грн — до 08.04.2027" in last(customer)  # with the VAT of 6 000
    claim = await move(adjuster, payments.record, 1, 1, date(2027, 4, 1))
    assert (claim.status, claim.paid, claim.deadline) == (Status.PAID, 32_000, None)
    await customer.presses("claim_estimate:1")
    assert "Виплата: 32 000,00 грн" in customer.screen

    async with world.store() as store:
        log, estimates = await store.claims.log(1), await store.claims.estimates(1)
    assert [entry.actor_id for entry in log].count(customer.id) == 2
    assert len(log) == 11
    assert [each.amount for each in estimates] == [None, 26_000, 32_000]
    assert estimates[1].outcome.request["event"]["payee"] == "account"
    assert estimates[1].result.edition == estimates[1].edition


async def test_a_theft_is_paid_in_halves(world, customer, adjuster):
    await link(customer)
    await report(customer, "Викрадення")
    assert "усі ключі та пульти — до 16.03.2027" in customer.screen
    assert "760 000,00 грн" in customer.screen  # less 5%
    await move(adjuster, papers.mark_complete, 1)
    await move(adjuster, decisions.approve, 1, Decimal(760_000))
    assert "380 000,00 грн — до 12.04.2027" in last(customer)
    with pytest.raises(MoveRefused, match="попередній"):
        await move(adjuster, payments.record, 1, 1, TODAY)
    with pytest.raises(MoveRefused, match="до сьогодні"):
        await move(adjuster, payments.record, 1, 0, date(2027, 3, 16))
    assert (await move(adjuster, payments.record, 1, 0, TODAY)).deadline is None
    await world.passes(days=120)
    claim = await move(adjuster, payments.start_clock, 1, 1, date(2027, 7, 12))
    assert claim.deadline.at.date() == date(2027, 7, 26)


async def test_a_refusal_names_its_clause(world, customer, adjuster):
    await link(customer)
    claim = await in_review(customer, adjuster, labour(30_000, circumstances=["intoxicated"]))
    with pytest.raises(MoveRefused, match="не покривається"):
        await move(adjuster, decisions.approve, 1, Decimal(0))

    async def first_ground(turn):
        return next(iter(decisions.refusal_grounds(turn, claim).values()))

    await move(adjuster, decisions.refuse, 1, await in_one_step(adjuster, first_ground), "Є акт.")
    assert "(п. 20.2.16)\nЄ акт." in last(customer)
    await customer.says("/claims")
    assert "Відмовлено" in customer.screen
    assert "п. 20.2.16" in customer.screen


async def test_postponing_and_asking_again_move_the_clock(world, customer, adjuster):
    await link(customer)
    await in_review(customer, adjuster)
    await world.passes(days=2)
    doubts = Ground(code="doubts", clause="28.3.1", text="Перевірка")
    await move(adjuster, decisions.postpone, 1, doubts)
    assert "Рішення у справі — до 13.06.2027 (п. 28.3.1)" in last(customer)  # 90 days from 15.03
    claim = await move(adjuster, papers.ask, 1, ["licence"])
    assert (claim.status, claim.deadline) == (Status.AWAITING_DOCUMENTS, None)
    claim = await move(adjuster, papers.mark_complete, 1)
    assert claim.deadline.at.date() == date(2027, 3, 24)


async def test_unlawful_moves_change_nothing(world, customer, adjuster):
    await link(customer)
    await move(adjuster, handling.correct, await report(customer), labour(30_000))
    before = await stored(world)
    for function, *arguments in (
        (decisions.approve, Decimal(26_000)),
        (decisions.postpone, FRAUD),
        (decisions.refuse, Ground(code="other", text="Без пункту")),
        (payments.record, 0, TODAY),
        (papers.accept, "identity"),
        (papers.ask, ["no_such_paper"]),
        (handling.take,),
        (handling.correct, labour(30_000)),
        (handling.correct, {"vehicle.year": 2030}),
        (handling.attach_policy, "no such number"),
    ):
        with pytest.raises(MoveRefused):
            await move(adjuster, function, 1, *arguments)
    assert await stored(world) == before


@pytest.mark.parametrize(
    ("facts", "reason"),
    [
        (None, "Розрахунку ще немає"),
        ({"repair": "total", "repair_total": Decimal(50_000)}, "загальна сума"),
        ({"repair": "destroyed"}, "вартість залишків"),
        (labour(30_000, evidence="none", third_party_known=True), "потрібна довідка"),
        (labour(3_000), "нічого не лишається"),
    ],
)
async def test_only_an_exact_figure_is_approved(customer, adjuster, facts, reason):
    await link(customer)
    claim = await in_review(customer, adjuster, facts)
    with pytest.raises(MoveRefused, match=reason):
        await move(adjuster, decisions.approve, 1, claim.estimate.amount)


async def test_attaching_a_policy_and_settling_a_trip(world, stranger, adjuster):
    await load_register(world)
    await stranger.says("/claim", "ні", "Викрадення", "щойно", "так", "Продовжити без цього")
    await stranger.says("Київ", "Сторонній", "не знаю", "AA1234BC", "Зникло", "так")
    claim = await move(adjuster, handling.attach_policy, 1, CLASSIC)
    assert (claim.estimate.amount, claim.flags) == (760_000, [])
    assert claim.paper("keys").due.date() == date(2027, 3, 16)

    await stranger.says("/claim", "ні", "Подія в подорожі", "вчора", "Краків", "Сторонній")
    await stranger.says("не знаю", "не знаю", "Застуда", "так")
    await move(adjuster, papers.mark_complete, 2)
    await move(adjuster, decisions.approve, 2, Decimal("4200.50"))
    claim = await move(adjuster, payments.record, 2, 0, TODAY)
    assert (claim.status, claim.paid) == (Status.PAID, Decimal("4200.50"))


async def at_once(*steps):
    """Which steps went through. Each holds its transaction open while the others start."""

    async def run(chat, function, *arguments):
        async def step(turn):
            await function(turn, *arguments)
            await asyncio.sleep(0.1)

        try:
            await in_one_step(chat, step)
        except MoveRefused:
            return False
        return True

    return await asyncio.gather(*(run(*step) for step in steps))


async def test_two_adjusters_give_one_decision(world, customer, adjuster):
    other = await world.chat("Друга Фахівчиня", role=Role.ADJUSTER)
    await link(customer)
    await report(customer)
    assert sum(await at_once((adjuster, handling.take, 1), (other, handling.take, 1))) == 1
    await move(adjuster, handling.correct, 1, labour(30_000))
    await move(adjuster, papers.mark_complete, 1)
    approval, refusal = (decisions.approve, 1, Decimal(26_000)), (decisions.refuse, 1, FRAUD)
    assert sum(await at_once((adjuster, *approval), (other, *refusal))) == 1


async def test_a_double_tap_records_one_payment(world, customer, adjuster):
    await link(customer)
    await approved(customer, adjuster, TO_ACCOUNT, 26_000)
    assert sum(await at_once(*[(adjuster, payments.record, 1, 0, TODAY)] * 2)) == 1
    assert (await stored(world)).paid == 20_800


async def test_two_claims_approved_at_once_stay_within_the_sum_insured(world, customer, adjuster):
    await link(customer, ORSK, with_wear=False)
    for _claim in range(2):
        await in_review(customer, adjuster, labour(300_000))
    alone = Decimal(297_900)  # less 0.5% of 420 000
    passed = await at_once(*[(adjuster, decisions.approve, each, alone) for each in (1, 2)])
    assert sum(passed) == 1
    await move(adjuster, decisions.approve, passed.index(False) + 1, 420_000 - alone)
