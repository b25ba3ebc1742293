"""Moved to the engine."""

from dialogs.engine.fitting import WIDTH, spare_lines

__all__ = ["WIDTH", "spare_lines"]
