from dialogs.engine.routes import Routes

ROUTES = Routes.joining()
