"""Fills the ledger and the new columns from the claims of format 1, a page at a time."""

import re
from collections import defaultdict
from collections.abc import Sequence
from datetime import UTC, datetime
from hashlib import sha256
from typing import Any

import sqlalchemy as sa
from alembic import op
from pydantic_core import from_json, to_json

from bot.storage.migrations.format_2.old_money import Booked, Logged, entries
from locales.formats import KYIV

PAGE = 250
_WAITS_FOR_PAYMENT = 1
_GRANTED = ("approved", "partly_paid", "paid")
_CLAIM_NUMBER = re.compile(r"\d{4}-(\d{6,})")

_CLAIMS = sa.table(
    "claims",
    sa.column("id", sa.BigInteger()),
    sa.column("changed_at", sa.DateTime()),
    sa.column("waits", sa.Integer()),
    *(sa.column(name, sa.Text()) for name in ("status", "record")),
)
_LOG = sa.table(
    "claim_log",
    *(sa.column(name, sa.BigInteger()) for name in ("id", "claim_id", "actor_id")),
    sa.column("at", sa.DateTime()),
    *(sa.column(name, sa.Text()) for name in ("actor_name", "move", "text", "details")),
)
_LEDGER = sa.table(
    "ledger",
    *(sa.column(name, sa.BigInteger()) for name in ("id", "claim_id", "amount", "by_id", "about")),
    sa.column("day", sa.Date()),
    sa.column("at", sa.DateTime()),
    *(sa.column(name, sa.Text()) for name in ("kind", "by_name", "reason", "reference")),
)
_FILES = sa.table("files", *(sa.column(name, sa.BigInteger()) for name in ("id", "claim_id")))
_SAVE = sa.update(_CLAIMS).where(_CLAIMS.c.id == sa.bindparam("claim"))
_TIE_FILE = sa.update(_FILES).where(_FILES.c.id == sa.bindparam("file"))


def upgrade() -> None:
    connection, last_id, booked = op.get_bind(), 0, 0
    query = sa.select(_CLAIMS.c.id, _CLAIMS.c.record).order_by(_CLAIMS.c.id).limit(PAGE)
    while page := connection.execute(query.where(_CLAIMS.c.id > last_id)).all():
        booked = _convert(connection, {row.id: from_json(row.record) for row in page}, booked)
        last_id = page[-1].id
    if booked and connection.dialect.name == "postgresql":
        connection.execute(
            sa.select(sa.func.setval(sa.func.pg_get_serial_sequence("ledger", "id"), booked))
        )
    _digest_files(connection)


def _convert(connection: sa.Connection, records: dict[int, dict[str, Any]], booked: int) -> int:
    """Takes and returns the ledger's last id. `queue_at` holds as it is: no closed claim waits."""
    logs = _logs(connection, min(records), max(records))
    claims, ledger = [], []
    files: list[dict[str, int]] = []
    told_apart: list[tuple[int, int]] = []
    for claim_id, record in records.items():
        log = logs[claim_id]
        for entry in entries(f"{record['reported_at'][:4]}-{claim_id:06d}", record, log):
            booked += 1
            ledger.append(_ledger_row(booked, claim_id, entry))
        files += ({"file": each["id"], "claim_id": claim_id} for each in record.get("files", ()))
        told_apart += ((other, claim_id) for other in _follow_flags(record))
        _follow_log(record, log)
        _follow_approval(record)
        changed_at = datetime.fromisoformat(record["changed_at"]).astimezone(UTC)
        claims.append(
            {
                "claim": claim_id,
                "record": to_json(record).decode(),
                "changed_at": changed_at.replace(tzinfo=None),
                "waits": _WAITS_FOR_PAYMENT if _is_payable(record) else 0,
            }
        )
    for statement, rows in ((_SAVE, claims), (sa.insert(_LEDGER), ledger), (_TIE_FILE, files)):
        if rows:
            connection.execute(statement, rows)
    for earlier, later in told_apart:
        _clear_duplicate(connection, earlier, later)
    return booked


