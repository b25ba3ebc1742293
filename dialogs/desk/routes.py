"""The staff's claims desk."""

from dialogs.desk import (
    alerts,
    approving,
    attaching,
    card,
    correcting,
    deciding,
    find,
    moves,
    pages,
    papers,
    paying,
    queue,
    reports,
    trips,
)
from dialogs.engine.routes import Routes

ROUTES = Routes.joining(
    queue.routes,
    find.routes,
    reports.routes,
    alerts.routes,
    card.routes,
    pages.routes,
    moves.routes,
    papers.routes,
    correcting.routes,
    trips.routes,
    attaching.routes,
    approving.routes,
    deciding.routes,
    paying.routes,
)
