"""Moved to the engine."""

from dialogs.engine.fitting import Part, fitted

__all__ = ["Part", "fitted"]
