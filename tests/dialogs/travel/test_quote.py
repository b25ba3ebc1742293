"""Where, when, who, and the price. Expected sums are worked out from the tariff itself."""

from datetime import date
from decimal import Decimal

import pytest
from sqlalchemy import event

THREE_ANSWERS = ("/travel", "Польща", "10.07.2027 - 20.07.2027", "35")
FAMILY = "Польща 10–20 липня, двоє дорослих 35 і 33 та дитина 2 роки"


async def test_a_price_takes_three_answers(customer):
    await customer.says(*THREE_ANSWERS)
    # 0.32 × 11 days × 50, then × 1.38, × 1.9 and × 3
    for line in ("Standart — 176,00", "Business — 242,88", "Comfort — 334,40", "Elite — 528,00"):
        assert f"{line} грн" in customer.screen
    assert "10.07.2027 – 20.07.2027, 11 днів" in customer.screen
    assert "Курс НБУ на 15.03.2027: 1 EUR = 50,00 грн" in customer.screen


async def test_the_three_answers_touch_no_records_and_get_one_message_each(world, customer):
    statements = []
    event.listen(
        world.database.engine.sync_engine,
        "before_cursor_execute",
        lambda _connection, _cursor, statement, *_rest: statements.append(statement),
    )
    for text in THREE_ANSWERS:
        await customer.says(text)
        assert len(customer.person.replies) == 1
    # A step's first statement sets a savepoint.
    assert statements
    assert not [statement for statement in statements if "SAVEPOINT" in statement]


@pytest.mark.parametrize(
    "before",
    [(), THREE_ANSWERS[:1], ("/travel", "Єгипет"), ("/travel", "Єгипет", "1-5 травня")],
)
async def test_a_whole_trip_is_priced_at_once(customer, before):
    await customer.says(*before, FAMILY)
    assert "585,20 грн" in customer.screen  # 176 × 0.95 × (1 + 1 + 1.5)


async def test_a_whole_trip_replaces_the_card_and_its_options(customer):
    await customer.says("Австрія 1-5 травня, 40 років, дайвінг")
    await customer.taps("Умови", "Франшиза", "100 EUR", "Умови", "Сума")
    await customer.says(FAMILY)
    assert "585,20 грн" in customer.screen
    await customer.says(f"/travel {FAMILY}")
    assert "585,20 грн" in customer.screen


async def test_only_what_is_missing_is_asked(customer):
    await customer.says("/travel", "Польща, 35 років")
    assert "Коли їдете" in customer.screen
    await customer.says("з 10 липня")
    assert "Перший день — 10.07.2027" in customer.screen
    await customer.says("20 липня")
    assert "176,00 грн" in customer.screen


async def test_adults_with_no_ages_get_a_question(customer):
    await customer.says("Польща 10-20 липня, двоє дорослих")
    assert "грн" not in customer.screen
    await customer.says("35 і 33")
    assert "352,00 грн" in customer.screen


@pytest.mark.parametrize("before", [(), THREE_ANSWERS[:1], THREE_ANSWERS])
async def test_a_word_that_is_not_understood_holds_the_price_back(customer, before):
    await customer.says(*before, "Польща 10-20 липня, 35 років, зорбінг")
    assert "зорбінг" in customer.screen
    assert "грн" not in customer.screen
    await customer.taps("не впливає")
    assert "176,00 грн" in customer.screen


async def test_a_word_that_is_not_understood_leads_to_its_question(customer):
    await customer.says("Польща 10-20 липня, 35 років, шваґро")
    await customer.taps("Хто їде")
    await customer.says("35, 61")
    assert "440,00 грн" in customer.screen  # 176 × (1 + 1.5)


@pytest.mark.parametrize(
    "question, text",
    [(1, "Польща зорбінг"), (2, "10-20 липня зорбінг"), (3, "35 років зорбінг")],
)
async def test_no_question_drops_the_rest_of_its_answer(customer, question, text):
    await customer.says(*THREE_ANSWERS[:question], text, *THREE_ANSWERS[question + 1 :])
    assert "грн" not in customer.screen


@pytest.mark.parametrize(
    "choice, price",
    # 176 × 1.5; 176 × (1 + 1.5); 176
    [("Замінити", "264,00"), ("Додати", "440,00"), ("як було", "176,00")],
)
async def test_one_more_traveller_on_the_card_is_asked_about(customer, choice, price):
    await customer.says(*THREE_ANSWERS, "дитина 2 роки")
    assert "грн" not in customer.screen
    await customer.taps(choice)
    assert f"Standart — {price} грн" in customer.screen


async def test_several_countries_take_the_dearest_territory(customer):
    await customer.says(*THREE_ANSWERS, "Єгипет")
    await customer.taps("Додати")
    assert "Польща, Єгипет" in customer.screen
    assert "404,80 грн" in customer.screen  # 176 × 2.3


@pytest.mark.parametrize("before", [(), THREE_ANSWERS[:1], THREE_ANSWERS])
async def test_an_accident_abroad_is_not_a_trip(customer, before):
    await customer.says(*before, "потрапив у ДТП у Польщі вчора")
    assert "Коли їдете" not in customer.screen
    assert "112" in customer.screen or "go:claim" in customer.buttons.values()


async def test_a_trip_is_not_priced_where_travel_is_not_sold(world, customer):
    await world.restart(products=("casco-classic",))
    await customer.says(FAMILY)
    assert "грн" not in customer.screen