def _logs(connection: sa.Connection, first: int, last: int) -> dict[int, list[Logged]]:
    query = sa.select(_LOG.c.claim_id, *(_LOG.c[name] for name in Logged._fields))
    query = query.where(_LOG.c.claim_id.between(first, last)).order_by(_LOG.c.claim_id, _LOG.c.id)
    logs = defaultdict(list)
    for claim_id, *row in connection.execute(query).all():
        logs[claim_id].append(Logged(*row))
    return logs


def _ledger_row(entry_id: int, claim_id: int, entry: Booked) -> dict[str, Any]:
    return {
        "id": entry_id,
        "claim_id": claim_id,
        "kind": entry.kind,
        "amount": entry.amount,
        "day": entry.day,
        "at": entry.by.at,
        "by_id": entry.by.actor_id,
        "by_name": entry.by.actor_name,
        "reason": entry.reason,
        "reference": entry.reference,
        "about": entry_id - 1 if entry.kind == "penalty_due" else None,
    }


def _follow_log(record: dict[str, Any], log: Sequence[Logged]) -> None:
    record["changed_at"] = (
        log[-1].at.replace(tzinfo=UTC).astimezone(KYIV).isoformat()
        if log
        else record["reported_at"]
    )
    changed_terms = set()
    for row in log:
        if row.move in ("approve", "refuse"):
            record["decided_by"] = row.actor_id
        elif row.move == "correct" and any(
            key.startswith(("product", "policy.")) for key in from_json(row.details)
        ):
            changed_terms.add(row.actor_id)
    if changed_terms:
        record["terms_changed_by"] = sorted(changed_terms)


def _follow_approval(record: dict[str, Any]) -> None:
    """An approval confirms what the owner stated."""
    if not record.get("schedule"):
        return
    for part in record["schedule"]:
        part.pop("penalty", None)
        if part.get("paid_on"):
            part["paid"] = part["amount"]
    told = (each["code"] for each in (record.get("estimate") or {}).get("told", ()))
    is_linked = bool(record.get("policy_number"))
    own = (code for code in told if code.startswith("event.") or not is_linked)
    record["confirmed"] = sorted({*from_json(record.get("stated", "{}")), *own})


def _is_payable(record: dict[str, Any]) -> bool:
    parts = enumerate(record.get("schedule", ()))
    return any(not part.get("paid_on") and (part.get("due") or not place) for place, part in parts)


def _follow_flags(record: dict[str, Any]) -> list[int]:
    """The claims that this one was flagged as repeating, and approved all the same."""
    others = []
    for flag in record.get("flags", ()):
        if flag["code"] == "duplicate" and (number := _CLAIM_NUMBER.search(flag["text"])):
            others.append(int(number[1]))
            flag["cause"] = str(others[-1])
    if not others or record.get("status") not in _GRANTED:
        return []
    record["cleared"] = [f"duplicate:{other}" for other in others]
    return others


def _clear_duplicate(connection: sa.Connection, claim_id: int, other_id: int) -> None:
    """Only the later of two claims had the flag. An undecided earlier one should get it now."""
    is_granted = (_CLAIMS.c.id == claim_id) & _CLAIMS.c.status.in_(_GRANTED)
    if stored := connection.scalar(sa.select(_CLAIMS.c.record).where(is_granted)):
        record = from_json(stored)
        record.setdefault("cleared", []).append(f"duplicate:{other_id}")
        connection.execute(_SAVE, {"claim": claim_id, "record": to_json(record).decode()})


def _digest_files(connection: sa.Connection) -> None:
    """Inside the database, so that one file at a time is in memory."""
    digest = "encode(sha256(content), 'hex')"
    if connection.dialect.name == "sqlite":
        digest = "sha256_hex(content)"
        connection.connection.create_function(
            "sha256_hex", 1, lambda content: sha256(content).hexdigest()
        )
    op.execute(
        f"UPDATE files SET digest = (SELECT {digest} FROM file_contents WHERE file_id = files.id)"
    )
