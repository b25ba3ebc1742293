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
