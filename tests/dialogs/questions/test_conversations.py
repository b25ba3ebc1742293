"""Questions as a customer asks them."""

import pytest

from dialogs.questions.screens import height
from dialogs.questions.topics import TOPICS
from tests.bot.register.sample import CLASSIC, ORSK, link
from tests.dialogs.claims.steps import approved, labour, report
from tests.dialogs.questions.test_own_file import GOOD
from tests.dialogs.travel.buying.steps import TEST_TOKEN, buy, to_invoice

TRIP = "Польща 10-20 липня, 35 років"


@pytest.fixture
async def holder(customer):
    await link(customer)
    return customer


async def test_a_question_in_a_report_is_answered_and_the_draft_goes_on(holder):
    await holder.says("/claim", "ні", "чи покриває моє каско обстріл?")
    assert "Не покривається: воєнні дії" in holder.screen
    assert "20.2.1" in holder.screen
    await holder.says("ДТП")
    assert "Коли" in holder.screen


async def test_several_policies_are_answered_in_brief_or_by_name(holder):
    await link(holder, ORSK)
    await holder.says("яка в мене франшиза")
    assert "4 000 грн" in holder.screen
    assert "2 100 грн" in holder.screen
    await holder.taps("Renault")
    assert "4 000 грн" not in holder.screen
    await holder.says("а яка франшиза на октавії")
    assert "4 000 грн" in holder.screen
    assert "2 100 грн" not in holder.screen


async def test_a_stranger_is_answered_by_product_and_sees_nobodys_policy(holder, stranger):
    await holder.says("що не покривається")
    next_page = holder.buttons["Далі ›"]
    await stranger.says("чи покриває каско обстріл")
    assert "20.2.1" in stranger.screen
    assert "нічого не сказано" in stranger.screen
    assert "🔎 Знайти мій поліс" in stranger.buttons
    await stranger.presses(next_page.replace("exclusions", "policy"))
    assert CLASSIC not in stranger.screen


async def test_a_claims_amount_is_explained_and_a_remark_reaches_its_handler(
    holder, adjuster, agent
):
    await approved(holder, adjuster, labour(30_000), 26_000)
    await holder.says("чому так мало? я не згодна")
    assert "26 000,00 грн" in holder.screen
    assert "−4 000,00 грн" in holder.screen
    assert "✋ Заперечити" in holder.buttons
    await holder.says("машина стоїть у дворі за магазином")
    seen = len(agent.person.chat.messages)
    assert "💬 Не про справу: операторові" in holder.buttons
    await holder.taps("Фахівцю у справі 2027-000001")
    passed = adjuster.person.chat.messages[-1].text
    assert "машина стоїть у дворі за магазином" in passed
    assert "2027-000001" in passed
    assert len(agent.person.chat.messages) == seen


async def test_every_topic_has_a_screen_for_a_claimant_and_for_a_stranger(holder, stranger):
    await report(holder)
    await stranger.says("/start")
    asked = [(holder, name, "m") for name, topic in TOPICS.items() if topic.claim]
    asked += [(stranger, name, "t") for name, topic in TOPICS.items() if topic.trip or topic.plain]
    for chat, name, line in asked:
        await chat.presses(f"+answer:{name}::{line}::0")
        assert 0 < height(chat.screen) <= 22, name


async def test_a_silent_tariff_offers_a_person_and_is_counted(customer, agent):
    await customer.says(TRIP, "чи покриває ковід")
    assert "нічого не сказано" in customer.screen
    await customer.says("чим відрізняються програми?")
    assert "Описів програм я не маю" in customer.screen
    await customer.says("/cancel", "абракадабра", "коронавірус покривається?")
    await customer.taps("Передати це операторові", "Даю згоду")
    assert "коронавірус покривається?" in agent.person.chat.messages[-1].text
    await agent.says("/stats")
    assert "Що покривається: ковід — 2" in agent.screen
    assert "Незрозумілі повідомлення — 1" in agent.screen


async def test_an_unclear_text_gets_buttons_and_opens_nothing(holder):
    await holder.says("запчастини поставлять старі")
    assert "Не впевнений" in holder.screen
    await holder.taps("Знос деталей")
    assert "27.2.3" in holder.screen


async def test_the_insurers_own_answer_comes_first_and_only_for_its_product(
    world, holder, tmp_path
):
    folder = tmp_path / "rules"
    folder.mkdir()
    other = "  - {ask: Чи покриває обстріл?, answer: Так за доплату., products: casco-orsk}\n"
    (folder / "questions.yaml").write_text(GOOD + other, "utf-8")
    await world.restart(rulebooks=folder)
    await holder.says("а коронавірус покривається")
    assert "Так, у програмах Comfort та Elite (п. 4.10)" in holder.screen
    await holder.says("чи покриває обстріл?")
    assert "Не покривається" in holder.screen


async def test_a_bought_travel_policy_answers_with_its_own_terms(world, customer):
    await world.restart(payment_token=TEST_TOKEN)
    await buy(customer)
    await customer.says("яка в мене страхова сума")
    assert "30 000 EUR" in customer.screen
    await customer.says("стоматолог покривається?")
    assert "залежить від програми" in customer.screen
    assert "Ваша програма — A" in customer.screen
    assert "ЗРАЗОК" in customer.screen
    await customer.says("а ковід покриває?")
    assert "не можу сказати, що це покривається" in customer.screen


async def test_a_question_that_tells_of_an_event_offers_the_report(holder):
    await holder.says("мені розбили скло, чи треба викликати поліцію?")
    assert "26.2.1" in holder.screen
    assert "🚨 Повідомити про подію" in holder.buttons


@pytest.mark.parametrize(
    "text",
    ["з мене зняли гроші а поліса нема", "я двічі заплатила за той самий поліс", "я оплатила"],
)
async def test_a_buyer_hears_of_their_own_payment(world, stranger, text):
    await world.restart(payment_token=TEST_TOKEN)
    await stranger.says(text)
    assert "не бачу вашої оплати" in stranger.screen
    await to_invoice(stranger)
    await stranger.says(text)
    assert "176,00 грн до нас не надійшла" in stranger.screen
    await stranger.pays()
    await stranger.says(text)
    assert "TP-000001 оплачено: 176,00 грн" in stranger.screen


async def test_a_buyer_gets_no_answers_about_casco(world, stranger):
    await world.restart(payment_token=TEST_TOKEN)
    await buy(stranger)
    await stranger.says("помилка в прізвищі в полісі, як виправити?")
    assert "КАСКО" not in stranger.screen
    await stranger.says("хочу повернути гроші за поліс, поїздка зірвалась")
    assert "мінус 30%" in stranger.screen
    await stranger.says("/travel", "скиньте поліс ще раз")
    assert "TP-000001" in stranger.screen
    await stranger.says("/cancel", "/policies")
    await stranger.taps("TP-000001", "Відмовитися", "Так")
    await stranger.says("коли повернуть гроші?")
    # 176 less 30%
    assert "RF-000001 на 123,20 грн" in stranger.screen


@pytest.mark.parametrize(
    "text",
    [
        "з салону вкрали ноутбук, його відшкодують",
        "вирізали каталізатор, страховка шось дасть",
        "перелік документів при пошкодженні авто",
    ],
)
async def test_a_question_with_no_mark_opens_no_report(holder, text):
    await holder.says(text)
    assert "п. " in holder.screen
    assert "✕ Скасувати" not in holder.buttons
