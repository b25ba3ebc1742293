"""Everyday messages through the whole bot, each with the reply that it should get."""

from datetime import timedelta
from functools import partial

import pytest

from dialogs.questions.screens import height
from insurance.claims import decisions, inspection
from insurance.claims.claim import Ground
from tests.bot.register.sample import link
from tests.dialogs.claims.steps import in_review, move, report, stored

TRIP = "Польща 10-20 липня, 35 років"
CRASH = "вчора о 18:30 у києві в мене вїхали ззаду всі цілі поліція приїхала за кермом була я"


@pytest.fixture
async def holder(customer):
    await link(customer)
    return customer


async def gets(chat, text, *parts, without=()):
    await chat.says(text)
    shown = "\n".join((chat.screen, *chat.buttons))
    assert [part for part in parts if part not in shown] == [], shown
    assert [part for part in without if part in shown] == [], shown


async def test_danger_in_a_trip_is_no_answer(customer):
    await gets(customer, "не можу дихати, я в італії", "112", "асистанс", without=["крок"])
    await customer.says(TRIP, "беру стандарт")
    assert "Не зрозумів" not in customer.screen
    await customer.taps("Даю згоду")
    await gets(customer, "у дитини температура 39, треба лікар", "112", "прізвище", without=["✓"])


@pytest.mark.parametrize(
    ("text", "hurt"),
    [
        ("дружина без свідомості", True),
        ("водій поранений, кров", True),
        ("ніхто не постраждав", False),
        ("всі цілі", False),
    ],
)
async def test_who_is_hurt(customer, text, hurt):
    await customer.says("/claim")
    await gets(customer, text, f"Постраждалі: {'так' if hurt else 'немає'}", "Що сталося")
    assert ("112" in customer.screen.splitlines()[0]) is hurt


async def test_danger_at_any_question_of_a_report_is_an_injury(holder):
    await holder.says("/claim", "ні", "ДТП", "щойно", "З поліцією")
    await gets(holder, "висимо догори дригом на ременях", "112", "Постраждалі: так", "Де це")
    await holder.says("Київ, Хрещатик 20", "Я", "Пізніше")
    assert "Постраждалі: так" in holder.screen
    assert "Місце: Київ, Хрещатик 20" in holder.screen


@pytest.mark.parametrize(
    ("text", "parts", "without"),
    [
        ("тріщина на лобовому", ["Подія: Камінь", "Лише скло"], []),
        ("шахед впав біля будинку, машину посікло", ["Подія: Обстріл"], []),
        ("все целы разбита фара", ["Що сталося"], ["Подія:"]),
        ("вчера в 9 вечера занесло в кювет що робити", ["Подія: ДТП", "14.03.2027 21:00"], []),
        ("лечился в египте осенью хочу возмещение", ["подорожі"], ["🚑"]),
        ("у мамы был инсульт в 2019 можно ей полис", [], ["🚑", "крок"]),
        ("минулого місяця хворів у польщі як повернути гроші", ["додайте рахунки"], ["припин"]),
        ("терміново потрібен поліс", ["Ціна КАСКО"], []),
        ("у вас є ліцензія", ["Національного банку"], []),
        ("Гранада 10-20 липня, 35 років", ["Іспанія"], ["404,80"]),
        ("Канді 10-20 липня, 35 років", ["Шрі-Ланка"], []),
        ("Кельце 10-20 липня, 35 років", ["Польща"], []),
        ("Ізмаїл 10-20 липня, 35 років", ["Україна", "не діє"], ["Ізраїль"]),
        ("Франкфурт-на-Майні 10-20 липня, 35 років", ["Німеччина", "176,00"], []),
    ],
)
async def test_a_first_message(customer, text, parts, without):
    await gets(customer, text, *parts, without=without)


async def test_small_talk(customer):
    await gets(customer, "спасибо все понятно", "Будь ласка!")
    await gets(customer, "ок", "Добре.")
    await gets(customer, "до побачення", "До побачення")
    await gets(customer, "слава богу всі цілі", "Добре, що обійшлося", "Повідомити про подію")
    await customer.says("/casco")
    await gets(customer, "ви бот чи людина", "Я бот", "Який це транспорт")


async def test_a_trip_is_corrected_and_asked_about(customer):
    await customer.says("/travel", "Польща", "10-20 липня")
    await gets(customer, "вагітна", "нічого не сказано", "операторові")
    await gets(customer, "ні давайте краще в словаччину", "Словаччина", without=["Було:"])
    await gets(customer, "на два дні довше", "10.07.2027 – 22.07.2027")
    await customer.says("35")
    await gets(customer, "на день коротше", "10.07.2027 – 21.07.2027")
    await gets(customer, "ой ні, з 6 по 16", "06.07.2027 – 16.07.2027")
    await gets(customer, "чим відрізняються програми?", "Описів", "операторові")
    await gets(customer, "чи покриває ковід", "нічого не сказано")


