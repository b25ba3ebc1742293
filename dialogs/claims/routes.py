"""Reporting an incident and following the claim."""

from dialogs.claims import (
    arrivals,
    estimate,
    listing,
    loose_files,
    news,
    reminders,
    sending,
    talking,
    trips,
)
from dialogs.claims.paperwork.routes import ROUTES as PAPERWORK
from dialogs.claims.report import openings
from dialogs.engine.routes import Routes

ROUTES = Routes.joining(
    openings.routes,
    listing.routes,
    talking.routes,
    news.routes,
    PAPERWORK,
    estimate.routes,
    trips.routes,
    sending.routes,
    loose_files.routes,
    reminders.routes,
    arrivals.routes,
)
