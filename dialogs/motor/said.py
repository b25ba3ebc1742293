"""What a message says, as answers to the questions of a quote or an estimate."""

from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from calc.requests.payout import RISKS
from dialogs.engine.forms import Filling
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.motor.fields import product_names
from dialogs.motor.questions.deductibles import share_of
from dialogs.motor.quote_questions import MADE_IN, possible_ages, tariff_for
from dialogs.reading.errors import Unclear
from dialogs.reading.motor import Said, read_loss, read_vehicle
from dialogs.reading.text import words
from insurance.estimates.facts import REPAIR, REPAIR_TOTAL
from locales import translators

_, ngettext = translators("motor")

_NOT_CONVERTED = _("ℹ️ I need sums in hryvnias, and do not convert other currencies.")
_FACT_KEYS = {
    "sum_insured": "policy.sum_insured",
    "policy_start": "policy.start",
    "with_wear": "policy.with_wear",
    "value": "vehicle.value",
    "made_in": "vehicle.year",
    "date": "event.date",
    "risk": "event.risk",
    "payee": "event.payee",
    "salvage": "event.salvage",
    "wear": "event.wear_percent",
}
_ITEMS = {name: f"event.repair.{name}" for name in ("labour", "materials", "parts")}
# Enough of a product's name to tell it in any case.
_STEM = 5


class Told(NamedTuple):
    answers: Answers
    note: str = ""


def for_quote(turn: Turn, text: str, earlier: Answers) -> Told:
    said = read_vehicle(text, turn.today)
    start: date = said.get("start") or earlier["start"]
    tariff = tariff_for(turn, {"start": start})
    if year := said.get(MADE_IN):
        ages = possible_ages(year, start, tariff)
        if len(ages) == 1 and "vehicle_age" not in said:
            said["vehicle_age"] = ages[0]
    boundary = tariff.small_engine_cc
    # Engines of "1.8" fall on both sides of the tariff's boundary.
    if said.get("engine_cc") == boundary and str(boundary) not in text:
        del said["engine_cc"]
    if said.get("anti_theft") not in tariff.anti_theft.options:
        said.pop("anti_theft", None)
    if days := said.pop("term_days", None):
        said["term"] = start + timedelta(days - 1)
    if without := said.pop("without_risks", None):
        said["risks"] = [risk for risk in earlier.get("risks", RISKS) if risk not in without]
    is_foreign = said.pop("foreign", False) and "sum_insured" not in said
    return Told(said, _NOT_CONVERTED if is_foreign else "")


def for_estimate(turn: Turn, text: str, earlier: Answers, asked: str = "") -> Told:
    said = read_loss(text, turn.today)
    facts = {key: said[name] for name, key in _FACT_KEYS.items() if name in said}
    facts |= _product(turn, text) | _deductible(said, earlier | facts, asked)
    repair, note = _repair(said, earlier)
    return Told(facts | repair, _NOT_CONVERTED if "foreign" in said else note)


def is_for_the_field(filling: Filling, text: str, told: Answers) -> bool:
    """Whether the text is just an answer to the open question, whatever else it could mean."""
    ask = filling.ask
    if ask is None or len(told.keys() - {REPAIR, MADE_IN}) > 1:
        return False
    is_bare = not any(map(str.isalpha, text))
    if is_bare or (filling.draft.editing and ask.key not in told):
        return True
    try:
        ask.field_for(filling).read(text, filling)
    except Unclear as doubt:
        return bool(doubt.options) and ask.key == "driver_experience"
    return True


def _product(turn: Turn, text: str) -> Answers:
    names = {product: set(words(name)) for product, name in product_names(turn).items()}
    shared, typed = set.intersection(*names.values()), {word[:_STEM] for word in words(text)}
    named = [
        product
        for product, name in names.items()
        if name - shared and all(word[:_STEM] in typed for word in name)
    ]
    return {"product": named[0]} if len(named) == 1 else {}


def _deductible(said: Said, facts: Answers, asked: str) -> Answers:
    prefix = "policy.deductible_percent."
    kind = "theft" if facts.get("event.risk") == "theft" else "damage"
    key = asked if asked.startswith(prefix) else prefix + kind
    if "deductible" in said:
        return {key: said["deductible"]}
    insured = (facts.get("policy.sum_insured") or 0) + (facts.get("policy.equipment_sum") or 0)
    amount = said.get("deductible_sum")
    return {key: share_of(amount, Decimal(insured))} if amount and amount <= insured else {}


def _repair(said: Said, earlier: Answers) -> tuple[Answers, str]:
    items: dict[str, Decimal] = {key: said[name] for name, key in _ITEMS.items() if name in said}
    total = said.get("total")
    if total is None and items and earlier.get(REPAIR) == "total":
        total = earlier.get(REPAIR_TOTAL)
    if total is None:
        return (items | {REPAIR: "itemised"} if items else {}), ""
    only_total = {REPAIR: "total", REPAIR_TOTAL: total}
    rest, missing = (
        total - sum(items.values()),
        [key for key in _ITEMS.values() if key not in items],
    )
    if rest < 0 or (rest and not missing):
        return only_total, _("⚠️ The items do not add up to the total, so I took only the total.")
    if rest and len(missing) > 1 and _ITEMS["parts"] in missing:
        return only_total, ""
    # Every formula treats labour and materials alike.
    filled = dict(zip(missing, (rest, Decimal(0), Decimal(0)), strict=False))
    note = _("I count the rest of the total as labour.") if rest and len(missing) > 1 else ""
    return {REPAIR: "itemised"} | items | filled, note