async def test_a_price_by_taps_alone(customer):
    await customer.says("/travel")
    await customer.taps("Польща", "календар")
    assert "14" not in customer.buttons
    await customer.taps("Квітень", "25", "Травень", "5")
    await customer.taps("вік кнопками", "30–39", "35", "60–69", "61", "Прибрати", "Це всі")
    assert "25.04.2027 – 05.05.2027, 11 днів" in customer.screen
    assert "176,00 грн" in customer.screen


async def test_an_answer_is_changed_and_the_rest_are_kept(customer):
    await customer.says(FAMILY)
    await customer.taps("Коли")
    await customer.says("10-16 липня")
    assert "407,32 грн" in customer.screen  # 122.5 × 0.95 = 116.38 twice, and 174.56


@pytest.mark.parametrize(
    "question, text, reason",
    [
        (1, "Україна", "не діє"),
        (2, "10.07.2027 - 20.07.2028", "366 днів"),
        (2, "10.07.2031 - 20.07.2031", "⚠️"),
        (2, "01.03.2027 - 20.03.2027", "⚠️"),
        (2, "10", "⚠️"),
        (3, "01.01.2028", "⚠️"),
        (3, ", ".join(["30"] * 101), "100"),
    ],
)
async def test_a_wrong_answer_is_explained_and_the_draft_stays(customer, question, text, reason):
    await customer.says(*THREE_ANSWERS[:question], text)
    assert reason in customer.screen
    await customer.says(*THREE_ANSWERS[question:])
    assert "176,00 грн" in customer.screen


async def test_a_new_length_on_the_card_keeps_the_first_day(customer):
    await customer.says(*THREE_ANSWERS, "на тиждень")
    assert "10.07.2027 – 16.07.2027" in customer.screen


async def test_leftovers_of_two_messages_are_both_asked_about(customer):
    await customer.says("/travel", "Польща зорбінг", "10-20 липня шваґро", "35")
    assert "«зорбінг», «шваґро»" in customer.screen


async def test_the_age_is_taken_on_the_first_day(customer):
    await customer.says(*THREE_ANSWERS[:3], "10.07.1967")
    assert "60 років" in customer.screen
    assert "264,00 грн" in customer.screen


async def test_an_old_rate_is_shown_with_its_date(world, customer):
    await customer.says(*THREE_ANSWERS)
    world.nbu.rates.clear()
    await world.passes(days=2)
    await customer.says(*THREE_ANSWERS)
    assert "не вдалося, тому взято курс на 15.03.2027" in customer.screen
    assert "176,00 грн" in customer.screen


async def test_with_no_rate_the_price_is_in_the_currency(world, customer):
    world.nbu.rates.clear()
    await customer.says(*THREE_ANSWERS)
    assert "Standart — 3,52 EUR" in customer.screen
    assert "Курс НБУ зараз недоступний" in customer.screen
    await customer.taps("Умови", "Нещасний випадок", "10 000")
    assert "3,52 EUR + 7,00 грн" in customer.screen
    await customer.taps("Як пораховано")
    assert "0,32 × 11 = 3,52 EUR" in customer.screen


async def test_a_sample_rate_is_said_to_be_one(world, customer):
    world.nbu.rates.clear()
    await world.restart(sample_rates={"EUR": Decimal(50)})
    await customer.says(*THREE_ANSWERS)
    assert "умовний курс" in customer.screen


async def test_a_card_whose_trip_has_begun_asks_for_new_dates(world, customer):
    await customer.says(*THREE_ANSWERS)
    await world.passes(days=(date(2027, 7, 11) - date(2027, 3, 15)).days)
    await customer.taps("Подати заявку")
    assert "10.07.2027 вже минула" in customer.screen


@pytest.mark.parametrize(
    "ages, correction, tap, party",
    [
        ("35, 33, 12", "ой, сину 13", None, "35 років, 33 роки, 13 років"),
        ("35, 12", "ой, мені 36", None, "36 років, 12 років"),
        ("35, 8, 12", "ой, сину 13", "Замість: 12", "35 років, 8 років, 13 років"),
        ("35, 17", "ой, 18", "Замість: 17", "35 років, 18 років"),
        ("35, 12", "ой, дружині 37 років", "Додати", "35 років, 12 років, 37 років"),
        ("35, 12", "ой, ще дитина 5", "Додати", "35 років, 12 років, 5 років"),
    ],
)
async def test_one_age_is_changed_where_it_is_clear_whose(customer, ages, correction, tap, party):
    await customer.says(f"Польща 10-20 липня, {ages}", correction)
    if tap:
        await customer.taps(tap)
    assert f": {party}\n" in customer.screen


async def test_a_pregnancy_is_no_place_and_changes_no_price(customer):
    await customer.says("Польша 10-20 июля, 35, беременна")
    for shown in ("Польща", "176,00 грн", "тариф нічого не каже"):  # 0.32 × 11 × 50
        assert shown in customer.screen


async def test_a_word_like_a_place_does_not_cost_the_country(customer):
    await customer.says("Польща 10-20 липня, 35, зелена")
    await customer.taps("Це не місце")
    assert "176,00 грн" in customer.screen


async def test_a_green_card_is_no_trip(customer):
    await customer.says("зелена карта в польщу на 15 днів")
    assert "Куди їдете" not in customer.screen
    assert any("операторові" in label for label in customer.buttons)
