"""The `.env` file, apart from the settings because `parasolka calc` cannot wait for those."""

from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from pathlib import Path

ENV_FILE = Path(".env")


def env_encoding() -> str:
    """PowerShell and Notepad may save UTF-16."""
    start = ENV_FILE.read_bytes()[:2] if ENV_FILE.is_file() else b""
    return "utf-16" if start in (BOM_UTF16_LE, BOM_UTF16_BE) else "utf-8-sig"
