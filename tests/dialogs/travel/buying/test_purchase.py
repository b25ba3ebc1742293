"""From one sentence to a paid policy."""

from decimal import Decimal
from hashlib import sha256

import pytest

from tests.dialogs.travel.buying.steps import (
    ALONE,
    FAMILY,
    FAMILY_PRICE,
    HOLDER,
    OLENA,
    PEOPLE,
    TAX_ID,
    buy,
    outcome,
    own_terms,
    pages,
    selling,  # noqa: F401
    sign,
    to_invoice,
    to_summary,
    words,
)
from tests.dialogs.travel.test_applications import refer


def billed(chat):
    return chat.invoices[-1].extra["invoice"]["total_amount"]


async def test_a_family_needs_ten_inputs_and_six_the_next_time(world, customer, monkeypatch):
    inputs, before_input = [], world.before_input
    monkeypatch.setattr(world, "before_input", lambda: inputs.append(before_input()))
    await to_summary(customer, FAMILY, PEOPLE)
    assert "3. Shevchenko Maria, 01.06.2025, FB111222" in customer.screen
    assert len(customer.files) == 2
    await sign(customer)
    assert (len(inputs), billed(customer)) == (10, 585_20)

    await customer.pays()
    (policy,) = customer.files
    assert FAMILY_PRICE in words(policy)
    sent = [each.file for each in customer.person.chat.messages if each.file]
    assert all("ЗРАЗОК" in page for file in sent for page in pages(file))
    async with world.store() as store:
        signed = await store.signatures.get("order:1")
    assert list(signed.documents.values()) == [sha256(f.content).hexdigest() for f in sent[:3]]

    inputs.clear()
    await customer.says(FAMILY)
    await customer.taps("Купити", "Standart", "Olena, Ivan, Maria")
    await sign(customer)
    assert (len(inputs), billed(customer)) == (6, 585_20)


@pytest.mark.slow
async def test_a_regular_customer_gets_the_factor_and_the_same_pdf_ever_after(world, customer):
    await buy(customer)
    (issued,) = customer.files
    await world.passes(days=1)
    await customer.taps("Поліс PDF")
    assert customer.files[0].content == issued.content
    await customer.says(ALONE)
    assert "Постійний клієнт" in customer.screen
    await customer.taps("Купити", "Standart", "Shevchenko Olena")
    await sign(customer)
    assert billed(customer) == 167_20  # 176 × 0.95


@pytest.mark.slow
async def test_a_date_of_birth_that_changes_the_price_says_so(customer):
    await customer.says(ALONE)
    await customer.taps("Купити", "Standart", "✅")
    await customer.says("Shevchenko Olena 14.05.1940 FA123456")
    assert "андерайтер" in customer.screen
    await customer.says("Shevchenko Olena 14.05.1965 FA123456", *HOLDER)
    assert "було 176,00 грн, стало 264,00 грн" in customer.screen  # × 1.5 at 62
    assert "інша дата народження" in customer.screen
    await sign(customer)
    assert billed(customer) == 264_00


@pytest.mark.slow
async def test_people_keep_their_sport_in_any_order_and_the_tax_number_finds_the_holder(
    world, customer
):
    await customer.says("Польща 10–20 липня, 33 і 35 років")
    await customer.taps("Умови", "Спорт", "Дайвінг", "відпочин", "1. 33", "Готово")
    await customer.taps("Купити", "Standart", "✅")
    await customer.says(OLENA, OLENA)
    assert "двічі" in customer.screen
    await customer.says("Shevchenko Ivan 02.03.1994 FA654321", *HOLDER)
    await sign(customer)
    await customer.pays()
    async with world.store() as store:
        policy = (await store.orders.policy("тр 1")).to_json()
    premiums = {each["name"]: each["premium"] for each in policy["travellers"]}
    assert premiums == {"Shevchenko Ivan": "352.00", "Shevchenko Olena": "176.00"}
    assert (policy["holder"]["name"], policy["holder"]["tax_id"]) == ("Shevchenko Olena", TAX_ID)


