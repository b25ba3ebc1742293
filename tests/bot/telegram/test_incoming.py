"""What Telegram says by itself, and what it may say one day."""

import json

import pytest

from bot.demo.telegram import Person, Telegram
from bot.telegram.incoming import arrival, read
from dialogs.engine.events import Text, Unsupported
from tests.bot.runtime.notebook import heard
from tests.harness.world import START


@pytest.fixture
def person():
    return Person(Telegram(), 7, "Олена")


@pytest.mark.parametrize(
    "fields",
    [
        {"message_auto_delete_timer_changed": {"message_auto_delete_time": 86400}},
        {"write_access_allowed": {}},
        {"chat_background_set": {"type": {"type": "hologram"}}},
        {"a_notice_of_next_year": {}},
    ],
)
def test_a_notice_needs_no_answer(person, fields):
    assert read(7, json.dumps(person.cause_notice(fields))) is None


@pytest.mark.parametrize(
    "fields",
    [
        {"forward_origin": {"type": "hologram", "date": 1}},
        {"entities": [{"type": "sparkle"}]},
        {"reply_to_message": {"message_id": 1, "paid_media": {"paid_media": [{"type": "scent"}]}}},
        {"text": "так\ud83d"},
    ],
)
def test_what_is_unknown_in_a_message_is_passed_over(person, fields):
    update = person.say("так")
    update["message"] |= fields
    assert read(7, arrival(update, START).body).event == Text("так")


def test_a_poll_is_answered_and_an_unknown_update_is_not(person):
    assert read(7, json.dumps(person.cause_notice({"poll": {}}))).event == Unsupported()
    assert arrival({"update_id": 1, "hologram": {"chat": {"id": 7}}}, START) is None


async def test_only_an_edit_that_changes_something_is_answered(world, customer):
    await customer.says("/travel", "Польща")
    before = heard(customer)
    own = next(each for each in customer.person.chat.messages if each.text == "Польща")
    await customer.does(customer.person.react, own)
    await customer.does(customer.person.pin, own)
    assert heard(customer) == before
    await customer.does(customer.person.edit, "Чехія", own)
    assert len(heard(customer)) == len(before) + 1
