"""What a policy's codes are called."""

from locales import translators

_, ngettext = translators("policies")


def kind_names() -> dict[str, str]:
    return {
        "car": _("car"),
        "minibus": _("minibus"),
        "trailer": _("trailer"),
        "motorcycle": _("motorcycle"),
        "truck": _("truck"),
        "bus": _("bus"),
    }


def risk_names() -> dict[str, str]:
    return {
        "accident": _("road accident"),
        "theft": _("theft"),
        "fire": _("fire"),
        "nature": _("natural disaster"),
        "vandalism": _("unlawful acts"),
        "objects": _("falling objects"),
        "animals": _("animals"),
    }
