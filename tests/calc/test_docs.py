"""The examples in the calculator's manual give what it says they give."""

import doctest
import json
import os
import re
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from calc import Calculator, calculate, request_schema

DOCS = Path(__file__).parents[2] / "docs"
MANUAL = (DOCS / "calculator.md").read_text("utf-8")


def blocks(text, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("product", ["travel", "motor", *Calculator().casco_products])
def test_the_worked_examples(product):
    _before, *examples = (DOCS / f"products/{product}.md").read_text("utf-8").split("```json\n")
    assert examples
    for example in examples:
        request, after = example.split("```")
        rows = re.findall(r"^\| `(\w+)` \|.*\| (−?[\d ]+\.\d\d) \|$", after, re.MULTILINE)
        shown = [(code, Decimal(sum_.replace(" ", "").replace("−", "-"))) for code, sum_ in rows]
        result = calculate(json.loads(request))
        lines = [(line.code, line.value) for line in result.lines]
        assert shown == [*lines, ("amount", result.amount)]


def test_the_python_example():
    session = doctest.DocTestParser().get_doctest("".join(blocks(MANUAL, "pycon")), {}, "", "", 0)
    outcome = doctest.DocTestRunner().run(session)
    assert outcome.attempted and not outcome.failed


def test_every_field_of_a_request_is_documented():
    fields = {name for model in request_schema()["$defs"].values() for name in model["properties"]}
    assert fields - set(re.findall(r"`(\w+)`", MANUAL)) == set()


@pytest.mark.slow
@pytest.mark.parametrize("page", ["calculator.md", "rulebooks.md"])
def test_the_commands(page, tmp_path, monkeypatch):
    text = (DOCS / page).read_text("utf-8")
    for rulebook in blocks(text, "yaml"):
        file = tmp_path / rulebook.splitlines()[0].removeprefix("# ")
        file.parent.mkdir(exist_ok=True)
        file.write_text(rulebook, "utf-8")
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)

    assert blocks(text, "console")
    for session in blocks(text, "console"):
        command, expected = session.removeprefix("$ ").split("\n", 1)
        run = subprocess.run(
            command, shell=True, cwd=tmp_path, capture_output=True, encoding="utf-8"
        )
        assert run.stdout + run.stderr == expected
