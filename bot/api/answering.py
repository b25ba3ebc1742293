"""One request as one transaction: the move, its messages, and the answer kept for a repeat."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from sqlalchemy.exc import DBAPIError
from sqlalchemy.ext.asyncio import AsyncConnection

from bot.api.problems import Problem, invalid, of_refusal
from bot.api.table import Call, Download, Route
from bot.application import Application
from bot.runtime.outputs import Outputs
from bot.storage.api import SqlAnswers
from bot.storage.store import SqlStore
from bot.storage.work import Work
from dialogs.engine.events import Person, Signal
from dialogs.engine.session import Session
from dialogs.engine.turn import SYSTEM_CHAT, Turn
from insurance.office import Refused
from insurance.people import Actor
from locales import translators

_, ngettext = translators("api")

KEY_HEADER = "Idempotency-Key"
DEADLOCK, ATTEMPTS = "40P01", 3


class Answer(NamedTuple):
    status: int
    body: bytes
    is_repeat: bool = False


@dataclass(frozen=True)
class Asked:
    """`key` is the token's own. `fingerprint` tells the same request from another with that key."""

    route: Route
    by: Actor
    path: Mapping[str, str]
    given: Any
    key: str | None = None
    fingerprint: str = ""


async def answer(app: Application, asked: Asked) -> Answer | Download:
    """Returns after the commit."""
    for _attempt in range(ATTEMPTS - 1):
        try:
            return await _commit(app, asked)
        except DBAPIError as error:
            if getattr(error.orig, "sqlstate", None) != DEADLOCK:
                raise
    return await _commit(app, asked)


async def _commit(app: Application, asked: Asked) -> Answer | Download:
    key, database = asked.key, app.database
    transaction = database.write if asked.route.writes or key else database.snapshot
    async with transaction(brief=True) as connection:
        answers = SqlAnswers(Work(connection))
        if key and (first := await answers.take(key, asked.fingerprint, app.clock())):
            if first.request != asked.fingerprint:
                text = _("This key was already used for another request.")
                raise invalid(KEY_HEADER, text, "idempotency_key_reused")
            return Answer(first.status, first.body, is_repeat=True)
        answered, outputs = await _run(app, asked, connection)
        if key and isinstance(answered, Answer):
            await answers.keep(key, answered.status, answered.body)
    outputs.wake(app.wakeups)
    return answered


async def _run(
    app: Application, asked: Asked, connection: AsyncConnection
) -> tuple[Answer | Download, Outputs]:
    route, given, now = asked.route, asked.given, app.clock()
    work = Work(connection, undoable=route.writes)
    store = SqlStore(work, app.settings.admin_ids)
    turn = Turn(Person(SYSTEM_CHAT), Signal(route.name, {}), now, Session(), store, app.services)
    call = Call(asked.by, asked.path, turn, store, work)
    try:
        result = await route.handler(call, *([given] if route.given else []))
    except (Refused, Problem) as error:
        await work.undo()
        fields = getattr(route.given, "model_fields", ())
        problem = of_refusal(error, fields) if isinstance(error, Refused) else error
        return Answer(problem.status, problem.body), Outputs()
    await app.routes.react(turn)
    outputs = Outputs.of(turn.effects)
    await outputs.write(connection, now)
    if not isinstance(result, Download):
        result = Answer(route.status, route.writer.dump_json(result))
    return result, outputs
