import os
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

MAKEFILE = Path(__file__).parents[2] / "Makefile"

pytestmark = pytest.mark.slow


def chosen_command(folder, environment):
    """Run `make run` with this Python, and with a `parasolka` that only prints its argument."""
    programs = folder / ".venv" / "bin"
    programs.mkdir(parents=True)
    for name, program in {"python": shlex.quote(sys.executable), "parasolka": "echo"}.items():
        (programs / name).write_text(f'#!/bin/sh\nexec {program} "$@"\n')
        (programs / name).chmod(0o755)
    make = ["make", "--silent", "--file", MAKEFILE, "--old-file", ".venv/runtime.installed", "run"]
    return subprocess.check_output(make, cwd=folder, env=os.environ | environment, text=True)


@pytest.mark.parametrize(
    ("env_file", "environment", "command"),
    [
        ("PARASOLKA_BOT_TOKEN=\n#PARASOLKA_BOT_TOKEN=1:a\n", {}, "demo"),
        ('\ufeffPARASOLKA_BOT_TOKEN = "1:a"\r\n', {}, "run"),
        ("", {"PARASOLKA_BOT_TOKEN": "1:a"}, "run"),
        ("PARASOLKA_BOT_TOKEN=mistyped\n", {}, "run"),
    ],
)
def test_the_demo_starts_only_when_there_is_no_token(tmp_path, env_file, environment, command):
    (tmp_path / ".env").write_text(env_file, encoding="utf-8")
    assert chosen_command(tmp_path, environment) == f"{command}\n"
