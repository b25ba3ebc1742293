"""What the codes of motor requests are called on buttons, and what else people type for them."""

from dialogs.engine.screens import command_button
from locales import translators

_, ngettext = translators("motor")

RISK_NAMES = {
    "accident": _("Road accident"),
    "theft": _("Theft"),
    "vandalism": _("Vandalism"),
    "objects": _("Falling object"),
    "nature": _("Natural disaster"),
    "fire": _("Fire"),
    "animals": _("Animal"),
}
RISK_WORDS = {
    "accident": _("crash, collision").split(", "),
    "theft": _("stolen, hijacked").split(", "),
    "vandalism": _("unlawful acts, scratched").split(", "),
    "objects": _("stone, branch, icicle").split(", "),
    "nature": _("hail, flood, storm").split(", "),
    "fire": _("burnt, explosion").split(", "),
    "animals": _("dog, deer").split(", "),
}
VEHICLE_NAMES = {
    "car": _("Car"),
    "minibus": _("Minibus"),
    "motorcycle": _("Motorcycle"),
    "truck": _("Truck"),
    "bus": _("Bus"),
    "trailer": _("Trailer"),
}

DO_NOT_KNOW = _("I do not know")
NOTHING = _("None")
YES = _("Yes")
NO = _("No")
OPERATOR = command_button(_("💬 Write to an operator"), "operator")
