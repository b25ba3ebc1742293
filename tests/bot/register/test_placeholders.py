"""What people write in place of a value."""

import pytest

from tests.bot.register.files import as_csv, as_xlsx, one_row, problems_of, read

BENEFICIARY, IBAN, CODE = "Вигодонабувач", "IBAN вигодонабувача", "Код вигодонабувача"
ACCOUNT = "UA213223130000026007233566001"


def policy_with(cells):
    [policy] = read(as_xlsx(one_row(cells)))
    return policy


@pytest.mark.parametrize(
    "cell",
    [
        *("немає", "Нема", "відсутній", "вiдсутнiй", "не призначено", "Не визначений.", "нет", 0),
        *("Страхувальник", "страхувальник (власник ТЗ)", "Вигодонабувач не призначений", "---"),
        *("згідно з законодавством", "Відповідно до чинного законодавства України", "за законом"),
        *(
            "немає (Страхувальник)",
            "Х",
            "No",
            "ЗРАЗКОВА  Олена Іванівна",
            "Олена Іванівна Зразкова",
        ),
        *("Зразкова О.І.", "О. І. Зразкова"),
    ],
)
def test_a_beneficiary_who_is_nobody(cell):
    assert policy_with({BENEFICIARY: cell}).beneficiary is None


@pytest.mark.parametrize(
    "name",
    [
        *("АТ «Ощадбанк»", "ТОВ «Закон»", "Немаєв Іван", "Страхувальник / АТ «ПУМБ»", "Власник ТЗ"),
        *("згідно з договором застави", "не страхувальник", "Зразкова Олеся Іванівна", "Зразкова"),
        *("Зразкова О.П.", "Зразков Олен Іванович"),
    ],
)
def test_whoever_may_be_another_person_stays_the_beneficiary(name):
    assert policy_with({BENEFICIARY: name}).beneficiary == name


def test_the_holders_name_with_an_account_is_paid_there():
    policy = policy_with({BENEFICIARY: "Зразкова Олена Іванівна", IBAN: ACCOUNT})
    assert (policy.beneficiary, policy.beneficiary_iban) == (policy.holder, ACCOUNT)


def test_an_account_of_nobody_is_refused():
    [problem] = problems_of(as_csv(one_row({BENEFICIARY: "немає", IBAN: ACCOUNT})))
    assert problem.column == BENEFICIARY


@pytest.mark.parametrize("cell", ["немає", "не вказано", "відсутня", 0, "--"])
def test_nothing_in_the_other_optional_columns(cell):
    titles = ("Телефон", "Марка і модель", "Держномер", IBAN, CODE)
    assert policy_with(dict.fromkeys(titles, cell)) == policy_with(dict.fromkeys(titles, ""))


@pytest.mark.parametrize("cell", ["б/н", "без номера", "не зареєстровано", "транзит"])
def test_a_car_with_no_plate(cell):
    assert policy_with({"Держномер": cell}).plate is None


@pytest.mark.parametrize(
    ("model", "whole"), [("X", "Tesla X"), (3, "Tesla 3"), ("II", "Tesla II"), ("нема", "Tesla")]
)
def test_a_short_model_is_still_a_model(model, whole):
    assert (
        policy_with({"Марка і модель": "", "Марка": "Tesla", "Модель": model}).make_model == whole
    )


def test_a_holder_is_needed():
    assert "потрібне значення" in str(*problems_of(as_csv(one_row({"Страхувальник": "немає"}))))


@pytest.mark.parametrize("title", ["Страхувальник", "Марка і модель", "Держномер", BENEFICIARY])
@pytest.mark.parametrize("cell", ["-//-", "те саме", "Те ж", "— « —", '"', "〃", "див. вище"])
def test_a_ditto_is_refused(title, cell):
    [problem] = problems_of(as_csv(one_row({title: cell})))
    assert (problem.column, "інший рядок" in problem.text) == (title, True)
