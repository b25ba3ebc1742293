"""What a buyer is warned of, and may still change, before signing."""

import re

import pytest

from tests.dialogs.travel.buying.steps import (
    ALONE,
    FAMILY,
    HOLDER,
    OLENA,
    PEOPLE,
    blank_pdfs,  # noqa: F401
    buy,
    selling,  # noqa: F401
    sign,
    to_summary,
)

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(
    "dates, person, is_warned",
    [
        ("20–25 липня", OLENA, True),
        ("5–10 липня", "Olena Shevchenko 14.05.1992 FC000001", True),
        ("21–25 липня", OLENA, False),
        ("10–20 липня", "Shevchenko Iryna 14.05.1992 FC000001", False),
    ],
)
async def test_a_second_policy_for_the_same_days_is_named(customer, dates, person, is_warned):
    await buy(customer)
    await customer.says(f"Чехія {dates}, 35 років")
    await customer.taps("Купити", "Standart")
    await customer.says(person)
    assert "Перевірте дані" in customer.screen
    assert ("Уже є поліс TP-000001 на 10.07.2027 – 20.07.2027" in customer.screen) == is_warned


async def test_a_policy_that_was_given_up_is_not(customer):
    await buy(customer)
    await customer.presses("trip_end:1")
    await customer.says("так", ALONE)
    await customer.taps("Купити", "Standart", "Shevchenko Olena")
    assert "Уже є поліс" not in customer.screen


async def test_all_the_warnings_fit_a_phone(customer):
    trip = f"{FAMILY}, франшиза 50, нещасний випадок 10000"
    await buy(customer, trip, PEOPLE)
    for _second_and_third in range(2):
        await customer.says(trip)
        await customer.taps("Купити", "Standart")
        await customer.says(PEOPLE.replace("1994", "1964"))
        await customer.says("живу в Польщі, Малопольське воєводство, Краків, ul. Dluga 4, кв. 12")
        assert "Польща: поліс там не діє" in customer.screen
        await customer.says("абракадабра")
        await sign(customer)
        await customer.pays()


async def test_the_holder_gives_a_real_number_and_address_in_six_steps(customer):
    await customer.says(ALONE)
    await customer.taps("Купити")
    counters = []
    for answer in ("Standart", "так", OLENA, HOLDER[0], "не пам'ятаю", HOLDER[1], "та сама"):
        await customer.says(answer)
        counters += re.findall(r"крок (\d з \d)", customer.screen)
    assert counters == [f"{step} з 6" for step in (2, 3, 4, 5, 5, 6, 6)]
    await customer.says("живу в Польщі, Краків, ul. Dluga 4")
    assert "Польща: поліс там не діє" in customer.screen
    assert "живу" not in customer.screen
    await customer.says("адреса Берлін, Hauptstrasse 7")
    assert "\nБерлін, Hauptstrasse 7" in customer.screen
    assert "не діє" not in customer.screen


async def test_one_detail_of_a_traveller_is_corrected(customer):
    await to_summary(customer, FAMILY, PEOPLE)
    await customer.says("ой, у Івана паспорт FB654322")
    assert "2. Shevchenko Ivan, 02.03.1994, FB654322" in customer.screen
    await customer.says("у доньки дата народження 02.06.2025")
    await customer.taps("Maria")
    assert "3. Shevchenko Maria, 02.06.2025, FB111222" in customer.screen
    await customer.says("у Олени паспорт FB654322")
    assert "двічі" in customer.screen
    await customer.says("ой, Шевченко Иван 02.03.1994 FB654322")
    assert "латиницею" in customer.screen
    await customer.says("ой, телефон 0501112233")
    assert "+380501112233" in customer.screen


async def test_the_trip_is_changed_and_the_people_stay(customer):
    await to_summary(customer, f"{FAMILY}, франшиза 50", PEOPLE)
    await customer.says("ой, ми їдемо з 21 по 31")
    await customer.taps("Купити")
    await customer.says("а ще заїдемо в Швейцарію")
    await customer.taps("Купити", "Змінити дати", "Коли")
    await customer.says("21–30 липня")
    await customer.taps("Купити")
    for kept in ("Польща, Швейцарія", "21.07.2027 – 30.07.2027", "FB111222", HOLDER[2]):
        assert kept in customer.screen
    assert not customer.files
    await customer.says("отправляй")
    await customer.says(re.search(r"код: (\d{6})", customer.screen)[1])
    # 0.32 × 10 × 50 × 0.95 for the group × 0.95 for the deductible × (1 + 1 + 1.5)
    assert customer.invoices[-1].extra["invoice"]["total_amount"] == 505_40


async def test_with_another_party_those_typed_are_tapped(customer):
    await to_summary(customer)
    await customer.taps("Змінити дати", "Хто")
    await customer.says("35 і 33")
    await customer.taps("Купити", "Shevchenko Olena")
    await customer.says("Shevchenko Ivan 02.03.1994 FA654321")
    assert HOLDER[2] in customer.screen


@pytest.mark.parametrize(
    "typed, code",
    [("А", "A"), ("в", "B"), ("програма С", "C"), ("беру Е", "E"), ("найдешевшу", "A")],
)
async def test_a_programme_by_a_cyrillic_letter_or_its_price(customer, typed, code):
    await customer.says(ALONE)
    await customer.taps("Купити")
    await customer.says(typed)
    assert f"Програма: {code} ·" in customer.screen


async def test_the_card_has_only_the_days_that_can_be_bought(customer):
    await customer.says("Польща 15–25 березня, 34 роки")
    for shown in ("16.03.2027 – 25.03.2027", "тобто з 16.03.2027", "Standart — 160,00 грн"):
        assert shown in customer.screen  # 0.32 × 10 × 50
    await customer.says("беру А")
    assert "Програма: A · Standart — 160,00 грн" in customer.screen
    await customer.says("Польща 15–15 березня, 34 роки")
    assert "заявку" in customer.screen
