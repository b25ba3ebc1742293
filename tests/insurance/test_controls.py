from datetime import timedelta
from decimal import Decimal

import pytest

from insurance.claims import (
    access,
    decisions,
    exits,
    filing,
    handling,
    hands,
    payees,
    payments,
    sources,
    talk,
)
from insurance.claims.claim import NOBODY, Report, Status
from insurance.office import Refused
from insurance.payouts import debts
from insurance.policies import changes
from insurance.policies.policy import OneTimeLink
from tests.dialogs.desk.sample_claims import TO_ACCOUNT
from tests.insurance.bureau import (
    ADJUSTER,
    ADMIN,
    AGENT,
    COLLEAGUE,
    DRIVER,
    HOLDER,
    PAYEE,
    POLICY,
    codes,
)
from tests.insurance.test_money import FRAUD, PARTS

ELSEWHERE = PAYEE.model_copy(update={"iban": "UA903052992990004149123456789"})


async def gets_link(bureau, person):
    async def link(office):
        policies, issued = (
            office.records.policies,
            OneTimeLink(POLICY.number, ADMIN.id, bureau.now + timedelta(1)),
        )
        await policies.issue_link("token", issued, bureau.now)
        await policies.redeem_link("token", person.id, person.name, bureau.now)

    await bureau.run(link)


async def loses_link(bureau, person):
    await bureau.run(lambda office: changes.unlink(office, COLLEAGUE, POLICY.number, person.id))


async def seen_by(bureau, person):
    return [each.id for each in await bureau.run(lambda o: access.claims_of(o.records, person.id))]


async def erased(bureau, person):
    await bureau.run(lambda office: office.records.policies.erase_user(person.id))


async def had_the_phone(bureau, person):
    await bureau.run(lambda office: office.records.policies.link_phone(person.id, POLICY.phone))
    await bureau.imports(phone="+380670000999")


@pytest.mark.parametrize(
    "tie", [(gets_link,), (gets_link, loses_link), (gets_link, erased), (had_the_phone,)]
)
async def test_not_even_an_admin_works_a_claim_on_a_policy_that_was_theirs(insured, tie):
    waiting, approved = await insured.in_review(days_ago=1), await insured.approved(80_000)
    for step in tie:
        await step(insured, ADMIN)
    for move, claim, *arguments in (
        (decisions.approve, waiting, Decimal(80_000)),
        (decisions.refuse, waiting, FRAUD),
        (handling.correct, waiting, {PARTS: Decimal(1)}),
        (payees.set_payee, waiting, PAYEE),
        (payments.pay, approved, Decimal(1), insured.today),
        (exits.revoke, approved, "Причина"),
    ):
        with pytest.raises(Refused, match="власна справа"):
            await insured.do(ADMIN, move, claim, *arguments)


async def test_nobody_approves_what_they_reported_and_an_agent_approves_nothing(bureau):
    claim = await bureau.in_review({}, by=COLLEAGUE, number=None, risk="travel")
    for by, code in ((COLLEAGUE, "own_claim"), (AGENT, "forbidden"), (HOLDER, "forbidden")):
        with pytest.raises(Refused) as refusal:
            await bureau.approves(claim, 1_000, by)
        assert refusal.value.code == code


async def test_above_the_limit_only_an_admin_is_the_second_person(bureau):
    at_limit = await bureau.in_review({}, number=None, risk="travel", days_ago=1)
    assert (await bureau.approves(at_limit, 100_000, ADJUSTER)).approved == 100_000
    claim = await bureau.in_review({}, number=None, risk="travel")
    claim = await bureau.approves(claim, "100000.01", ADJUSTER)
    assert (claim.status, claim.approved, claim.pending.needs_admin) == (Status.IN_REVIEW, 0, True)
    for by in (ADJUSTER, COLLEAGUE):
        with pytest.raises(Refused, match="адміністратора"):
            await bureau.approves(claim, "100000.01", by)
    claim = await bureau.approves(claim, "100000.01")
    assert (claim.approved, claim.pending) == (Decimal("100000.01"), None)


