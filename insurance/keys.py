"""One spelling for each phone, plate and name, so that differently typed ones still match."""

import re
import unicodedata

import phonenumbers

_PHONE = re.compile(r"\+?[\d\s().\-‐‑–]{9,30}", re.ASCII)
_UKRAINIAN_PHONE = re.compile(r"(?:\+?380|00380|\+?80|0)?([3-9]\d{8})", re.ASCII)
_PLATE_LETTERS = str.maketrans("АВЕІКМНОРСТХ", "ABEIKMHOPCTX")
_APOSTROPHES = "'’‘ʼʹ`´′"
# Latin look-alikes fold to Cyrillic in both the stored name and the query, so either matches.
_NAME_LETTERS = str.maketrans("abceihkmoptxyïґё", "авсеінкмортхуїге", _APOSTROPHES)
# One to one, since `name_key` leaves neither signs nor these Latin letters. No LIKE wildcard.
_ONE_BYTE = str.maketrans(
    "авсеінкмортхубгдєжзиїйлпфцчшщьюяыэъ", "abceihkmoptxy!#$&()*+,-./:;<=>?@[]^"
)
_NOT_A_WORD = re.compile(r"[\W_]+")


def phone_key(text: str) -> str | None:
    """The number in E.164, or None. One without a country code is taken as Ukrainian."""
    if ukrainian := _UKRAINIAN_PHONE.fullmatch(text):
        return f"+380{ukrainian[1]}"
    text = " ".join(text.split())
    if not _PHONE.fullmatch(text):
        return None
    digits = re.sub(r"[^\d+]", "", text)
    if ukrainian := _UKRAINIAN_PHONE.fullmatch(digits):
        return f"+380{ukrainian[1]}"
    try:
        number = phonenumbers.parse("+" + digits.removeprefix("+").removeprefix("00"))
    except phonenumbers.NumberParseException:
        return None
    # With no plus, ten digits are likelier a mistyped local number than a foreign one.
    if (len(digits) <= 10 and digits[0] != "+") or not phonenumbers.is_valid_number(number):
        return None
    return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164)


def plate_key(text: str) -> str:
    """Capitals and digits only, Latin where a Cyrillic letter looks the same."""
    return _NOT_A_WORD.sub("", text).upper().translate(_PLATE_LETTERS)


def number_key(text: str) -> str:
    """What makes two policy numbers the same. `1/11` and `11/1` differ, so breaks count."""
    return _NOT_A_WORD.sub("-", text).strip("-").upper().translate(_PLATE_LETTERS)


def name_key(text: str) -> str:
    """Lower-case words with single spaces between them and no apostrophes."""
    folded = unicodedata.normalize("NFC", text).casefold().translate(_NAME_LETTERS)
    return _NOT_A_WORD.sub(" ", folded).strip()


def search_key(text: str) -> str:
    """`name_key` in one byte a letter, which SQLite's LIKE scans more than twice as fast."""
    return name_key(text).translate(_ONE_BYTE)
