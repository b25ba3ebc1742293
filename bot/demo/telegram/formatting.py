"""Telegram's HTML mode, as strict as the original."""

import re
from html import escape, unescape
from itertools import pairwise
from typing import NamedTuple

from bot.demo.telegram.protocol import ApiError, Json, bad_request, utf16_length

_ENTITY_TYPES = {
    "b": "bold",
    "strong": "bold",
    "i": "italic",
    "em": "italic",
    "u": "underline",
    "ins": "underline",
    "s": "strikethrough",
    "strike": "strikethrough",
    "del": "strikethrough",
    "tg-spoiler": "spoiler",
    "code": "code",
    "pre": "pre",
    "blockquote": "blockquote",
    "a": "text_link",
}
_MARKUP = re.compile(r"(<[^<>]*>|&(?:lt|gt|amp|quot|#\d{1,7}|#x[0-9a-fA-F]{1,6});|[<&])")
_TAG = re.compile(r"<(/?)([^\s>]*)(.*)>", re.DOTALL)
_HREF = re.compile(r"""href\s*=\s*(["'])(.*?)\1""")


class Span(NamedTuple):
    start: int
    end: int
    type: str
    url: str = ""


class Formatted(NamedTuple):
    text: str = ""
    html: str = ""
    spans: tuple[Span, ...] = ()

    def entities(self) -> list[Json]:
        return [
            {
                "type": span.type,
                "offset": utf16_length(self.text[: span.start]),
                "length": utf16_length(self.text[span.start : span.end]),
                **({"url": span.url} if span.url else {}),
            }
            for span in self.spans
        ]

    def runs(self) -> list[tuple[str, list[Span]]]:
        """The text cut wherever its style changes, each piece with the spans over it."""
        edges = {0, len(self.text)}.union(*((span.start, span.end) for span in self.spans))
        return [
            (self.text[start:end], [span for span in self.spans if span.start <= start < span.end])
            for start, end in pairwise(sorted(edges))
        ]


def unformatted(text: str) -> Formatted:
    text = text.strip()
    return Formatted(text, escape(text, quote=False))


def parse(source: str, parse_mode: str) -> Formatted:
    if not parse_mode:
        return unformatted(source)
    if parse_mode.upper() != "HTML":
        raise bad_request("unsupported parse_mode")
    text = ""
    spans = []
    opened: list[tuple[str, Span]] = []
    for index, piece in enumerate(_MARKUP.split(source)):
        if index % 2 == 0:
            text += piece
        elif piece[0] == "&" and len(piece) > 1:
            text += unescape(piece)
        elif (tag := _TAG.fullmatch(piece)) is None:
            raise _unparsable(f'Character "{piece}" must be escaped')
        elif not tag[1]:
            opened.append((tag[2].lower(), _open_span(tag[2].lower(), tag[3], len(text))))
        elif opened and opened[-1][0] == tag[2].lower():
            spans.append(opened.pop()[1]._replace(end=len(text)))
        else:
            raise _unparsable(f'Unmatched end tag "{tag[2]}"')
    if opened:
        raise _unparsable(f'Can\'t find end tag corresponding to start tag "{opened[-1][0]}"')
    return _trimmed(text, source, spans)


def _open_span(tag: str, attributes: str, start: int) -> Span:
    if tag not in _ENTITY_TYPES:
        raise _unparsable(f'Unsupported start tag "{tag}"')
    link = _HREF.search(attributes)
    return Span(start, start, _ENTITY_TYPES[tag], unescape(link[2]) if link else "")


def _trimmed(text: str, source: str, spans: list[Span]) -> Formatted:
    lead = len(text) - len(text.lstrip())
    text = text.strip()
    moved = (
        Span(max(span.start - lead, 0), min(span.end - lead, len(text)), span.type, span.url)
        for span in spans
    )
    return Formatted(text, source, tuple(sorted(span for span in moved if span.start < span.end)))


def _unparsable(reason: str) -> ApiError:
    return bad_request(f"can't parse entities: {reason}")
