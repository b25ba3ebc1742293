import json
from datetime import UTC, datetime, timedelta

import pytest

from bot.demo.telegram import ApiError, Person, Telegram, Upload

MEGABYTE = 1024 * 1024


class Stage:
    def __init__(self, **options):
        self.now = datetime(2027, 3, 15, tzinfo=UTC)
        self.telegram = Telegram(lambda: self.now, **options)
        self.person = Person(self.telegram, 7, "Олена Зразкова", "380670000101")

    def call(self, method, files=None, **params):
        has_chat = method.startswith(("send", "edit", "copy", "deleteMessage"))
        return self.telegram.call(method, ({"chat_id": 7} if has_chat else {}) | params, files)

    def refusal(self, method, files=None, **params):
        with pytest.raises(ApiError) as refused:
            self.call(method, files, **params)
        assert self.telegram.refused[-1].description == refused.value.description
        return f"{refused.value.code} {refused.value.description}"

    def passes(self, **period):
        self.now += timedelta(**period)


@pytest.fixture
def stage():
    return Stage()


def inline(*widths, data="x"):
    return {"inline_keyboard": [[{"text": "Так", "callback_data": data}] * n for n in widths]}


def html(text):
    return {"text": text, "parse_mode": "HTML"}


@pytest.mark.parametrize(
    "params",
    [
        {"text": "ї" * 4096},
        {"text": "😀" * 2048},
        {"text": "<b>&"},
        html("<b>" + "&amp;" * 4096 + "</b>"),
        {"text": "a", "reply_markup": inline(*[8] * 12, 4)},
        {"text": "a", "reply_markup": json.dumps(inline(1, data="ї" * 32)), "chat_id": "7"},
    ],
)
def test_a_message_at_the_limits_passes(stage, params):
    assert stage.call("sendMessage", **params)["message_id"] == 1


@pytest.mark.parametrize(
    ("params", "reason"),
    [
        ({"text": "ї" * 4097}, "too long"),
        ({"text": "😀" * 2048 + "a"}, "too long"),
        ({"text": " \n"}, "text is empty"),
        ({"text": "\ud83d"}, "UTF-8"),
        (html("<b> </b>"), "text is empty"),
        (html("a < b"), "can't parse entities"),
        (html("A & B"), "can't parse entities"),
        (html("<b>open"), "can't parse entities"),
        (html("<b><i>crossed</b></i>"), "can't parse entities"),
        (html("line<br>"), "can't parse entities"),
        ({"text": "a", "reply_markup": inline(9)}, "markup is too long"),
        ({"text": "a", "reply_markup": inline(*[8] * 12, 5)}, "markup is too long"),
        ({"text": "a", "reply_markup": inline(1, data="ї" * 32 + "a")}, "BUTTON_DATA_INVALID"),
        ({"text": "a", "reply_markup": inline(1, data="")}, "BUTTON_DATA_INVALID"),
        ({"text": "a", "reply_markup": {"inline_keyboard": [[{"text": "a"}]]}}, "text buttons"),
        ({"text": "a", "reply_markup": "{"}, "reply_markup"),
        ({"text": "a", "chat_id": 8}, "chat not found"),
    ],
)
def test_a_message_past_them_is_refused(stage, params, reason):
    assert reason in stage.refusal("sendMessage", **params)
    assert stage.person.chat.messages == []


def test_html_becomes_text_and_entities_in_utf16_units(stage):
    sent = stage.call("sendMessage", **html(" 😀 <b>&lt;b&gt;<i>&amp;</i></b>"))
    assert sent["text"] == "😀 <b>&"
    assert sent["entities"] == [
        {"type": "bold", "offset": 3, "length": 4},
        {"type": "italic", "offset": 6, "length": 1},
    ]


def test_an_edit_changes_the_message_in_place(stage):
    stage.call("sendMessage", text="Перше", reply_markup=inline(1))
    stage.call("sendMessage", text="Друге")
    stage.person.press("Так")
    same = {"message_id": 1, "text": "Перше"}
    assert "not modified" in stage.refusal("editMessageText", **same, reply_markup=inline(1))
    stage.call("editMessageText", **same)
    assert [message.text for message in stage.person.chat.messages] == ["Перше", "Друге"]
    assert [(reply.text, reply.buttons) for reply in stage.person.replies] == [("Перше", [])]


def test_edits_that_telegram_refuses(stage):
    keyboard = {"keyboard": [[{"text": "Так"}]]}
    stage.call("sendMessage", text="a")
    stage.call("sendDocument", {"document": Upload("a.pdf", b"%")}, caption="a")
    stage.call("sendMessage", text="a", reply_markup=keyboard)
    stage.person.say("a")

    def edit(message_id, **params):
        return stage.refusal("editMessageText", message_id=message_id, text="b", **params)

    assert "reply_markup" in edit(1, reply_markup=keyboard)
    assert "no text in the message" in edit(2)
    assert "can't be edited" in edit(3)
    assert "can't be edited" in edit(4)
    stage.call("deleteMessage", message_id=1)
    assert "message to edit not found" in edit(1)


