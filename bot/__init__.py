"""Telegram, storage, files, the demo and the command line."""
