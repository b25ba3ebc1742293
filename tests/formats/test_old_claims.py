"""The claims of format 1 keep their money, and are worked on as any others."""

from datetime import date
from decimal import Decimal
from hashlib import sha256

import pytest
from sqlalchemy import select

from bot.storage.claims import claim_row, claims
from bot.storage.files import files
from insurance.claims import assessment, clocks, decisions, exits, handling, payments
from insurance.claims.rulebook import rules_of
from insurance.office import Refused
from tests.bot.runtime.notebook import heard
from tests.dialogs.claims.steps import stored
from tests.dialogs.desk.sample_claims import moved
from tests.formats.busy import CLAIMS, SHOWN

ADJUSTER, PAYER = 201, 202
# Kind, amount, the day in 2027, and who. A repair of 84 000 less a deductible of 4 000.
LEDGERS = {
    "late": [
        ("approval", 80_000, "01.02", ADJUSTER),
        ("payment", 80_000, "10.03", PAYER),
        ("penalty_due", 240, "10.03", PAYER),  # 0.01% a day for the 30 days after 08.02
        ("penalty_paid", 240, "10.03", PAYER),
    ],
    "corrected": [
        ("approval", 66_000, "01.02", ADJUSTER),  # 84 000 ÷ 1.2 − 4 000
        ("payment", 52_800, "02.02", PAYER),
        ("approval_change", -5_000, "03.02", PAYER),  # 6 000 ÷ 1.2 off the parts
        ("approval_change", 15_000, "03.02", ADJUSTER),  # 18 000 ÷ 1.2 on top
    ],
    "withheld": [
        ("approval", 70_000, "01.02", ADJUSTER),
        ("premium_withheld", 10_000, "01.02", ADJUSTER),
        ("payment", 70_000, "02.02", PAYER),
    ],
    "theft": [("approval", 760_000, "10.03", ADJUSTER), ("payment", 380_000, "10.03", PAYER)],
    "travel": [("approval", Decimal("12345.67"), "15.03", ADJUSTER)],
    "refused": [],
}
NEW_FLAGS = {"amount_changed", "terms_changed", "duplicate", "invalid"}


async def test_schedules_and_logs_become_the_ledger(world, people):
    for name, expected in LEDGERS.items():
        claim = await stored(world, CLAIMS[name])
        found = [(each.kind, each.amount, f"{each.day:%d.%m}", each.by_id) for each in claim.ledger]
        assert found == expected, name
    late = await stored(world, CLAIMS["late"])
    assert (late.ledger[2].about, late.penalty_owed) == (late.ledger[1].id, 0)
    assert (late.decided_by, late.changed_at) == (ADJUSTER, late.ledger[1].at)

    async with world.database.read() as connection:
        rows = (await connection.execute(select(claims))).mappings().all()
        tied = select(files.c.claim_id, files.c.digest).where(files.c.name == "scan.pdf")
        assert set(await connection.execute(tied)) == {
            (CLAIMS["awaiting"], sha256(b"%PDF-1.4 " + paper).hexdigest())
            for paper in (b"notice", b"application")
        }
    for row in rows:
        as_saved_now = claim_row(await stored(world, row["id"]))
        del as_saved_now["record"]
        assert {name: row[name] for name in as_saved_now} == as_saved_now

    await people["payer"].says("/stats")
    assert set(SHOWN["stats"]) <= set(people["payer"].screen.splitlines())


async def _assessed_anew(office, _by, claim_id):
    claim = await office.records.claims.get(claim_id)
    found, deadline = await assessment.assess(office, claim), claim.deadline
    clocks.wind(claim, rules_of(office, claim), office.now)
    if deadline:
        assert (deadline.code, deadline.at) in [(each.code, each.at) for each in claim.deadlines]
    if claim.estimate:
        assert found.estimate.amount == claim.estimate.amount
    return {flag.code for flag in found.flags} & NEW_FLAGS


async def test_no_amount_or_deadline_moves_and_no_flag_rises_for_nothing(world, people):
    raised = {}
    for name, claim_id in CLAIMS.items():
        claim = await stored(world, claim_id)
        if flags := await moved(world, people["adjuster"], _assessed_anew, claim):
            raised[name] = flags
    # Its deductible went up while it waited for a decision.
    assert raised == {"raised": {"terms_changed"}}


async def test_old_claims_take_new_moves(world, people):
    async def move(function, name, *arguments):
        claim = await stored(world, CLAIMS[name])
        return await moved(world, people["adjuster"], function, claim, *arguments)

    today = world.clock().date()
    rest = await move(payments.pay, "corrected", Decimal(23_200), today)
    assert (rest.status, rest.paid) == ("paid", 76_000)

    # The register has only the renewal of its policy.
    await move(handling.correct, "renewed_open", {"event.date": date(2027, 1, 28)})
    assert (await move(decisions.approve, "renewed_open", Decimal(80_000))).approved == 80_000

    with pytest.raises(Refused):
        await move(decisions.approve, "raised", Decimal(80_000))
    await move(handling.clear, "raised", "terms_changed", "Зміна після події")
    assert (await move(decisions.approve, "raised", Decimal(80_000))).approved == 80_000

    # A penalty that never went out is owed again once its entry is reversed.
    late = await stored(world, CLAIMS["late"])
    late = await move(payments.reverse, "late", late.ledger[3].id, "Не надсилали")
    assert (late.penalty_owed, late.paid) == (240, 80_000)

    revoked = await move(exits.revoke, "withheld", "Помилка")
    assert (revoked.balance, revoked.premium_withheld) == (-70_000, 0)


async def test_old_logs_are_read_and_queues_and_timers_go_on(world, people):
    *_, unsent, answer_to_waiting_update = heard(people["unanswered"])
    assert "Хто їде?" in unsent and "176,00" in answer_to_waiting_update
    assert any(message.file for message in people["payer"].person.chat.messages)

    adjuster, holder, driver = people["adjuster"], people["corrected"], people["driver"]
    await adjuster.presses(f"desk_log:{CLAIMS['to_pay']}:0")
    assert "Рахунок СТО або висновок експерта" in adjuster.screen
    await holder.presses(f"claim_history:{CLAIMS['corrected']}:0")
    assert "54 000 грн → 72 000 грн" in holder.screen
    assert "Рахунок СТО або висновок експерта" not in holder.screen
    for action in ("claim_open", "claim_report"):
        await driver.presses(f"{action}:{CLAIMS['driver']}")
        assert "2027-000024" in driver.screen and "0000121" not in driver.screen

    await world.passes(days=2)
    assert "⏰ Справа № 2027-000024" in driver.screen
