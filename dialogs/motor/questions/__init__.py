"""Every fact of a payout: the order of asking, and the groups in which they are changed."""

from dialogs.motor.questions import adjustments, deductibles, event, policy, repair, vehicle
from dialogs.motor.questions.circumstances import CIRCUMSTANCES
from dialogs.motor.questions.fact import Fact
from locales import translators

_, ngettext = translators("motor")

GROUPS: dict[str, tuple[str, tuple[Fact, ...]]] = {
    "repair": (
        _("🔧 Repair"),
        (
            repair.BASIS,
            repair.TOTAL,
            repair.LABOUR,
            repair.MATERIALS,
            repair.PARTS,
            repair.BATTERY,
            repair.INCLUDES_VAT,
            repair.WEAR,
            repair.SALVAGE,
            repair.PAYEE,
            repair.REPAIR_PROVED,
        ),
    ),
    "event": (
        _("💥 Event"),
        (
            event.RISK,
            event.DATE,
            event.EVIDENCE,
            event.THIRD_PARTY,
            event.GLASS_ONLY,
            event.SAME_GLASS,
            CIRCUMSTANCES,
        ),
    ),
    "driver": (
        _("👤 Driver"),
        (
            event.DRIVER_AGE,
            event.DRIVER_EXPERIENCE,
            event.AT_FAULT,
            event.SUMMER_TYRES,
            event.TAXI,
            event.MONTHLY_KM,
        ),
    ),
    "vehicle": (
        _("🚗 Vehicle"),
        (
            vehicle.VALUE,
            vehicle.KIND,
            vehicle.YEAR,
            vehicle.REGISTERED,
            vehicle.INVOICE_DATE,
            vehicle.ELECTRIC,
            vehicle.NEW_PRICE,
        ),
    ),
    "costs": (_("➕ Costs"), adjustments.COSTS),
    "deductions": (_("➖ Deductions"), adjustments.DEDUCTIONS),
    "policy": (
        _("📄 Policy"),
        (
            policy.PRODUCT,
            policy.START,
            policy.END,
            policy.SIGNED,
            policy.SUM_INSURED,
            policy.EQUIPMENT_SUM,
            policy.INSURED_RISKS,
            policy.WITH_WEAR,
            policy.EXTRA_COSTS,
            policy.WINTER_CLAUSE,
            policy.TAXI_DECLARED,
            policy.PROPORTION_WAIVER,
        ),
    ),
    "deductibles": (
        _("✂️ Deductible"),
        (
            deductibles.DAMAGE,
            deductibles.TOTAL_LOSS,
            deductibles.THEFT,
            deductibles.AT_FAULT,
            deductibles.CONDITIONAL,
            deductibles.GLASS_WAIVER,
        ),
    ),
    "premium": (_("💳 Premium"), (policy.PREMIUM_STATE, policy.UNPAID_PREMIUM, policy.PREMIUM)),
    "history": (_("🗂 Past claims"), adjustments.HISTORY),
}

# Cover comes first, then what settles the kind of loss, since the other questions depend on both.
_FIRST = (
    policy.PRODUCT,
    event.RISK,
    event.DATE,
    policy.START,
    policy.END,
    CIRCUMSTANCES,
    policy.SUM_INSURED,
    vehicle.VALUE,
    repair.BASIS,
    repair.TOTAL,
    repair.LABOUR,
    repair.MATERIALS,
    repair.PARTS,
    repair.BATTERY,
    event.GLASS_ONLY,
    event.SAME_GLASS,
    deductibles.GLASS_WAIVER,
    deductibles.DAMAGE,
    deductibles.TOTAL_LOSS,
    deductibles.THEFT,
    policy.WITH_WEAR,
    vehicle.ELECTRIC,
    vehicle.YEAR,
    event.SUMMER_TYRES,
    event.AT_FAULT,
)
FACTS = {fact.key: fact for fact in _FIRST} | {
    fact.key: fact for _title, facts in GROUPS.values() for fact in facts
}
