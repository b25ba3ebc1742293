from dialogs.engine.routes import Routes
from dialogs.policies import access, linking, own, requests, staff_card, uploading, versions

ROUTES = Routes.joining(
    *(each.routes for each in (own, linking, access, requests, staff_card, versions, uploading))
)
