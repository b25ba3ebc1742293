"""Telegram's limits on how fast a bot may write."""

from math import ceil

from bot.demo.telegram.protocol import Clock, too_many_requests

_CHAT_RATE, _CHAT_BURST = 1, 5
_OVERALL_RATE, _OVERALL_BURST = 30, 30
_ROUNDING = 1e-4


class Pace:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        # When each allowance will be whole again; the key None stands for all chats together.
        self._rested_at: dict[int | None, float] = {}

    def spend(self, chat_id: int) -> None:
        now = self._clock().timestamp()
        limits = {chat_id: (_CHAT_RATE, _CHAT_BURST), None: (_OVERALL_RATE, _OVERALL_BURST)}
        rested_at = {
            key: max(self._rested_at.get(key, now), now) + 1 / rate
            for key, (rate, _burst) in limits.items()
        }
        wait = max(rested_at[key] - now - burst / rate for key, (rate, burst) in limits.items())
        if wait > _ROUNDING:
            raise too_many_requests(ceil(wait))
        self._rested_at.update(rested_at)
