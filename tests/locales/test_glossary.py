"""One word for one thing, as docs/wording.md has it."""

import re

import pytest

from locales import CATALOGUES, sync

# Each unwanted word, and the catalogues that may have it.
UNWANTED = {
    r"менеджер|консультант|спеціаліст": set(),
    # A contract's own term, and a column of the register.
    r"\bпремі[яїює]|страхов\w+ внес": {"documents", "policies", "register"},
    r"відшкодуванн": set(),
    r"заявити про поді": set(),
    r"^\W*довідка$|довідка [йі] контакти": set(),
}
# «Заява» is the paper, so it has no place where no paper is spoken of.
PAPER = r"\bзаяв(?:[аиіу]|ою|ами?|ах)?\b"
PAPERLESS = {"applications", "engine", "people", "policies", "reading", "travel"}


@pytest.mark.parametrize("domain", sorted(path.stem for path in CATALOGUES.glob("*.po")))
def test_a_catalogue_keeps_to_the_glossary(domain):
    words = [word for word, allowed in UNWANTED.items() if domain not in allowed]
    words += [PAPER] if domain in PAPERLESS else []
    unwanted = re.compile("|".join(words), re.IGNORECASE)
    texts = [
        text
        for message in sync.stored_catalogue(domain)
        for text in ([message.string] if isinstance(message.string, str) else message.string)
    ]
    assert not list(filter(unwanted.search, texts))
