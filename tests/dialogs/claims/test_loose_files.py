from tests.bot.register.sample import link
from tests.dialogs.claims.paperwork.papers import SOLE_TRADER, read_in_this_process
from tests.dialogs.claims.steps import approved, labour, report, stored


async def test_a_cancelled_invoice_does_not_come_back_with_the_next_file(
    world, customer, monkeypatch
):
    read_in_this_process(monkeypatch)
    await link(customer)
    await report(customer)
    await customer.sends_document("чужий рахунок.pdf", SOLE_TRADER)
    await customer.says("/cancel")
    await customer.sends_photo()
    await customer.taps("Рахунок СТО")
    assert len((await stored(world)).files) == 1


async def test_after_approval_the_awaited_paper_is_offered_first(customer, admin):
    await link(customer)
    await approved(customer, admin, labour(24_000, payee="account"), 16_000)  # 24 000 / 1.2 − 4 000
    await customer.sends_photo()
    assert next(iter(customer.buttons)).startswith("Документи про ремонт")
    assert not any("смерть" in label for label in customer.buttons)
