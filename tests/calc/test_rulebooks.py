"""An insurer's own editions and products, and the mistakes that it can make in them."""

from datetime import date

import pytest

from calc import Calculator, RulebookError
from calc.rules.library import BUNDLED
from tests.calc.samples import CLAIM, PENALTY, QUOTE, REFUND, TRIP, varied

TOWED = varied(CLAIM, event={"costs": {"towing": 9000}})


def edition(product, name="2", start="2027-01-01"):
    return f"product: {product}\nedition: '{name}'\nvalid_from: {start}\nextends: {product}\n"


def own(product, extends):
    return f"product: {product}\nedition: '1'\nextends: {extends}\nname: Власний\n"


TRAVEL, CLASSIC = edition("travel"), edition("casco-classic")


@pytest.fixture
def load(tmp_path):
    def load(**files):
        for name, content in files.items():
            data = content.encode() if isinstance(content, str) else content
            (tmp_path / f"{name}.yaml").write_bytes(data)
        return Calculator(tmp_path)

    return load


def answered(calculator, request, **changes):
    result = calculator.calculate(varied(request, **changes))
    return result.edition, result.amount


def test_a_payout_uses_the_edition_in_force_at_the_signing(load):
    calculator = load(
        a=edition("casco-classic", "3", "2026-02-15") + "rescue: {limit: 1}",
        b=edition("casco-classic", "2", "2026-02-01") + "towing: {limit: 5000}",
    )
    days = ("2026-01-31", "2026-02-01", "2026-02-15")
    found = [answered(calculator, TOWED, policy={"signed": day}) for day in days]
    assert found == [("1", 57200), ("2", 59200), ("3", 59200)]


def test_a_quote_uses_the_edition_of_its_start_unless_told_the_signing(load):
    calculator = load(
        trips=TRAVEL + "programs: {options: {A: {factor: 1.10}}}",
        cars=edition("casco-orsk") + "tariff: {rental: 2}",
    )
    assert answered(calculator, TRIP, exchange_rate=500) == ("2", 1936)
    assert answered(calculator, QUOTE, rental=True) == ("2", 61200)
    assert calculator.calculate(TRIP, signed=date(2026, 12, 31)).amount == 176


def test_a_product_of_the_insurers_own(load):
    changes = """
exclusions: {war: null, ferry: {clause: "13.10", name: Подія на поромі}}
refund: {expense_percent: 10}
penalty: null
"""
    calculator = load(
        a=own("casco-plus", "casco-war"), b=own("casco-war", "casco-classic") + changes
    )

    def under(product, request, **changes):
        return calculator.calculate(varied(request, product=product, **changes))

    assert calculator.casco_products[-2:] == ["casco-plus", "casco-war"]
    assert under("casco-plus", CLAIM, event={"circumstances": ["war"]}).amount == 54200
    assert under("casco-classic", CLAIM, event={"circumstances": ["war"]}).status == "not_covered"
    assert under("casco-war", CLAIM, event={"circumstances": ["ferry"]}).notes[0].clause == "13.10"
    assert under("casco-war", REFUND).amount == 16290
    assert under("casco-war", PENALTY).status == "invalid"


def test_a_contract_older_than_its_product_is_invalid(load):
    calculator = load(a=own("casco-new", "casco-base") + "valid_from: 2026-06-01")
    [error] = calculator.calculate(CLAIM | {"product": "casco-new"}).errors
    assert error.field == "product" and "01.03.2026" in error.text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_undated_copy_replaces_the_bundled_rulebook(load, encoding):
    text = (BUNDLED / "casco-classic.yaml").read_text("utf-8").replace("limit: 3000", "limit: 100")
    calculator = load(mine=text.replace("\n", "\r\n").encode(encoding))
    assert answered(calculator, TOWED) == ("1", 54300)
    assert len(calculator.editions("casco-classic")) == 1


def test_countries_can_be_listed_for_a_territory(load):
    changes = (
        "territories: {options: {europe: {countries: [NO]}, world_limited: {countries: [TR]}}}"
    )
    rules = load(a=TRAVEL + changes).travel(date(2027, 1, 1))
    assert [rules.territory_of([code]) for code in ("NO", "TR")] == ["europe", "world_limited"]


def ages(*bands):
    listed = ", ".join(f"{{from: {first}, to: {last}, value: 1}}" for first, last in bands)
    return TRAVEL + f"age: {{bands: [{listed}]}}"


