"""Conversations with customers and staff, free of Telegram and SQL."""
