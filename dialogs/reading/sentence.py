"""A message as tagged tokens, and regular expressions over their tags."""

import re
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple


class Token(NamedTuple):
    tag: str
    value: Any = None
    text: str = ""
    # A number beside a dropped word may belong to it, as in "2 поїздки" and "рейс 77".
    before_filler: bool = False
    after_filler: bool = False


def joined(tokens: list[Token], tag: str, value: Any) -> Token:
    text = " ".join([token.text for token in tokens])
    return Token(tag, value, text, tokens[-1].before_filler, tokens[0].after_filler)


class _Letters(dict[str, str]):
    """One letter for each tag, so that `re` can match a row of tokens."""

    def __missing__(self, tag: str) -> str:
        return self.setdefault(tag, chr(0x100 + len(self)))


_LETTERS = _Letters()
GLUE = frozenset(
    {"comma", "colon", "dash", "and", "in", "for", "from", "to", "by", "at", "also", "about"}
)


def pattern(source: str) -> re.Pattern[str]:
    """A regular expression whose letters are tags, as in `from? number [dash to] day`."""
    spelt = re.sub(r"\?P<\w+>|([a-z_]+)", lambda m: _LETTERS[m[1]] if m[1] else m[0], source)
    return re.compile("".join(spelt.split()))


def shape(tags: Iterable[str]) -> str:
    """The text that a `pattern` is matched against."""
    return "".join([_LETTERS[tag] for tag in tags])


class Found:
    """The tokens that a pattern matched."""

    def __init__(self, tokens: list[Token], match: re.Match[str]) -> None:
        self._tokens = tokens
        self._match = match

    def tokens(self, group: str | int = 0) -> list[Token]:
        return self._tokens[self._match.start(group) : self._match.end(group)]

    def first(self, *tags: str) -> Token | None:
        return next((token for token in self.tokens() if token.tag in tags), None)

    def value(self, *tags: str, default: Any = None) -> Any:
        token = self.first(*tags)
        return token.value if token else default

    def values(self, *tags: str) -> list[Any]:
        return [token.value for token in self.tokens() if token.tag in tags]

    def as_token(self, tag: str, value: Any = None) -> list[Token]:
        return [joined(self.tokens(), tag, value)]


class Sentence:
    def __init__(self, tokens: Iterable[Token]) -> None:
        self._set(list(tokens))

    def _set(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self._shape = "".join([_LETTERS[token.tag] for token in tokens])

    def has(self, wanted: re.Pattern[str]) -> bool:
        return wanted.search(self._shape) is not None

    def find(self, wanted: re.Pattern[str]) -> list[Found]:
        return [Found(self.tokens, match) for match in wanted.finditer(self._shape)]

    def rewrite(self, wanted: re.Pattern[str], rule: Callable[[Found], list[Token] | None]) -> None:
        """Put what the rule returns in place of each match; None leaves the match as it is."""
        if not wanted.search(self._shape):
            return
        tokens, done = [], 0
        for match in wanted.finditer(self._shape):
            replacement = rule(Found(self.tokens, match))
            if replacement is not None:
                tokens += self.tokens[done : match.start()] + replacement
                done = match.end()
        self._set(tokens + self.tokens[done:])

    def take(self, wanted: re.Pattern[str], leaving: str = "comma") -> list[Found]:
        """Remove the matches, leaving a mark so that their neighbours do not meet."""
        if not wanted.search(self._shape):
            return []
        found = self.find(wanted)
        self.rewrite(wanted, lambda _found: [Token(leaving)])
        return found

    def keep(self, is_kept: Callable[[Token], bool]) -> None:
        self._set([token for token in self.tokens if is_kept(token)])

    def rest(self, ignoring: frozenset[str] = GLUE) -> list[Token]:
        return [token for token in self.tokens if token.tag not in ignoring]
