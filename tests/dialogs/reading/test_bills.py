from decimal import Decimal

import pytest

from dialogs.reading.bills import Item, amend_bills, bills_told, read_bills
from dialogs.reading.errors import Unclear


def sums(bills):
    return [(bill.amount, bill.currency) for bill in bills]


def parsed(bills):
    pairs = (bill.split() for bill in bills.split("; ") if bill)
    return [(Decimal(amount), currency) for amount, currency in pairs]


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
        ("лікар 50 євро, ліки 20 євро, разом 70", "50 EUR; 20 EUR"),
        ("всього 2 візити по 50 євро", "100 EUR"),
        ("лікар разом з ліками 220 євро, таксі 10 євро", "220 EUR; 10 EUR"),
        ("2 візити по 425 злотих, ліки 20,50 євро", "850 PLN; 20.50 EUR"),
        ("три уколи по 10 євро, 2 × 425 PLN, 5 usd х 3", "30 EUR; 850 PLN; 15 USD"),
    ],
)
def test_bills(text, bills):
    assert sums(read_bills(text)) == parsed(bills)


@pytest.mark.parametrize(
    "text",
    ["350", "120 євро і ще 30", "500 крон", "0 EUR", "-5 EUR", "5 abc", "5 євро, 5 зл, разом 10"],
)
def test_no_currency_or_sum_is_guessed(text):
    with pytest.raises(Unclear):
        read_bills(text)


@pytest.mark.parametrize(
    "text, readings",
    [
        ("лікар 200 євро, ліки 20 євро, разом 1 250,50 євро", [220, 1250.5, 1470.5]),
        ("лікар 50 євро, ліки 20 євро, разом 80", [70, 80, 150]),
        ("лікар 425 злотих (це 100 євро)", [425, 100, 525]),
    ],
)
def test_a_total_that_does_not_add_up_is_asked_about(text, readings):
    with pytest.raises(Unclear) as problem:
        read_bills(text)
    options = [read_bills(reading) for _label, reading in problem.value.options]
    assert [sum(bill.amount for bill in bills) for bills in options] == readings


@pytest.mark.parametrize(
    "text, reason", [("кілька візитів по 425 злотих", "Скільки разів"), ("12.07 20 євро", "12.07")]
)
def test_the_cause_is_named(text, reason):
    with pytest.raises(Unclear, match=reason):
        read_bills(text)


@pytest.mark.parametrize(
    "earlier",
    [
        "лікар 200 євро, ліки 30 євро",
        "200 євро лікар 30 євро ліки",
        "заплатили 200 євро лікарю і 30 євро за ліки",
    ],
)
@pytest.mark.parametrize(
    "text, bills",
    [
        ("ліки 35 євро", "200 EUR; 35 EUR"),
        ("за ліки 35", "200 EUR; 35 EUR"),
        ("лікар 900 злотих", "900 PLN; 30 EUR"),
        ("ще ліки 5 євро", "200 EUR; 30 EUR; 5 EUR"),
        ("лікар 210 євро, ліки 35 євро і таксі 9 євро", "210 EUR; 35 EUR; 9 EUR"),
    ],
)
def test_a_correction_keeps_what_it_does_not_mention(earlier, text, bills):
    assert sums(amend_bills(text, read_bills(earlier))) == parsed(bills)


@pytest.mark.parametrize("text", ["35 євро", "таксі 35 євро"])
def test_a_sum_of_no_known_bill_is_asked_about(text):
    with pytest.raises(Unclear) as problem:
        amend_bills(text, [Item(Decimal(200), "EUR", "лікар"), Item(Decimal(30), "EUR")])
    options = [read_bills(reading) for _label, reading in problem.value.options]
    amounts = [[bill.amount for bill in bills] for bills in options]
    assert amounts == [[200, 30, 35], [35, 30], [200, 35], [35]]
    assert options[0][0].purpose == "лікар"


@pytest.mark.parametrize(
    "story, bills",
    [
        ("Температура 39, були в лікаря в Кракові, заплатили 200 євро.", "200 EUR"),
        ("Вкрали сумку і 300 євро. Нові ліки 20,50 євро", "20.50 EUR"),
        ("Лікар узяв 200 чи 250 євро", ""),
        ("Були в лікаря", ""),
    ],
)
def test_the_bills_in_a_story(story, bills):
    assert sums(bills_told(story)) == parsed(bills)
