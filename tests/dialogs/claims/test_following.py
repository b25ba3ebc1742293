import json

from dialogs.claims.personal_data import personal_data
from dialogs.claims.routes import ROUTES
from insurance.claims import hands, papers
from tests.bot.register.sample import link
from tests.dialogs.claims.steps import in_one_step, in_review, last, move, report, stored
from tests.dialogs.desk.sample_claims import POLICY, TO_ACCOUNT, approved


async def test_papers_get_dated_receipts(world, customer, adjuster):
    await link(customer)
    await move(adjuster, hands.take, await report(customer))
    await world.passes(hours=2)
    await customer.says("/claims")
    await customer.taps("Документи й фото", "Паспорт")
    await customer.sends_album(10)
    assert len(customer.person.replies) == 1
    assert "Квитанція від 15.03.2027 14:00" in customer.screen
    assert "Отримано: Паспорт і податковий номер\n📎 Фото: 10" in customer.screen
    assert sum("Отримано: Паспорт" in each.text for each in adjuster.person.chat.messages) == 1

    await move(adjuster, papers.reject, 1, "identity", "Не видно <b>номера")
    assert "Причина: Не видно <b>номера" in last(customer)
    await customer.taps("Надіслати документи", "❌ Паспорт")
    await customer.sends_document("паспорт.pdf", size=30 * 1024 * 1024)
    assert "не збережено" in customer.screen
    await customer.sends_document("паспорт.pdf")
    claim = await move(adjuster, papers.accept, 1, "identity")
    assert "Документ прийнято: Паспорт" in last(customer)
    assert [file.paper for file in claim.files] == ["identity"] * 11


async def test_a_file_after_the_receipt_is_not_taken_for_the_same_paper(world, customer):
    await link(customer)
    await report(customer)
    await customer.taps("Надіслати документи", "Паспорт")
    await customer.sends_photo()
    await customer.sends_photo()
    assert "Що це?" in customer.screen
    await customer.taps("Посвідчення водія")
    assert [file.paper for file in (await stored(world)).files] == ["identity", "licence"]


async def test_a_loose_album_is_offered_to_the_open_claims(world, customer):
    await link(customer)
    await report(customer)
    await report(customer, "Пожежа")
    await customer.sends_album(4)
    assert len(customer.person.replies) == 1
    assert "Отримано 4 файли" in customer.screen
    await customer.says("/start")
    await customer.sends_photo()
    await customer.taps("2027-000001", "Фото з місця події")
    assert "Фото: 5" in customer.screen
    assert [len((await stored(world, each)).files) for each in (1, 2)] == [5, 0]


async def test_the_card_shows_the_insurers_deadline_and_the_history(world, customer, adjuster):
    await link(customer)
    await in_review(customer, adjuster)
    await customer.says("/claims")
    assert "На розгляді" in customer.screen
    assert "Рішення про виплату або відмову — до 22.03.2027 (п. 28.2)" in customer.screen
    await customer.taps("Історія")
    assert "Усі документи зібрано" in customer.screen
    assert "Повідомлення про подію прийнято" in customer.screen
    await customer.taps("Моє повідомлення")
    assert "Хрещатик" in customer.screen
    await world.passes(days=8)
    await customer.says("/claims")
    assert "строк уже минув" in customer.screen


async def test_withdrawing_takes_a_confirmation(world, customer, adjuster):
    await link(customer)
    await report(customer)
    await customer.says("/claims")
    await customer.taps("Відкликати заяву", "Ні, залишити")
    assert "Заявлено" in customer.screen
    await customer.taps("Відкликати заяву", "Так, відкликати")
    assert "відкликав" in last(adjuster)
    await customer.presses("claim_send:1:identity")
    assert "«Відкликано»" in customer.screen
    await customer.sends_photo()
    assert not (await stored(world)).files


async def test_a_question_reaches_staff_with_its_claim(customer, adjuster):
    await link(customer)
    await report(customer)
    await customer.says("/claims")
    await customer.taps("Написати")
    await customer.says("Коли приїде експерт?")
    assert "Справа № 2027-000001\n💬 Клієнт: Коли приїде експерт?" in last(adjuster)


async def test_no_button_opens_or_changes_someone_elses_claim(world, customer, stranger, adjuster):
    await link(customer)
    before = await stored(world, await report(customer))
    names = ROUTES.actions.keys() - {
        "claim_for",
        "claim_told",
        "claims_page",
        "report_which_event",
        "trip_claim",
    }
    assert len(names) >= 13
    for name in sorted(names):
        shapes = (f"{name}:1:0", f"{name}:1:show_vehicle", f"{name}:1")
        data = [data for data in shapes if ROUTES.actions[name].parse(data) is not None][-1]
        for outsider in (stranger, adjuster):
            await outsider.presses(data)
            assert outsider.screen == "⚠️ Такої справи немає.", name
    await stranger.presses("claims_page:-5")
    assert "ще немає справ" in stranger.screen
    assert await stored(world) == before


async def test_a_persons_data_holds_their_claims_and_no_staff_names(customer, stranger, adjuster):
    await link(customer)
    await move(adjuster, hands.take, await report(customer))
    exported = json.dumps(await in_one_step(customer, personal_data), ensure_ascii=False)
    assert all(part in exported for part in ("2027-000001", "Хрещатик", "узяв справу"))
    assert f"Фахівець {adjuster.id}" not in exported
    assert await in_one_step(stranger, personal_data) == []


async def test_the_proof_that_a_payment_waits_for_is_on_the_card(world, customer, adjuster):
    await approved(world, customer, adjuster, POLICY, TO_ACCOUNT)
    await customer.says("/claims")
    await customer.taps("Документи про ремонт")
    await customer.sends_photo()
    assert (await stored(world)).paper("repair_proof").state == "sent"
    await customer.says("/claims")
    assert not any("про ремонт" in label for label in customer.person.replies[-1].labels)
