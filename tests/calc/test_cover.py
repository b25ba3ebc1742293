"""Whether an event is covered at all."""

import pytest

from tests.calc.samples import notes, payout

PRODUCTS = ("base", "classic", "orsk", "asko")


def refusals(product, **changes):
    """The clauses that deny cover."""
    result = payout(product, **changes)
    if result.status == "ok":
        return []
    assert result.status == "not_covered"
    return [note.clause for note in result.notes if not note.for_staff]


@pytest.mark.parametrize("product", PRODUCTS)
def test_the_term_includes_its_first_and_last_day(product):
    days = ("2026-02-28", "2026-03-01", "2027-02-28", "2027-03-01")
    statuses = [payout(product, event={"date": day}).status for day in days]
    assert statuses == ["not_covered", "ok", "ok", "not_covered"]


@pytest.mark.parametrize("product", PRODUCTS)
def test_a_risk_that_is_not_insured_has_no_figures(product):
    result = payout(product, policy={"risks": ["theft"]}).as_json()
    assert (result["status"], result["amount"], result["schedule"]) == ("not_covered", "0.00", [])
    assert {result[field] for field in ("kind", "loss", "deductible", "upper_bound")} == {None}
    assert [note["code"] for note in result["notes"]] == ["risk_not_insured"]


@pytest.mark.parametrize(
    ("circumstance", "risk", "classic", "orsk"),
    [
        ("intoxicated", "accident", ["20.2.16"], ["4.1.6"]),
        ("intoxicated", "theft", [], ["4.1.6"]),
        ("no_licence", "fire", ["20.2.16"], ["4.1.6"]),
        ("no_licence", "theft", [], ["4.1.6"]),
        ("left_scene", "accident", ["20.5.2"], ["4.1.8"]),
        ("intentional", "fire", ["29.1.1"], ["4.1.1"]),
        ("war", "objects", ["20.2.1, 20.2.2"], ["4.2.1"]),
        ("combat_zone", "accident", ["16.3"], []),
        ("racing", "accident", ["20.2.9"], ["4.1.10"]),
        ("hydrolock", "nature", ["20.2.8"], ["4.3.3"]),
        ("tyres_only", "vandalism", ["20.3.3"], ["4.3.2"]),
        ("keys_left", "theft", ["20.3.8"], []),
        ("keys_left", "vandalism", [], []),
        ("towing_other", "accident", [], ["4.1.7"]),
    ],
)
def test_circumstances(circumstance, risk, classic, orsk):
    event = {"risk": risk, "circumstances": [circumstance]}
    assert [refusals(product, event=event) for product in PRODUCTS] == [[], classic, orsk, []]
    assert notes(payout("base", event=event))[circumstance].for_staff


def test_an_exclusion_of_another_risk_is_named_for_staff():
    note = notes(payout("classic", event={"circumstances": ["keys_left"]}))["keys_left"]
    assert (note.for_staff, note.clause) == (True, "20.3.8")
    assert "ключі" in note.text


def test_an_undeclared_taxi():
    taxi = {"used_as_taxi": True}
    assert [refusals(product, event=taxi) for product in PRODUCTS] == [[], [], ["4.1.10"], []]
    assert notes(payout("classic", event=taxi))["taxi"].for_staff
    assert refusals("classic", event=taxi | {"risk": "fire"}) == ["20.2.10"]
    assert refusals("orsk", event=taxi, policy={"taxi_declared": True}) == []
    assert payout("classic", event=taxi, policy={"taxi_declared": True}).deductible == 4000


def test_orsk_excludes_summer_tyres_only_at_fault_in_winter():
    event = {"summer_tyres": True, "date": "2026-03-15"}
    assert refusals("orsk", event=event | {"at_fault": True}) == ["4.1.5"]
    assert refusals("orsk", event=event | {"at_fault": True, "date": "2026-03-16"}) == []
    assert notes(payout("orsk", event=event))["summer_tyres"].for_staff


@pytest.mark.parametrize(
    ("state", "clauses"),
    [("short_paid", [[], ["15.4.6"], [], []]), ("overdue", [[], ["15.4.6"], [], ["15.1.3"]])],
)
def test_arrears(state, clauses):
    policy = {"premium_state": state, "premium": 40000, "unpaid_premium": 10000}
    assert [refusals(product, policy=policy) for product in PRODUCTS] == clauses


def test_every_reason_is_given():
    event = {"date": "2027-05-01", "circumstances": ["racing", "intoxicated"]}
    assert refusals("classic", event=event) == ["15", "20.2.9", "20.2.16"]
