import pytest

from tests.bot.register.sample import ASKO, BASE, CLASSIC, ORSK, link, load_register
from tests.dialogs.claims.steps import last, report, stored

TOO_LARGE = 21 * 1024 * 1024


def flags(claim):
    return [flag.code for flag in claim.flags]


async def test_a_linked_holder_files_in_eight_inputs(world, customer, adjuster, agent):
    await link(customer)
    await customer.says("/claim")
    assert "112" in customer.screen
    await customer.taps("Ні, усі цілі", "ДТП", "Пів години тому")
    assert "Викличте поліцію (102) — до 13:30 (п. 25.1.2), якщо не" in customer.screen
    assert "до 15:30 (п. 25.1.4)" in customer.screen
    await customer.taps("З поліцією")
    await customer.shares_location(50.45, 30.52)
    await customer.taps("Я")
    await customer.says("Мене вдарили ззаду")
    await customer.taps("Надіслати")

    assert "Справа № 2027-000001\nОтримано: 15.03.2027 12:00" in customer.screen
    assert "Письмове повідомлення про подію — до 18.03.2027" in customer.screen
    assert "Не починайте ремонт, доки страховик його не погодить (п. 25.1.8)" in customer.screen
    assert "Нова справа: ДТП" in last(adjuster)
    assert not agent.person.chat.messages
    claim = await stored(world)
    assert (claim.policy_number, claim.plate, claim.flags) == (CLASSIC, "AA1234BC", [])
    assert claim.report.coordinates == (50.45, 30.52)
    assert claim.report.description == "Мене вдарили ззаду"


async def test_an_album_is_stored_whole_and_answered_once(world, customer):
    await link(customer)
    await customer.says("/claim", "ні", "Викрадення", "щойно", "Київ")
    await customer.sends_album(10)
    assert len(customer.person.replies) == 1
    assert "Фото: 10" in customer.screen
    await customer.sends_document("video.mp4", size=TOO_LARGE)
    assert "«video.mp4» не збережено" in customer.screen
    assert "20 МБ" in customer.screen
    await customer.sends_voice()
    await customer.says("Авто зникло з двору вночі", "так")

    claim = await stored(world)
    assert [file.kind for file in claim.files] == ["photo"] * 10 + ["voice"]
    assert claim.report.description == "Авто зникло з двору вночі"
    async with world.store() as store:
        await store.files.erase_unkept(customer.id)
        assert all([await store.files.content(file.id) for file in claim.files])


async def test_injuries_come_first_and_rule_out_the_europrotocol(world, customer):
    await link(customer)
    await customer.says("/claim", "так")
    assert "Негайно телефонуйте 112" in customer.screen
    await customer.says("аварія", "щойно")
    assert "європротокол не підійде" in customer.screen
    assert not any("Європротокол" in label for label in customer.buttons)
    await customer.says("з поліцією", "Київ", "я", "Зіткнення", "так")
    assert flags(await stored(world)) == ["injured"]


async def test_the_europrotocol_check(world, customer):
    await link(customer)
    await customer.says("/claim", "ні", "ДТП", "щойно")
    await customer.taps("Чи підійде", "Так", "Ні або не знаю")
    assert "європротокол не підійде" in customer.screen
    await customer.taps("Чи підійде", "Так", "Так", "Так", "Так")
    assert "5 із 5" in customer.screen
    await customer.says("так")
    assert "✅ Європротокол підійде" in customer.screen
    await customer.says("європротокол", "Київ", "я", "Зіткнення")

    await customer.taps("Змінити", "Постраждалі", "Так, є")
    assert "Для цієї події європротокол не підійде" in customer.screen
    await customer.taps("З поліцією", "Змінити", "Постраждалі", "Ні, усі цілі")
    await customer.taps("Змінити", "Оформлення", "📝 Європротокол", "Надіслати")
    assert "▫️ Європротокол" in customer.screen
    assert "Довідка поліції про ДТП" not in customer.screen


@pytest.mark.parametrize("policy", [BASE, ORSK, ASKO])
async def test_products_that_always_need_a_certificate_do_not_ask_about_it(world, customer, policy):
    await link(customer, policy)
    await customer.says("/claim", "ні", "ДТП", "щойно")
    assert "Викличте поліцію" in customer.screen.replace("Негайно в", "В")
    assert "вропротокол" not in customer.screen
    await customer.says("Київ", "я", "BMW AA0001AA", "Зіткнення", "так")
    claim = await stored(world)
    assert any("Довідка поліції або іншого органу" in each.name for each in claim.missing_papers)
    assert (claim.policy_number, claim.report.other_party) == (policy, "BMW AA0001AA")


