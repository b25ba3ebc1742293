"""Deciding who handles an event. Every message and tap gets an answer."""

import re
from dataclasses import replace

from dialogs.engine import drawing, emergency, flow, inputs, keeping, small_talk
from dialogs.engine.effects import Say
from dialogs.engine.events import Checkout, InGroup, Paid, Press, Signal, Text
from dialogs.engine.forms import FORM_ACTION, Filling
from dialogs.engine.listening import Listener, main_choices, open_form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import KEEP, Screen
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from locales import translators

_, ngettext = translators("engine")

DOUBLE_TAP_SECONDS = 2
LINK_ATTEMPTS = 5
SECONDS_PER_LINK_ATTEMPT = 600
_COMMAND = re.compile(r"/(\w+)(?:@\w+)?(?:\s+(.*))?", re.DOTALL)


class Dispatcher:
    def __init__(self, routes: Routes) -> None:
        self.routes = routes

    async def handle(self, turn: Turn) -> None:
        event = turn.event
        if isinstance(event, Signal):
            await self._signal(turn, event)
            return
        if isinstance(event, Checkout | Paid):
            await self.routes.money[type(event)](turn, event)
            return
        was_open = turn.session.active
        typed = None if isinstance(event, InGroup) else small_talk.typed_press(turn)
        if isinstance(event, InGroup):
            private = _("I only work in a private chat, to keep your data safe: @{bot}")
            turn.send(Screen(private.format(bot=turn.services.bot_username)))
        elif isinstance(event, Press):
            await self._press(turn, event)
        elif typed:
            turn.event = press = Press(typed, None)
            await self._press(turn, press)
            turn.event, turn.session.last_press = event, None
        else:
            turn.session.last_press = None
            await self._message(turn)
        self._offer_unfinished(turn, was_open)

    async def _signal(self, turn: Turn, signal: Signal) -> None:
        if signal.name != flow.REDRAW:
            await self.routes.signals[signal.name](turn, signal.payload)
        elif (filling := await open_form(self.routes, turn)) and (
            filling.draft.id == signal.payload["draft"]
        ):
            await flow.answer_album(filling)

    def _leave_fleeting(self, turn: Turn) -> None:
        form = self.routes.forms.get(turn.session.active or "")
        if form and form.fleeting:
            turn.session.active = None

    async def _message(self, turn: Turn) -> None:
        event = turn.event
        if isinstance(event, Text) and (command := _COMMAND.fullmatch(event.text)):
            turn.danger = emergency.is_reported(turn) and await turn.role() is None
            await self._command(turn, command[1].lower(), command[2] or "")
            if turn.danger:
                await emergency.warn(turn)
            return
        await self._listener(turn).hear()

    def _listener(self, turn: Turn) -> Listener:
        return Listener(self.routes, turn, self._command)

    def _show_main_choices(self, turn: Turn, text: str) -> None:
        screen = main_choices(self.routes, text)
        unfinished = drawing.unfinished(turn.session, self.routes.forms)
        turn.send(replace(screen, buttons=[*unfinished, *screen.buttons]))

    async def _command(self, turn: Turn, name: str, argument: str) -> None:
        if name == "start" and argument:
            prefix, _separator, token = argument.partition("_")
            if prefix in self.routes.links:
                await self._link(turn, prefix, token)
                return
            name, argument = argument if argument in self.routes.commands else name, ""
        if name == "cancel" and (filling := await open_form(self.routes, turn)):
            flow.cancel(filling)
        elif (command := self.routes.commands.get(name)) and await turn.may(command.role):
            self._leave_fleeting(turn)
            await command.handler(turn, argument)
        else:
            self._show_main_choices(turn, _("You have no such command. Please choose below."))

    async def _link(self, turn: Turn, prefix: str, token: str) -> None:
        if turn.session.within_limit(
            "links",
            turn.now.timestamp(),
            burst=LINK_ATTEMPTS,
            seconds_each=SECONDS_PER_LINK_ATTEMPT,
        ):
            await self.routes.links[prefix](turn, token)
        else:
            text = _("Too many attempts with links. Please try again in {minutes} minutes.")
            turn.send(Screen(text.format(minutes=SECONDS_PER_LINK_ATTEMPT // 60), [[drawing.MENU]]))

    async def _press(self, turn: Turn, press: Press) -> None:
        session, at = turn.session, turn.now.timestamp()
        identity = f"{press.message_id}:{press.data}"
        if identity == session.last_press and at - session.last_press_at < DOUBLE_TAP_SECONDS:
            return
        session.last_press, session.last_press_at = identity, at
        data = press.data.removeprefix(KEEP)
        name, _separator, rest = data.partition(":")
        if name == FORM_ACTION:
            await self._form_press(turn, rest)
        elif name == "go":
            await self._command(turn, rest, "")
        elif (
            (action := self.routes.actions.get(name))
            and (arguments := action.parse(data)) is not None
            and await turn.may(action.role)
        ):
            self._leave_fleeting(turn)
            await action.handler(turn, *arguments)
            if turn.released:
                turn.event = turn.released
                await self._listener(turn).go_on()
                turn.event = press
        else:
            turn.toast(_("This button is not available."))

    async def _form_press(self, turn: Turn, data: str) -> None:
        draft_id, step, move, value = [*data.split(":", 3), "", "", ""][:4]
        for name, draft in turn.session.drafts.items():
            form = self.routes.forms.get(name)
            if draft.id != draft_id or not form or not await turn.may(form.role):
                continue
            if draft.cancelled and move != "resume":
                break
            filling = flow.activate(turn, form, draft)
            is_current = move == "resume" or step == str(draft.step)
            take = self._settle if move in (keeping.TAKE, keeping.OTHER) else inputs.take_move
            if not (is_current and await take(filling, move, value)):
                turn.toast(_("That step is already past. Here is where we are now."))
                turn.event = Press(KEEP, None)
                await flow.draw(filling)
            return
        turn.toast(_("This button no longer works."))
        self._show_main_choices(turn, _("That dialog is over. What would you like to do?"))

    async def _settle(self, filling: Filling, move: str, count: str) -> bool:
        """Hear a kept message again, now that the person has said what it was for."""
        turn, press = filling.turn, filling.turn.event
        kept = keeping.release(filling.draft, count)
        if kept and move == keeping.OTHER:
            turn.session.active = None
        for turn.event in kept:
            opened = await open_form(self.routes, turn)
            if opened is None or move == keeping.OTHER:
                await self._listener(turn).go_on()
                continue
            flow.touch(opened)
            try:
                await inputs.take_message(opened, turn.event)
            except Unclear as problem:
                await flow.respond(opened, problem=problem)
        turn.event = press
        return bool(kept)

    def _offer_unfinished(self, turn: Turn, was_open: str | None) -> None:
        """Once a detour ends, or shows its result, point the way back to a precious draft."""
        session = turn.session
        rows = drawing.unfinished(session, self.routes.forms, besides=session.active)
        if not rows:
            return
        if form := self.routes.forms.get(session.active or ""):
            filling = flow.activate(turn, form, session.drafts[form.name])
            if filling.ask or form.confirm:
                return
        elif was_open is None and turn.event != Text("/start"):
            return
        for index, effect in reversed(list(enumerate(turn.effects))):
            if isinstance(effect, Say) and effect.chat_id == turn.person.id:
                if not effect.remove_keys:
                    screen = replace(effect.screen, buttons=[*effect.screen.buttons, *rows])
                    turn.effects[index] = replace(effect, screen=screen)
                return
