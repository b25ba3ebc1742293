"""The feed of events."""

from datetime import datetime
from decimal import Decimal
from typing import Annotated, Any

from pydantic import Field

from bot.api.table import Call, Table
from bot.api.values import LARGEST_ID, Between, View, money_text
from calc.requests.fields import Fields
from insurance.people import Role

table = Table()

MOST_EVENTS = 1000


class FeedQuery(Fields):
    after: Annotated[int, Between(0, LARGEST_ID)] = Field(
        0, description="The last id that you got."
    )
    limit: Annotated[int, Between(1, MOST_EVENTS)] = MOST_EVENTS


class EventView(View):
    id: int
    type: str
    at: datetime
    data: dict[str, Any]


class EventPage(View):
    events: list[EventView]


@table.route("GET", "/events", Role.AGENT, writes=True)
async def list_events(call: Call, given: FeedQuery) -> EventPage:
    """All that happened to policies, claims, money and sales, in order."""
    events = []
    for position, event in await call.store.events.feed(given.after, given.limit):
        data = {k: money_text(v) if isinstance(v, Decimal) else v for k, v in event.data.items()}
        events.append(EventView(id=position, type=event.type, at=event.at, data=data))
    return EventPage(events=events)
