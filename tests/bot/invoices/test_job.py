"""From a file in a chat to the signal. Each reading is a real process."""

import zlib

import pytest

from bot.invoices import jobs, worker
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from insurance.claims.invoices import READ_INVOICE, Unread, outcome_of
from tests.bot.invoices.printing import ON_TOP, Layout, printed

routes = Routes()


@routes.idle
async def read_any_file(turn):
    file_id = await turn.save_file(turn.event)
    if turn.event.caption == "erased":
        await turn.store.files.erase_unkept(turn.person.id)
    turn.start_job(READ_INVOICE, {"file": file_id, "signal": "read", "passthrough": {"claim": 7}})
    return True


@routes.signal("read")
async def tell(turn, payload):
    outcome = outcome_of(payload)
    turn.send(Screen(f"{payload['passthrough']['claim']}: {getattr(outcome, 'total', outcome)}"))


@pytest.mark.slow
@pytest.mark.parametrize("wait", [0, 0.1])
async def test_the_invoice_comes_back_as_a_signal(world, customer, monkeypatch, wait):
    monkeypatch.setattr(jobs, "SECONDS_BETWEEN_LOOKS", wait)
    await world.restart(routes)
    invoice = printed(Layout(ON_TOP))
    await customer.sends_document("рахунок.pdf", invoice.content)
    assert customer.screen == f"7: {invoice.total}"


async def test_a_photo_and_an_erased_file_get_a_reason(world, customer):
    await world.restart(routes)
    await customer.sends_photo()
    assert customer.screen == "7: scan"
    await customer.sends_document("a.pdf", caption="erased")
    assert customer.screen == "7: unavailable"


@pytest.mark.slow
async def test_a_reading_that_takes_too_long_is_stopped(monkeypatch):
    monkeypatch.setattr(worker, "MAX_SECONDS", 0.01)
    assert await worker.read_apart(printed(Layout(ON_TOP)).content) is Unread.TOO_SLOW


@pytest.mark.slow
async def test_a_small_file_that_unpacks_past_the_memory_limit():
    packer = zlib.compressobj(1)
    stream = b"".join(packer.compress(bytes(2**20)) for _each in range(600)) + packer.flush()
    content = (
        b"%%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n"
        b"2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n"
        b"3 0 obj<</Type/Page/Parent 2 0 R/Contents 4 0 R>>endobj\n"
        b"4 0 obj<</Filter/FlateDecode/Length %d>>stream\n%s\nendstream endobj\n"
        b"trailer<</Root 1 0 R>>" % (len(stream), stream)
    )
    assert await worker.read_apart(content) is Unread.TOO_SLOW
