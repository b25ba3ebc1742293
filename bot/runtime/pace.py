"""Keeping within Telegram's pace, with live replies ahead of bulk messages."""

import asyncio
from time import monotonic

# Telegram allows about 30 messages a second overall, and about one a second in a chat.
OVERALL_GAP = 1 / 28
CHAT_GAP = 1.0
CHAT_BURST = 4
CHATS_REMEMBERED = 10_000


class Pace:
    def __init__(self) -> None:
        self._next_at = 0.0
        self._chat_clear_at: dict[int, float] = {}
        self._live_waiting = 0
        self._live_turn = asyncio.Lock()
        self._bulk_turn = asyncio.Lock()

    async def wait(self, chat_id: int, *, bulk: bool) -> None:
        await self._wait_in_chat(chat_id, bulk)
        if bulk:
            async with self._bulk_turn:
                while self._live_waiting or self._next_at > monotonic():
                    await asyncio.sleep(max(self._next_at - monotonic(), OVERALL_GAP / 4))
                self._take_slot()
            return
        self._live_waiting += 1
        try:
            async with self._live_turn:
                if (delay := self._next_at - monotonic()) > 0:
                    await asyncio.sleep(delay)
                self._take_slot()
        finally:
            self._live_waiting -= 1

    def _take_slot(self) -> None:
        # Counting from the slot, not from now, keeps a late wake-up from slowing the pace.
        self._next_at = max(self._next_at, monotonic() - OVERALL_GAP) + OVERALL_GAP

    async def _wait_in_chat(self, chat_id: int, bulk: bool) -> None:
        """The burst is for live replies: bulk messages never use it up."""
        allowed_debt = 0 if bulk else CHAT_GAP * (CHAT_BURST - 1)
        while (delay := self._chat_clear_at.get(chat_id, 0) - allowed_debt - monotonic()) > 0:
            await asyncio.sleep(delay)
        now = monotonic()
        if len(self._chat_clear_at) > CHATS_REMEMBERED:
            self._chat_clear_at = {chat: at for chat, at in self._chat_clear_at.items() if at > now}
        self._chat_clear_at[chat_id] = max(self._chat_clear_at.get(chat_id, 0), now) + CHAT_GAP
