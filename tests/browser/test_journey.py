"""The whole demo: the page, the stand-in and the real bot."""

from datetime import date, timedelta

import pytest

from bot.demo.assembly import open_demo
from bot.demo.loopback import listen, serve
from bot.demo.nbu import Nbu
from tests.browser.visitor import Visitor, open_page

pytestmark = pytest.mark.slow


@pytest.fixture
async def page(browser, monkeypatch, tmp_path):
    nbu = Nbu()
    nbu.mode = "down"
    async with serve(nbu.app()) as nbu_url:
        monkeypatch.chdir(tmp_path)
        monkeypatch.setenv("PARASOLKA_NBU_URL", nbu_url)
        async with open_demo(listen(0)) as address, open_page(browser, address) as page:
            yield page


async def test_a_quote_and_then_a_report_that_reaches_staff(page):
    customer, staff = Visitor(page, "customer"), Visitor(page, "staff")
    first = date.today() + timedelta(days=30)
    dates = f"{first:%d.%m.%Y} - {first + timedelta(days=10):%d.%m.%Y}"

    await customer.says("/travel")
    await customer.sees("Куди їдете")
    await customer.taps("Польща")
    await customer.sees("Коли їдете")
    await customer.says(dates)
    await customer.says("35")
    # 0.32 EUR a day for 11 days, at the sample rate of 50.
    await customer.sees("176,00 грн")
    await customer.sees("умовний курс")
    await customer.taps("PDF")
    _name, offer = await customer.downloads(".pdf")
    assert offer.startswith(b"%PDF")

    await customer.says("/claim")
    await customer.taps("усі цілі")
    await customer.sees("Що сталося")
    await customer.says("ДТП")
    await customer.taps("Щойно")
    await customer.taps("Даю згоду")
    await customer.taps("Поділитися номером")
    await customer.chooses("+380670000101")
    await customer.taps("З поліцією")
    await customer.taps("📍")
    await customer.chooses("Хрещатик")
    await customer.says("я")
    await customer.says("Ударили ззаду <b>&")
    await customer.attaches("Зразок альбому")
    await customer.sees("Фото: 3")
    await customer.taps("📨")
    await customer.sees("-000008")
    await customer.taps("Розрахунок")
    # The sample policy's deductible is 0.5% of 800 000.
    await customer.sees("4 000")

    await staff.taps("Відкрити справу")
    await staff.sees("Ударили ззаду <b>&")
    await staff.taps("Взяти")
    await customer.sees("справу в роботу")
