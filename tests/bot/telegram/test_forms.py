from urllib.parse import parse_qs

from aiogram import Bot

from bot.telegram.client import HttpTransport, _method


async def test_plain_fields_reach_the_form_whole_and_others_go_aiograms_way():
    transport = HttpTransport("http://127.0.0.1:9")
    bot, text = Bot("1:token", transport), "Київ & 100% + a=b\n🚗"

    def sent(**fields):
        form = transport.build_form_data(bot, _method("sendMessage")(**fields))
        payload = form() if callable(form) else form
        assert payload.content_type == "application/x-www-form-urlencoded"
        return parse_qs(payload.decode(), keep_blank_values=True)

    plain = {"chat_id": -5, "offset": 0, "text": text, "caption": ""}
    expected = {"chat_id": ["-5"], "offset": ["0"], "text": [text]}
    assert sent(**plain) == expected
    assert sent(**plain, ok=False, limit=None) == expected | {"ok": ["false"]}
    await transport.close()
