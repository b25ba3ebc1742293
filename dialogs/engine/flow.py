"""Moving through a form: opening it, recording answers, going back, finishing."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import replace
from typing import Any

from dialogs.engine import drawing
from dialogs.engine.fitting import fits
from dialogs.engine.forms import Ask, Filling, Form, Several, Stay
from dialogs.engine.position import applicable, locate, objection, previous_key
from dialogs.engine.screens import Rows, Screen
from dialogs.engine.session import Answers, Draft
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from insurance.files import Attachment
from locales import translators
from locales.markup import lines, paragraphs

_, ngettext = translators("engine")

REDRAW = "redraw"


async def start(
    turn: Turn,
    form: Form,
    given: Mapping[str, Any] | None = None,
    *,
    note: str = "",
    said: Mapping[str, Any] | None = None,
    problem: Unclear | None = None,
) -> None:
    """Open a form. `given` is what is already known; `said` is what the person just told us.

    Both skip their questions, but only `said` is shown back and retraced by Back.
    `problem` is shown with the first question that remains.
    """
    draft = turn.session.drafts.get(form.name)
    if form.precious and draft and draft.trail and not draft.cancelled:
        draft.given = dict(given or {})
        filling = activate(turn, form, draft)
        again = [[filling.button(_("🔄 Start over"), "restart")]]
        await draw(filling, _("You have an unfinished draft. Let us go on with it."), extra=again)
        return
    filling = await fresh(turn, form, dict(given or {}))
    await record(filling, dict(said or {}))
    await draw(filling, lines(note, drawing.echo(filling, list(said or ()))), problem)


async def fresh(turn: Turn, form: Form, given: Answers) -> Filling:
    draft = Draft(answers=deepcopy(given), given=given if form.precious else {})
    for ask in form.questions:
        if ask.known and ask.key not in given and (known := await ask.known(turn)) is not None:
            draft.answers[ask.key] = known
    turn.session.drafts[form.name] = draft
    return activate(turn, form, draft)


def activate(turn: Turn, form: Form, draft: Draft) -> Filling:
    turn.session.active = form.name
    draft.cancelled = False
    filling = Filling(turn, form, draft)
    locate(filling)
    return filling


def touch(filling: Filling) -> None:
    filling.draft.touched_at = filling.turn.now.timestamp()


def close(filling: Filling) -> None:
    session = filling.turn.session
    session.drafts.pop(filling.form.name, None)
    if session.active == filling.form.name:
        session.active = None


async def draw(
    filling: Filling, note: str = "", problem: Unclear | None = None, extra: Rows = ()
) -> None:
    """Show whatever comes next: a question, the review, or the form's result."""
    turn, form = filling.turn, filling.form
    touch(filling)
    stale = locate(filling)
    problem = problem or stale
    if note and turn.session.keys_shown and not _offers_share_key(filling):
        # Taking the share key away needs a message of its own, so the note serves as that.
        turn.send(Screen(note))
        note = ""
    if filling.ask:
        filling.draft.readings = [text for _label, text in problem.options] if problem else []
        turn.show(drawing.question(filling, filling.ask, note, problem, extra))
    elif form.review or form.confirm:
        screen = await form.review(filling) if form.review else drawing.summary(filling)
        text = paragraphs(drawing.warning(problem), screen.text)
        if problem and not fits(text):
            turn.notify(turn.person.id, Screen(drawing.warning(problem)))
            text = screen.text
        turn.show(replace(screen, text=text, buttons=[*screen.buttons, *extra]))
    else:
        await finish(filling)


def _offers_share_key(filling: Filling) -> bool:
    return bool(filling.ask and filling.ask.field_for(filling).share)


async def finish(filling: Filling) -> None:
    close(filling)
    if filling.form.finish:
        await filling.form.finish(filling)


async def accept(filling: Filling, outcome: Any) -> None:
    """Act on what a field made of the input. Raises `Unclear`, changing nothing, if refused."""
    touch(filling)
    if isinstance(outcome, Stay):
        if not outcome.quiet:
            await respond(filling, outcome.note)
        return
    if isinstance(outcome, Several):
        answers, note = outcome.answers, outcome.note
    else:
        assert filling.ask is not None
        answers, note = {filling.ask.key: outcome}, ""
    await record(filling, answers, strict=not isinstance(outcome, Several))
    await respond(filling, lines(drawing.echo(filling, list(answers)), note))


async def respond(
    filling: Filling, note: str = "", problem: Unclear | None = None, extra: Rows = ()
) -> None:
    """Like `draw`, but a whole album gets a single answer."""
    turn = filling.turn
    if not (isinstance(turn.event, Attachment) and turn.event.album):
        await draw(filling, note, problem, extra)
        return
    pending = filling.draft.scratch
    pending["album_note"] = note or pending.get("album_note", "")
    if problem:
        pending["album_problem"] = problem.reason
    turn.after_album(REDRAW, {"draft": filling.draft.id})


async def answer_album(filling: Filling) -> None:
    pending = filling.draft.scratch
    if "album_note" in pending:
        note, reason = pending.pop("album_note"), pending.pop("album_problem", None)
        await draw(filling, note, Unclear(reason) if reason else None)


async def record(filling: Filling, answers: Answers, *, strict: bool = False) -> None:
    """With several answers at once, the sound ones are kept and a bad one is asked again."""
    draft = filling.draft
    before = dict(draft.answers)
    draft.answers.update(answers)
    answered = [ask for ask in applicable(filling) if ask.key in answers]
    try:
        for ask in answered:
            await _settle(filling, ask, strict=strict)
    except Unclear:
        draft.answers = before
        raise
    draft.trail = [key for key in draft.trail if key not in answers]
    draft.trail += [ask.key for ask in answered]
    _move_to(draft, None)


async def _settle(filling: Filling, ask: Ask, *, strict: bool) -> None:
    if problem := objection(ask, filling):
        if strict:
            raise problem
    elif ask.after:
        await ask.after(filling)


def _move_to(draft: Draft, editing: str | None) -> None:
    draft.editing = editing
    draft.step += 1
    draft.scratch = {}
    draft.readings = []
    draft.kept = []


async def go_back(filling: Filling) -> None:
    draft = filling.draft
    if not draft.editing and (key := previous_key(filling)):
        del draft.answers[key]
        draft.trail.remove(key)
        draft.counted = max(draft.counted - 1, 0)
    _move_to(draft, None)
    await draw(filling)


async def edit(filling: Filling, key: str, problem: Unclear | None = None) -> None:
    _move_to(filling.draft, key)
    await draw(filling, problem=problem)


async def restart(filling: Filling) -> None:
    await draw(await fresh(filling.turn, filling.form, filling.draft.given))


def cancel(filling: Filling) -> None:
    """A precious draft is only set aside, since a shaking thumb may hit Cancel."""
    turn, draft = filling.turn, filling.draft
    rows = [[drawing.MENU]]
    if filling.form.origin:
        rows.insert(0, [filling.form.origin(filling)])
    if filling.form.precious and draft.trail:
        draft.cancelled = True
        draft.step += 1
        turn.session.active = None
        rows.insert(0, [drawing.resume_button(_("↩️ Bring the draft back"), draft)])
    else:
        close(filling)
    turn.show(Screen(_("{title}: cancelled.").format(title=filling.form.title), rows))
