"""One spelling for the many ways the same text gets typed."""

import re
import unicodedata
from functools import lru_cache

MAX_LENGTH = 4096

_SIGNS = str.maketrans(
    dict.fromkeys("'’‘ʼʹ`´′\u00ad\u200b\u200c\u200d\u2060\ufeff\ufe0f\u0301", "")
    | dict.fromkeys("‐‑‒–—―−", "-")
    | {"ё": "е", "№": " "}
)
_LOOK_ALIKES = str.maketrans("aceiopxykmthbï", "асеіорхукмтнвї")
_CYRILLIC_LOOK_ALIKES = str.maketrans("асеіорху", "aceiopxy")
_MIXED = re.compile("[a-zï][а-яґєії]|[а-яґєії][a-zï]")
_WORD = re.compile(r"[^\W\d_]+")
_CONFUSED = str.maketrans("іїыєэґ", "иииеег", "ьъ")
_DOUBLED = re.compile(r"([бвгджзклмнпрстфцчш])(?=\1)")


def fold(text: str) -> str:
    """Lower case, single spaces, one dash, no apostrophes, and one alphabet in each word."""
    return " ".join(fold_lines(text).split())


# One message is folded by a dozen readers in turn.
@lru_cache(maxsize=16)
def fold_lines(text: str) -> str:
    """As `fold`, but the spacing stays."""
    text = unicodedata.normalize("NFC", text).lower().translate(_SIGNS)
    return _WORD.sub(_one_alphabet, text) if _MIXED.search(text) else text


def _one_alphabet(match: re.Match[str]) -> str:
    word = match[0]
    if not _MIXED.search(word):
        return word
    cyrillic = word.translate(_LOOK_ALIKES)
    return word.translate(_CYRILLIC_LOOK_ALIKES) if _MIXED.search(cyrillic) else cyrillic


def skeleton(folded: str) -> str:
    """Without what Ukrainian and Russian spelling, or a hurried thumb, disagree on."""
    return _DOUBLED.sub("", folded.translate(_CONFUSED))


def words(text: str) -> list[str]:
    """The skeletons of a text's words and numbers."""
    return list(_words(text[:MAX_LENGTH]))


@lru_cache(maxsize=16)
def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+(?:[.,]\d+)?", skeleton(fold(text)))
