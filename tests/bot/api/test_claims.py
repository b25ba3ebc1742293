"""Claims from the report to the money, with what the chats are told."""

from decimal import Decimal

from jsonschema import Draft202012Validator

from bot.api.openapi import document
from insurance.claims import filing, talk
from insurance.files import Attachment
from insurance.people import Actor
from tests.bot.api.client import NUMBER, PAYEE, POLICY, REPAIR, REPORT, TODAY, WHY, flags, money
from tests.dialogs.desk.sample_claims import filed
from tests.dialogs.policies.test_linking import asked_for_contact

# The VAT comes off: 84 000 ÷ 1.2 − 4 000 = 66 000, as 52 800 and 13 200.
TO_ACCOUNT = REPAIR | {"event.payee": "account"}


def assert_as_described(claim):
    schema = {"$ref": "#/components/schemas/ClaimView", "components": document()["components"]}
    Draft202012Validator(schema).validate(claim)
    assert sum(Decimal(each["balance_change"]) for each in claim["ledger"]) == Decimal(
        claim["balance"]
    )


async def link(world, customer):
    async with world.store() as store:
        await store.policies.link_phone(customer.id, "+380670000101")


async def as_customer(world, customer, move, *arguments):
    async with world.store() as store:
        office = world.app.services.office(store, world.clock())
        await move(office, Actor(customer.id, "Олена"), 1, *arguments)


async def test_the_chats_hear_of_a_claim_that_came_by_phone(world, api, customer, adjuster):
    await link(world, customer)
    reply = await api.ask("POST", "/claims", REPORT | {"happened_at": "2027-03-14T22:30:00Z"})
    claim = reply.body
    assert (reply.status, claim["status"], claim["estimate"]) == (201, "reported", None)
    assert (claim["happened_at"], claim["event_date"]) == ("2027-03-15T00:30:00+02:00", TODAY)
    await world.settle()
    assert claim["number"] in customer.screen
    assert claim["number"] in adjuster.screen

    await api.move(claim, "correct", facts=REPAIR, reason=WHY)
    claim = await api.move(claim, "complete")
    assert claim["deadline"].startswith("2027-03-22")
    sources = {each["path"]: (each["value"], each["source"]) for each in claim["facts"]}
    assert sources["event.repair.parts"] == ("60000.00", "staff")
    assert sources["policy.sum_insured"] == ("800000.00", "register")
    assert (await api.tries(claim, "approve", amount="84000")).problem[:2] == (
        409,
        "amount_changed",
    )
    await api.move(claim, "approve", amount="80000.00")
    await api.move(claim, "note", text="Лише для своїх")
    await api.move(claim, "reply", text="<b>Чекайте</b>")
    await api.move(claim, "hand_over", to=adjuster.id, reason=WHY)
    await world.settle()
    assert "80 000" in customer.screen
    assert "<b>Чекайте</b>" in customer.screen
    assert "Лише для своїх" not in customer.screen
    log = (await api.get(f"/claims/{claim['number']}/log"))["log"]
    assert [each["by"] for each in log if "Лише для своїх" in each["text"]] == ["office"]


async def test_the_holder_gets_it_on_linking(api, customer):
    claim = await api.done("POST", "/claims", REPORT | {"happened_at": TODAY})
    assert claim["time_known"] is False
    await asked_for_contact(customer)
    await customer.shares_contact()
    assert claim["number"] in customer.screen


async def test_papers_files_and_an_objection(world, api, customer):
    await link(world, customer)
    claim = await api.done("POST", "/claims", REPORT)
    codes = [paper["code"] for paper in claim["papers"][:2]]
    for code in codes:
        async with world.store() as store:
            file = Attachment("document", "id", name="акт/1.html")
            file_id = await store.files.add(customer.id, file, world.clock())
        await as_customer(world, customer, filing.add_files, code, [file_id])
    url = (await api.claim(claim))["files"][1]["url"]
    assert (await api.ask("GET", url)).problem[:2] == (409, "file_not_ready")
    async with world.store() as store:
        await store.files.save_content(file_id, b"<script>")
    reply = await api.ask("GET", url)
    assert (reply.body, reply.headers["Content-Type"]) == (b"<script>", "application/octet-stream")
    other = await api.done("POST", "/claims", REPORT | {"risk": "fire"})
    assert (await api.ask("GET", url.replace(claim["number"], other["number"]))).status == 404

    await api.move(claim, "accept_papers", papers=codes[:1])
    await api.move(claim, "reject_paper", paper=codes[1], reason="Не читається")
    claim = await api.move(claim, "ask_papers", other="Запис відеореєстратора")
    assert [paper["state"] for paper in claim["papers"][:2]] == ["accepted", "rejected"]
    assert claim["papers"][-1]["name"] == "Запис відеореєстратора"
    await as_customer(world, customer, talk.object_to, "Не згодна")
    claim = await api.claim(claim)
    assert claim["objection"]["text"] == "Не згодна"
    assert_as_described(claim)
    assert (await api.move(claim, "answer", text="Розглянули"))["objection"] is None


