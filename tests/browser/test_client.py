"""The page as a Telegram client, with the test itself in the bot's place."""

from contextlib import asynccontextmanager

import pytest
from playwright.async_api import expect

from bot.demo.loopback import serve
from bot.demo.page.server import CUSTOMER_ID, STAFF_ID, ChatPage
from bot.demo.samples.media import damaged_car
from bot.demo.telegram import Telegram, Upload
from tests.browser.visitor import DESKTOP, PHONE, Visitor, open_page
from tests.harness.live import until

pytestmark = pytest.mark.slow

LINK = "https://t.me/parasolka_demo_bot?start=p_1"


class Bot:
    def __init__(self):
        self.telegram = Telegram()

    def call(self, method, files=None, **params):
        has_chat = method.startswith(("send", "edit", "deleteMessage"))
        chat = {"chat_id": CUSTOMER_ID} if has_chat else {}
        return self.telegram.call(method, chat | params, files)

    def received(self, kind="message"):
        return [update[kind] for update in self.call("getUpdates") if kind in update]


@pytest.fixture
def bot():
    return Bot()


@asynccontextmanager
async def chats(browser, bot, viewport=DESKTOP):
    async def no_notice():
        return ""

    site = ChatPage(bot.telegram, [], no_notice)
    bot.call("sendMessage", text="Вітаємо")
    async with serve(site.app()) as address, open_page(browser, address, viewport) as page:
        yield Visitor(page, "customer"), Visitor(page, "staff")


async def test_everything_a_person_sends_reaches_the_bot(browser, bot):
    keys = [
        [{"text": "Мій номер", "request_contact": True}],
        [{"text": "Я тут", "request_location": True}, {"text": "Пропустити"}],
    ]
    async with chats(browser, bot) as (customer, _staff):
        bot.call("setMyCommands", commands=[{"command": "help", "description": "Довідка"}])
        bot.call("sendMessage", text="Оберіть", reply_markup={"keyboard": keys})
        await customer.taps("Пропустити")
        await customer.taps("Меню")
        await customer.chooses("Довідка")
        await customer.taps("Мій номер")
        await customer.chooses("+380630000999")
        await customer.taps("Я тут")
        await customer.chooses("Львів")
        await customer.attaches("Голосове")
        paper = {"name": "Довідка №1.pdf", "mimeType": "application/pdf", "buffer": b"%PDF"}
        await customer.uploads("Файл із пристрою", paper)
        await customer.attaches("Зразок альбому")
        await expect(customer.sent.last.get_by_role("img")).to_have_count(3)

    key, command, contact, place, voice, document, *album = bot.received()
    assert (key["text"], command["text"]) == ("Пропустити", "/help")
    assert contact["contact"]["user_id"] == contact["from"]["id"]
    assert place["location"] == {"latitude": 49.8419, "longitude": 24.0274}
    assert bot.telegram.files.get(voice["voice"]["file_id"]).content.startswith(b"RIFF")
    assert document["document"]["file_name"] == "Довідка №1.pdf"
    assert [photo["media_group_id"] for photo in album] == [album[0]["media_group_id"]] * 3


async def test_what_the_bot_sends_is_shown_and_text_stays_text(browser, bot):
    buttons = {"inline_keyboard": [[{"text": "<i>Так", "callback_data": "yes"}]]}
    async with chats(browser, bot) as (customer, _staff):
        await customer.says("<b>& <img src=x>")
        await expect(customer.sent.locator(".text")).to_have_text("<b>& <img src=x>")

        html = {"text": "<b>&lt;b&gt;&amp;</b>", "parse_mode": "HTML"}
        question = bot.call("sendMessage", **html, reply_markup=buttons)
        await expect(customer.answers.locator("b")).to_have_text("<b>&")
        async with customer.page.expect_response("**/chats/customer"):
            await customer.taps("<i>Так")
        (press,) = bot.received("callback_query")
        assert (press["data"], press["message"]["message_id"]) == ("yes", question["message_id"])
        bot.call("answerCallbackQuery", callback_query_id=press["id"], text="<u>Збережено")
        await expect(customer.root.get_by_role("status")).to_have_text("<u>Збережено")
        bot.call("editMessageText", message_id=question["message_id"], text="Змінено")
        await expect(customer.answers.locator(".text")).to_have_text(["Вітаємо", "Змінено"])

        bot.call("sendPhoto", {"photo": damaged_car(0)})
        await expect(customer.answers.get_by_role("img")).to_have_js_property("naturalWidth", 960)
        bot.call("sendDocument", {"document": Upload("Пропозиція.pdf", b"%PDF")})
        assert await customer.downloads("Пропозиція") == ("Пропозиція.pdf", b"%PDF")

        await customer.page.reload()
        await expect(customer.answers).to_have_count(4)


async def test_a_tall_message_is_shown_from_its_top_and_the_next_one_follows(browser, bot):
    async with chats(browser, bot, PHONE) as (customer, _staff):
        bot.call("sendMessage", text="<b>Початок</b>" + "\nрядок" * 60, parse_mode="HTML")
        await expect(customer.answers.locator("b")).to_be_in_viewport()
        bot.call("sendMessage", text="Далі")
        await expect(customer.answers.filter(has_text="Далі")).to_be_in_viewport()


@pytest.mark.parametrize("shown", [LINK, f"<code>{LINK}</code>"], ids=["plain", "to copy"])
async def test_on_a_phone_a_link_from_the_staff_tab_opens_in_the_customers(browser, bot, shown):
    async with chats(browser, bot, PHONE) as (customer, staff):
        await expect(staff.root).to_be_hidden()
        bot.call("sendMessage", chat_id=STAFF_ID, text=shown, parse_mode="HTML")
        await staff.page.get_by_role("button", name="Працівник 1").click()
        await staff.root.get_by_text(LINK).click()
        await staff.chooses("Клієнт")
        await expect(customer.sent).to_be_visible()
        assert await customer.page.evaluate("document.body.scrollWidth") == PHONE["width"]

    (start,) = bot.received()
    assert (start["from"]["id"], start["text"]) == (CUSTOMER_ID, "/start p_1")


async def test_a_reply_and_a_payment(browser, bot):
    invoice = {
        "title": "Поліс",
        "description": "Польща, 11 днів",
        "payload": "o1",
        "currency": "UAH",
    }
    invoice |= {"provider_token": "t", "prices": [{"label": "Поліс", "amount": 176_05}]}
    async with chats(browser, bot) as (customer, _staff):
        await customer.taps("Відповідь на це повідомлення")
        await expect(customer.root.locator(".replying")).to_contain_text("Вітаємо")
        await customer.says("Дякую")
        await expect(customer.sent.locator(".quote")).to_have_text("Вітаємо")
        await expect(customer.root.locator(".replying")).to_be_hidden()
        assert bot.received()[0]["reply_to_message"]["text"] == "Вітаємо"

        bot.call("sendInvoice", **invoice)
        await customer.taps("Сплатити 176,05")
        (query,) = await until(lambda: bot.received("pre_checkout_query"))
        bot.call("answerPreCheckoutQuery", pre_checkout_query_id=query["id"], ok=True)
        await expect(customer.sent.last).to_contain_text("Сплачено")
