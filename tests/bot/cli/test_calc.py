import json
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from bot.cli import main
from calc import request_schema
from tests.calc.samples import CLAIM, TRIP

ROOT = Path(__file__).parents[3]
DOUBLED = "{product: travel, edition: own, extends: travel, programs: {options: {A: {factor: 2}}}}"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "rules").mkdir()
    return tmp_path


def calc(*requests, arguments=(), **environment):
    lines = "\n".join(map(json.dumps, requests))
    return CliRunner().invoke(main, ["calc", *arguments], input=lines, env=environment)


def amounts(run):
    return [json.loads(line)["amount"] for line in run.stdout.splitlines()]


def test_a_file_is_answered_line_by_line(folder):
    (folder / "requests.jsonl").write_text(f"{json.dumps(TRIP)}\n{json.dumps(CLAIM)}\n")
    run = calc(arguments=["requests.jsonl"])
    assert (run.exit_code, amounts(run)) == (0, ["176.00", "54200.00"])


def test_it_exits_with_1_after_answering_all():
    run = calc(TRIP, {"\ud800": 1} | TRIP, TRIP)
    assert (run.exit_code, amounts(run)) == (1, ["176.00", None, "176.00"])


def test_a_referral_is_no_failure():
    assert calc(TRIP | {"travellers": [{"age": 80}]}).exit_code == 0


def test_the_schema_is_printed():
    assert json.loads(calc(arguments=["--schema"]).stdout) == request_schema()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_rulebooks_come_from_the_environment_or_the_env_file(folder, encoding):
    (folder / "rules/travel.yaml").write_text(DOUBLED)
    assert amounts(calc(TRIP, PARASOLKA_RULEBOOKS="rules")) == ["352.00"]
    (folder / ".env").write_text("PARASOLKA_RULEBOOKS=rules\r\n", encoding)
    assert amounts(calc(TRIP)) == ["352.00"]


def test_rulebooks_that_cannot_be_read_stop_it_with_one_line(folder):
    run = calc(TRIP, PARASOLKA_RULEBOOKS="missing")
    assert (run.exit_code, run.stdout) == (2, "")
    assert run.stderr == "missing: there is no such folder of rulebooks\n"
    (folder / ".env").write_text("PARASOLKA_RULEBOOKS=правила", "cp1251")
    assert calc(TRIP).stderr == ".env: the file must be saved as UTF-8\n"


@pytest.mark.slow
def test_it_answers_down_a_pipe_in_utf_8_and_imports_nothing_heavy(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    command = [sys.executable, "-X", "importtime", "-m", "bot.cli", "calc"]
    with (
        Path("imports.txt").open("wb") as imports,
        subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=imports
        ) as process,
    ):
        process.stdin.write(json.dumps(CLAIM).encode() + b"\n")
        process.stdin.flush()
        assert "Знос деталей, 43%" in process.stdout.readline().decode()
    imported = set(Path("imports.txt").read_text().split())
    assert "pydantic" in imported
    assert not imported & {"aiogram", "aiohttp", "sqlalchemy", "holidays", "pydantic_settings"}
