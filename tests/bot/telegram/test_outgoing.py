import pytest

from bot.telegram import outgoing
from dialogs.engine.effects import Say
from dialogs.engine.screens import Button, Screen


def test_a_long_text_is_split_at_breaks_with_the_buttons_last():
    paragraphs = [f"{number} " + "😀" * 700 for number in range(5)]
    calls = outgoing.calls(Say(1, Screen("\n\n".join(paragraphs), [[Button("Так", "yes")]]), 7))
    # A paragraph is 1 402 UTF-16 units, so two fit in 4 096 and three do not.
    assert [call.parameters["text"].split("\n\n") for call in calls] == [
        paragraphs[:2],
        paragraphs[2:4],
        paragraphs[4:],
    ]
    assert [call.method for call in calls] == ["editMessageText", "sendMessage", "sendMessage"]
    assert ["reply_markup" in call.parameters for call in calls] == [False, False, True]


def test_button_data_is_limited_in_bytes():
    outgoing.calls(Say(1, Screen("Текст", [[Button("Так", "ї" * 32)]])))
    with pytest.raises(ValueError, match="longer than Telegram allows"):
        outgoing.calls(Say(1, Screen("Текст", [[Button("Так", "ї" * 33)]])))


def test_a_toast_is_cut_to_the_limit():
    assert outgoing.answer_press(1, "q", "я" * 300).parameters["text"] == "я" * 200
