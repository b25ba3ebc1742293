"""The rows of the accountant's list."""

import sqlalchemy as sa
from alembic import op

from bot.storage.migrations.format_2.columns import serial_id


def upgrade() -> None:
    op.create_table(
        "payout_rows",
        serial_id(),
        sa.Column("code", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("debt_id", sa.BigInteger(), nullable=False),
        sa.Column("amount", sa.BigInteger(), nullable=False),
        sa.Column("payee_digest", sa.Text(), nullable=False),
        sa.Column("mark", sa.BigInteger(), nullable=False),
        sa.Column("issued_at", sa.DateTime(), nullable=False),
        sa.Column("issued_to", sa.BigInteger(), nullable=False),
        sa.Column("issued_to_name", sa.Text(), nullable=False),
        sa.Column("request", sa.Text(), nullable=False),
        sa.Column("void", sa.Text()),
        sa.Column("entry_id", sa.BigInteger()),
        sa.Column("strayed_on", sa.Date()),
        sa.Column("closed", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_payout_rows"),
        sqlite_autoincrement=True,
    )
    for column in ("code", "debt_id", "closed"):
        op.create_index(
            f"ix_payout_rows_{column}", "payout_rows", [column], unique=column == "code"
        )
