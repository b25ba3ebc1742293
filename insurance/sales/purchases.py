"""All that the sales records hold about one buyer."""

from dataclasses import asdict, dataclass
from typing import Any, Self

from insurance.office import Office
from insurance.sales.orders import Order
from insurance.sales.refunds import Refund
from insurance.signing import Signature


@dataclass(frozen=True)
class Purchases:
    orders: list[Order]
    signatures: list[Signature]
    refunds: list[Refund]
    # Whether any of it outlives an erasure.
    is_kept: bool

    @classmethod
    async def of(cls, office: Office, person_id: int) -> Self:
        records = office.records
        sold, unsold = (
            await records.orders.policies_of(person_id),
            await records.orders.unsold(person_id),
        )
        signed = [await records.signatures.get(order.subject) for order in (*sold, *unsold)]
        refunds = await records.refunds.of_person(person_id)
        awaited = [await records.payments.open_checkouts(order.id) for order in unsold]
        is_kept = bool(sold or refunds or any(awaited))
        return cls([*sold, *unsold], [each for each in signed if each], refunds, is_kept)

    def to_json(self) -> dict[str, Any]:
        return {
            "travel_orders": [order.to_json() for order in self.orders],
            "signatures": list(map(asdict, self.signatures)),
            "refunds": list(map(asdict, self.refunds)),
        }
