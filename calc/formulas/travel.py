"""The travel premium: a medical and an accident part for each traveller."""

from datetime import date
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from calc.dates import days_in, full_years
from calc.exact import ONE, PERCENT, ZERO, rounded
from calc.requests.fields import Refusal, chosen, in_order, needed, one_of
from calc.requests.travel import Traveller, TravelQuote
from calc.result import Result, TravellerPrice
from calc.rules.travel import TravelRulebook
from calc.working import Working
from locales import formats, translators

_, ngettext = translators("calc")


class Loading(NamedTuple):
    """A factor that belongs to one traveller."""

    code: str
    clause: str
    factor: Decimal
    label: str
    needs_underwriter: bool = False


def travel_quote(trip: TravelQuote, rules: TravelRulebook) -> Result:
    working = Working(trip.type, rules.edition)
    base, accident = _base_prices(trip, rules, working)
    medical = base * _cover_factor(trip, rules, working)
    one_by_one = any(each.underwriter_factor for each in trip.travellers)
    shared = _contract_factor(trip, rules, working)
    if trip.underwriter_factor and not one_by_one:
        label = _("Underwriter's factor")
        shared *= working.show("underwriter", rules.clause, trip.underwriter_factor, label)
    loadings = [
        _loadings(traveller, f"travellers[{index}]", trip, rules, one_by_one)
        for index, traveller in enumerate(trip.travellers)
    ]
    if _refer(loadings, working):
        return working.result("referred")

    prices = []
    for number, (traveller, own) in enumerate(zip(trip.travellers, loadings, strict=True), 1):
        factor = shared
        for each in own:
            factor *= working.show(
                each.code, each.clause, each.factor, each.label, "factor", number
            )
        if traveller.sport_group and not traveller.sport_level:
            text = _("Traveller {number}: no sport level is given, so no sport is in the price.")
            working.note("sport_level_missing", rules.sport.clause, text.format(number=number))
        insurable = _insurable_against_accidents(traveller, number, trip, rules, working)
        price = TravellerPrice(
            rounded(medical * factor), rounded(accident * factor) if insurable else ZERO
        )
        medical_label, accident_label = _labels_of_parts(number)
        working.add("medical", rules.clause, price.medical, medical_label, number)
        working.add("accident", rules.clause, price.accident, accident_label, number)
        prices.append(price)
    return working.result(travellers=tuple(prices))


# Cached because a price card asks for a quote of every programme, and wording is much of the work.
@cache
def _labels_of_parts(number: int) -> tuple[str, str]:
    return (
        _("Traveller {number}: medical expenses").format(number=number),
        _("Traveller {number}: accident cover").format(number=number),
    )


@cache
def _age_label(age: int) -> str:
    return _("Age: {years}").format(years=formats.years(age)) if age else _("Age: under a year")


def _base_prices(
    trip: TravelQuote, rules: TravelRulebook, working: Working
) -> tuple[Decimal, Decimal]:
    """For the whole contract: the medical price in the currency, the accident one in hryvnias."""
    if trip.multi_trip is None:
        single = rules.single_trip
        days = _trip_days(trip, single.longest)
        daily = chosen(single.medical.at(days), trip.sum_insured, "sum_insured")
        label = _("Base price for a day, {currency}").format(currency=trip.currency)
        working.show("base", single.medical.clause, daily, label, "other")
        medical = daily * working.show(
            "days", rules.clause, Decimal(days), _("Days of the trip"), "other"
        )
        tariff, clause = single.accident_percent.at(days), single.accident_percent.clause
    else:
        if trip.end is not None:
            raise Refusal("multi_trip", _("Give either the last day or a multi-trip plan."))
        plan = chosen(rules.multi_trip.plans, trip.multi_trip, "multi_trip")
        medical = chosen(plan.medical, trip.sum_insured, "sum_insured")
        label = _("Base price of the plan {plan}, {currency}").format(
            plan=trip.multi_trip, currency=trip.currency
        )
        working.show("base", rules.multi_trip.medical_clause, medical, label, "other")
        tariff, clause = plan.accident_percent, rules.multi_trip.accident_clause

    if trip.accident_sum:
        if trip.accident_sum not in rules.accident.sums:
            raise Refusal("accident_sum", one_of((0, *rules.accident.sums)))
        label = _("Accident tariff on {sum}").format(sum=formats.whole_money(trip.accident_sum))
        working.show("accident_tariff", clause, tariff, label, "percent")
    return medical, trip.accident_sum * tariff * PERCENT


def _trip_days(trip: TravelQuote, longest: int) -> int:
    if trip.end is None:
        raise Refusal("end", _("Give either the last day or a multi-trip plan."))
    in_order(trip.start, trip.end, "end")
    days = days_in(trip.start, trip.end)
    if days > longest:
        raise Refusal(
            "end", _("A trip can last at most {days}.").format(days=formats.days(longest))
        )
    return days


