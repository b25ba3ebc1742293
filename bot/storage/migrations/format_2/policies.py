"""Policy versions. Each stored policy becomes its own first version, which holds from its start."""

import sqlalchemy as sa
from alembic import op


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
