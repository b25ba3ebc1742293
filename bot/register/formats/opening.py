"""Telling a file's kind by its content, since programs name anything `.xls`."""

import re

from bot.register.formats.archive import Archive, damage_reported
from bot.register.formats.csv_file import csv_sheets, text_encoding
from bot.register.formats.ods_file import ods_sheets
from bot.register.formats.xls_file import xls_sheets
from bot.register.formats.xlsx_file import xlsx_sheets
from bot.register.problems import MAX_FILE_BYTES, MEGABYTE, refusal, unread_format
from bot.register.sheet import Sheet
from locales import translators

_, ngettext = translators("register")

# A compound document, or the bare stream of records that old accounting programs write.
_XLS = re.compile(rb"\xd0\xcf\x11\xe0|\x09[\x00\x02\x04\x08][\x04-\x10]\x00")
_MARKUP = {
    "MHTML": r"MIME-Version:",
    "XML 2003": r"<.*<(?:\w+:)?Workbook\b",
    "HTML": r"(?:<.*)?<(?:!doctype html|html|table|meta|head|body|style)[\s>]",
    "XML": r"<\?xml",
}


def sheets_of(content: bytes) -> list[Sheet]:
    """The visible sheets of a CSV, XLSX, XLS or ODS file."""
    if len(content) > MAX_FILE_BYTES:
        text = _("The file is larger than {limit} MB. Split it into several files.")
        raise refusal(text.format(limit=MAX_FILE_BYTES // MEGABYTE))
    if not content:
        raise refusal(_("The file is empty."))
    with damage_reported():
        if _XLS.match(content):
            return xls_sheets(content)
        if content.startswith(b"PK\x03\x04"):
            archive = Archive(content)
            return ods_sheets(archive) if "content.xml" in archive else xlsx_sheets(archive)
    start = content[:4096].decode(text_encoding(content), "replace").lstrip()
    for name, pattern in _MARKUP.items():
        if re.match(pattern, start, re.IGNORECASE | re.DOTALL):
            raise unread_format(name)
    return csv_sheets(content)
