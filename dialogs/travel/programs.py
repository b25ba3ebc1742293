"""The names by which a programme may be typed."""

from dialogs.travel.quote import Quote
from locales import translators

_, ngettext = translators("travel")

# How the bundled programmes' Latin names sound in Ukrainian.
_SPOKEN = {
    "Standart": _("Standard"),
    "Business": _("Business"),
    "Comfort": _("Comfort"),
    "Elite": _("Elite"),
}


def program_synonyms(quote: Quote) -> dict[str, list[str]]:
    return {
        code: [code, price.name, _SPOKEN.get(price.name, price.name)]
        for code, price in quote.prices.items()
    }
