from decimal import Decimal

import pytest

from dialogs.reading.bills import read_bills
from dialogs.reading.errors import Unclear


@pytest.mark.parametrize(
    "text, bills",
    [
        ("120 євро", "120 EUR"),
        ("€120,50", "120.50 EUR"),
        ("лікар 350 злотих, ліки 20€", "350 PLN; 20 EUR"),
        ("1. 1 200,40 zł\n2. $15", "1200.40 PLN; 15 USD"),
        ("1.200,00 EUR + 1,200.50 usd", "1200 EUR; 1200.50 USD"),
        ("EUR 100, PLN 200", "100 EUR; 200 PLN"),
        ("100 EUR 200 PLN", "100 EUR; 200 PLN"),
        ("2 тис лір і 500 грн", "2000 TRY; 500 UAH"),
        ("900 єгипетських фунтів", "900 EGP"),
        ("лікар 200 євро, ліки 20 євро, разом 220 євро", "200 EUR; 20 EUR"),
        ("200 євро + 20 євро = 220 євро, таксі 50 зл", "200 EUR; 20 EUR; 50 PLN"),
        ("220 євро, з них лікар 200 євро і ліки 20 євро", "200 EUR; 20 EUR"),
        ("лікар 200 євро ліки 20 євро всього 220 євро", "200 EUR; 20 EUR"),
        ("200 євро і 20 євро, 220 євро разом", "200 EUR; 20 EUR"),
        ("разом 220 євро", "220 EUR"),
        ("лікар разом з ліками 220 євро, таксі 10 євро", "220 EUR; 10 EUR"),
        ("2 візити по 425 злотих, ліки 20,50 євро", "850 PLN; 20.50 EUR"),
        ("три уколи по 10 євро, 2 × 425 PLN, 5 usd х 3", "30 EUR; 850 PLN; 15 USD"),
    ],
)
def test_bills(text, bills):
    pairs = (bill.split() for bill in bills.split("; "))
    assert read_bills(text) == [(Decimal(amount), currency) for amount, currency in pairs]


@pytest.mark.parametrize(
    "text", ["350", "120 євро і ще 30", "500 крон", "0 EUR", "-5 EUR", "5 abc"]
)
def test_no_currency_or_sum_is_guessed(text):
    with pytest.raises(Unclear):
        read_bills(text)


@pytest.mark.parametrize(
    "text, readings",
    [
        ("лікар 200 євро, ліки 20 євро, разом 1 250,50 євро", [220, 1250.5, 1470.5]),
        ("лікар 425 злотих (це 100 євро)", [425, 100, 525]),
    ],
)
def test_a_total_that_does_not_add_up_is_asked_about(text, readings):
    with pytest.raises(Unclear) as problem:
        read_bills(text)
    options = [read_bills(reading) for _label, reading in problem.value.options]
    assert [sum(amount for amount, _currency in bills) for bills in options] == readings


@pytest.mark.parametrize(
    "text, reason", [("кілька візитів по 425 злотих", "Скільки разів"), ("12.07 20 євро", "12.07")]
)
def test_the_cause_is_named(text, reason):
    with pytest.raises(Unclear, match=reason):
        read_bills(text)
