import re
from datetime import datetime, timedelta

from bot.runtime.serve import begin
from insurance.claims import hands
from insurance.people import Role
from tests.dialogs.desk.sample_claims import (
    approved,
    filed,
    in_review,
    moved,
    opens,
    policy_of,
)


def listed(chat):
    return [int(number) for number in re.findall(r"2027-(\d{6})", chat.screen)]


async def test_each_queue_holds_its_own_by_the_nearest_deadline(world, customer, adjuster, admin):
    await filed(world, customer, policy_of(1))
    later = await filed(world, customer, policy_of(2))
    await in_review(world, customer, admin, policy_of(3))  # due on 22.03
    paid = await approved(world, customer, adjuster, policy_of(4))
    await opens(adjuster, paid)
    await adjuster.taps("Записати", "Сьогодні", "Так, записати")
    await world.passes(days=2)
    await opens(adjuster, later)
    await adjuster.taps("Документи", "Усі документи зібрано", "Так, усі")  # due on 24.03
    await world.passes(days=6)

    await adjuster.says("/queue")
    assert "Мої справи: 1" in adjuster.screen and "строк завтра" in adjuster.screen
    await adjuster.taps("Нові 1")
    assert listed(adjuster) == [1]
    await adjuster.taps("Прострочені 1")
    assert listed(adjuster) == [3] and "прострочено на 1 день" in adjuster.screen
    await adjuster.taps("Усі 3")
    assert listed(adjuster) == [3, 2, 1]


async def test_fifty_claims_are_paged_and_the_list_stays(world, customer, agent):
    for days in range(50):
        await filed(world, customer, None, {}, happened_at=world.clock() - timedelta(days))
    await agent.says("/queue")
    assert not any("Мої" in label for label in agent.buttons)
    seen = listed(agent)
    for page in range(2, 8):
        await agent.taps(f"{page}/7 ›")
        seen += listed(agent)
    assert seen == list(range(1, 51))
    await agent.taps("50 Олена", "49 Олена")
    assert "Справа № 2027-000049" in agent.screen
    await agent.presses("desk_queue:nonsense:999")
    assert listed(agent) == [49, 50]


async def test_an_empty_queue_leads_to_applications_and_chats(agent):
    await agent.says("/queue")
    assert "Відкритих справ немає" in agent.screen
    await agent.taps("Розмови 0")
    assert "Відкритих розмов: 0" in agent.screen
    await agent.says("/queue")
    await agent.taps("Заявки 0")
    assert "заяв" in agent.screen.lower()


async def test_a_removed_adjusters_claims_are_new_again(world, customer, adjuster, admin):
    await moved(world, adjuster, hands.take, await filed(world, customer))
    async with world.store() as store:
        await store.staff.remove(adjuster.id)
    await admin.says("/queue")
    assert "Нові справи: 1" in admin.screen
    await admin.taps("1 Зразкова")
    assert "більше не має доступу" in admin.screen
    await admin.taps("Забрати справу")
    assert "Веде: Ада Головна" in admin.screen


def alerts(chat):
    texts = (message.text for message in chat.person.chat.messages)
    return [text.partition("\n")[0] for text in texts if "Строк" in text]


async def at(world, day, hour, minute=0):
    world.clock.set(datetime(2027, 3, day, hour, minute))
    await world.settle()


async def test_a_deadline_is_announced_once_as_it_nears_and_once_when_missed(
    world, customer, adjuster, admin, agent
):
    colleague = await world.chat("Колега", role=Role.ADJUSTER)
    await in_review(world, customer, adjuster)  # due on Monday 22.03
    await begin(world.app)
    await at(world, 18, 19)
    await at(world, 19, 3)
    assert alerts(adjuster) == []
    await at(world, 19, 9)
    assert alerts(adjuster) == ["⏰ Строк спливає"]
    await world.restart()
    await begin(world.app)
    await at(world, 22, 12)
    await at(world, 23, 0, 30)
    assert (len(alerts(adjuster)), alerts(admin)) == (1, [])
    await at(world, 23, 9)
    await at(world, 24, 9)
    assert alerts(adjuster) == ["⏰ Строк спливає", "🔴 Строк минув"]
    assert alerts(admin) == ["🔴 Строк минув"]
    assert alerts(colleague) == alerts(agent) == alerts(customer) == []


async def test_many_deadlines_come_in_one_message(world, customer, adjuster):
    for index in range(10):
        await in_review(world, customer, adjuster, policy_of(index), {})
    await begin(world.app)
    await at(world, 22, 10)
    assert len(alerts(adjuster)) == 1
    assert "І ще 2 справи в черзі" in adjuster.screen
