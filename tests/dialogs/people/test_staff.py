import re

from insurance.events import Event
from insurance.people import SYSTEM


async def invitation(admin, role):
    await admin.says("/staff")
    await admin.taps("Запросити", role)
    return "/start " + re.search(r"start=(\S+)", admin.screen)[1]


async def test_an_invitation_works_once(admin, customer, stranger):
    link = await invitation(admin, "Врегулювальник")
    await customer.says(link)
    assert "врегулювальник" in customer.screen
    assert "queue" in customer.person.menu
    assert "staff" not in customer.person.menu
    assert "Новий працівник: Олена Зразкова" in admin.screen
    await stranger.says(link)
    assert "вже використано" in stranger.screen


async def test_an_invitation_expires(world, admin, customer):
    link = await invitation(admin, "Агент")
    await world.passes(days=2, minutes=1)
    await customer.says(link)
    assert "строк його дії минув" in customer.screen


async def test_guessing_at_links_is_limited(world, admin, stranger):
    link = await invitation(admin, "Агент")
    await stranger.says(*(f"/start staff_guess{number}" for number in range(5)), link)
    assert "Забагато спроб" in stranger.screen
    await world.passes(minutes=10)
    await stranger.says(link)
    assert "Ваша робоча роль: агент" in stranger.screen


async def test_removal_ends_access_and_voids_that_admins_invitations(admin, customer, stranger):
    await customer.says(await invitation(admin, "Адміністратор"))
    link = await invitation(customer, "Адміністратор")
    await admin.says("/staff")
    await admin.taps("Олена Зразкова", "Закрити доступ", "Так, закрити")
    assert "staff" not in customer.person.menu
    await customer.says("/staff")
    assert "Такої команди для вас немає" in customer.screen
    await stranger.says(link)
    assert "вже використано" in stranger.screen


async def test_an_admin_dropped_from_the_settings_is_no_longer_staff(world, admin):
    await admin.says("/start")
    await world.restart(admin_ids=set())
    await admin.says("/queue")
    assert "Такої команди для вас немає" in admin.screen


async def test_a_product_not_on_offer_leaves_the_menu(world, customer):
    await world.restart(products=("casco-classic",))
    await customer.says("/start")
    assert not [label for label in customer.buttons if "подорожі" in label or "Ціна" in label]
    assert "🚨 Повідомити про подію" in customer.buttons


async def test_the_log_tells_who_did_what(world, admin, customer):
    link = await invitation(admin, "Агент")
    await customer.says(link)
    await admin.says("/staff")
    await admin.taps("Олена Зразкова", "врегулювальник", "Закрити доступ", "Так, закрити")
    async with world.store() as store:
        for kind, data in (("import", {"added": 3}), ("novel", {"x": [1, 2]}), ("export", {})):
            await store.events.add(Event(f"audit.{kind}", world.clock(), SYSTEM, data))
    await admin.says("/staff")
    await admin.taps("Журнал")
    for words in ("на сервері\nдодано: 3", "novel", "x: 1, 2", "Закрито доступ", "Новий працівник"):
        assert words in admin.screen
    assert "попередня роль: агент; роль: врегулювальник" in admin.screen
    await admin.taps("Давніші")
    assert "Створено запрошення\n15.03.2027 12:00 · Ада Головна\nроль: агент" in admin.screen
    assert link.partition("_")[2] not in admin.screen
    await customer.presses("audit_log:0")
    assert customer.screen == ""


async def test_help_tells_a_person_their_id(customer):
    await customer.says("/help")
    assert f"Telegram id: {customer.id}" in customer.screen
