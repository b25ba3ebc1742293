"""Orders and the policies that they become, checkouts, charges and refunds."""

from typing import Any

import sqlalchemy as sa
from alembic import op

from bot.storage.migrations.format_2.columns import serial_id


def _create(name: str, *columns: sa.Column[Any], indexed: tuple[str, ...]) -> None:
    key = sa.PrimaryKeyConstraint("id", name=f"pk_{name}")
    op.create_table(name, *columns, key, sqlite_autoincrement=name != "charges")
    for column in indexed:
        op.create_index(f"ix_{name}_{column}", name, [column])


def upgrade() -> None:
    _create(
        "orders",
        serial_id(),
        sa.Column("person_id", sa.BigInteger(), nullable=False),
        sa.Column("status", sa.Text(), nullable=False),
        sa.Column("sample", sa.Boolean(), nullable=False),
        sa.Column("amount", sa.BigInteger(), nullable=False),
        sa.Column("placed_at", sa.DateTime(), nullable=False),
        sa.Column("paid_at", sa.DateTime()),
        sa.Column("ended_at", sa.DateTime()),
        sa.Column("phone", sa.Text(), nullable=False),
        sa.Column("words", sa.Text(), nullable=False),
        sa.Column("details", sa.Text(), nullable=False),
        indexed=("person_id", "paid_at", "phone"),
    )
    _create(
        "checkouts",
        serial_id(),
        sa.Column("order_id", sa.BigInteger(), nullable=False),
        sa.Column("person_id", sa.BigInteger(), nullable=False),
        sa.Column("amount", sa.BigInteger(), nullable=False),
        sa.Column("allowed_at", sa.DateTime(), nullable=False),
        sa.Column("outcome", sa.Text()),
        indexed=("order_id", "outcome"),
    )
    _create(
        "charges",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("provider_id", sa.Text(), nullable=False),
        sa.Column("payload", sa.Text(), nullable=False),
        sa.Column("person_id", sa.BigInteger(), nullable=False),
        sa.Column("amount", sa.BigInteger(), nullable=False),
        sa.Column("currency", sa.Text(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("sample", sa.Boolean(), nullable=False),
        sa.Column("by_hand", sa.Boolean(), nullable=False),
        indexed=("payload",),
    )
    _create(
        "refunds",
        serial_id(),
        sa.Column("person_id", sa.BigInteger(), nullable=False),
        sa.Column("cause", sa.Text(), nullable=False),
        sa.Column("amount", sa.BigInteger(), nullable=False),
        sa.Column("currency", sa.Text(), nullable=False),
        sa.Column("policy_number", sa.Text()),
        sa.Column("provider_id", sa.Text(), nullable=False),
        sa.Column("sample", sa.Boolean(), nullable=False),
        sa.Column("due_at", sa.DateTime(), nullable=False),
        sa.Column("account", sa.Text()),
        sa.Column("paid_on", sa.Date()),
        sa.Column("payment_reference", sa.Text()),
        indexed=("person_id", "paid_on"),
    )
