"""A message that may or may not be a form's answer waits in the draft until the person says."""

from dataclasses import asdict
from datetime import timedelta

from dialogs.engine import drawing, small_talk
from dialogs.engine.events import Contact, Event, Location, Text
from dialogs.engine.forms import Filling
from dialogs.engine.screens import Button
from dialogs.engine.session import Draft
from insurance.files import Attachment
from locales import translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("engine")

# The moves that settle it.
TAKE, OTHER = "take", "other"
# After this long, a message is no longer surely meant for an ordinary form.
LONG_IDLE = timedelta(hours=12)
_KINDS: dict[str, type[Text | Attachment | Contact | Location]] = {
    "text": Text,
    "file": Attachment,
    "contact": Contact,
    "location": Location,
}
_QUOTED = 150


def is_idle(filling: Filling) -> bool:
    form = filling.form
    patience = form.patience if form.fleeting or form.role else LONG_IDLE
    return filling.turn.now.timestamp() - filling.draft.touched_at > patience.total_seconds()


def can_keep(event: Event) -> bool:
    return isinstance(event, tuple(_KINDS.values()))


def keep(filling: Filling, *, adding: bool = False) -> Button:
    """Keep this turn's message, and give the button that makes it the answer."""
    event, draft = filling.turn.event, filling.draft
    kind = next(name for name, each in _KINDS.items() if isinstance(event, each))
    draft.kept = [*(draft.kept if adding else ()), {"is": kind, **asdict(event)}]
    # An earlier button must not send this message in place of the one it stood under.
    draft.kept_count += not adding
    return filling.button(_("✍️ That is my answer"), TAKE, draft.kept_count)


def release(draft: Draft, count: str) -> list[Event]:
    if count != str(draft.kept_count):
        return []
    kept, draft.kept = draft.kept, []
    return [_KINDS[each.pop("is")](**each) for each in kept]


def is_rest_of_album(filling: Filling) -> bool:
    event, kept = filling.turn.event, filling.draft.kept
    album = event.album if isinstance(event, Attachment) else None
    return bool(album and kept and kept[-1].get("album") == album)


def ask_whether_meant(filling: Filling, doubt: str = "") -> None:
    """For a form that has been idle, unless there is another `doubt`."""
    turn, ask, event = filling.turn, filling.ask, filling.turn.event
    if is_rest_of_album(filling):
        keep(filling, adding=True)
        return
    take = keep(filling)
    prompt = ask.prompt_for(filling) if ask else ""
    where = (
        _("You have this open: {title}.") if doubt else _("Some time ago we stopped here: {title}.")
    )
    text = paragraphs(
        lines(doubt, where.format(title=bold(filling.form.title)), shorten(prompt, 2 * _QUOTED)),
        lines(
            _("Is your new message meant for it? I have kept it and done nothing with it yet."),
            f"«{shorten(event.text, _QUOTED)}»" if isinstance(event, Text) else "",
        ),
    )
    yes = Button(_("Yes, it is for this"), take.data)
    no = filling.button(_("No, it is something else"), OTHER, filling.draft.kept_count)
    small_talk.ask_yes_no(turn, text, yes, no, [[drawing.MENU]])
