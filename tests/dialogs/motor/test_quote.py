"""/casco. Today is 15 March 2027."""

import pytest


async def quote(chat):
    await chat.says("/casco", "легкове", "600 тис", "4", "2,0", "7", "ні", "нічого немає", "ні")


async def test_a_quote_shows_its_terms_and_its_working(customer):
    await quote(customer)
    # 2.6 + 1.6 + 0.9 percent
    assert "Ціна КАСКО: 30 600,00 грн" in customer.screen
    assert "16.03.2027 – 15.03.2028" in customer.screen
    assert "Це розрахунок, а не поліс" in customer.screen
    assert "0,5% страхової суми за пошкодження" in customer.screen
    await customer.taps("Як це пораховано")
    assert "ДТП: 2,6% (дод. 1, табл. 1)" in customer.screen
    assert "Річний тариф: 5,1%" in customer.screen
    await customer.taps("До ціни", "Змінити")
    assert not [label for label in customer.buttons if "Коефіцієнт" in label]


@pytest.mark.parametrize(("term", "price"), [("6", "21 420,00"), ("10 днів", "3 060,00")])
async def test_a_shorter_term(customer, term, price):
    await quote(customer)
    await customer.taps("Змінити", "Строк")
    await customer.says("13")
    assert "щонайбільше 12 місяців" in customer.screen
    await customer.says(term)
    assert f"Ціна КАСКО: {price} грн" in customer.screen


async def test_a_trailer_is_asked_nothing_about_an_engine_or_a_driver(customer):
    await customer.says("/casco", "причіп", "100000", "3")
    await customer.taps("Без захисту")
    assert "Ціна КАСКО: 1 900,00 грн" in customer.screen


async def test_a_year_of_make_is_asked_about_only_at_a_bands_edge(customer):
    await customer.says("/casco", "легкове", "600 тис", "2022")
    await customer.taps("5 років")
    assert "Вік авто: 5 років" in customer.screen
    await customer.taps("Назад")
    await customer.says("2020")
    assert "Вік авто: 7 років" in customer.screen


async def test_litres_at_the_tariffs_boundary_are_not_guessed(customer):
    await customer.says("/casco", "легкове", "600 тис", "4", "1,8")
    assert "у свідоцтві про реєстрацію" in customer.screen
    await customer.says("1798")
    assert "До 1800 см³" in customer.screen


async def test_a_prestige_car_gets_the_underwriters_range(customer):
    await quote(customer)
    await customer.taps("Змінити", "Престижне", "Так")
    # 4.2% × 1.1 + 0.9%, and 4.2% × 2 + 0.9%
    assert "від 33 120,00 грн до 55 800,00 грн" in customer.screen


async def test_an_old_car_goes_to_staff_after_consent(customer, agent):
    await customer.says("/casco", "легкове", "600 тис", "12")
    assert "має погодити" in customer.screen
    await customer.taps("Запитати ціну")
    assert not agent.screen
    await customer.taps("згод")
    assert "авто не застраховане" in customer.screen
    assert "Вік авто: 12 років" in agent.screen


async def test_staff_price_a_referral_with_the_underwriters_factor(agent):
    await agent.says("/casco", "легкове", "600 тис", "12")
    await agent.taps("Змінити", "Коефіцієнт анд")
    await agent.says("5")
    assert "від 0,2 до 3" in agent.screen
    await agent.says("1,2", "1998", "7", "ні", "нічого немає", "ні")
    # (2.6 + 1.5 + 0.9)% × 1.2
    assert "Ціна КАСКО: 36 000,00 грн" in agent.screen
