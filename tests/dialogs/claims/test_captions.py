"""What people write under a file is part of what they report."""

import json

from tests.bot.register.sample import link
from tests.dialogs.claims.steps import last, report, stored

PLATE = "Другий учасник — <b>Ford & AA0001AA"


def captions(chat):
    return [message.text for message in chat.person.replies if message.file]


async def test_a_caption_at_any_question_of_a_report_reaches_staff(customer, adjuster):
    await link(customer)
    await customer.says("/claim", "ні", "ДТП", "щойно")
    await customer.sends_photo()
    await customer.sends_photo(PLATE)
    assert PLATE in customer.screen
    await customer.says("з поліцією", "Київ", "я")
    await customer.sends_photo("Вдарили ззаду")
    await customer.taps("Надіслати")

    await adjuster.says("/find 2027-000001")
    await adjuster.taps("Файли")
    assert captions(adjuster) == ["", PLATE, "Вдарили ззаду"]
    await adjuster.taps("До справи", "Обставини")
    assert PLATE in adjuster.screen
    assert adjuster.screen.count("Вдарили ззаду") == 1

    await customer.says("/claims")
    await customer.taps("Історія", "Моє повідомлення")
    assert PLATE in customer.screen
    await customer.says("/privacy")
    await customer.taps("копію")
    assert json.loads(customer.files[0].content)["files"][1]["caption"] == PLATE


async def test_a_papers_caption_is_on_its_receipt_and_reaches_the_adjuster(customer, adjuster):
    await link(customer)
    await report(customer)
    await adjuster.says("/find 2027-000001")
    await adjuster.taps("Взяти")
    await customer.taps("Надіслати документи", "Паспорт")
    await customer.sends_document("паспорт.pdf", caption="Другу сторінку надішлю завтра")
    assert "Другу сторінку надішлю завтра" in customer.screen
    assert "Другу сторінку надішлю завтра" in last(adjuster)
    await adjuster.says("/find 2027-000001")
    await adjuster.taps("Документи", "Паспорт")
    assert captions(adjuster) == [
        "Паспорт і податковий номер · 15.03.2027 12:00\nДругу сторінку надішлю завтра"
    ]

    await customer.says("/start")
    await customer.sends_photo("Знайшла ще одну вм’ятину")
    await customer.taps("Фото з місця події")
    assert "Знайшла ще одну вм’ятину" in last(adjuster)


async def test_a_full_description_is_never_cut_in_silence(world, customer, adjuster):
    description, caption = "д" * 1990, "😀" * 2000
    await link(customer)
    await customer.says("/claim", "ні", "Викрадення", "щойно", "Київ", description)
    await customer.says("А ще в салоні лежав ноутбук")
    assert "2 000" in customer.screen
    await customer.sends_photo(caption)
    await customer.taps("Надіслати")

    assert (await stored(world)).report.description == description
    async with world.store() as store:
        assert (await store.files.get([1]))[0].caption == caption
    await adjuster.says("/find 2027-000001")
    await adjuster.taps("Файли")
    # It is over what a bot may put under a file, so it follows as a message.
    assert caption in adjuster.screen
