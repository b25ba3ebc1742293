"""The rulebooks' wording, papers and duties against the clauses of their sources."""

from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from calc import Calculator
from calc.requests.payout import RISKS
from calc.rules.handling import Duty
from tests.calc.samples import CASES, amount, notes, payout

CALCULATOR = Calculator()
DAY = date(2027, 3, 12)
PLACES = ("scene", "receipt", "claim", "approval", "policy")
CRIME_PAPERS = {"crime_report", "case_extract", "case_closed"}


def rules(product):
    return CALCULATOR.casco(f"casco-{product}", DAY)


def demanded(product, *event, **glass):
    papers = rules(product).papers_for(*event, **glass)
    return {code for code, paper in papers.items() if not paper.only_if}


def said(waivers):
    return {waiver.clause: " ".join(waiver.text.split()) for waiver in waivers}


@pytest.mark.parametrize("risk", ["objects", "vandalism", "nature", "accident"])
def test_classic_glass_needs_no_authority(risk):
    classic = rules("classic")
    for evidence in ("police", "none"):
        papers = demanded("classic", risk, evidence, glass_only=True) - {"licence"}
        assert papers == {
            *("notice", "application", "identity", "registration", "ownership", "repair_estimate")
        }
    assert not CRIME_PAPERS & classic.papers_for(risk, "none", glass_only=True).keys()
    at_scene = classic.duties_shown("scene", risk, glass_only=True)
    assert at_scene.keys() == {"limit_damage", "take_photos", "call_insurer"}
    assert "до 50 000 грн" in said(classic.waivers_for(risk, glass_only=True))["26.2.1"]


def test_nothing_is_waived_for_a_theft_or_for_a_vandalised_body():
    assert "crime_report" in demanded("classic", "vandalism", "none")
    assert "crime_report" in demanded("classic", "theft", "none", glass_only=True)
    assert "call_police" in rules("classic").duties_for("theft", glass_only=True)
    assert not rules("classic").waivers_for("theft")
    assert not rules("classic").waivers_for("vandalism", glass_only=False)


@pytest.mark.parametrize(
    ("insured", "limit"), [(800_000, "до 40 000"), (2_000_000, "до 50 000"), (0, "до 5%")]
)
def test_the_limit_for_body_parts_with_no_certificate(insured, limit):
    waivers = rules("classic").waivers_for("nature", glass_only=False, sum_insured=Decimal(insured))
    assert limit in said(waivers)["26.2.2"]


def test_only_an_accepted_europrotocol_spares_the_police():
    assert "call_police" not in rules("classic").duties_for("accident", "europrotocol")
    assert "call_police" in rules("classic").duties_for("vandalism", "europrotocol")
    assert "call_police" in rules("orsk").duties_for("accident", "europrotocol")


def test_the_time_to_call_the_police_runs_from_learning_of_the_event():
    assert rules("classic").duties_shown("scene", "theft")["call_police"].after == "discovery"


def test_orsk_asks_for_no_certificate_where_the_police_were_optional():
    assert not {code for code in demanded("orsk", "objects") if "certificate" in code}
    assert "certificate" in demanded("orsk", "vandalism", glass_only=True)
    assert "10.1.1" in said(rules("orsk").waivers_for("objects", glass_only=True))


def test_orsk_has_a_notice_apart_from_the_application_and_makes_its_own_inspection_report():
    assert rules("orsk").papers["notice"].clause == rules("orsk").duties["written_notice"].clause
    assert "inspection" not in demanded("orsk", "accident")


@pytest.mark.parametrize(
    ("kind", "status"), [("car", "not_covered"), ("minibus", "not_covered"), ("truck", "ok")]
)
def test_only_cars_and_minibuses_need_an_anti_theft_device(kind, status):
    event = {"risk": "theft", "circumstances": ["no_anti_theft"]}
    assert payout("classic", event=event, vehicle={"kind": kind}).status == status


