"""The one order in which every message is heard, in a form and outside.

Danger; the answer to the open question; a need with its facts; a question, answered in place;
and otherwise suggestions.
"""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, replace

from dialogs.engine import drawing, emergency, flow, inputs, keeping, small_talk
from dialogs.engine.events import Text
from dialogs.engine.forms import Filling
from dialogs.engine.routes import IdleHandler, Routes
from dialogs.engine.screens import Button, Rows, Screen, command_button
from dialogs.engine.turn import Turn
from dialogs.reading.asking import Asking, asking, is_question, tells_something
from dialogs.reading.danger import mentions_crash
from dialogs.reading.errors import Unclear
from dialogs.reading.intents import read_intent
from dialogs.reading.small_talk import read_small_talk
from dialogs.reading.story import tells_of_an_event
from dialogs.reading.suggestions import only_asks
from insurance.files import Attachment
from locales import translators

_, ngettext = translators("engine")

# The commands that a question must never run by itself.
_OPENING = ("claim", "casco", "travel", "estimate")
_WANTED_IN_DANGER = ("claim", "operator", "help")
_SHORTEST_STORY = 5
_UNSURE = _("I am not sure what you need. Please choose below.")


@dataclass
class Listener:
    """Hears one message."""

    routes: Routes
    turn: Turn
    run_command: Callable[[Turn, str, str], Awaitable[None]]

    @property
    def text(self) -> str:
        return self.turn.event.text if isinstance(self.turn.event, Text) else ""

    @property
    def _is_long(self) -> bool:
        """Longer than a name or a plate."""
        return len(self.text.split()) >= _SHORTEST_STORY

    async def hear(self) -> None:
        turn = self.turn
        turn.danger = emergency.is_reported(turn)
        if not await self._taken_by(self.routes.early_handlers):
            await self.go_on()
        if turn.danger:
            await emergency.warn(turn)

    async def go_on(self) -> None:
        """Everything that comes after danger."""
        filling = await open_form(self.routes, self.turn)
        if filling is None:
            if not await self._served():
                await self._suggest()
            return
        self.turn.danger = self.turn.danger and filling.form.role is None
        if await self._small_talk_in(filling):
            return
        if inputs.is_navigation(self.text):
            await self._in_form(filling)
        elif keeping.is_idle(filling):
            await self._after_a_pause(filling)
        elif doubt := await self._doubt(filling):
            keeping.ask_whether_meant(filling, doubt)
        else:
            await self._in_form(filling)

    async def _doubt(self, filling: Filling) -> str:
        for doubter in self.routes.doubts if self.text else ():
            if doubt := await doubter(filling):
                return doubt
        return ""

    async def _small_talk_in(self, filling: Filling) -> bool:
        """Giving up, thanks and «ви бот?» are never a form's answer."""
        form, text, kind = filling.form, self.text, read_small_talk(self.text)
        if kind in (None, small_talk.AGREED) or form.role or inputs.is_navigation(text):
            return False
        if (form.fleeting and keeping.is_idle(filling)) or await inputs.names_button(filling, text):
            return False
        if kind == small_talk.GIVING_UP:
            # A message to a person may well say just that.
            is_letter = form.fleeting and filling.ask and filling.ask.field_for(filling).free
            small_talk.offer_to_cancel(filling, [[keeping.keep(filling)]] if is_letter else ())
        elif form.fleeting or small_talk.is_yes_or_no(text):
            return False
        else:
            await self._detour(filling, small_talk.reply(kind), may_be_answer=False)
        return True

    async def _in_form(self, filling: Filling) -> None:
        form, text = filling.form, self.text
        # Such a form was opened just now for this very message, whatever it says.
        is_verbatim = form.fleeting or form.role is not None
        if text and not is_verbatim and await self._diverted(filling):
            return
        try:
            await inputs.take_message(filling, self.turn.event)
        except Unclear as problem:
            await self._no_answer(filling, problem)

    async def _diverted(self, filling: Filling) -> bool:
        """Deal with what the form would take for an answer although it is none."""
        field = filling.ask.field_for(filling) if filling.ask else None
        is_free, is_story = bool(field and field.free), bool(field and field.is_story)
        kind = asking(self.text)
        if self._is_long and not is_story:
            # A field may find a date or «ДТП» in a story that was not meant for it.
            is_news = filling.form.name != "claim" and tells_of_an_event(self.text)
            if (is_free or is_news) and await self._need():
                return True
        if not self.turn.danger and kind is Asking.NO:
            return False
        if await inputs.names_button(filling, self.text):
            return False
        if self.turn.danger and is_free and not is_story:
            await self._ask_again(filling)
        elif kind is Asking.SURE:
            if not await self._need():
                await self._detour(filling, await self._answer() or await self._suggestions())
        elif kind is Asking.MAYBE and is_free and (answer := await self._answer()):
            if is_story and tells_something(self.text):
                self._aside(answer)
                return False
            await self._detour(filling, answer)
        else:
            return False
        return True

    async def _no_answer(self, filling: Filling, problem: Unclear) -> None:
        form = filling.form
        # A finished calculation is no reason to ignore a new request.
        has_result = filling.ask is None and not form.confirm
        if has_result and await self._taken_idle():
            return
        if has_result and (kind := read_small_talk(self.text)):
            await self._detour(filling, small_talk.reply(kind))
            return
        if self.text and not problem.options and (has_result or form.role is None):
            if await self._need():
                return
            if answer := await self._answer():
                await self._detour(filling, answer, may_be_answer=False)
                return
            if has_result and await self._request():
                return
        if self.turn.danger:
            await flow.respond(filling)
        else:
            await flow.respond(filling, problem=problem, extra=await self._ways_out(filling))

    async def _after_a_pause(self, filling: Filling) -> None:
        """An idle form takes nothing that it would take whatever it said."""
        turn, form, ask = self.turn, filling.form, filling.ask
        if form.fleeting or form.role:
            turn.session.active = None
            if keeping.is_rest_of_album(filling):
                keeping.ask_whether_meant(filling)
            elif await (self._taken_idle() if form.role else self._served()):
                return
            elif (ask or form.confirm) and keeping.can_keep(turn.event):
                keeping.ask_whether_meant(filling)
            else:
                await self._suggest()
            if keeping.is_rest_of_album(filling):
                turn.session.active = form.name
            return
        takes_anything = ask.field_for(filling).free if ask else bool(form.confirm)
        if self.text:
            is_doubtful = takes_anything and not (
                is_question(self.text) or (ask and await inputs.names_button(filling, self.text))
            )
        else:
            is_doubtful = isinstance(turn.event, Attachment) and bool(ask or form.confirm)
        if not is_doubtful:
            await self._in_form(filling)
        elif not (self.text and read_intent(self.text) == "start" and await self._request()):
            keeping.ask_whether_meant(filling)

    async def _served(self) -> bool:
        if await self._taken_idle():
            return True
        if not self.text:
            return False
        if await self._need():
            return True
        if kind := read_small_talk(self.text):
            self.turn.send(small_talk.reply(kind))
            return True
        if answer := await self._answer():
            self.turn.send(answer)
            return True
        return await self._request()

    async def _taken_idle(self) -> bool:
        return await self._taken_by(self.routes.idle_handlers)

    async def _taken_by(self, handlers: list[IdleHandler]) -> bool:
        for handler in handlers:
            if await handler(self.turn):
                # Staff who tell a customer what to do in an emergency are in none themselves.
                self.turn.danger = self.turn.danger and await self.turn.role() is None
                return True
        return False

    async def _need(self) -> bool:
        # Whoever is calling a doctor finds their form as they left it.
        if self.turn.danger and self.turn.session.active and not mentions_crash(self.text):
            return False
        if only_asks(self.text):
            return False
        for need in self.routes.needs:
            if await need(self.turn, self.text):
                return True
        return False

    async def _answer(self) -> Screen | None:
        if self.turn.danger and asking(self.text) is Asking.NO:
            return None
        for question in self.routes.questions:
            if screen := await question(self.turn, self.text):
                return screen
        return None

    async def _request(self) -> bool:
        """A command, asked for in words."""
        turn, intent = self.turn, read_intent(self.text)
        if intent is None or (turn.danger and intent not in _WANTED_IN_DANGER):
            return False
        if intent in _OPENING and is_question(self.text):
            return False
        if intent == "claim" and not tells_something(self.text):
            return False
        if intent == "thanks":
            turn.send(small_talk.reply(intent))
        else:
            await self.run_command(turn, intent, "")
        return True

    async def _suggestions(self) -> Screen:
        if self.routes.fallbacks:
            return await self.routes.fallbacks[-1](self.turn, self.text)
        return main_choices(self.routes, _UNSURE)

    async def _suggest(self) -> None:
        turn, event = self.turn, self.turn.event
        if isinstance(event, Attachment):
            if event.album and event.album == turn.session.last_album:
                return
            turn.session.last_album = event.album
            text = _("I have not saved this file. To send it, first open your claim or file one.")
            if await turn.role():
                text = _(
                    "I have not saved this file. For a customer, Reply to their message with it."
                )
            screen = main_choices(self.routes, text)
        elif turn.danger:
            screen = main_choices(self.routes, _("Once help is on its way, I am here."))
        elif self.text:
            screen = await self._suggestions()
        else:
            screen = main_choices(
                self.routes, _("I am not sure what you need. Please choose below.")
            )
        unfinished = drawing.unfinished(turn.session, self.routes.forms)
        turn.send(replace(screen, buttons=[*unfinished, *screen.buttons]))

    async def _ways_out(self, filling: Filling) -> Rows:
        """A wrong answer in words may be another need."""
        ask, intent = filling.ask, read_intent(self.text)
        if filling.form.role or (ask and ask.field_for(filling).share):
            return ()
        is_wordy = sum(word.isalpha() for word in self.text.split()) > 1
        if is_wordy and self.routes.fallbacks:
            offered = (await self._suggestions()).buttons
            rows = ([each for each in row if each.data != drawing.MENU.data] for row in offered)
            return [[each.keeping_message() for each in row] for row in rows if row]
        command = self.routes.commands.get(intent or "")
        if command is None or intent in ("start", "cancel", filling.form.name):
            return ()
        return [[command_button(command.description, command.name)]]

    async def _detour(
        self, filling: Filling, screen: Screen, *, may_be_answer: bool = True
    ) -> None:
        """Show the screen, and then the way on with the draft."""
        if filling.ask is None:
            label = _("↩️ Go on: {title}").format(title=filling.form.title)
            rows = [[drawing.resume_button(label, filling.draft).keeping_message()]]
            rows = rows if filling.form.questions else []
            self.turn.send(replace(screen, buttons=[*screen.buttons, *rows]))
        elif may_be_answer and filling.ask.field_for(filling).free:
            take = keeping.keep(filling).keeping_message()
            self._aside(replace(screen, buttons=[*screen.buttons, [take]]))
            await flow.draw(filling)
        else:
            self._aside(screen)
            await flow.draw(filling)

    async def _ask_again(self, filling: Filling) -> None:
        """After a cry for help at a question that takes any text."""
        take: Button = keeping.keep(filling)
        assert filling.ask is not None
        if filling.ask.field_for(filling).share:
            # Beside a share key, a button needs a message of its own.
            self._aside(Screen(_("I have not taken that for an answer."), [[take]]))
            await flow.draw(filling)
        else:
            await flow.draw(filling, extra=[[take]])

    def _aside(self, screen: Screen) -> None:
        """Unlike a reply, it leaves the keys under the text box as they are."""
        self.turn.notify(self.turn.person.id, screen)


async def open_form(routes: Routes, turn: Turn) -> Filling | None:
    session = turn.session
    form = routes.forms.get(session.active or "")
    if form and form.name in session.drafts and await turn.may(form.role):
        return flow.activate(turn, form, session.drafts[form.name])
    session.active = None
    return None


def main_choices(routes: Routes, text: str) -> Screen:
    rows = [
        [command_button(routes.commands[name].description, name)]
        for name in ("claim", "claims", "travel", "operator")
        if name in routes.commands
    ]
    return Screen(text, [*rows, [drawing.MENU]])
