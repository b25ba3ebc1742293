import asyncio
from datetime import date
from decimal import Decimal

import pytest

from dialogs.claims import story
from insurance.claims import decisions, exits, filing, handling, ledger, papers, payees, payments
from insurance.claims.claim import Ground, Status
from insurance.office import Refused
from insurance.payouts.listing import hand_out
from insurance.policies.policy import Instalment
from locales.markup import plain
from tests.dialogs.desk.sample_claims import REPAIR, TO_ACCOUNT
from tests.insurance.bureau import ADJUSTER, ADMIN, COLLEAGUE, HOLDER, PAYEE, codes, labour

FRAUD = Ground(code="fraud", clause="29.1.5", text="Шахрайство заради виплати")
PARTS = "event.repair.parts"


def money(claim):
    assert sum(ledger.balance_change(each, claim.ledger) for each in claim.ledger) == claim.balance
    return claim.status, claim.approved, claim.paid, claim.balance


def booked(claim):
    return [(entry.kind, entry.amount) for entry in claim.ledger]


async def test_vat_is_given_back_once_the_repair_is_proved(insured):
    claim = await insured.pays(await insured.approved(66_000, TO_ACCOUNT), 52_800)
    assert (claim.balance, claim.payable_now, claim.deadline) == (13_200, 0, None)
    insured.passes(days=17)  # Thursday 01.04
    await insured.sends(claim, "repair_proof")
    insured.passes(days=1)
    claim = await insured.do(ADJUSTER, papers.accept, claim, "repair_proof")
    assert await insured.run(lambda office: papers.with_vat(office, claim)) == 80_000
    claim = await insured.corrects(claim, papers.REPAIR_PROVED)
    assert (claim.estimate.amount, claim.approved, codes(claim)) == (
        80_000,
        66_000,
        ["amount_changed"],
    )
    claim = await insured.approves(claim, 80_000, ADJUSTER)
    assert money(claim) == (Status.PARTLY_PAID, 80_000, 52_800, 27_200)
    assert (claim.payable_now, claim.deadline.at.date(), codes(claim)) == (
        27_200,
        date(2027, 4, 8),
        [],
    )
    claim = await insured.pays(claim, 27_200)
    assert (claim.status, claim.penalty, claim.deadline) == (Status.PAID, 0, None)
    assert [kind for kind, _amount in booked(claim)] == [
        "approval",
        "payment",
        "approval_change",
        "payment",
    ]


async def test_an_approval_goes_below_what_was_paid_and_the_rest_comes_back(insured):
    claim = await insured.pays(await insured.approved(80_000), 80_000)
    await insured.corrects(claim, {PARTS: Decimal(50_000)})
    claim = await insured.approves(claim, 70_000)
    assert money(claim) == (Status.PAID, 70_000, 80_000, -10_000)
    with pytest.raises(Refused, match="тільки 10"):
        await insured.do(ADJUSTER, payments.recover, claim, Decimal(10_001), insured.today, "Борг")
    claim = await insured.do(
        ADJUSTER, payments.recover, claim, Decimal(10_000), insured.today, "Борг"
    )
    assert money(claim) == (Status.PAID, 70_000, 70_000, 0)


async def test_a_paid_claim_is_raised_with_a_fresh_clock(insured):
    claim = await insured.pays(await insured.approved(80_000), 80_000)
    insured.passes(days=28)  # Monday 12.04
    await insured.corrects(claim, {PARTS: Decimal(65_000)})
    claim = await insured.approves(claim, 85_000)
    assert (claim.status, claim.deadline.at.date()) == (Status.PARTLY_PAID, date(2027, 4, 19))
    assert (await insured.pays(claim, 5_000)).penalty == 0


async def test_a_new_approval_does_not_hide_a_late_payment(insured):
    claim = await insured.approved(80_000)  # due on 22.03
    insured.passes(days=17)
    await insured.corrects(claim, {PARTS: Decimal(50_000)})
    await insured.approves(claim, 70_000)
    assert (await insured.pays(claim, 70_000)).penalty == 70  # 10 days at 0.01%


async def test_recourse_leaves_the_payout_standing_and_never_exceeds_it(insured):
    claim = await insured.pays(await insured.approved(80_000), 80_000)
    recover = (ADJUSTER, payments.recover, claim, Decimal(50_000), insured.today, "Регрес")
    assert money(await insured.do(*recover)) == (Status.PAID, 80_000, 80_000, 0)
    with pytest.raises(Refused, match="30"):
        await insured.do(*recover)


