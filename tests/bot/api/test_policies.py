"""A policy in and out, and what its history means for a claim."""

from tests.bot.api.client import NUMBER, POLICY, WHY, flags
from tests.dialogs.travel.buying.steps import buy, selling

__all__ = ["selling"]


async def test_a_put_merges_as_an_import_does(world, api):
    await world.passes(days=1)
    policy = await api.put(sum_insured=900_000, plate=None, risks=["theft", "accident"])
    assert (policy["sum_insured"], policy["plate"]) == ("900000.00", None)
    assert (policy["phone"], policy["risks"]) == ("+380670000101", ["accident", "theft"])
    policy = await api.put(damage_deductible_percent=0.05, effective_from="2027-04-01")
    assert policy["damage_deductible_percent"] == "0.05"
    assert [(each["holds_from"], each["sum_insured"]) for each in policy["versions"]] == [
        ("2026-09-14", "800000.00"),
        ("2027-03-16", "900000.00"),
        ("2027-04-01", "900000.00"),
    ]
    # What was read goes back unchanged, and adds no version.
    terms = {name: value for name, value in policy.items() if name != "versions"}
    assert await api.done("PUT", f"/policies/{NUMBER}", terms) == policy
    assert await api.get("/policies/060 26 000101") == policy
    async with world.store() as store:
        logged = await store.events.audit(0, 9)
    assert [(each.type, each.by.name) for each in logged] == [("audit.import", "office")] * 3


async def test_numbers_with_slashes_and_instalments_in_either_form(api):
    first = {"due": "2026-09-14", "amount": "10000.00", "paid": "10000.00", "paid_on": None}
    second = {"due": "2027-06-14", "amount": "10000.00", "paid": "0.00", "paid_on": None}
    await api.put("КА/26/7", **POLICY, instalments=[first, second])
    assert (await api.get("/policies/КА%2F26%2F7"))["instalments"] == [first, second]
    policy = await api.put("ka-26-7", paid_2="4000")
    assert (policy["number"], policy["instalments"][1]["paid"]) == ("КА/26/7", "4000.00")
    assert (await api.put("КА/26/7", instalments=[first]))["instalments"] == [first]


async def test_a_row_that_the_register_refuses(api):
    for number, body, field in (
        ("new", {"holder": "Хтось"}, "product"),
        ("№" * 3, POLICY, "number"),
        ("7" * 41, POLICY, "number"),
        (NUMBER, {"number": "other"}, "number"),
        (NUMBER, {"holder": None}, "holder"),
        (NUMBER, {"holder": {"name": "Хтось"}}, "holder"),
        (NUMBER, {"end": "2026-01-01"}, "end"),
        (NUMBER, {"start": "2200-01-01"}, "start"),
        (NUMBER, {"product": "travel"}, "product"),
        (NUMBER, {"phone": "12"}, "phone"),
        (NUMBER, {"sum_insured": True}, "sum_insured"),
        (NUMBER, {"sum_insured": 1e300}, "sum_insured"),
        (NUMBER, {"sum_insured": "1.005"}, "sum_insured"),
        (NUMBER, {"risks": []}, "risks"),
        (NUMBER, {"instalments": [{"due": "2027-01-01"}]}, "amount_1"),
        (NUMBER, {"colour": "red"}, "colour"),
    ):
        reply = await api.ask("PUT", f"/policies/{number}", body)
        assert reply.problem == (422, "invalid_request", field), body
    assert len((await api.get(f"/policies/{NUMBER}"))["versions"]) == 1


async def test_a_sum_raised_after_a_theft_moves_nothing_until_staff_say(world, api):
    await api.put("2", **POLICY | {"sum_insured": "500000"})
    claim = await api.in_review(None, policy_number="2", risk="theft")
    await world.passes(hours=1)
    await api.put("2", sum_insured="800000")
    claim = await api.claim(claim)
    # 500 000 − 5%, and then 800 000 − 5%.
    assert claim["estimate"] == "475000.00"
    assert (await api.tries(claim, "approve", amount="475000")).problem[:2] == (409, "flagged")
    claim = await api.move(claim, "take_terms", reason=WHY)
    assert (claim["estimate"], "terms_changed" in flags(claim)) == ("760000.00", False)


async def test_later_changes_of_the_register_leave_an_event_its_terms(world, api):
    overdue = {"premium": "40000", "unpaid_premium": "20000", "premium_state": "overdue"}
    paid_up = {"premium": "40000", "unpaid_premium": "0", "premium_state": "current"}
    cases = [
        ({}, {"start": "2027-09-14", "end": "2028-09-13"}, "ok"),
        ({}, {"damage_deductible_percent": "2"}, "ok"),
        (paid_up, overdue, "ok"),
        (overdue, paid_up, "not_covered"),
    ]
    for number, (before, after, status) in enumerate(cases):
        await api.put(number, **POLICY | before | {"plate": None})
        await api.put(number, **after)
        claim = await api.in_review(policy_number=str(number))
        assert claim["result"]["status"] == status, after
        assert status != "ok" or claim["estimate"] == "80000.00"


async def test_a_very_late_instalment_is_flagged(api):
    late = {"due": "2026-10-14", "amount": "10000", "paid_on": "2027-02-13"}
    await api.put("2", **POLICY, instalments=[late])
    assert "premium_lapse" in flags(await api.in_review(policy_number="2"))


async def test_a_sold_travel_policy(world, selling, connect, customer):
    await buy(customer)
    api = await connect("agent")
    policy = await api.get("/policies/TP-000001")
    assert (policy["status"], policy["premium"], policy["versions"]) == ("issued", "176.00", [])
    assert policy["territory"]
    (issued,) = (each for each in (await api.get("/events"))["events"] if "issued" in each["type"])
    assert issued["data"]["amount"] == "176.00"


async def test_a_new_phone_with_no_dates_reaches_the_renewal(world, api):
    await api.put("7", **POLICY)
    await api.put("7", start="2027-09-14", end="2028-09-13")
    await api.put("7", phone="+380501112233")
    async with world.store() as store:
        last = await store.policies.get("7")
    assert (last.start.year, last.phone) == (2027, "+380501112233")
