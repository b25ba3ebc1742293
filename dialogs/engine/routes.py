"""Where a module declares its commands, buttons, links, signals and forms."""

import inspect
import re
from collections.abc import Awaitable, Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Concatenate, Generic, ParamSpec, TypeVar

from dialogs.engine.events import Checkout, Paid
from dialogs.engine.forms import Filling, Form
from dialogs.engine.screens import Button, Screen, action_button
from dialogs.engine.turn import Turn
from insurance.events import Event
from insurance.people import Role, allows

Arguments = ParamSpec("Arguments")
Route = TypeVar("Route")
TextHandler = Callable[[Turn, str], Awaitable[None]]
SignalHandler = Callable[[Turn, dict[str, Any]], Awaitable[None]]
IdleHandler = Callable[[Turn], Awaitable[bool]]
Doubt = Callable[[Filling], Awaitable[str]]
Need = Callable[[Turn, str], Awaitable[bool]]
Question = Callable[[Turn, str], Awaitable[Screen | None]]
Fallback = Callable[[Turn, str], Awaitable[Screen]]
Reaction = Callable[[Turn, Event], Awaitable[None]]
CheckoutHandler = Callable[[Turn, Checkout], Awaitable[None]]
PaymentHandler = Callable[[Turn, Paid], Awaitable[None]]
_STORABLE_INTEGER = re.compile(r"-?[0-9]{1,18}")


@dataclass(frozen=True)
class Command:
    name: str
    description: str
    handler: TextHandler
    role: Role | None


