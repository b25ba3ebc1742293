"""The bot's command menus and descriptions."""

import re

from bot.demo.telegram.chats import Chat
from bot.demo.telegram.protocol import Json, Params, bad_request, utf16_length

_COMMAND = re.compile(r"[a-z0-9_]{1,32}")
_WIDE_SCOPES = ("default", "all_private_chats", "all_group_chats", "all_chat_administrators")


class Profile:
    def __init__(self, chats: dict[int, Chat]) -> None:
        self._chats = chats
        # Keyed by a wide scope's name or by a chat's id.
        self._menus: dict[str | int, dict[str, str]] = {}
        self.descriptions: dict[str, str] = {}

    def menu(self, chat: Chat) -> dict[str, str]:
        """Commands with their descriptions, from the narrowest scope that has any."""
        wide = "all_private_chats" if chat.info["type"] == "private" else "all_group_chats"
        return self._menus.get(chat.id) or self._menus.get(wide) or self._menus.get("default", {})

    def set_commands(self, params: Params) -> bool:
        commands: list[Json] = params.array("commands") or []
        if len(commands) > 100:
            raise bad_request("BOT_COMMANDS_TOO_MUCH")
        menu = {item["command"].removeprefix("/"): item["description"] for item in commands}
        if not all(map(_COMMAND.fullmatch, menu)):
            raise bad_request("BOT_COMMAND_INVALID")
        if not all(1 <= len(description.strip()) <= 256 for description in menu.values()):
            raise bad_request("BOT_COMMAND_DESCRIPTION_INVALID")
        scope = params.mapping("scope")
        kind = scope.get("type", "default")
        if kind in _WIDE_SCOPES:
            self._menus[kind] = menu
        elif kind != "chat":
            raise bad_request("can't parse BotCommandScope: Unsupported type specified")
        elif chat := self._chats.get(Params(scope, {}).integer("chat_id")):
            self._menus[chat.id] = menu
            chat.changed()
        else:
            raise bad_request("chat not found")
        return True

    def describe(self, name: str, limit: int, params: Params) -> bool:
        if utf16_length(params.text(name)) > limit:
            raise bad_request(f"{name} is too long")
        self.descriptions[name] = params.text(name)
        return True
