"""Errors, repeats, pages and the feed."""

import asyncio
import io
from datetime import timedelta

from bot.storage import upkeep
from tests.bot.api.client import NUMBER, PAYEE, POLICY, REPORT, TODAY, WHY, money

PAYMENT = {"amount": "1000", "paid_on": TODAY, "reference": "ПД-1"}
PENALTY = {
    "type": "penalty",
    "product": "casco-classic",
    "overdue_amount": 80000.0,
    "due": "2027-03-01",
    "paid_on": "2027-03-11",
}
# The move, its body, and the code and the field of its 422.
WRONG = [
    *(
        ("pay", PAYMENT | {"amount": amount}, "invalid_request", "amount")
        for amount in (10.5, "-5", "0.001", "1e3", "NaN", "1,5", "1\n", None, "9" * 30)
    ),
    ("pay", PAYMENT | {"amount": "0"}, "invalid_amount", "amount"),
    ("pay", PAYMENT | {"paid_on": "9999-12-31"}, "invalid_request", "paid_on"),
    ("pay", PAYMENT | {"paid_on": "2027-03-16"}, "wrong_date", "paid_on"),
    ("pay", PAYMENT | {"reference": "a\0b"}, "invalid_request", "reference"),
    ("pay", PAYMENT | {"reference": "\ud800"}, "invalid_request", "reference"),
    ("pay", PAYMENT | {"colour": "red"}, "invalid_request", "colour"),
    ("complete", {"colour": "red"}, "invalid_request", "colour"),
    ("complete", {"\udc00": 1}, "invalid_request", "body"),
    ("revoke", {}, "invalid_request", "reason"),
    ("revoke", {"reason": " "}, "reason_needed", "reason"),
    ("reverse", {"entry": 2**63, "reason": WHY}, "invalid_request", "entry"),
    ("reverse", {"entry": True, "reason": WHY}, "invalid_request", "entry"),
    ("payee", PAYEE | {"iban": PAYEE["iban"][:-1] + "2"}, "invalid_iban", "iban"),
    ("payee", PAYEE | {"tax_id": "1759013770"}, "invalid_tax_id", "tax_id"),
    ("payee", PAYEE | {"name": "123"}, "invalid_name", "name"),
    ("refuse", {"ground": "weather"}, "unknown_ground", "ground"),
    ("refuse", {"ground": "other", "text": WHY}, "invalid_request", "clause"),
    ("duplicate", {"original": "2027-000099", "reason": WHY}, "wrong_original", "original"),
    *(
        ("correct", {"facts": {path: value}, "reason": WHY}, "invalid_request", f"facts.{path}")
        for path, value in (
            ("event.repair.paint", "1"),
            ("event.repair", {"parts": "1"}),
            ("event.repair.parts", "-1"),
            ("event.repair.parts", "100000000." + "0" * 20 + "1"),
            ("event.date", None),
            ("event.date", "0001-01-01"),
            ("event.risk", "travel"),
            ("event.at_fault", "yes"),
        )
    ),
    ("correct", {"facts": {"product": "none"}, "reason": WHY}, "invalid_facts", "facts"),
    ("correct", {"facts": {"event.at_fault": True}, "reason": ""}, "reason_needed", "reason"),
]


async def test_a_wrong_value_is_named_and_changes_nothing(api, world):
    await api.approved()
    await world.settle()  # the act is issued
    (claim,) = (await api.get("/claims"))["claims"]
    for move, body, code, field in WRONG:
        reply = await api.ask("POST", f"/claims/{claim['number']}/{move}", body)
        assert reply.problem == (422, code, field), body
    for body, code, field in (
        ({"happened_at": "2027-03-15T12:01"}, "future_event", "happened_at"),
        ({"happened_at": "0001-01-01T00:00+23:00"}, "invalid_request", "happened_at"),
        ({"happened_at": 1805100000}, "invalid_request", "happened_at"),
        ({"policy_number": "none"}, "no_such_policy", "policy_number"),
        ({"risk": "travel"}, "invalid_request", "risk"),
    ):
        assert (await api.ask("POST", "/claims", REPORT | body)).problem == (422, code, field)
    assert (await api.get("/claims"))["claims"] == [claim]


async def test_what_is_not_a_request(api):
    for data in (
        b"{",
        b"[]",
        b'{"type": "\xff"}',
        b'{"type": NaN}',
        b'{"type": 1e99999999999999999999}',
        b'{"type": ' + b"9" * 5000 + b"}",
        b'{"type": 1, "type": 2}',
        b'{"a":' * 500 + b"1" + b"}" * 500,
        b"[" * 100_000,
    ):
        assert (await api.ask("POST", "/calc", data=data)).problem[0] == 422, data[:30]
    assert (await api.ask("PUT", f"/policies/{NUMBER}")).problem == (422, "invalid_json", "body")
    large = io.BytesIO(b" " * (2**20 + 1))
    assert (await api.ask("POST", "/calc", data=large)).problem == (413, "too_large", None)
    for query in (
        "status=lost",
        "cursor=" + "9" * 25,
        "limit=0",
        "policy=%00",
        "a=1",
        "limit=1&limit=2",
    ):
        assert (await api.ask("GET", f"/claims?{query}")).problem[2] == query.partition("=")[0]
    claim = await api.done("POST", "/claims", REPORT)
    for path in (
        "/claims/2026-000001",
        f"/claims/2027-{'9' * 40}",
        f"/claims/{claim['number']}/files/1",
        f"/claims/{claim['number']}/sell",
        "/policies/none",
        "/nothing",
    ):
        assert (await api.ask("GET", path)).problem == (404, "not_found", None), path
    reply = await api.ask("DELETE", f"/policies/{NUMBER}")
    assert (reply.problem[0], reply.headers["Allow"]) == (405, "GET,PUT")


