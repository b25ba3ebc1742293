"""Names as a passport for travel abroad spells them."""

import re

_WORD = re.compile(r"[^\W\d_]+(?:['’ʼ`][^\W\d_]+)*")


def latin(text: str) -> str:
    """By the Cabinet's table of 2010. Letters that Ukrainian lacks are left as they are."""
    from translitua import translit  # builds all its tables on import

    def word(found: re.Match[str]) -> str:
        typed = found[0]
        return typed if typed.isascii() else str(translit(typed[0] + typed[1:].lower()))

    return _WORD.sub(word, text)
