"""Costs that are added, sums that are taken off, and the policy's earlier claims."""

from dataclasses import replace

from dialogs.motor.names import NOTHING
from dialogs.motor.questions.fact import Condition, Fact, money, whole
from insurance.estimates.situation import Situation
from locales import translators

_, ngettext = translators("motor")


def _sum(key: str, label: str, prompt: str, matters: Condition) -> Fact:
    return Fact(key, label, prompt, money("2 500"), matters, default=NOTHING, skip=NOTHING)


def _count(key: str, label: str, prompt: str, matters: Condition, assumed: str = "") -> Fact:
    answer = whole("1", most=1000)
    return Fact(key, label, prompt, answer, matters, default=NOTHING, assumed=assumed, skip=NOTHING)


def _pays_extras(case: Situation) -> bool:
    return case.priced and bool(not case.orsk or case["policy.extra_costs_covered"])


COSTS = (
    _sum(
        "event.costs.towing",
        _("Towing"),
        _("What did towing cost?"),
        lambda case: _pays_extras(case) or case.has_figures,
    ),
    _sum(
        "event.costs.rescue",
        _("Rescuing the vehicle"),
        _("What did it cost to rescue the vehicle or to prevent more damage?"),
        lambda case: _pays_extras(case) and not case.asko,
    ),
    _sum(
        "event.costs.certificates",
        _("Certificates"),
        _("What did the certificates on the event cost?"),
        _pays_extras,
    ),
    _sum(
        "event.costs.expert",
        _("The expert's fee"),
        _("What did the expert whom the insurer agreed to cost?"),
        lambda case: case.asko and case.priced,
    ),
    _sum(
        "event.equipment_loss",
        _("Loss on equipment"),
        _("What is the loss on the insured extra equipment?"),
        lambda case: case.priced and case["policy.equipment_sum"],
    ),
)
DEDUCTIONS = (
    _sum(
        "event.recovered",
        _("Paid by the culprit"),
        _("How much has the culprit already paid?"),
        lambda case: case.priced,
    ),
    _sum(
        "event.other_insurer_paid",
        _("Paid by another insurer"),
        _("How much has another insurer paid for this event?"),
        lambda case: case.priced,
    ),
    _sum(
        "event.other_sum_insured",
        _("Sum in other casco policies"),
        _("If the vehicle has other casco policies, what is their sum insured in all?"),
        lambda case: case.covered,
    ),
    _sum(
        "event.prior_damage",
        _("Earlier damage"),
        _("What would it cost to repair the damage that was there before the event?"),
        lambda case: case.base and case.priced,
    ),
    _sum(
        "event.parts_kept",
        _("Replaced parts kept"),
        _("What are the replaced parts worth that the insurer asked for and did not get?"),
        lambda case: case.base and case.has_figures and case.damage,
    ),
    replace(
        _sum(
            "event.recourse_lost",
            _("Recourse lost"),
            _("How much has the holder made impossible to recover from the culprit?"),
            lambda case: case.rules and case.rules.recourse_lost and case.priced,
        ),
        staff_only=True,
    ),
)
HISTORY = (
    _count(
        "history.claims",
        _("Earlier claims"),
        _("How many claims were there under this policy before this one?"),
        lambda case: case.classic and case.damage and case.deductible_applies,
        _("this is the first claim under the policy"),
    ),
    Fact(
        "history.paid",
        _("Paid out earlier"),
        _("How much has already been paid out under this policy?"),
        money("50 000"),
        lambda case: case.orsk and case.covered,
        default=NOTHING,
        assumed=_("nothing has been paid out under the policy yet"),
        skip=NOTHING,
    ),
    _count(
        "history.towings",
        _("Earlier towings"),
        _("How many times has towing been paid for under this policy?"),
        lambda case: (
            not case.orsk and case.covered and (case["event.costs.towing"] or not case.priced)
        ),
    ),
    _sum(
        "history.rescue_paid",
        _("Paid earlier for rescue"),
        _("How much has been paid for rescuing the vehicle under this policy?"),
        lambda case: case.base and case.covered and (case["event.costs.rescue"] or not case.priced),
    ),
    _sum(
        "history.glass_paid_without_certificate",
        _("Glass paid with no certificate"),
        _("How much has been paid for glass with no certificate under this policy?"),
        lambda case: case.lacks_certificate and case["event.glass_only"],
    ),
    _count(
        "history.body_claims_without_certificate",
        _("Claims with no certificate"),
        _("How many times has damage other than glass been paid with no certificate?"),
        lambda case: case.lacks_certificate and case.body_limit_applies,
        _("the payout with no certificate has not been used yet"),
    ),
)
