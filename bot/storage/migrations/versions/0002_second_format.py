"""The second format. All its steps are one transaction."""

from bot.storage.migrations.format_2 import (
    api,
    chat_notices,
    claims,
    delivery,
    documents,
    events,
    idle_drafts,
    payouts,
    policies,
    sales,
    unanswered,
)

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    events.upgrade()
    policies.upgrade()
    claims.upgrade()
    delivery.upgrade()
    documents.upgrade()
    sales.upgrade()
    payouts.upgrade()
    unanswered.upgrade()
    chat_notices.upgrade()
    idle_drafts.upgrade()
    api.upgrade()
