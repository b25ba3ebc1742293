"""Passing something that a customer has already written to a person, on one tap."""

from dialogs.engine import flow
from dialogs.engine.drawing import MENU
from dialogs.engine.events import Text
from dialogs.engine.forms import Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, command_button
from dialogs.engine.turn import Turn
from dialogs.people import relay
from dialogs.people.operator import CONSENT
from dialogs.people.shelf import Shelf
from locales import translators

_, ngettext = translators("people")

routes = Routes()

PASS_ON = _("💬 Pass this to an operator")
_OFFERED = Shelf("handover_offers", holds=5)


def offer(
    turn: Turn, text: str, *, label: str = PASS_ON, to: int | None = None, heading: str = ""
) -> Button:
    """A button that does `pass_on` with these arguments."""
    key = _OFFERED.put(turn, {"text": text, "to": to, "heading": heading})
    return _take_offer.button(label, key).keeping_message()


async def pass_on(turn: Turn, text: str, *, to: int | None = None, heading: str = "") -> None:
    """Send the text, once there is consent, and answer the customer. An open form stays open.

    It goes to the member `to`, or else to whoever holds the chat, or else to all staff.
    """
    given = {"text": text, "to": to, "heading": heading, "interrupted": turn.session.active}
    await flow.start(turn, _HANDOVER, given)


@routes.action("chat_pass")
async def _take_offer(turn: Turn, key: str) -> None:
    if offered := _OFFERED.take(turn, key):
        await pass_on(turn, offered["text"], to=offered["to"], heading=offered["heading"])
    else:
        text = _("That message is already passed on, or is too old. You can write a new one.")
        turn.send(
            Screen(text, [[command_button(_("💬 Write to an operator"), "operator")], [MENU]])
        )


async def _send(filling: Filling) -> None:
    turn, given = filling.turn, filling.answers
    await relay.to_staff(turn, Text(given["text"]), to=given["to"], heading=given["heading"])
    turn.session.active = given["interrupted"]
    turn.show(Screen(relay.receipt(turn), [[MENU]]))
    relay.tag_answers(turn, relay.FROM_OPERATOR)


_HANDOVER = routes.form(
    Form("handover", _("Chat with an operator"), [CONSENT], _send, fleeting=True)
)
