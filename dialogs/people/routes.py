from dialogs.engine.routes import Routes
from dialogs.people import handover, home, operator, staff

ROUTES = Routes.joining(staff.routes, operator.routes, handover.routes, home.routes)
