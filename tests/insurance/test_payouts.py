"""The accountant's rows: each debt is handed out once, and paid once."""

import asyncio
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal

import pytest

from insurance.claims import exits, payees, payments
from insurance.office import Refused
from insurance.payouts import listing, recording
from insurance.payouts.rows import Line
from insurance.sales import refunding
from insurance.sales.refunds import Account, Cause, Refund
from tests.dialogs.desk.sample_claims import REPAIR, TO_ACCOUNT
from tests.insurance.bureau import ADJUSTER, ADMIN, AGENT, COLLEAGUE, HOLDER, PAYEE, labour

OTHER_IBAN = "UA903052992990004149123456789"


async def owed(bureau, amount=80_000, facts=REPAIR, **options):
    claim = await bureau.in_review(facts, **options)
    await bureau.do(HOLDER, payees.name_payee, claim, PAYEE)
    return await bureau.approves(claim, amount)


async def refund(bureau, **changes):
    due = Refund(
        0, HOLDER.id, Cause.WITHDRAWAL, Decimal("585.20"), "UAH", "T-1", "p1", False, bureau.now
    )
    return await bureau.run(lambda office: office.records.refunds.add(replace(due, **changes)))


async def listed(bureau, by=COLLEAGUE, request=""):
    return await bureau.run(lambda office: listing.hand_out(office, by, "csv", request))


async def sent(bureau):
    """The list as it would come back with every row paid today."""
    return [
        Line(
            number,
            each.row.code,
            each.row.amount,
            bureau.today,
            f"ПД-{number}",
            each.debt.payee.iban,
        )
        for number, each in enumerate((await listed(bureau)).due, 2)
    ]


async def record(bureau, *lines, by=COLLEAGUE):
    verdicts = await bureau.run(lambda office: recording.record(office, by, lines))
    return [f"{each.outcome} {each.reason}".strip() for each in verdicts]


async def test_a_debt_keeps_its_row_and_is_paid_once(insured):
    claim = await owed(insured)
    (first,) = (await listed(insured, request="a")).due
    assert (first.row.amount, first.is_new, first.warnings) == (80_000, True, [])
    assert first.due == claim.schedule[0].due.date()
    assert (await listed(insured, request="a")).due[0].is_new
    insured.passes(hours=1)
    (again,) = (await listed(insured, ADMIN)).due
    assert again.row.code == first.row.code
    assert "15.03.2027 12:00, Ірина" in again.warnings[0]
    (line,) = await sent(insured)
    assert await record(insured, replace(line, code=line.code.lower().replace("-", " "))) == [
        "recorded"
    ]
    assert await record(insured, line) == ["repeated"]
    for change in ({"reference": "ПД-9"}, {"amount": Decimal(1)}, {"iban": OTHER_IBAN}):
        assert await record(insured, replace(line, **change)) == ["refused already_paid"]
    assert (await insured.stored(claim)).paid == 80_000
    assert await listed(insured) == listing.Listing()


async def test_a_changed_row_is_named_and_the_good_one_goes_through(insured):
    claim = await owed(insured)
    await refund(insured)
    line, good = await sent(insured)
    changes = {
        "amount_differs": [{"amount": Decimal("79999.99")}, {"amount": Decimal("80000.01")}],
        "account_differs": [{"iban": OTHER_IBAN}, {"iban": ""}, {"tax_id": "3373700006"}],
        "unknown_id": [{"code": "PAY-2222-2222"}, {"code": claim.number}],
        "wrong_date": [{"paid_on": insured.today + timedelta(days)} for days in (1, -1)],
    }
    for code, ways in changes.items():
        for change in ways:
            assert await record(insured, replace(line, **change)) == [f"refused {code}"]
    twice = replace(line, number=9, reference="ПД-9")
    outcomes = await record(insured, line, good, twice)
    assert outcomes == ["refused repeated_id", "recorded", "refused repeated_id"]
    assert await record(insured, line, by=replace(HOLDER, role=ADMIN.role)) == ["refused own_claim"]
    assert (await insured.stored(claim)).paid == 0
    assert await record(insured, line, replace(line, number=9)) == [
        "recorded",
        "refused repeated_id",
    ]
    assert (await insured.stored(claim)).paid == 80_000


async def test_an_agent_neither_lists_nor_records(insured):
    for attempt in (listed(insured, AGENT), record(insured, by=AGENT)):
        with pytest.raises(Refused, match="роль"):
            await attempt


async def test_people_at_once_get_the_same_rows_and_record_each_once(insured):
    claim = await owed(insured, 66_000, TO_ACCOUNT)
    await refund(insured)
    lists = await asyncio.gather(*(listed(insured, by) for by in (ADMIN, COLLEAGUE, ADJUSTER)))
    assert len({due.row.code for each in lists for due in each.due}) == 2
    assert sum(due.is_new for each in lists for due in each.due) == 2
    lines = await sent(insured)
    both = await asyncio.gather(record(insured, *lines), record(insured, *lines[::-1], by=ADMIN))
    assert sorted(both) == [["recorded"] * 2, ["repeated"] * 2]
    assert (await insured.stored(claim)).paid == 52_800


async def test_a_part_that_falls_due_later_gets_a_row_of_its_own(insured):
    claim = await owed(insured, 66_000, TO_ACCOUNT)
    (first,) = await sent(insured)
    await insured.do(ADJUSTER, payments.start_clock, claim, 1, insured.today)
    same, second = await sent(insured)
    assert (same, first.amount, second.amount) == (first, 52_800, 13_200)
    assert await record(insured, second) + await record(insured, first) == ["recorded"] * 2
    assert (await insured.stored(claim)).balance == 0


