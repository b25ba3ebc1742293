"""The vehicle: its value, and what its wear depends on."""

from datetime import date

from calc.exact import KOPIYKA
from calc.requests.fields import FIRST_YEAR, LAST_YEAR
from dialogs.engine.forms import Filling
from dialogs.motor.names import NO, VEHICLE_NAMES
from dialogs.motor.questions.fact import Fact, always, choice, day, money, whole, yes_no
from dialogs.reading.errors import Unclear
from insurance.estimates.facts import POLICY_NUMBER
from insurance.estimates.situation import Situation
from locales import formats, translators

_, ngettext = translators("motor")


def _made_by_the_event(year: int, filling: Filling) -> None:
    event = filling.draft.answers.get("event.date")
    if event and year > event.year:
        text = _("A vehicle made in {year} cannot have had an event on {day}.")
        raise Unclear(text.format(year=year, day=formats.day(event)))


def _by_the_event(when: date, filling: Filling) -> None:
    event = filling.draft.answers.get("event.date")
    if event and when > event:
        raise Unclear(_("That is after the event on {day}.").format(day=formats.day(event)))


def _registered_when_made(case: Situation) -> bool:
    registered = case["vehicle.registered"]
    return bool(registered and registered.year == case["vehicle.year"])


def _assumed_start_of_use(case: Situation) -> str:
    if case["vehicle.invoice_date"]:
        return ""
    return _("the vehicle has been in use since 1 July {year}").format(year=case["vehicle.year"])


VALUE = Fact(
    "vehicle.value",
    _("Market value"),
    _("What was the vehicle worth on the market just before the event?"),
    money(_("850 thousand"), least=KOPIYKA),
    lambda case: case.covered,
    # A policyholder is asked only when the whole payout rests on it.
    lambda case: not case[POLICY_NUMBER] or not case.damage,
    default=_("the sum insured"),
    assumed=_("the vehicle is worth as much as the sum insured"),
    skip=_("The same as the sum insured"),
)
KIND = Fact(
    "vehicle.kind",
    _("Kind of vehicle"),
    _("What kind of vehicle is it?"),
    choice(VEHICLE_NAMES),
    lambda case: (case.base and case.wears_by_age) or case.excluded_by_kind,
    lambda case: case.excluded_by_kind,
    default=VEHICLE_NAMES["car"],
    assumed=_("it is a passenger car"),
)
YEAR = Fact(
    "vehicle.year",
    _("Year of make"),
    _("In what year was the vehicle made? Wear depends on it."),
    whole("2022", least=FIRST_YEAR, most=LAST_YEAR),
    lambda case: case.wears_by_age,
    always,
    check=_made_by_the_event,
)
REGISTERED = Fact(
    "vehicle.registered",
    _("First registration"),
    _("When was the vehicle first registered? It is field B of the registration certificate."),
    day("10.05.2022"),
    lambda case: case.wears_by_age,
    default=_("not known"),
    assumed=_assumed_start_of_use,
    check=_by_the_event,
)
INVOICE_DATE = Fact(
    "vehicle.invoice_date",
    _("Bought new"),
    _("What is the date on the dealer's invoice for the new vehicle?"),
    day("20.01.2023"),
    lambda case: case.wears_by_age and not _registered_when_made(case),
    default=_("not known"),
    check=_by_the_event,
)
ELECTRIC = Fact(
    "vehicle.electric",
    _("Electric or hybrid"),
    _("Is it an electric vehicle or a hybrid?"),
    yes_no(words=(_("electric, hybrid"), _("petrol, diesel, gas"))),
    lambda case: (
        case.base
        and case.damage
        and not case.takes_wear
        and (case.replaces_battery or not case.priced)
    ),
    lambda case: case.basis == "itemised",
    default=NO,
)
NEW_PRICE = Fact(
    "vehicle.new_price",
    _("Price when new"),
    _("What does such a vehicle cost new? Wear is then measured against that price."),
    money(_("1.2 million"), least=KOPIYKA),
    lambda case: case.asko and case.damage and case.replaces_parts,
    default=_("not known"),
    assumed=_("wear goes by the vehicle's age, since its price when new is not known"),
)
