"""Requests to start from, and a way to vary them."""

import json
from pathlib import Path

from calc import calculate

CASES = [
    json.loads(line)
    for line in Path(__file__).with_name("cases.jsonl").read_text("utf-8").splitlines()
]
_REQUESTS = {case["name"]: case["request"] for case in CASES}

TRIP = _REQUESTS["travel: one adult, 11 days"]  # 176.00
CLAIM = _REQUESTS["classic: damage with wear"]  # a loss of 58 200, less 4 000
QUOTE = _REQUESTS["motor quote: all risks for a year"]  # 5.1% of 600 000
TOP_UP = _REQUESTS["top-up: orsk"]
REFUND = _REQUESTS["refund: half way"]
PENALTY = _REQUESTS["penalty: 12 days"]

ABSENT = object()


def varied(request, **changes):
    """A copy in which dictionaries merge with those that were there, and ABSENT removes a field."""
    merged = dict(request)
    for name, value in changes.items():
        if value is ABSENT:
            merged.pop(name, None)
        elif isinstance(value, dict):
            merged[name] = varied(request.get(name, {}), **value)
        else:
            merged[name] = value
    return merged


def answer(request, **changes):
    return calculate(varied(request, **changes))


def payout(product, **changes):
    return answer(CLAIM, product=f"casco-{product}", **changes)


def amount(result):
    assert result.status == "ok", result
    return result.as_json()["amount"]


def notes(result):
    return {note.code: note for note in result.notes}
