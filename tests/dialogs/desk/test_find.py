from insurance.claims import handling
from tests.dialogs.desk.sample_claims import filed, moved, policy_of


async def test_a_claim_and_its_policy_are_found_however_they_are_typed(world, customer, agent):
    await filed(world, customer, phone="+380631112233")
    await filed(world, customer, policy_of(2, holder="Ґудзь Мар’ян Ігорович"), name="Інший")
    for query in (
        "060-26-000101",
        "060 26 000101",
        "AA1234BC",
        "аа 1234 вс",
        "1234",
        "067 000 01 01",
        "+38 (067) 000-01-01",
        "380670000101",
        "ЗРАЗК",
        "азкова",
        "олена зразкова",
    ):
        await agent.says(f"/find {query}")
        assert "2027-000001" in agent.screen and "060-26-000101" in agent.screen, query
        assert "Ґудзь" not in agent.screen, query
    for query in ("гудзь", "мар'ян", "МАРЯН"):
        await agent.says(f"/find {query}")
        assert "2027-000002" in agent.screen and "Зразкова" not in agent.screen, query
    await agent.taps("2 Ґудзь")
    assert "Справа № 2027-000002" in agent.screen


async def test_a_claims_number_or_the_reporters_phone_opens_its_card(world, customer, agent):
    await filed(world, customer, phone="+380631112233")
    for query in ("2027-000001", "№ 2027-000001", "2027 000001", "2027000001", "0631112233"):
        await agent.says(f"/find {query}")
        assert "Справа № 2027-000001" in agent.screen, query
    await agent.says("/find 2026-000001")
    assert "нічого не знайдено" in agent.screen


async def test_find_alone_asks_and_a_miss_asks_again(world, customer, agent):
    await filed(world, customer)
    await agent.says("/find")
    assert "Що шукаємо?" in agent.screen
    for query in ("Невідомий", "060 26 00 00", "01 01 26", "%", "_", "<q>&", "9" * 40, "я" * 900):
        await agent.says(query)
        assert "нічого не знайдено" in agent.screen, query
    await agent.says("зразкова")
    await agent.taps("📄 Škoda")
    assert "800 000 грн" in agent.screen


async def test_many_matches_come_in_pages_newest_first(world, customer, agent):
    holder = "Товариство з обмеженою відповідальністю «Довга назва»"
    for index in range(6):
        await filed(world, customer, policy_of(index, holder=holder), {})
    await agent.says(f"/find {holder.replace('Довга', 'Інша')}")
    assert "нічого не знайдено" in agent.screen
    await agent.says(f"/find {holder}")
    assert "Є й інші" in agent.screen and "№6 Довга" in agent.buttons
    await agent.says("/find довга назва")
    assert "2027-000006" in agent.screen and "2027-000002" not in agent.screen
    await agent.taps("Далі")
    assert "2027-000002" in agent.screen and "2027-000003" not in agent.screen
    assert "Далі ›" not in agent.buttons
    await agent.taps("Попередні")
    assert "2027-000006" in agent.screen


async def test_an_application_is_found_by_number_phone_and_surname(customer, agent):
    await customer.says("Польща 10-20 липня, 35 років")
    await customer.taps("Подати заявку", "Business", "✅")
    await customer.says("Зразкова Олена", "067 000 01 01")
    await customer.taps("Надіслати заявку")
    for query in ("T-000001", "0670000101", "зразков"):
        await agent.says(f"/find {query}")
        assert "T-000001" in agent.screen, query


async def test_a_claim_is_found_by_its_present_holder_only(world, customer, adjuster):
    claim = await filed(world, customer, None)
    for index, holder in enumerate(("Перший Петро", "Другий Дмитро")):
        policy = policy_of(index, holder=holder)
        async with world.store() as store:
            await store.policies.save([policy])
        await moved(world, adjuster, handling.attach_policy, claim, policy.number)
    async with world.store() as store:
        found = [await store.claim_lists.search(text, 0, 5) for text in ("ерши", "руги", "ми")]
    assert list(map(len, found)) == [0, 1, 1]
