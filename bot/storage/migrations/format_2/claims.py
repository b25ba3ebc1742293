"""The ledger, and the columns that the new queues and checks search by."""

import sqlalchemy as sa
from alembic import op

from bot.storage.migrations.format_2 import old_claims
from bot.storage.migrations.format_2.columns import serial_id


def upgrade() -> None:
    op.add_column("claims", sa.Column("changed_at", sa.DateTime()))
    op.add_column("claims", sa.Column("iban", sa.Text()))
    op.add_column("claims", sa.Column("waits", sa.Integer(), nullable=False, server_default="0"))
    op.add_column("claims", sa.Column("first_person", sa.BigInteger()))
    op.add_column("files", sa.Column("claim_id", sa.BigInteger()))
    op.add_column("files", sa.Column("digest", sa.Text()))
    op.create_table(
        "ledger",
        serial_id(),
        sa.Column("claim_id", sa.BigInteger(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("amount", sa.BigInteger(), nullable=False),
        sa.Column("day", sa.Date(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("by_id", sa.BigInteger(), nullable=False),
        sa.Column("by_name", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("reference", sa.Text(), nullable=False),
        sa.Column("about", sa.BigInteger()),
        sa.ForeignKeyConstraint(["claim_id"], ["claims.id"], name="fk_ledger_claim_id"),
        sa.PrimaryKeyConstraint("id", name="pk_ledger"),
        sqlite_autoincrement=True,
    )
    op.drop_index("ix_claims_queue_at_id_assignee_id", "claims")
    for table, *columns in (
        ("claims", "queue_at", "id", "assignee_id", "waits", "first_person"),
        ("claims", "changed_at"),
        ("claims", "iban"),
        ("claims", "status", "id", "changed_at"),
        ("files", "claim_id"),
        ("files", "digest"),
        ("ledger", "claim_id"),
    ):
        op.create_index("_".join(("ix", table, *columns)), table, columns)
    old_claims.upgrade()
