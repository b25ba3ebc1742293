"""Bank details, invoices and PDFs for the tests of paperwork."""

import re
from pathlib import Path

import pypdfium2

from bot.invoices import jobs
from bot.invoices.reading import read_invoice
from dialogs.engine.fitting import ROOM, height

# Their check digits were worked out apart from the code. 305299 is PrivatBank's.
IBAN = "UA743052990000026200000012345"
OTHER_IBAN = "UA553052990000026000000067890"
UNKNOWN_IBAN = "UA263999990000026200000012345"
TAX_ID, COMPANY = "3184710691", "14360570"
SAMPLES = Path(__file__).parents[3] / "bot" / "invoices" / "samples"
# With VAT: labour 2 400, materials 420.60 and parts 15 180, so 18 000.60, of which VAT is 3 000.10.
INVOICE = (SAMPLES / "chromium.pdf").read_bytes()
WORKSHOP_IBAN = "UA213223130000026007233566001"
# 31 854.78 with no VAT. Its IBAN and code are zeros.
SOLE_TRADER = (SAMPLES / "fop_no_vat.pdf").read_bytes()


def read_in_this_process(monkeypatch):
    async def read(content):
        return read_invoice(content)

    monkeypatch.setattr(jobs, "read_apart", read)


def text_of(content):
    pages = pypdfium2.PdfDocument(content)
    return " ".join(" ".join(page.get_textpage().get_text_range() for page in pages).split())


def code_in(chat):
    return re.search(r"код: (\d{6})", chat.screen)[1]


def too_tall(chat):
    return [each.text for each in chat.person.chat.messages if height(each.text) > ROOM]