class Action(Generic[Arguments]):
    """A handler of taps, whose `str` and `int` arguments travel in the button's data."""

    def __init__(
        self,
        name: str,
        handler: Callable[Concatenate[Turn, Arguments], Awaitable[None]],
        role: Role | None,
    ) -> None:
        self.name = name
        self.handler = handler
        self.role = role
        parameters = list(inspect.signature(handler).parameters.values())[1:]
        self._is_integer = [parameter.annotation in (int, "int") for parameter in parameters]

    def button(self, label: str, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Button:
        return action_button(label, self.name, *map(str, args))

    def parse(self, data: str) -> list[str | int] | None:
        """The arguments, or None if no button of this action could have carried them."""
        texts = data.split(":", len(self._is_integer))[1:]
        if len(texts) != len(self._is_integer):
            return None
        pairs = list(zip(texts, self._is_integer, strict=True))
        if any(is_integer and not _STORABLE_INTEGER.fullmatch(text) for text, is_integer in pairs):
            return None
        return [int(text) if is_integer else text for text, is_integer in pairs]


@dataclass
class Routes:
    """A `role` is checked on every use. Ownership is for the handler to check."""

    commands: dict[str, Command] = field(default_factory=dict)
    actions: dict[str, Action[...]] = field(default_factory=dict)
    links: dict[str, TextHandler] = field(default_factory=dict)
    signals: dict[str, SignalHandler] = field(default_factory=dict)
    start_signals: list[str] = field(default_factory=list)
    forms: dict[str, Form] = field(default_factory=dict)
    early_handlers: list[IdleHandler] = field(default_factory=list)
    idle_handlers: list[IdleHandler] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    needs: list[Need] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    fallbacks: list[Fallback] = field(default_factory=list)
    reactions: list[tuple[str, Reaction]] = field(default_factory=list)
    money: dict[type, Callable[[Turn, Any], Awaitable[None]]] = field(default_factory=dict)

    @classmethod
    def joining(cls, *parts: "Routes") -> "Routes":
        joined = cls()
        for part in parts:
            for table in ("commands", "actions", "links", "signals", "forms", "money"):
                for name, route in getattr(part, table).items():
                    _add(getattr(joined, table), name, route)
            joined.start_signals += part.start_signals
            joined.early_handlers += part.early_handlers
            joined.idle_handlers += part.idle_handlers
            joined.doubts += part.doubts
            joined.needs += part.needs
            joined.questions += part.questions
            joined.fallbacks += part.fallbacks
            joined.reactions += part.reactions
        return joined

    def command(
        self, name: str, description: str, role: Role | None = None
    ) -> Callable[[TextHandler], TextHandler]:
        """The handler gets whatever was typed after the command."""

        def register(handler: TextHandler) -> TextHandler:
            _add(self.commands, name, Command(name, description, handler, role))
            return handler

        return register

    def action(
        self, name: str, role: Role | None = None
    ) -> Callable[[Callable[Concatenate[Turn, Arguments], Awaitable[None]]], Action[Arguments]]:
        def register(
            handler: Callable[Concatenate[Turn, Arguments], Awaitable[None]],
        ) -> Action[Arguments]:
            action = Action(name, handler, role)
            untyped: Action[...] = action
            _add(self.actions, name, untyped)
            return action

        return register

    def link(self, prefix: str) -> Callable[[TextHandler], TextHandler]:
        """Handle the deep link `<prefix>_<token>`. Guessing is limited before the handler runs."""
        return partial(_add, self.links, prefix)

    def signal(
        self, name: str, *, at_start: bool = False
    ) -> Callable[[SignalHandler], SignalHandler]:
        """`at_start` raises it in `SYSTEM_CHAT` whenever the bot starts, with its name as key."""
        if at_start:
            self.start_signals.append(name)
        return partial(_add, self.signals, name)

    def early(self, handler: IdleHandler) -> IdleHandler:
        """Like `idle`, but before the open form, which the handler may close."""
        self.early_handlers.append(handler)
        return handler

    def idle(self, handler: IdleHandler) -> IdleHandler:
        """Offer the handler each message that no form takes. It returns whether it took it."""
        self.idle_handlers.append(handler)
        return handler

    def doubt(self, doubter: Doubt) -> Doubt:
        """Why a text may not be meant for the open form, or "". The person is then asked."""
        self.doubts.append(doubter)
        return doubter

    def checkout(self, handler: CheckoutHandler) -> CheckoutHandler:
        """The one handler that may allow a payment, with an `AnswerCheckout`."""
        return _add(self.money, Checkout, handler)

    def payment(self, handler: PaymentHandler) -> PaymentHandler:
        return _add(self.money, Paid, handler)

    def need(self, reader: Need) -> Need:
        """The reader returns True once it has opened its form with the facts in the text.

        Unless the text is certainly its need, it changes nothing. Another form may be open.
        """
        self.needs.append(reader)
        return reader

    def question(self, answerer: Question) -> Question:
        """The answerer returns its answer, or None. The engine shows it and keeps the draft."""
        self.questions.append(answerer)
        return answerer

    def fallback(self, suggester: Fallback) -> Fallback:
        """What to offer for a text that nothing took. The last one declared is used."""
        self.fallbacks.append(suggester)
        return suggester

    def reaction(self, prefix: str) -> Callable[[Reaction], Reaction]:
        """Run for each business event whose type starts so, in the transaction that made it.

        The API and imports make events too, so a reaction notifies and never replies.
        """

        def register(handler: Reaction) -> Reaction:
            self.reactions.append((prefix, handler))
            return handler

        return register

    async def react(self, turn: Turn) -> None:
        happened = turn.office.happened
        while happened:
            event = happened.pop(0)
            for prefix, handler in self.reactions:
                if event.type.startswith(prefix):
                    await handler(turn, event)

    def form(self, form: Form) -> Form:
        return _add(self.forms, form.name, form)

    def without(self, commands: Collection[str]) -> "Routes":
        kept = {name: command for name, command in self.commands.items() if name not in commands}
        return replace(self, commands=kept)

    def menu(self, role: Role | None) -> Sequence[tuple[str, str]]:
        allowed = [command for command in self.commands.values() if allows(role, command.role)]
        allowed.sort(key=lambda command: command.role is None)
        return [(command.name, command.description) for command in allowed]


def _add(table: dict[Any, Route], name: object, route: Route) -> Route:
    if name in table:
        raise ValueError(f"{name!r} is declared twice")
    table[name] = route
    return route
