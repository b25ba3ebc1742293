"""Answers from the travel rulebook. A price in the tariff is no promise of cover."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from calc.rules.sale import Sale
from calc.rules.travel import TravelRulebook
from dialogs.engine.screens import Button
from dialogs.policies import trips
from dialogs.questions.answer import REPORT, Answer, bullets, cited, silent
from dialogs.reading.countries import country_name, members
from dialogs.reading.questions import analyse
from dialogs.reading.trip import TripReading
from insurance.sales.orders import Order
from insurance.sales.refunding import WITHDRAWAL_DAYS
from insurance.sales.terms import Terms
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("questions")

_ASK_FIRST = _("So I cannot say that it is covered. Please ask an operator before you go.")


class Journey(NamedTuple):
    rules: TravelRulebook
    subjects: tuple[str, ...]
    # Whatever the question says of a trip: a country, a sport, a job.
    said: TripReading
    # The button that opens the person's policy, or else a quote.
    buttons: list[Button]
    phone: str
    today: date
    # Those of the sold `order`, or else those on which the bot sells today.
    terms: Terms | None
    order: Order | None = None

    @property
    def sale(self) -> Terms | Sale:
        return self.terms or self.rules.sale


def _listed(numbers: Iterable[int]) -> str:
    return " / ".join(map(formats.number, numbers))


def _times(factor: Decimal) -> str:
    return f"×{formats.number(factor)}"


def _insured(journey: Journey) -> list[str]:
    rules = journey.rules
    if risks := journey.sale.risks:
        return [_("What is insured:"), *bullets(risk.uk for risk in risks)]
    text = _(
        "The tariff is for medical expenses abroad, baggage and liability and, if "
        "you choose, accidents"
    )
    return [cited(text, f"{rules.single_trip.medical.clause}; {rules.accident.clause}")]


def _excluded(journey: Journey) -> list[str]:
    return bullets(each.uk for each in journey.sale.exclusions or ())


def _described(journey: Journey) -> list[str]:
    told = []
    for code, program in journey.rules.programs.options.items():
        agreed = journey.terms.programs.get(code) if journey.terms else None
        if description := agreed.uk if agreed else program.description:
            told.append(f"• {code}, {bold(program.name)}: {description}")
    if told and (order := journey.order):
        own = _("Your programme is {code}, {name}.")
        told.append(own.format(code=order.program, name=bold(order.price.name)))
    return told


def cover(journey: Journey) -> Answer:
    subjects, insured, described = {*journey.subjects}, _insured(journey), _described(journey)

    def naming(told: list[str]) -> list[str]:
        """The insurer's own words, wherever they name the same subject."""
        return [text for text in told if not subjects.isdisjoint(analyse(text).subjects)]

    if subjects & {"all", "treatment", "injury"}:
        told = [*insured[1:], sum_insured(journey).lead, *described]
        return Answer(lines(insured[0], *told[:1]), told[1:], journey.buttons)
    if barred := naming(_excluded(journey)):
        return Answer(lines(_("❌ Among the exclusions:"), *barred))
    if named := naming(insured):
        return Answer(lines(_("The terms say:"), *named), buttons=journey.buttons)
    if naming(described):
        return Answer(_("It depends on the programme:"), described, journey.buttons)
    if journey.sale.risks:
        return silent(_ASK_FIRST, *insured)
    return Answer(_("❔ The tariff says nothing of this."), [_ASK_FIRST], is_silent=True)


def exclusions(journey: Journey) -> Answer:
    listed = _excluded(journey)
    return Answer(_("Not covered, among other things:"), listed) if listed else silent()


def policy_itself(journey: Journey) -> Answer:
    if journey.order is None:
        text = _("You have bought no travel policy in this chat.")
        return Answer(text, buttons=journey.buttons)
    text = _("The policy is paid for. Open it to get its PDF.")
    return Answer(trips.standing(journey.order, journey.today), [text], journey.buttons)


def programs(journey: Journey) -> Answer:
    rules = journey.rules
    if described := _described(journey):
        return Answer(cited(_("The programmes"), rules.programs.clause), described)
    options = rules.programs.options.values()
    prices = bullets(f"{each.name}: {_times(each.factor)}" for each in options)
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
    return Answer(lead, [*bullets(cited(*each) for each in told), rate], journey.buttons)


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
    return Answer(_("Discounts on travel insurance:"), bullets(told), journey.buttons)


def deductible(journey: Journey) -> Answer:
    rule = journey.rules.deductible
    if order := journey.order:
        own = _("Your deductible is {sum} {currency}")
        own = own.format(sum=formats.number(order.trip.deductible), currency=order.trip.currency)
        return Answer(cited(own, rule.clause), buttons=journey.buttons)
    text = _("For a trip you choose the deductible: {sizes}, in the policy's currency")
    meaning = _(
        "It is the part of the expenses that you pay yourself. The larger it is, "
        "the lower the price."
    )
    return Answer(
        cited(text.format(sizes=_listed(rule.options)), rule.clause), [meaning], journey.buttons
    )


