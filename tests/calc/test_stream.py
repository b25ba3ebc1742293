"""Requests as people and programs save them."""

import io
import json

import pytest

from calc import Calculator
from calc.stream import MAX_REQUEST_LENGTH, answers
from tests.calc.samples import CLAIM, TRIP

CALCULATOR = Calculator()
ONE, TWO = json.dumps(TRIP), json.dumps(CLAIM)


def read(content):
    data = content.encode() if isinstance(content, str) else content
    return list(answers(io.BytesIO(data), CALCULATOR))


def amounts(content):
    return [result.amount for result in read(content)]


@pytest.mark.parametrize(
    "content",
    [
        f"{ONE}\n{TWO}",
        f"\ufeff{ONE}\r\n{TWO}\r\n",
        f"{ONE}\r{TWO}\r",
        f"\n  \n{ONE}\n\n\t\n  {TWO}  \n\n",
        f"\ufeff{ONE}\n\ufeff{TWO}\n",
        f"{ONE}\r\n{TWO}\r\n".encode("utf-16"),
        f"{json.dumps(TRIP, indent=2)}\n{json.dumps(CLAIM, indent=4)}",
        f"{json.dumps(TRIP, indent=0)}\n{json.dumps(CLAIM, indent=0)}",
    ],
    ids=["plain", "windows", "cr", "blanks", "joined files", "utf-16", "laid out", "no indent"],
)
def test_however_the_file_was_saved(content):
    assert amounts(content) == [176, 54200]


def test_an_empty_file_has_no_answers():
    assert read("\ufeff\r\n") == []


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("hello", "Помилка в JSON"),
        ("42", "об’єкт JSON"),
        ("null", "об’єкт JSON"),
        ('"{"', "об’єкт JSON"),
        (f"[{ONE}]", "а не список"),
        (json.dumps([TRIP, TRIP], indent=2), "а не список"),
        ("{", "Помилка в JSON"),
        ("[", "Помилка в JSON"),
        (ONE[:30], "Помилка в JSON"),
        (ONE[: ONE.index("[") + 1], "Помилка в JSON"),
        (ONE[: ONE.index(":") + 1], "Помилка в JSON"),
        (ONE + ONE, "Помилка в JSON"),
        (json.dumps(TRIP, indent=2).replace('"europe",', '"europe"'), "рядок 6"),
        (ONE.replace('"50.00"', "NaN"), "Потрібне число"),
        (ONE.replace('"50.00"', "1e999"), "від 0 до"),
        (ONE.replace('"50.00"', "9" * 5000), "від 0 до"),
        (ONE.replace('"start"', '"end"'), "двічі"),
        ("[" * 5000 + "]" * 5000, "вкладення"),
        (ONE.ljust(MAX_REQUEST_LENGTH + 1), "задовгий"),
        ("x" * 3 * MAX_REQUEST_LENGTH, "задовгий"),
    ],
    ids=lambda text: text[:20],
)
def test_a_bad_request_does_not_swallow_those_after_it(line, reason):
    first, bad, *rest = read(f"{ONE}\n{line}\n{TWO}\n{ONE}\n")
    assert reason in bad.errors[0].text
    assert [result.amount for result in (first, bad, *rest)] == [176, None, 54200, 176]


def test_a_line_at_the_limit_is_answered():
    assert amounts(ONE.ljust(MAX_REQUEST_LENGTH) + "\r\n") == [176]


def test_bytes_that_are_not_text_spoil_only_their_line():
    assert amounts(b"\xc3\x28\x00\xff\n" + ONE.encode()) == [None, 176]


def test_a_json_number_never_passes_through_a_float():
    # As a float this is 18000.005, which would round up.
    assert amounts(TWO.replace("18000", "18000.00499999999999999")) == [54200]


def test_an_answer_comes_before_the_rest_is_read():
    stream = io.BytesIO(f"{ONE}\n".encode() * 10_000)
    results = answers(stream, CALCULATOR)
    assert next(results).amount == 176
    assert stream.tell() < 50_000
