from datetime import date

import pytest

from calc import Calculator
from insurance.policies.policy import Instalment
from tests.bot.register.sample import ASKO, BASE, CLASSIC, ORSK, link, sample_policy
from tests.dialogs.desk.sample_claims import approved
from tests.harness.screens import height

SCHEDULE = [
    Instalment(due="2026-09-14", amount=20_000, paid=20_000),
    Instalment(due="2027-03-01", amount=10_000, paid=10_000, paid_on="2027-03-10"),
    Instalment(due="2027-06-01", amount=6_500),
]


async def card(chat, like=CLASSIC, /, **changes):
    await link(chat, like, **changes)
    await chat.says("/policies")
    await chat.taps("1. ")
    return chat.screen


async def test_a_card_gives_each_deductible_in_hryvnias(customer):
    text = await card(customer, equipment_sum=20_100)
    assert "Діє до 13.09.2027 включно" in text
    assert "пошкодження: 4 100,50 грн (0,5%)" in text
    assert "викрадення: 41 005 грн (5%)" in text


@pytest.mark.parametrize(
    ("like", "changes", "actions"),
    [
        (CLASSIC, {}, "claim_for estimate_for refund_for"),
        (BASE, {}, "claim_for estimate_for"),
        (ORSK, {}, "claim_for estimate_for refund_for top_up_for"),
        (ASKO, {"end": "2027-03-14"}, "claim_for estimate_for"),
        (ASKO, {"start": "2027-03-16"}, "estimate_for refund_for top_up_for"),
        (CLASSIC, {"product": "casco-withdrawn"}, "claim_for"),
    ],
)
async def test_a_card_offers_what_its_product_and_term_allow(customer, like, changes, actions):
    await card(customer, like, **changes)
    offered = [data for data in customer.buttons.values() if data.endswith(f"_for:{like}")]
    assert offered == [f"{action}:{like}" for action in actions.split()]


async def test_a_products_own_deductibles_and_options(customer):
    text = await card(
        customer,
        ORSK,
        damage_deductible_percent=None,
        risks=["accident"],
        fault_deductible_percent=3,
        conditional_deductible=5000,
        glass_waiver=True,
    )
    assert "пошкодження: 2 100 грн (0,5%)" in text
    assert "щонайменше: 12 600 грн (3%)" in text
    assert "менший за 5 000 грн" in text
    assert "викрадення" not in text


async def test_an_instalment_is_overdue_from_the_next_day(world, customer):
    text = await card(customer, instalments=SCHEDULE)
    assert "Залишилося сплатити: 6 500 грн" in text
    await world.passes(days=(date(2027, 6, 1) - date(2027, 3, 15)).days)
    assert "прострочен" not in await card(customer, instalments=SCHEDULE)
    await world.passes(days=1)
    text = await card(customer, instalments=SCHEDULE)
    assert "6 500 грн до 01.06.2027: прострочено" in text
    assert "захист не діє (п. 15.4.6)" in text


@pytest.mark.parametrize(
    ("day", "state", "unpaid"),
    [
        (date(2027, 3, 1), "current", "6500"),
        (date(2027, 3, 2), "overdue", "16500"),
        (date(2027, 3, 10), "current", "6500"),
    ],
)
def test_the_premium_is_judged_on_the_day_of_the_event(day, state, unpaid):
    policy = sample_policy(instalments=SCHEDULE, premium=None)
    request = policy.policy_request(day)
    assert (request["premium_state"], request["unpaid_premium"]) == (state, unpaid)
    assert (request["premium"], policy.paid) == ("36500", 30_000)


async def test_a_fleet_is_paged_with_policies_in_force_first(customer):
    await link(customer, number="old", plate="OLD", end="2027-01-01")
    for place in range(7):
        await link(customer, number=f"F-{place}", plate=f"BC000{place}IK")
    await customer.says("/policies")
    assert "OLD" not in customer.screen
    await customer.taps("2/2")
    assert "8. Škoda Octavia OLD\nПоліс old\n⚪️ Закінчився 01.01.2027" in customer.screen
    await customer.taps("1/2")
    await customer.presses("policy_list:99")
    assert "OLD" in customer.screen


