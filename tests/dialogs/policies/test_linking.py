import re

import pytest

from insurance.people import SYSTEM, Role
from tests.bot.register.sample import CLASSIC, ORSK, link, load_register, sample_policy
from tests.dialogs.desk.sample_claims import filed, stored

SECRETS = ("Зразкова", "Octavia", "AA1234BC", "800 000", "380670000101")


@pytest.fixture(autouse=True)
async def register(world):
    await load_register(world)


async def asked_for_contact(chat):
    await chat.says("/policies")
    await chat.taps("Знайти за моїм номером")
    if "✅ Даю згоду" in chat.buttons:
        await chat.taps("Даю згоду")


async def policies_of(chat):
    async with chat.world.store() as store:
        return [each.number for each in await store.policies.of_user(chat.id)]


async def issued(adjuster, number=CLASSIC):
    await adjuster.presses(f"policy_card:{number}")
    await adjuster.taps("Одноразове посилання")
    return "/start " + re.search(r"start=(\S+)", adjuster.screen)[1]


async def test_an_own_contact_links_every_policy_with_that_phone(world, customer):
    await asked_for_contact(customer)
    assert "📱 Поділитися номером" in customer.keys
    await customer.shares_contact()
    assert "Знайдено 1 поліс" in customer.screen
    assert customer.keys == []
    await customer.taps("Octavia")
    assert CLASSIC in customer.screen
    async with world.store() as store:
        await store.policies.save([sample_policy(ORSK, phone="+380670000101")])
    assert await policies_of(customer) == [ORSK, CLASSIC]


async def test_no_phone_is_taken_before_consent(customer):
    await customer.says("/policies")
    await customer.taps("Знайти за моїм номером")
    await customer.shares_contact()
    assert await policies_of(customer) == []


async def test_neither_anothers_contact_nor_a_typed_number_links(customer, stranger):
    await asked_for_contact(stranger)
    await stranger.shares_contact(of=customer)
    assert "чужий контакт" in stranger.screen
    for text in ("+380670000101", CLASSIC):
        await stranger.says(text)
        assert "не підтверджує" in stranger.screen
    assert await policies_of(stranger) == []
    await stranger.shares_contact()
    assert "не знайдено" in stranger.screen
    assert "💬 Написати операторові" in stranger.buttons


async def test_a_short_foreign_phone_is_not_taken_for_a_ukrainian_one(world):
    thai = await world.chat("Somchai", phone="+670000101")
    await asked_for_contact(thai)
    await thai.shares_contact()
    assert "+670000101 не знайдено" in thai.screen


async def test_a_phone_belongs_to_the_account_that_shared_it_last(world, customer):
    await link(customer)
    successor = await world.chat("Новий Акаунт", phone="+380670000101")
    await asked_for_contact(successor)
    await successor.shares_contact()
    assert (await policies_of(customer), await policies_of(successor)) == ([], [CLASSIC])
    assert "більше не маєте доступу" in customer.screen


async def test_a_link_works_once(world, adjuster, stranger):
    start = await issued(adjuster)
    late = await world.chat("Пізній Гість")
    await late.says(start)
    await stranger.says(start)
    assert not any(secret in stranger.screen for secret in SECRETS)
    await stranger.says("так")
    assert f"Поліс прив’язано\n\nŠkoda Octavia AA1234BC\nПоліс {CLASSIC}" in stranger.screen
    assert "використано: Степан Сторонній" in adjuster.screen
    await late.says("так")
    assert "не діє" in late.screen
    assert (await policies_of(stranger), await policies_of(late)) == ([CLASSIC], [])


@pytest.mark.parametrize(("hours", "linked"), [(71, [CLASSIC]), (72, [])])
async def test_a_link_lasts_three_days(world, adjuster, stranger, hours, linked):
    start = await issued(adjuster)
    assert "до 18.03.2027 12:00" in adjuster.screen
    await world.passes(hours=hours)
    await stranger.says(start, "так")
    assert await policies_of(stranger) == linked


async def test_a_link_dies_when_cancelled_or_with_its_issuers_role(world, adjuster, stranger):
    cancelled = await issued(adjuster)
    await adjuster.taps("Анулювати")
    orphaned = await issued(adjuster)
    await stranger.says(cancelled)
    assert "не діє" in stranger.screen
    async with world.store() as store:
        await store.staff.remove(adjuster.id)
    await stranger.says(orphaned)
    assert "не діє" in stranger.screen


async def test_guessing_at_links_is_cut_short(adjuster, stranger):
    start = await issued(adjuster)
    await stranger.says(*(f"/start policy_guess{attempt}" for attempt in range(5)), start)
    assert "Забагато" in stranger.screen


