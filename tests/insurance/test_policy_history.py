from datetime import date, timedelta
from decimal import Decimal

import pytest

from insurance.claims import filing, handling
from insurance.claims.claim import NOBODY, Report
from insurance.office import Refused
from insurance.policies.history import same_holder
from insurance.policies.policy import Instalment
from tests.insurance.bureau import ADJUSTER, HOLDER, POLICY, codes

OVERDUE = {"premium": 40_000, "unpaid_premium": 20_000, "premium_state": "overdue"}
PAID_UP = {"premium": 40_000, "unpaid_premium": 0, "premium_state": "current"}
RENEWED = {"start": date(2027, 9, 14), "end": date(2028, 9, 13)}
CHANGES = {
    # 500 000 less 5%
    "sum raised": ({"sum_insured": 500_000}, {"sum_insured": 800_000}, "theft", 475_000, True),
    "renewed": ({}, RENEWED, "accident", 80_000, False),
    "deductible raised": ({}, {"damage_deductible_percent": 2}, "accident", 80_000, True),
    "overdue since": (PAID_UP, OVERDUE, "accident", 80_000, True),
    "paid up since": (OVERDUE, PAID_UP, "accident", None, True),
    "model renamed": ({}, {"make_model": "Škoda Superb"}, "accident", 80_000, False),
}


@pytest.mark.parametrize("reported_first", [True, False])
@pytest.mark.parametrize(
    ("before", "after", "risk", "amount", "flagged"), CHANGES.values(), ids=CHANGES
)
async def test_a_claim_is_judged_by_the_terms_of_its_event(
    bureau, reported_first, before, after, risk, amount, flagged
):
    await bureau.imports(**before)
    bureau.passes(days=2)
    if reported_first:
        claim = await bureau.reports(days_ago=1, risk=risk)
    await bureau.imports(**after)
    if not reported_first:
        claim = await bureau.reports(days_ago=1, risk=risk)
    claim = await bureau.stored(claim)
    assert claim.estimate.is_excluded if amount is None else claim.estimate.amount == amount
    assert ("terms_changed" in codes(claim)) == flagged


async def test_staff_keep_the_terms_until_the_next_change_or_take_the_new_ones(insured):
    claim = await insured.in_review()
    await insured.imports(damage_deductible_percent=2)
    with pytest.raises(Refused, match="позначку"):
        await insured.approves(claim, 80_000)
    assert codes(await insured.clears(claim, "terms_changed")) == []
    await insured.imports(date(2027, 3, 1), damage_deductible_percent=1)
    claim = await insured.stored(claim)
    assert (claim.estimate.amount, set(codes(claim))) == (80_000, {"terms_changed"})
    claim = await insured.do(ADJUSTER, handling.take_terms, claim, "Додаткова угода")
    assert (claim.estimate.amount, codes(claim)) == (76_000, [])
    assert (await insured.approves(claim, 76_000, ADJUSTER)).pending.amount == 76_000


async def test_a_change_holds_from_its_own_day(insured):
    await insured.imports(date(2027, 3, 10), damage_deductible_percent=2)
    after, before = await insured.reports(days_ago=5), await insured.reports(days_ago=6)
    assert (after.estimate.amount, codes(after)) == (68_000, ["late_notice"])
    assert before.estimate.amount == 80_000


async def test_a_paid_claim_is_flagged_only_by_a_change_that_reaches_its_event(insured):
    claim = await insured.pays(await insured.approved(80_000), 80_000)
    await insured.imports(sum_insured=900_000)
    assert codes(await insured.stored(claim)) == []
    await insured.imports(date(2027, 1, 1))
    claim = await insured.stored(claim)
    assert (codes(claim), claim.approved, claim.estimate.amount) == (
        ["terms_changed"],
        80_000,
        80_000,
    )


async def test_each_term_has_its_own_terms_and_claims(insured):
    for days_ago in (3, 2):
        await insured.reports(days_ago=days_ago)
    await insured.imports(**RENEWED, damage_deductible_percent=Decimal("0.25"))
    insured.passes(days=184)  # 15.09.2027
    renewed = await insured.reports()
    assert (renewed.estimate.amount, codes(renewed)) == (82_000, [])
    # The third of the first term has a deductible of 1%.
    assert (await insured.reports(days_ago=5)).estimate.amount == 76_000


