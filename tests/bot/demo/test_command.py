import asyncio
import os
import re
import signal
import sys

import pytest
from aiohttp import ClientSession
from click.testing import CliRunner

from bot.cli import main
from bot.demo.loopback import listen, serve
from bot.demo.nbu import Nbu
from bot.demo.telegram import Telegram
from bot.demo.telegram.server import BotApiServer


def test_a_busy_port_gives_one_line():
    with listen(0) as taken:
        port = taken.getsockname()[1]
        result = CliRunner().invoke(main, ["demo", "--port", str(port)])
    assert result.exit_code == 1
    (line,) = result.output.splitlines()
    assert f"cannot use port {port} (address already in use)" in line


@pytest.mark.slow
async def test_it_leaves_a_real_deployment_alone_and_nothing_behind(tmp_path):
    deployed, nbu = Telegram(), Nbu()
    nbu.mode = "down"
    async with serve(BotApiServer(deployed).app()) as api_url, serve(nbu.app()) as nbu_url:
        (tmp_path / ".env").write_text(
            f"PARASOLKA_BOT_TOKEN={deployed.token}\n"
            f"PARASOLKA_WEBHOOK_URL={api_url}/hook\n"
            "PARASOLKA_WEBHOOK_SECRET=secret\n"
            f"PARASOLKA_LISTEN={api_url.removeprefix('http://')}\n"
            "PARASOLKA_DATABASE_URL=sqlite:///real.db\n"
        )
        environment = {"PARASOLKA_API_URL": api_url, "PARASOLKA_NBU_URL": nbu_url}
        demo = await asyncio.create_subprocess_exec(
            *(sys.executable, "-m", "bot.cli", "demo", "--port", "0"),
            cwd=tmp_path,
            env=os.environ | environment | {"TMPDIR": str(tmp_path)},
            stdout=asyncio.subprocess.PIPE,
            stderr=asyncio.subprocess.STDOUT,
        )
        try:
            line = (await asyncio.wait_for(demo.stdout.readline(), 120)).decode()
            address = re.search(r"http://127\.0\.0\.1:\d+", line)
            assert address, line
            async with ClientSession(address[0]) as http, http.get("/notice") as notice:
                assert "умовним курсом: 50,00" in await notice.text()
        finally:
            if demo.returncode is None:
                demo.send_signal(signal.SIGINT)
            rest, _stderr = await demo.communicate()

    assert (demo.returncode, rest) == (0, b"")
    assert not deployed.calls
    assert [path.name for path in tmp_path.iterdir()] == [".env"]
