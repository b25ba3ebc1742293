"""A person in a test: does something, then reads what the bot showed."""

from bot.demo.telegram import Upload


def readable(text):
    return text.replace("\N{NO-BREAK SPACE}", " ")


class Chat:
    def __init__(self, world, person):
        self.world = world
        self.person = person
        self.id = person.chat.id

    async def does(self, action, *arguments, **options):
        """Any action of the stand-in's person, followed by all that the bot does about it."""
        self.world.before_input()
        action(*arguments, **options)
        await self.world.settle()

    async def says(self, *texts):
        for text in texts:
            await self.does(self.person.say, text)

    async def taps(self, *labels):
        for label in labels:
            self.world.narrate(self, f"[{label}]")
            await self.does(self.person.press, self._as_shown(label))

    async def presses(self, data):
        await self.does(self.person.press_data, data)

    def message(self, words):
        """The lowest message, of either side, that has these words."""
        return [m for m in self.person.chat.messages if words in readable(m.text)][-1]

    def replying_to(self, message):
        """Telegram's Reply, to a message or its words: `await chat.replying_to("Hi").says(...)`."""
        self.person.replying_to = self.message(message) if isinstance(message, str) else message
        return self

    async def pays(self, invoice=None, *, charges=True):
        """A refusal at the checkout shows as `toast`."""
        await self.does(self.person.pay, invoice, charges=charges)

    @property
    def invoices(self):
        return [message for message in self.person.chat.messages if "invoice" in message.extra]

    async def sends_photo(self, caption=""):
        await self.does(self.person.send_file, "photo", caption=caption)

    async def sends_album(self, count):
        await self.does(self.person.send_album, count)
        await self.world.album_ends()

    async def sends_document(self, name, content=b"%PDF-1.4", size=None, caption=""):
        upload = Upload(name, content)
        await self.does(self.person.send_file, "document", upload, caption=caption, size=size)

    async def sends_voice(self):
        await self.does(self.person.send_file, "voice")

    async def sends_sticker(self):
        await self.does(self.person.send_file, "sticker")

    async def shares_contact(self, of=None):
        await self.does(self.person.send_contact, of and of.person)

    async def shares_location(self, latitude=50.4501, longitude=30.5234):
        await self.does(self.person.send_location, latitude, longitude)

    @property
    def screen(self):
        """All that came or changed since this person's last input."""
        return readable("\n\n".join(message.text for message in self.person.replies))

    @property
    def buttons(self):
        return {
            readable(button["text"]): button["callback_data"]
            for message in self.person.replies
            for row in message.buttons
            for button in row
        }

    @property
    def keys(self):
        """The keyboard under the text box."""
        return [key["text"] for row in self.person.chat.keyboard for key in row]

    @property
    def toast(self):
        return readable(" ".join(toast.text for toast in self.person.toasts))

    @property
    def files(self):
        return [message.file for message in self.person.replies if message.file]

    def _as_shown(self, label):
        for message in reversed(self.person.chat.messages):
            for matches in (str.__eq__, str.__contains__):
                for shown in message.labels:
                    if matches(readable(shown), label):
                        return shown
        return label
