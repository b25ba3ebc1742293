"""An impossible request gets the field at fault and a plain reason."""

import json
import re
from types import MappingProxyType

import pytest
from jsonschema import Draft202012Validator

from calc import calculate, request_schema
from tests.calc.samples import ABSENT, CLAIM, PENALTY, QUOTE, REFUND, TOP_UP, TRIP, answer, varied

ORSK, ASKO = (CLAIM | {"product": product} for product in ("casco-orsk", "casco-asko"))
SHORT_PAID = {"premium_state": "short_paid", "unpaid_premium": 100}
PLAN = varied(TRIP, end=ABSENT, multi_trip="30/90")
SCHEMA = Draft202012Validator(request_schema())


def with_value(request, field, value):
    """`field` is a path as errors name it. A list on the way is cut down to one item."""
    name, dot, rest = field.partition(".")
    if name.endswith("[0]"):
        name = name.removesuffix("[0]")
        return request | {name: [with_value(request[name][0], rest, value) if dot else value]}
    if dot:
        return request | {name: with_value(request.get(name, {}), rest, value)}
    return varied(request, **{name: value})


# The JSON Schema refuses these too.
MALFORMED = [
    (TRIP, "type", "travel", "travel_quote, casco_payout"),
    (TRIP, "type", ABSENT, "Можливі"),
    (TRIP, "teritory", "europe", "Такого поля немає"),
    (CLAIM, "event.repair.labor", 100, "Такого поля немає"),
    (CLAIM, "event.risk", "crash", "accident, theft"),
    (CLAIM, "policy.risks[0]", "thief", "accident, theft"),
    (CLAIM, "vehicle.value", 0, "більшим за нуль"),
    (CLAIM, "policy.sum_insured", 0, "більшим за нуль"),
    (TRIP, "exchange_rate", 0, "більшим за нуль"),
    (TRIP, "underwriter_factor", 0, "більшим за нуль"),
    (CLAIM, "event.repair.parts", -1, "від 0 до"),
    (CLAIM, "event.repair.parts", 1_000_000_001, "від 0 до"),
    (CLAIM, "event.repair.parts", "NaN", "Потрібне число"),
    (CLAIM, "event.repair.parts", "1 200,50", "Потрібне число"),
    (CLAIM, "event.repair.parts", True, "Потрібне число"),
    (CLAIM, "event.salvage", float("inf"), "Потрібне число"),
    (CLAIM, "event.wear_percent", 101, "від 0 до 100"),
    (CLAIM, "event.at_fault", "no", "true або false"),
    (CLAIM, "event.circumstances", "war", "Потрібен список"),
    (CLAIM, "history", 2, "об’єкт JSON"),
    (CLAIM, "vehicle.year", ABSENT, "обов’язкове"),
    (TRIP, "travellers[0].age", 35.5, "ціле число"),
    (TRIP, "travellers[0].age", 200, "від 0 до 120"),
    (TRIP, "travellers[0].age", ABSENT, "вік або дату"),
    (TRIP, "travellers", [], "порожнім"),
    (TRIP, "travellers", [{"age": 30}] * 1001, "щонайбільше 1000"),
    (TRIP, "end", ABSENT, "щось одне"),
    (TRIP, "multi_trip", "30/90", "щось одне"),
    (QUOTE, "risks", [], "порожнім"),
]
IMPOSSIBLE = [
    (TRIP, "end", "2027-07-09", "раніше за початок"),
    (CLAIM, "policy.end", "2026-02-28", "раніше за початок"),
    (QUOTE, "end", "2027-01-09", "раніше за початок"),
    (TOP_UP, "end", "2026-10-19", "раніше за початок"),
    (REFUND, "end", "2026-02-28", "раніше за початок"),
    (TRIP, "end", "2028-07-10", "366 днів"),
    (QUOTE, "end", "2028-01-10", "12 місяців"),
    (TOP_UP, "end", "2027-10-20", "12 місяців"),
    (TRIP, "start", "2027-02-30", "справжня дата"),
    (TRIP, "start", "10.07.2027", "справжня дата"),
    (PENALTY, "paid_on", "9999-01-01", "Рік має бути"),
    (CLAIM, "event.salvage", "1e999999999", "від 0 до"),
    (CLAIM, "event.salvage", "1e-999999999", "Забагато цифр"),
    (CLAIM, "event.salvage", "1." + "0" * 500, "Потрібне число"),
    (CLAIM, "vehicle.year", 2027, "Рік випуску"),
    (TRIP | {"travellers": [{}]}, "travellers[0].birth_date", "2027-07-11", "пізніша"),
    (TOP_UP, "new_premium", 29999, "не може бути меншим"),
    (varied(ORSK, policy=SHORT_PAID | {"premium": 500}), "policy.unpaid_premium", 501, "перевищ"),
    # A value that no table has.
    (CLAIM, "product", "casco", "casco-classic"),
    (CLAIM, "product", "travel", "casco-classic"),
    (CLAIM, "event.circumstances[0]", "drunk", "Такої обставини немає"),
    (TRIP, "territory", "asia", "europe, world_limited, world"),
    (TRIP, "program", "D", "A, B, C, E"),
    (TRIP, "sum_insured", 20000, "10000, 15000, 30000"),
    (PLAN, "sum_insured", 10000, ": 15000, 30000"),
    (PLAN, "multi_trip", "30/30", "15/30"),
    (TRIP, "deductible", 75, "0, 50, 100"),
    (TRIP, "accident_sum", 15000, "0, 5000"),
    (TRIP, "commission_percent", 7, "0, 5, 10"),
    (TRIP, "travellers[0].work_group", 4, "1, 2, 3"),
    (TRIP, "travellers[0].sport_group", 5, "1, 2, 3, 4"),
    (QUOTE, "anti_theft", "gps", "none, mechanical"),
    (QUOTE, "fault_deductible_percent", 4, "3, 5, 10"),
    (QUOTE | {"vehicle_age": 12}, "prestige_factor", 1, "від 1,1 до 2"),
    (QUOTE, "underwriter_factor", 3.01, "від 0,2 до 3"),
    (varied(ORSK, event={"date": "2030-01-01"}), "policy.fault_deductible_percent", 4, "0, 3, 5"),
    (varied(ASKO, event={"date": "2030-01-01"}), "policy.proportion_waiver_percent", 91, "до 90"),
    (TOP_UP, "product", "casco-classic", "не передбачають"),
    (REFUND, "product", "casco-base", "не передбачають"),
    (PENALTY, "product", "casco-orsk", "не передбачають"),
    # A field that only this case needs.
    (CLAIM, "event.repair", ABSENT, "вартість ремонту"),
    (varied(ORSK, policy=SHORT_PAID), "policy.premium", ABSENT, "потрібно заповнити"),
    (varied(ASKO, policy=SHORT_PAID), "policy.premium", 0, "більшим за нуль"),
    (QUOTE, "engine_cc", ABSENT, "потрібно заповнити"),
    (TOP_UP | {"product": "casco-asko"}, "short_term_percent", ABSENT, "потрібно заповнити"),
    (REFUND | {"product": "casco-asko"}, "expense_percent", ABSENT, "потрібно заповнити"),
    (
        with_value(TRIP, "travellers[0].sport_level", "amateur"),
        "travellers[0].sport_group",
        ABSENT,
        "потрібно заповнити",
    ),
]


