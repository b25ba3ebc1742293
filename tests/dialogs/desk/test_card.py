from dialogs.desk.routes import ROUTES
from insurance.claims.claim import Status
from tests.dialogs.desk.sample_claims import (
    POLICY,
    filed,
    in_review,
    moves_logged,
    opens,
    policy_of,
    stored,
)

HOSTILE = "<b>&=1+1"


async def sends_paper(customer, claim, name):
    await customer.presses(f"claim_papers:{claim.id}")
    await customer.taps(name)
    await customer.sends_photo()


async def test_the_card_shows_facts_flags_and_the_estimate(world, customer, agent):
    claim = await filed(world, customer, injured=True, coordinates=(50.45, 30.52), place="Київ")
    await opens(agent, claim)
    for expected in ("Зразкова Олена Іванівна", "AA1234BC", "Київ", "⚠️", "80 000,00 грн"):
        assert expected in agent.screen
    await agent.taps("На мапі")
    assert agent.person.replies[0].extra["location"] == {"latitude": 50.45, "longitude": 30.52}
    await agent.taps("До справи", "Розрахунок")
    assert "−4 000,00 грн" in agent.screen
    await agent.taps("Подробиці")
    assert "60 000 грн" in agent.screen
    await agent.taps("До справи", "Обставини")
    assert "Коли: 15.03.2027 11:30" in agent.screen and "🔗 Інший поліс" not in agent.buttons
    await agent.taps("До справи", "Написати")
    await agent.says("Доброго дня")
    assert "Доброго дня" in customer.screen


async def test_taking_a_claim_tells_the_holder_and_is_logged(world, customer, adjuster, admin):
    claim = await filed(world, customer)
    await opens(admin, claim)
    await opens(adjuster, claim)
    await adjuster.taps("Взяти справу")
    assert claim.number in customer.screen
    await admin.taps("Взяти справу")
    assert "Цю справу вже веде" in admin.screen and "Веде: Василь Врегульований" in admin.screen
    await admin.taps("Історія")
    assert "15.03.2027 12:00 · Василь Врегульований" in admin.screen


async def test_papers_are_asked_for_rejected_accepted_and_completed(world, customer, adjuster):
    claim = await filed(world, customer)
    await opens(adjuster, claim)
    await adjuster.taps("Документи", "Запросити документи")
    await adjuster.says("Інший документ")
    await adjuster.taps("Готово")
    await adjuster.says("Запис із реєстратора")
    assert "Запис із реєстратора" in customer.screen

    await sends_paper(customer, claim, "Посвідчення водія")
    await adjuster.taps("Відкрити справу", "Документи", "📨 Посвідчення водія")
    assert len(adjuster.files) == 1
    stale = adjuster.buttons["✅ Прийняти"]
    await adjuster.taps("Відхилити", "Фото нерозбірливе")
    assert "Фото нерозбірливе" in customer.screen

    await sends_paper(customer, claim, "Посвідчення водія")
    await adjuster.presses(stale)
    assert "надійшли нові файли" in adjuster.screen
    await adjuster.taps("Документи", "📨 Посвідчення водія", "Прийняти")
    await adjuster.taps("Документи")
    assert "✅ Посвідчення водія" in adjuster.screen

    await adjuster.taps("Усі документи зібрано")
    assert "• Запис із реєстратора" in adjuster.screen and "до 22.03.2027" in adjuster.screen
    await adjuster.taps("Так, усі зібрано")
    assert (await stored(world, claim)).status is Status.IN_REVIEW


async def test_a_correction_shows_the_payout_before_and_after(world, customer, adjuster):
    claim = await filed(world, customer)
    await opens(adjuster, claim)
    await adjuster.taps("Виправити", "Змінити дані", "Ремонт", "Запчастини")
    await adjuster.says("55 тис")
    assert "80 000,00 грн → 75 000,00 грн" in adjuster.screen
    assert (await stored(world, claim)).estimate.amount == 80_000
    await adjuster.taps("Зберегти")
    assert "Запчастини: 60 000 грн → 55 000 грн" in adjuster.screen
    assert "80 000,00 грн → 75 000,00 грн" in adjuster.screen
    assert "75 000,00 грн" in customer.screen


async def test_with_nothing_changed_there_is_nothing_to_save(world, customer, adjuster):
    await opens(adjuster, await filed(world, customer, POLICY, {}))
    await adjuster.taps("Виправити")
    assert "не збережено" not in adjuster.screen
    assert not any("Зберегти" in label for label in adjuster.buttons)
    await adjuster.taps("До справи")
    assert "✏️ Виправити" in adjuster.buttons


