"""Whom a notice to staff is about, by the tag that it was sent with."""

from datetime import datetime

from dialogs.engine.events import Tag
from dialogs.engine.turn import NOTICE, Turn
from dialogs.people import relay
from insurance.claims import access

# A customer's own words on a claim: a Reply to them goes into the claim unasked.
CLAIM_TAG = "claim:"
_OF_CLAIM, _OF_CUSTOMER = f"{NOTICE}:claim:", f"{NOTICE}:customer:"
_LOOKED_AT = 50


def of_claim(claim_id: int) -> str:
    return f"{_OF_CLAIM}{claim_id}"


def of_customer(customer_id: int) -> str:
    return f"{_OF_CUSTOMER}{customer_id}"


def _id_after(tag: Tag | None, *prefixes: str) -> int | None:
    head, colon, number = str(tag).rpartition(":")
    return int(number) if head + colon in prefixes else None


def claim_in(tag: Tag | None) -> int | None:
    return _id_after(tag, CLAIM_TAG, _OF_CLAIM)


def customer_in(tag: Tag | None) -> int | None:
    return _id_after(tag, _OF_CUSTOMER, relay.FROM_CUSTOMER)


async def recent(turn: Turn, since: datetime) -> list[Tag]:
    """The latest first."""
    return await turn.store.chats.tags_shown(turn.person.id, since=since, most=_LOOKED_AT)


async def of_others(turn: Turn, customer_id: int, since: datetime) -> bool:
    """Whether anything has been shown since then that may be about someone else."""
    for tag in dict.fromkeys(await recent(turn, since)):
        if claim_id := claim_in(tag):
            claim = await turn.store.claims.get(claim_id)
            if not claim or await access.customers_of(turn.store, claim) != [customer_id]:
                return True
        elif tag == NOTICE or customer_in(tag) not in (None, customer_id):
            return True
    return False
