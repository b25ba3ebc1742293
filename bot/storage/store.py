"""The SQL side of `dialogs.records.store.Store`."""

from functools import cached_property

from bot.storage.applications import SqlApplications
from bot.storage.chats import SqlChats
from bot.storage.claim_lists import SqlClaimLists
from bot.storage.claims import SqlClaims
from bot.storage.documents import SqlDocuments, SqlSignatures
from bot.storage.events import SqlEvents
from bot.storage.files import SqlFiles
from bot.storage.inbox import SqlFailedUpdates
from bot.storage.orders import SqlOrders
from bot.storage.payments import SqlPayments, SqlRefunds
from bot.storage.payouts import SqlPayouts
from bot.storage.people import SqlConsents, SqlStaff
from bot.storage.policies import SqlPolicies
from bot.storage.policy_requests import SqlPolicyRequests
from bot.storage.unanswered import SqlUnanswered
from bot.storage.work import Work


class SqlStore:
    def __init__(self, work: Work, admin_ids: frozenset[int] = frozenset()) -> None:
        self._work = work
        self._admin_ids = admin_ids

    @cached_property
    def applications(self) -> SqlApplications:
        return SqlApplications(self._work)

    @cached_property
    def chats(self) -> SqlChats:
        return SqlChats(self._work)

    @cached_property
    def claims(self) -> SqlClaims:
        return SqlClaims(self._work)

    @cached_property
    def claim_lists(self) -> SqlClaimLists:
        return SqlClaimLists(self._work)

    @cached_property
    def consents(self) -> SqlConsents:
        return SqlConsents(self._work)

    @cached_property
    def documents(self) -> SqlDocuments:
        return SqlDocuments(self._work)

    @cached_property
    def events(self) -> SqlEvents:
        return SqlEvents(self._work)

    @cached_property
    def failed_updates(self) -> SqlFailedUpdates:
        return SqlFailedUpdates(self._work)

    @cached_property
    def files(self) -> SqlFiles:
        return SqlFiles(self._work)

    @cached_property
    def policies(self) -> SqlPolicies:
        return SqlPolicies(self._work)

    @cached_property
    def policy_requests(self) -> SqlPolicyRequests:
        return SqlPolicyRequests(self._work)

    @cached_property
    def orders(self) -> SqlOrders:
        return SqlOrders(self._work)

    @cached_property
    def payments(self) -> SqlPayments:
        return SqlPayments(self._work)

    @cached_property
    def payouts(self) -> SqlPayouts:
        return SqlPayouts(self._work)

    @cached_property
    def refunds(self) -> SqlRefunds:
        return SqlRefunds(self._work)

    @cached_property
    def signatures(self) -> SqlSignatures:
        return SqlSignatures(self._work)

    @cached_property
    def staff(self) -> SqlStaff:
        return SqlStaff(self._work, self._admin_ids)

    @cached_property
    def unanswered(self) -> SqlUnanswered:
        return SqlUnanswered(self._work)
