"""Reporting an incident and following the claim."""

from dialogs.claims import reminders
from dialogs.engine.routes import Routes

ROUTES = Routes.joining(reminders.routes)
