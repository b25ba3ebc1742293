"""All the storage that one step can reach. Its writes commit with the step, or not at all."""

from typing import Protocol

from dialogs.records.chats import Chats
from dialogs.records.people import Consents, FailedUpdates
from dialogs.records.unanswered import Unanswered
from insurance.store import Records


class Store(Records, Protocol):
    @property
    def chats(self) -> Chats: ...

    @property
    def consents(self) -> Consents: ...

    @property
    def failed_updates(self) -> FailedUpdates: ...

    @property
    def unanswered(self) -> Unanswered: ...