async def test_a_typed_policy_number_reveals_nothing(world, stranger, adjuster):
    await load_register(world)
    await stranger.says("/claim")
    await stranger.sends_photo()
    await stranger.says("ні", "град", "годину тому")
    async with world.store() as store:
        assert not await store.files.get([1]), "nothing is saved before consent"
    assert "згод" in stranger.screen
    await stranger.says("так", "Продовжити без цього", "ні", "Львів", "Сторонній Степан")
    await stranger.says("063 123 45 67", CLASSIC, "Побило капот", "так")

    seen = " ".join(message.text for message in stranger.person.chat.messages)
    assert "Повідомлення прийнято" in seen
    assert not any(word in seen for word in ("Octavia", "Зразкова", "800"))
    assert "Поліс не прив’язано" in last(adjuster)
    claim = await stored(world)
    assert (claim.policy_number, claim.report.policy_hint) == (None, CLASSIC)
    assert (claim.phone, len(claim.files)) == ("+380631234567", 1)


async def test_linking_on_the_way(world, customer):
    await load_register(world)
    await customer.says("/claim", "ні", "ДТП", "щойно", "так")
    await customer.shares_contact()
    assert "Викличте поліцію (102) — до 14:00" in customer.screen
    assert "Що робити зараз" not in customer.screen
    await customer.says("з поліцією", "Київ", "я", "Зіткнення", "так")
    assert (await stored(world)).policy_number == CLASSIC


@pytest.mark.parametrize(
    ("text", "event"),
    [("потрапила в ДТП", "ДТП"), ("у мене викрали авто", "Викрадення"), ("/claim", None)],
)
async def test_an_event_named_in_the_first_message_is_not_asked_again(customer, text, event):
    await customer.says(text)
    assert (f"Подія: {event}" in customer.screen) == bool(event)
    await customer.says("ні")
    assert ("Що сталося?" in customer.screen) != bool(event)


async def test_a_holder_of_two_cars_names_one(world, customer):
    await link(customer)
    await link(customer, ORSK)
    await customer.says("/claim", "ні", "Викрадення", "щойно")
    assert "Яке авто" in customer.screen
    await customer.says("вн 2020 мр", "Київ", "Зникло", "так")
    assert (await stored(world)).policy_number == ORSK

    await customer.presses(f"claim_for:{CLASSIC}")
    await customer.says("ні", "Викрадення", "щойно", "Київ", "Зникло", "так")
    assert (await stored(world, 2)).policy_number == CLASSIC


async def test_someone_elses_policy_in_a_button_is_ignored(world, customer, stranger):
    await link(customer)
    await stranger.presses(f"claim_for:{CLASSIC}")
    await stranger.says("ні", "Викрадення", "щойно", "так", "Продовжити без цього", "Київ")
    await stranger.says("Сторонній", "не знаю", "не знаю", "Зникло", "так")
    assert (await stored(world)).policy_number is None


@pytest.mark.parametrize(
    ("event", "when", "expected"),
    [
        ("ДТП", "сьогодні о 8:30", []),
        ("ДТП", "сьогодні о 7:30", ["late_notice"]),
        ("ДТП", "сьогодні", []),
        ("обстріл", "щойно", ["war"]),
        ("Інша подія", "щойно", ["other"]),
    ],
)
async def test_doubtful_events_are_filed_with_flags(world, customer, event, when, expected):
    await link(customer)
    assert flags(await stored(world, await report(customer, event, when))) == expected


async def test_an_event_before_the_term_is_filed_too(world, customer):
    await link(customer)
    await customer.says("/claim", "ні", "Викрадення", "20.03.2027")
    assert "ще не настав" in customer.screen
    await customer.says("01.09.2026", "Octavia", "Київ", "Зникло", "так")
    assert "все одно розглянуть" in customer.screen
    assert flags(await stored(world)) == ["late_notice", "outside_term"]


async def test_a_second_report_of_one_event_is_flagged(world, customer):
    await link(customer)
    await report(customer)
    assert flags(await stored(world, await report(customer))) == ["duplicate"]


async def test_a_traveller_is_not_turned_away(world, stranger):
    await stranger.says("/claim", "так", "Подія в подорожі", "вчора")
    assert "за номером допомоги" in stranger.screen
    await stranger.says("так", "Краків", "Сторонній Степан", "+48 512 345 678", "T-77")
    await stranger.says("Зламав ногу", "так")
    assert "Висновок лікаря" in stranger.screen
    assert "Оцінити" not in stranger.screen
    assert flags(await stored(world)) == ["injured", "travel"]


async def test_the_draft_survives_a_detour_a_restart_and_a_week(world, customer):
    await link(customer)
    await customer.says("/claim", "ні", "ДТП", "щойно", "з поліцією", "/operator", "/start")
    await world.restart()
    await world.passes(days=7)
    await customer.sends_photo()
    assert "Фото: 1" in customer.screen
    await customer.says("Київ", "я", "Зіткнення")
    send = customer.buttons["📨 Надіслати"]
    await customer.presses(send)
    await customer.presses(send)
    claim = await stored(world)
    assert (claim.event_date.day, len(claim.files), flags(claim)) == (15, 1, ["late_notice"])
    assert await stored(world, 2) is None