async def test_a_quote_keeps_its_facts_and_an_error_offers_no_topics(customer):
    text = "скільки коштує каско на тойоту камрі 2021, стаж 10 років"
    await gets(customer, text, "Легкове", "10 років", "На яку суму")
    await gets(customer, "та хтозна чесно кажучи", "⚠️", "операторові", without=["❔"])


async def test_giving_up_is_asked_about_and_never_an_answer(holder):
    await holder.says("/casco", "легкове")
    await gets(holder, "стоп не хочу", "скасувати?", without=["✓"])
    await gets(holder, "ні", "крок 2", without=["✓"])
    await holder.says(CRASH)
    await gets(holder, "передумала не треба нічого", "скасувати?")
    await gets(holder, "так", "скасовано")
    await holder.taps("Повернути")
    assert "перевірте" in holder.screen
    assert "передумала" not in holder.screen


async def test_a_typed_yes_settles_a_kept_message_and_sends_nothing(world, holder):
    await holder.says(CRASH)
    await world.passes(hours=13)
    await gets(holder, "ой ні, це було 12 березня", "стосується цього?")
    await gets(holder, "так", "Коли: 12.03.2027", "перевірте")


async def test_a_chip_by_buttons_fits_a_phone(holder):
    await holder.says("/claim", "ні")
    await holder.taps("Камінь", "Щойно")
    assert max(height(each.text) for each in holder.person.chat.messages) <= 22


async def test_police_who_were_not_mentioned_are_not_said_to_be_uncalled(world, holder):
    story = "12 березня о 14:00 камінь розбив лобове у франківську на мазепи ніхто не постраждав"
    await holder.says(story)
    await holder.taps("Далі")
    assert "нікого не викликали" not in holder.screen
    await holder.taps("Надіслати")
    claim = await stored(world)
    assert (claim.report.evidence, claim.evidence) == (None, "none")


async def test_what_is_said_about_an_open_claim(holder, adjuster):
    await report(holder)
    await gets(holder, "я помилилась з датою це було 12 березня", "Передати це виправлення")
    await holder.taps("Передати це фахівцю")
    assert "12 березня" in adjuster.screen
    await gets(holder, "де взяти бланк заяви?", "Скласти заяву")
    await gets(holder, "коли приїде експерт оглянути авто?", "Огляд", "фахівцю")
    await gets(holder, "потрібен евакуатор", "3 000 грн")
    await gets(holder, "скільки я винна за поліс", "сплач", without=["ДТП"])
    await gets(holder, "куди написати скаргу", "Національного банку")
    await gets(holder, "як змінити рахунок для виплати", "Реквізити для виплати")
    await gets(holder, "UA213223130000026007233566001", "UA21")


async def test_an_objection_to_a_refusal(holder, adjuster):
    claim = await in_review(holder, adjuster)
    ground = Ground(code="war", clause="20.2.1", text="Воєнні дії")
    await move(adjuster, decisions.refuse, claim.id, ground)
    await gets(holder, "хочу оскаржити рішення", "2027-000001", "20.2.1", "Заперечити")


async def test_questions_about_an_application(customer):
    await customer.says(TRIP, "беру стандарт", "так", "Shevchenko Olena", "067 123 45 67")
    await customer.taps("Надіслати")
    await gets(customer, "як оплатити", "Відкрити заявку")
    await gets(customer, "що з моєю заявкою", "Відкрити заявку")


async def test_a_shared_phone_with_no_policy_is_said_to_have_none(customer):
    await customer.says("/claim", "ні", "ДТП", "щойно", "так")
    await customer.shares_contact()
    assert "Поліса з вашим номером не знайдено" in customer.screen


async def test_a_found_car_goes_to_the_thefts_specialist(holder, adjuster):
    await report(holder, "Викрадення")
    await gets(holder, "поліція знайшла мою машину", "2027-000001", "28.6", without=["крок"])
    await holder.taps("Передати це фахівцю")
    assert "знайшла мою машину" in adjuster.screen


async def test_a_reply_to_an_offer_of_an_inspection(world, holder, adjuster):
    claim_id, at = await report(holder), world.clock() + timedelta(days=1)
    await move(adjuster, partial(inspection.propose, as_staff=True), claim_id, "Київ, СТО", at)
    await gets(holder, "так, підходить", "Київ, СТО", "✅")
