"""Everything that is stored about one person. A new kind of record must be added here."""

import json
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import Any

from dialogs.claims.personal_data import personal_data as claims_of
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from insurance.files import StoredFile
from insurance.policies.policy import Links, Policy
from insurance.policies.requests import Request
from insurance.sales import ordering
from insurance.sales.applications import Application
from insurance.sales.purchases import Purchases
from locales.markup import plain


@dataclass(frozen=True)
class PersonalData:
    person_id: int
    consented_at: datetime | None
    links: Links
    policies: list[Policy]
    requests: list[Request]
    claims: list[dict[str, Any]]
    applications: list[Application]
    purchases: Purchases
    chat: list[dict[str, Any]]
    files: list[StoredFile]
    drafts: dict[str, Answers]

    def as_json(self) -> bytes:
        content = {
            "telegram_id": self.person_id,
            "consented_at": self.consented_at,
            "phone": self.links.phone,
            "policies": [self._own_part(policy) for policy in self.policies],
            "policy_requests": [
                {k: v for k, v in asdict(each).items() if k != "answered_by"}
                for each in self.requests
            ],
            "claims": self.claims,
            "applications": list(map(_without_staff, self.applications)),
            **self.purchases.to_json(),
            "chat": self.chat,
            "files": [
                {
                    "kind": file.kind,
                    "name": file.name,
                    "caption": file.caption,
                    "received_at": file.received_at,
                }
                for file in self.files
            ],
            "drafts": self.drafts,
        }
        return plain(json.dumps(content, ensure_ascii=False, indent=2, default=str)).encode()

    def _own_part(self, policy: Policy) -> dict[str, Any]:
        """A driver who was given a link is not given the holder's phone."""
        is_holder = policy.phone == self.links.phone
        return {k: v for k, v in policy.to_json().items() if is_holder or k != "phone"}


def _without_staff(application: Application) -> dict[str, Any]:
    history = [
        {"status": change.status, "at": change.at, "comment": change.comment}
        for change in application.history
    ]
    return asdict(application) | {"history": history}


async def gather(turn: Turn) -> PersonalData:
    store, person_id = turn.store, turn.person.id
    return PersonalData(
        person_id,
        await store.consents.given_at(person_id),
        await store.policies.links_of(person_id),
        await store.policies.of_user(person_id),
        await store.policy_requests.of_author(person_id),
        await claims_of(turn),
        await store.applications.of_person(person_id),
        await Purchases.of(turn.office, person_id),
        [
            {"mine": line.author_id == person_id, "at": line.sent_at, "text": line.text}
            for line in await store.chats.lines(person_id)
        ],
        await store.files.of_owner(person_id),
        {name: draft.answers for name, draft in turn.session.drafts.items()},
    )


async def erase(turn: Turn) -> None:
    """All but filed claims and requests, sold policies and the register: the insurer's records."""
    store, person_id = turn.store, turn.person.id
    await store.consents.withdraw(person_id)
    await store.policies.erase_user(person_id)
    await store.applications.erase(person_id)
    await ordering.erase_unsold(turn.office, person_id)
    await store.chats.erase(person_id)
    await store.files.erase_unkept(person_id)
    await store.failed_updates.erase(person_id)
    turn.session.drafts.clear()
    turn.session.active = None
