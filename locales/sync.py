"""Bring the catalogues in line with the source: `python -m locales.sync [DOMAIN ...]`."""

import re
import sys
from collections import defaultdict
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from locales import CATALOGUES

ROOT = Path(__file__).parent.parent
PACKAGES = ("bot", "calc", "dialogs", "insurance", "locales")
DECLARATION = re.compile(r'^_\w*(?:, \w+)? = translators\("(\w+)"\)', re.MULTILINE)
HEADER = (
    'msgid ""\nmsgstr ""\n"Language: uk\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n'
    '"Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && '
    '(n%100<10 || n%100>=20) ? 1 : 2);\\n"\n\n'
)


def source_files() -> list[Path]:
    return sorted(path for package in PACKAGES for path in (ROOT / package).rglob("*.py"))


def files_by_domain() -> dict[str, list[Path]]:
    domains = defaultdict(list)
    for path in source_files():
        if declared := DECLARATION.search(path.read_text(encoding="utf-8")):
            domains[declared[1]].append(path)
    return domains


def stored_catalogue(domain: str) -> Catalog:
    path = CATALOGUES / f"{domain}.po"
    if not path.exists():
        return Catalog(locale="uk")
    with path.open("rb") as file:
        return read_po(file)


def current_catalogue(domain: str, files: list[Path]) -> Catalog:
    """The source's strings, with the translations that are already stored."""
    stored = stored_catalogue(domain)
    catalogue = Catalog(locale="uk")
    for path in files:
        for _line, source, _comments, _context in extract_from_file("python", path):
            known = stored.get(source if isinstance(source, str) else source[0])
            blank = "" if isinstance(source, str) else ("", "", "")
            same_shape = known is not None and isinstance(known.id, str) == isinstance(source, str)
            message = catalogue.add(source, known.string if known and same_shape else blank)
            message.flags.clear()
    return catalogue


def save(domain: str, catalogue: Catalog) -> None:
    # A fixed header, because Babel's own carries dates that change on every run.
    with (CATALOGUES / f"{domain}.po").open("wb") as file:
        file.write(HEADER.encode())
        write_po(file, catalogue, width=100, omit_header=True, no_location=True)


def main(wanted: list[str]) -> None:
    for domain, files in files_by_domain().items():
        if not wanted or domain in wanted:
            save(domain, current_catalogue(domain, files))


if __name__ == "__main__":
    main(sys.argv[1:])
