from dialogs.engine.routes import Routes
from dialogs.policies import linking, own, staff_card, uploading

ROUTES = Routes.joining(own.routes, linking.routes, staff_card.routes, uploading.routes)