def test_a_reply_keyboard_stays_until_it_is_removed(stage):
    stage.call("sendMessage", text="a", reply_markup={"keyboard": [[{"text": "Так"}]]})
    stage.call("sendMessage", text="b", reply_markup=inline(1))
    assert stage.person.chat.keyboard == [[{"text": "Так"}]]
    stage.call("sendMessage", text="c", reply_markup={"remove_keyboard": True})
    assert stage.person.chat.keyboard == []


def test_a_press_is_answered_once_and_in_time(stage):
    first, second = (stage.person.press_data(data)["callback_query"]["id"] for data in "ab")
    answer = "answerCallbackQuery"
    assert "TOO_LONG" in stage.refusal(answer, callback_query_id=first, text="a" * 201)
    stage.call(answer, callback_query_id=first, text="Готово", show_alert="true")
    assert [(toast.text, toast.alert) for toast in stage.person.toasts] == [("Готово", True)]
    assert "too old" in stage.refusal(answer, callback_query_id=first)
    stage.passes(seconds=151)
    assert "too old" in stage.refusal(answer, callback_query_id=second)
    assert [press.data for press in stage.telegram.unanswered.values()] == ["b"]


def test_a_blocked_bot_cannot_write(stage):
    assert stage.person.block()["my_chat_member"]["new_chat_member"]["status"] == "kicked"
    assert stage.refusal("sendMessage", text="a").startswith("403")
    stage.person.unblock()
    assert stage.call("sendMessage", text="a")["text"] == "a"


def test_only_files_up_to_20_mb_are_downloaded(stage):
    def file_id(size):
        return stage.person.send_file("document", size=size)["message"]["document"]["file_id"]

    path = stage.call("getFile", file_id=file_id(20 * MEGABYTE))["file_path"]
    assert len(stage.telegram.download(path)) == 20 * MEGABYTE
    assert "too big" in stage.refusal("getFile", file_id=file_id(20 * MEGABYTE + 1))
    assert "invalid file_id" in stage.refusal("getFile", file_id="unknown")


def test_files_that_telegram_refuses(stage):
    document = stage.person.send_file("document")["message"]["document"]["file_id"]
    assert "wrong file identifier" in stage.refusal("sendPhoto", photo="unknown")
    assert "can't use file" in stage.refusal("sendPhoto", photo=document)
    assert "IMAGE_PROCESS" in stage.refusal("sendPhoto", {"photo": Upload("a.jpg", b"text")})
    assert "non-empty" in stage.refusal("sendVoice", {"voice": Upload("a.ogg", b"")})
    assert "caption is too" in stage.refusal("sendDocument", document=document, caption="a" * 1025)


def test_only_files_up_to_50_mb_are_uploaded(stage):
    def document(size):
        return {"document": Upload("a.pdf", bytes(size))}

    assert stage.call("sendDocument", document(50 * MEGABYTE))["message_id"] == 1
    assert stage.refusal("sendDocument", document(50 * MEGABYTE + 1)).startswith("413")


def test_a_file_id_works_only_for_the_bot_that_got_it(stage):
    stage.person.send_file("document")
    foreign = Stage().person.send_file("document")["message"]["document"]["file_id"]
    assert "invalid file_id" in stage.refusal("getFile", file_id=foreign)
    assert "wrong file identifier" in stage.refusal("sendDocument", document=foreign)


@pytest.mark.parametrize(
    ("payload", "text"),
    [("a_-9" * 16, "/start " + "a_-9" * 16), ("a" * 65, "/start"), ("a.b", "/start")],
)
def test_a_deep_link_carries_64_plain_characters(stage, payload, text):
    opened = stage.person.open_link(f"https://t.me/parasolka_demo_bot?start={payload}")
    assert opened["message"]["text"] == text


def test_albums(stage):
    received = [update["message"] for update in stage.person.send_album(2, caption="Бампер")]
    assert received[0]["media_group_id"] == received[1]["media_group_id"]
    assert [message.get("caption") for message in received] == ["Бампер", None]
    photo = {"type": "photo", "media": received[0]["photo"][-1]["file_id"]}
    assert len(stage.call("sendMediaGroup", media=[photo] * 10)) == 10
    assert "2-10" in stage.refusal("sendMediaGroup", media=[photo] * 11)
    assert "2-10" in stage.refusal("sendMediaGroup", media=[photo])
    assert "mixed" in stage.refusal("sendMediaGroup", media=[photo, photo | {"type": "document"}])


def test_a_copy_comes_from_the_bot(stage):
    other = Person(stage.telegram, 8, "Андрій")
    other.send_file("voice", caption="Послухайте")
    stage.call("copyMessage", from_chat_id=8, message_id=1)
    (copy,) = stage.person.replies
    assert (copy.file.kind, copy.text) == ("voice", "Послухайте")


