"""The words that people use in a register, beside the ones that the template does."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import yaml

from insurance.keys import name_key

WORDS: dict[str, Any] = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_bytes())


def word_key(text: str) -> str:
    """Signs that stand alone, such as `+`, are their own key."""
    return name_key(text.replace("№", f" {WORDS['number_sign']} ")) or text


def phrases(*kinds: str) -> re.Pattern[str]:
    """To be tried on a `word_key`."""
    one = "|".join(WORDS["phrases"][kind].replace("\n", "") for kind in kinds)
    return re.compile(f"(?:{one})(?: (?:{one})){{0,2}}")


def lookup(names: Mapping[str, str], others: Mapping[str, Iterable[str]]) -> dict[str, str]:
    """From the key of each code, its name or another word for it, to the code."""
    found = {word_key(word): code for code, words in others.items() for word in words}
    found |= {word_key(name): code for code, name in names.items()}
    return found | {word_key(code): code for code in names}
