"""A stand-in for Telegram that refuses whatever Telegram refuses."""

from bot.demo.telegram.api import Telegram
from bot.demo.telegram.chats import Chat, Message, Toast
from bot.demo.telegram.people import Person
from bot.demo.telegram.protocol import ApiError, Upload

__all__ = ["ApiError", "Chat", "Message", "Person", "Telegram", "Toast", "Upload"]
