"""The chat page: a Telegram client for the stand-in, in the browser."""
