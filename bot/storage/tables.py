"""The whole schema: importing a storage module is what adds its tables."""

from bot.storage import api, message_tags, outbox, rates, sessions, store, tasks  # noqa: F401
from bot.storage.schema import metadata

__all__ = ["metadata"]
