"""Which customers each member of staff was last shown."""

import sqlalchemy as sa
from alembic import op


def upgrade() -> None:
    op.create_table(
        "chat_notices",
        sa.Column("customer_id", sa.BigInteger(), nullable=False),
        sa.Column("member_id", sa.BigInteger(), nullable=False),
        sa.Column("shown_at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(
            ["customer_id"],
            ["chats.customer_id"],
            name="fk_chat_notices_customer_id",
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("customer_id", "member_id", name="pk_chat_notices"),
    )
    op.create_index("ix_chat_notices_member_id_shown_at", "chat_notices", ["member_id", "shown_at"])
