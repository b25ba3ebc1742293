"""Answers from the travel rulebook. A price in the tariff is no promise of cover."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from calc.rules.travel import TravelRulebook
from dialogs.engine.screens import Button
from dialogs.questions.answer import Answer, bullets, cited, silent
from dialogs.reading.countries import country_name, members
from dialogs.reading.questions import analyse
from dialogs.reading.trip import TripReading
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("questions")

_ASK_FIRST = _("So I cannot say that it is covered. Please ask an operator before you go.")


class Journey(NamedTuple):
    rules: TravelRulebook
    subjects: tuple[str, ...]
    # Whatever the question says of a trip: a country, a sport, a job.
    said: TripReading
    # The button that opens a quote, if the product is on offer.
    quote: list[Button]
    phone: str


def _listed(numbers: Iterable[int]) -> str:
    return " / ".join(map(formats.number, numbers))


def _times(factor: Decimal) -> str:
    return f"×{formats.number(factor)}"


def _insured(rules: TravelRulebook) -> list[str]:
    if rules.sale and rules.sale.risks:
        return [_("What is insured:"), *bullets(risk.uk for risk in rules.sale.risks)]
    text = _("The tariff prices medical expenses abroad and, if you choose, accident cover")
    return [cited(text, f"{rules.single_trip.medical.clause}; {rules.accident.clause}")]


def _excluded(rules: TravelRulebook) -> list[str]:
    return [each.uk for each in rules.sale.exclusions or ()] if rules.sale else []


def cover(journey: Journey) -> Answer:
    rules, subjects = journey.rules, set(journey.subjects)
    insured = _insured(rules)
    if subjects & {"all", "treatment", "injury"}:
        return Answer(
            insured[0], [*insured[1:], sum_insured(journey).lead, *_described(rules)], journey.quote
        )
    # The insurer's own words are quoted wherever they name the same subject.
    barred = [text for text in _excluded(rules) if subjects & {*analyse(text).subjects}]
    if barred:
        return Answer(lines(_("❌ Among the exclusions:"), *bullets(barred)))
    described = [*insured, *_described(rules)]
    if named := [text for text in described if subjects & {*analyse(text).subjects}]:
        return Answer(_("The terms say:"), named, journey.quote)
    if rules.sale and rules.sale.risks:
        return silent(_ASK_FIRST, *insured)
    return Answer(_("❔ The tariff says nothing of this."), [_ASK_FIRST], is_silent=True)


def exclusions(journey: Journey) -> Answer:
    if listed := bullets(_excluded(journey.rules)):
        return Answer(_("Not covered, among other things:"), listed)
    return silent()


def _described(rules: TravelRulebook) -> list[str]:
    options = rules.programs.options.values()
    return bullets(f"{bold(each.name)}: {each.description}" for each in options if each.description)


def programs(journey: Journey) -> Answer:
    rules = journey.rules
    if described := _described(rules):
        return Answer(cited(_("The programmes"), rules.programs.clause), described)
    prices = bullets(
        f"{each.name}: {_times(each.factor)}" for each in rules.programs.options.values()
    )
    lead = _(
        "❔ I have no descriptions of the programmes: an operator will tell you what each covers."
    )
    known = cited(_("The tariff gives only how their prices differ"), rules.programs.clause)
    return Answer(lead, [known, *prices], is_silent=True)


def price(journey: Journey) -> Answer:
    rules = journey.rules
    areas = sorted(area.factor for area in rules.territories.options.values())
    told = (
        (_("the days and the sum insured"), rules.single_trip.medical.clause),
        (_("the programme"), rules.programs.clause),
        (
            _("the country: up to {factor}").format(factor=_times(areas[-1])),
            rules.territories.clause,
        ),
        (_("age"), rules.age.clause),
        (_("sport and work"), rules.sport.clause),
        (_("the deductible"), rules.deductible.clause),
    )
    rate = _("It is turned into hryvnias at the NBU's rate of the day.")
    lead = _("The price of travel insurance depends on:")
    return Answer(lead, [*bullets(cited(*each) for each in told), rate], journey.quote)


def _off(factor: Decimal) -> str:
    return formats.percent((1 - factor) * 100)


def discount(journey: Journey) -> Answer:
    rules, told = journey.rules, []
    if groups := [band for band in rules.group_size.bands if band.value < 1]:
        text = _("a group of {size} or more: {least} to {most}").format(
            size=groups[0].first, least=_off(groups[0].value), most=_off(groups[-1].value)
        )
        told.append(cited(text, rules.group_size.clause))
    if (least := min(rules.deductible.options.values())) < 1:
        text = _("a deductible: up to {most}").format(most=_off(least))
        told.append(cited(text, rules.deductible.clause))
    if rules.regular_customer < 1:
        told.append(_("a regular customer: {rate}.").format(rate=_off(rules.regular_customer)))
    if not told:
        return silent()
    return Answer(_("Discounts on travel insurance:"), bullets(told), journey.quote)


def deductible(journey: Journey) -> Answer:
    rule = journey.rules.deductible
    text = _("For a trip you choose the deductible: {sizes}, in the policy's currency")
    meaning = _(
        "It is the part of the expenses that you pay yourself. The larger it is, "
        "the lower the price."
    )
    return Answer(
        cited(text.format(sizes=_listed(rule.options)), rule.clause), [meaning], journey.quote
    )


def sum_insured(journey: Journey) -> Answer:
    rules = journey.rules
    medical = _("The sum for medical expenses is your choice: {sums} euros or dollars")
    accident = _("Accident cover: {sums} hryvnias").format(sums=_listed(rules.accident.sums))
    lead = cited(
        medical.format(sums=_listed(rules.single_trip.sums)), rules.single_trip.medical.clause
    )
    return Answer(lead, [cited(accident, rules.accident.clause)], journey.quote)


def visa(journey: Journey) -> Answer:
    rules = journey.rules
    text = _(
        "For the Schengen area the sum insured must be at least {sum} euros, for the whole stay."
    )
    lead = text.format(sum=bold(formats.number(rules.countries.schengen_minimum)))
    if rules.sale and rules.sale.general_terms and rules.sale.general_terms.meets_visa_code:
        met = _("With that sum, the policy meets the Visa Code's requirements.")
        return Answer(lead, [met], journey.quote)
    rest = _(
        "The tariff does not say whether a consulate's other requirements are met: ask an operator."
    )
    return Answer(lead, [rest], journey.quote)


def age(journey: Journey) -> Answer:
    rule = journey.rules.age
    told = bullets(f"{band.first}–{band.last or '…'}: {_times(band.value)}" for band in rule.bands)
    others = _("For any other age a specialist sets the price.")
    return Answer(
        cited(_("The price depends on age, in years"), rule.clause), [*told, others], journey.quote
    )


def sport(journey: Journey) -> Answer:
    rules = journey.rules
    lead = _("Sport must be declared in the quote, and it changes the price")
    if (name := journey.said.sport) and name in rules.sports:
        group = rules.sport.groups[rules.sports[name]]
        text = _("{sport}: {leisure} for leisure, {amateur} for an amateur.")
        told = text.format(
            sport=name.capitalize(),
            leisure=_times(group.leisure or rules.sport.leisure),
            amateur=_times(group.amateur),
        )
    else:
        told = _(
            "The factor depends on the sport and the level. One that the tariff lacks "
            "goes to a specialist."
        )
    return Answer(cited(lead, rules.sport.clause), [told], journey.quote)


def job(journey: Journey) -> Answer:
    rule = journey.rules.work
    text = _(
        "Work abroad must be declared in the quote. Depending on the job, the price "
        "is up to {factor}"
    )
    most = max((group.factor for group in rule.groups.values()), default=Decimal(1))
    return Answer(cited(text.format(factor=_times(most)), rule.clause), buttons=journey.quote)


def term(journey: Journey) -> Answer:
    trips = journey.rules.single_trip
    text = _("A trip is insured for the dates that you choose, up to {days}")
    lead = cited(text.format(days=formats.days(trips.longest)), trips.medical.clause)
    return Answer(lead, [_("The cover starts only under a contract.")], journey.quote)


def multi_trip(journey: Journey) -> Answer:
    rule = journey.rules.multi_trip
    if not rule.plans:
        return silent()
    lead = cited(_("There are contracts for many trips"), rule.medical_clause)
    plans = _("Days abroad / days of the contract: {plans}.").format(plans=", ".join(rule.plans))
    return Answer(lead, [plans], journey.quote)


def territory(journey: Journey) -> Answer:
    rules = journey.rules
    areas, told = rules.territories.options, []
    for code in journey.said.countries[:3]:
        if code in rules.countries.not_covered:
            text = _("❌ {country}: travel insurance does not work there")
        elif code in rules.countries.referred:
            text = _("{country}: a specialist decides")
        else:
            text = _("{country}: a policy for the territory “{area}” is needed")
        area = areas[rules.territory_of(members([code], rules))].name
        told.append(text.format(country=country_name(code), area=area))
    lead = "; ".join(told) or _("A travel policy works in the territory that you choose")
    listed = bullets(f"{area.name}: {_times(area.factor)}" for area in areas.values())
    return Answer(cited(lead, rules.territories.clause), listed, journey.quote)


def help_abroad(journey: Journey) -> Answer:
    if phone := journey.rules.assistance_phone:
        call = _("First call the assistance: {phone}.").format(phone=phone)
    else:
        call = _("First call the assistance number that is on your policy.")
    told = [
        _(
            "Tell them the policy's number, where you are and what happened. Keep the "
            "doctor's report and every receipt."
        ),
        journey.phone and _("Our phone: {phone}").format(phone=journey.phone),
    ]
    return Answer(call, told)


def claim_terms(journey: Journey) -> Answer:
    terms = journey.rules.sale.claims if journey.rules.sale else None
    if terms is None:
        return silent(help_abroad(journey).more[0])
    text = _("Report the event within {period} of the policy's last day. The documents:")
    return Answer(text.format(period=terms.file_within.shown), bullets(terms.papers))


def refund(journey: Journey) -> Answer:
    terms = journey.rules.sale.general_terms if journey.rules.sale else None
    return Answer(terms.termination.uk) if terms else silent()
