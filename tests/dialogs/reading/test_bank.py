import pytest

from dialogs.reading.bank import BankDetails, read_bank_details
from dialogs.reading.putting_off import is_put_off

IBAN = "UA213223130000026007233566001"
SPACED = "UA21 3223 1300 0002 6007 2335 6600 1"
TAX, CODE, NAME = "3184710691", "14360570", "Ґудзь Євгенія Іванівна"


@pytest.mark.parametrize(
    ("text", "tax_id", "name"),
    [
        (IBAN, "", ""),
        (f"мій iban: {SPACED.lower()}", "", ""),
        (IBAN.replace("UA", "UА "), "", ""),
        (IBAN[2:], "", ""),
        (f"{SPACED} {TAX} {NAME}", TAX, NAME),
        (f"{NAME} {TAX} {IBAN}", TAX, NAME),
        (f"{NAME.lower()}, іпн {TAX}, рахунок {IBAN}, приватбанк", TAX, NAME),
        (f"Добрий день! Ось мої реквізити: {IBAN}, РНОКПП: 31847 10691. Дякую", TAX, ""),
        (
            f"Отримувач: {NAME}\nIBAN: {IBAN}\nІПН/ЄДРПОУ: {TAX}\n"
            'Акціонерне товариство: АТ КБ "ПРИВАТБАНК"\nМФО: 305299\n'
            "Призначення платежу: Поповнення Рахунку",
            TAX,
            NAME,
        ),
        (f"Банк: Креді Агріколь\n{IBAN}\n{TAX}\nтел. 0671234567", TAX, ""),
        (f"0671234567 {IBAN} {TAX}", TAX, ""),
        (f"ТОВ «Кузов-Сервіс» п/р {IBAN}, код за ЄДРПОУ {CODE}", CODE, "ТОВ «Кузов-Сервіс»"),
        (
            f"ІПН 143605704021, ЄДРПОУ {CODE}; {IBAN}; ФОП Тестенко І. І.",
            CODE,
            "ФОП Тестенко І. І.",
        ),
        (f"Получатель Иванов Иван Иванович ИНН {TAX} счет {IBAN}", TAX, "Иванов Иван Иванович"),
    ],
)
def test_details_are_found_among_other_words(text, tax_id, name):
    assert read_bank_details(text) == BankDetails(IBAN, tax_id, name)


def test_a_short_iban_does_not_borrow_from_the_tax_number():
    assert read_bank_details(f"{SPACED[:-2]} {TAX}") == BankDetails(IBAN[:-1], TAX)


@pytest.mark.parametrize("text", ["Поліс UA 123456", "AA1234BC", "4149 4993 1234 5678", TAX])
def test_other_numbers_open_no_dialog(text):
    assert not read_bank_details(text).has_iban


def test_only_a_whole_message_puts_a_paper_off():
    assert all(map(is_put_off, ["Пізніше", "ще не видали", "немає з собою", "пришлю завтра"]))
    assert not any(map(is_put_off, ["немає світла після ДТП", "чи можна пізніше?", "так"]))
