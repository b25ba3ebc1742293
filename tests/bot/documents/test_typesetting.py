from io import BytesIO

from pypdf import PdfReader

from bot.documents import typesetting


def test_any_text_stays_text_and_every_page_of_a_sample_is_marked():
    values = {"Ім’я": "<b>Ґудзь</b> & " + "Ш" * 300, "Опис": "довгий опис " * 1500}
    content = typesetting.pdf([typesetting.facts(values)], title="t", author="a", sample=True)
    pages = [page.extract_text() for page in PdfReader(BytesIO(content)).pages]
    assert "<b>Ґудзь</b> &" in pages[0]
    assert "".join(pages).count("Ш") == 300
    assert len(pages) > 1
    assert all("ЗРАЗОК" in page for page in pages)


def test_emoji_are_left_out_and_an_unknown_letter_is_not():
    assert typesetting.printable("Розбито фару 😢👍🏽, ❤️ № 5 车") == "Розбито фару, № 5 ?"
