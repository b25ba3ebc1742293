"""Who is to be paid. The buyer's account and code are printed too, and must never be taken."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress

from bot.invoices.pages import Line
from bot.invoices.words import WORDS, says
from insurance.identifiers import checked_iban, checked_tax_id
from insurance.office import Refused

_IBAN = re.compile(r"UA(?: ?\d){27}(?!\d)")
_LONGEST_NAME = 140
# In heights of a letter: a party's details end at a wider gap.
_BLOCK_GAP = 3


def _blocks(lines: list[Line]) -> dict[str, list[str]]:
    """The lines of each party. Those under no label go to the letterhead or to nobody."""
    blocks: dict[str, list[str]] = {"seller": [], "buyer": [], "letterhead": [], "nobody": []}
    has_seller = any(says("seller", cell.text) for line in lines for cell in line.cells)
    labels = {0.0: "letterhead"}
    for previous, line in zip([lines[0], *lines], lines, strict=False):
        found = {
            cell.left: party
            for cell in line.cells
            for party in ("seller", "buyer", "receiver")
            if says(party, cell.text)
        }
        for left, party in found.items():
            if party == "receiver":
                opens = "letterhead" in labels.values() or not has_seller
                found[left] = "seller" if opens else "buyer"
        if found:
            # A label on the right leaves the column on its left to whoever had it.
            labels = {at: who for at, who in labels.items() if at < min(found) - 150} | found
        elif line.distance(previous) > _BLOCK_GAP and "buyer" not in labels.values():
            labels = labels if "letterhead" in labels.values() else {0.0: "nobody"}
        own: dict[str, str] = {}
        for cell in line.cells:
            party = labels[min(labels, key=lambda at: abs(at - cell.left))]
            own[party] = f"{own.get(party, '')} {cell.text}".strip()
        for party, text in own.items():
            blocks[party].append(text)
    return blocks


def _valid(check: Callable[[str], str], numbers: list[str]) -> Iterator[str]:
    for number in numbers:
        with suppress(Refused):
            yield check(number)


def _name(block: list[str]) -> str:
    texts = [WORDS["seller"].sub("", WORDS["receiver"].sub("", x)).strip(" :") for x in block]
    for text in (*texts, " ".join(texts)):
        if (found := WORDS["company"].search(text)) and not says("bank_line", text[: found.end()]):
            return WORDS["details"].sub("", found[0]).strip()[:_LONGEST_NAME]
    return ""


def workshop_of(lines: list[Line]) -> tuple[str, str, str]:
    """The name, the IBAN and the tax number."""
    blocks = _blocks(lines)
    details = {"workshop": "", "iban": "", "tax_id": ""}
    buyer = "".join(blocks["buyer"]).replace(" ", "")
    for party in ("seller", "letterhead", "nobody"):
        text = " ".join(blocks[party])
        codes = [
            found[1]
            for found in WORDS["tax_id"].finditer(text)
            if not says("bank", text[: found.start()][-20:])
        ]
        for field, numbers in (
            ("iban", _valid(checked_iban, _IBAN.findall(text))),
            ("tax_id", _valid(checked_tax_id, codes)),
        ):
            own = [number for number in dict.fromkeys(numbers) if number not in buyer]
            # Under no label, only a number with no rival is surely the workshop's.
            if own and (party == "seller" or len(own) == 1):
                details[field] = details[field] or own[0]
        if party != "nobody":
            details["workshop"] = details["workshop"] or _name(blocks[party])
    return details["workshop"], details["iban"], details["tax_id"]
