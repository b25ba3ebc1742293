"""The menu, consent, privacy, staff and chats with them."""