async def test_the_calculator(api):
    # 0.01% a day for 10 days.
    assert (await api.done("POST", "/calc", PENALTY))["amount"] == "80.00"
    reply = await api.ask("POST", "/calc", PENALTY | {"due": "soon"})
    assert reply.problem == (422, "invalid_request", "due")


async def test_a_key_makes_a_post_happen_once(world, api, connect):
    claim = await api.approved()
    replies = await asyncio.gather(*(api.tries(claim, "pay", "k", **PAYMENT) for _ in range(4)))
    assert [reply.body for reply in replies] == [replies[0].body] * 4
    assert sum("Idempotent-Replayed" in reply.headers for reply in replies) == 3
    await api.pay(claim, "500")
    reordered = dict(reversed(PAYMENT.items()))
    assert (await api.tries(claim, "pay", "k", **reordered)).body["paid"] == "1000.00"

    reused = (422, "idempotency_key_reused", "Idempotency-Key")
    assert (await api.tries(claim, "pay", "k", **PAYMENT | {"amount": "2"})).problem == reused
    assert (await api.tries(claim, "pay_penalty", "k", **PAYMENT)).problem == reused
    assert (await api.tries(claim, "pay", "k" * 256, **PAYMENT)).status == 422
    # A key is its token's own.
    other = await connect("adjuster")
    assert (await other.tries(claim, "pay", "k", **PAYMENT)).body["paid"] == "2500.00"

    for days, paid in ((6, "2500.00"), (8, "3500.00")):
        async with world.database.write() as connection:
            await upkeep.purge(connection, world.clock() + timedelta(days), 30)
        await api.tries(claim, "pay", "k", **PAYMENT)
        assert (await api.claim(claim))["paid"] == paid


async def test_a_refusal_is_a_first_answer_too(api):
    claim = await api.in_review()
    assert (await api.tries(claim, "pay", "k", **PAYMENT)).problem[:2] == (409, "wrong_status")
    await api.move(claim, "approve", amount="80000")
    assert (await api.tries(claim, "pay", "k", **PAYMENT)).problem[:2] == (409, "wrong_status")
    assert money(await api.claim(claim)) == ("80000.00", "0.00", "80000.00")


async def test_claims_are_filtered_and_paged(world, api):
    await api.put("Б/2", **POLICY | {"plate": "KA0002EH"})
    reports = [{"happened_at": f"2027-03-0{day}"} for day in (1, 2, 3)] + [{"policy_number": "б-2"}]
    claims = [await api.done("POST", "/claims", REPORT | report) for report in reports]
    await world.passes(hours=1)
    await api.move(claims[3], "complete")

    async def listed(**query):
        page = await api.get("/claims", **query)
        return [int(claim["number"][-1]) for claim in page["claims"]], page["next_cursor"]

    numbers, cursor = await listed(limit=2)
    assert (numbers, await listed(limit=2, cursor=cursor)) == ([1, 2], ([3, 4], None))
    assert await listed(policy=NUMBER, status="reported") == ([1, 2, 3], None)
    assert await listed(status="in_review") == await listed(policy="Б/2") == ([4], None)
    for since in ("2027-03-15T13:00", "2027-03-15T10:30:00Z", "2027-03-15T12:30:00 02:00"):
        assert await listed(changed_since=since) == ([4], None)


async def test_the_feed_has_what_happened_in_order(api):
    claim = await api.pay(await api.approved(description="Таємниця"), "100.5")
    await api.tries(claim, "pay", **PAYMENT | {"amount": "80000"})
    events = (await api.get("/events"))["events"]
    moves = [f"claim.{move}" for move in ("file", "correct", "complete", "approve", "pay")]
    assert [(each["id"], each["type"]) for each in events] == [
        *enumerate(["policy.added", *moves], 1)
    ]
    assert events[-1]["at"] == "2027-03-15T12:00:00+02:00"
    assert events[-1]["data"].items() >= {"number": claim["number"], "amount": "100.50"}.items()
    assert not any(word in str(events) for word in ("Таємниця", "Зразкова", "0000101"))
    assert (await api.get("/events", after=2, limit=3))["events"] == events[2:5]
    assert await api.get("/events", after=6) == {"events": []}
