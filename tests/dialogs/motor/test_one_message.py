"""A quote and an estimate from a person's own words. Today is 15 March 2027."""

from tests.dialogs.motor.typist import estimate, open_question

OCTAVIA = "скільки коштує каско на октавію 2021 року за 800 тисяч, стаж 10 років"


async def test_only_what_was_not_said_is_asked(customer):
    await customer.says(OCTAVIA)
    for understood in ("Легкове авто", "800 000 грн", "Вік авто: 6 років", "Стаж водія: 10 років"):
        assert understood in customer.screen
    assert "об’єм двигуна" in customer.screen
    await customer.says(
        "ой ні, 700 тисяч", "двигун 2.0 дизель", "стоїть сигналка", "їжджу для себе"
    )
    # (2.6 + 1.5 × 0.8 + 0.9)% of 700 000
    assert "Ціна КАСКО: 32 900,00 грн" in customer.screen
    await customer.says("а якщо на півроку?")
    assert "Ціна КАСКО: 23 030,00 грн" in customer.screen
    await customer.says("а скільки каско на спринтер?")
    assert "На яку суму страхуємо" in customer.screen


async def test_what_the_words_leave_open_is_asked_and_never_guessed(customer):
    await customer.says("каско на камрі 2022, 1.8, 25 тисяч доларів")
    assert "іншої валюти я не перераховую" in customer.screen
    await customer.says("то скільки коштує каско?", "1 млн")
    assert "Авто 2022 року, а ціна залежить від місяця" in customer.screen
    await customer.taps("4 роки")
    assert "об’єм двигуна" in customer.screen


async def test_a_taxi_must_be_declared_and_a_driving_school_is_referred(customer):
    await customer.says(f"{OCTAVIA}, 2.0, без сигналізації", "так")
    assert "Таксі чи навчальна їзда" in customer.screen
    await customer.says("підробляю в уклоні")
    assert "Ціна КАСКО: 40 000,00 грн" in customer.screen  # 2.6 + 1.5 + 0.9 percent
    assert "таких поїздок не покриє (п. 4.1.10)" in customer.screen
    await customer.says("ні, для автошколи")
    assert "її визначить фахівець" in customer.screen
    assert "особливих умовах (п. 4.4.3)" in customer.screen


async def test_an_impossible_age_gets_a_plain_range(customer):
    await customer.says("/casco легкове за 600 тис", "21000")
    assert "від 0 до 100" in customer.screen


async def test_an_estimate_keeps_the_figures_of_its_first_message(customer):
    await customer.says("ремонт 60 тис, з них запчастини 40")
    assert "Запчастини: 40 000 грн" in customer.screen
    assert "Роботи: 20 000 грн" in customer.screen
    await customer.says("класичне", "вчора було дтп", "з 1 вересня 2026")
    await customer.says("застраховане на 800 тис, коштує 800 тис, франшиза 4000 грн, без зносу")
    await customer.says("бензин", "зимова гума", "на сервіс", "поліція")
    assert "Орієнтовна виплата: 56 000,00 грн" in customer.screen
    assert "З ваших слів: вартість ремонту, вартість авто" in customer.screen
    await customer.says("ой, запчастини 45 тис")
    assert "Орієнтовна виплата: 61 000,00 грн" in customer.screen


async def test_a_sum_answers_the_open_question_whatever_words_come_with_it(customer):
    await estimate(customer)
    await open_question(customer, "event.costs.towing")
    await customer.says("коштував 2 тис")
    assert "Орієнтовна виплата: 56 200,00 грн" in customer.screen


async def test_wear_that_a_customer_typed_is_not_called_the_insurers(customer):
    await estimate(customer, product="casco-orsk", vehicle__value=800_000)
    await customer.says("знос 30%")
    assert "Орієнтовна виплата: 62 000,00 грн" in customer.screen  # 84 000 − 18 000 − 4 000
    assert "вартість авто, знос." in customer.screen
    await customer.taps("Подробиці")
    assert "Відсоток зносу: 30%" in customer.screen


async def test_a_mileage_is_no_damage(customer):
    await customer.says("каско бмв х5 2020, пробіг 90 тис")
    assert "Ціна КАСКО" in customer.screen


async def test_a_year_given_for_experience_is_not_the_cars(customer):
    await customer.says("каско шкода октавія 2021 за 750 тис", "1.4", "з 2012")
    assert "Стаж водія: 15 років" in customer.screen
    await customer.says("/casco шкода октавія 2021 за 750 тис, двигун 1.4", "права з 2016 року")
    # The tariff's bands part between 10 years and 11.
    assert {"10 років", "11 років"} <= customer.buttons.keys()


async def test_a_cars_name_is_no_town(customer):
    await customer.says("рассчитайте стоимость на камри 2019, стаж 12 лет")
    assert "Стаж водія: 12 років" in customer.screen
    await customer.says("/cancel", "порахуйте будь ласка октавія 2017 дизель Вінниця")
    assert "Ціна КАСКО" in customer.screen