@pytest.mark.parametrize(
    ("move", "argument", "amount"),
    [
        (handling.correct, {"policy.deductible_percent.damage": Decimal(0)}, 84_000),
        (handling.correct, {"history.claims": 2}, 76_000),
        (payees.set_payee, PAYEE, 80_000),
    ],
)
async def test_who_changed_the_terms_or_the_payee_needs_a_colleague(
    insured, move, argument, amount
):
    claim = await insured.do(ADJUSTER, move, await insured.in_review(), argument)
    assert (await insured.approves(claim, amount, ADJUSTER)).approved == 0
    with pytest.raises(Refused, match="колегу"):
        await insured.approves(claim, amount, ADJUSTER)
    assert (await insured.approves(claim, amount, COLLEAGUE)).approved == amount


@pytest.mark.parametrize(
    ("by", "move", "argument"),
    [
        (COLLEAGUE, handling.correct, {PARTS: Decimal(61_000)}),
        (HOLDER, payees.name_payee, ELSEWHERE),
        (COLLEAGUE, decisions.send_back, "Перевірте рахунок"),
    ],
)
async def test_a_changed_amount_or_payee_voids_a_waiting_approval(insured, by, move, argument):
    claim = await insured.do(ADJUSTER, payees.set_payee, await insured.in_review(), PAYEE)
    assert (await insured.approves(claim, 80_000, ADJUSTER)).pending
    assert (await insured.do(by, move, claim, argument)).pending is None


async def test_a_payee_changed_after_approval_is_a_reason_to_look(insured):
    approved = await insured.approved(66_000, TO_ACCOUNT)
    claim = await insured.do(HOLDER, payees.name_payee, approved, PAYEE)
    assert codes(claim) == []
    assert codes(await insured.do(HOLDER, payees.name_payee, claim, ELSEWHERE)) == ["payee_changed"]


async def test_an_approval_confirms_the_customers_figures_and_later_ones_are_proposals(insured):
    claim = await insured.in_review()
    assert PARTS in [fact.code for fact in sources.unconfirmed(claim, claim.estimate)]
    assert [sources.source_of(claim, key) for key in (PARTS, "policy.sum_insured")] == [
        "customer",
        "register",
    ]
    claim = await insured.approves(claim, 80_000)
    assert sources.unconfirmed(claim, claim.estimate) == []
    await insured.do(ADJUSTER, exits.revoke, claim, "Перевірка")
    wished = {PARTS: Decimal(90_000), "policy.sum_insured": Decimal(900_000)}
    claim = await insured.do(HOLDER, filing.state_facts, claim, wished)
    assert (claim.estimate.amount, claim.proposed) == (80_000, {PARTS: 90_000})
    claim = await insured.corrects(claim, claim.proposed)
    assert (claim.estimate.amount, claim.proposed, sources.source_of(claim, PARTS)) == (
        110_000,
        {},
        "staff",
    )


async def test_the_holder_sees_a_drivers_claim_and_the_driver_loses_it_with_the_policy(insured):
    await gets_link(insured, DRIVER)
    hers, his = await insured.reports(days_ago=1), await insured.reports(by=DRIVER)
    assert (await seen_by(insured, HOLDER), await seen_by(insured, DRIVER)) == (
        [his.id, hers.id],
        [his.id],
    )
    with pytest.raises(Refused, match="немає"):
        await insured.do(DRIVER, filing.withdraw, hers)
    with pytest.raises(Refused, match="лише страхувальник"):
        await insured.do(DRIVER, payees.name_payee, his, PAYEE)
    await loses_link(insured, DRIVER)
    assert (await seen_by(insured, HOLDER), await seen_by(insured, DRIVER)) == (
        [his.id, hers.id],
        [],
    )


async def test_a_new_holder_ends_earlier_links_and_sees_no_earlier_claim(insured):
    await gets_link(insured, DRIVER)
    hers = await insured.reports(days_ago=1)
    his = await insured.reports(by=DRIVER)
    await insured.run(lambda office: office.records.policies.link_phone(14, "+380670000999"))
    await insured.imports(holder="Новий Власник", phone="+380670000999")
    assert await insured.run(lambda office: office.records.policies.users_of(POLICY.number)) == [14]
    assert await insured.run(lambda office: access.claims_of(office.records, 14)) == []
    assert (await seen_by(insured, HOLDER), await seen_by(insured, DRIVER)) == (
        [his.id, hers.id],
        [],
    )


