"""Logs as JSON lines, with no tokens or personal data in them."""

import json
import logging
import traceback
from datetime import UTC, datetime
from pathlib import Path

_STANDARD_FIELDS = {*vars(logging.makeLogRecord({})), "message", "asctime"}
FRAMES = 6


def describe(error: BaseException) -> str:
    """An exception's type and place. Its message is left out: it may quote a token or a user."""
    frames = traceback.extract_tb(error.__traceback__)[-FRAMES:]
    places = (f"{'/'.join(Path(each.filename).parts[-2:])}:{each.lineno}" for each in frames)
    cause = getattr(error, "orig", error)
    code = getattr(cause, "sqlite_errorname", None) or getattr(cause, "sqlstate", None)
    return f"{type(error).__name__}{f' {code}' if code else ''} at {' > '.join(places)}"


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        is_ours = record.name.startswith("bot.")
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            # A library's arguments may be anything, so only its template is kept.
            "event": record.getMessage() if is_ours else str(record.msg).partition("\n")[0],
        }
        if is_ours:
            entry |= {k: v for k, v in vars(record).items() if k not in _STANDARD_FIELDS}
        if record.exc_info and record.exc_info[1]:
            entry["error"] = describe(record.exc_info[1])
        return json.dumps(entry, ensure_ascii=False, default=str)


def configure(level: int = logging.INFO) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter())
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("bot").setLevel(level)
