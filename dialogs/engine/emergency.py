"""The line that comes before everything else when someone is in danger."""

from dialogs.engine.effects import Say
from dialogs.engine.events import Text
from dialogs.engine.screens import Screen
from dialogs.engine.turn import Turn
from dialogs.reading.danger import read_danger
from insurance.files import Attachment
from locales import translators
from locales.markup import bold, lines

_, ngettext = translators("engine")


def typed(turn: Turn) -> str:
    """The message's text or caption."""
    event = turn.event
    if isinstance(event, Attachment):
        return event.caption
    return event.text if isinstance(event, Text) else ""


def is_reported(turn: Turn) -> bool:
    return read_danger(typed(turn))


async def warn(turn: Turn) -> None:
    """Goes ahead of whatever the step has already answered."""
    text = lines(
        bold(_("🚑 Call 112 now.")),
        _("Say where you are and what has happened. Insurance can wait."),
    )
    turn.effects.insert(0, Say(turn.person.id, Screen(text)))
