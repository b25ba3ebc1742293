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


def state_names() -> dict[str, str]:
    return {"current": _("paid in time"), "short_paid": _("paid in part"), "overdue": _("overdue")}


def field_names() -> dict[str, str]:
    """The titles of the register's columns, but for the number and the instalments."""
    return {
        "product": _("Product"),
        "holder": _("Policyholder"),
        "phone": _("Phone"),
        "start": _("Cover starts"),
        "end": _("Cover ends"),
        "sum_insured": _("Sum insured"),
        "premium": _("Premium"),
        "unpaid_premium": _("Unpaid"),
        "damage_deductible_percent": _("Damage deductible %"),
        "theft_deductible_percent": _("Theft deductible %"),
        "total_loss_deductible_percent": _("Total loss deductible %"),
        "with_wear": _("Wear"),
        "kind": _("Vehicle kind"),
        "make_model": _("Make and model"),
        "plate": _("Plate"),
        "year": _("Year of make"),
        "registered": _("Registration date"),
        "invoice_date": _("Dealer's invoice date"),
        "electric": _("Electric or hybrid"),
        "value": _("Market value"),
        "new_price": _("Price when new"),
        "signed": _("Date of signing"),
        "equipment_sum": _("Equipment sum insured"),
        "risks": _("Risks"),
        "winter_tyre_clause": _("Winter tyre clause"),
        "taxi_declared": _("Taxi"),
        "conditional_deductible": _("Conditional deductible"),
        "fault_deductible_percent": _("At-fault deductible %"),
        "glass_waiver": _("Glass with no deductible"),
        "extra_costs_covered": _("Extra costs"),
        "proportion_waiver_percent": _("No proportion above %"),
        "premium_state": _("State of payment"),
        "beneficiary": _("Beneficiary"),
        "beneficiary_iban": _("Beneficiary's IBAN"),
        "beneficiary_tax_id": _("Beneficiary's tax number"),
    }
