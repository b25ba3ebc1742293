"""Bank accounts and tax numbers, checked as people type them."""

import re

from stdnum import iban
from stdnum.ua import edrpou, rntrc

from insurance.keys import plate_key
from insurance.office import Refused
from locales import translators

_, ngettext = translators("insurance")

IBAN_LENGTH = 29
_SEPARATORS = re.compile(r"[\s.\-‐‑–]+")


def checked_iban(text: str) -> str:
    """A Ukrainian IBAN with no spaces. Raises `Refused`."""
    number = plate_key(text)
    if re.fullmatch(r"[0-9]{16}", number):
        raise Refused("invalid_iban", _("That is a card's number. Your bank's app shows the IBAN."))
    if not re.fullmatch(r"UA[0-9]+", number):
        raise Refused("invalid_iban", _("An IBAN is UA and then 27 digits."))
    if len(number) != IBAN_LENGTH:
        reason = _("An IBAN has 27 digits after UA, and this one has {count}.")
        raise Refused("invalid_iban", reason.format(count=len(number) - 2))
    if not iban.is_valid(number):
        raise Refused("invalid_iban", _("This IBAN has a wrong digit. Please check it."))
    return number


def bank_name(number: str) -> str:
    """Empty for a bank that the directory lacks, which proves nothing against the account."""
    from schwifty.registry import get_banks_by_code  # slow to import

    # A code lists the bank, in Ukrainian and sometimes in English, and then its branches.
    names = [bank.name for bank in get_banks_by_code("UA", number[4:10])]
    name = min(names, key=lambda name: (name.isascii(), len(name)), default="")
    return name[:1].upper() + name[1:]


def checked_tax_id(text: str) -> str:
    """A person's ten digits or a company's eight. Raises `Refused`."""
    number = _SEPARATORS.sub("", text)
    if not re.fullmatch(r"[0-9]{8}|[0-9]{10}", number):
        reason = _("A person's tax number has 10 digits, and a company's code has 8.")
        raise Refused("invalid_tax_id", reason)
    # A row of zeros passes both check sums.
    if not (int(number) and (rntrc if len(number) == 10 else edrpou).is_valid(number)):
        raise Refused("invalid_tax_id", _("This tax number has a wrong digit. Please check it."))
    return number
