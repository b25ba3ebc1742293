from dialogs.engine.routes import Routes
from dialogs.people import home, operator, privacy, staff

ROUTES = Routes.joining(staff.routes, operator.routes, privacy.routes, home.routes)
