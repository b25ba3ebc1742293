import re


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
