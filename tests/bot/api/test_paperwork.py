from tests.bot.api.client import PAYEE, REPORT
from tests.dialogs.claims.paperwork.papers import COMPANY, IBAN, text_of

FIGURES = {"labour": "18000", "materials": "6000", "parts": "60000", "vat": "14000"}


async def test_paperwork_with_nobody_in_the_chat(api, world):
    await api.put(beneficiary="АТ «Кредитор»", beneficiary_iban=IBAN, beneficiary_tax_id=COMPANY)
    claim = await api.done("POST", "/claims", REPORT)
    assert (claim["payee"]["iban"], claim["payee"]["kind"]) == (IBAN, "beneficiary")
    assert (await api.tries(claim, "payee", **PAYEE)).problem == (409, "beneficiary_first", None)
    await api.move(claim, "beneficiary_consent", reason="Лист № 7")
    await api.move(claim, "payee", **PAYEE)

    late = await api.tries(claim, "propose_inspection", place="СТО", at="2027-03-14T10:00")
    assert late.problem == (422, "wrong_date", "at")
    claim = await api.move(claim, "propose_inspection", place="СТО", at="2027-03-16T10:00")
    claim = await api.move(claim, "agree_inspection", revision=claim["inspection"]["revision"])
    assert claim["inspection"]["state"] == "agreed"
    assert (await api.move(claim, "inspected"))["inspection"]["state"] == "done"

    wrong = await api.tries(claim, "invoice", **FIGURES, total="84000.01")
    assert wrong.problem == (422, "wrong_total", "total")
    await api.move(claim, "invoice", **FIGURES, total="84000")
    await api.move(claim, "complete")
    await api.move(claim, "approve", amount="80000.00")
    await world.settle()
    (act,) = (await api.claim(claim))["documents"]
    assert (act["kind"], act["in_force"]) == ("act", True)
    assert PAYEE["iban"] in text_of(await api.get(act["url"]))
    assert (await api.ask("GET", act["url"] + "0")).status == 404
