from decimal import Decimal

import pytest

from dialogs.reading.errors import Unclear
from dialogs.reading.numbers import read_decimal, read_integer, read_money


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 200,50 грн", "1200.50"),
        ("1\u00a0200,5", "1200.50"),
        ("1200.50", "1200.50"),
        ("1.200,50", "1200.50"),
        ("1,200.50", "1200.50"),
        ("1.200.000", "1200000"),
        ("150 тис", "150000"),
        ("150тис. грн.", "150000"),
        ("1,2 млн", "1200000"),
        ("1 млн 200 тис", "1200000"),
        ("12 тисяч 500", "12500"),
        ("85к", "85000"),
        ("85k", "85000"),
        ("2000", "2000"),
        ("десь 40 000 гривень", "40000"),
        ("півтори тисячі", "1500"),
        ("пів мільйона", "500000"),
        ("дві з половиною тисячі", "2500"),
        ("сімсот вісімдесят тисяч триста", "780300"),
        ("120 грн 5 коп", "120.05"),
        ("0", "0"),
        ("немає", "0"),
    ],
)
def test_money(text, value):
    assert read_money(text) == Decimal(value)


@pytest.mark.parametrize(
    "text",
    [
        *(
            "",
            "багато",
            "$500",
            "500 доларів",
            "20 тис євро",
            "-500",
            "10-15 тис",
            "мільйон двісті",
            "1 млн 200",
            "100 200 30",
        ),
        *(
            "5%",
            "12,3456",
            "1e9",
            "nan",
            "9" * 40,
            "1/2",
            "не 500",
            "до 500",
            "1,2,3",
            "10.07.2027",
        ),
    ],
)
def test_what_is_not_a_sure_sum_in_hryvnias(text):
    with pytest.raises(Unclear):
        read_money(text)


@pytest.mark.parametrize("read", [read_money, read_decimal])
def test_a_dot_before_three_digits_is_asked_about(read):
    with pytest.raises(Unclear) as asked:
        read("1.200")
    assert [read(text) for _label, text in asked.value.options] == [1200, Decimal("1.2")]


@pytest.mark.parametrize(
    ("text", "value"),
    [("2%", "2"), ("0,5 %", "0.5"), ("0.125", "0.125"), ("1,05", "1.05"), ("пів відсотка", "0.5")],
)
def test_decimal(text, value):
    assert read_decimal(text) == Decimal(value)


@pytest.mark.parametrize(
    ("text", "value"),
    [("2019 року", 2019), ("5 років", 5), ("сорок вісім", 48), ("120 тис км", 120000), ("двоє", 2)],
)
def test_integer(text, value):
    assert read_integer(text) == value


@pytest.mark.parametrize("text", ["2,5", "тридцять сорок", "5 або 6"])
def test_what_is_not_one_whole_number(text):
    with pytest.raises(Unclear):
        read_integer(text)
