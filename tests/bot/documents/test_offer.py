from io import BytesIO

from pypdf import PdfReader

FAMILY = "Польща 10–20 липня, двоє дорослих 35 і 33 та дитина 2 роки"


def pdf_of(chat):
    (file,) = chat.files
    return PdfReader(BytesIO(file.content))


def text_of(chat):
    return " ".join(word for page in pdf_of(chat).pages for word in page.extract_text().split())


async def test_the_offer_holds_the_trip_the_prices_and_the_working(world, customer):
    await world.restart(insurer_name="СК <Ґражда> & Ко", insurer_phone="0 800 000 000")
    await customer.says(FAMILY)
    await customer.taps("PDF")
    (page,) = pdf_of(customer).pages
    assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)
    for fact in (
        "СК <Ґражда> & Ко",
        "0 800 000 000",
        "10.07.2027 – 20.07.2027, 11 днів",
        "585,20 грн",
        "1 755,60 грн",
        "Курс НБУ на 15.03.2027",
        "0,32 × 11 × 50 × 0,95 × 1,5 = 250,80 грн",
        "розд. I, п. 1.1",
        "не поліс",
    ):
        assert fact in text_of(customer)


async def test_an_applications_pdf_keeps_thirty_names_as_text(customer, agent):
    names = ["Ґудзь-Їжакевич Євгенія", "<b>& <img src='x'/> Іван", *["Д’яченко Олег"] * 28]
    await customer.says("/travel", "Польща", "10-20 липня", ", ".join(["30"] * 30))
    await customer.taps("Подати заявку", "Standart", "✅")
    await customer.says("\n".join(names), "0671234567", "так")
    await agent.taps("Відкрити заявку", "PDF")
    text = text_of(agent)
    assert all(name in text for name in names)
    assert text.count("Д’яченко Олег") == 28
    assert "T-000001" in text
    assert "4 488,00 грн" in text  # 30 × 176 × 0.85


async def test_with_no_rate_the_offer_is_in_the_currency(world, customer):
    world.nbu.rates.clear()
    await customer.says("Польща 10-20 липня, 35 років")
    await customer.taps("PDF")
    assert "3,52 EUR" in text_of(customer)
    assert "грн" not in text_of(customer)


async def test_files_in_a_row_are_limited(customer):
    await customer.says(FAMILY)
    await customer.taps(*["PDF"] * 7)
    assert "Забагато" in customer.toast
    assert not customer.files


async def test_the_commission_is_not_named_and_the_lines_still_add_up(agent):
    await agent.says("Польща 10-20 липня, 35 років")
    await agent.taps("Умови", "Комісія", "20%", "Умови", "Постійний клієнт", "Так", "PDF")
    assert "коміс" not in text_of(agent).lower()
    # 0.95 × 1.259 = 1.19605, and 176 × 1.19605 = 210.5048.
    assert "0,32 × 11 × 50 × 1,19605 = 210,50 грн" in text_of(agent)
