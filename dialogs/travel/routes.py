from dialogs.engine.routes import Routes
from dialogs.travel import applying, card, form, mine, underwriting

ROUTES = Routes.joining(form.routes, card.routes, applying.routes, mine.routes, underwriting.routes)
