"""Turning a tap or a message into a move in the open form."""

import re
from contextlib import suppress
from typing import Any

from dialogs.engine import correcting, drawing, flow, small_talk
from dialogs.engine.events import Edited, Event, Text
from dialogs.engine.forms import FORM_ACTION, Ask, Field, Filling
from dialogs.engine.position import changeable
from dialogs.engine.screens import KEEP
from dialogs.reading.answers import is_unknown, match_option, read_yes_no
from dialogs.reading.errors import Unclear
from dialogs.reading.own_words import bare, is_skipping
from locales import translators

_, ngettext = translators("engine")


def _letters(text: str) -> str:
    return re.sub(r"[\W_]+", "", text).casefold()


_LONGEST_LABEL = 64
_NAVIGATION = {_letters(drawing.BACK): "back", _letters(drawing.CANCEL): "cancel"}


async def take_move(filling: Filling, move: str, value: str) -> bool:
    """Do what a form's button says. False if no such button could be on the current screen."""
    form, ask = filling.form, filling.ask
    match move:
        case "resume":
            await flow.draw(filling)
        case "back":
            await flow.go_back(filling)
        case "cancel" if filling.draft.editing:
            # It is the change that is cancelled, not all the answers behind it.
            await flow.go_back(filling)
        case "cancel" | small_talk.LEAVE:
            flow.cancel(filling)
        case "restart" if form.precious:
            await flow.restart(filling)
        case "changes":
            filling.turn.show(drawing.changes(filling))
        case "edit" if _may_edit(filling, value):
            await flow.edit(filling, value)
        case "finish" if ask is None:
            await flow.finish(filling)
        case "act" if ask is None and value in form.actions:
            await form.actions[value](filling)
        case _ if ask is not None:
            return await _answer_by_tap(filling, ask, move, value)
        case _:
            return False
    return True


def _may_edit(filling: Filling, key: str) -> bool:
    optional = (ask for ask in filling.form.questions if ask.on_request)
    return any(ask.key == key for ask in (*changeable(filling), *optional))


async def _answer_by_tap(filling: Filling, ask: Ask, move: str, value: str) -> bool:
    field = ask.field_for(filling)
    readings = {str(index): text for index, text in enumerate(filling.draft.readings)}
    try:
        if move == "skip" and ask.skip:
            outcome = None
        elif move == "reading" and value in readings:
            filling.draft.step += 1
            outcome = field.read(readings[value], filling)
        elif move == "tap" and value in _values(filling, ask).values():
            filling.draft.step += 1
            outcome = field.tap(value, filling)
        else:
            return False
        await flow.accept(filling, outcome)
    except Unclear as problem:
        await flow.draw(filling, problem=problem)
    return True


def _values(filling: Filling, ask: Ask) -> dict[int | str, str]:
    """The field's tap values, by position and by what a person would type for them."""
    buttons = [button for row in ask.field_for(filling).buttons(filling) for button in row]
    values: dict[int | str, str] = dict(enumerate(button.data for button in buttons))
    values.update((_letters(button.label), button.data) for button in buttons)
    return values


def is_navigation(text: str) -> bool:
    return _letters(text) in _NAVIGATION


async def names_button(filling: Filling, text: str) -> bool:
    """Whether the text is the label of a button on the form's screen, which may be a question."""
    if len(text) > _LONGEST_LABEL:
        return False
    if ask := filling.ask:
        return _letters(text) in (*_values(filling, ask), _letters(ask.skip) or None)
    return _letters(text) in map(_letters, (await _review_labels(filling)).values())


async def take_message(filling: Filling, event: Event) -> None:
    """Raises `Unclear` if the form can make nothing of the message."""
    if isinstance(event, Edited):
        raise Unclear(_("I do not follow edits to earlier messages. Please send a new one."))
    if isinstance(event, Text) and (move := _NAVIGATION.get(_letters(event.text))):
        await take_move(filling, move, "")
        return
    form, ask = filling.form, filling.ask
    if form.absorb and (outcome := await form.absorb(event, filling)) is not None:
        await flow.accept(filling, outcome)
    elif isinstance(event, Text):
        await _take_text(filling, event.text)
    elif ask is None:
        raise _not_a_button()
    else:
        await flow.accept(filling, await ask.field_for(filling).receive(event, filling))


async def _take_text(filling: Filling, text: str) -> None:
    ask = filling.ask
    # Staff's reasons and replies stand as they were typed.
    is_verbatim = ask is not None and filling.form.role is not None and ask.field_for(filling).free
    if not is_verbatim and await correcting.correct(filling, text, is_no_answer=False):
        return
    try:
        if ask is None:
            await _take_at_review(filling, text)
            return
        outcome = _read(filling, ask, text)
    except Unclear as problem:
        if problem.options or not await correcting.correct(filling, text, is_no_answer=True):
            raise
    else:
        await flow.accept(filling, outcome)


def _read(filling: Filling, ask: Ask, text: str) -> Any:
    field, typed = ask.field_for(filling), _letters(text)
    if ask.skip and (typed == _letters(ask.skip) or _declines(text, field)):
        return None
    # Beside a share key, buttons can only type their label.
    if field.share and typed and (value := _values(filling, ask).get(typed)):
        return field.tap(value, filling)
    try:
        return field.read(text, filling)
    except Unclear as problem:
        said = bare(text, f"{ask.label} {ask.prompt_for(filling)}")
        for label in filter(None, (typed, _letters(bare(text)))):
            if any(map(str.isalpha, label)) and (value := _values(filling, ask).get(label)):
                return field.tap(value, filling)
        if ask.skip and not field.free and _declines(text, field, unread=True):
            return None
        if field.free or not said or said == text:
            raise
        try:
            return field.read(said, filling)
        except Unclear as again:
            raise (again if again.options or not problem.options else problem) from None


def _declines(text: str, field: Field, *, unread: bool = False) -> bool:
    """«Не треба» skips a question, unless its field has a meaning for it."""
    if is_unknown(text) or is_unknown(bare(text)):
        return True
    return (field.free or unread) and is_skipping(text)


async def _take_at_review(filling: Filling, text: str) -> None:
    """Typing a button's words presses it. Finishing takes its exact label or a clear yes."""
    labels, confirming = await _review_labels(filling), bool(filling.form.confirm)
    move = _named_move(text, labels, confirming=confirming)
    if move is None:
        raise _not_a_button()
    await take_move(filling, *move)


def _not_a_button() -> Unclear:
    return Unclear(_("I did not understand that. Please choose one of the buttons."))


async def _review_labels(filling: Filling) -> dict[tuple[str, str], str]:
    form = filling.form
    screen = await form.review(filling) if form.review else drawing.summary(filling)
    labels = {("edit", ask.key): ask.label for ask in changeable(filling)}
    for button in (button for row in screen.buttons for button in row):
        action, *parts = button.data.removeprefix(KEEP).split(":", 4)
        if action == FORM_ACTION:
            labels[parts[2], parts[3]] = button.label
    return labels


def _named_move(
    text: str, labels: dict[tuple[str, str], str], *, confirming: bool
) -> tuple[str, str] | None:
    said = bare(text)
    typed = {_letters(text), _letters(said)} - {""}
    for move, label in labels.items():
        if _letters(label) in typed:
            return move
    if confirming:
        with suppress(Unclear):
            return ("finish", "") if read_yes_no(text) else ("changes", "")
    edits = {key: [label] for (move, key), label in labels.items() if move == "edit"}
    if edits and len(said.split()) <= 2:
        with suppress(Unclear):
            return "edit", match_option(said or text, edits, alone=True)
    return None
