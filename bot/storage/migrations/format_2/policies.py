"""Policy versions and requests. Each stored policy becomes its own first version."""

import sqlalchemy as sa
from alembic import op

from bot.storage.migrations.format_2.columns import serial_id


def upgrade() -> None:
    op.add_column("policies", sa.Column("recorded_at", sa.DateTime()))
    op.add_column("policies", sa.Column("effective_from", sa.Date()))
    op.create_table(
        "policy_versions",
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("revision", sa.Integer(), nullable=False, autoincrement=False),
        sa.Column("terms", sa.Text(), nullable=False),
        sa.Column("recorded_at", sa.DateTime()),
        sa.Column("effective_from", sa.Date()),
        sa.ForeignKeyConstraint(["key"], ["policies.key"], name="fk_policy_versions_key"),
        sa.PrimaryKeyConstraint("key", "revision", name="pk_policy_versions"),
    )
    op.create_table(
        "policy_former_users",
        sa.Column("user_id", sa.BigInteger(), nullable=False, autoincrement=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["key"], ["policies.key"], name="fk_policy_former_users_key"),
        sa.PrimaryKeyConstraint("user_id", "key", name="pk_policy_former_users"),
    )
    op.create_table(
        "policy_requests",
        serial_id(),
        sa.Column("number", sa.Text(), nullable=False),
        sa.Column("wish", sa.Text(), nullable=False),
        sa.Column("author_id", sa.BigInteger(), nullable=False),
        sa.Column("author_name", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("iban", sa.Text(), nullable=False),
        sa.Column("made_at", sa.DateTime(), nullable=False),
        sa.Column("clause", sa.Text(), nullable=False),
        sa.Column("due_at", sa.DateTime()),
        sa.Column("answer", sa.Text(), nullable=False),
        sa.Column("answered_by", sa.Text(), nullable=False),
        sa.Column("answered_at", sa.DateTime()),
        sa.PrimaryKeyConstraint("id", name="pk_policy_requests"),
        sqlite_autoincrement=True,
    )
    for column in ("author_id", "answered_at"):
        op.create_index(f"ix_policy_requests_{column}", "policy_requests", [column])
