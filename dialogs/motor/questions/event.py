"""What happened, how it is recorded, and who drove."""

from dialogs.motor.names import NO, RISK_NAMES, RISK_WORDS
from dialogs.motor.questions.fact import Fact, always, choice, day, whole, yes_no
from insurance.estimates.situation import Situation
from locales import formats, translators

_, ngettext = translators("motor")


def _tyres_may_cost(case: Situation) -> bool:
    return bool(case.tyres_count and case["event.summer_tyres"])


def _fault_matters(case: Situation) -> bool:
    has_own_deductible = case.orsk and case["policy.fault_deductible_percent"]
    return _tyres_may_cost(case) or bool(
        has_own_deductible and case.accident and case.deductible_applies
    )


def _usual_driver(case: Situation) -> str:
    assert case.classic
    rule = case.classic.driver
    text = _("the driver is aged {youngest}–{oldest}")
    return text.format(youngest=rule.youngest, oldest=rule.oldest)


def _usual_experience(case: Situation) -> str:
    assert case.classic
    years = formats.years(case.classic.driver.least_experience)
    return _("the driver's experience is at least {years}").format(years=years)


RISK = Fact(
    "event.risk",
    _("Event"),
    _("What happened to the vehicle?"),
    choice(RISK_NAMES, RISK_WORDS),
    always,
    always,
)
DATE = Fact(
    "event.date",
    _("Date of the event"),
    _("When did it happen?"),
    day("28.08.2026", [_("Today"), _("Yesterday")]),
    always,
    always,
)
GLASS_ONLY = Fact(
    "event.glass_only",
    _("Only glass"),
    _("Are only glass, lights or mirrors damaged?"),
    yes_no(words=(_("only glass, windscreen, headlight"), _("not only glass, bumper, door"))),
    lambda case: case.damage and (case.classic or (case.orsk and case["policy.glass_waiver"])),
    lambda case: case.risk in ("objects", "vandalism"),
    default=NO,
    assumed=_("more than glass is damaged"),
)
SAME_GLASS = Fact(
    "event.same_glass_before",
    _("The same glass again"),
    _("Has the insurer already paid for this same piece under this policy?"),
    yes_no(words=(_("again, second time"), _("first time"))),
    lambda case: case.classic and case.damage and case["event.glass_only"],
    always,
    default=NO,
    assumed=_("this piece of glass is damaged for the first time"),
)
EVIDENCE = Fact(
    "event.evidence",
    _("Record of the event"),
    _("What paper records the event, or will?"),
    choice(
        {
            "police": _("Police or other certificate"),
            "europrotocol": _("Europrotocol"),
            "none": _("No paper"),
        },
        {"police": _("police, certificate").split(", "), "none": _("none, nothing").split(", ")},
    ),
    lambda case: case.classic and case.covered,
    lambda case: (
        case.accident or case.body_limit_applies or (case.damage and case["event.glass_only"])
    ),
    default=_("Police or other certificate"),
    assumed=_("there is a certificate from the police or another authority"),
)
THIRD_PARTY = Fact(
    "event.third_party_known",
    _("Another party known"),
    _("Was there another party to the accident, and are they known?"),
    yes_no(words=(_("known, found"), _("unknown, drove off, alone"))),
    lambda case: case.accident and case.lacks_certificate and case.body_limit_applies,
    always,
    default=NO,
    assumed=_("no other party to the accident is known"),
)
SUMMER_TYRES = Fact(
    "event.summer_tyres",
    _("Summer tyres"),
    _("Was the vehicle on summer tyres?"),
    yes_no(words=(_("summer"), _("winter, studded"))),
    lambda case: case.tyres_count,
    lambda case: case.covered and case["event.at_fault"] is not False,
    default=NO,
    assumed=_("the vehicle was not on summer tyres"),
)
AT_FAULT = Fact(
    "event.at_fault",
    _("The driver's fault"),
    _("Was the accident the fault of this vehicle's driver?"),
    yes_no(words=(_("my fault, at fault"), _("not my fault, the other driver"))),
    _fault_matters,
    lambda case: case.covered,
    default=NO,
    assumed=_("the accident was not the driver's fault"),
)
TAXI = Fact(
    "event.used_as_taxi",
    _("Work as a taxi"),
    _("Was the vehicle used as a taxi?"),
    yes_no(),
    lambda case: (
        case.taxi_counts and (case["event.used_as_taxi"] or not case["policy.taxi_declared"])
    ),
    default=NO,
)
DRIVER_AGE = Fact(
    "event.driver_age",
    _("Driver's age"),
    _("How old was the driver, in full years?"),
    whole("35", least=10, most=120),
    lambda case: case.driver_counts,
    default=_("adds no deductible"),
    assumed=_usual_driver,
)
DRIVER_EXPERIENCE = Fact(
    "event.driver_experience",
    _("Driver's experience"),
    _("How many full years of driving experience did the driver have?"),
    whole("7", most=100),
    lambda case: case.driver_counts,
    default=_("adds no deductible"),
    assumed=_usual_experience,
)
MONTHLY_KM = Fact(
    "event.monthly_km",
    _("Kilometres a month"),
    _("How many kilometres a month has the vehicle averaged since the contract was signed?"),
    whole("1500", most=100_000),
    lambda case: case.driver_counts,
    default=_("ordinary"),
)
