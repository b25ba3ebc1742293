"""The repair, or the wreck, and where the money goes."""

from typing import Any

from calc.exact import KOPIYKA
from dialogs.engine.fields import Choice
from dialogs.engine.forms import Filling, Several
from dialogs.motor.names import NO, NOTHING, YES
from dialogs.motor.questions.fact import Answer, Fact, always, choice, money, percent, yes_no
from insurance.estimates import facts
from insurance.estimates.situation import Situation
from locales import formats, translators

_, ngettext = translators("motor")

_ZERO = [formats.whole_money(0)]
_BASES = {
    "itemised": _("Labour, materials and parts"),
    "total": _("Only the total"),
    "unknown": _("Nothing yet"),
    "destroyed": _("It is beyond repair"),
}


def _itemised(case: Situation) -> bool:
    return case.covered and case.basis == "itemised"


def _paid_for_repair(case: Situation) -> bool:
    return bool(case.base and case.has_figures and case.damage)


class _Basis(Choice):
    """How much is known of the repair. A typed sum is its total."""

    def __init__(self) -> None:
        words = {
            "itemised": _("invoice, itemised").split(", "),
            "unknown": _("I do not know, nothing").split(", "),
            "destroyed": _("destroyed, written off").split(", "),
        }
        super().__init__(_BASES, words)

    def tap(self, value: str, filling: Filling) -> str:
        # Whoever picks "only the total" again has a new one.
        draft = filling.draft
        draft.answers.pop(facts.REPAIR_TOTAL, None)
        draft.trail = [key for key in draft.trail if key != facts.REPAIR_TOTAL]
        return value

    def read(self, text: str, filling: Filling) -> Any:
        if not any(map(str.isdigit, text)):
            return super().read(text, filling)
        total = TOTAL.ask.field_for(filling).read(text, filling)
        return Several({facts.REPAIR: "total", facts.REPAIR_TOTAL: total})


BASIS = Fact(
    facts.REPAIR,
    _("Cost of the repair"),
    _("What do you know of the cost of the repair?"),
    Answer(_Basis(), lambda basis, _rules: _BASES[basis]),
    lambda case: case.covered and case.basis != "stolen",
    always,
)
TOTAL = Fact(
    facts.REPAIR_TOTAL,
    _("Repair total"),
    _("What does the whole repair cost?"),
    money("84 000", least=KOPIYKA),
    lambda case: case.covered and case.basis == "total",
    always,
)
LABOUR = Fact(
    "event.repair.labour",
    _("Labour"),
    _("What does the workshop's labour cost?"),
    money("18 000", suggestions=_ZERO),
    _itemised,
    always,
)
MATERIALS = Fact(
    "event.repair.materials",
    _("Materials"),
    _("What do the materials cost: paint, primer and the like?"),
    money("6 000", suggestions=_ZERO),
    _itemised,
    always,
)
PARTS = Fact(
    "event.repair.parts",
    _("Parts"),
    lambda filling: (
        _("What do the new parts cost, apart from the traction battery?")
        if filling.draft.answers.get("vehicle.electric")
        else _("What do the new parts cost?")
    ),
    money("60 000", suggestions=_ZERO),
    _itemised,
    always,
)
BATTERY = Fact(
    "event.repair.battery",
    _("Traction battery"),
    _("If the traction battery is replaced, what does it cost? Do not count it among the parts."),
    money("200 000"),
    _itemised,
    lambda case: case["vehicle.electric"],
    default=NOTHING,
    skip=_("It is not replaced"),
)
INCLUDES_VAT = Fact(
    "event.repair.includes_vat",
    _("Prices with VAT"),
    _("Do the workshop's prices include VAT?"),
    yes_no(words=(_("with VAT"), _("without VAT"))),
    lambda case: case.base and case.has_figures,
    default=YES,
    assumed=lambda case: _("the prices include VAT") if case["event.payee"] == "account" else "",
)
WEAR = Fact(
    "event.wear_percent",
    _("Wear, percent"),
    _("What wear of parts shall I calculate with, in percent?"),
    percent("30%"),
    lambda case: case.orsk and case.covered and case.replaces_parts and case.takes_wear,
    default=_("not set yet"),
    skip=_("Not set yet"),
)
SALVAGE = Fact(
    "event.salvage",
    _("The wreck's value"),
    _("What value of the wreck shall I calculate with? Enter 0 if the insurer gets the wreck."),
    money("150 000", suggestions=_ZERO),
    lambda case: case.may_be("total_loss"),
    always,
    default=_("not valued yet"),
    skip=_("Not valued yet"),
)
PAYEE = Fact(
    "event.payee",
    _("Where to pay"),
    _("How would you like to get the payout?"),
    choice(
        {"workshop": _("To the workshop"), "account": _("To my account")},
        {
            "workshop": _("garage, dealer").split(", "),
            "account": _("to me, card, cash").split(", "),
        },
    ),
    _paid_for_repair,
    always,
    default=_("To the workshop"),
    assumed=_("the money goes straight to the workshop"),
)
REPAIR_PROVED = Fact(
    "event.repair_proved",
    _("Repair proved"),
    _("Are there papers showing that a VAT-paying workshop did the repair and was paid?"),
    yes_no(),
    lambda case: _paid_for_repair(case) and case["event.payee"] == "account",
    default=NO,
    assumed=_("there are no papers on a finished repair yet"),
)
