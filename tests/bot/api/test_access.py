"""Tokens, roles and limits."""

import logging
import re

from sqlalchemy import select

from bot.api import server
from bot.api.routes import ROUTES
from bot.demo.loopback import serve
from bot.storage.api import tokens
from bot.web import site_of
from tests.bot.api.client import NUMBER, REPORT, Client
from tests.bot.cli.running import parasolka

RANKS = [None, "agent", "adjuster", "admin"]


def least_role(method, path):
    if method == "PUT":
        return "admin"
    if path == "/api/v1/payments":
        return "adjuster"
    return "adjuster" if method == "POST" and path != "/api/v1/calc" else "agent"


async def test_every_route_in_every_role_and_with_no_token(connect, api):
    claim = await api.done("POST", "/claims", REPORT)
    clients = {role: await connect(role) for role in RANKS}
    paths = (await clients[None].get("/openapi.json"))["paths"]
    operations = [(method.upper(), path) for path, methods in paths.items() for method in methods]
    assert len(operations) == len(ROUTES)
    for method, template in operations:
        path = template.replace("{number}", NUMBER if "policies" in template else claim["number"])
        path = re.sub(r"\{\w+\}", "1", path)
        for role, client in clients.items():
            reply = await client.ask(method, path, None if method == "GET" else {})
            if role is None:
                assert reply.problem == (401, "unauthorized", None)
                assert reply.headers["WWW-Authenticate"] == "Bearer"
            elif RANKS.index(role) < RANKS.index(least_role(method, template)):
                assert reply.problem == (403, "forbidden", None), (path, role)
            else:
                assert reply.status in (200, 404, 409, 422), (path, role)


async def test_a_token_from_its_command_to_its_revocation(world, connect):
    async def command(*arguments):
        return await parasolka("tokens", *arguments, database_url=world.database_url)

    client = await connect()
    printed = (await command("create", "Кол-центр", "--role", "agent")).stdout
    assert re.fullmatch(r"psk_[\w-]{43}\n", printed)
    client.token = printed.strip()
    assert await client.get("/claims") == {"claims": [], "next_cursor": None}
    async with world.database.read() as connection:
        assert client.token not in str((await connection.execute(select(tokens))).all())
    assert (await command("list")).stdout.startswith("Кол-центр\tagent\t")
    assert "exists" in (await command("create", "Кол-центр", "--role", "admin")).stderr
    assert "printable" in (await command("create", "a\nb", "--role", "admin")).stderr

    assert (await command("revoke", "Кол-центр")).exit_code == 0
    assert (await client.ask("GET", "/claims")).status == 401
    assert "no token named" in (await command("revoke", "Кол-центр")).stderr
    async with world.store() as store:
        logged = [(event.type, event.data) for event in await store.events.audit(0, 9)]
    data = {"name": "Кол-центр", "role": "agent"}
    assert logged == [("audit.token_revoked", data), ("audit.token_created", data)]


async def test_a_token_can_be_made_before_the_first_start(tmp_path):
    url = f"sqlite:///{tmp_path}/new/bot.db"
    made = await parasolka("tokens", "create", "crm", "--role", "admin", database_url=url)
    assert (made.exit_code, len(made.stdout.splitlines())) == (0, 1)


async def test_a_token_past_its_allowance_waits_and_holds_up_no_other(world, connect, monkeypatch):
    monkeypatch.setattr(server, "BURST", 3.5)
    monkeypatch.setattr(server, "EACH_SECOND", 0.01)
    one, other = await connect("agent"), await connect("admin")
    assert [(await one.ask("GET", "/events")).status for _ in range(5)] == [200] * 5
    await world.restart(rate_limits=True)
    async with serve(site_of(world.app)) as one.url:
        other.url = one.url
        replies = [await one.ask("GET", "/events") for _ in range(4)]
        assert [reply.status for reply in replies] == [200, 200, 200, 429]
        assert 0 < int(replies[-1].headers["Retry-After"]) <= 50
        assert (await other.ask("GET", "/events")).status == 200


async def test_a_failure_changes_nothing_and_logs_no_token(world, api, monkeypatch, caplog):
    async def fail(_turn):
        raise ConnectionError

    with monkeypatch.context() as patch, caplog.at_level(logging.DEBUG, "bot"):
        patch.setattr(world.app.routes, "react", fail)
        assert (await api.ask("POST", "/claims", REPORT, key="a")).problem[:2] == (
            503,
            "unavailable",
        )
    assert "request failed" in caplog.text
    assert api.token not in caplog.text
    assert (await api.get("/claims"))["claims"] == []
    assert (await api.ask("POST", "/claims", REPORT, key="a")).status == 201


async def test_a_wrong_token_is_no_token(api):
    for token in (api.token[:-1], f"{api.token}0", "ключ"):
        assert (await Client(api.http, api.url, token).ask("GET", "/claims")).status == 401
