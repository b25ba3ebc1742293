"""All of a claim's paperwork, and its buttons on the customer's card."""

from dialogs.claims.paperwork import decisions, inspection, invoices, issued, payee, signing
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, arrange
from insurance.claims.claim import OPEN, Claim
from locales import translators

_, ngettext = translators("paperwork")

ROUTES = Routes.joining(
    payee.routes,
    signing.routes,
    invoices.routes,
    inspection.routes,
    issued.routes,
    decisions.routes,
)


def card_rows(claim: Claim) -> list[list[Button]]:
    buttons = []
    if claim.status in OPEN:
        buttons.append(payee.name_payee.button(_("💳 Where to pay"), claim.id))
    if claim.issued:
        buttons.append(issued.send_own.button(_("📄 My PDFs"), claim.id).keeping_message())
    return [*inspection.card_rows(claim), *arrange(buttons, 2)]
