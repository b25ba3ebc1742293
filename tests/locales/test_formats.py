from datetime import UTC, datetime
from decimal import Decimal

import pytest

from locales import formats
from locales.markup import bold, copyable, italic, to_html


@pytest.mark.parametrize(
    ("shown", "expected"),
    [
        (formats.money(Decimal("1234.5")), "1 234,50 грн"),
        (formats.money(Decimal("-0.004")), "0,00 грн"),
        (formats.money(Decimal("-25800")), "−25 800,00 грн"),
        (formats.whole_money(Decimal("40000.00")), "40 000 грн"),
        (formats.whole_money(Decimal("0.5")), "0,50 грн"),
        (formats.percent(Decimal("0.50")), "0,5%"),
        (formats.moment(datetime(2027, 7, 9, 21, 30, tzinfo=UTC)), "10.07.2027 00:30"),
        (formats.moment(datetime(2027, 1, 9, 21, 30, tzinfo=UTC)), "09.01.2027 23:30"),
    ],
)
def test_figures_read_as_in_ukraine(shown, expected):
    assert shown.replace(formats.NBSP, " ") == expected


def test_plurals():
    words = [formats.days(count).split()[1] for count in (0, 1, 2, 5, 11, 12, 21, 24, 111)]
    assert words == ["днів", "день", "дні", "днів", "днів", "днів", "день", "дні", "днів"]


def test_only_our_marks_become_tags():
    assert to_html(bold("<b>&") + italic("x")) == "<b>&lt;b&gt;&amp;</b><i>x</i>"


def test_tags_stay_nested_when_a_text_is_cut_or_marked_twice():
    assert to_html(bold("a" + italic("bc"))[:4]) == "<b>a<i>b</i></b>"
    assert to_html(copyable(bold("a"))) == "<code>a</code>"