@pytest.mark.parametrize(
    ("product", "section", "code", "words"),
    [
        ("classic", "papers", "arson_papers", ["витяг", "завершення розслідування"]),  # 26.1.12.2
        ("classic", "exclusions", "unroadworthy", ["крім", "раптової", "не пов’язаної"]),
        ("classic", "exclusions", "intoxicated", ["ліків"]),
        ("classic", "exclusions", "left_scene", ["самовільно", "до огляду вжив"]),
        ("classic", "exclusions", "no_licence", ["позбавлений"]),
        ("classic", "exclusions", "intentional", ["крім крайньої необхідності"]),
        ("classic", "exclusions", "minor_chips", ["без тріщин"]),
        ("classic", "refusal_grounds", "late_notice", ["без поважних причин"]),
        ("orsk", "exclusions", "towing_other", ["несправного"]),
        ("orsk", "exclusions", "unroadworthy", ["мали знати"]),
    ],
)
def test_a_name_is_as_wide_as_its_clause(product, section, code, words):
    name = getattr(rules(product), section)[code].name
    assert [word for word in words if word not in name] == []


def test_no_clause_is_cited_for_what_it_does_not_say():
    contract = "умови договору"
    uninsured = payout("asko", policy={"risks": ["theft"]})
    assert notes(uninsured)["risk_not_insured"].clause == contract
    assert rules("asko").refusal_grounds["not_insured"].clause == contract
    assert rules("asko").clauses.sum_insured == rules("base").clauses.term == contract


def test_when_arrears_end_a_contract():
    assert rules("classic").lapse.last_day(DAY) == date(2027, 4, 11)
    assert rules("classic").lapse.inspection.clause == "15.4.3, 15.4.4"
    assert rules("orsk").lapse.last_day(DAY) is rules("asko").lapse.last_day(DAY) is None


@pytest.mark.parametrize(("product", "clause"), [("classic", "28.9"), ("base", "22")])
def test_lost_recourse_reduces_the_payout_by_the_harm(product, clause):
    result = payout(product, event={"recourse_lost": 10_000})
    assert amount(result) == "44200.00"  # 58 200 − 4 000 − 10 000
    assert result.lines[-1][:3] == ("recourse_lost", clause, -10_000)
    assert sum(part.amount for part in result.schedule) == 44_200
    assert amount(payout(product, event={"recourse_lost": 99_000})) == "0.00"


def test_lost_recourse_comes_off_a_capped_payout_too():
    event = {"evidence": "none", "recourse_lost": 10_000}
    assert amount(payout("classic", event=event)) == "30000.00"  # 5% of 800 000, less 10 000


@pytest.mark.parametrize("product", ["orsk", "asko"])
def test_rules_that_are_silent_on_lost_recourse_take_nothing_off(product):
    assert payout(product, event={"recourse_lost": 10_000}).amount == payout(product).amount


@pytest.mark.parametrize(
    ("given", "place"),
    [
        ({"at_scene": "true", "shown": "claim"}, "scene"),
        ({"shown": "scene"}, "scene"),
        ({}, "claim"),
        ({"after": "event"}, "claim"),
        ({"after": "decision"}, "approval"),
        ({"after": "other"}, "policy"),
    ],
)
def test_where_a_duty_is_shown(given, place):
    duty = Duty(clause="1", text="Do", **given)
    assert (duty.shown, duty.at_scene) == (place, place == "scene")


def test_not_repairing_is_on_the_receipt_and_lost_keys_on_the_policy():
    assert "agree_repair" in rules("classic").duties_shown("receipt", "accident")
    assert "report_lost_keys" in rules("classic").duties_shown("policy")


def test_rulebooks_of_the_first_release_load_and_give_the_same_amounts():
    old = Calculator(Path(__file__).with_name("first_release"))
    for case in CASES:
        assert old.calculate(case["request"]).amount == CALCULATOR.calculate(case["request"]).amount
    for product in old.casco_products:
        book = old.casco(product, DAY)
        assert book.lapse is None
        assert sum(len(book.duties_shown(place)) for place in PLACES) == len(book.duties)
        assert all(book.papers_for(risk, glass_only=True) for risk in RISKS)