async def test_a_phoned_in_claim_reaches_its_holder_on_linking(insured):
    await erased(insured, HOLDER)
    report = Report(risk="accident", happened_at=insured.now)
    claim = await insured.run(
        lambda office: filing.register(office, ADJUSTER, POLICY.number, report)
    )
    assert claim.owner_id == NOBODY

    async def link(office):
        await office.records.policies.link_phone(HOLDER.id, POLICY.phone)
        await changes.follow_link(office, HOLDER, POLICY.number)

    await insured.run(link)
    assert (await insured.stored(claim)).owner_id == HOLDER.id


async def test_a_claim_is_not_handed_to_someone_with_an_interest(insured):
    claim = await insured.reports()
    await gets_link(insured, COLLEAGUE)
    with pytest.raises(Refused, match="не може вести"):
        await insured.do(ADJUSTER, hands.hand_over, claim, COLLEAGUE.id, "Відпустка")
    assert (
        await insured.do(ADJUSTER, hands.hand_over, claim, ADMIN.id, "Відпустка")
    ).assignee_id == ADMIN.id


async def test_an_objection_goes_to_someone_other_than_the_decider(insured):
    claim = await insured.do(ADJUSTER, decisions.refuse, await insured.reports(), FRAUD)
    await insured.do(HOLDER, talk.object_to, claim, "Не згодна")
    insured.passes(days=2)
    claim = await insured.do(HOLDER, talk.object_to, claim, "І ось чому")
    assert (claim.deadline.code, claim.deadline.at.day) == ("objection", 22)
    with pytest.raises(Refused, match="колега"):
        await insured.do(ADJUSTER, talk.answer, claim, "Усе правильно")
    claim = await insured.do(COLLEAGUE, talk.answer, claim, "Усе правильно")
    assert (claim.objection, claim.deadline) == (None, None)


async def test_who_redirects_an_approved_payout_neither_clears_nor_pays_it(insured):
    claim = await insured.approved(66_000, TO_ACCOUNT)
    await insured.do(HOLDER, payees.name_payee, claim, PAYEE)
    await insured.do(ADJUSTER, payees.set_payee, claim, ELSEWHERE)
    with pytest.raises(Refused, match="колега"):
        await insured.clears(claim, "payee_changed")
    with pytest.raises(Refused, match="колега"):
        await insured.pays(claim, 100)
    await insured.do(COLLEAGUE, handling.clear, claim, "payee_changed", "Клієнтка підтвердила")
    assert (await insured.pays(claim, 100)).paid == 100


async def test_a_workshops_amount_is_not_listed_for_a_personal_account(insured):
    claim = await insured.do(HOLDER, payees.name_payee, await insured.approved(80_000), PAYEE)
    debt = await insured.run(lambda o: debts.of_claim(o.records, claim, debts.Kind.PAYOUT))
    assert codes(claim) == ["payee_not_workshop"] and "для СТО" in debt.obstacles[0]
    await insured.corrects(claim, {"event.payee": "account"})
    assert codes(await insured.approves(claim, 66_000)) == []


async def test_an_event_from_before_a_change_of_holder_is_flagged(insured):
    insured.passes(days=2)
    await insured.imports(holder="Новий Власник", phone="+380670000999")
    assert "holder_changed" in codes(await insured.reports(days_ago=1))


async def test_a_payee_whose_driver_has_left_waits_for_the_holder(insured):
    await gets_link(insured, DRIVER)
    claim, workshop = (
        await insured.reports(by=DRIVER),
        PAYEE.model_copy(update={"kind": "workshop"}),
    )
    assert codes(await insured.do(DRIVER, payees.name_payee, claim, workshop)) == []
    await loses_link(insured, DRIVER)
    assert codes(await insured.stored(claim)) == ["payee_unlinked"]
    assert codes(await insured.do(HOLDER, payees.name_payee, claim, workshop)) == []
