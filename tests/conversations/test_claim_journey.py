"""A claim from the register to the last payment, with the bot as real processes over HTTP."""

import asyncio
import re
from datetime import datetime, timedelta

import pytest
from sqlalchemy import text

from insurance.claims.claim import Status
from insurance.people import Role
from locales.formats import KYIV
from tests.dialogs.desk.sample_claims import (
    POLICY,
    TO_ACCOUNT,
    in_review,
    moves_logged,
    opens,
    stored,
)
from tests.harness.live import until
from tests.harness.world import ADMIN_ID

pytestmark = pytest.mark.slow

TODAY = datetime.now(KYIV).date()
START, END = TODAY - timedelta(days=100), TODAY + timedelta(days=200)
REGISTER = (
    "Номер договору;Продукт;Страхувальник;Телефон;Початок дії;Кінець дії;Страхова сума;"
    "Франшиза пошкодження %;Знос;Тип ТЗ;Марка і модель;Держномер;Рік випуску\n"
    "060-26-000101;casco-classic;Зразкова Олена Іванівна;067 000 01 01;"
    f"{START:%d.%m.%Y};{END:%d.%m.%Y};800 000,00;0,5;ні;легковий;Škoda Octavia;AA1234BC;2022\n"
)


async def sends_paper(holder, name):
    await holder.taps("Надіслати документи", name)
    await holder.sends_document("scan.pdf")
    assert "Квитанція" in holder.screen


async def test_from_the_import_to_the_last_payment(live):
    await live.start()
    admin = await live.chat("Ада Головна", id=ADMIN_ID)
    adjuster = await live.chat("Василь Врегульований", role=Role.ADJUSTER)
    holder = await live.chat("Олена Зразкова", phone="+380670000101")

    def told(*words):
        # A decision is followed by its PDF.
        news = [message for message in holder.person.chat.messages if not message.file]
        latest = news[-1].text.replace("\N{NO-BREAK SPACE}", " ")
        assert all(word in latest for word in words), latest

    await admin.sends_document("register.csv", REGISTER.encode())
    await admin.taps("Застосувати")
    await holder.says("/policies")
    await holder.taps("Знайти за моїм номером", "✅")
    await holder.shares_contact()
    assert "Знайдено 1 поліс" in holder.screen

    await holder.says("/claim", "ні", "ДТП")
    await holder.taps("Щойно", "З поліцією")
    await holder.shares_location()
    await holder.taps("Я")
    await holder.sends_album(10)
    await holder.taps("Надіслати")
    number = re.search(r"\d{4}-000001", holder.screen)[0]
    assert number in adjuster.screen

    await holder.taps("Додати вартість ремонту", "Роботи, матеріали")
    await holder.says("18 000", "6 000", "60 000", "ні")
    await holder.taps("рахунок", "Зберегти у справі")
    # (18 000 + 6 000 + 60 000) ÷ 1.2 − 0.5% of 800 000
    assert "66 000,00 грн" in holder.screen

    await adjuster.says(f"/find {number}")
    await adjuster.taps("Файли: 10")
    assert len(adjuster.files) == 10
    await adjuster.taps("До справи", "Взяти справу")
    told(number, "Очікуємо документи")
    await adjuster.taps("Документи", "Запросити документи")
    await adjuster.says("Рахунок СТО")
    await adjuster.taps("Готово")
    told("Рахунок СТО")
    await sends_paper(holder, "Рахунок СТО")
    await adjuster.taps("Відкрити справу", "Документи", "📨 Рахунок СТО", "Прийняти")
    told("прийнято", "Рахунок СТО")
    await adjuster.taps("Усі документи зібрано", "Так, усі зібрано")
    told("На розгляді")

    await adjuster.taps("Виправити", "Змінити дані", "Ремонт", "Запчастини")
    await adjuster.says("54 000")
    await adjuster.taps("Зберегти")
    # 78 000 ÷ 1.2 − 4 000
    told("60 000 грн → 54 000 грн", "61 000,00 грн")
    await adjuster.taps("Погодити", "Так, погодити")
    told("Виплату погоджено", "61 000,00 грн", "48 800,00 грн", "12 200,00 грн")

    await adjuster.taps("Записати 48 800,00", "Сьогодні", "Так, записати")
    told("Виплачено частково", "48 800,00 грн")
    await adjuster.taps("Записати 12 200,00", "Сьогодні", "Так, записати")
    told("· Виплачено\n", "12 200,00 грн")
    await holder.says("/claims")
    assert "Виплачено" in holder.screen and "частково" not in holder.screen
    assert "failed" not in live.log


async def all_at_once(live, workers, claim, presses):
    """Each press goes to a worker of its own. On PostgreSQL the steps are made to overlap."""
    updates = [chat.person.press_data(data) for chat, data in presses]
    for update in updates:
        del live.telegram.updates.pending[update["update_id"]]
    if live.database.is_sqlite:
        await asyncio.gather(*(workers[0].post(update) for update in updates))
    else:
        async with live.store() as store:
            await store.claims.lock(claim.id)
            for count, (worker, update) in enumerate(zip(workers, updates, strict=True), 1):
                await worker.post(update)
                await until(lambda count=count: are_blocked(live, count))
    await live.settle()


async def are_blocked(live, count):
    async with live.database.read() as connection:
        return (
            await connection.scalar(text("SELECT count(*) FROM pg_locks WHERE NOT granted"))
            >= count
        )


async def test_two_adjusters_at_once_give_one_decision_and_one_payment(live):
    workers = [await live.start(webhook=True) for _ in range(1 if live.database.is_sqlite else 2)]
    holder = await live.chat()
    first, second = [await live.chat(name, role=Role.ADJUSTER) for name in ("Перший", "Другий")]
    policy = POLICY.model_copy(update={"start": START, "end": END})
    claim = await in_review(live, holder, first, policy, TO_ACCOUNT)

    for adjuster in (first, second):
        await opens(adjuster, claim)
        await adjuster.taps("Погодити")
    presses = [(each, each.buttons["✅ Так, погодити"]) for each in (first, second)]
    await all_at_once(live, workers, claim, presses)
    assert sorted("Остання зміна" in each.screen for each in (first, second)) == [False, True]

    for adjuster in (first, second):
        await adjuster.taps("Записати", "Сьогодні")
    presses = [(each, each.buttons["💸 Так, записати"]) for each in (first, second)]
    await all_at_once(live, workers, claim, presses)
    assert sorted("Остання зміна" in each.screen for each in (first, second)) == [False, True]
    assert (await stored(live, claim)).paid == 52_800

    await first.taps("Записати 13 200,00", "Сьогодні")
    confirm = first.buttons["💸 Так, записати"]
    taps = [first.person.press_data(confirm) for _ in range(2)]
    for tap in taps:
        del live.telegram.updates.pending[tap["update_id"]]
    await asyncio.gather(workers[0].post(taps[0]), workers[-1].post(taps[1]))
    await live.settle()
    assert (await stored(live, claim)).status is Status.PAID
    assert await moves_logged(live, claim) == ["file", "complete", "approve", "pay", "pay"]
    assert [bool(each.file) for each in holder.person.chat.messages] == [False, True, False, False]