async def test_lost_recourse_reduces_the_payout(insured):
    claim = await insured.corrects(
        await insured.reports(), {"event.recourse_lost": Decimal(30_000)}
    )
    assert claim.estimate.amount == 50_000


async def test_a_found_car_brings_its_payout_back(insured):
    claim = await insured.pays(await insured.approved(760_000, {}, risk="theft"), 380_000)
    claim = await insured.do(ADJUSTER, exits.revoke, claim, "Авто знайдено")
    assert money(claim) == (Status.IN_REVIEW, 0, 380_000, -380_000)
    await insured.do(ADJUSTER, payments.recover, claim, Decimal(380_000), insured.today, "п. 28.6")
    assert money(await insured.do(HOLDER, filing.withdraw, claim)) == (Status.WITHDRAWN, 0, 0, 0)


async def test_a_reversal_undoes_a_payment_and_its_penalty_once(insured):
    claim = await insured.approved(80_000)
    insured.passes(days=17)
    claim = await insured.pays(claim, 80_000)
    assert claim.penalty_owed == 80
    approval, payment, _penalty = (entry.id for entry in claim.ledger)
    claim = await insured.do(ADJUSTER, payments.reverse, claim, payment, "Банк повернув")
    assert (*money(claim), claim.penalty) == (Status.APPROVED, 80_000, 0, 80_000, 0)
    assert claim.deadline.at.date() == date(2027, 3, 22)
    for entry in (payment, approval, claim.ledger[-2].id, 999):
        with pytest.raises(Refused, match="Сторнувати можна лише"):
            await insured.do(ADJUSTER, payments.reverse, claim, entry, "Ще раз")
    insured.passes(days=1)
    await insured.pays(claim, 80_000)
    claim = await insured.do(ADJUSTER, payments.pay_penalty, claim, Decimal(88), insured.today)
    assert (claim.penalty, claim.penalty_owed) == (88, 0)


@pytest.mark.parametrize(
    ("amount", "day"),
    [("80000.01", 15), ("0", 15), ("-5", 15), ("0.001", 15), ("100", 14), ("100", 16)],
)
async def test_an_impossible_payment_is_refused(insured, amount, day):
    claim = await insured.approved(80_000)
    with pytest.raises(Refused):
        await insured.pays(claim, amount, date(2027, 3, day))
    assert await insured.stored(claim) == claim


async def test_withheld_premium_is_paid_on_that_day(bureau):
    first = Instalment(due=date(2026, 9, 14), amount=20_000, paid=20_000)
    await bureau.imports(instalments=(first, Instalment(due=date(2027, 4, 1), amount=20_000)))
    claim = await bureau.approved(60_000)
    assert booked(claim) == [("approval", 60_000), ("premium_withheld", 20_000)]
    bureau.passes(days=60)
    later = await bureau.reports()
    assert (later.estimate.amount, codes(later)) == (80_000, [])
    # The register catches up, and neither claim moves.
    paid = Instalment(due=date(2027, 4, 1), amount=20_000, paid=20_000, paid_on=date(2027, 3, 15))
    await bureau.imports(instalments=(first, paid))
    for each, amount in ((claim, 60_000), (later, 80_000)):
        each = await bureau.stored(each)
        assert (each.estimate.amount, codes(each)) == (amount, [])


async def test_a_revoked_approval_gives_the_premium_back_to_the_next_claim(bureau):
    await bureau.imports(premium=40_000, unpaid_premium=20_000)
    first, second = await bureau.approved(60_000, days_ago=1), await bureau.reports()
    assert second.estimate.amount == 80_000
    assert (await bureau.do(ADJUSTER, exits.revoke, first, "Помилка")).premium_withheld == 0
    assert (await bureau.stored(second)).estimate.amount == 60_000


async def test_a_trips_amount_is_changed_by_a_new_approval(bureau):
    claim = await bureau.pays(
        await bureau.approved("4200.50", {}, number=None, risk="travel"), 4_000
    )
    assert money(await bureau.approves(claim, 3_000)) == (Status.PAID, 3_000, 4_000, -1_000)


