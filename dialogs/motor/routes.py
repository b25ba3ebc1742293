from dialogs.engine.routes import Routes
from dialogs.motor import estimate, quote, refund, top_up

ROUTES = Routes.joining(estimate.routes, quote.routes, refund.routes, top_up.routes)