async def test_access_taken_away_does_not_return_with_the_same_phone(world, adjuster, customer):
    await link(customer)
    await adjuster.presses(f"policy_card:{CLASSIC}")
    await adjuster.taps("Забрати доступ", "🚫 +380670000101")
    assert "поки ніхто" in adjuster.screen
    assert "більше не маєте доступу" in customer.screen
    await load_register(world)
    await asked_for_contact(customer)
    await customer.shares_contact()
    assert await policies_of(customer) == []
    await customer.says(await issued(adjuster))
    async with world.store() as store:
        assert await store.policies.holder_of(CLASSIC) == customer.id


async def test_erasing_forgets_the_phone_and_links_and_keeps_the_register(
    world, adjuster, customer
):
    await link(customer)
    await customer.says(await issued(adjuster, ORSK))
    async with world.store() as store:
        links = await store.policies.links_of(customer.id)
        assert (links.phone, links.invited_to) == ("+380670000101", {ORSK: "Олена Зразкова"})
        await store.policies.erase_user(customer.id)
        assert await store.policies.get(CLASSIC)
    assert await policies_of(customer) == []


async def test_no_button_gives_away_or_changes_anothers_policy(
    world, customer, stranger, agent, adjuster
):
    await link(customer)
    start = await issued(adjuster)
    neighbour = await world.chat("Інший Клієнт")
    await link(neighbour, ORSK)
    removed = await world.chat("Колишній Працівник", role=Role.ADJUSTER)
    async with world.store() as store:
        await store.staff.remove(removed.id)
    forged = [
        *(f"{name}:{CLASSIC}" for name in ("policy_own", "policy_issue", "policy_void")),
        *(f"policy_users:{CLASSIC}", f"p_off:{customer.id}:{CLASSIC}"),
        *("policy_register", "policy_template"),
    ]
    for chat in (stranger, neighbour, removed, agent):
        for data in forged if chat is agent else [*forged, f"policy_card:{CLASSIC}"]:
            await chat.presses(data)
            assert (chat.screen, bool(chat.toast)) == ("", True), data
    assert await policies_of(customer) == [CLASSIC]
    await stranger.says(start, "так")
    assert await policies_of(stranger) == [CLASSIC]


async def test_anothers_number_looks_like_an_unknown_one(stranger):
    await stranger.presses(f"policy_own:{CLASSIC}")
    known = stranger.toast
    await stranger.presses("policy_own:0")
    assert stranger.toast == known


async def test_a_group_is_shown_nothing(customer, adjuster):
    await link(customer)
    for chat, data in ((customer, "policy_own"), (adjuster, "policy_card")):
        in_group = chat.person.in_group()
        await chat.does(in_group.say, "/policies")
        await chat.does(in_group.press_data, f"{data}:{CLASSIC}")
        shown = " ".join(message.text for message in in_group.chat.messages if message.from_bot)
        assert shown
        assert not any(secret in shown for secret in SECRETS)


async def test_the_holder_is_told_of_a_driver_and_takes_the_access_and_the_claim(
    world, customer, adjuster, stranger
):
    policy = await link(customer)
    await stranger.says(await issued(adjuster), "так")
    assert "Степан Сторонній" in customer.screen
    claim = await filed(world, stranger, policy)
    seen = ""
    for data in (f"policy_own:{CLASSIC}", f"policy_terms:0:{CLASSIC}", f"claim_open:{claim.id}"):
        await stranger.presses(data)
        seen += stranger.screen
    await stranger.presses("privacy_export")
    assert "670000101" not in seen + stranger.files[0].content.decode()
    for data in (f"policy_access:0:{CLASSIC}", f"p_drop:{customer.id}:{CLASSIC}"):
        await stranger.presses(data)
        assert "лише страхувальник" in stranger.toast
    await customer.taps("Доступ", "🚫 Степан")
    assert "більше не маєте доступу" in stranger.screen
    assert await policies_of(stranger) == []
    assert (await stored(world, claim)).owner_id == customer.id


async def test_a_claim_that_came_by_phone_reaches_the_holder_on_linking(world, customer):
    claim = await filed(world, SYSTEM, sample_policy())
    await asked_for_contact(customer)
    await customer.shares_contact()
    assert claim.number in customer.screen
    assert (await stored(world, claim)).owner_id == customer.id


async def test_staff_neither_open_their_own_link_nor_manage_their_own_policy(adjuster, stranger):
    start = await issued(adjuster)
    await adjuster.says(start, "так")
    assert await policies_of(adjuster) == []
    await stranger.says(start, "так")
    await link(adjuster, ORSK)
    await adjuster.presses(f"policy_issue:{ORSK}")
    assert (adjuster.screen, "колега" in adjuster.toast) == ("", True)
    assert await policies_of(stranger) == [CLASSIC]
