"""Buying in the demo, which needs no token and no NBU."""

import re
from datetime import date, timedelta

import pytest

from tests.browser.test_journey import page  # noqa: F401
from tests.browser.visitor import Visitor
from tests.dialogs.travel.buying.steps import HOLDER

pytestmark = pytest.mark.slow


async def test_one_sentence_to_a_paid_policy(page):  # noqa: F811
    customer, first = Visitor(page, "customer"), date.today() + timedelta(days=30)
    await customer.says(f"Польща {first:%d.%m.%Y} на 11 днів, 35 років")
    for label in ("Купити", "Standart", "Даю згоду"):
        await customer.taps(label)
    await customer.sees("закордонному паспорті")
    for text in ("Шевченко Олена 14.05.1992 FA123456", *HOLDER):
        await customer.says(text)
    await customer.taps("підписати")
    await customer.sees("Він діє")
    await customer.says(re.search(r"код: (\d{6})", await customer.root.inner_text())[1])
    await customer.taps("Сплатити")
    await customer.sees("Оплачено. Щасливої")
    _name, content = await customer.downloads("Поліс TP-000001")
    assert content.startswith(b"%PDF")
