"""How a form is declared."""

from collections.abc import Awaitable, Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any

from dialogs.engine.events import Event
from dialogs.engine.screens import Button, Rows, Screen, Share, action_button, arrange
from dialogs.engine.session import Answers, Draft
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from insurance.files import Attachment
from insurance.people import Role
from locales import translators

_, ngettext = translators("engine")

FORM_ACTION = "f"


@dataclass(frozen=True)
class Stay:
    """Not an answer yet: draw the question again, with a note. `quiet` draws nothing."""

    note: str = ""
    quiet: bool = False


@dataclass(frozen=True)
class Several:
    """Answers to any of the form's questions at once, as read from one sentence."""

    answers: Answers
    note: str = ""


@dataclass(slots=True)
class Filling:
    """A draft as its form sees it. `answers` leaves out the questions that no longer apply."""

    turn: Turn
    form: "Form"
    draft: Draft
    answers: Answers = field(default_factory=dict)
    # The question being asked; None once all are answered.
    ask: "Ask | None" = None

    def button(self, label: str, move: str, value: str | int = "") -> Button:
        return action_button(label, FORM_ACTION, self.draft.id, self.draft.step, move, value)

    def edit_button(self, label: str, key: str) -> Button:
        return self.button(label, "edit", key)

    def changes_button(self) -> Button:
        return self.button(_("✏️ Change an answer"), "changes")

    def finish_button(self, label: str) -> Button:
        return self.button(label, "finish")

    def act_button(self, label: str, name: str) -> Button:
        """Runs one of `Form.actions`. The draft and this message both stay."""
        return self.button(label, "act", name).keeping_message()


class Field:
    """A kind of answer: how it is offered, read and shown back.

    `read`, `tap` and `receive` return the answer, `Stay` or `Several`, or raise `Unclear`.
    An answer is made of JSON values, decimals, dates and moments.
    """

    share: Share | None = None
    # It takes any text, so the engine keeps questions and cries for help from it.
    free: bool = False
    # A long account, of which an injury or a question may well be a part.
    is_story: bool = False

    def __init__(self, example: str = "", suggestions: Sequence[str] = ()) -> None:
        self.example = example
        self.suggestions = suggestions

    def buttons(self, filling: Filling) -> Rows:
        """Each button's `data` is the value for `tap`; no other value ever reaches it."""
        return arrange(Button(text, str(index)) for index, text in enumerate(self.suggestions))

    def tap(self, value: str, filling: Filling) -> Any:
        return self.read(self.suggestions[int(value)], filling)

    def read(self, text: str, filling: Filling) -> Any:
        raise Unclear(_("Please choose one of the buttons."))

    def amend(self, text: str, earlier: Any, filling: Filling) -> Any:
        """A correction of the answer `earlier`. It keeps whatever the text does not mention."""
        return self.read(text, filling)

    async def receive(self, event: Event, filling: Filling) -> Any:
        """Take anything but text and taps."""
        if isinstance(event, Attachment) and event.kind in ("voice", "video_note"):
            raise Unclear(_("I cannot listen to an answer here. Please type it or tap a button."))
        raise Unclear(_("That does not fit here. Please type the answer or tap a button."))

    def describe(self, answer: Any, filling: Filling) -> str:
        return str(answer)


@dataclass(frozen=True)
class Ask:
    """One question. Its `key` is stored in drafts: give it a new one if the answer's shape changes.

    label: its name in summaries; without one the answer is neither shown back nor changeable.
    when: whether it applies, judged by the answers so far, some of which may be missing.
    skip: the label of a button that answers None.
    on_request: asked only through `Filling.edit_button`.
    check: raises `Unclear`. It runs on every step, so an answer gone stale is asked again.
    known: looks the answer up when the form opens; None means that it must be asked.
    after: runs once answered. It may add to `draft.answers`, or refuse by raising `Unclear`.
    """

    key: str
    prompt: str | Callable[[Filling], str]
    field: Field | Callable[[Filling], Field]
    label: str = ""
    when: Callable[[Answers], bool] | None = None
    skip: str = ""
    on_request: bool = False
    check: Callable[[Any, Filling], None] | None = None
    known: Callable[[Turn], Awaitable[Any]] | None = None
    after: Callable[[Filling], Awaitable[None]] | None = None

    def field_for(self, filling: Filling) -> Field:
        return self.field if isinstance(self.field, Field) else self.field(filling)

    def prompt_for(self, filling: Filling) -> str:
        return self.prompt if isinstance(self.prompt, str) else self.prompt(filling)

    def describe(self, filling: Filling) -> str:
        answer = filling.answers[self.key]
        shown = "—" if answer is None else self.field_for(filling).describe(answer, filling)
        return f"{self.label}: {shown}"


@dataclass(frozen=True)
class Form:
    """A dialog. When all is answered it shows `review`, or else a summary to `confirm`,
    or else goes straight to `finish`, which closes the draft.

    absorb: sees each message before the current question does. None lets it through.
    origin: the button back to where the form was opened, if that is not the menu.
    precious: the draft is resumed rather than replaced, and the person is reminded of it.
    fleeting: any other command or button leaves it, so later text never lands here by mistake.
    patience: how long a fleeting or staff form goes on taking messages while nothing happens.
    """

    name: str
    title: str
    questions: Sequence[Ask]
    finish: Callable[[Filling], Awaitable[None]] | None = None
    confirm: str = ""
    review: Callable[[Filling], Awaitable[Screen]] | None = None
    actions: Mapping[str, Callable[[Filling], Awaitable[None]]] = field(default_factory=dict)
    absorb: Callable[[Event, Filling], Awaitable[Several | Stay | None]] | None = None
    origin: Callable[[Filling], Button] | None = None
    role: Role | None = None
    precious: bool = False
    fleeting: bool = False
    patience: timedelta = timedelta(minutes=15)
