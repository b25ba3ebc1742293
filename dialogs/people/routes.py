from dialogs.engine.routes import Routes
from dialogs.people import (
    audit,
    chat_list,
    handover,
    home,
    operator,
    relay,
    reply_mode,
    replying,
    staff,
)

ROUTES = Routes.joining(
    staff.routes,
    audit.routes,
    relay.routes,
    reply_mode.routes,
    replying.routes,
    chat_list.routes,
    operator.routes,
    handover.routes,
    home.routes,
)
