"""Updates that wait for the bot, and the two ways it can ask to get them."""

import re
from collections import OrderedDict
from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice
from urllib.parse import urlsplit

from bot.demo.loopback import LOOPBACK_NAMES
from bot.demo.telegram.protocol import ApiError, Clock, Json, Params, bad_request, too_many_requests

PRESS_LIFETIME = 150
CHECKOUT_LIFETIME = 10
_MESSAGE_LIFETIME = 24 * 60 * 60
_SECRET = re.compile(r"[A-Za-z0-9_-]{0,256}")


@dataclass(frozen=True, slots=True)
class Pending:
    update: Json
    chat_id: int
    expires: float


@dataclass(frozen=True, slots=True)
class Webhook:
    url: str
    secret: str
    connections: int


class Updates:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._allowed: list[str] = []
        self.pending: OrderedDict[int, Pending] = OrderedDict()
        self.next_id = 1000
        self._webhook_free_at = 0.0
        self.webhook: Webhook | None = None
        # Told of each new update, and with None of a change of webhook.
        self.listeners: list[Callable[[Pending | None], None]] = []

    def add(self, kind: str, content: Json, chat_id: int) -> Json:
        update = {"update_id": self.next_id, kind: content}
        self.next_id += 1
        if not self._allowed or kind in self._allowed:
            self.deliver(update, chat_id)
        return update

    def deliver(self, update: Json, chat_id: int) -> None:
        """Queue an update as it is; for one that was already handled, that is a repeat."""
        lifetime = PRESS_LIFETIME if "callback_query" in update else _MESSAGE_LIFETIME
        pending = Pending(update, chat_id, self._clock().timestamp() + lifetime)
        self.pending[update["update_id"]] = pending
        self._notify(pending)

    def is_fresh(self, pending: Pending) -> bool:
        return self._clock().timestamp() <= pending.expires

    def take(self) -> list[Json]:
        """Everything that waits, confirmed at once."""
        updates = [pending.update for pending in self.pending.values() if self.is_fresh(pending)]
        self.pending.clear()
        return updates

    def poll(self, params: Params) -> list[Json]:
        if self.webhook:
            raise ApiError(409, "Conflict: can't use getUpdates method while webhook is active")
        self._choose_kinds(params)
        offset = params.integer("offset")
        if offset < 0:
            offset += self.next_id
        elif offset > self.next_id + 10:
            # Telegram ignores an offset from the future, as after its ids restart lower.
            offset = 0
        while self.pending:
            update_id, oldest = next(iter(self.pending.items()))
            if update_id >= offset and self.is_fresh(oldest):
                break
            del self.pending[update_id]
        fresh = (pending.update for pending in self.pending.values() if self.is_fresh(pending))
        return list(islice(fresh, min(max(params.integer("limit", 100), 1), 100)))

    def set_webhook(self, params: Params) -> bool:
        url, secret = params.text("url"), params.text("secret_token")
        if url and not url.startswith("https://") and not is_local(url):
            raise bad_request("bad webhook: An HTTPS URL must be provided for webhook")
        if not _SECRET.fullmatch(secret):
            raise bad_request("secret token contains unallowed characters")
        if url:
            now = self._clock().timestamp()
            if now < self._webhook_free_at:
                raise too_many_requests(1)
            self._webhook_free_at = now + 1
        self._choose_kinds(params)
        if params.flag("drop_pending_updates"):
            self.pending.clear()
        connections = min(max(params.integer("max_connections", 40), 1), 100)
        self.webhook = Webhook(url, secret, connections) if url else None
        self._notify(None)
        return True

    def webhook_info(self, _params: Params) -> Json:
        return {
            "url": self.webhook.url if self.webhook else "",
            "has_custom_certificate": False,
            "pending_update_count": len(self.pending),
        }

    def _choose_kinds(self, params: Params) -> None:
        if (allowed := params.array("allowed_updates")) is not None:
            self._allowed = allowed

    def _notify(self, pending: Pending | None) -> None:
        for listener in self.listeners:
            listener(pending)


def is_local(url: str) -> bool:
    return urlsplit(url).hostname in LOOPBACK_NAMES
