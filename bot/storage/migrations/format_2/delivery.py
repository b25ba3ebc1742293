"""Priorities in the inbox, tags on sent messages, and the calls that Telegram will not take."""

import sqlalchemy as sa
from alembic import op

from bot.storage.migrations.format_2.columns import serial_id


def upgrade() -> None:
    op.add_column("inbox", sa.Column("priority", sa.Integer(), nullable=False, server_default="2"))
    op.add_column("inbox", sa.Column("digest", sa.BigInteger()))
    op.create_index("ix_inbox_digest", "inbox", ["digest"])
    op.drop_index("ix_inbox_waiting", "inbox")
    waiting = sa.text("state = 'waiting'")
    op.create_index(
        "ix_inbox_waiting",
        "inbox",
        ["priority", "id"],
        sqlite_where=waiting,
        postgresql_where=waiting,
    )
    for name in ("about", "if_failed"):
        op.add_column("outbox", sa.Column(name, sa.Text()))
    op.create_table(
        "failed_calls",
        serial_id(),
        sa.Column("chat_id", sa.BigInteger(), nullable=False),
        sa.Column("bulk", sa.Boolean(), nullable=False),
        sa.Column("method", sa.Text(), nullable=False),
        sa.Column("parameters", sa.Text(), nullable=False),
        sa.Column("upload", sa.LargeBinary()),
        sa.Column("about", sa.Text()),
        sa.Column("if_failed", sa.Text()),
        sa.Column("failed_at", sa.DateTime(), nullable=False),
        sa.Column("error", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_failed_calls"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "message_tags",
        serial_id(),
        sa.Column("chat_id", sa.BigInteger(), nullable=False),
        sa.Column("message_id", sa.BigInteger(), nullable=False),
        sa.Column("about", sa.Text(), nullable=False),
        sa.Column("sent_at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_message_tags"),
        sa.UniqueConstraint("chat_id", "message_id", name="uq_message_tags_chat_id_message_id"),
        sqlite_autoincrement=True,
    )
