"""The card's options and its working. One adult in Poland for 11 days pays 176.00 at first."""

from importlib.resources import files

import pytest

ADULT = "Польща 10-20 липня, 35 років"
COUPLE = "Польща 10-20 липня, 35 і 33 роки"


@pytest.mark.parametrize(
    "option, tapped, typed, price",
    [
        ("Сума", "15 000", "15 тис", "132,00"),  # 0.24 × 11 × 50
        ("Валюта", "Долари", "долар", "140,80"),  # 0.32 × 11 × 40
        ("Франшиза", "100 EUR", "100 євро", "149,60"),  # 176 × 0.85
        ("Нещасний випадок", "20 000", "20000 грн", "190,00"),  # 176 + 20 000 × 0.07%
        ("Кілька поїздок", "30 із 90", "30/90", "500,00"),  # 10 × 50
    ],
)
async def test_an_option_takes_a_tap_or_text(customer, option, tapped, typed, price):
    await customer.says(ADULT)
    await customer.taps("Умови", option, tapped)
    assert f"Standart — {price} грн" in customer.screen
    await customer.says(ADULT)
    await customer.says(option.lower(), typed)
    assert f"Standart — {price} грн" in customer.screen


async def test_a_sum_typed_in_dollars_changes_the_currency(customer):
    await customer.says(ADULT)
    await customer.taps("Умови", "Сума")
    await customer.says("15000 доларів")
    assert "105,60 грн" in customer.screen  # 0.24 × 11 × 40


@pytest.mark.parametrize(
    "country, is_warned", [("Польща", True), ("Шенген", True), ("Сербія", False)]
)
async def test_a_low_sum_for_schengen_gets_a_warning(customer, country, is_warned):
    await customer.says(f"{country} 10-20 липня, 35 років")
    assert "Мінімум" not in customer.screen
    await customer.taps("Умови", "Сума", "10 000")
    assert ("Мінімум для країн Шенгену — 30 000 EUR" in customer.screen) == is_warned


async def test_a_sum_that_plans_lack_is_asked_again(customer):
    await customer.says(ADULT)
    await customer.taps("Умови", "Сума", "10 000", "Умови", "Кілька поїздок", "15 із 30")
    assert "10 000 EUR: такого варіанта" in customer.screen
    await customer.taps("15 000")
    assert "10.07.2027 – 08.08.2027" in customer.screen
    assert "200,00 грн" in customer.screen


async def test_a_plan_shorter_than_the_trip_gets_a_warning(customer):
    await customer.says("Польща 1-20 липня, 35 років")
    await customer.taps("Умови", "Кілька поїздок", "15 із 30")
    assert "покриває лише 15 днів" in customer.screen


@pytest.mark.parametrize(
    "last_day, is_cheaper", [("23.12", False), ("24.12", True), ("28.12", False)]
)
async def test_a_cheaper_plan_is_pointed_out(customer, last_day, is_cheaper):
    # At 0.17 a day, 176 days cost 29.92 and 177 cost 30.09; the plan for 180 days costs 30.
    await customer.says(f"Сербія 01.07.2027 - {last_day}.2027, 35 років")
    await customer.taps("Умови", "Сума", "15 000")
    assert ("коштує менше: 1 500,00 грн" in customer.screen) == is_cheaper


async def test_each_traveller_has_their_own_sport_and_work(customer):
    await customer.says(COUPLE)
    await customer.taps("Умови", "Спорт")
    await customer.says("футбол")
    await customer.taps("Тренування", "2. 33", "Готово", "Умови", "Робота")
    await customer.says("покрівельник", "1")
    assert "футбол (аматорські тренування) — № 2, 33 роки" in customer.screen
    assert "668,80 грн" in customer.screen  # 176 × (2.5 + 1.3)
    await customer.taps("Умови", "Робота", "✕ покрівельник")
    assert "404,80 грн" in customer.screen


async def test_the_dearest_of_two_sports_counts(customer):
    await customer.says(ADULT)
    await customer.taps(
        "Умови", "Спорт", "Дайвінг", "Для відпочинку", "Умови", "Спорт", "Активний відпочинок"
    )
    assert "Standart — 352,00 грн" in customer.screen


async def test_a_sport_in_the_sentence_is_priced(customer):
    await customer.says(f"{COUPLE}, сноуборд")
    assert "Standart — 704,00 грн" in customer.screen


@pytest.mark.parametrize("who, price", [("2", "378,40"), ("всі", "404,80"), ("ніхто", "352,00")])
async def test_a_sport_of_one_traveller_in_the_sentence_asks_whose(customer, who, price):
    await customer.says("Польща 10-20 липня, мені 35, син 10 років грає у футбол")
    assert "хто саме" in customer.screen
    await customer.says(who)
    assert f"{price} грн" in customer.screen  # 176 each, × 1.15 for whoever plays