def each(cases):
    ids = [f"{request['type']}:{field}" for request, field, _value, _reason in cases]
    return pytest.mark.parametrize(("sample", "field", "value", "reason"), cases, ids=ids)


@each(MALFORMED + IMPOSSIBLE)
def test_the_field_and_the_reason(sample, field, value, reason):
    result = calculate(with_value(sample, field, value))
    assert (result.status, result.amount) == ("invalid", None)
    assert [error.field for error in result.errors] == [field]
    assert reason in result.errors[0].text


def test_the_schema_refuses_what_is_malformed():
    passed = [
        field
        for base, field, value, _ in MALFORMED
        if SCHEMA.is_valid(with_value(base, field, value))
    ]
    assert passed == []


def test_all_malformed_fields_are_named_at_once():
    result = answer(CLAIM, vehicle={"value": ABSENT, "valeu": 1}, event={"date": "вчора"})
    assert {error.field for error in result.errors} == {
        "vehicle.value",
        "vehicle.valeu",
        "event.date",
    }


def every_field(model_schema, prefix=""):
    for name, field in model_schema["properties"].items():
        yield prefix + name
        if inner := re.search(r"#/\$defs/(\w+)", json.dumps(field)):
            path = prefix + name + ("[0]." if "items" in field else ".")
            yield from every_field(SCHEMA.schema["$defs"][inner[1]], path)


@pytest.mark.parametrize(
    ("model", "sample"),
    [
        ("TravelQuote", TRIP),
        ("CascoPayout", CLAIM),
        ("CascoPayout", ORSK),
        ("CascoPayout", ASKO),
        ("CascoQuote", QUOTE),
        ("TopUp", TOP_UP),
        ("Refund", REFUND),
        ("Penalty", PENALTY),
    ],
)
def test_no_value_in_any_field_raises(model, sample):
    odd = [None, True, 0, -1, 100, 10**9, 10**400, "1e-20", float("nan"), "", "\ud800", "-0"]
    odd += ["1900-01-01", "2200-12-31", [], [[]], [None], ["\ud800"], {1: 1}, {"\ud800": 1}]
    for field in every_field(SCHEMA.schema["$defs"][model]):
        for value in odd:
            mapping = isinstance(value, dict)
            result = calculate(
                with_value(sample, field, MappingProxyType(value) if mapping else value)
            )
            assert (result.status == "invalid") == bool(result.errors)
            assert all(re.search("[а-я]", error.text) for error in result.errors)
