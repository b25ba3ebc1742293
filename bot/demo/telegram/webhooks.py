"""Delivery to a webhook: in order within a chat, side by side across chats, until it is taken."""

import asyncio
from collections import deque
from collections.abc import AsyncIterator

from aiohttp import ClientError, ClientSession, ClientTimeout, TCPConnector, web

from bot.demo.telegram.updates import Pending, Updates, Webhook, is_local

_FIRST_PAUSE, _LONGEST_PAUSE = 0.05, 1.0
_TIMEOUT = ClientTimeout(total=60)


class Courier:
    """Posts to this machine only; `target` stands in for a webhook's public address."""

    def __init__(self, updates: Updates) -> None:
        self.target: str | None = None
        self.failures = 0
        self._updates = updates
        self._lanes: dict[int, deque[Pending]] = {}
        self._tasks: set[asyncio.Task[None]] = set()

    async def running(self, _app: web.Application) -> AsyncIterator[None]:
        async with ClientSession(connector=TCPConnector(limit=0), timeout=_TIMEOUT) as session:
            self._session = session
            self._updates.listeners.append(self._notice)
            self._notice(None)
            yield
            self._updates.listeners.remove(self._notice)
            for task in self._tasks:
                task.cancel()
            await asyncio.gather(*self._tasks, return_exceptions=True)

    def _notice(self, pending: Pending | None) -> None:
        if self._updates.webhook is None:
            return
        if pending is None:
            self._connections = asyncio.Semaphore(self._updates.webhook.connections)
        for waiting in [pending] if pending else self._updates.pending.values():
            if waiting.chat_id not in self._lanes:
                self._lanes[waiting.chat_id] = deque()
                task = asyncio.create_task(self._drain(waiting.chat_id))
                self._tasks.add(task)
                task.add_done_callback(self._tasks.discard)
            self._lanes[waiting.chat_id].append(waiting)

    async def _drain(self, chat_id: int) -> None:
        lane = self._lanes[chat_id]
        try:
            while lane:
                await self._deliver(lane.popleft())
        finally:
            del self._lanes[chat_id]

    async def _deliver(self, pending: Pending) -> None:
        updates, update_id = self._updates, pending.update["update_id"]
        pause = _FIRST_PAUSE
        while updates.webhook and updates.pending.get(update_id) is pending:
            if not updates.is_fresh(pending) or await self._post(updates.webhook, pending):
                updates.pending.pop(update_id, None)
                return
            self.failures += 1
            await asyncio.sleep(pause)
            pause = min(pause * 2, _LONGEST_PAUSE)

    async def _post(self, webhook: Webhook, pending: Pending) -> bool:
        url = self.target or webhook.url
        if not is_local(url):
            return False
        headers = {"X-Telegram-Bot-Api-Secret-Token": webhook.secret} if webhook.secret else {}
        try:
            async with (
                self._connections,
                self._session.post(
                    url, json=pending.update, headers=headers, allow_redirects=False
                ) as response,
            ):
                await response.read()
                return 200 <= response.status < 300
        except (ClientError, TimeoutError):
            return False
