"""The limits on a message's buttons."""

from typing import Any

from bot.demo.telegram.protocol import Json, bad_request

Rows = list[list[Json]]

_INLINE_ACTIONS = ("callback_data", "url", "copy_text", "web_app", "switch_inline_query")


def inline_rows(markup: Json) -> Rows:
    rows = _rows(markup.get("inline_keyboard"), widest=8, most=100)
    for row in rows:
        for button in row:
            _check_action(button)
    return rows


def reply_rows(markup: Json) -> Rows:
    return _rows(markup.get("keyboard"), widest=12, most=300)


def _rows(keyboard: Any, widest: int, most: int) -> Rows:
    if keyboard is None:
        return []
    if not isinstance(keyboard, list) or not all(isinstance(row, list) for row in keyboard):
        raise bad_request("a keyboard must be an Array of Arrays")
    if any(len(row) > widest for row in keyboard) or sum(map(len, keyboard)) > most:
        raise bad_request("reply markup is too long")
    return [[_button(button) for button in row] for row in keyboard if row]


def _button(button: Any) -> Json:
    if not isinstance(button, dict) or not str(button.get("text") or "").strip():
        raise bad_request('can\'t parse keyboard button: Field "text" must be non-empty')
    return {name: value for name, value in button.items() if value is not None}


def _check_action(button: Json) -> None:
    if not any(action in button for action in _INLINE_ACTIONS):
        raise bad_request("text buttons are unallowed in the inline keyboard")
    if "callback_data" in button and not 1 <= len(str(button["callback_data"]).encode()) <= 64:
        raise bad_request("BUTTON_DATA_INVALID")
    if "url" in button and not str(button["url"]).startswith(("https://", "http://", "tg://")):
        raise bad_request("BUTTON_URL_INVALID")
