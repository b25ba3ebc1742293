"""A report from one message, answers in one's own words, the advice and the receipt."""

import re
from types import SimpleNamespace

import pytest

from calc.requests.payout import RISKS
from dialogs.claims.report.advice import what_to_do
from dialogs.engine.fitting import spare_lines
from tests.bot.register.sample import CLASSIC, ORSK, link, load_register
from tests.dialogs.claims.steps import report, stored

STORY = "вчора о 18 на Стрийській в мене в'їхали, ніхто не постраждав, викликали поліцію"


def when(claim):
    return claim.report.happened_at.strftime("%d.%m %H:%M")


async def test_a_story_is_filed_in_three_inputs(world, customer):
    await link(customer)
    await customer.says(STORY)
    assert "Хто був за кермом" in customer.screen
    await customer.taps("Я")
    for line in ("Постраждалі: немає", "Коли: 14.03.2027 18:00", "Місце: на Стрийській", "Octavia"):
        assert line in customer.screen
    await customer.taps("Надіслати")

    assert "(4 години) минув 14.03.2027 22:00 (п. 25.1.4)" in customer.screen
    assert "Ми все одно прийняли ваше повідомлення" in customer.screen
    assert "п. 25.1.8" in customer.screen
    assert spare_lines(customer.screen) >= 0
    told = (await stored(world)).report
    assert (told.risk, told.evidence, told.description) == ("accident", "police", STORY)


@pytest.mark.parametrize(
    "before", [("/claim",), ("/claim", "всі цілі"), ("/travel",), ("/casco",), ("/estimate",)]
)
async def test_a_story_is_heard_wherever_it_is_typed(customer, before):
    await link(customer)
    await customer.says(*before, STORY)
    assert "Хто був за кермом" in customer.screen


async def test_corrections_keep_what_they_do_not_mention(world, customer):
    await link(customer)
    await link(customer, ORSK)
    await customer.says(f"/claim {STORY}", "ой, о 19", "це була шкода", "я сам")
    await customer.says(
        "ні, це було позавчора", "за кермом була дружина", "не поліція, а європротокол"
    )
    await customer.says("Бампер доведеться міняти повністю", "так")
    claim = await stored(world)
    assert (when(claim), claim.policy_number) == ("13.03 19:00", CLASSIC)
    assert (claim.report.driver, claim.report.evidence) == ("дружина", "europrotocol")
    assert claim.report.description == f"{STORY}\nБампер доведеться міняти повністю"


async def test_an_answer_changes_no_other_by_mentioning_it(world, customer):
    await link(customer)
    await customer.says("/claim", "ні, тільки бампер", "ДТП", "вчора о 18", "поліцію не викликали")
    await customer.says("Київ, вул. 8 Березня, 5", "стояла на парковці", "Іван Град, живе у Львові")
    await customer.says("Подряпали двері, сьогодні вранці їздив на СТО у Броварах", "так")
    claim = await stored(world)
    told = claim.report
    assert (told.risk, when(claim)) == ("accident", "14.03 18:00")
    assert (told.place, told.driver) == ("Київ, вул. 8 Березня, 5", "Авто стояло")
    assert (told.evidence, told.other_party) == ("none", "Іван Град, живе у Львові")


async def test_an_injury_told_at_a_later_question_is_recorded(world, customer):
    await link(customer)
    await customer.says("/claim", "ні", "ДТП", "щойно", "з поліцією", "дружина без свідомості")
    assert customer.screen.count("Негайно телефонуйте 112") == 1
    await customer.says("Київ", "я", "Зіткнення", "так")
    assert (await stored(world)).report.injured


async def test_nothing_is_sent_from_the_advice_and_a_theft_is_never_too_late(world, customer):
    await link(customer)
    await customer.says("5 годин тому з двору на Оболоні викрали мою шкоду, всі цілі")
    assert "1. Негайно телефонуйте в поліцію (102)" in customer.screen
    assert "слід було" not in customer.screen
    await customer.says("так")
    assert "перевірте" in customer.screen
    assert await stored(world) is None
    await customer.taps("Надіслати")
    assert "минув" not in customer.screen


async def test_a_theft_is_told_to_call_102_before_any_question(stranger):
    await stranger.says("вкрали машину")
    assert "102" in stranger.person.replies[0].text


@pytest.mark.parametrize("event", ["камінь розбив лобове", "хулігани розбили бокове скло"])
async def test_glass_needs_no_police(world, customer, event):
    await link(customer)
    await customer.says(f"щойно біля АТБ {event}, всі цілі")
    assert "не потрібні: до 50 000 грн на рік (п. 26.2.1)" in customer.screen
    assert "102" not in customer.screen
    await customer.taps("Далі")
    assert "Лише скло" in customer.screen
    await customer.taps("Надіслати")
    claim = await stored(world)
    assert (claim.evidence, claim.estimate.facts["event.glass_only"]) == ("none", True)
    assert not [paper for paper in claim.missing_papers if "поліції" in paper.name]


@pytest.mark.parametrize("product", ["casco-classic", "casco-orsk"])
async def test_every_duty_at_the_scene_reaches_the_advice(world, product):
    now, services = world.clock(), world.app.services
    turn = SimpleNamespace(now=now, today=now.date(), services=services)
    rules = services.calculator.casco(product, now.date())
    for risk in RISKS:
        text = what_to_do(turn, rules, {"event": risk, "when": [now, True]}, None).lower()
        duties = [duty for duty in rules.duties.values() if duty.at_scene and risk in duty.risks]
        assert duties
        for duty in duties:
            is_102 = risk == "theft" and "102" in duty.text
            assert ("(102)" if is_102 else duty.text.lower()) in text, risk
        assert spare_lines(text) >= 3, risk


