"""Long polling that confirms an update only once it is on disk."""

import asyncio
import logging
from typing import Any

from aiogram.exceptions import TelegramConflictError, TelegramRetryAfter

from bot.metrics import Metrics
from bot.runtime.intake import Intake
from bot.runtime.loops import backoff
from bot.telegram.client import CALL_SECONDS, TelegramClient
from bot.telegram.incoming import UPDATE_KINDS

log = logging.getLogger(__name__)

WAIT_SECONDS = 20
PAGE = 100


async def poll(client: TelegramClient, intake: Intake, metrics: Metrics) -> None:
    offset: int | None = None
    failures = 0
    while True:
        # An offset is used only to confirm, never to wait: ids may restart lower at any time.
        wait = WAIT_SECONDS if offset is None else 0
        parameters: dict[str, Any] = {
            "offset": offset,
            "timeout": wait,
            "allowed_updates": UPDATE_KINDS,
        }
        try:
            updates = await client.call("getUpdates", parameters, wait + CALL_SECONDS)
            await intake.store(updates)
            intake.more_waits = len(updates) >= PAGE
            offset = updates[-1]["update_id"] + 1 if updates else None
            failures = 0
        except Exception as error:
            # Confirming again later is harmless, since repeats are dropped.
            offset = None
            intake.more_waits = False
            failures += 1
            metrics.failures.labels("poll").inc()
            if isinstance(error, TelegramConflictError):
                log.error("another process polls with this token, or has set a webhook")
            else:
                log.warning("will poll again", exc_info=True)
            told_to_wait = error.retry_after if isinstance(error, TelegramRetryAfter) else 0
            await asyncio.sleep(told_to_wait or backoff(failures, 5))
