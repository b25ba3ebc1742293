"""Connecting to PostgreSQL by a URL written for libpq, directly or through a pooler."""

import ssl
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from sqlalchemy import URL

from bot.errors import OperatorError

CONNECT_SECONDS = 10
# SQLAlchemy reads these itself.
PLACE = ("host", "port", "prepared_statement_cache_size")
_KEYWORDS = {"user": "user", "dbname": "database", "database": "database"}
_FILES = ("sslrootcert", "sslcert", "sslkey", "sslcrl")
_STRICT_MODES = ("require", "verify-ca", "verify-full")
_TLS_VERSIONS = ("TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3")
_CHOICES = {
    "sslmode": ("disable", "allow", "prefer", *_STRICT_MODES),
    "sslnegotiation": ("postgres", "direct"),
    "ssl_min_protocol_version": _TLS_VERSIONS,
    "ssl_max_protocol_version": _TLS_VERSIONS,
    "target_session_attrs": (
        "any",
        "read-write",
        "read-only",
        "primary",
        "standby",
        "prefer-standby",
    ),
    "channel_binding": ("disable", "prefer", "require"),
    "gssencmode": ("disable", "prefer"),
}
# asyncpg takes these only inside a URL of its own.
_PASSED_ON = {*_FILES, *_CHOICES, "passfile", "service", "krbsrvname", "gsslib"}
# asyncpg has no such setting, and connects without it.
_IGNORED = {
    *("channel_binding", "gssencmode", "client_encoding", "sslsni", "sslcompression"),
    *("keepalives", "keepalives_idle", "keepalives_interval", "keepalives_count"),
    *("tcp_user_timeout", "load_balance_hosts", "fallback_application_name"),
}
# Sent once connected, since a pooler refuses them as start-up parameters. The time-out makes a
# frozen worker lose its locks, so that the others can take over its chats.
_SET_UP = "SET idle_in_transaction_session_timeout = '60s'; SET parasolka.session = 'taken'"
_IS_TAKEN = "SELECT WHERE current_setting('parasolka.session', true) = 'taken'"


def connect_arguments(url: URL) -> dict[str, Any]:
    query = {name: values[-1] for name, values in url.normalized_query.items() if name not in PLACE}
    if "ssl" in query:
        mode = query.pop("ssl")
        query.setdefault("sslmode", {"true": "require", "false": "disable"}.get(mode, mode))
    arguments: dict[str, Any] = {_KEYWORDS[n]: query.pop(n) for n in query.keys() & _KEYWORDS}
    settings = {"application_name": query.pop("application_name", "parasolka")}
    if "options" in query:
        settings["options"] = query.pop("options")
    timeout = _seconds(query, "connect_timeout") or _seconds(query, "timeout") or CONNECT_SECONDS
    arguments["command_timeout"] = _seconds(query, "command_timeout")
    if query.get("sslrootcert") == "system":
        del query["sslrootcert"]
        arguments["ssl"] = ssl.create_default_context()
    _check(query)
    passed_on = urlencode({name: query[name] for name in query.keys() - _IGNORED})
    return arguments | {
        "dsn": f"postgresql://?{passed_on}",
        "timeout": timeout,
        "server_settings": settings,
        "async_creator_fn": _connect,
    }


def _seconds(query: dict[str, str], name: str) -> float | None:
    try:
        return max(float(query.pop(name, 0)), 0) or None
    except ValueError:
        raise OperatorError(f"the database URL's {name} must be a number of seconds") from None


def _check(query: dict[str, str]) -> None:
    if unknown := query.keys() - _PASSED_ON - _IGNORED:
        raise OperatorError(f"the database URL has an unknown option: {', '.join(sorted(unknown))}")
    for name, value in query.items():
        if name in _CHOICES and value not in _CHOICES[name]:
            choices = ", ".join(_CHOICES[name])
            raise OperatorError(f"the database URL's {name} must be one of: {choices}")
        if name in _FILES and query.get("sslmode") in _STRICT_MODES and not Path(value).is_file():
            raise OperatorError(f"the database URL's {name} is not a file: {value}")


async def _connect(**arguments: Any) -> Any:
    import asyncpg

    try:
        connection = await asyncpg.connect(**arguments)
    except (asyncpg.ClientConfigurationError, ssl.SSLCertVerificationError) as error:
        reason = str(error).partition("\n")[0]
        raise OperatorError(f"cannot open the database: {reason}") from None
    except asyncpg.TargetServerAttributeNotMatched as error:
        raise ConnectionError(str(error)) from None
    try:
        if await connection.execute(_IS_TAKEN, timeout=arguments["timeout"]) != "SELECT 0":
            raise OperatorError(
                "the database's pooler shares sessions, so locks would not hold: "
                "use pool_mode = session and server_reset_query = DISCARD ALL"
            )
        await connection.execute(_SET_UP, timeout=arguments["timeout"])
    except BaseException:
        connection.terminate()
        raise
    return connection
