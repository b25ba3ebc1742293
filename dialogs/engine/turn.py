"""One step of one chat: what happened, and the means to answer."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from itertools import groupby
from typing import Any

from dialogs.engine.effects import (
    DropButtons,
    Effect,
    IfFailed,
    Say,
    Schedule,
    SendFiles,
    Unschedule,
)
from dialogs.engine.events import Event, Person, Press, Reply, Signal, Tag
from dialogs.engine.screens import KEEP, Screen
from dialogs.engine.services import Services
from dialogs.engine.session import Session
from dialogs.records.store import Store
from insurance.files import Attachment
from insurance.office import Office
from insurance.people import Actor, Role, allows
from locales import translators

_, ngettext = translators("engine")

# Signals that concern no one's chat, such as a sweep over deadlines, run here.
SYSTEM_CHAT = 0
# An album's parts come as separate messages; this much quiet means that it is over.
ALBUM_PAUSE = timedelta(seconds=1)
ALBUM_SIZE = 10
# The tag of news that nobody asked for, unless it has a tag of its own.
NOTICE = "notice"


@dataclass(slots=True)
class Turn:
    person: Person
    event: Event
    now: datetime  # in Kyiv time
    session: Session
    store: Store
    services: Services
    effects: list[Effect] = field(default_factory=list)
    toast_text: str = ""
    reply_to: Reply | None = None

    # The message tells of a danger, so the reply will begin with the call to 112.
    danger: bool = False
    # An action sets it to have a message that it held heard as an ordinary one.
    released: Event | None = None
    _has_replied: bool = False
    office: Office = field(init=False)

    def __post_init__(self) -> None:
        self.office = self.services.office(self.store, self.now)

    @property
    def today(self) -> date:
        return self.now.date()

    async def role(self) -> Role | None:
        member = await self.store.staff.member(self.person.id)
        return member.role if member else None

    async def actor(self) -> Actor:
        return Actor(self.person.id, self.person.name, await self.role())

    async def may(self, needed: Role | None) -> bool:
        return needed is None or allows(await self.role(), needed)

    def show(self, screen: Screen) -> None:
        """Answer in place of the tapped message, or else with a new one."""
        tapped = self._replaceable_message()
        if tapped is not None and screen.share:
            self.effects.append(DropButtons(self.person.id, tapped))
            tapped = None
        self._reply(screen, tapped)

    def send(self, screen: Screen) -> None:
        """Answer with a new message."""
        self._reply(screen, None)

    def toast(self, text: str) -> None:
        """A passing note on a tap; an ordinary message otherwise."""
        if isinstance(self.event, Press):
            self.toast_text = text
        else:
            self.send(Screen(text))

    def notify(
        self,
        chat_id: int,
        screen: Screen,
        *,
        bulk: bool = False,
        about: Tag | None = None,
        if_failed: IfFailed | None = None,
    ) -> None:
        """Write to another chat. Live replies go ahead of `bulk` messages."""
        about = NOTICE if bulk and about is None else about
        self.effects.append(Say(chat_id, screen, bulk=bulk, about=about, if_failed=if_failed))

    async def notify_staff(self, at_least: Role, screen: Screen, about: Tag | None = None) -> None:
        for member in await self.store.staff.members(at_least):
            self.notify(member.id, screen, bulk=True, about=about)

    def schedule(
        self,
        signal: str,
        payload: dict[str, Any],
        at: datetime,
        *,
        chat_id: int | None = None,
        key: str | None = None,
    ) -> None:
        chat_id = self.person.id if chat_id is None else chat_id
        self.effects.append(Schedule(chat_id, signal, payload, at, key))

    def unschedule(self, key: str) -> None:
        self.effects.append(Unschedule(key))

    def after_album(self, signal: str, payload: dict[str, Any]) -> None:
        """Raise the signal once, when the last part of the album has come."""
        key = f"{signal}:{self.person.id}"
        self.schedule(signal, payload, self.now + ALBUM_PAUSE, key=key)

    def start_job(self, job: str, payload: dict[str, Any]) -> None:
        """Have slow work done after the commit, outside any transaction."""
        self.effects.append(Schedule(self.person.id, job, payload, self.now, is_job=True))

    async def save_file(self, attachment: Attachment) -> int:
        file_id = await self.store.files.add(self.person.id, attachment, self.now)
        self.start_job("download", {"file": file_id})
        return file_id

    async def send_files(
        self,
        chat_id: int,
        file_ids: Sequence[int],
        caption: str = "",
        *,
        about: Tag | None = None,
        if_failed: IfFailed | None = None,
    ) -> None:
        files = sorted(await self.store.files.get(file_ids), key=lambda file: file.kind)
        for kind, same_kind in groupby(files, lambda file: file.kind):
            ids = [file.id for file in same_kind]
            size = ALBUM_SIZE if kind == "photo" else 1
            for first in range(0, len(ids), size):
                part = ids[first : first + size]
                self.effects.append(
                    SendFiles(chat_id, part, caption, about=about, if_failed=if_failed)
                )

    def _replaceable_message(self) -> int | None:
        press = self.event
        if not isinstance(press, Press) or self._has_replied:
            return None
        return press.message_id if press.editable and not press.data.startswith(KEEP) else None

    def _reply(self, screen: Screen, replacing: int | None) -> None:
        self._has_replied = True
        remove_keys = False
        if screen.share:
            self.session.keys_shown = True
        elif self.session.keys_shown and not isinstance(self.event, Signal):
            self.session.keys_shown = False
            # Only a new message with no buttons of its own can take the keys away.
            remove_keys = replacing is None and not screen.buttons
            if not remove_keys:
                self.effects.append(Say(self.person.id, Screen(_("All right.")), remove_keys=True))
                replacing = None
        self.effects.append(Say(self.person.id, screen, replacing, remove_keys=remove_keys))
