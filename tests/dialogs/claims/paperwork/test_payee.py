"""Bank details, and the forms that are signed for them."""

from decimal import Decimal

from dialogs.claims.paperwork import statements
from insurance.claims import decisions, handling, papers
from tests.bot.register.sample import link
from tests.dialogs.claims.paperwork.papers import (
    COMPANY,
    IBAN,
    OTHER_IBAN,
    TAX_ID,
    UNKNOWN_IBAN,
    code_in,
    text_of,
    too_tall,
)
from tests.dialogs.claims.steps import labour, move, report, stored


async def test_details_typed_with_no_dialog_open_are_offered_again_later(world, customer):
    await link(customer, with_wear=False, value=800_000)
    await report(customer)
    await customer.says(f"мій iban {IBAN[:-1]}0, іпн {TAX_ID}")
    assert "IBAN" in customer.screen.partition("⚠️")[2]
    await customer.taps("На мій рахунок")
    await customer.says("4149 4993 1234 5678")
    assert "карт" in customer.screen
    await customer.says(UNKNOWN_IBAN)
    assert "Банк цього IBAN мені невідомий" in customer.screen
    await customer.says(code_in(customer))
    assert (await stored(world)).payee.tax_id == TAX_ID

    await report(customer, "Викрадення")
    await customer.presses("claim_payee:2")
    assert not any("СТО" in label for label in customer.buttons)
    await customer.taps("На мій рахунок …2345")
    assert (await stored(world, 2)).payee.iban == UNKNOWN_IBAN

    await customer.says("/start", f"ТОВ «Кузов», {OTHER_IBAN}, ЄДРПОУ {COMPANY}")
    await customer.taps("2027-000001", "На СТО")
    claim = await stored(world)
    assert (claim.payee.name, claim.stated["event.payee"]) == ("ТОВ «Кузов»", "workshop")
    assert claim.paper("application").is_missing
    assert OTHER_IBAN in text_of(customer.files[0].content)
    assert not too_tall(customer)


async def test_a_form_that_the_claim_has_outdated_is_not_signed(world, customer, adjuster):
    await link(customer)
    await report(customer)
    await customer.says(f"{IBAN} {TAX_ID}")
    await customer.taps("На мій рахунок")
    code, drawn = code_in(customer), (await stored(world)).unsigned
    await move(adjuster, handling.correct, 1, labour(20_000))
    await customer.says(code)
    assert "поки нічого не підписано" in customer.screen
    assert not (await stored(world)).files
    async with world.store() as store:
        assert await store.documents.get(drawn[1]) is None

    code = code_in(customer)
    await customer.sends_photo()
    await customer.taps("Посвідчення", "↩️ Підписання")
    await customer.says(code)
    assert [file.paper for file in (await stored(world)).files] == [
        "licence",
        "notice",
        "application",
    ]


async def test_a_beneficiary_needs_no_questions(world, customer, adjuster):
    await link(customer, beneficiary="АТ «Кредитор»", beneficiary_iban=OTHER_IBAN)
    await report(customer)
    await customer.says(IBAN)
    assert "вигодонабувач за полісом: АТ «Кредитор» (п" in customer.screen
    await customer.presses("claim_send:1:application")
    await customer.taps("Заповнити в боті")
    assert OTHER_IBAN in text_of(customer.files[1].content)
    assert (await stored(world)).payee is None

    await adjuster.presses("desk_consent:1")
    await adjuster.says("Лист № 7 від 15.03.2027", "так")
    await customer.taps("Реквізити")
    assert "💳 На мій рахунок" in customer.buttons


async def test_a_wet_signature_is_printed_and_photographed(world, customer, monkeypatch):
    rules_of = statements.rules_of
    monkeypatch.setattr(
        statements,
        "rules_of",
        lambda *given: rules_of(*given).model_copy(update={"wet_signature": True}),
    )
    await link(customer)
    await report(customer)
    await customer.says(f"{IBAN} {TAX_ID}")
    await customer.taps("На мій рахунок")
    assert "власноручний підпис" in customer.screen
    assert "одноразов" not in customer.screen + text_of(customer.files[0].content).lower()
    assert (await stored(world)).paper("notice").is_missing
    await customer.taps("📷 Повідомлення")
    await customer.sends_photo()
    assert (await stored(world)).paper("notice").state == "sent"


async def test_a_driver_signs_the_notice_and_sees_none_of_the_holders_details(
    world, customer, stranger, adjuster
):
    await link(customer, with_wear=False, value=800_000)
    await report(customer)
    async with world.store() as store:
        claim = await store.claims.lock(1)
        claim.owner_id, claim.name = stranger.id, "Степан Сторонній"
        await store.claims.save(claim)
    await stranger.presses("claim_forms:1")
    (notice,) = stranger.files
    assert "0000101" not in text_of(notice.content)
    await stranger.says(code_in(stranger))

    await customer.says(f"{IBAN} {TAX_ID}")
    await customer.taps("На мій рахунок")
    await customer.says(code_in(customer))
    await move(adjuster, handling.correct, 1, labour(84_000))
    await move(adjuster, papers.mark_complete, 1)
    await move(adjuster, decisions.approve, 1, Decimal(66_000))
    await stranger.says(f"ТОВ «Кузов» {OTHER_IBAN} {COMPANY}")
    await stranger.taps("На СТО")
    assert "лише страхувальник" in stranger.screen
    for chat, count in ((stranger, 1), (customer, 3)):
        await chat.presses("claim_issued:1")
        assert len(chat.files) == count
    sent = (each.file for each in stranger.person.chat.messages if each.file)
    assert not any(IBAN in text_of(each.content) for each in sent)
