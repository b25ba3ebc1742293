"""What all of an adjuster's moves share: the confirmation, and the answer to a stale screen."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from dialogs.claims import story, wording
from dialogs.desk import card
from dialogs.engine import flow
from dialogs.engine.fields import FreeText
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.position import changeable
from dialogs.engine.routes import Action, Routes
from dialogs.engine.screens import Rows, Screen
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from insurance.claims import access, hands
from insurance.claims.claim import Claim
from insurance.claims.lifecycle import LONGEST_REASON, Move, begin
from insurance.claims.records import LogEntry
from insurance.office import Office, Refused
from insurance.people import Actor, Role
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("desk")

routes = Routes()


def actor_name(entry: LogEntry) -> str:
    return entry.actor_name or _("the bot")


def _last_change(claim: Claim, log: list[LogEntry]) -> str:
    if not log:
        return ""
    last = log[-1]
    return _("Last change: {name}, {moment}. {text}").format(
        name=actor_name(last),
        moment=formats.moment(last.at),
        text=shorten(story.for_staff(last, claim), 200),
    )


async def declined(turn: Turn, claim: Claim, reason: str) -> Screen:
    """Why not, who got there first, and the card as it is now."""
    if await access.has_interest(turn.store, claim, turn.person.id):
        return await card.screen(turn, claim)
    log = await turn.store.claims.log(claim.id)
    by_another = log and log[-1].actor_id != turn.person.id
    return await card.screen(
        turn, claim, lines(f"⚠️ {reason}", _last_change(claim, log) if by_another else "")
    )


async def made(turn: Turn, claim_id: int, move: Awaitable[Claim]) -> Claim | None:
    """The claim after the move, or None once the adjuster has been shown why it was refused."""
    try:
        return await move
    except Refused as refusal:
        if claim := await card.found(turn, claim_id):
            turn.show(await declined(turn, claim, refusal.reason))
        return None


async def ready_for(turn: Turn, claim_id: int, move: Move) -> Claim | None:
    """The claim, locked, if the move is lawful now."""
    return await made(turn, claim_id, begin(turn.office, await turn.actor(), claim_id, move))


async def done_note(turn: Turn, claim: Claim, what: str) -> str:
    """Says whether the customer was told of the move that was just made."""
    last = (await turn.store.claims.log(claim.id))[-1]
    if not story.for_customers(last, claim):
        return f"✓ {what}"
    if await access.customers_of(turn.store, claim):
        return _("✓ {what} The customer has been told.").format(what=what)
    return _("✓ {what} The customer is not in the bot: please call them.").format(what=what)


async def show_done(turn: Turn, claim: Claim, what: str) -> None:
    turn.show(await card.screen(turn, claim, await done_note(turn, claim, what)))


# Given the office, the actor, the claim's id and the form's answers.
Perform = Callable[[Office, Actor, int, Answers], Awaitable[Claim]]


@dataclass(frozen=True)
class Confirmation:
    """`preview` says what will happen, or raises `Refused`."""

    label: str
    preview: Callable[[Turn, Claim, Answers], Awaitable[str]]
    # What else can be done from this screen.
    instead: Callable[[Claim], Rows] = lambda _claim: ()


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
        perform: Perform,
        done: str | Callable[[Claim], str],
        confirmation: Confirmation | None = None,
        role: Role = Role.ADJUSTER,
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
            role=role,
            fleeting=True,
            origin=lambda filling: card.back_button(filling.answers["claim"]),
        )

    def declare(
        self,
        routes: Routes,
        given: Callable[[Claim], Answers] = lambda _claim: {},
        check: Callable[[Office, Actor, Claim], Awaitable[None]] | None = None,
    ) -> Action[int]:
        """Add the form, and a button of the same name that opens it. Either callback may refuse."""

        async def start(turn: Turn, claim_id: int) -> None:
            if (claim := await ready_for(turn, claim_id, self._move)) is None:
                return
            try:
                if check:
                    await check(turn.office, await turn.actor(), claim)
                answers = given(claim)
            except Refused as refusal:
                turn.show(await declined(turn, claim, refusal.reason))
            else:
                await self.open(turn, claim, answers)

        routes.form(self.form)
        return routes.action(self.form.name, self.form.role)(start)

    async def open(self, turn: Turn, claim: Claim, given: Answers | None = None) -> None:
        seen = len(await turn.store.claims.log(claim.id))
        answers = (given or {}) | {"claim": claim.id, "seen": seen, "heading": heading(claim)}
        await flow.start(turn, self.form, answers)

    async def _review(self, filling: Filling) -> Screen:
        assert self._confirmation is not None
        turn, claim_id = filling.turn, filling.answers["claim"]
        try:
            claim = await begin(turn.office, await turn.actor(), claim_id, self._move)
            preview = await self._confirmation.preview(turn, claim, filling.answers)
        except Refused as refusal:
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
            *self._confirmation.instead(claim),
            [card.back_button(claim.id)],
        ]
        return Screen(text, rows)

    async def _finish(self, filling: Filling) -> None:
        turn, answers = filling.turn, filling.answers
        if (claim := await ready_for(turn, answers["claim"], self._move)) is None:
            return
        log = await turn.store.claims.log(answers["claim"])
        if self._confirmation and len(log) != answers["seen"]:
            changed = lines(
                _("The claim has just changed. Please check again."), _last_change(claim, log)
            )
            await flow.start(
                turn, self.form, answers | {"seen": len(log)}, problem=Unclear(changed)
            )
            return
        performing = self._perform(turn.office, await turn.actor(), claim.id, answers)
        if moved := await made(turn, claim.id, performing):
            await show_done(turn, moved, self._done(moved) if callable(self._done) else self._done)


def reason_question(prompt: str = "", usual: Sequence[str] = ()) -> Ask:
    prompt = prompt or _("Why? The customer will read this.")
    field = FreeText(suggestions=usual, shortest=3, longest=LONGEST_REASON)
    return Ask("reason", prompt, field, _("Reason"))


def _prompt(ask: Ask, filling: Filling) -> str:
    """Every question names its claim: an adjuster has many open."""
    question = ask.prompt if isinstance(ask.prompt, str) else ask.prompt(filling)
    return paragraphs(filling.answers["heading"], question)


def heading(claim: Claim) -> str:
    return f"{wording.title(claim)} · {shorten(claim.holder or claim.name, 60)}"


@routes.action("desk_take", Role.ADJUSTER)
async def take(turn: Turn, claim_id: int, from_id: int) -> None:
    if claim := await made(
        turn, claim_id, hands.take(turn.office, await turn.actor(), claim_id, from_id or None)
    ):
        await show_done(turn, claim, _("The claim is yours."))
