"""Working out where a draft stands from its answers alone."""

from dialogs.engine.forms import Ask, Filling
from dialogs.reading.errors import Unclear


def applicable(filling: Filling) -> list[Ask]:
    """The questions that apply. Refreshes `filling.answers` to match."""
    filling.answers = answers = dict(filling.draft.answers)
    asks = []
    for ask in filling.form.questions:
        if ask.when is None or ask.when(answers):
            asks.append(ask)
        else:
            answers.pop(ask.key, None)
    return asks


def locate(filling: Filling) -> Unclear | None:
    """Set `filling.ask`, and return what is wrong if it has an answer that no longer holds."""
    asks = applicable(filling)
    filling.ask = next((ask for ask in asks if ask.key == filling.draft.editing), None)
    if filling.ask:
        return None
    filling.draft.editing = None
    for ask in asks:
        if ask.key in filling.answers:
            problem = objection(ask, filling)
            if problem is None:
                continue
        elif ask.on_request:
            continue
        else:
            problem = None
        filling.ask = ask
        return problem
    return None


def objection(ask: Ask, filling: Filling) -> Unclear | None:
    answer = filling.answers.get(ask.key)
    if ask.check and answer is not None:
        try:
            ask.check(answer, filling)
        except Unclear as problem:
            return problem
    return None


def previous_key(filling: Filling) -> str | None:
    """The question that Back returns to: the last one answered that still applies."""
    current = filling.ask.key if filling.ask else None
    earlier = (key for key in reversed(filling.draft.trail) if key != current)
    asked = {ask.key for ask in filling.form.questions if not ask.on_request}
    return next((key for key in earlier if key in asked and key in filling.answers), None)


def changeable(filling: Filling) -> list[Ask]:
    return [ask for ask in applicable(filling) if ask.label and ask.key in filling.answers]