def sum_insured(journey: Journey) -> Answer:
    if order := journey.order:
        own = f"{formats.number(order.trip.sum_insured)} {order.trip.currency}"
        lead = _("Your sum insured is {sum}.").format(sum=bold(own))
        return Answer(lead, buttons=journey.buttons)
    rules = journey.rules
    medical = _("The sum for medical expenses is your choice: {sums} euros or dollars")
    accident = _("Accident cover: {sums} hryvnias").format(sums=_listed(rules.accident.sums))
    lead = cited(
        medical.format(sums=_listed(rules.single_trip.sums)), rules.single_trip.medical.clause
    )
    return Answer(lead, [cited(accident, rules.accident.clause)], journey.buttons)


def visa(journey: Journey) -> Answer:
    rules = journey.rules
    text = _(
        "For the Schengen area the sum insured must be at least {sum} euros, for the whole stay."
    )
    lead = text.format(sum=bold(formats.number(rules.countries.schengen_minimum)))
    if (order := journey.order) and not order.meets_visa_code:
        own = _("Your policy is not marked as meeting the Visa Code.")
        return Answer(own, [lead], journey.buttons)
    if (terms := journey.sale.general_terms) and terms.meets_visa_code:
        met = _("With that sum, the policy meets the Visa Code's requirements.")
        return Answer(lead, [met], journey.buttons)
    rest = _(
        "The tariff does not say whether a consulate's other requirements are met: ask an operator."
    )
    return Answer(lead, [rest], journey.buttons)


def age(journey: Journey) -> Answer:
    rule = journey.rules.age
    told = bullets(f"{band.first}–{band.last or '…'}: {_times(band.value)}" for band in rule.bands)
    others = _("For any other age a specialist sets the price.")
    return Answer(
        cited(_("The price depends on age, in years"), rule.clause),
        [*told, others],
        journey.buttons,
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
    return Answer(cited(lead, rules.sport.clause), [told], journey.buttons)


def job(journey: Journey) -> Answer:
    rule = journey.rules.work
    text = _(
        "Work abroad must be declared in the quote. Depending on the job, the price "
        "is up to {factor}"
    )
    most = max((group.factor for group in rule.groups.values()), default=Decimal(1))
    return Answer(cited(text.format(factor=_times(most)), rule.clause), buttons=journey.buttons)


def term(journey: Journey) -> Answer:
    if order := journey.order:
        period = formats.period(order.trip.start, order.last_day)
        told = _("Term: {period}").format(period=period)
        return Answer(trips.standing(order, journey.today), [told], journey.buttons)
    single = journey.rules.single_trip
    text = _("A trip is insured for the dates that you choose, up to {days}")
    lead = cited(text.format(days=formats.days(single.longest)), single.medical.clause)
    return Answer(lead, [_("The cover starts only under a contract.")], journey.buttons)


def multi_trip(journey: Journey) -> Answer:
    rule = journey.rules.multi_trip
    if not rule.plans:
        return silent()
    lead = cited(_("There are contracts for many trips"), rule.medical_clause)
    plans = _("Days abroad / days of the contract: {plans}.").format(plans=", ".join(rule.plans))
    return Answer(lead, [plans], journey.buttons)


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
    if order := journey.order:
        own = _("Your policy's territory is “{area}”")
        held = areas.get(order.quote.territory)
        own = own.format(area=held.name if held else order.territory_en)
        return Answer(cited(own, rules.territories.clause), bullets(told), journey.buttons)
    lead = "; ".join(told) or _("A travel policy works in the territory that you choose")
    listed = bullets(f"{area.name}: {_times(area.factor)}" for area in areas.values())
    return Answer(cited(lead, rules.territories.clause), listed, journey.buttons)


def help_abroad(journey: Journey) -> Answer:
    if phone := (journey.terms or journey.rules).assistance_phone:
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
    terms = journey.sale.claims
    if terms is None:
        return silent(help_abroad(journey).more[0])
    text = _("Report the event within {period} of the policy's last day. The documents:")
    return Answer(text.format(period=terms.file_within.shown), bullets(terms.papers))


def costs(journey: Journey) -> Answer:
    lead = _("To claim what you paid abroad, report the event here and add the bills.")
    terms = claim_terms(journey)
    told = terms.more if terms.is_silent else [terms.lead, *terms.more]
    return Answer(lead, [_("A specialist decides under your policy's terms."), *told], [REPORT])


def refund(journey: Journey) -> Answer:
    terms = journey.sale.general_terms
    if terms is None:
        return silent()
    whole = _(
        "You get the whole premium back within {days} of a contract for {days} or more, "
        "if no event was reported."
    ).format(days=formats.days(WITHDRAWAL_DAYS))
    part = _("Otherwise you get the part for the days left, less {share} of it and any payouts.")
    told = [whole, part.format(share=formats.percent(terms.expenses_percent))]
    return Answer(terms.termination.uk, told, journey.buttons)