async def test_markup_and_the_longest_values_stay_text(world, adjuster):
    holder = await world.chat("<i>Водій", id=2**52 - 1, phone="+380671111111")
    number = "<b>&:" + "7" * 35
    text = await card(
        holder, number=number, holder="<b>&" * 50, make_model="=1+1 " * 40, plate=None
    )
    assert "Страхувальник: <b>&<b>&" in text
    assert height(text) <= 22
    assert max(map(len, holder.buttons)) <= 30
    await adjuster.presses(f"policy_card:{number}")
    assert number in adjuster.screen
    await adjuster.taps("Забрати доступ", "🚫 +")
    assert number in holder.screen


async def test_an_agent_reads_a_card_and_cannot_share_it(customer, agent):
    await link(customer)
    await agent.presses(f"policy_card:{CLASSIC}")
    assert "Телефон у реєстрі: +380670000101" in agent.screen
    assert list(agent.buttons.values()) == [f"chat_with:{customer.id}", "go:start"]


async def test_every_button_of_a_card_leads_somewhere(customer):
    await card(customer, ORSK)
    for data in [data for data in customer.buttons.values() if data.endswith(ORSK)]:
        await customer.presses(data)
        assert (bool(customer.screen), customer.toast) == (True, ""), data
        await customer.says("/cancel")


async def pages(chat):
    texts = [chat.screen]
    while onward := [label for label in chat.buttons if label.endswith("›")]:
        await chat.taps(*onward)
        texts.append(chat.screen)
    return texts


@pytest.mark.parametrize("like", [CLASSIC, BASE, ORSK, ASKO])
async def test_a_full_card_fits_a_phone_and_every_duty_is_a_tap_away(customer, like):
    monthly = [Instalment(due=f"2027-{month:02}-01", amount=1000) for month in range(3, 13)]
    screens = [await card(customer, like, instalments=monthly, beneficiary="АТ «Банк»")]
    await customer.taps("Усі умови")
    screens += await pages(customer)
    assert "1 000 грн до 01.12.2027" in screens[-1]
    assert "Вигодонабувач: АТ «Банк»" in screens[1]
    policy = sample_policy(like)
    duties = Calculator().casco(policy.product, policy.start).duties_shown("policy").values()
    await customer.presses(f"policy_duties:0:{like}")
    screens += await pages(customer)
    assert [duty.text for duty in duties if duty.text not in "".join(screens)] == []
    assert max(map(height, screens)) <= 22


async def test_the_term_in_force_is_shown_until_its_renewal_begins(world, customer):
    await link(customer)
    text = await card(customer, start="2027-09-14", end="2028-09-13", sum_insured=700_000)
    assert "Діє до 13.09.2027 включно\n🔄 Поновлено: 14.09.2027" in text
    assert "Страхова сума: 800 000 грн" in text
    assert f"claim_for:{CLASSIC}" in customer.buttons.values()
    await customer.says("/estimate")
    assert "Škoda Octavia AA1234BC" in customer.buttons
    await customer.says("/cancel")
    await world.passes(days=183)
    await customer.presses(f"policy_own:{CLASSIC}")
    assert "Страхова сума: 700 000 грн" in customer.screen
    assert "Поновлено" not in customer.screen


@pytest.mark.parametrize(
    ("paid_on", "words"),
    [("2026-12-31", "після огляду"), ("2027-01-01", "Припинено"), (None, "Припинено")],
)
async def test_an_instalment_thirty_days_late_ends_the_contract(customer, paid_on, words):
    late = Instalment(due="2026-12-01", amount=900, paid=900 if paid_on else 0, paid_on=paid_on)
    text = await card(customer, instalments=[late])
    assert words in text
    assert ("🟢" in text) == (words != "Припинено")


async def test_premium_withheld_from_a_payout_shows_as_paid(world, customer, adjuster):
    second = Instalment(due="2027-04-01", amount=6_500)
    policy = await link(customer, instalments=[SCHEDULE[0], second], with_wear=False)
    await approved(world, customer, adjuster, policy)
    await world.passes(days=60)
    await customer.presses(f"policy_own:{CLASSIC}")
    assert "🟢" in customer.screen
    assert "Сплачено з виплати: 6 500 грн" in customer.screen
    assert "Залишилося" not in customer.screen