def test_a_contact_names_its_owner(stage):
    other = Person(stage.telegram, 8, "Андрій", "+380500000102")
    assert stage.person.send_contact()["message"]["contact"]["user_id"] == 7
    foreign = stage.person.in_group(-5).send_contact(other)["message"]
    assert (foreign["chat"]["id"], foreign["from"]["id"]) == (-5, 7)
    assert foreign["contact"]["user_id"] == 8


def test_updates_wait_until_an_offset_confirms_them(stage):
    first, second = stage.person.say("a"), stage.person.say("b")
    assert stage.call("getUpdates") == [first, second]
    assert stage.call("getUpdates", offset=second["update_id"]) == [second]
    assert stage.call("getUpdates") == [second]
    stage.call("setWebhook", url="https://bot.example/hook")
    assert stage.refusal("getUpdates").startswith("409")


def test_an_old_offset_does_not_swallow_ids_that_restart_lower(stage):
    stage.telegram.updates.next_id = 5
    update = stage.person.say("a")
    assert stage.call("getUpdates", offset=9000) == [update]


def test_presses_expire_sooner_than_messages(stage):
    message = stage.person.say("a")
    stage.person.press_data("x")
    stage.passes(seconds=151)
    assert stage.call("getUpdates") == [message]
    stage.passes(hours=24)
    assert stage.call("getUpdates") == []


def test_the_narrowest_command_menu_wins(stage):
    own = {"type": "chat", "chat_id": 7}
    stage.call("setMyCommands", commands=[{"command": "help", "description": "Довідка"}])
    stage.call("setMyCommands", commands=[{"command": "find", "description": "Пошук"}], scope=own)
    assert stage.person.menu == {"find": "Пошук"}
    stage.call("deleteMyCommands", scope=own)
    assert stage.person.menu == {"help": "Довідка"}
    capital = [{"command": "Help", "description": "a"}]
    assert "BOT_COMMAND_INVALID" in stage.refusal("setMyCommands", commands=capital)


def test_a_chat_takes_a_short_burst_and_then_one_message_a_second():
    stage = Stage(paced=True)
    for _ in range(5):
        stage.call("sendMessage", text="a")
    assert stage.refusal("sendMessage", text="a") == "429 Too Many Requests: retry after 1"
    stage.passes(seconds=1)
    stage.call("sendMessage", text="a")
    assert stage.refusal("sendMessage", text="a").startswith("429")


def test_all_chats_together_take_thirty_a_second():
    stage = Stage(paced=True)
    for chat_id in range(100, 130):
        Person(stage.telegram, chat_id, "A")
        stage.call("sendMessage", text="a", chat_id=chat_id)
    assert stage.refusal("sendMessage", text="a").startswith("429")


def test_without_transcripts_only_listeners_see_messages():
    stage, heard = Stage(transcripts=False), []
    stage.telegram.listeners.append(lambda _chat, message: heard.append(message.text))
    stage.call("sendMessage", text="a")
    stage.call("editMessageText", message_id=1, text="b")
    assert (heard, stage.person.chat.messages) == (["a", "b"], [])


@pytest.mark.parametrize(
    ("method", "params", "words"),
    [
        ("sendMessage", {"text": "a", "parse_mod": "HTML"}, "parse_mod: no such field"),
        ("sendMessage", {"text": "a", "link_preview_options": '{"off":true}'}, "off: no such"),
        ("sendVideoNote", {"video_note": "x", "caption": "a"}, "caption: no such field"),
        ("sendLocation", {"latitude": 50}, "longitude: Field required"),
    ],
)
def test_a_call_is_judged_by_aiograms_model(stage, method, params, words):
    assert words in stage.refusal(method, **params)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"title": "т" * 33}, "TITLE"),
        ({"description": "о" * 256}, "DESCRIPTION"),
        ({"payload": "я" * 65}, "PAYLOAD"),
        ({"provider_token": ""}, "PROVIDER"),
        ({"prices": [{"label": "a", "amount": 412_000_01}]}, "TOTAL_AMOUNT"),
    ],
)
def test_an_invoice_has_limits_and_its_checkout_ten_seconds(stage, change, words):
    invoice = {"title": "т" * 32, "description": "о" * 255, "payload": "я" * 64, "currency": "UAH"}
    invoice |= {"provider_token": "t", "prices": [{"label": "a", "amount": 41_00}]}
    assert words in stage.refusal("sendInvoice", **invoice | change)
    stage.call("sendInvoice", **invoice)
    query_id = stage.person.pay()["pre_checkout_query"]["id"]
    stage.passes(seconds=11)
    assert "too old" in stage.refusal(
        "answerPreCheckoutQuery", pre_checkout_query_id=query_id, ok=True
    )


def test_a_webhook_is_set_once_a_second(stage):
    stage.call("setWebhook", url="https://bot.example/hook")
    assert stage.refusal("setWebhook", url="https://bot.example/hook").startswith("429")
    stage.passes(seconds=1)
    assert stage.call("setWebhook", url="https://bot.example/hook")
