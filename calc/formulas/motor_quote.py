"""The motor premium: a tariff built up from the chosen risks."""

from decimal import Decimal
from math import prod

from calc.dates import days_in, months_begun
from calc.exact import ONE, PERCENT, ZERO
from calc.requests.fields import Refusal, chosen, in_order, needed, one_of, out_of_range
from calc.requests.premium import CascoQuote
from calc.result import Result
from calc.rules.casco import OrskRulebook
from calc.rules.premium import Range, ShortTerm, Tariff
from calc.working import Working
from locales import formats, translators

_, ngettext = translators("calc")

_EXCLUDED_USES = {"taxi": "taxi", "driving_school": "driving_lessons"}


def casco_quote(quote: CascoQuote, rules: OrskRulebook) -> Result:
    tariff, working = rules.tariff, Working(quote.type, rules.edition)
    share, share_clause = _short_term(quote, rules.short_term)
    rate = _accident_rate(quote, tariff, working) + _theft_rate(quote, tariff, working)
    if quote.prestige_factor is not None:
        prestige = _within(quote.prestige_factor, tariff.prestige, "prestige_factor")
        rate *= working.show("prestige", tariff.clause, prestige, _("A prestige vehicle"))
    for risk, flat in tariff.other_risks.options.items():
        if risk in quote.risks:
            rate += working.show(
                risk, tariff.other_risks.clause, flat.percent, flat.name, "percent"
            )
    rate *= _factors(quote, tariff, working)

    if quote.underwriter_factor is None and (referral := _referral(quote, rules)).notes:
        return referral
    if exclusion := rules.exclusions.get(_EXCLUDED_USES.get(quote.use, "")):
        text = _("Name this use in your application, or such trips will not be covered.")
        working.note("declare_use", exclusion.clause, text)

    working.show("tariff", tariff.clause, rate.normalize(), _("Annual tariff"), "percent")
    annual = quote.sum_insured * rate * PERCENT
    working.add("vehicle", tariff.clause, annual, _("The vehicle, for a year"))
    if quote.equipment_sum:
        label = _("Loading on extra equipment")
        loading = working.show("equipment_factor", tariff.clause, tariff.equipment, label)
        annual = quote.equipment_sum * loading * rate * PERCENT
        working.add("equipment", tariff.clause, annual, _("Extra equipment, for a year"))
    if share != 100:
        label = _("The part of the annual premium for this term")
        working.show("short_term_percent", share_clause, share, label, "percent")
        label = _("A term shorter than a year")
        working.round_to("short_term", share_clause, working.total * share * PERCENT, label)
    return working.result()


def _referral(quote: CascoQuote, rules: OrskRulebook) -> Result:
    """With a note for each reason to leave the price to an underwriter, if there is any."""
    working, ages = Working(quote.type, rules.edition), rules.tariff.theft
    if not ages.covers(quote.vehicle_age):
        text = _("An underwriter must agree the price for a vehicle of this age.")
        working.note("age_referred", ages.clause, text)
    if quote.use == "driving_school" and rules.driving_school:
        text = _("A vehicle for driving lessons is insured on special terms.")
        working.note("use_referred", rules.driving_school.clause, text)
    return working.result("referred")


def _short_term(quote: CascoQuote, table: ShortTerm) -> tuple[Decimal, str]:
    in_order(quote.start, quote.end, "end")
    days = days_in(quote.start, quote.end)
    if table.by_days.covers(days):
        return table.by_days.at(days), table.by_days.clause
    return share_by_months(months_begun(quote.start, quote.end), table), table.by_months.clause


def share_by_months(months: int, table: ShortTerm) -> Decimal:
    if not table.by_months.covers(months):
        raise Refusal("end", too_many_months(table.by_months.last or 0))
    return table.by_months.at(months)


def too_many_months(most: int) -> str:
    months = ngettext("{count} month", "{count} months", most).format(count=most)
    return _("The term can be at most {months}.").format(months=months)


def _accident_rate(quote: CascoQuote, tariff: Tariff, working: Working) -> Decimal:
    if "accident" not in quote.risks:
        return ZERO
    rates = tariff.accident.at(quote.driver_experience)
    if quote.kind == "car":
        small = needed(quote.engine_cc, "engine_cc") <= tariff.small_engine_cc
        rate = rates.small_car if small else rates.large_car
    else:
        rate = rates.trailer if quote.kind == "trailer" else rates.other
    return working.show("accident", tariff.accident.clause, rate, _("Road accidents"), "percent")


def _theft_rate(quote: CascoQuote, tariff: Tariff, working: Working) -> Decimal:
    device = chosen(tariff.anti_theft.options, quote.anti_theft, "anti_theft")
    if "theft" not in quote.risks and "vandalism" not in quote.risks:
        return ZERO
    rates = tariff.theft.at(quote.vehicle_age)
    if quote.kind == "car":
        rate = rates.cis_car if quote.cis_made else rates.car
    else:
        rate = rates.trailer if quote.kind == "trailer" else rates.other
    working.show("theft", tariff.theft.clause, rate, _("Theft and vandalism"), "percent")
    if device.factor != ONE:
        label = _("On the theft tariff: {device}").format(device=device.name)
        working.show("anti_theft", tariff.anti_theft.clause, device.factor, label)
    return rate * device.factor


def _factors(quote: CascoQuote, tariff: Tariff, working: Working) -> Decimal:
    factors = []
    if not quote.with_wear:
        label = _("Parts paid with no wear")
        factors.append(working.show("without_wear", tariff.clause, tariff.without_wear, label))
    if quote.rental:
        factors.append(working.show("rental", tariff.clause, tariff.rental, _("Rented or hired")))
    if percent := quote.fault_deductible_percent:
        table = tariff.fault_deductible
        if percent not in table.options:
            raise Refusal("fault_deductible_percent", one_of(table.options))
        label = _("Deductible of {rate} when at fault").format(rate=formats.percent(percent))
        factor = table.options[int(percent)]
        factors.append(working.show("fault_deductible", table.clause, factor, label))
    if quote.underwriter_factor is not None:
        factor = _within(quote.underwriter_factor, tariff.underwriter, "underwriter_factor")
        label = _("Underwriter's factor")
        factors.append(working.show("underwriter", tariff.clause, factor, label))
    return prod(factors, start=ONE)


def _within(factor: Decimal, allowed: Range, field: str) -> Decimal:
    if not allowed.lowest <= factor <= allowed.highest:
        raise Refusal(field, out_of_range(allowed.lowest, allowed.highest))
    return factor