async def test_every_closed_claim_can_be_reopened(insured):
    paid = await insured.pays(await insured.approved(80_000, days_ago=2), 80_000)
    refused = await insured.do(ADJUSTER, decisions.refuse, await insured.reports(days_ago=1), FRAUD)
    withdrawn = await insured.do(HOLDER, filing.withdraw, await insured.reports())
    insured.passes(days=7)
    for claim in (paid, refused, withdrawn):
        with pytest.raises(Refused, match="причину"):
            await insured.do(ADJUSTER, exits.reopen, claim, " ")
        claim = await insured.do(ADJUSTER, exits.reopen, claim, "Нові обставини")
        assert (claim.status, claim.deadline.at.date()) == (Status.IN_REVIEW, date(2027, 3, 29))
    assert money(await insured.approves(paid, 80_000)) == (Status.PAID, 80_000, 80_000, 0)
    await insured.do(ADJUSTER, exits.reopen, paid, "Підозра")
    with pytest.raises(Refused):
        await insured.do(HOLDER, filing.withdraw, paid)
    refused = await insured.do(ADJUSTER, decisions.refuse, paid, FRAUD)
    assert money(refused) == (Status.REFUSED, 0, 80_000, -80_000)


@pytest.mark.parametrize(
    ("facts", "reason"),
    [
        ({}, "Розрахунку ще немає"),
        ({"repair": "destroyed"}, "вартість залишків"),
        (labour(30_000, evidence="none", third_party_known=True), "потрібна довідка"),
        (labour(3_000), "нічого не лишається"),
        (labour(30_000, circumstances=["intoxicated"]), "не покривається"),
        (REPAIR, "Сума змінилася"),
    ],
)
async def test_only_the_exact_current_figure_is_approved(insured, facts, reason):
    with pytest.raises(Refused, match=reason):
        await insured.approved(26_000, facts)


async def test_unlawful_moves_change_nothing(insured):
    claim = await insured.corrects(await insured.reports(), labour(30_000))
    for move, *arguments in (
        (decisions.approve, claim.estimate.amount),
        (decisions.postpone, FRAUD),
        (decisions.refuse, Ground(code="other", text="Без пункту")),
        (payments.pay, Decimal(1), insured.today),
        (exits.revoke, "Причина"),
        (exits.reopen, "Причина"),
        (exits.mark_duplicate, claim.id, "Причина"),
        (papers.accept, "identity"),
        (papers.ask, ["no_such_paper"]),
        (handling.correct, labour(30_000)),
        (handling.correct, {"vehicle.year": 2030}),
        (handling.correct, {"event.date": date(2027, 3, 16)}),
        (handling.clear, "duplicate", "Причина"),
        (handling.attach_policy, "no such number"),
    ):
        with pytest.raises(Refused):
            await insured.do(ADJUSTER, move, claim, *arguments)
    assert await insured.stored(claim) == claim


async def at_once(bureau, *moves):
    """Which moves went through. Each holds its transaction open while the others start."""

    async def attempt(by, move, claim, *arguments):
        async def step(office):
            await move(office, by, claim.id, *arguments)
            await asyncio.sleep(0.05)

        try:
            await bureau.run(step)
        except Refused:
            return False
        return True

    return await asyncio.gather(*(attempt(*each) for each in moves))


async def test_of_two_decisions_or_two_payments_at_once_one_goes_through(insured):
    claim = await insured.in_review()
    approval = (ADJUSTER, decisions.approve, claim, Decimal(80_000))
    assert sum(await at_once(insured, approval, approval)) == 1
    payment = (COLLEAGUE, payments.pay, claim, Decimal(80_000), insured.today)
    assert sum(await at_once(insured, payment, payment)) == 1


async def test_two_claims_approved_at_once_stay_within_the_sum_insured(bureau):
    await bureau.imports(product="casco-orsk", sum_insured=420_000)
    claims = [await bureau.in_review(labour(300_000), days_ago=days) for days in (0, 1)]
    alone = Decimal(297_900)  # less 0.5% of 420 000
    passed = await at_once(bureau, *[(ADMIN, decisions.approve, each, alone) for each in claims])
    assert sum(passed) == 1
    await bureau.approves(claims[passed.index(False)], 420_000 - alone)


