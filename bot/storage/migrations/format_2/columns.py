"""Columns that several steps need."""

import sqlalchemy as sa


def serial_id() -> sa.Column[int]:
    return sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False)
