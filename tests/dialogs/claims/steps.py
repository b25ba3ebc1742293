"""Short ways to a claim in a given state."""

from decimal import Decimal

from bot.runtime.outputs import Outputs
from bot.storage.store import SqlStore
from bot.storage.work import Work
from dialogs.engine.events import Person, Text
from dialogs.engine.session import Session
from dialogs.engine.turn import Turn
from dialogs.routes import ROUTES
from insurance.claims import decisions, handling, papers
from tests.harness.world import ADMIN_ID

# What a linked holder types at each question that may come.
ANSWERS = {
    "Як оформлюєте": "З поліцією",
    "Ви викликали": "так",
    "Де це сталося": "Київ, вул. Хрещатик, 20",
    "Хто був за кермом": "Я",
    "інші учасники": "Не було або невідомі",
    "Розкажіть": "Пошкоджено бампер і крило",
}


async def stored(world, claim_id=1):
    async with world.store() as store:
        return await store.claims.get(claim_id)


async def report(chat, event="ДТП", when="щойно"):
    """File a linked holder's report, and give the claim's id."""
    await chat.says("/claim", "ні", event, when)
    while "перевірте" not in chat.screen:
        await chat.says(next(said for asked, said in ANSWERS.items() if asked in chat.screen))
    await chat.taps("📨 Надіслати")
    async with chat.world.store() as store:
        return (await store.claims.of_owner(chat.id))[0].id


async def in_one_step(chat, step):
    """Run `step(turn)` as this person, in a transaction of its own."""
    world = chat.world
    async with world.database.write() as connection:
        person, store = (
            Person(chat.id, f"Фахівець {chat.id}"),
            SqlStore(Work(connection), frozenset({ADMIN_ID})),
        )
        turn = Turn(person, Text(""), world.clock(), Session(), store, world.app.services)
        result = await step(turn)
        await ROUTES.react(turn)
        await Outputs.of(turn.effects).write(connection, turn.now)
    return result


async def move(chat, function, *arguments):
    """A move by staff, without the desk's screens."""

    async def step(turn):
        return await function(turn.office, await turn.actor(), *arguments)

    claim = await in_one_step(chat, step)
    await chat.world.settle()
    return claim


def last(chat):
    """The last words, since a decision is followed by its PDF."""
    news = [message for message in chat.person.chat.messages if not message.file]
    return news[-1].text.replace("\N{NO-BREAK SPACE}", " ")


def labour(amount, **event):
    others = {f"event.{name.replace('__', '.')}": value for name, value in event.items()}
    return {"repair": "itemised", "event.repair.labour": Decimal(amount), **others}


async def in_review(holder, adjuster, facts=None, event="ДТП"):
    claim_id = await report(holder, event)
    if facts:
        await move(adjuster, handling.correct, claim_id, facts)
    return await move(adjuster, papers.mark_complete, claim_id)


async def approved(holder, adjuster, facts, amount, event="ДТП"):
    claim = await in_review(holder, adjuster, facts, event)
    return await move(adjuster, decisions.approve, claim.id, Decimal(amount))
