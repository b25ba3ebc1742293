"""Commands that write records and misbehave on demand, for trying the runtime alone."""

from datetime import timedelta

from dialogs.engine.effects import Schedule
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.records.chats import Chat, ChatLine
from dialogs.routes import ROUTES


class Notebook:
    def __init__(self):
        self.broken = True
        routes = Routes()
        routes.command("note", "Note")(self.note)
        routes.command("fragile", "Fragile")(self.fragile)
        routes.command("unstorable", "Unstorable")(self.unstorable)
        routes.command("remind", "Remind")(self.remind)
        routes.command("rate", "Rate")(self.rate)
        routes.signal("reminder")(self.reminder)
        self.routes = Routes.joining(ROUTES, routes)

    async def note(self, turn, text):
        person = turn.person
        await turn.store.chats.save(Chat(person.id, person.name, None, False, False, turn.now))
        await turn.store.chats.add_line(person.id, ChatLine(person.id, text, None, turn.now))
        turn.send(Screen(f"noted {text}"))

    async def fragile(self, turn, text):
        await self.note(turn, text)
        if self.broken:
            turn.session.drafts.clear()
            raise RuntimeError(text)

    async def unstorable(self, turn, _text):
        turn.effects.append(Schedule(turn.person.id, None, {}, turn.now))

    async def remind(self, turn, hours):
        at = turn.now + timedelta(hours=int(hours))
        turn.schedule("reminder", {"hours": hours}, at, key=f"reminder:{turn.person.id}")

    async def reminder(self, turn, payload):
        turn.notify(turn.person.id, Screen(f"{payload['hours']} hours are up"), bulk=True)

    async def rate(self, turn, _text):
        rate = turn.services.rates.latest("EUR", turn.today)
        turn.send(Screen(f"{rate.value} {rate.day} sample={rate.sample}" if rate else "no rate"))


async def notes(world, chat):
    async with world.store() as store:
        return [line.text for line in await store.chats.lines(chat.id)]


def heard(chat):
    return [message.text for message in chat.person.chat.messages if message.from_bot]