async def test_two_corrections_at_once_both_hold(world, customer, adjuster, admin):
    claim = await filed(world, customer)
    for each, figure, value in ((adjuster, "Запчастини", "50 000"), (admin, "Роботи", "20 000")):
        await opens(each, claim)
        await each.taps("Виправити", "Змінити дані", "Ремонт", figure)
        await each.says(value)
    await adjuster.taps("Зберегти")
    await admin.taps("Зберегти")
    # 20 000 + 6 000 + 50 000 − 4 000
    assert "70 000,00 грн → 72 000,00 грн" in admin.screen


async def test_a_circumstance_that_excludes_leads_the_grounds_of_refusal(world, customer, adjuster):
    await opens(adjuster, await filed(world, customer))
    await adjuster.taps("Виправити", "Змінити дані", "Подія", "Винятки")
    await adjuster.taps("1", "Готово", "Зберегти")
    assert "⚠️" in adjuster.screen and "п. 20.2.16" in adjuster.screen
    await adjuster.taps("Відмовити", "1", "Без пояснення")
    assert "п. 20.2.16" in adjuster.screen


async def test_an_unlinked_claim_goes_under_a_policy(world, customer, adjuster):
    async with world.store() as store:
        await store.policies.save([POLICY, policy_of(2)])
    claim = await filed(world, customer, None, policy_hint="аа1234вс")
    await opens(adjuster, claim)
    await adjuster.taps("Прив’язати поліс", "аа1234вс")
    assert (
        "060-26-000101" in adjuster.screen and "Телефон заявника не збігається" in adjuster.screen
    )
    await adjuster.taps("До справи", "Прив’язати поліс")
    await adjuster.says("Петренко")
    assert "немає такого поліса" in adjuster.screen
    await adjuster.says("Зразкова")
    await adjuster.taps("070-26-000002", "Так, прив’язати")
    assert (await stored(world, claim)).policy_number == "070-26-000002"
    assert "80 000,00 грн" in adjuster.screen


async def test_what_people_typed_stays_text_on_every_screen(world, customer, adjuster):
    policy = POLICY.model_copy(update={"holder": HOSTILE + "{0}"})
    await in_review(world, customer, adjuster, policy, name=HOSTILE, description=HOSTILE)
    for command in ("/queue", "/find AA1234BC", "/find 2027-000001"):
        await adjuster.says(command)
        assert HOSTILE in adjuster.screen
    for page in ("Обставини", "Історія", "Документи", "Розрахунок", "Погодити"):
        await adjuster.taps(page)
        assert HOSTILE in adjuster.screen
        await adjuster.taps("До справи")


WRITING = {"desk_reply", "desk_note", "desk_send_held"}
OF_NO_CLAIM = ("desk_next", "desk_phoned", "desk_hand_over_all", "payout_list")
READING = {
    "desk_more",
    "desk_ledger",
    "desk_facts",
    "desk_open",
    "desk_papers",
    "desk_paper",
    "desk_files",
    "desk_estimate",
    "desk_log",
}
READING |= {"desk_find", "desk_queue", "desk_stats", "desk_details"}
READING |= {"desk_inspection", "desk_documents"}


def forged(action, claim_id):
    for tail in ("", ":0", ":0:0", ":0:licence"):
        if action.parse(data := f"{action.name}:{claim_id}{tail}") is not None:
            return data
    raise AssertionError(action.name)


async def test_customers_get_nothing_and_agents_only_read(world, customer, agent, adjuster):
    claim = await in_review(world, customer, adjuster)
    for command in ROUTES.commands:
        await customer.says(f"/{command} {claim.number}")
        assert "немає" in customer.screen and "Зразкова" not in customer.screen
    for name, action in ROUTES.actions.items():
        await customer.presses(forged(action, claim.id))
        assert customer.toast and not customer.screen, name
        await agent.says("/cancel")
        await agent.presses(forged(action, claim.id))
        assert bool(agent.screen) == (name in READING | WRITING), name
    await opens(agent, claim)
    assert {data.partition(":")[0] for data in agent.buttons.values()} <= READING | WRITING | {
        "+policy_card",
        "+chat_with",
        "go",
    }
    assert await moves_logged(world, claim) == ["file", "complete"]


async def test_a_button_for_a_claim_that_does_not_exist_is_answered(adjuster):
    for name, action in ROUTES.actions.items():
        if name not in ("desk_find", "desk_queue", "desk_stats", *OF_NO_CLAIM):
            await adjuster.says("/cancel")
            await adjuster.presses(forged(action, 404))
            assert "Такої справи немає" in adjuster.screen, name
