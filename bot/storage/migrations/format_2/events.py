"""The feed of events, and the admins' log."""

import sqlalchemy as sa
from alembic import op

from bot.storage.migrations.format_2.columns import serial_id


def upgrade() -> None:
    for name, more in (("events", [sa.Column("position", sa.BigInteger())]), ("audit_log", [])):
        op.create_table(
            name,
            serial_id(),
            sa.Column("type", sa.Text(), nullable=False),
            sa.Column("at", sa.DateTime(), nullable=False),
            sa.Column("actor_id", sa.BigInteger(), nullable=False),
            sa.Column("actor_name", sa.Text(), nullable=False),
            sa.Column("data", sa.Text(), nullable=False),
            *more,
            sa.PrimaryKeyConstraint("id", name=f"pk_{name}"),
            sqlite_autoincrement=True,
        )
    op.create_index("ix_events_position_id", "events", ["position", "id"])
