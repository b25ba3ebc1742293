"""The words of invoices, which live in words.yaml."""

import re
from pathlib import Path

import yaml

WORDS = {
    name: re.compile(re.sub(r"\n *", "", pattern), re.IGNORECASE)
    for name, pattern in yaml.safe_load(Path(__file__).with_suffix(".yaml").read_bytes()).items()
}


def says(what: str, text: str) -> bool:
    return bool(WORDS[what].search(text))
