"""One inbox entry through the dialogs."""

import asyncio
import json
from dataclasses import dataclass, replace
from datetime import datetime

from bot.runtime.money import payment_held_up, refused_checkout
from bot.runtime.outputs import Outputs
from bot.storage import inbox, message_tags
from bot.storage.inbox import Entry, Priority
from bot.storage.store import SqlStore
from bot.storage.upkeep import HANDLED_KEPT
from bot.storage.work import Work
from bot.telegram import incoming, outgoing
from bot.telegram.incoming import Incoming
from dialogs.engine import emergency
from dialogs.engine.dispatch import Dispatcher
from dialogs.engine.drawing import MENU
from dialogs.engine.effects import AnswerCheckout, Say
from dialogs.engine.events import Checkout, Edited, Person, Signal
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
        if received is None or await _is_empty_edit(entry, received, work, now):
            return state, Outputs()
        session = Session.load(state)
        store = SqlStore(work, self.admin_ids)
        turn = Turn(received.person, received.event, now, session, store, self.services)
        turn.reply_to = reply = received.reply
        if reply and reply.message_id:
            about = await message_tags.find(work, entry.chat_id, reply.message_id)
            turn.reply_to = replace(reply, about=about)
        is_owed = entry.is_signal or entry.priority != Priority.ORDINARY
        sent_at = None if isinstance(received.event, Edited) else received.sent_at
        if is_owed or self._admits(turn, sent_at or now):
            await self.dispatcher.handle(turn)
            await self.dispatcher.routes.react(turn)
        else:
            await emergency.warn_despite_flood(turn)
        if isinstance(received.event, Checkout) and not any(
            isinstance(effect, AnswerCheckout) for effect in turn.effects
        ):
            turn.effects.append(refused_checkout(entry.chat_id, received.event.query_id))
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


async def _is_empty_edit(entry: Entry, received: Incoming, work: Work, now: datetime) -> bool:
    """A reaction comes as an edit too. By the time a message is forgotten, it cannot be edited."""
    if not isinstance(received.event, Edited):
        return False
    is_forgotten = now - (received.sent_at or now) > HANDLED_KEPT
    return is_forgotten or await inbox.says_nothing_new(work, entry)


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
    update = json.loads(entry.body)
    if query := update.get("pre_checkout_query"):
        return Outputs.of([refused_checkout(entry.chat_id, str(query["id"]))])
    if entry.priority == Priority.PAYMENT:
        return Outputs.of([payment_held_up(entry.chat_id)])
    outputs = apology(entry.chat_id)
    if query := update.get("callback_query"):
        outputs.calls.insert(0, outgoing.answer_press(entry.chat_id, str(query["id"]), ""))
    return outputs
