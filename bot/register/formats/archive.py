"""The ZIP archive that an XLSX or ODS workbook is, read within limits."""

import codecs
import io
import re
import struct
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from bot.register.problems import MEGABYTE, refusal
from locales import translators

_, ngettext = translators("register")

MAX_UNPACKED_BYTES = 400 * MEGABYTE
# Real workbooks pack 5 to 50 times.
MAX_PACKING_RATIO = 100

_HARMLESS_BYTES = 4 * MEGABYTE
_CHUNK = 2**16
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*encoding=["']([\w-]+)""")


@contextmanager
def damage_reported() -> Iterator[None]:
    try:
        yield
    except (
        *(BadZipFile, zlib.error, struct.error, EOFError, OSError, RuntimeError),
        *(SyntaxError, LookupError, ValueError, ArithmeticError),
    ):
        text = _("The file is damaged or is not a workbook. Save it again as XLSX or CSV.")
        raise refusal(text) from None


def _key(path: str) -> str:
    return path.replace("\\", "/").lstrip("/").lower()


class Archive:
    """Finds a part whatever the case and the slashes of its name, as Excel does."""

    def __init__(self, content: bytes) -> None:
        self._zip = ZipFile(io.BytesIO(content))
        parts = self._zip.infolist()
        self._parts = {_key(part.filename): part for part in parts}
        if any(part.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for part in parts):
            raise ValueError("other methods unpack a part all at once")
        # By the sizes that the archive declares, past which `zipfile` never reads.
        unpacked = sum(part.file_size for part in parts)
        inflated = sum(
            part.file_size
            for part in parts
            if part.file_size > part.compress_size * MAX_PACKING_RATIO
        )
        if unpacked > MAX_UNPACKED_BYTES or inflated > _HARMLESS_BYTES:
            text = _("The workbook unpacks to {size} MB, which is too much. Save it as CSV.")
            raise refusal(text.format(size=unpacked // MEGABYTE))

    def __contains__(self, path: str) -> bool:
        return _key(path) in self._parts

    def xml(self, path: str) -> Iterator[bytes]:
        """A part in chunks, always in UTF-8 and without its declaration."""
        with self._zip.open(self._parts[_key(path)]) as part:
            first = part.read(_CHUNK)
            chunks: Iterator[bytes] = chain([first], iter(partial(part.read, _CHUNK), b""))
            declared = _DECLARED_ENCODING.match(first)
            encoding = declared[1].decode().lower() if declared else "utf-8"
            if first.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
                chunks = map(str.encode, codecs.iterdecode(chunks, "utf-16"))
            elif encoding.startswith(("windows-", "iso-")):
                chunks = map(str.encode, codecs.iterdecode(chunks, encoding))
            previous = b""
            for chunk in chunks:
                if b"<!DOCTYPE" in previous[-8:] + chunk:
                    raise ValueError("entities are another way to unpack to a huge size")
                yield chunk if previous else re.sub(rb"^[^<]*<\?xml[^>]*>", b"", chunk)
                previous = chunk
