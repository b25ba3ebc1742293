"""The second format. All its steps are one transaction."""

from bot.storage.migrations.format_2 import delivery, documents, events, sales

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    events.upgrade()
    delivery.upgrade()
    documents.upgrade()
    sales.upgrade()
