"""Requests whose right results were worked out apart from this code."""

import json

import pytest
from jsonschema import Draft202012Validator

from calc import Result, calculate, request_schema
from tests.calc.samples import CASES

each_case = pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])


@each_case
def test_the_result_is_the_expected_one(case):
    result = calculate(case["request"]).as_json()
    result["schedule"] = [part["amount"] for part in result.get("schedule", [])]
    assert {field: result[field] for field in case["expect"]} == case["expect"]


def test_a_stored_result_reads_back_the_same():
    for case in CASES:
        result = calculate(case["request"])
        assert Result.from_json(json.loads(json.dumps(result.as_json()))) == result


def test_the_schema_accepts_every_case():
    Draft202012Validator.check_schema(request_schema())
    validator = Draft202012Validator(request_schema())
    assert [case["name"] for case in CASES if not validator.is_valid(case["request"])] == []
