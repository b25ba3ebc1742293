"""A typed change to an earlier answer: «ой ні, 70 тис», or «вартість 200 тис» at a summary."""

from copy import deepcopy
from dataclasses import replace
from typing import Any, NamedTuple

from dialogs.engine import drawing, flow
from dialogs.engine.fields import YesNo
from dialogs.engine.forms import Ask, Filling, Several, Stay
from dialogs.engine.position import changeable, previous_key
from dialogs.reading.errors import Unclear
from dialogs.reading.own_words import Correction, after_label, bare, read_correction


class _Change(NamedTuple):
    """An answer, or the question that its several readings raise."""

    ask: Ask
    value: Any


async def correct(filling: Filling, text: str, *, is_no_answer: bool) -> bool:
    """False, changing nothing, if the text is no correction.

    Until the open question has failed to read the text, only a plain «ой ні» makes it one.
    """
    correction = read_correction(text)
    if not (is_no_answer or (correction and correction.is_sure)) or filling.turn.danger:
        return False
    changes = _named(filling, correction.new if correction else text, is_sure=bool(correction))
    if correction and not changes:
        changes = _unnamed(filling, correction, is_no_answer=is_no_answer)
    if len(changes) > 1:
        filling.turn.show(drawing.changes(filling))
    elif changes:
        await _apply(filling, changes[0])
    return bool(changes)


async def _apply(filling: Filling, change: _Change) -> None:
    key = change.ask.key
    if isinstance(change.value, Unclear):
        await flow.edit(filling, key, change.value)
        return
    # The form's own hooks must see it as the answer to the question that it belongs to.
    filling.ask = change.ask
    try:
        await flow.accept(filling, change.value)
    except Unclear as problem:
        await flow.edit(filling, key, problem)


def _named(filling: Filling, text: str, *, is_sure: bool) -> list[_Change]:
    changes = []
    for ask in _earlier(filling):
        rest = after_label(text, ask.label)
        # «Де» and «Опис» begin many a sentence that is no new place or description.
        is_plain = is_sure or ":" in text or not ask.field_for(filling).free
        if rest and is_plain and (change := _trial(filling, ask, rest)):
            changes.append(change)
    return changes


def _unnamed(filling: Filling, correction: Correction, *, is_no_answer: bool) -> list[_Change]:
    last, current = previous_key(filling), filling.ask
    changes = [
        change
        for ask in _earlier(filling)
        if not (field := ask.field_for(filling)).free
        and (not isinstance(field, YesNo) or (current and ask.key == last and correction.is_sure))
        and (change := _trial(filling, ask, correction.new))
    ]
    if correction.old:
        replaced = [each for each in changes if _stands(filling, each.ask, correction.old)]
        if replaced:
            return replaced
    if current is None:
        return changes
    field = current.field_for(filling)
    is_answer = not (is_no_answer or field.free) and _trial(filling, current, correction.new)
    latest = [change for change in changes if change.ask.key == last]
    if is_answer and (isinstance(field, YesNo) or not latest):
        return []
    return latest or changes


def _earlier(filling: Filling) -> list[Ask]:
    current = filling.ask.key if filling.ask else None
    return [ask for ask in changeable(filling) if ask.key != current]


def _stands(filling: Filling, ask: Ask, text: str) -> bool:
    change = _trial(filling, ask, text)
    return change is not None and change.value == filling.answers[ask.key]


def _trial(filling: Filling, ask: Ask, text: str) -> _Change | None:
    """Read on a copy, since a field may note things in the draft as it reads."""
    draft = replace(filling.draft, answers=deepcopy(filling.draft.answers), scratch={})
    trial = replace(filling, draft=draft, ask=ask)
    field, earlier = ask.field_for(trial), filling.answers.get(ask.key)
    for said in dict.fromkeys(filter(None, (text, bare(text)))):
        try:
            value = (
                field.read(said, trial) if earlier is None else field.amend(said, earlier, trial)
            )
        except Unclear as problem:
            if problem.options:
                return _Change(ask, problem)
        else:
            return None if isinstance(value, Stay | Several) else _Change(ask, value)
    return None