async def test_new_travellers_are_asked_who_does_the_sport(customer):
    await customer.says(COUPLE)
    await customer.taps("Умови", "Спорт", "Дайвінг", "Для відпочинку", "2. 33", "Готово", "Хто")
    await customer.says("61, 35")
    assert "хто саме" in customer.screen
    await customer.says("1")
    assert "704,00 грн" in customer.screen  # 176 × (1.5 × 2 + 1)


async def test_a_sport_with_no_name_is_asked_about(customer):
    await customer.says(f"{ADULT}, спорт")
    await customer.taps("Без спорту")
    assert "Standart — 176,00 грн" in customer.screen


@pytest.mark.parametrize("key", ["plan", "sport", "job", "sum_insured", "deductible", "unplaced"])
async def test_an_option_forged_before_the_trip_breaks_nothing(customer, key):
    await customer.says("/travel")
    await customer.presses(customer.buttons["Польща"].replace("tap:PL", f"edit:{key}"))
    await customer.presses(next(iter(customer.buttons.values())))
    await customer.says(ADULT)
    assert "176,00 грн" in customer.screen


async def test_a_professional_gets_no_accident_cover(customer):
    await customer.says(ADULT)
    await customer.taps("Умови", "Нещасний випадок", "20 000", "Умови", "Спорт")
    await customer.says("плавання", "професійно")
    assert "Standart — 352,00 грн" in customer.screen
    assert "ℹ️ Мандрівник 1" in customer.screen


async def test_an_unlisted_sport_is_never_guessed(customer):
    await customer.says(ADULT)
    await customer.taps("Умови", "Спорт")
    await customer.says("зорбінг")
    await customer.taps("Немає в списку", "Для відпочинку")
    assert "«зорбінг» немає в переліку" in customer.screen
    assert "грн" not in customer.screen


async def test_the_working_can_be_checked_by_hand_and_leaves_the_card(customer):
    await customer.says("Польща 10–20 липня, двоє дорослих 35 і 33 та дитина 2 роки")
    await customer.taps("Умови", "Нещасний випадок", "10 000", "Як пораховано")
    assert "0,32 × 11 × 50 × 0,95 × 1,5 = 250,80 грн" in customer.screen
    assert "10 000 × 0,07% × 0,95 × 1,5 = 9,98 грн" in customer.screen
    assert "розд. III, п. c" in customer.screen
    assert "Разом: 608,48 грн" in customer.screen  # 585.20 + 6.65 × 2 + 9.98
    await customer.taps("E")
    assert "0,32 × 11 × 3 × 50 × 0,95 × 1,5 = 752,40 грн" in customer.screen
    await customer.taps("Умови", "Франшиза", "50 EUR", "B")
    assert "змінено" in customer.toast


async def test_an_insurers_descriptions_are_shown(world, customer, tmp_path):
    rulebook = (files("calc") / "rulebooks/travel.yaml").read_text(encoding="utf-8")
    folder = tmp_path / "rulebooks"
    folder.mkdir()
    described = rulebook.replace("name: Business,", "name: Business, description: Ще й багаж,")
    (folder / "travel.yaml").write_text(described, encoding="utf-8")
    await world.restart(rulebooks=folder)
    await customer.says(ADULT)
    assert "242,88 грн\nЩе й багаж" in customer.screen


async def test_the_largest_group_fits_every_screen(customer, agent):
    ages = [1 + index % 75 for index in reversed(range(100))]
    await customer.says("/travel", "Польща", "10-20 липня", ", ".join(map(str, ages)))
    # 6 toddlers and 6 aged 60–65 at 1.5, 10 aged 66–75 at 2, 78 others: 116 × 176 × 0.8
    assert "16 332,80 грн" in customer.screen
    odd = ", ".join(map(str, range(1, 100, 2)))
    for sport in ("футбол", "теніс", "плавання", "бокс", "хокей", "волейбол"):
        await customer.taps("Умови", "Спорт")
        await customer.says(sport, "тренування", odd)
    for job in ("Робітник", "Службовець", "Кур’єр"):
        await customer.taps("Умови", "Робота", job, "2/5", "21. ", "Готово")
    await customer.taps("Умови", "Нещасний випадок", "20 000", "Як пораховано", "2/")
    assert "Разом" in customer.screen
    await customer.taps("PDF")
    assert customer.files
    await customer.taps("Подати заявку", "Elite", "✅")
    name = "Ґ" * 39 + " " + "Ї" * 40
    await customer.says("\n".join([name] * 50), "\n".join([name] * 50), "0671234567")
    await customer.taps("Надіслати заявку")
    await agent.taps("Відкрити заявку", "Відхилити")
    await agent.says("я" * 300, "так")
    await agent.taps("Усі імена", "2/4", "3/4", "4/4")
    assert f"100. {name}, 1 рік" in agent.screen
