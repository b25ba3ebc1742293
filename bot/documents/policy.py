"""A travel contract in Ukrainian and then in English: the offer to sign, and the paid policy."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal

from reportlab.platypus import Flowable, PageBreak, Spacer

from bot.documents import typesetting
from bot.documents.typesetting import (
    FIGURE,
    NOTE,
    QUIET,
    STRONG,
    STRONG_FIGURE,
    facts,
    paragraph,
    section,
    table,
)
from calc.rules.sale import InsurerDetails, Wording
from dialogs.reading.countries import country_name
from dialogs.travel import wording
from insurance.countries import official_names
from insurance.sales.names import latin
from insurance.sales.orders import Order
from insurance.sales.refunding import last_day_to_withdraw
from insurance.sales.terms import Terms
from insurance.sales.trip import plan_days
from insurance.signing import Signature
from locales import formats, translators
from locales.formats import NBSP
from locales.markup import lines

_, ngettext = translators("documents")


@dataclass(frozen=True)
class Language:
    """Source strings are English, so the English text is the untranslated one."""

    code: str
    gettext: Callable[[str], str]

    def of(self, text: Wording) -> str:
        return text.uk if self.code == "uk" else text.en

    def number(self, value: Decimal | int) -> str:
        return self._pointed(formats.number(value))

    def money(self, value: Decimal | int) -> str:
        if self.code == "uk":
            return formats.money(value)
        return f"{self._pointed(formats.figure(value))}{NBSP}UAH"

    def _pointed(self, text: str) -> str:
        return text if self.code == "uk" else text.replace(",", ".")


UKRAINIAN, ENGLISH = Language("uk", _), Language("en", str)


def render(order: Order, signature: Signature | None) -> bytes:
    """With no signature, it is the offer."""
    terms = Terms.model_validate(order.terms)
    story = [
        *_contract(order, terms, signature, UKRAINIAN),
        PageBreak(),
        *_contract(order, terms, signature, ENGLISH),
    ]
    title = f"{_title(signature, UKRAINIAN)} {order.number}"
    unpaid = "" if signature else _("This is an offer, not a policy. It gives no cover.")
    footer = f"{order.number}  {unpaid}"
    return typesetting.pdf(
        story, title=title, author=terms.insurer.name.uk, footer=footer, sample=terms.sample
    )


def _title(signature: Signature | None, language: Language) -> str:
    _ = language.gettext
    return _("Travel insurance policy") if signature else _("Offer of a travel insurance contract")


def _contract(
    order: Order, terms: Terms, signature: Signature | None, language: Language
) -> Iterator[Flowable]:
    _, of, insurer = language.gettext, language.of, terms.insurer
    details = (
        _("Contract No. {number}").format(number=order.number),
        _("dated {day}").format(day=formats.day(order.quote.day)),
        of(insurer.place),
    )
    title = _title(signature, language)
    yield from typesetting.letterhead(of(insurer.name), [insurer.contacts], title, details)
    call = _("If anything happens, first call the assistance service: {phone}")
    yield paragraph(call.format(phone=terms.assistance_phone), typesetting.HEADING)
    yield from section(_("Cover"), _cover(order, terms, language))
    if order.meets_visa_code:
        visa = _(
            "The cover meets Article 15 of the EU Visa Code (Regulation 810/2009). It is valid in "
            "all Schengen states for the whole stay within its term, is at least 30 000 EUR, and "
            "includes repatriation, urgent medical care, emergency hospital treatment and death."
        )
        yield paragraph(visa, NOTE)
    yield from section(_("Insured persons"), *_travellers(order, language))
    yield from section(
        _("Parties"), facts(_holder(order, language) | insurer_facts(insurer, language))
    )
    yield from section(_("Risks and exclusions"), facts(risk_facts(terms, language, order)))
    yield from section(_("Conditions"), facts(_conditions(order, terms, language)))
    yield from section(_("Signature and payment"), *_signing(order, signature, language))


def _countries(order: Order, language: Language) -> str:
    if language is UKRAINIAN:
        return ", ".join(map(country_name, order.trip.countries))
    return ", ".join(official_names("en").get(code, code.title()) for code in order.trip.countries)


def _cover(order: Order, terms: Terms, language: Language) -> Flowable:
    _, trip, rate = language.gettext, order.trip, order.quote.rate
    assert rate

    def foreign(amount: int) -> str:
        hryvnias = language.money(amount * rate.value)
        return f"{language.number(amount)}{NBSP}{trip.currency} ({hryvnias})"

    term = _("From {start} to 24:00 on {end}, Kyiv time, and not before the payment.").format(
        start=formats.moment(order.cover_starts), end=formats.day(trip.last_covered_day)
    )
    days = _("Several trips. Days abroad in all: {days}.") if trip.plan else _("Days: {days}.")
    days = days.format(days=plan_days(trip.plan)[0] if trip.plan else trip.days)
    territory = _("{territory}, except Ukraine and the country of permanent residence.").format(
        territory=order.quote.territory if language is UKRAINIAN else order.territory_en
    )
    each = _("{sum} for each person")
    source = _("a sample rate") if rate.sample else _("the NBU's rate")
    return facts(
        {
            _("Term"): f"{term} {days}",
            _("Territory"): territory,
            _("Destination"): _countries(order, language),
            _("Object of insurance"): _(
                "The life, health, baggage and civil liability of the insured persons abroad."
            ),
            _("Programme"): lines(
                wording.program_name(order.quote, order.program),
                language.of(terms.programs[order.program]),
            ),
            _("Sum insured"): each.format(sum=foreign(trip.sum_insured)),
            _("Deductible"): foreign(trip.deductible) if trip.deductible else _("none"),
            _("Accident cover"): (
                each.format(sum=language.money(trip.accident_sum))
                if trip.accident_sum
                else _("none")
            ),
            _("Premium"): _("{amount}, paid at once in hryvnias").format(
                amount=language.money(order.amount)
            ),
            _("Exchange rate"): (
                f"1 {trip.currency} = {language.number(rate.value)} UAH, "
                f"{source}, {formats.day(rate.day)}"
            ),
        }
    )


def _activities(order: Order, number: int, language: Language) -> Iterator[str]:
    _ = language.gettext
    levels = {
        "leisure": _("active leisure"),
        "amateur": _("amateur sport"),
        "competition": _("competitions"),
        "professional": _("professional sport"),
        None: _("work"),
    }
    for each in order.trip.activities_of(number):
        if language is UKRAINIAN:
            yield wording.activity_name(each)
        else:
            # The rulebook names sports and jobs in Ukrainian only.
            which = _("risk group {group}").format(group=each["group"]) if each["group"] else ""
            yield f"{levels[each['level']]}, {which or latin(each['name'])}"


def _travellers(order: Order, language: Language) -> Iterator[Flowable]:
    _, trip, rate = language.gettext, order.trip, order.quote.rate
    assert rate

    def cover(insured: str, premium: Decimal, hryvnias: Decimal | int) -> str:
        tariff = language.number(round(premium * 100 / hryvnias, 5))
        return lines(insured, _("tariff {rate}%").format(rate=tariff))

    names = (_("No."), _("Name"), _("Date of birth, passport"))
    figures = (_("Medical costs, baggage, liability"), _("Accident"), _("Premium"))
    rows = [
        [paragraph(name, STRONG) for name in names]
        + [paragraph(name, STRONG_FIGURE) for name in figures]
    ]
    insured = f"{language.number(trip.sum_insured)}{NBSP}{trip.currency}"
    prices = zip(order.travellers, order.price.result.travellers, strict=True)
    for number, (person, price) in enumerate(prices, 1):
        accident = price.accident and cover(
            language.money(trip.accident_sum), price.accident, trip.accident_sum
        )
        rows.append(
            [
                paragraph(str(number), QUIET),
                paragraph(lines(person.name, *_activities(order, number, language))),
                paragraph(lines(formats.day(person.born), person.passport)),
                paragraph(cover(insured, price.medical, trip.sum_insured * rate.value), FIGURE),
                paragraph(accident or "—", FIGURE),
                paragraph(language.money(price.medical + price.accident), FIGURE),
            ]
        )
    total = paragraph(language.money(order.amount), STRONG_FIGURE)
    rows.append([paragraph(""), paragraph(_("In all"), STRONG), *[paragraph("")] * 3, total])
    yield table(rows, (0.9, 6.6, 2.7, 3.4, 3, 2.9))
    edition = _("A tariff is the premium's share of the sum insured. Tariff edition {edition}.")
    yield paragraph(edition.format(edition=order.price.result.edition), NOTE)


def _holder(order: Order, language: Language) -> dict[str, str]:
    _, who = language.gettext, order.holder
    identity = _("tax number {number}") if who.tax_id else _("passport {number}")
    identity = identity.format(number=who.tax_id or who.passport)
    residence = who.residence if language is UKRAINIAN else latin(who.residence)
    born = _("date of birth {day}").format(day=formats.day(who.born))
    return {
        _("Policyholder"): f"{who.name}, {born}, {identity}",
        _("Residence and phone"): f"{residence}; {who.phone}",
    }


def insurer_facts(insurer: InsurerDetails, language: Language) -> dict[str, str]:
    _, of = language.gettext, language.of
    code = _("company code (EDRPOU) {code}").format(code=insurer.edrpou)
    return {
        _("Insurer"): f"{of(insurer.name)}, {code}",
        _("Address and contacts"): f"{of(insurer.address)}; {insurer.contacts}",
        _("Licence"): of(insurer.licence),
        _("Complaints"): of(insurer.complaints),
    }


def risk_facts(terms: Terms, language: Language, order: Order | None = None) -> dict[str, str]:
    _ = language.gettext
    risks = [language.of(each) for each in terms.risks]
    if order and order.trip.accident_sum:
        risks.append(_("An accident, for each person whose row has a sum for it"))
    return {
        _("Insured risks"): lines(*(f"• {each}" for each in risks)),
        _("Exclusions"): lines(*(f"• {language.of(each)}" for each in terms.exclusions)),
    }


def general_facts(terms: Terms, language: Language) -> dict[str, str]:
    _, of, general = language.gettext, language.of, terms.general_terms
    refund = _(
        "On early termination by the policyholder, the premium for the unexpired days is "
        "returned, less expenses of {rate}% of it and any payouts."
    ).format(rate=language.number(general.expenses_percent))
    return {
        _("Payout"): of(general.payout),
        _("Refusal to pay"): of(general.refusal),
        _("Changes and termination"): f"{of(general.termination)} {refund}",
        _("Disputes"): of(general.disputes),
    }


def _conditions(order: Order, terms: Terms, language: Language) -> dict[str, str]:
    _, last = language.gettext, last_day_to_withdraw(order)
    if last:
        withdrawal = _(
            "Until {day} the policyholder may withdraw and get the whole premium back, unless an "
            "event has been reported."
        ).format(day=formats.day(last))
    else:
        withdrawal = _("The right to withdraw does not apply to a contract of under 30 days.")
    filing = _("Call the assistance service, keep the bills, and report it in the bot by {day}.")
    return {
        _("General terms"): _("{name}. They are part of this contract.").format(
            name=language.of(terms.general_terms.name)
        ),
        _("After an event"): filing.format(day=formats.day(terms.last_day_to_file(order))),
        **general_facts(terms, language),
        _("Withdrawal"): withdrawal,
    }


def _signing(order: Order, signature: Signature | None, language: Language) -> Iterator[Flowable]:
    _ = language.gettext
    yield paragraph(
        _(
            "The policyholder accepts this contract by sending back a one-time code. By that they "
            "confirm that they have the product information document and the general terms, and "
            "that the cover meets the needs that they stated."
        )
    )
    if signature is None or order.paid_at is None:
        yield paragraph(_("The offer holds until 24:00, Kyiv time, on the contract's date."), NOTE)
        return
    signed = _(
        "Code {code}, sent {sent} and returned {returned}, Kyiv time. Phone {phone}."
    ).format(
        code=signature.code,
        sent=formats.moment(signature.sent_at),
        returned=formats.moment(signature.signed_at),
        phone=signature.phone,
    )
    names = {
        "information": _("Product information"),
        "terms": _("General terms"),
        "offer": _("Offer"),
    }
    paid = f"{language.money(order.amount)}, {formats.moment(order.paid_at)}"
    yield Spacer(0, 4)
    yield facts({_("Signed"): signed, _("Paid"): paid})
    hashes = (
        f"SHA-256, {names[key.rpartition(':')[2]]}: {digest}"
        for key, digest in signature.documents.items()
    )
    yield paragraph(lines(*hashes), NOTE)
