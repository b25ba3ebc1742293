"""A claim under a sold travel policy: whether it is covered, and what its bills come to."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal

from calc.exact import ONE, ZERO, rounded
from calc.result import Note, Result, Step
from insurance.claims.claim import Bill, Claim, TripCase
from insurance.countries import official_names
from insurance.estimates.estimate import Estimate, Outcome, Remark
from insurance.office import Office
from insurance.sales.orders import CURRENCY, Order, OrderStatus, id_in
from insurance.sales.terms import Terms
from locales import formats, translators

_, ngettext = translators("trips")

# A report that names no policy goes under the person's own, if the event is this near its term.
NEAR_TERM = timedelta(days=14)
BILLS = "trip.bills"


async def own_policy(office: Office, person_id: int, day: date, hint: str = "") -> Order | None:
    """The one that the hint names or, with no hint, the one that an event of that day is under."""
    own = await office.records.orders.policies_of(person_id)
    if hint:
        return next((order for order in own if order.id == id_in(hint)), None)
    near = [
        order
        for order in own
        if order.trip.start - NEAR_TERM <= day <= order.trip.last_covered_day + NEAR_TERM
    ]
    return min(near, key=lambda order: not order.covers(day), default=None)


async def put_under_own_policy(office: Office, claim: Claim) -> None:
    order = await own_policy(office, claim.owner_id, claim.event_date, claim.report.policy_hint)
    if order is None:
        return
    # Locked, so that the policy is not given up with a full refund at this very moment.
    await office.records.orders.get(order.id, lock=True)
    await office.records.claims.lock_policy(order.number)
    claim.policy_number, claim.holder, claim.report.policy_hint = (
        order.number,
        order.holder.name,
        "",
    )
    claim.phone = claim.phone or order.holder.phone
    claim.trip = TripCase(
        papers=list(Terms.model_validate(order.terms).claims.papers),
        traveller=1 if len(order.travellers) == 1 else None,
    )


async def policy_of(office: Office, claim: Claim) -> Order:
    order = await office.records.orders.policy(claim.policy_number or "")
    assert order, "a sold policy is never erased"
    return order


def rate_day(order: Order, claim: Claim, event_date: date) -> date:
    by_event = Terms.model_validate(order.terms).claims.rate_day == "event"
    return event_date if by_event else claim.reported_at.date()


def currencies(order: Order, bills: Sequence[Bill]) -> set[str]:
    """Those whose rates an estimate needs: the sum and the deductible are foreign too."""
    return (
        {order.trip.currency, *(bill.currency for bill in bills)} - {CURRENCY} if bills else set()
    )


def in_words(bills: Sequence[Bill]) -> str:
    return " + ".join(_foreign(bill.amount, bill.currency) for bill in bills)


def _foreign(amount: Decimal | int, currency: str) -> str:
    if currency == CURRENCY:
        return formats.money(amount)
    return f"{formats.figure(amount)}{formats.NBSP}{currency}"


def _exclusions(office: Office, order: Order, claim: Claim, case: TripCase) -> Iterator[Note]:
    if order.status is OrderStatus.WITHDRAWN:
        yield Note("withdrawn", "", _("The policyholder withdrew from this contract."))
    elif not order.covers(claim.event_date):
        text = _("The event is outside the policy's term, {term}.")
        term = formats.period(order.cover_starts.date(), order.last_day)
        if order.last_day < order.trip.start:
            text = _("The policy was ended before its term, {term}.")
            term = formats.period(order.trip.start, order.trip.last_covered_day)
        yield Note("outside_term", "", text.format(term=term))
    rules, country = office.calculator.travel(order.quote.day), case.country
    if country and (
        country in rules.countries.not_covered
        or (country in rules.countries.referred and country not in order.trip.countries)
        or not rules.covers_all(order.price.request["territory"], [country])
    ):
        text = _("{country} is outside the policy's territory.")
        name = official_names("uk").get(country, country)
        yield Note("outside_territory", rules.territories.clause, text.format(country=name))


def cautions(order: Order, claim: Claim) -> Iterator[Note]:
    """What does not decide the claim, but staff must weigh."""
    last_day = Terms.model_validate(order.terms).last_day_to_file(order)
    if claim.reported_at.date() > last_day:
        text = _("Reported late: it was due by {day}. A good reason may excuse that.")
        yield Note("late_notice", "", text.format(day=formats.day(last_day)))
    if order.trip.plan:
        text = _("A plan for several trips: check that its days abroad were not used up.")
        yield Note("days_abroad", "", text, for_staff=True)
    if order.is_sample:
        yield Note("sample", "", _("The policy is a sample: no real money is due."))


def _sum_left(order: Order, claim: Claim, related: Sequence[Claim]) -> Decimal:
    """In the policy's currency. Each approval spent the traveller's sum at its own claim's rate."""
    assert claim.trip and order.quote.rate
    spent = ZERO
    for other in related:
        # Until both travellers are named, they may be one.
        whose = claim.trip.traveller
        is_theirs = other.trip and (whose is None or other.trip.traveller in (None, whose))
        if other.trip and is_theirs and other.policy_number == claim.policy_number:
            rate = other.trip.rates.get(order.trip.currency, order.quote.rate.value)
            spent += max(other.approved, other.paid) / rate
    return max(order.trip.sum_insured - spent, ZERO)


