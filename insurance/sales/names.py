"""Names as a passport for travel abroad spells them."""

import re

_WORD = re.compile(r"[^\W\d_]+(?:['’ʼ`][^\W\d_]+)*")


def latin(text: str) -> str:
    """By the Cabinet's table of 2010. Letters that Ukrainian lacks are left as they are."""
    from translitua import translit  # builds all its tables on import

    def word(found: re.Match[str]) -> str:
        return found[0] if found[0].isascii() else str(translit(found[0].capitalize()))

    return _WORD.sub(word, text)
