from datetime import date
from decimal import Decimal

import pytest

from insurance.claims import decisions, fast_track, filing, handling, hands, papers, payments
from insurance.claims.claim import Ground, Report, Status
from insurance.office import Limits, Refused
from tests.insurance.bureau import ADJUSTER, POLICY, labour
from tests.insurance.test_money import FRAUD


def clocks(claim):
    return {each.code: f"{each.at:%d.%m}" for each in claim.deadlines}


async def with_all_papers(bureau, *arguments, **options):
    claim = await bureau.reports(*arguments, **options)
    return await bureau.sends(claim, *(paper.code for paper in claim.missing_papers))


async def test_the_decisions_clock_starts_with_the_last_paper(insured):
    claim = await insured.sends(await insured.reports(), "identity")
    assert clocks(claim) == {"faulty_papers_notice": "22.03"}
    claim = await insured.sends(claim, *(paper.code for paper in claim.missing_papers))
    assert clocks(claim) == {"decision": "22.03", "repair_approval": "24.03"}
    insured.passes(days=3)
    claim = await insured.do(ADJUSTER, papers.mark_complete, claim)
    assert clocks(claim) == {"decision": "22.03", "repair_approval": "24.03"}
    claim = await insured.do(ADJUSTER, handling.meet_limit, claim, "repair_approval")
    doubts = Ground(code="doubts", clause="28.3.1", text="Перевірка")
    # 90 days from 15.03
    assert clocks(await insured.do(ADJUSTER, decisions.postpone, claim, doubts)) == {
        "decision": "13.06"
    }


@pytest.mark.parametrize(
    ("days", "after_asking", "after_sending"), [(2, None, "24.03"), (9, "22.03", "22.03")]
)
async def test_one_more_paper_restarts_the_clock_unless_it_ran_out(
    insured, days, after_asking, after_sending
):
    claim = await insured.do(ADJUSTER, papers.mark_complete, await with_all_papers(insured))
    insured.passes(days=days)
    claim = await insured.do(ADJUSTER, papers.ask, claim, [], "Запис відеореєстратора")
    assert clocks(claim).get("decision") == after_asking
    await insured.sends(claim, "own_1")
    assert (
        clocks(await insured.do(ADJUSTER, papers.mark_complete, claim))["decision"] == after_sending
    )


async def test_a_theft_is_settled_within_six_months(insured):
    claim = await insured.approved(760_000, {}, risk="theft")
    assert clocks(claim) == {"payment": "12.04", "theft_settlement": "15.09"}
    await insured.pays(claim, 380_000)
    insured.passes(days=2)
    claim = await insured.do(ADJUSTER, handling.open_case, claim, date(2027, 3, 16))
    assert clocks(claim) == {"payment": "16.09", "theft_settlement": "16.09"}
    assert claim.payable_now == 0, "the investigation is not over (28.5.1)"
    insured.passes(days=118)
    claim = await insured.do(ADJUSTER, payments.start_clock, claim, 1, date(2027, 7, 12))
    assert (clocks(claim)["payment"], claim.payable_now) == ("26.07", 380_000)


async def test_orsks_paperwork_is_begun_by_taking_the_claim(bureau):
    await bureau.imports(product="casco-orsk")
    claim = await bureau.reports()
    assert clocks(claim) == {"paperwork": "17.03"}
    assert clocks(await bureau.do(ADJUSTER, hands.take, claim)) == {}


async def test_a_refusal_that_no_chat_received_must_be_posted(insured):
    await insured.imports(phone=None)
    report = Report(risk="accident", happened_at=insured.now)
    claim = await insured.run(
        lambda office: filing.register(office, ADJUSTER, POLICY.number, report)
    )
    assert clocks(await insured.do(ADJUSTER, decisions.refuse, claim, FRAUD)) == {
        "refusal_notice": "22.03"
    }
    assert clocks(await insured.do(ADJUSTER, handling.meet_limit, claim, "refusal_notice")) == {}


@pytest.mark.parametrize(
    ("limit", "told", "has_papers", "passes"),
    [
        (26_001, {}, True, True),
        (26_000, {}, True, False),
        (None, {}, True, False),
        (50_000, {}, False, False),
        (50_000, {"injured": True}, True, False),
    ],
)
async def test_the_fast_track_takes_only_small_clean_complete_claims(
    insured, limit, told, has_papers, passes
):
    insured.limits = Limits(fast_track=limit and Decimal(limit))
    filed = (
        with_all_papers(insured, labour(30_000), **told)
        if has_papers
        else insured.reports(labour(30_000))
    )
    settling = insured.do(ADJUSTER, fast_track.settle, await filed, Decimal(26_000))
    if passes:
        assert (await settling).status is Status.APPROVED
    else:
        with pytest.raises(Refused):
            await settling


async def test_a_later_part_is_never_due_before_the_first(bureau):
    await bureau.imports(product="casco-orsk")
    claim = await bureau.approved(760_000, {}, risk="theft")
    claim = await bureau.do(ADJUSTER, payments.start_clock, claim, 1, bureau.today)
    assert claim.schedule[1].due == claim.schedule[0].due > bureau.now
