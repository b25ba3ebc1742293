"""Emphasis in messages, kept apart from whatever people type.

Emphasis is marked with Unicode noncharacters, not tags. Texts can therefore be joined and
formatted freely, and `to_html` escapes all of the result, so a name never becomes markup.
"""

import re
from html import escape

_TAGS = {"\ufdd0": "b", "\ufdd1": "i", "\ufdd2": "code"}
_BOLD, _ITALIC, _CODE = _TAGS
_MARK = re.compile(f"([{''.join(_TAGS)}])")


def bold(text: str) -> str:
    return f"{_BOLD}{text}{_BOLD}"


def italic(text: str) -> str:
    return f"{_ITALIC}{text}{_ITALIC}"


def copyable(text: str) -> str:
    """Monospaced; Telegram copies it on a tap."""
    return f"{_CODE}{text}{_CODE}"


def plain(text: str) -> str:
    return _MARK.sub("", text)


def lines(*parts: str | None) -> str:
    """One part a line, leaving out the empty ones."""
    return "\n".join(part for part in parts if part)


def paragraphs(*parts: str | None) -> str:
    return "\n\n".join(part for part in parts if part)


def shorten(text: str, limit: int) -> str:
    text = " ".join(plain(text).split())
    return text if len(text) <= limit else text[: limit - 1].rstrip() + "…"


def to_html(text: str) -> str:
    """Telegram's HTML, well nested whatever the marks are."""
    opened: list[str] = []
    html = []
    for piece in _MARK.split(text):
        tag = _TAGS.get(piece)
        if tag is None:
            html.append(escape(piece, quote=False))
        elif opened and opened[-1] == tag:
            html.append(f"</{opened.pop()}>")
        elif tag not in opened and "code" not in opened:
            opened.append(tag)
            html.append(f"<{tag}>")
    html.extend(f"</{tag}>" for tag in reversed(opened))
    return "".join(html)
