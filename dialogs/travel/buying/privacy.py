"""What /privacy says of a person's purchases."""

from insurance.sales.purchases import Purchases
from locales import translators

_, ngettext = translators("buying")


def counts(purchases: Purchases) -> dict[str, int]:
    sold = sum(order.is_sold for order in purchases.orders)
    return {
        _("Travel policies"): sold,
        _("Unpaid orders"): len(purchases.orders) - sold,
        _("Refunds"): len(purchases.refunds),
    }


def what_stays(purchases: Purchases) -> str | None:
    kept = _("Travel policies that you bought, payments and refunds stay with the insurer.")
    return kept if purchases.is_kept else None
