"""What the business needs from storage. A move's writes commit together, or not at all."""

from typing import Protocol

from insurance.claims.lists import ClaimLists
from insurance.claims.records import Claims
from insurance.documents import Documents
from insurance.events import Events
from insurance.files import Files
from insurance.payouts.rows import Payouts
from insurance.people import Staff
from insurance.policies.policy import Policies
from insurance.policies.requests import Requests
from insurance.sales.applications import Applications
from insurance.sales.orders import Orders
from insurance.sales.payments import Payments
from insurance.sales.refunds import Refunds
from insurance.signing import Signatures


class Records(Protocol):
    @property
    def applications(self) -> Applications: ...

    @property
    def claims(self) -> Claims: ...

    @property
    def claim_lists(self) -> ClaimLists: ...

    @property
    def documents(self) -> Documents: ...

    @property
    def events(self) -> Events: ...

    @property
    def files(self) -> Files: ...

    @property
    def policies(self) -> Policies: ...

    @property
    def policy_requests(self) -> Requests: ...

    @property
    def orders(self) -> Orders: ...

    @property
    def payments(self) -> Payments: ...

    @property
    def payouts(self) -> Payouts: ...

    @property
    def refunds(self) -> Refunds: ...

    @property
    def signatures(self) -> Signatures: ...

    @property
    def staff(self) -> Staff: ...