def _cover_factor(trip: TravelQuote, rules: TravelRulebook, working: Working) -> Decimal:
    """What multiplies the medical part alone."""
    program = chosen(rules.programs.options, trip.program, "program")
    deductible = chosen(rules.deductible.options, trip.deductible, "deductible")
    territory = chosen(rules.territories.options, trip.territory, "territory")

    label = _("Programme {code} ({name})").format(code=trip.program, name=program.name)
    factor = working.show("program", rules.programs.clause, program.factor, label)
    label = _("Deductible of {sum} {currency}").format(sum=trip.deductible, currency=trip.currency)
    label = label if trip.deductible else _("No deductible")
    factor *= working.show("deductible", rules.deductible.clause, deductible, label)
    label = _("Territory: {name}").format(name=territory.name)
    factor *= working.show("territory", rules.territories.clause, territory.factor, label)
    label = _("Exchange rate, hryvnias for 1 {currency}").format(currency=trip.currency)
    return factor * working.show("exchange_rate", rules.clause, trip.exchange_rate, label, "other")


def _contract_factor(trip: TravelQuote, rules: TravelRulebook, working: Working) -> Decimal:
    """What multiplies both parts for every traveller."""
    people = len(trip.travellers)
    factor, label = rules.group_size.at(people), _("Travellers: {count}").format(count=people)
    if trip.regular_customer and rules.regular_customer < factor:
        factor, label = rules.regular_customer, _("Regular customer")
    working.show("group", rules.group_size.clause, factor, label)

    commission = chosen(rules.commission.options, trip.commission_percent, "commission_percent")
    if commission != ONE:
        label = _("Agent's commission of {rate}").format(
            rate=formats.percent(trip.commission_percent)
        )
        factor *= working.show("commission", rules.commission.clause, commission, label)
    return factor


def _loadings(
    traveller: Traveller, field: str, trip: TravelQuote, rules: TravelRulebook, one_by_one: bool
) -> list[Loading]:
    age = _age(traveller, field, trip.start)
    ages = rules.age
    found = [Loading("age", ages.clause, ages.at(age), _age_label(age), not ages.covers(age))]
    if traveller.work_group is not None:
        work = chosen(rules.work.groups, traveller.work_group, f"{field}.work_group")
        label = _("Work abroad, risk group {group}").format(group=traveller.work_group)
        found.append(Loading("work", rules.work.clause, work.factor, label))
    if sport := _sport(traveller, f"{field}.sport_group", rules):
        found.append(sport)
    if agreed := traveller.underwriter_factor or trip.underwriter_factor:
        found = [each._replace(needs_underwriter=False) for each in found]
        if one_by_one:
            found.append(Loading("underwriter", rules.clause, agreed, _("Underwriter's factor")))
    return found


def _age(traveller: Traveller, field: str, start: date) -> int:
    if traveller.age is not None and traveller.birth_date is None:
        return traveller.age
    if traveller.age is not None or traveller.birth_date is None:
        raise Refusal(f"{field}.age", _("Give either the age or the date of birth."))
    if traveller.birth_date > start:
        raise Refusal(f"{field}.birth_date", _("The date of birth is after the trip starts."))
    return full_years(traveller.birth_date, start)


def _sport(traveller: Traveller, field: str, rules: TravelRulebook) -> Loading | None:
    sport, number = rules.sport, traveller.sport_group
    group = None if number is None else chosen(sport.groups, number, field)
    if traveller.sport_level is None:
        return None
    if traveller.sport_level == "leisure":
        if group is None or group.leisure is None:
            return Loading("sport", sport.clause, sport.leisure, _("Active leisure"))
        label = _("Active leisure, risk group {group}")
        return Loading("sport", sport.clause, group.leisure, label.format(group=number))
    group = needed(group, field)
    if traveller.sport_level == "amateur":
        label = _("Amateur sport, risk group {group}")
        return Loading("sport", sport.clause, group.amateur, label.format(group=number))
    if traveller.sport_level == "competition":
        label = _("Competitions, risk group {group}").format(group=number)
    else:
        label = _("Professional sport, risk group {group}").format(group=number)
    return Loading("sport", sport.clause, group.competition, label, group.competition_referred)


def _refer(loadings: list[list[Loading]], working: Working) -> bool:
    referrals = [
        (number, loading)
        for number, own in enumerate(loadings, 1)
        for loading in own
        if loading.needs_underwriter
    ]
    for number, loading in referrals:
        text = _("Traveller {number}. {reason}. An underwriter must agree the price.")
        working.note(
            f"{loading.code}_referred",
            loading.clause,
            text.format(number=number, reason=loading.label),
        )
    return bool(referrals)


def _insurable_against_accidents(
    traveller: Traveller, number: int, trip: TravelQuote, rules: TravelRulebook, working: Working
) -> bool:
    if traveller.sport_level != "professional":
        return True
    if trip.accident_sum:
        text = _("Traveller {number}: professional athletes get no accident cover.")
        working.note("no_accident_cover", rules.accident.clause, text.format(number=number))
    return False