async def test_vat_comes_back_with_proof_of_repair(api):
    claim = await api.pay(await api.approved(TO_ACCOUNT), "52800")
    assert money(claim) == ("66000.00", "52800.00", "13200.00")
    claim = await api.move(claim, "start_clock", part=2, met_on=TODAY)
    assert claim["schedule"][1]["due"]
    claim = await api.move(claim, "correct", facts={"event.repair_proved": True}, reason=WHY)
    assert (claim["estimate"], claim["approved"]) == ("80000.00", "66000.00")
    claim = await api.move(claim, "approve", amount="80000")
    assert money(claim) == ("80000.00", "52800.00", "27200.00")
    above = await api.tries(claim, "pay", amount="27200.01", paid_on=TODAY, reference="2")
    assert above.problem[:2] == (409, "above_balance")
    assert (await api.pay(claim, "27200"))["status"] == "paid"


async def test_money_that_was_wrong_comes_back(api):
    claim = await api.pay(await api.approved(), "80000")
    payment = claim["ledger"][-1]
    claim = await api.move(claim, "reverse", entry=payment["id"], reason="Банк повернув")
    assert (claim["status"], claim["ledger"][-2]) == ("approved", payment)
    again = await api.tries(claim, "reverse", entry=payment["id"], reason=WHY)
    assert again.problem[:2] == (409, "not_reversible")
    await api.pay(claim, "80000")
    await api.move(claim, "correct", facts={"event.repair.parts": 50000}, reason=WHY)
    claim = await api.move(claim, "approve", amount="70000")
    assert money(claim) == ("70000.00", "80000.00", "-10000.00")
    claim = await api.move(claim, "recover", amount="10000", received_on=TODAY, reason=WHY)
    assert money(claim) == ("70000.00", "70000.00", "0.00")
    claim = await api.move(claim, "revoke", reason=WHY)
    assert (claim["status"], claim["balance"]) == ("in_review", "-70000.00")
    assert_as_described(claim)


async def test_a_term_made_unknown_does_not_trouble_a_later_move(api):
    claim = await api.approved(
        REPAIR | {"policy.premium_state": None, "policy.unpaid_premium": None}
    )
    claim = await api.move(claim, "correct", facts={"event.repair.parts": "50000"}, reason=WHY)
    assert claim["estimate"] == "70000.00"


async def test_withheld_premium_is_paid_and_recourse_leaves_the_payout(world, api):
    rest = {"due": "2027-03-20", "amount": "10000"}
    await api.put("2", **POLICY, instalments=[rest])
    claim = await api.pay(await api.approved(policy_number="2"), "70000")
    claim = await api.move(claim, "recover", amount="30000", received_on=TODAY, reason="Регрес")
    assert [(each["kind"], each["amount"]) for each in claim["ledger"]] == [
        ("approval", "70000.00"),
        ("premium_withheld", "10000.00"),
        ("payment", "70000.00"),
        ("recourse", "30000.00"),
    ]
    assert money(claim) == ("70000.00", "70000.00", "0.00")
    await world.passes(days=10)
    assert (await api.in_review(policy_number="2", happened_at="2027-03-25"))[
        "estimate"
    ] == "80000.00"


