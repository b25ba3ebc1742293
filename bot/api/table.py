"""Where a module declares its routes. The server and the OpenAPI document both read this."""

import inspect
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from pydantic import TypeAdapter

from bot.storage.store import SqlStore
from bot.storage.work import Work
from dialogs.engine.turn import Turn
from insurance.office import Office
from insurance.people import Actor, Role

PREFIX = "/api/v1"
Handler = TypeVar("Handler", bound=Callable[..., Awaitable[Any]])


@dataclass(frozen=True)
class Call:
    """One request, inside its transaction. What `turn` is asked to send goes out on the commit."""

    by: Actor
    path: Mapping[str, str]
    turn: Turn
    store: SqlStore
    work: Work

    @property
    def office(self) -> Office:
        return self.turn.office


class Download(NamedTuple):
    name: str
    content: bytes


@dataclass(frozen=True)
class Route:
    """`given` is the model of a GET's query or of another method's body, if it takes any."""

    method: str
    path: str
    role: Role
    name: str
    summary: str
    handler: Callable[..., Awaitable[Any]]
    given: Any
    answer: Any
    status: int = 200
    writes: bool = True

    @cached_property
    def reader(self) -> TypeAdapter[Any]:
        return TypeAdapter(self.given)

    @cached_property
    def writer(self) -> TypeAdapter[Any]:
        return TypeAdapter(self.answer)


def given_by(handler: Callable[..., Any]) -> Any:
    return handler.__annotations__.get("given")


def summary_of(handler: Callable[..., Any]) -> str:
    return inspect.getdoc(handler) or ""


@dataclass
class Table:
    routes: list[Route] = field(default_factory=list)

    def route(
        self, method: str, path: str, role: Role, *, status: int = 200, writes: bool | None = None
    ) -> Callable[[Handler], Handler]:
        """For `async def handler(call: Call[, given: Model]) -> View | Download`.

        Its docstring is the route's summary. Unless it `writes`, as all but a GET do by default,
        it reads one moment of the database and blocks nobody.
        """

        def declare(handler: Handler) -> Handler:
            route = Route(
                method,
                path,
                role,
                handler.__name__,
                summary_of(handler),
                handler,
                given_by(handler),
                handler.__annotations__["return"],
                status,
                method != "GET" if writes is None else writes,
            )
            self.routes.append(route)
            return handler

        return declare