@pytest.mark.slow
async def test_a_child_is_insured_by_an_adult_who_may_have_no_tax_number(customer):
    await customer.says("Польща 10–20 липня, 10 років")
    await customer.taps("Купити", "Standart", "✅")
    await customer.says("Shevchenko Ivan 02.03.2017 FA654321", "Шевченко Іван 02.03.2017")
    assert "повнолітня" in customer.screen
    await customer.says("Шевченко Олена 14.05.1992", HOLDER[0], "0000000000")
    assert "помилк" in customer.screen
    await customer.taps("Не маю РНОКПП")
    await customer.says("001234567", HOLDER[2])
    await sign(customer)
    await customer.pays()
    assert "дата народження 14.05.1992, паспорт 001234567" in words(customer.files[0])


@pytest.mark.slow
async def test_cover_starts_on_the_day_after_payment(customer):
    await customer.says("Польща 15–25 березня, 34 роки")
    await customer.taps("Купити")
    assert "тобто з 16.03.2027" in customer.screen
    await customer.taps("Standart", "✅")
    await customer.says(OLENA, *HOLDER)
    await sign(customer)
    await customer.pays()
    assert billed(customer) == 160_00  # 0.32 × 10 × 50
    assert "З 16.03.2027 00:00 до 24:00 25.03.2027" in words(customer.files[0])


@pytest.mark.slow
async def test_details_can_be_corrected_before_signing(customer):
    await to_summary(customer)
    await customer.taps("підписати", "Назад", "Змінити відповідь", "Адреса")
    await customer.says("Львів, вул. Зелена, 1")
    await sign(customer)
    await customer.pays()
    assert "Львів, вул. Зелена, 1" in words(customer.files[0])


@pytest.mark.slow
async def test_a_referral_is_bought_with_a_factor_for_each_traveller(world, customer, agent):
    await refer(customer, "Польща 10-20 липня, 35 і 80 років")
    await agent.taps("Відкрити заявку", "Вказати ціну", "1")
    await agent.says("1,25", "так")
    assert "Standart — 616,00 грн" in customer.screen  # 176 + 176 × 2 × 1.25
    await customer.taps("Купити", "Standart")
    await customer.says(f"{OLENA}\nShevchenko Petro 01.01.1937 FA000111")
    assert "для іншого віку" in customer.screen
    await customer.says(f"{OLENA}\nShevchenko Petro 01.01.1947 FA000111", *HOLDER)
    await sign(customer)
    await customer.pays()
    assert billed(customer) == 616_00
    await customer.presses("application_apply:1")
    assert "Поліс куплено" in customer.screen


@pytest.mark.slow
async def test_an_amount_that_telegram_does_not_take_becomes_an_application(
    world, customer, stranger, monkeypatch
):
    await stranger.says("Польща 10–11 липня, 35 років")
    await stranger.taps("Купити", "Standart", "✅")  # 35 hryvnias
    await stranger.says("Shevchenko Olena", HOLDER[0], "так")
    assert "Заявка T-000001" in stranger.screen

    monkeypatch.setattr("bot.demo.telegram.payments._LEAST", 200_00)
    world.strict = False
    await to_invoice(customer)
    await world.settle()
    assert "Заявка T-000002" in customer.screen
    assert await outcome(world, customer) == ([], [])


async def test_a_rate_that_is_not_todays_sells_nothing(world, customer):
    await customer.says(ALONE)
    world.nbu.rates.clear()
    await world.passes(days=1)
    await customer.taps("Купити")
    assert "не надав курсу" in customer.screen


async def test_only_staff_quote_with_a_commission(customer, agent):
    await agent.says(ALONE)
    await agent.taps("Умови", "Комісія", "20%", "Умови", "Постійний клієнт", "Так")
    assert Decimal("176") * Decimal("1.259") * Decimal("0.95") == Decimal("210.50480")
    assert "210,50 грн" in agent.screen
    await customer.says(ALONE)
    await customer.presses(customer.buttons["🌍 Куди"].replace("countries", "regular_customer"))
    await customer.taps("Так")
    assert "лише працівники" in customer.screen


