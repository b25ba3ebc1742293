"""Bank details as people paste them: an IBAN, a tax number and a name, in any order."""

import re
from dataclasses import dataclass

_GAP = r"[\s.\-‐‑–]"
# Cyrillic letters get into an IBAN that is typed by hand.
_IBAN = re.compile(rf"(?<![^\W\d])(?:[UУ][AА]|ЮА){_GAP}{{0,2}}(?=\d)", re.IGNORECASE)
_GROUP = re.compile(rf"{_GAP}{{0,2}}([0-9]+)")
_BARE_IBAN = re.compile(r"(?<![0-9])(?=[0-9]{27}(?![0-9]))")
_FOREIGN_IBAN = re.compile(r"\b[A-Z]{2}[0-9]{2}(?: ?[A-Z0-9]{4}){3,7}(?: ?[A-Z0-9]{1,3})?\b")
_CARD = re.compile(r"(?<![0-9])[0-9]{4}(?:[ -]?[0-9]{4}){3}(?![0-9])")
_TAX_WORDS = (
    r"рнокпп|[іи]пн|[іи]нн|є?[єе]?дрпоу|[єе]гр[пн]оу|окпо|дрфо|[іи]дентиф[іи]кац\w+|податков\w+"
    r"|налогов\w+|код|tax id|tin"
)
_NAMED_TAX = re.compile(rf"\b(?:{_TAX_WORDS})[^\d\n]{{0,25}}?([0-9][0-9 -]*[0-9])", re.IGNORECASE)
_BARE_TAX = re.compile(r"(?<![0-9+])[0-9]{7,12}(?![0-9])")
_ASIDES = re.compile(
    r"\b(?:(?:мфо|тел(?:ефон)?|моб)\b[\s.:]*[+(\d][\d\s()-]*"
    r"|(?:призначення|назначение|банк|назва банку)\b[^\n:]{0,15}:[^\n]*)",
    re.IGNORECASE,
)
_LABELS = re.compile(
    rf"\b(?:{_TAX_WORDS}|iban|[іаи]й?бан|р/[рс]|п/р|рахун\w+|сч[её]т|номер|рекв[іи]зит\w+|піб|фио"
    r"|(?:отримувач|одержувач|получател|найменуванн|власник)\w*|назва|[іи]м['’ʼ]?я"
    r"|м[іо]й|мо[їиєя]|ось|вот|це|на|для|за|виплат\w+|будь ласка|дякую|спасибо"
    r"|добр\w+ (?:день|дня|ранку|вечір)|вітаю|прошу|перерахуйте|гроші|кошти)\b",
    re.IGNORECASE,
)
_LAST_LABELS = re.compile(r"\s(?:iban|[іаи]й?бан|р|п|рахунок|сч[её]т)\W*$", re.IGNORECASE)
_COMPANY = re.compile(r"\b(?:тз?ов|ооо|фоп|флп|пп|чп|дп|кп|пра?т|пат|ат|сто|llc)\b", re.IGNORECASE)
_BANK = re.compile(
    r"банк\b|банку\b|bank\b|\b(?:приват|моно|ощад|пумб|райф)(?:24)?\b", re.IGNORECASE
)
_PATRONYMIC = re.compile(r"(?:ович|евич|йович|іч|івна|ївна|овна|евна)$", re.IGNORECASE)
_WORD = re.compile(r"[^\W\d_](?:[\w'’ʼ-]*|\.)")
_DIGITS = 27
_FEWEST_DIGITS = 20
_LONGEST = 2000


@dataclass(frozen=True, slots=True)
class BankDetails:
    """As typed and unchecked. `iban` also holds what was meant as one, such as a card's number."""

    iban: str = ""
    tax_id: str = ""
    name: str = ""

    @property
    def has_iban(self) -> bool:
        return self.iban.startswith("UA") and len(self.iban) >= 2 + _FEWEST_DIGITS


def read_bank_details(text: str) -> BankDetails:
    iban, rest = _take_iban(text[:_LONGEST])
    rest = _ASIDES.sub("\n", rest)
    tax_id, rest = _take_tax_id(rest)
    return BankDetails(iban, tax_id, _name(rest) if iban or tax_id else "")


def _cut(text: str, start: int, end: int) -> str:
    return f"{text[:start]}\n{text[end:]}"


def _take_iban(text: str) -> tuple[str, str]:
    found = _IBAN.search(text) or _BARE_IBAN.search(text)
    if found is None:
        other = _CARD.search(text) or _FOREIGN_IBAN.search(text)
        return (other[0], _cut(text, *other.span())) if other else ("", text)
    digits, end = "", found.end()
    while len(digits) < _DIGITS and (group := _GROUP.match(text, end)):
        # After an IBAN that lacks a digit, the tax number is no part of it.
        if len(digits) + len(group[1]) > _DIGITS and digits and len(group[1]) in (8, 10):
            break
        digits, end = digits + group[1], group.end()
    return f"UA{digits}", _cut(text, found.start(), end)


def _take_tax_id(text: str) -> tuple[str, str]:
    named = list(_NAMED_TAX.finditer(text))
    numbers = [(re.sub(r"\D", "", each[1]), each) for each in named]
    numbers += [(each[0], each) for each in _BARE_TAX.finditer(text)]
    # Twelve digits are a VAT payer's number, and ten that start with a zero are a phone.
    numbers.sort(key=lambda pair: not re.fullmatch(r"[0-9]{8}|[1-9][0-9]{9}", pair[0]))
    return (numbers[0][0], _cut(text, *numbers[0][1].span())) if numbers else ("", text)


def _name(text: str) -> str:
    for piece in re.split(r"[\n,;:/|]|\s[-–—]\s", text):
        if company := _COMPANY.search(piece):
            name = _LAST_LABELS.sub("", piece[company.start() :]).strip(" -–—")
            if not _BANK.search(name) and len(name) > len(company[0]) + 2:
                return _without_full_stop(name)
            continue
        for part in _LABELS.split(piece):
            words = [word for word in part.strip(" -–—()!").split() if not _BANK.search(word)]
            if _is_a_person(words):
                name = _without_full_stop(" ".join(words))
                return " ".join(map(str.capitalize, name.split())) if name.islower() else name
    return ""


def _without_full_stop(name: str) -> str:
    """The stop after an initial stays."""
    return name if re.search(r"\b\w\.$", name) else name.rstrip(".")


def _is_a_person(words: list[str]) -> bool:
    if not (2 <= len(words) <= 4 and all(_WORD.match(word) for word in words)):
        return False
    is_capitalised = all(word[0].isupper() for word in words)
    return is_capitalised or (len(words) == 3 and any(map(_PATRONYMIC.search, words[1:])))