def halves(due, **second):
    first = Instalment(due=date(2026, 9, 14), amount=20_000, paid=20_000)
    return {"instalments": (first, Instalment(due=due, amount=20_000, **second))}


@pytest.mark.parametrize(
    ("paid_on", "clause"),
    [
        (date(2026, 11, 1), None),
        (date(2026, 12, 1), "15.4.4"),  # the thirtieth day
        (date(2026, 12, 2), "15.4.5"),
        (date(2027, 3, 3), "15.4.5"),  # 122 days late
    ],
)
async def test_a_late_instalment_is_flagged(bureau, paid_on, clause):
    await bureau.imports(**halves(date(2026, 11, 1), paid=20_000, paid_on=paid_on))
    flags = [flag for flag in (await bureau.reports()).flags if flag.code == "premium_lapse"]
    assert [clause in flag.clause for flag in flags] == ([True] if clause else [])


@pytest.mark.parametrize(
    ("paid_on", "is_covered"), [(date(2027, 3, 1), True), (date(2027, 3, 17), False), (None, False)]
)
async def test_an_instalment_keeps_its_date_whenever_it_is_imported(bureau, paid_on, is_covered):
    await bureau.imports(**halves(date(2027, 3, 1)))
    bureau.passes(days=3)
    await bureau.imports(**halves(date(2027, 3, 1), paid=20_000, paid_on=paid_on))
    claim = await bureau.reports(days_ago=2)
    assert (claim.estimate.amount == 80_000) == is_covered
    assert claim.estimate.is_excluded != is_covered


async def test_a_corrected_day_brings_that_days_terms(insured):
    await insured.imports(date(2027, 3, 10), damage_deductible_percent=2)
    claim = await insured.corrects(await insured.reports(), {"event.date": date(2027, 3, 9)})
    assert claim.estimate.amount == 80_000


@pytest.mark.parametrize(
    ("other", "is_same"),
    [
        ("ЗРАЗКОВА ОЛЕНА ІВАНІВНА", True),
        ("Олена Зразкова", True),
        ("Зразкова О. І.", True),
        ("Зразковва Олена Іванівна", True),
        ("Зразкова Ірина Іванівна", False),
        ("Зразков Олег Іванович", False),
        ("Зразкова", False),
    ],
)
def test_a_name_spelt_anew_is_the_same_holder(other, is_same):
    assert same_holder("Зразкова Олена Іванівна", other) == is_same


async def test_an_event_with_no_time_may_have_come_before_that_days_change(bureau):
    await bureau.imports(sum_insured=500_000)
    bureau.passes(days=10)
    await bureau.imports(sum_insured=800_000)
    bureau.passes(hours=2)
    timed = await bureau.reports({}, risk="theft")
    assert timed.estimate.amount == 760_000
    await bureau.do(HOLDER, filing.withdraw, timed)
    midnight = bureau.now.replace(hour=0)
    claim = await bureau.in_review({}, risk="theft", happened_at=midnight, time_known=False)
    assert (claim.estimate.amount, codes(claim)) == (475_000, ["terms_changed"])


async def test_a_policy_first_imported_on_the_day_of_such_an_event_covers_it(insured):
    claim = await insured.reports(happened_at=insured.now.replace(hour=0), time_known=False)
    assert (claim.estimate.amount, codes(claim)) == (80_000, [])


async def test_a_call_about_an_event_before_a_change_of_holder_is_not_the_new_holders(insured):
    insured.passes(days=2)
    await insured.run(lambda office: office.records.policies.link_phone(14, "+380670000999"))
    await insured.imports(holder="Новий Власник", phone="+380670000999")

    async def registered(days_ago):
        report = Report(risk="accident", happened_at=insured.now - timedelta(days_ago))
        return await insured.run(lambda o: filing.register(o, ADJUSTER, POLICY.number, report))

    before, after = await registered(1), await registered(0)
    await insured.imports(make_model="Škoda Superb")
    before = await insured.stored(before)
    assert (before.owner_id, before.name, after.owner_id) == (NOBODY, POLICY.holder, 14)
