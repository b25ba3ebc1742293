"""From the receipt to a complete set of papers."""

import json
import logging
from decimal import Decimal
from hashlib import sha256

import pytest

from dialogs.claims.paperwork.appointments import read_appointment
from dialogs.reading.errors import Unclear
from insurance.claims import decisions, papers, payments
from tests.bot.register.sample import link
from tests.dialogs.claims.paperwork.papers import (
    IBAN,
    INVOICE,
    OTHER_IBAN,
    TAX_ID,
    WORKSHOP_IBAN,
    code_in,
    read_in_this_process,
    text_of,
    too_tall,
)
from tests.dialogs.claims.steps import move, report, stored

PHOTOGRAPHED = ["identity", "registration", "ownership", "licence", "police_report"]


@pytest.fixture(autouse=True)
async def reported(customer, monkeypatch):
    read_in_this_process(monkeypatch)
    await link(customer, with_wear=False, value=800_000)
    await report(customer)


@pytest.fixture
def inputs(world, reported, monkeypatch):
    counted, before_input = [], world.before_input
    monkeypatch.setattr(world, "before_input", lambda: counted.append(before_input()))
    return counted


async def to_the_invoice(customer):
    await customer.taps("крок за кроком")
    await customer.sends_album(2)
    for _paper in PHOTOGRAPHED[1:]:
        await customer.sends_photo()
    assert "6/6. Рахунок СТО" in customer.screen


async def test_a_workshop_is_paid_with_nothing_typed_but_the_code(
    world, customer, adjuster, inputs
):
    await to_the_invoice(customer)
    await customer.sends_document("рахунок.pdf", INVOICE)
    assert "Разом: 18 000,60 грн\nУ тому числі ПДВ: 3 000,10 грн" in customer.screen
    await customer.taps("усе правильно")
    # 18 000.60 − 4 000, and to an account 15 000.50 − 4 000.
    assert "На СТО: 14 000,60 грн" in customer.screen
    assert "рахунок: 11 000,50 грн" in customer.screen
    await customer.taps("На СТО з рахунку")
    notice, application = (file.content for file in customer.files)
    await customer.says(code_in(customer))
    assert len(inputs) == 10

    claim = await stored(world)
    assert not claim.missing_papers
    assert [file.paper for file in claim.files[1:6]] == PHOTOGRAPHED
    assert (claim.payee.kind, claim.estimate.amount) == ("workshop", Decimal("14000.60"))
    assert "event.repair.parts" in claim.documented
    assert WORKSHOP_IBAN in text_of(application)
    assert "Хрещатик, 20" in text_of(notice)
    assert "Пошкоджено бампер і крило" in text_of(notice)
    # Five working days from Monday 15.03 (28.2).
    assert {each.code: each.at.day for each in claim.deadlines}["decision"] == 22
    assert not too_tall(customer)

    await adjuster.presses("desk_paper:1:application")
    assert adjuster.files[0].content == application
    assert "Підписано одноразовим кодом 15.03.2027" in adjuster.screen
    await adjuster.presses("desk_documents:1")
    assert sha256(application).hexdigest() in text_of(adjuster.files[1].content)

    await move(adjuster, papers.mark_complete, 1)
    await move(adjuster, decisions.approve, 1, claim.estimate.amount)
    assert WORKSHOP_IBAN in text_of(customer.person.chat.messages[-1].file.content)
    paid = await move(adjuster, payments.pay, 1, claim.estimate.amount, world.clock().date())
    assert paid.status == "paid"


async def test_an_account_and_photos_alone_fit_too(world, customer, inputs, caplog):
    caplog.set_level(logging.DEBUG, "bot")
    await to_the_invoice(customer)
    await customer.sends_photo()
    assert "спершу надійде менше" in customer.screen
    await customer.taps("На мій рахунок")
    await customer.says(IBAN)
    assert "ПриватБанк" in customer.screen
    await customer.says(TAX_ID)
    await customer.says(code_in(customer))
    assert len(inputs) == 11

    claim = await stored(world)
    assert not claim.missing_papers
    assert (claim.payee.name, claim.stated["event.payee"]) == (claim.holder, "account")
    assert not too_tall(customer)
    async with world.store() as store:
        kept = f"{await store.claims.log(1)} {await store.events.feed(0, 100)} {caplog.text}"
    assert "name_payee" in kept
    assert IBAN not in kept
    assert TAX_ID not in kept

    await customer.says("/privacy")
    await customer.taps("копію")
    (exported,) = json.loads(customer.files[0].content)["claims"]
    assert exported["payee"] == {"name": claim.holder, "iban": IBAN, "tax_id": TAX_ID}
    assert ["signed_at" in each for each in exported["documents"]] == [True, True]
    await customer.taps("фото")
    assert any(IBAN in text_of(each.content) for each in customer.files if ".pdf" in each.name)


async def test_papers_can_wait_and_the_notice_is_signed_alone(world, customer):
    await customer.taps("крок за кроком")
    await customer.sends_photo()
    await customer.taps("Ще сторінка")
    await customer.sends_photo()
    await customer.says("поки немає", "надішлю пізніше")
    await customer.taps("Пізніше", "Пізніше", "Пізніше", "лише повідомлення")
    assert len(customer.files) == 1
    await customer.says(code_in(customer))
    claim = await stored(world)
    assert [file.paper for file in claim.files] == ["identity", "identity", "notice"]
    assert "application" in [paper.code for paper in claim.missing_papers]

    await customer.taps("крок за кроком")
    assert "1/5. Свідоцтво" in customer.screen


async def test_forms_are_signed_days_later_and_a_replaced_one_is_marked(world, customer, adjuster):
    await customer.says(f"{IBAN} {TAX_ID}")
    await customer.taps("На мій рахунок")
    await world.passes(days=3)
    await customer.taps("Новий код")
    await customer.says(code_in(customer))
    assert "Підписано" in customer.screen
    await customer.says(f"{OTHER_IBAN} {TAX_ID}")
    await customer.taps("На мій рахунок")
    await customer.says(code_in(customer))
    await adjuster.presses("desk_paper:1:application")
    assert (len(adjuster.files), adjuster.screen.count("Уже не чинна")) == (2, 1)


async def test_an_inspection_is_arranged_in_sentences(world, customer, adjuster):
    await adjuster.presses("desk_inspect_plan:1")
    await adjuster.says("завтра о 10, Київ, Бережанська 9")
    await customer.says("У п'ятницю не можу, давайте в понеділок о 11")
    await customer.taps("Бережанська 9")
    visit = (await stored(world)).inspection
    assert (visit.at.day, visit.at.hour, visit.place) == (22, 11, "Київ, Бережанська 9")
    await adjuster.presses("desk_open:1")
    assert "пропонує огляд: 22.03.2027 11:00" in adjuster.screen


@pytest.mark.parametrize("text", ["завтра о 10 не можу", "завтра о 10 чи 11", "вдарив о 10, Київ"])
def test_what_is_no_proposal_is_not_read_as_one(world, text):
    with pytest.raises(Unclear):
        read_appointment(text, world.clock())
