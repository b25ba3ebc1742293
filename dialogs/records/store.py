"""All the storage that one step can reach. Its writes commit with the step, or not at all."""

from typing import Protocol

from dialogs.records.applications import Applications
from dialogs.records.chats import Chats
from dialogs.records.claim_lists import ClaimLists
from dialogs.records.claims import Claims
from dialogs.records.files import Files
from dialogs.records.people import Consents, FailedUpdates, Staff
from dialogs.records.policies import Policies


class Store(Protocol):
    @property
    def applications(self) -> Applications: ...

    @property
    def chats(self) -> Chats: ...

    @property
    def claims(self) -> Claims: ...

    @property
    def claim_lists(self) -> ClaimLists: ...

    @property
    def consents(self) -> Consents: ...

    @property
    def failed_updates(self) -> FailedUpdates: ...

    @property
    def files(self) -> Files: ...

    @property
    def policies(self) -> Policies: ...

    @property
    def staff(self) -> Staff: ...
