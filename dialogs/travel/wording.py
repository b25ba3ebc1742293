"""A trip and its price in words, the same on a card, in an application and in the PDF."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import groupby

from calc.result import TravellerPrice
from calc.rules.travel import TravelRulebook
from dialogs.engine.fitting import WIDTH
from dialogs.reading.countries import country_name
from insurance.countries import members
from insurance.sales.quote import Quote
from insurance.sales.trip import Activity, Trip, plan_days
from locales import formats, translators
from locales.formats import NBSP
from locales.markup import bold, lines, shorten

_, ngettext = translators("travel")

LEVELS: dict[str, str] = {
    "leisure": _("for leisure"),
    "amateur": _("amateur training"),
    "competition": _("competitions"),
    "professional": _("professionally"),
}
WHERE_NOT_VALID = _("Not valid in Ukraine or in the country where you live permanently.")
# These keep the card of the largest group within one message.
LONGEST_LINE = 300
LONGEST_DESCRIPTION = 200
LISTED_REMARKS = 4
# What the engine's “I did not understand” takes above a screen.
COMPLAINT_LINES = 3


def countries(codes: Iterable[str]) -> str:
    return ", ".join(map(country_name, codes))


def dates(start: date, end: date) -> str:
    return f"{formats.period(start, end)}, {formats.days((end - start).days + 1)}"


def age(traveller: int | date) -> str:
    if isinstance(traveller, date):
        return _("born {day}").format(day=formats.day(traveller))
    return formats.years(traveller) if traveller else _("under a year")


def people(travellers: Sequence[int | date]) -> str:
    """`3 особи: 35 років, 2 роки × 2`."""
    if len(travellers) == 1:
        return age(travellers[0])
    count = ngettext("{count} person", "{count} people", len(travellers))
    ages = (
        age(each) if times == 1 else f"{age(each)}{NBSP}×{NBSP}{times}"
        for each, times in Counter(travellers).items()
    )
    return f"{count.format(count=len(travellers))}: {', '.join(ages)}"


def numbers(sorted_numbers: Sequence[int]) -> str:
    """`1–3, 7`."""
    runs = (
        [number for _place, number in run]
        for _gap, run in groupby(enumerate(sorted_numbers), lambda pair: pair[1] - pair[0])
    )
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def activity_name(activity: Activity) -> str:
    if activity["kind"] == "job":
        return _("work: {name}").format(name=activity["name"])
    level = activity["level"]
    if level is None or (activity["listed"] and activity["group"] is None):
        return activity["name"]
    return f"{activity['name']} ({LEVELS[level]})"


def activity(each: Activity, ages: Sequence[int | date]) -> str:
    name, who = activity_name(each), each["who"]
    if len(ages) == 1:
        return name
    if who is None:
        return _("{activity} — everyone").format(activity=name)
    whose = _("No. {numbers}").format(numbers=numbers(who))
    if len(who) == 1 and who[0] <= len(ages):
        whose += f", {age(ages[who[0] - 1])}"
    return f"{name} — {whose}"


def in_currency(amount: int, currency: str) -> str:
    return f"{formats.number(amount)}{NBSP}{currency}"


def plan_name(plan: str) -> str:
    abroad, contract = plan_days(plan)
    return _("up to {abroad} abroad within {contract}").format(
        abroad=days_after_preposition(abroad), contract=days_after_preposition(contract)
    )


def days_after_preposition(count: int) -> str:
    return ngettext("{days} day", "{days} days", count).format(days=count)


def term(trip: Trip) -> str:
    if trip.plan is None:
        return dates(trip.start, trip.end)
    return _("{period}, several trips: {plan}").format(
        period=formats.period(trip.start, trip.last_covered_day), plan=plan_name(trip.plan)
    )


def cover(trip: Trip, *, brief: bool = False) -> str:
    """Section I of the tariff prices the three covers together, under one sum."""
    full = _("Medical costs, baggage and liability: up to {sum} a person")
    text = (_("{sum} a person") if brief else full).format(
        sum=in_currency(trip.sum_insured, trip.currency)
    )
    if not trip.deductible:
        return _("{sum}, no deductible").format(sum=text)
    return _("{sum}, deductible {deductible}").format(
        sum=text, deductible=in_currency(trip.deductible, trip.currency)
    )


def _cut(text: str, limit: int) -> str:
    return text if len(text) <= limit else shorten(text, limit)


def trip_lines(quote: Quote, longest: int = 2400) -> str:
    """The travellers and their activities share `longest` letters."""
    trip, ages = quote.trip, quote.trip.ages
    each_line = longest // (len(trip.activities) + 1)
    where = shorten(countries(trip.countries), LONGEST_LINE)
    accident = trip.accident_sum and _("Accident cover: {sum} a person").format(
        sum=formats.whole_money(trip.accident_sum)
    )
    return lines(
        f"🌍 {bold(where)}" + ("" if where == quote.territory else f" · {quote.territory}"),
        f"📅 {term(trip)}",
        f"👤 {_cut(people(ages), each_line)}",
        *(
            f"{'🛠' if each['kind'] == 'job' else '🏅'} {_cut(activity(each, ages), each_line)}"
            for each in trip.activities
        ),
        f"🛡 {cover(trip)}",
        f"🩹 {accident}" if accident else None,
        _agents_factors(trip),
    )


def _agents_factors(trip: Trip) -> str:
    commission = _("commission of {rate}").format(rate=formats.percent(trip.commission))
    named = (
        _("regular customer") if trip.regular_customer else "",
        commission if trip.commission else "",
    )
    return f"🤝 {', '.join(filter(None, named)).capitalize()}" if any(named) else ""


def brief_trip(quote: Quote, *, with_people: bool = True, whole_cover: bool = False) -> str:
    """A line for each fact, however large the trip."""
    trip, room = quote.trip, WIDTH - 3
    names = ", ".join(dict.fromkeys(each["name"] for each in trip.activities))
    period = formats.period(trip.start, trip.last_covered_day)
    return lines(
        f"🌍 {bold(_cut(countries(trip.countries), room))}",
        f"📅 {period}, {trip.plan}" if trip.plan else f"📅 {term(trip)}",
        f"👤 {_cut(people(trip.ages), room)}" if with_people else None,
        names and f"🏅 {_cut(names, room)}",
        f"🛡 {cover(trip, brief=not whole_cover)}",
        f"🩹 {formats.whole_money(trip.accident_sum)}" if trip.accident_sum else None,
        _agents_factors(trip),
    )


def factors(given: Sequence[Decimal]) -> str:
    return "; ".join(map(formats.number, given[:1] if len(set(given)) == 1 else given))


def medical_money(amount: Decimal, quote: Quote) -> str:
    if quote.rate:
        return formats.money(amount)
    return f"{formats.figure(amount)}{NBSP}{quote.trip.currency}"


def total(parts: Sequence[TravellerPrice], quote: Quote) -> str:
    medical = sum((part.medical for part in parts), Decimal(0))
    accident = sum((part.accident for part in parts), Decimal(0))
    if quote.rate:
        return formats.money(medical + accident)
    return medical_money(medical, quote) + (f" + {formats.money(accident)}" if accident else "")


def amount(quote: Quote, program: str) -> str:
    return total(quote.prices[program].result.travellers, quote)


def amounts(quote: Quote) -> dict[str, str]:
    return {program: amount(quote, program) for program in quote.prices}


def program_name(quote: Quote, program: str) -> str:
    return f"{program} · {quote.prices[program].name}"


def price_lines(quote: Quote, chosen: str | None = None, *, described: bool = True) -> str:
    return lines(
        *(
            lines(
                f"{program_name(quote, program)} — {bold(amount(quote, program))}"
                + (" 👈" if program == chosen else ""),
                shorten(price.description or "", LONGEST_DESCRIPTION) if described else None,
            )
            for program, price in quote.prices.items()
        )
    )


def rate_note(quote: Quote) -> str:
    rate, currency = quote.rate, quote.trip.currency
    if rate is None:
        return _(
            "The NBU's rate is not available now, so the price is in {currency}. "
            "It is paid in hryvnias at the NBU's rate on the day of the contract."
        ).format(currency=currency)
    if rate.sample:
        text = _("A sample rate, not the NBU's: {rate}.")
    elif rate.day < quote.day:
        text = _("The NBU gave no newer rate, so this is its rate of {day}: {rate}.")
    else:
        text = _("The NBU's rate of {day}: {rate}.")
    hryvnias = _("{figure} UAH").format(figure=_rate_figure(rate.value))
    return text.format(day=formats.day(rate.day), rate=f"1{NBSP}{currency} = {hryvnias}")


def _rate_figure(value: Decimal) -> str:
    return formats.number(value) if value * 100 % 1 else formats.figure(value)


def warnings(trip: Trip, rules: TravelRulebook) -> Iterator[str]:
    """Where the chosen terms may not be enough for this trip."""
    minimum = rules.countries.schengen_minimum
    is_low = trip.sum_insured < minimum
    if (is_low or trip.currency != "EUR") and members(
        trip.countries, rules
    ) & rules.countries.schengen:
        if is_low:
            text = _("The Schengen countries require at least {minimum}. This sum is lower.")
        else:
            text = _("The Schengen countries require at least {minimum}. Dollars may fall short.")
        yield text.format(minimum=in_currency(minimum, "EUR"))
    if trip.plan and plan_days(trip.plan)[0] < trip.days:
        text = _("Your dates span {days}, but this plan covers only {covered} abroad.")
        yield text.format(
            days=formats.days(trip.days), covered=formats.days(plan_days(trip.plan)[0])
        )


def remarks(texts: Sequence[str], sign: str, most: int = LISTED_REMARKS) -> str:
    """The first few, one a line."""
    rest = len(texts) - most
    return lines(
        *(f"{sign} {text}" for text in texts[:most]),
        _("…and {count} more.").format(count=rest) if rest > 0 else None,
    )


def price_notes(quote: Quote) -> list[str]:
    """What the calculator remarked on; it is the same for every programme."""
    price = next(iter(quote.prices.values()), None)
    return [note.text for note in price.result.notes if not note.for_staff] if price else []
