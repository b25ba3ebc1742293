"""One inbox entry through the dialogs."""

import asyncio
from dataclasses import dataclass
from datetime import datetime

from bot.runtime.outputs import Outputs
from bot.storage.inbox import Entry
from bot.storage.store import SqlStore
from bot.storage.work import Work
from bot.telegram import incoming, outgoing
from bot.telegram.incoming import Incoming
from dialogs.engine.dispatch import Dispatcher
from dialogs.engine.drawing import MENU
from dialogs.engine.effects import Say
from dialogs.engine.events import Person, Signal
from dialogs.engine.screens import Screen
from dialogs.engine.services import Services
from dialogs.engine.session import Session
from dialogs.engine.turn import SYSTEM_CHAT, Turn
from insurance import codec
from locales import translators

_, ngettext = translators("engine")

# Twelve full albums at once, and then two inputs a second.
FLOOD_BURST = 120
FLOOD_SECONDS_EACH = 0.5


class PutOff(Exception):
    """The step needs something from the network. It is undone, and run again once that is in."""

    def __init__(self, until: asyncio.Task[None]) -> None:
        self.until = until


@dataclass(frozen=True)
class Steps:
    dispatcher: Dispatcher
    services: Services
    admin_ids: frozenset[int]
    limit_floods: bool

    async def run(
        self, entry: Entry, state: str | None, work: Work, now: datetime
    ) -> tuple[str | None, Outputs]:
        """The chat's new session, and what the step asked for."""
        received = _read(entry)
        if received is None:
            return state, Outputs()
        session = Session.load(state)
        store = SqlStore(work, self.admin_ids)
        turn = Turn(received.person, received.event, now, session, store, self.services)
        if entry.is_signal or self._admits(turn, received.sent_at or now):
            await self.dispatcher.handle(turn)
            await self.dispatcher.routes.react(turn)
        outputs = Outputs.of(turn.effects)
        if received.query_id:
            answer = outgoing.answer_press(entry.chat_id, received.query_id, turn.toast_text)
            outputs.calls.insert(0, answer)
        return session.dump(), outputs

    def _admits(self, turn: Turn, sent_at: datetime) -> bool:
        """Counting by the time of sending keeps a backlog from looking like a flood."""
        session, at = turn.session, sent_at.timestamp()
        if not self.limit_floods or session.within_limit(
            "inputs", at, burst=FLOOD_BURST, seconds_each=FLOOD_SECONDS_EACH
        ):
            return True
        if session.within_limit("flood_warning", at, burst=1, seconds_each=30):
            warning = _(
                "Too many messages at once, so I skipped the last ones. "
                "Please wait a minute and send them again. Your draft is safe."
            )
            turn.notify(turn.person.id, Screen(warning))
        return False


def _read(entry: Entry) -> Incoming | None:
    if entry.is_signal:
        return Incoming(Person(entry.chat_id), Signal(**codec.decode(entry.body)))
    return incoming.read(entry.chat_id, entry.body)


def apology(chat_id: int) -> Outputs:
    if chat_id == SYSTEM_CHAT:
        return Outputs()
    text = _(
        "Sorry, something went wrong on our side. What you entered earlier is safe. Try again."
    )
    return Outputs.of([Say(chat_id, Screen(text, [[MENU]]))])


def apology_for(entry: Entry) -> Outputs:
    """Nobody is waiting for a signal, so its failure is only for the operator."""
    if entry.is_signal:
        return Outputs()
    outputs = apology(entry.chat_id)
    if query := codec.decode(entry.body).get("callback_query"):
        outputs.calls.insert(0, outgoing.answer_press(entry.chat_id, str(query["id"]), ""))
    return outputs
