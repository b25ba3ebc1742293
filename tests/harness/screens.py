"""Every screen that a test draws for a customer is measured against a phone."""

import textwrap

from dialogs.engine.effects import Say
from locales.markup import plain

WIDTH, MOST_LINES = 38, 22


def height(text):
    return sum(len(textwrap.wrap(line, WIDTH)) or 1 for line in plain(text).split("\n"))


def without_own_words(text, typed):
    """What a person wrote is relayed whole, however long it is."""
    text = plain(text)
    for words in sorted(typed, key=len, reverse=True):
        if height(words) > 1:
            text = text.replace(words, "…")
    return text


class Ruler:
    def __init__(self):
        self._long = []

    def watching(self, calls):
        """Wraps the function that turns an effect into Bot API calls."""

        def watched(effect):
            screen = effect.screen if isinstance(effect, Say) else None
            if screen and not screen.working and height(screen.text) > MOST_LINES:
                self._long.append((effect.chat_id, screen.text))
            return calls(effect)

        return watched

    async def too_long(self, world):
        """The height and text of each such screen that went to a customer."""
        if not self._long:
            return []
        async with world.store() as store:
            staff = world.staff_ids | {member.id for member in await store.staff.members()}
        chats = world.telegram.chats.values()
        typed = {each.text for chat in chats for each in chat.messages if not each.from_bot}
        typed |= {text.split(maxsplit=2)[-1].strip() for text in typed if text.startswith("/")}
        screens = {
            without_own_words(text, typed) for chat_id, text in self._long if chat_id not in staff
        }
        return sorted((height(text), text) for text in screens if height(text) > MOST_LINES)