async def test_a_live_token_does_not_sell_on_sample_terms(world, customer):
    await world.restart(payment_token="1:LIVE:token")
    await customer.says(ALONE)
    assert "✅ Подати заявку" in customer.buttons
    await customer.says("/terms")
    assert not customer.files


@pytest.mark.slow
async def test_own_terms_sell_an_unmarked_policy_with_all_that_the_law_asks(
    world, customer, tmp_path
):
    (tmp_path / "rules").mkdir()
    rulebook = own_terms().replace("cover_from_payment: false", "cover_from_payment: true")
    (tmp_path / "rules/travel.yaml").write_text(rulebook, encoding="utf-8")
    await world.restart(payment_token="1:LIVE:token", rulebooks=tmp_path / "rules")
    await buy(customer, "Польща 15–25 березня, 34 роки, франшиза 50")
    text = words(customer.files[0])
    for item in (
        "№ TP-000001 · від 15.03.2027 · м. Львів",
        "код ЄДРПОУ 12345678",
        f"дата народження 14.05.1992, РНОКПП {TAX_ID}",
        "Київ, вул. Польова, 5; +380671234567",
        "З 15.03.2027 12:00 до 24:00 25.03.2027",
        "Європа, крім України",
        "30 000 EUR (1 500 000,00 грн) на кожну особу",
        "Франшиза 50 EUR",
        "167,20 грн, одноразово",  # 176 × 0.95
        "тариф 0,01115%",  # 167.20 of 1 500 000
        *("Страхові ризики", "Винятки", "Страхова виплата", "Відмова у виплаті", "Спори"),
        *("Зміни та припинення", "Ліцензія", "Скарги", "Article 15", "167.20 UAH"),
    ):
        assert item in text
    assert "ЗРАЗОК" not in text


@pytest.mark.parametrize("terms", ["15000 євро", "30000 доларів"])
@pytest.mark.slow
async def test_a_lower_sum_is_never_called_fit_for_a_visa(customer, terms):
    await buy(customer, f"{ALONE}, {terms}")
    assert "Visa Code" not in words(customer.files[0])


async def test_own_words_choose_the_programme_and_correct_the_summary(customer):
    await customer.says(FAMILY, "беру бізнес", "так", PEOPLE, *HOLDER)
    assert "807,58 грн" in customer.screen
    await customer.says("Shevchenko Mariia 01.06.2025 FB111222")
    assert "3. Shevchenko Mariia" in customer.screen
    await customer.taps("Змінити відповідь", "Страхувальник", "Ivan")
    assert "РНОКПП (податковий номер) страхувальника: Shevchenko Ivan" in customer.screen


async def test_what_the_tariff_is_silent_on_stays_on_the_card(customer):
    await customer.says(f"{ALONE}, з акордеоном")
    await customer.taps("не впливає")
    assert "тариф нічого не каже" in customer.screen


async def test_a_list_of_travellers_is_not_taken_for_a_new_trip(customer):
    await customer.says(ALONE)
    await customer.taps("Купити", "Standart", "✅")
    await customer.says("Я - Іван Марко Петрович 14.05.1992 FA111111 до 05.05.2030")
    await customer.taps("це прізвище")
    assert "Ivan Marko Petrovych" in customer.screen


async def test_details_sent_with_the_phone_are_not_asked_again(customer):
    await customer.says(ALONE)
    await customer.taps("Купити", "Standart", "✅")
    await customer.says(OLENA, "0671234567, іпн 3373700006, Львів, вул. Зелена 7, кв. 3")
    assert "Перевірте дані" in customer.screen
    assert "3373700006" in customer.screen
    assert "Львів, вул. Зелена 7, кв. 3" in customer.screen