async def test_a_late_payment_puts_its_penalty_into_the_next_list(insured):
    claim = await owed(insured)
    insured.now = claim.schedule[0].due + timedelta(days=10)
    assert await record(insured, *await sent(insured)) == ["recorded"]
    # 0.01% a day of 80 000, for 10 days.
    (penalty,) = await sent(insured)
    assert penalty.amount == 80
    assert await record(insured, penalty) + await record(insured, penalty) == [
        "recorded",
        "repeated",
    ]
    assert (await insured.stored(claim)).penalty_owed == 0


async def test_after_a_reversal_only_the_new_row_pays(insured):
    claim = await owed(insured)
    (old,) = await sent(insured)
    await record(insured, old)
    (payment,) = payments.reversible(await insured.stored(claim))
    await insured.do(ADJUSTER, payments.reverse, claim, payment.id, "Банк повернув")
    assert await record(insured, old) == ["refused reversed"]
    (new,) = await sent(insured)
    assert await record(insured, old, replace(new, number=3)) == ["refused reversed", "recorded"]
    assert (await insured.stored(claim)).paid == 80_000


async def test_money_sent_against_a_void_row_is_remembered_until_it_is_recorded(insured):
    claim = await owed(insured, 50_000, labour(54_000))
    (old,) = await sent(insured)
    await insured.corrects(claim, labour(64_000))
    held = await listed(insured)
    assert not held.due and old.code in held.apart[0].reason
    await insured.approves(claim, 60_000)
    after = await listed(insured)
    assert [each.void_row.code for each in after.apart] == [old.code]
    assert after.due[0].row.amount == 60_000 and old.code in after.due[0].warnings[0]
    assert await record(insured, old) == ["strayed amount_changed"]
    assert await record(insured, old) == ["refused amount_changed"]
    log = await insured.run(lambda office: office.records.claims.log(claim.id))
    assert [old.code in each.details["text"] for each in log if each.move == "note"] == [True]
    assert (await listed(insured)).due[0].warnings[0].startswith("СТОП")
    stopped = await listed(insured)
    assert (stopped.to_send, stopped.total) == ([], 0)
    assert (await insured.stored(claim)).paid == 0
    await insured.pays(claim, 50_000)
    (rest,) = (await listed(insured)).due
    assert rest.row.amount == 10_000 and "СТОП" not in " ".join(rest.warnings)


async def test_a_new_payee_voids_the_row_and_waits_for_its_flag(insured):
    claim = await owed(insured)
    (old,) = await sent(insured)
    await insured.do(
        HOLDER, payees.name_payee, claim, PAYEE.model_copy(update={"iban": OTHER_IBAN})
    )
    assert await record(insured, old) == ["strayed payee_changed"]
    held = await listed(insured)
    assert not held.due and [bool(each.void_row) for each in held.apart] == [True, False]
    for flag in ("payee_changed", "payee_not_workshop"):
        await insured.clears(claim, flag)
    (new,) = await sent(insured)
    assert new.iban == OTHER_IBAN and new.code != old.code


async def test_a_row_paid_by_hand_is_not_paid_again(insured):
    claim = await owed(insured, 66_000, TO_ACCOUNT)
    (line,) = await sent(insured)
    await insured.pays(claim, 52_800)
    assert await record(insured, replace(line, reference="001")) == ["repeated"]
    assert await record(insured, line) == ["strayed paid_otherwise"]
    assert (await insured.stored(claim)).paid == 52_800


async def test_what_cannot_be_paid_is_named_apart(insured):
    revoked = await owed(insured, days_ago=3)
    await listed(insured)
    await insured.do(ADMIN, exits.revoke, revoked, "Помилка")
    unnamed = await insured.approved(80_000)
    await refund(insured, currency="USD")
    now = await listed(insured)
    assert not now.due
    assert [each.debt.number for each in now.apart] == [unnamed.number, "RF-000001", revoked.number]


async def test_refunds_to_a_card_to_an_account_and_of_a_sample(insured):
    real = await refund(insured)
    await refund(insured, sample=True)
    first = await listed(insured)
    assert first.total == Decimal("585.20")
    assert ["ЗРАЗОК" in " ".join(each.warnings) for each in first.due] == [False, True]
    to_card, _sample = await sent(insured)
    assert await record(insured, to_card, by=replace(HOLDER, role=ADMIN.role)) == [
        "refused own_claim"
    ]
    account = Account("Олена", OTHER_IBAN, None)
    await insured.run(
        lambda office: refunding.give_account(office, HOLDER, real.reference, account)
    )
    assert await record(insured, to_card) == ["strayed payee_changed"]
    to_account, _sample = await sent(insured)
    assert await record(insured, to_account) == ["recorded"]
    paid = await insured.run(lambda office: office.records.refunds.get(real.id))
    assert (paid.paid_on, paid.payment_reference) == (date(2027, 3, 15), "ПД-2")


async def test_a_beneficiary_from_the_register_is_the_payee(insured):
    await owed(insured)
    (old,) = await sent(insured)
    await insured.imports(beneficiary="АТ «Банк»")
    assert await record(insured, old) == ["strayed payee_changed"]
    assert not (await listed(insured)).due
    await insured.imports(beneficiary_iban=OTHER_IBAN, beneficiary_tax_id="00032129")
    (due,) = (await listed(insured)).due
    assert due.debt.payee == Account("АТ «Банк»", OTHER_IBAN, "00032129")
    line = replace(old, code=due.row.code, iban=OTHER_IBAN, tax_id="32129")
    assert await record(insured, line) == ["recorded"]
