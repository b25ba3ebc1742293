"""The demo: stand-ins for Telegram and the NBU on loopback, and a chat page over them."""
