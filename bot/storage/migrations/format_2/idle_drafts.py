"""An open draft learns when it was last touched: when its chat last changed."""

import json
from datetime import UTC

import sqlalchemy as sa
from alembic import op

_SESSIONS = sa.table(
    "sessions",
    sa.column("chat_id", sa.BigInteger()),
    sa.column("state", sa.Text()),
    sa.column("updated_at", sa.DateTime()),
)


def upgrade() -> None:
    connection = op.get_bind()
    with_open_form = sa.select(_SESSIONS).where(_SESSIONS.c.state.like('%"active":%'))
    changes = []
    for chat_id, stored, updated_at in connection.execute(with_open_form).all():
        state = json.loads(stored)
        if draft := state["drafts"].get(state.get("active")):
            draft["touched_at"] = updated_at.replace(tzinfo=UTC).timestamp()
            changes.append({"chat": chat_id, "state": json.dumps(state, ensure_ascii=False)})
    if changes:
        one_chat = _SESSIONS.c.chat_id == sa.bindparam("chat")
        connection.execute(sa.update(_SESSIONS).where(one_chat), changes)
