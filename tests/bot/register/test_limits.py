"""Files that are too large, or are no register at all."""

import io
from random import Random
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZipFile

import pytest

from bot.register import reading
from bot.register.problems import MAX_FILE_BYTES, RegisterError
from bot.register.reading import RegisterFile, content_of
from tests.bot.register.files import (
    as_csv,
    as_ods,
    as_xls,
    as_xlsx,
    problems_of,
    products,
    read,
    sample_rows,
)

SHEET = "xl/worksheets/sheet1.xml"
FILLED = (
    '<table:table-row table:number-rows-repeated="{rows}">'
    '<table:table-cell table:number-columns-repeated="{columns}"><text:p>1</text:p>'
    "</table:table-cell></table:table-row>"
)


def repacked(change=lambda sheet: sheet, method=ZIP_DEFLATED, padding=b""):
    packed = io.BytesIO()
    with ZipFile(io.BytesIO(as_xlsx(sample_rows()))) as old, ZipFile(packed, "w", method) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == SHEET else old.read(name))
        new.writestr("xl/media/image1.png", padding)
    return packed.getvalue()


def with_rows(xml, **options):
    return repacked(lambda sheet: sheet.replace(b"</sheetData>", xml + b"</sheetData>"), **options)


def refusal_on_opening(content):
    """Opening reads no policy, so a refusal here is a quick one."""
    with pytest.raises(RegisterError) as refused:
        RegisterFile(content, products())
    return str(*refused.value.problems)


def test_a_file_past_the_size_limit_is_not_read_to_its_end(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(100 * MAX_FILE_BYTES)
    assert "більший за 64 МБ" in refusal_on_opening(content_of(tmp_path / "huge.csv"))


def test_too_many_rows_of_text():
    assert "понад 200\xa0000 рядків" in refusal_on_opening(as_csv(sample_rows()) + b"1\n" * 201_000)


def test_too_many_rows_in_a_workbook():
    rows = b"".join(b"<row><c><v>%d</v></c></row>" % place for place in range(201_000))
    assert "рядків" in refusal_on_opening(with_rows(rows))


def test_endless_empty_rows():
    assert "рядків" in refusal_on_opening(as_csv(sample_rows() * 6) + b"\n" * 30_000_000)


def test_the_limit_counts_policies_exactly(monkeypatch):
    monkeypatch.setattr(reading, "MAX_POLICIES", 4)
    assert len(read(as_csv([["Реєстр"], *sample_rows()[:5], ["Разом"]]))) == 4
    assert "рядків" in str(*problems_of(as_csv(sample_rows())))


@pytest.mark.parametrize("padding", [0, 300_000])
def test_a_small_workbook_that_unpacks_to_a_huge_one(padding):
    content = with_rows(b"<row/>" * 3_500_000, padding=Random(1).randbytes(padding))
    assert len(content) < 400_000
    assert "займає 20 МБ" in refusal_on_opening(content)


def test_one_far_cell_builds_no_grid():
    far = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'
    assert str(*problems_of(with_rows(far))) == "Рядок 1048576: заповнено понад 256 стовпців."


def test_a_note_in_the_last_row_builds_no_grid():
    note = '<row r="1048576"><c r="IV1048576" t="str"><v>Склав Іванов</v></c></row>'
    assert len(read(with_rows(note.encode()))) == 5


def test_a_cell_repeated_over_a_whole_ods_sheet():
    content = as_ods(sample_rows(), tail=FILLED.format(rows=2**20 - 10, columns=1))
    assert "рядків" in refusal_on_opening(content)
    content = as_ods(sample_rows(), tail=FILLED.format(rows=1, columns=10**9))
    assert "256 стовпців" in refusal_on_opening(content)


def test_a_number_that_is_not_one():
    content = with_rows(b'<row r="7"><c r="A7"><v>7</v></c><c r="G7"><v>NaN</v></c></row>')
    assert [(each.row, each.column) for each in problems_of(content)] == [(7, "Страхова сума")]


def test_policies_on_two_sheets_are_not_half_taken():
    content = as_xlsx(sample_rows(), lambda sheet: sheet.parent.copy_worksheet(sheet))
    assert "на кількох аркушах: Sheet, Sheet Copy" in refusal_on_opening(content)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: b"", "порожній"),
        (lambda: as_csv(sample_rows()[:1]), "немає жодного договору"),
        (lambda: as_csv(sample_rows()[1:]), "Немає рядка з назвами"),
        (lambda: as_csv(row[1:] for row in sample_rows()), "немає стовпця «Номер договору»"),
        (lambda: b"%PDF-1.4\n" + Random(1).randbytes(5000), "Немає рядка з назвами"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(500), "пошкоджено"),
        (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "паролем"),
        (lambda: with_rows(b'<row r="7"><c r="A1000000"><v>1</v></c></row>'), "пошкоджено"),
        (lambda: as_xlsx(sample_rows())[:3000], "пошкоджено"),
        (lambda: repacked(lambda sheet: sheet[:-600]), "пошкоджено"),
        (lambda: repacked(lambda sheet: b'<!DOCTYPE x [<!ENTITY a "a">]>' + sheet), "пошкоджено"),
        (lambda: repacked(method=ZIP_BZIP2), "пошкоджено"),
    ],
)
def test_a_file_that_is_no_register(make, words):
    assert words in str(*problems_of(make()))


@pytest.mark.parametrize("save", [as_xls, as_ods])
def test_a_workbook_that_is_cut_short(save):
    whole = save(sample_rows())
    assert "пошкоджено" in refusal_on_opening(whole[: len(whole) // 3])


def test_a_damaged_workbook_never_gives_other_policies():
    whole, random, refused = as_xlsx(sample_rows()), Random(1), 0
    expected = read(whole)
    for _try in range(60):
        damaged = bytearray(whole)
        damaged[random.randrange(len(whole))] ^= 0xFF
        try:
            assert read(bytes(damaged)) == expected
        except RegisterError:
            refused += 1
    assert refused
