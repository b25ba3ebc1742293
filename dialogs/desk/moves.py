"""What all of an adjuster's moves share: the confirmation, and the answer to a stale screen."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from dialogs.claims import handling, lifecycle, wording
from dialogs.claims.lifecycle import Move, MoveRefused
from dialogs.desk import card
from dialogs.engine import flow
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.position import changeable
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from insurance.claims.claim import Claim, LogEntry
from insurance.people import Role
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("desk")

routes = Routes()


def _last_change(log: list[LogEntry]) -> str:
    if not log:
        return ""
    last = log[-1]
    return _("Last change: {name}, {moment}. {text}").format(
        name=last.actor_name, moment=formats.moment(last.at), text=shorten(last.text, 200)
    )


async def declined(turn: Turn, claim: Claim, reason: str) -> Screen:
    """Why not, who got there first, and the card as it is now."""
    log = await turn.store.claims.log(claim.id)
    by_another = log and log[-1].actor_id != turn.person.id
    return await card.screen(
        turn, claim, lines(f"⚠️ {reason}", _last_change(log) if by_another else "")
    )


async def made(turn: Turn, claim_id: int, move: Awaitable[Claim]) -> Claim | None:
    """The claim after the move, or None once the adjuster has been shown why it was refused."""
    try:
        return await move
    except MoveRefused as refusal:
        if claim := await card.found(turn, claim_id):
            turn.show(await declined(turn, claim, refusal.reason))
        return None


async def ready_for(turn: Turn, claim_id: int, move: Move) -> Claim | None:
    """The claim, locked, if the move is lawful now."""
    return await made(turn, claim_id, lifecycle.begin(turn, claim_id, move))


def done_note(what: str) -> str:
    return _("✓ {what} The customer has been told.").format(what=what)


async def show_done(turn: Turn, claim: Claim, what: str) -> None:
    turn.show(await card.screen(turn, claim, done_note(what)))


@dataclass(frozen=True)
class Confirmation:
    """`preview` says what will happen, or raises `MoveRefused`."""

    label: str
    preview: Callable[[Turn, Claim, Answers], Awaitable[str]]


class MoveForm:
    """A move's questions. Its answers also hold `claim`, and `seen`: the length of the log.

    A confirmation holds only for the claim as it was seen. If anyone has changed the claim
    since, the adjuster is shown the change and asked again, with their answers kept.
    """

    def __init__(
        self,
        name: str,
        title: str,
        move: Move,
        questions: Sequence[Ask],
        perform: Callable[[Turn, Answers], Awaitable[Claim]],
        done: str,
        confirmation: Confirmation | None = None,
    ) -> None:
        self._move, self._perform, self._done = move, perform, done
        self._confirmation = confirmation
        self.form = Form(
            name,
            title,
            [replace(ask, prompt=partial(_prompt, ask)) for ask in questions],
            self._finish,
            confirm=confirmation.label if confirmation else "",
            review=self._review if confirmation else None,
            role=Role.ADJUSTER,
            fleeting=True,
            origin=lambda filling: card.back_button(filling.answers["claim"]),
        )

    async def open(self, turn: Turn, claim: Claim, given: Answers | None = None) -> None:
        seen = len(await turn.store.claims.log(claim.id))
        answers = (given or {}) | {"claim": claim.id, "seen": seen, "heading": heading(claim)}
        await flow.start(turn, self.form, answers)

    async def _review(self, filling: Filling) -> Screen:
        assert self._confirmation is not None
        turn, claim_id = filling.turn, filling.answers["claim"]
        try:
            claim = await lifecycle.begin(turn, claim_id, self._move)
            preview = await self._confirmation.preview(turn, claim, filling.answers)
        except MoveRefused as refusal:
            flow.close(filling)
            now = await turn.store.claims.get(claim_id)
            assert now is not None
            return await declined(turn, now, refusal.reason)
        held = _("⚠️ This claim is held by: {name}").format(name=claim.assignee_name)
        text = paragraphs(
            lines(bold(self.form.title), heading(claim)),
            preview,
            held if claim.assignee_id not in (None, turn.person.id) else None,
        )
        rows = [
            [filling.finish_button(self._confirmation.label)],
            [filling.changes_button()] if changeable(filling) else [],
            [card.back_button(claim.id)],
        ]
        return Screen(text, rows)

    async def _finish(self, filling: Filling) -> None:
        turn, answers = filling.turn, filling.answers
        if not await ready_for(turn, answers["claim"], self._move):
            return
        log = await turn.store.claims.log(answers["claim"])
        if self._confirmation and len(log) != answers["seen"]:
            changed = lines(_("The claim has just changed. Please check again."), _last_change(log))
            await flow.start(
                turn, self.form, answers | {"seen": len(log)}, problem=Unclear(changed)
            )
        elif claim := await made(turn, answers["claim"], self._perform(turn, answers)):
            await show_done(turn, claim, self._done)


def _prompt(ask: Ask, filling: Filling) -> str:
    """Every question names its claim: an adjuster has many open."""
    question = ask.prompt if isinstance(ask.prompt, str) else ask.prompt(filling)
    return paragraphs(filling.answers["heading"], question)


def heading(claim: Claim) -> str:
    return f"{wording.title(claim)} · {shorten(claim.holder or claim.name, 60)}"


@routes.action("desk_take", Role.ADJUSTER)
async def take(turn: Turn, claim_id: int, from_id: int) -> None:
    if claim := await made(turn, claim_id, handling.take(turn, claim_id, from_id or None)):
        await show_done(turn, claim, _("The claim is yours."))
