"""Short replies to what answers nothing, and questions that a typed yes or no settles."""

from contextlib import suppress
from datetime import timedelta

from dialogs.engine import drawing
from dialogs.engine.events import Text
from dialogs.engine.forms import Filling
from dialogs.engine.screens import Button, Rows, Screen, command_button
from dialogs.engine.turn import Turn
from dialogs.reading.answers import read_yes_no
from dialogs.reading.errors import Unclear
from dialogs.reading.text import words
from locales import translators
from locales.markup import bold

_, ngettext = translators("engine")

GIVING_UP, AGREED = "giving_up", "agreed"
LEAVE = "leave"
# Later than this, a "yes" may be meant for something else.
_PATIENCE = timedelta(minutes=15)
_REPLIES = {
    "thanks": _("You are welcome! Write any time."),
    "farewell": _("Goodbye! Write any time."),
    AGREED: _("Good. If you need anything else, just write."),
    GIVING_UP: _("All right. If you need anything, just write."),
    "bot": _("I am a bot. If you would rather talk to a person, write to an operator."),
}


def reply(kind: str) -> Screen:
    person = [[command_button(_("💬 Write to an operator"), "operator")]] if kind == "bot" else []
    return Screen(_REPLIES[kind], [*person, [drawing.MENU]])


def is_yes_or_no(text: str) -> bool:
    with suppress(Unclear):
        read_yes_no(text)
        return True
    return False


def ask_yes_no(turn: Turn, text: str, yes: Button, no: Button, more: Rows = ()) -> None:
    """The next message presses a button, if it is a yes, a no or the button's label."""
    turn.session.yes_no = [[each.label, each.data] for each in (yes, no)]
    turn.session.yes_no_until = (turn.now + _PATIENCE).timestamp()
    turn.send(Screen(text, [[yes], [no], *more]))


def typed_press(turn: Turn) -> str | None:
    """The data of the button that this event answers with. Any event ends the question."""
    session, event = turn.session, turn.event
    buttons, until = session.yes_no, session.yes_no_until
    session.yes_no, session.yes_no_until = [], 0
    if not isinstance(event, Text) or turn.now.timestamp() > until or event.text.startswith("/"):
        return None
    for label, data in buttons:
        if words(label) == words(event.text):
            return data
    return buttons[not read_yes_no(event.text)][1] if is_yes_or_no(event.text) else None


def offer_to_cancel(filling: Filling, more: Rows = ()) -> None:
    ask_yes_no(
        filling.turn,
        _("{title}: cancel it?").format(title=bold(filling.form.title)),
        filling.button(_("✕ Yes, cancel"), LEAVE),
        drawing.resume_button(_("↩️ No, go on"), filling.draft),
        more,
    )