async def test_an_exclusion_comes_in_place_of_the_papers(customer):
    await link(customer)
    await report(customer, "обстріл")
    assert "поліс цього не покриває" in customer.screen
    assert "Заява на виплату" not in customer.screen


async def test_photos_sent_first_reach_the_claim_and_steps_only_go_on(world, customer):
    await load_register(world)
    await customer.sends_album(3)
    assert len(customer.person.replies) == 1
    await customer.says("/start", "/claim")
    await customer.sends_photo("годину тому в мою шкоду в'їхав ланос АІ4455ЕК, всі цілі")
    steps = []
    for text in ("так", None, "європротокол", "Київ", "я"):
        steps += map(int, re.findall(r"крок (\d+)", customer.screen))
        await (customer.says(text) if text else customer.shares_contact())
    assert steps == sorted(set(steps))
    assert len(steps) == 5
    await customer.says("так")
    claim = await stored(world)
    assert (len(claim.files), claim.policy_number) == (4, CLASSIC)
    assert claim.report.other_party == "ланос АІ4455ЕК"


async def test_photos_offered_to_a_claim_follow_a_story_of_a_new_event(world, customer):
    await link(customer)
    await report(customer)
    await customer.sends_photo()
    await customer.says("/claim", STORY, "я", "так")
    assert len((await stored(world, 2)).files) == 1


async def test_a_story_of_another_event_is_not_mixed_into_a_draft(world, customer):
    await link(customer)
    await customer.says(STORY, "позавчора градом побило капот у Тернополі, всі цілі")
    assert "цю саму подію" in customer.screen
    await customer.says("ні")
    await customer.taps("Це інша подія")
    await customer.says("ні", "так")
    told = (await stored(world)).report
    assert (told.risk, told.place, told.driver) == ("nature", "у Тернополі", "")


async def test_what_did_not_happen_opens_no_report(customer):
    for text in ("ДТП не було", "а якщо вкрадуть?", "чи покриває моє каско обстріл?"):
        await customer.says(text)
        assert "постраждалі" not in customer.screen.lower()


async def test_an_hour_is_added_to_a_day_that_was_told(world, customer):
    await link(customer)
    await customer.says("вчора в мене в'їхали, всі цілі", "о 18, поліція була, я за кермом")
    await customer.says("біля відділку поліції", "так")
    claim = await stored(world)
    assert (when(claim), claim.report.place) == ("14.03 18:00", "біля відділку поліції")


@pytest.mark.parametrize(
    "text", ["Потрібна швидка виплата, вчора було ДТП", "я лікар швидкої, вчора потрапив у ДТП"]
)
async def test_a_word_for_an_ambulance_alone_records_no_injury(customer, text):
    await link(customer)
    await customer.says("/claim", text)
    assert "Негайно" not in customer.screen
    assert "Постраждалі: є" not in customer.screen


async def test_a_trip_typed_into_an_empty_report_is_not_its_place(customer):
    await customer.says("/claim", "ні", "їду на заробітки в Чехію на пів року")
    assert "Місце" not in customer.screen
    assert "Що сталося?" in customer.screen


@pytest.mark.parametrize(
    "told",
    [
        "поліція не приїхала",
        "дзвонив в поліцію, сказали що не приїдуть",
        "гаишников ждал 3 часа так и не приехали",
        "поліцію хотів викликати але не було зв'язку",
        "хотіли європротокол але він поїхав",
    ],
)
async def test_police_who_never_came_are_no_evidence(customer, told):
    await link(customer)
    await customer.says(f"вчора о 18 на Садовій дтп, всі цілі, {told}")
    assert "Оформлення:" not in customer.screen
    assert "Як оформлюєте" in customer.screen
    await customer.says("поліція не приїде")
    assert "Оформлення: з поліцією" not in customer.screen


async def test_a_vaguer_time_in_the_description_keeps_the_hour(world, customer):
    await link(customer)
    await customer.says("/claim", "та які постраждалі, машину вкрали")
    assert "112" not in customer.screen
    await customer.says("сьогодні о 03:00", "не знаю, десь вночі")
    assert "приблизно" in customer.screen
    await customer.says("Київ, двір", "вкрали вночі", "так")
    claim = await stored(world)
    assert (when(claim), claim.report.injured) == ("15.03 03:00", False)
    assert "вкрали вночі" in claim.report.description


async def test_half_past_is_read_without_its_preposition(customer):
    await link(customer)
    await customer.says("сьодні в пів девятого утра таксіст вдарив мене в зад")
    assert "15.03.2027 08:30" in customer.screen


async def test_a_story_that_ends_in_a_question_is_not_told_twice(customer):
    await link(customer)
    await customer.says("вчора камінь прилетів у лобове, це покривається?")
    await customer.taps("Повідомити про подію")
    assert "14.03.2027" in customer.screen


async def test_yesterdays_visit_to_a_doctor_is_a_claim_and_no_emergency(customer):
    await customer.says(
        "вчора в Кракові боліло вухо, ходила до лікаря, заплатила 350 злотих. як повернути гроші?"
    )
    assert "Негайно" not in customer.screen
    await customer.says("ні")
    assert "Коли це" not in customer.screen