@pytest.mark.parametrize(
    ("content", "mistake"),
    [
        (
            ages((1, 3), (5, 75)),
            "age.bands: a gap between bands: one ends at 3, the next starts at 5",
        ),
        (ages((1, 4), (4, 75)), "age.bands: an overlap between bands"),
        (ages((9, 4)), "age.bands: the band from 9 to 4 ends before it starts"),
        (TRAVEL + "group_size: {bands: [{from: 2, value: 1}]}", "group_size must start at 1"),
        (
            TRAVEL + "regular_customer: 1\nregular_customer: 2",
            "regular_customer: given a second time on line 6",
        ),
        (TRAVEL + "regular_customer: 0,9", "regular_customer: '0,9' is not a number"),
        (TRAVEL + "regular_customer: .nan", "regular_customer: '.nan' is not a number"),
        (TRAVEL + "regular_customer: -1", "regular_customer: it must be greater than 0"),
        (TRAVEL + "commission: {options: {5: 1,10}}", "commission.options.10: there is no value"),
        (
            TRAVEL + "countries: {referred: [Іран]}",
            "countries.referred[0]: 'Іран' is not a country",
        ),
        (TRAVEL + "countries: {elsewhere: wrld}", "lacks wrld"),
        (
            TRAVEL + "territories: {options: {world: {countries: [PL]}}}",
            "PL must be in one territory",
        ),
        (
            TRAVEL + "programs: {options: {F: {factor: 4}}}",
            "programs.options.F.name: this field is missing",
        ),
        (CLASSIC + "towing: {limt: 5000}", "towing.limt: there is no such field"),
        (CLASSIC + "towing: 5000", "towing: 'field: value' lines are expected"),
        (CLASSIC + "towing: {times_per_term: два}", "towing.times_per_term: 'два' is not a whole"),
        (CLASSIC + "penalty:", "penalty: there is no value"),
        (CLASSIC + "towing: null", "towing: this field is missing"),
        (
            CLASSIC + "schedule: {workshp: {clause: '1', text: СТО}}",
            "schedule: there is no payment 'workshp'",
        ),
        (CLASSIC + "papers: {паспорт: {clause: '1', name: Паспорт}}", "papers.паспорт: a code is"),
        (
            CLASSIC + "papers: {keys: {risks: [thief]}}",
            "papers.keys.risks[0]: it must be 'accident'",
        ),
        (
            CLASSIC + "duties: {call_police: {within: {months: 1}}}",
            "duties.call_police.within: give exactly one",
        ),
        (
            CLASSIC + "winter_tyres: {from: 15.11}",
            "winter_tyres.from: '15.11' is not a month and a day",
        ),
        (CLASSIC + "towing:\n\tlimit: 1", "line 6: not valid YAML"),
        (CLASSIC.replace("valid_from", "valid_form"), "valid_form: there is no such field"),
        (edition("travel", start="01.01.2027"), "valid_from: '01.01.2027' is not a date"),
        (edition("travel", name="1"), "edition: travel.yaml already has this name"),
        (own("casco-x", "casco-clasic"), "extends: 'casco-clasic' has no edition"),
        (own("casco-x", "casco-base").replace("name", "#"), "name: a product built on another"),
        (own("Моє каско", "casco-base"), "product: a code is"),
        (own("trips", "travel"), "product: the travel formula goes with"),
        (own("casco-orsk", "casco-base"), "formula: casco-orsk prices motor quotes"),
        ("product: casco-x\nedition: '1'", "formula: must be one of"),
        (own("casco-x", "casco-base").encode("cp1251"), "save it as UTF-8"),
        ("", "the file must hold"),
        ("a: &a [*a]", "nested too deeply"),
        ("#" * 1_000_001, "larger than"),
    ],
    ids=lambda text: text[-30:] if isinstance(text, str) else "cp1251",
)
def test_a_mistake_is_named_with_its_file_and_field(load, tmp_path, content, mistake):
    with pytest.raises(RulebookError) as raised:
        load(mine=content)
    assert str(raised.value).startswith(f"{tmp_path / 'mine.yaml'}: ")
    assert mistake in str(raised.value)


def test_two_editions_cannot_start_on_one_day(load):
    with pytest.raises(RulebookError, match=r"b\.yaml: valid_from: a\.yaml starts on the same"):
        load(a=TRAVEL, b=edition("travel", "3"))


def test_products_cannot_extend_each_other(load):
    with pytest.raises(RulebookError, match="in a ring"):
        load(a=own("casco-a", "casco-b"), b=own("casco-b", "casco-a"))


def test_a_file_that_notepad_renamed_is_not_passed_over(load, tmp_path):
    (tmp_path / "notes.txt").write_text("not a rulebook")
    load()
    (tmp_path / "travel.yaml.txt").write_text(TRAVEL)
    with pytest.raises(RulebookError, match=r"must end in \.yaml"):
        load()