async def test_a_claim_that_began_in_the_chat(world, api, customer, stranger):
    claim = await api.claim({"number": (await filed(world, stranger, None)).number})
    assert (claim["policy_number"], flags(claim)) == (None, {"unlinked"})
    claim = await api.move(claim, "attach_policy", policy_number=NUMBER)
    (parts,) = (each for each in claim["facts"] if each["path"] == "event.repair.parts")
    assert (claim["estimate"], parts["source"], parts["confirmed"]) == (
        "80000.00",
        "customer",
        False,
    )
    await link(world, customer)
    await api.move(claim, "transfer", to=customer.id, reason=WHY)
    await api.move(claim, "complete")
    await api.move(claim, "approve", amount="80000")
    await as_customer(world, customer, filing.state_facts, {"event.repair.parts": Decimal(70_000)})
    assert (await api.claim(claim))["proposed_facts"] == {"event.repair.parts": "70000.00"}
    assert (await api.move(claim, "decline_figures", reason=WHY))["proposed_facts"] == {}
    assert "payee_changed" in flags(await api.move(claim, "payee", **PAYEE))


async def test_a_late_payment_earns_a_penalty(world, api):
    claim = await api.approved()
    assert claim["deadline"].startswith("2027-03-22")
    await world.passes(days=17)
    # 0.01% a day for 10 days.
    assert (await api.pay(claim, "80000", "2027-04-01"))["penalty_owed"] == "80.00"
    claim = await api.move(claim, "pay_penalty", amount="80", paid_on="2027-04-01", reference="2")
    assert claim["penalty_owed"] == "0.00"


async def test_postponing_refusing_and_reopening(api):
    claim = await api.in_review()
    grounds = await api.get(f"/claims/{claim['number']}/grounds")
    for move, status in (("postpone", "postponed"), ("refuse", "refused")):
        claim = await api.move(claim, move, ground=grounds[move][0]["code"], comment=WHY)
        assert (claim["status"], claim["ground"]) == (status, grounds[move][0])
    assert (await api.move(claim, "meet_limit", limit="refusal_notice"))["deadline"] is None
    assert (await api.move(claim, "reopen", reason=WHY))["status"] == "in_review"
    claim = await api.move(claim, "refuse", ground="other", clause="29.1", text=WHY)
    assert claim["ground"] == {"code": "other", "clause": "29.1", "text": WHY}


async def test_claims_know_of_each_other(world, api):
    first, second = await api.in_review(), await api.in_review()
    assert "duplicate" in flags(await api.claim(first)) & flags(second)
    assert (await api.tries(first, "approve", amount="80000")).problem[:2] == (409, "flagged")
    await world.passes(hours=1)
    second = await api.move(second, "duplicate", original=first["number"], reason=WHY)
    assert (second["status"], second["duplicate_of"]) == ("withdrawn", first["number"])
    changed = await api.get("/claims", changed_since="2027-03-15T12:30")
    assert ["duplicate" in flags(each) for each in changed["claims"]] == [False, False]
    await api.move(first, "approve", amount="80000")

    for day in ("2027-03-01", "2027-03-02"):
        await api.in_review(happened_at=day)
    first = await api.claim(first)
    # The third event's deductible is 1% of 800 000.
    assert (first["estimate"], first["approved"]) == ("76000.00", "80000.00")
    assert "amount_changed" in flags(first)


async def test_a_stolen_car_is_paid_for_once(api):
    theft = await api.approved(None, risk="theft", happened_at="2027-03-10")
    assert (await api.move(theft, "open_case", opened_on="2027-03-11"))["schedule"][-1]["due"]
    later = await api.in_review()
    reply = await api.tries(later, "approve", amount=later["estimate"])
    assert reply.problem[:2] == (409, "flagged")
    later = await api.move(later, "clear", flag="after_total_loss", reason="Авто знайшли")
    assert "after_total_loss" not in flags(later)


async def test_a_token_has_its_roles_limits(api, connect):
    one, other = await connect("adjuster", "one"), await connect("adjuster", "other")
    theft = await one.approved(None, risk="theft")
    assert (theft["approved"], theft["pending_approval"]) == ("0.00", "760000.00")
    reply = await other.tries(theft, "approve", amount="760000")
    assert reply.problem[:2] == (409, "second_person_needed")
    assert (await api.move(theft, "send_back", reason=WHY))["pending_approval"] is None
    assert (await api.move(theft, "approve", amount="760000"))["approved"] == "760000.00"

    await api.put("2", **POLICY | {"plate": None})
    claim = await one.in_review(policy_number="2")
    await one.move(claim, "payee", **PAYEE)
    assert (await one.move(claim, "approve", amount="80000"))["pending_approval"] == "80000.00"
    assert (await one.tries(claim, "approve", amount="80000")).status == 409
    claim = await other.move(claim, "approve", amount="80000")
    assert (claim["approved"], claim["pending_approval"]) == ("80000.00", None)
