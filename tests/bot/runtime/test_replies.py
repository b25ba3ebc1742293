"""Tags that Telegram's Reply brings back, and word of a message that failed."""

import pytest

from dialogs.engine.effects import IfFailed, Say
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.routes import ROUTES
from insurance.files import Attachment
from tests.bot.runtime.notebook import heard

routes = Routes()


@routes.command("tell", "Tell")
async def tell(turn, argument):
    chat_id, text = argument.split(" ", 1)
    if_failed = IfFailed(turn.person.id, "lost", {"to": chat_id})
    turn.notify(int(chat_id), Screen(text), about=turn.person.id, if_failed=if_failed)


@routes.command("redraw", "Redraw")
async def redraw(turn, _argument):
    turn.effects.append(Say(turn.person.id, Screen("other"), turn.reply_to.message_id))


@routes.command("which", "Which")
async def which(turn, _argument):
    reply = turn.reply_to
    turn.send(Screen(f"{reply.about} own={reply.is_own}" if reply else "no reply"))


@routes.signal("lost")
async def lost(turn, payload):
    turn.send(Screen(f"lost {payload['to']} blocked={payload['blocked']}"))


@routes.idle
async def pass_file_on(turn):
    if is_file := isinstance(turn.event, Attachment):
        file_id = await turn.save_file(turn.event)
        await turn.send_files(900, [file_id], "heading", about="files")
    return is_file


RELAYING = Routes.joining(routes, ROUTES)


@pytest.fixture(autouse=True)
async def relaying(world):
    await world.restart(RELAYING)


async def test_a_reply_finds_its_tag_after_a_restart(world, customer, stranger, admin):
    await customer.says(f"/tell {admin.id} first")
    await stranger.says(f"/tell {admin.id} second")
    await customer.sends_photo()
    await world.restart(RELAYING)
    for words, answer in (
        ("first", f"{customer.id} own=False"),
        ("second", f"{stranger.id} own=False"),
        ("heading", "files own=False"),
        ("/which", "None own=True"),
    ):
        await admin.replying_to(words).says("/which")
        assert admin.screen == answer
    await admin.says("/which")
    assert admin.screen == "no reply"


async def test_a_message_redrawn_in_place_loses_its_tag(customer, admin):
    await customer.says(f"/tell {admin.id} first")
    await admin.replying_to("first").says("/redraw")
    await admin.replying_to("other").says("/which")
    assert admin.screen == "None own=False"


async def test_the_sender_hears_once_of_a_blocked_chat(customer, admin):
    await customer.does(customer.person.block)
    await admin.says(f"/tell {customer.id} {'long ' * 1000}", "/tell 777 nobody")
    assert heard(admin) == [f"lost {customer.id} blocked=True", "lost 777 blocked=True"]


@pytest.mark.parametrize("kind", ["voice", "video_note"])
async def test_what_a_recipient_forbids_comes_as_a_file(customer, admin, kind):
    admin.person.chat.forbids_voice = True
    await customer.does(customer.person.send_file, kind)
    assert [file.kind for file in admin.files] == ["document"]
    assert admin.screen.strip() == "heading"


async def test_a_caption_is_not_cut_to_make_room_for_the_heading(customer, admin):
    await customer.sends_photo("я" * 1024)
    assert admin.screen.strip() == "heading\n" + "я" * 1024
