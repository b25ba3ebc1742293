from dialogs.engine.routes import Routes
from dialogs.people import home, operator, staff

ROUTES = Routes.joining(staff.routes, operator.routes, home.routes)
