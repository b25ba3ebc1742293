from dialogs.engine.routes import Routes
from dialogs.travel import applying, card, form, mine, news, underwriting
from dialogs.travel.buying import contract, ending, money, policies, purchase, terms, till

ROUTES = Routes.joining(
    *(part.routes for part in (form, card, applying, mine, news, underwriting)),
    *(part.routes for part in (purchase, contract, money, policies, ending, terms, till)),
)