def most_payable(order: Order, claim: Claim, related: Sequence[Claim]) -> Decimal:
    """What is left of the sum insured, in hryvnias at the rate that an approval spends it by."""
    assert claim.trip and order.quote.rate
    rate = claim.trip.rates.get(order.trip.currency, order.quote.rate.value)
    return rounded(_sum_left(order, claim, related) * rate)


def _steps(order: Order, case: TripCase, sum_left: Decimal) -> list[Step]:
    rates, trip = case.rates | {CURRENCY: ONE}, order.trip
    steps: list[Step] = []

    def add(code: str, value: Decimal, label: str) -> None:
        if value:
            steps.append(Step(code, "", value, label, "money"))

    for bill in case.bills:
        label = _("Bill of {amount}").format(amount=_foreign(bill.amount, bill.currency))
        add("bill", rounded(bill.amount * rates[bill.currency]), label)
    spent = sum((step.value for step in steps), ZERO)
    deductible = min(rounded(trip.deductible * rates[trip.currency]), spent)
    label = _("Deductible of {amount}").format(amount=_foreign(trip.deductible, trip.currency))
    add("deductible", -deductible, label)
    excess = max(spent - deductible - rounded(sum_left * rates[trip.currency]), ZERO)
    label = _("Over the sum insured that is left, {amount}")
    add("sum_insured", -excess, label.format(amount=_foreign(sum_left, trip.currency)))
    return steps + [
        Step("rate", "", rate, f"1{formats.NBSP}{currency}", "other")
        for currency, rate in case.rates.items()
    ]


def _rate_note(case: TripCase) -> Note:
    assert case.rate_day
    text = _("At the NBU's rate of {day}: {rates}.")
    if case.has_sample_rate:
        text = _("At a sample rate for {day}, not the NBU's: {rates}.")
    rates = ", ".join(f"{code} {formats.number(rate)}" for code, rate in case.rates.items())
    return Note("rate", "", text.format(day=formats.day(case.rate_day), rates=rates))


def missing_rate(order: Order, case: TripCase) -> str:
    lacking = ", ".join(sorted(currencies(order, case.bills) - case.rates.keys()))
    text = _("The NBU gave no rate for {currencies}. Enter the bills again later.")
    return lacking and text.format(currencies=lacking)


def estimate(
    office: Office, order: Order, claim: Claim, related: Sequence[Claim]
) -> Estimate | None:
    """None for a covered event until its bills are known and can be converted."""
    case = claim.trip
    assert case
    notes = (*_exclusions(office, order, claim, case),)
    if notes:
        result = Result("not_covered", amount=ZERO, notes=notes)
    elif case.bills and not missing_rate(order, case):
        steps = _steps(order, case, _sum_left(order, claim, related))
        amount = sum((step.value for step in steps if step.unit == "money"), ZERO)
        told_too = (note for note in cautions(order, claim) if not note.for_staff)
        result = Result(
            "ok", amount=amount, steps=tuple(steps), notes=(_rate_note(case), *told_too)
        )
    else:
        return None
    told = {
        "event.date": (_("Date"), formats.day(claim.event_date)),
        "trip.traveller": (
            _("Traveller"),
            case.traveller and order.travellers[case.traveller - 1].name,
        ),
        "trip.country": (_("Country"), official_names("uk").get(case.country or "")),
        BILLS: (_("Bills"), in_words(case.bills)),
    }
    facts = {code: value for code, (_label, value) in told.items() if value}
    assumed = _("the costs are of a risk that the programme covers, and no exclusion applies")
    return Estimate(
        made_on=office.today,
        product_name=_("Policy {number}").format(number=order.number),
        edition=order.price.result.edition or "",
        facts=facts | {"event.date": claim.event_date},
        outcome=Outcome({}, result),
        told=tuple(Remark(code, f"{told[code][0]}: {value}") for code, value in facts.items()),
        assumptions=(Remark("covered", assumed),),
    )
