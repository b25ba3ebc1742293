from tests.bot.api.client import PAYEE, REPAIR, REPORT, TODAY, WHY


async def test_a_row_is_listed_under_one_id_and_recorded_once(api, connect):
    clerk = await connect("adjuster")
    claim = await api.done("POST", "/claims", REPORT)
    await clerk.move(claim, "correct", facts=REPAIR, reason=WHY)
    await clerk.move(claim, "payee", **PAYEE)
    await clerk.move(claim, "complete")
    await api.move(claim, "approve", amount="80000.00")
    (row,), (again,) = [(await clerk.get("/payments"))["payments"] for _time in range(2)]
    assert (row["amount"], row["payee"], row["number"]) == ("80000.00", PAYEE, claim["number"])
    assert (row["new"], again["new"], again["id"]) == (True, False, row["id"])

    async def send(dry_run=False, **changes):
        sent = {"id": row["id"], "amount": "80000.00", "paid_on": TODAY, "reference": "ПД-1"}
        body = {"payments": [sent | changes], "dry_run": dry_run}
        (result,) = (await clerk.done("POST", "/payments", body))["results"]
        return result["outcome"], result["code"]

    assert await send(amount="8000") == ("refused", "amount_differs")
    assert await send(dry_run=True) == await send(iban=PAYEE["iban"]) == ("recorded", None)
    assert await send() == ("repeated", None)
    assert (await api.claim(claim))["paid"] == "80000.00"
    assert await clerk.get("/payments") == {"payments": [], "apart": []}
