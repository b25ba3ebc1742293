"""The screens that every form shares."""

from collections.abc import Mapping, Sequence

from dialogs.engine.forms import FORM_ACTION, Ask, Filling, Form
from dialogs.engine.position import applicable, changeable, previous_key
from dialogs.engine.screens import Button, Rows, Screen, action_button, arrange, command_button
from dialogs.engine.session import Draft, Session
from dialogs.reading.errors import Unclear
from locales import translators
from locales.markup import bold, italic, lines, paragraphs, shorten

_, ngettext = translators("engine")

BACK = _("‹ Back")
CANCEL = _("✕ Cancel")
MENU = command_button(_("☰ Menu"), "start")
ECHO_LENGTH = 200


def question(
    filling: Filling, ask: Ask, note: str = "", problem: Unclear | None = None, extra: Rows = ()
) -> Screen:
    field = ask.field_for(filling)
    prompt = ask.prompt_for(filling)
    rows = arrange(
        filling.button(label, "reading", index)
        for index, (label, _text) in enumerate(problem.options if problem else ())
    )
    rows += (
        [filling.button(button.label, "tap", button.data) for button in row]
        for row in field.buttons(filling)
    )
    if ask.skip:
        rows.append([filling.button(ask.skip, "skip")])
    example = field.example and italic(_("For example: {example}").format(example=field.example))
    text = paragraphs(
        note,
        warning(problem),
        lines(_heading(filling, ask), prompt, example),
    )
    return Screen(text, [*rows, *extra, navigation(filling)], field.share)


def warning(problem: Unclear | None) -> str:
    return f"⚠️ {problem.reason}" if problem else ""


def _heading(filling: Filling, current: Ask) -> str:
    title = bold(filling.form.title)
    if filling.draft.editing:
        return title
    draft = filling.draft
    optional = {ask.key for ask in filling.form.questions if ask.on_request}
    # A question that was answered counts even once it no longer applies.
    done = sum(key != current.key and key not in optional for key in draft.trail)
    ahead = sum(
        ask.key not in (current.key, *optional, *draft.answers) for ask in applicable(filling)
    )
    step = draft.counted = max(draft.counted, done + 1)
    if step + ahead == 1:
        return title
    return _("{title} · step {step} of {steps}").format(title=title, step=step, steps=step + ahead)


def navigation(filling: Filling) -> list[Button]:
    if filling.draft.editing or previous_key(filling):
        back = filling.button(BACK, "back")
    else:
        origin = filling.form.origin
        back = Button(BACK, (origin(filling) if origin else MENU).data)
    return [back, filling.button(CANCEL, "cancel")]


def echo(filling: Filling, keys: Sequence[str]) -> str:
    """What was just understood."""
    asks = (ask for ask in changeable(filling) if ask.key in keys)
    return lines(*(f"✓ {shorten(ask.describe(filling), ECHO_LENGTH)}" for ask in asks))


def answer_lines(filling: Filling) -> str:
    return lines(*(shorten(ask.describe(filling), ECHO_LENGTH) for ask in changeable(filling)))


def summary(filling: Filling) -> Screen:
    heading = _("{title} · please check").format(title=bold(filling.form.title))
    rows = [[filling.finish_button(filling.form.confirm)]]
    if changeable(filling):
        rows.append([filling.changes_button()])
    return Screen(paragraphs(heading, answer_lines(filling)), [*rows, navigation(filling)])


def changes(filling: Filling) -> Screen:
    rows = arrange((filling.edit_button(ask.label, ask.key) for ask in changeable(filling)), 2)
    return Screen(
        paragraphs(bold(_("What would you like to change?")), answer_lines(filling)),
        [*rows, [filling.button(BACK, "resume")]],
    )


def resume_button(label: str, draft: Draft) -> Button:
    return action_button(label, FORM_ACTION, draft.id, draft.step, "resume", "")


def unfinished(session: Session, forms: Mapping[str, Form], besides: str | None = None) -> Rows:
    """A button back into each precious draft that was left for something else."""
    return [
        [resume_button(f"↩️ {forms[name].title}", draft).keeping_message()]
        for name, draft in session.drafts.items()
        if name != besides
        and name in forms
        and forms[name].precious
        and draft.trail
        and not draft.cancelled
    ]
