"""Requests that Schemathesis makes up from the OpenAPI document. `--inputs` makes more of them."""

import asyncio
import re
import sys
from collections import Counter

import pytest

from bot.api import server
from bot.api.routes import ROUTES
from tests.bot.api.client import NUMBER, POLICY

pytestmark = pytest.mark.slow

CHECKS = (
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_schema_conformance",
    "negative_data_rejection",
)
# Numbers that exist, or else nearly every request would end at a 404.
SETTINGS = """
[[operations]]
include-path-regex = "/policies/"
parameters = {{ "path.number" = "{policy}" }}

[[operations]]
include-path-regex = "/(pay.*|reverse|recover|start_clock|log|revoke|reopen)$"
parameters = {{ "path.number" = "{paying}" }}

[[operations]]
include-path-regex = "/claims/"
exclude-path-regex = "/(pay.*|reverse|recover|start_clock|log|revoke|reopen)$"
parameters = {{ "path.number" = "{in_review}" }}
"""


async def test_no_server_error_and_no_departure(request, world, api, tmp_path, monkeypatch):
    await api.put("2", **POLICY | {"plate": None})
    paying, in_review = await api.approved(), await api.in_review(policy_number="2")
    numbers = {"policy": NUMBER, "paying": paying["number"], "in_review": in_review["number"]}
    (tmp_path / "schemathesis.toml").write_text(SETTINGS.format(**numbers))
    statuses, answer = Counter(), server.answer

    async def counted(app, asked):
        answered = await answer(app, asked)
        statuses[answered.status] += 1
        return answered

    monkeypatch.setattr(server, "answer", counted)
    inputs = request.config.getoption("--inputs")
    options = {
        "header": f"Authorization: Bearer {api.token}",
        "checks": ",".join(CHECKS),
        "phases": "coverage,fuzzing" if inputs > 1000 else "fuzzing",
        "max-examples": inputs // 200,
        "seed": request.config.getoption("--seed"),
        "suppress-health-check": "all",
        "generation-database": "none",
    }
    run = await asyncio.create_subprocess_exec(
        *(sys.executable, "-c", "from schemathesis.cli import schemathesis; schemathesis()"),
        *("run", f"{api.url}/api/v1/openapi.json"),
        *(f"--{name}={value}" for name, value in options.items()),
        "--no-shrink",
        cwd=tmp_path,
        stdout=asyncio.subprocess.PIPE,
    )
    report = (await run.communicate())[0].decode()
    print(report, statuses)
    assert run.returncode == 0
    assert re.search(rf"Tested: {len(ROUTES)}\b", report)
    assert statuses[200] > 20 and statuses[409] > 5
    # Whatever was accepted must be fit to send to the chats.
    await world.settle()
