"""The one-time code, in a form of its own."""

import re
from hashlib import sha256

import pytest

from dialogs.people.signing import Signable, code_question
from tests.dialogs.engine.sample_form import KIND, with_form

CODE = code_question(
    lambda filling: "Підписуємо заяву.",
    lambda filling: Signable("sample:1", "+380670000101", ["sample:1:paper"]),
)


def code_in(chat):
    return re.search(r"код: (\d{6})", chat.screen)[1]


async def signature(world):
    async with world.store() as store:
        return await store.signatures.get("sample:1")


@pytest.fixture
async def code(world, customer):
    await world.restart(with_form(KIND, CODE))
    async with world.store() as store:
        for content in (b"first", b"drawn again"):
            await store.documents.add("sample:1:paper", "a.pdf", content, world.clock())
    await customer.says("/sample", "Авто")
    return code_in(customer)


async def test_the_code_signs_the_document_as_first_issued(world, customer, code):
    await customer.says("12345", f"код {code[:3]} {code[3:]}")
    signed = await signature(world)
    assert signed.documents == {"sample:1:paper": sha256(b"first").hexdigest()}
    assert (signed.person_id, signed.phone) == (customer.id, "+380670000101")
    assert (signed.signed_at - signed.sent_at).seconds == 6


async def test_three_wrong_codes_spend_it(world, customer, code):
    await customer.says("000001", "код 000002")
    assert "спроб: 1" in customer.screen
    await customer.says("000003", code)
    assert await signature(world) is None
    await customer.taps("Новий код")
    await customer.says(code_in(customer))
    assert await signature(world)


async def test_a_code_lives_ten_minutes_and_not_past_a_change(world, customer, code):
    await world.passes(minutes=10)
    await customer.says(code)
    assert "більше не діє" in customer.screen
    await customer.taps("Назад", "Велосипед")
    assert code_in(customer)
    assert await signature(world) is None


async def test_codes_cannot_be_asked_for_without_end(customer, code):
    await customer.taps(*["Новий код"] * 8)
    assert "Забагато кодів" in customer.screen