@pytest.mark.parametrize("is_added", [True, False])
async def test_the_question_of_vat_stays_until_it_is_answered(insured, is_added):
    claim = await insured.pays(await insured.approved(66_000, TO_ACCOUNT), 52_800)
    await insured.do(ADMIN, payees.set_payee, claim, PAYEE)
    await insured.clears(claim, "payee_changed")
    await insured.sends(claim, "repair_proof")
    claim = await insured.do(ADJUSTER, papers.accept, claim, "repair_proof")
    assert codes(claim) == ["vat_unanswered"]
    assert not (await insured.run(lambda office: hand_out(office, ADMIN, "csv"))).due
    if is_added:
        await insured.corrects(claim, papers.REPAIR_PROVED)
        await insured.approves(claim, 80_000)
    else:
        await insured.clears(claim, "vat_unanswered")
    listing = await insured.run(lambda office: hand_out(office, ADMIN, "csv"))
    assert listing.total == (27_200 if is_added else 13_200)


@pytest.mark.parametrize(("opened", "penalty"), [(None, 646), (date(2027, 3, 17), 570)])
async def test_a_thefts_rest_is_late_after_six_months(insured, opened, penalty):
    claim = await insured.pays(await insured.approved(760_000, {}, risk="theft"), 380_000)
    insured.passes(days=201)  # 02.10: 17 days after 15.09, at 38 a day
    if opened:
        await insured.do(ADJUSTER, handling.open_case, claim, opened)
    assert (await insured.pays(claim, 380_000)).penalty == penalty


async def test_the_culprits_money_leaves_the_customers_debt_alone(insured):
    claim = await insured.pays(await insured.approved(80_000), 80_000)

    def recover(amount, payer):
        given = (Decimal(amount), insured.today, "Надійшло", "", payer)
        return insured.do(ADJUSTER, payments.recover, claim, *given)

    with pytest.raises(Refused):
        await recover(1, "customer")
    await insured.corrects(claim, {PARTS: Decimal(50_000)})
    await insured.approves(claim, 70_000)
    claim = await recover(70_000, "culprit")
    assert (claim.balance, payments.excess_recourse(claim)) == (-10_000, 0)
    assert (await recover(10_000, None)).balance == 0


async def test_a_refusal_after_recourse_leaves_the_whole_debt_and_names_the_excess(insured):
    claim = await insured.pays(await insured.approved(80_000), 80_000)
    await insured.do(ADJUSTER, payments.recover, claim, Decimal(80_000), insured.today, "Регрес")
    await insured.do(ADJUSTER, exits.reopen, claim, "Підозра")
    claim = await insured.do(ADJUSTER, decisions.refuse, claim, FRAUD)
    assert (claim.balance, payments.excess_recourse(claim)) == (-80_000, 80_000)
    recourse = payments.reversible(claim)[-1].id
    claim = await insured.do(ADJUSTER, payments.reverse, claim, recourse, "Повернуто винуватцеві")
    assert (claim.balance, payments.excess_recourse(claim)) == (-80_000, 0)


async def test_a_payment_recorded_twice_is_flagged_while_both_stand(insured):
    claim = await insured.pays(await insured.approved(80_000), 10_000)
    claim = await insured.pays(claim, 10_000)
    assert codes(claim) == ["payment_repeated"]
    await insured.do(ADJUSTER, payments.reverse, claim, claim.ledger[-1].id, "Помилка")
    for _unnumbered in range(2):
        claim = await insured.do(ADJUSTER, payments.pay, claim, Decimal(10_000), insured.today)
    assert (claim.paid, codes(claim)) == (30_000, [])


async def test_a_penalty_that_was_paid_is_not_promised_again(insured):
    claim = await insured.approved(80_000)  # due on 22.03
    insured.passes(days=17)
    claim = await insured.pays(claim, 80_000)
    await insured.do(ADJUSTER, payments.pay_penalty, claim, Decimal(80), insured.today)
    await insured.do(ADJUSTER, payments.reverse, claim, claim.ledger[1].id, "Банк повернув")
    insured.passes(days=2)
    claim = await insured.pays(claim, 80_000)
    entry = (await insured.run(lambda office: office.records.claims.log(claim.id)))[-1]
    assert (claim.penalty, claim.penalty_owed) == (96, 16)
    assert "доплатити 16,00" in plain(story.for_customers(entry, claim))
