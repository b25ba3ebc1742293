"""A row laid over what the register already holds, checked as a whole policy."""

from collections.abc import Iterator
from datetime import date
from typing import Any, Protocol

from bot.register.columns import (
    EFFECTIVE_FROM,
    INSTALMENT_PARTS,
    MAX_INSTALMENTS,
    REQUIRED,
    instalment_field,
)
from bot.register.problems import Problems
from bot.register.products import Products
from bot.register.table import Entry
from bot.register.terms import term_in
from insurance.keys import name_key
from insurance.policies.history import is_same_term, same_holder
from insurance.policies.policy import Instalment, Policy
from locales import formats, translators

_, ngettext = translators("register")

# The field at fault, and why.
Fault = tuple[str, str]
_SCHEDULE = [
    {part: instalment_field(part, place) for part in INSTALMENT_PARTS}
    for place in range(1, MAX_INSTALMENTS + 1)
]
_SCHEDULE_FIELDS = frozenset(field for fields in _SCHEDULE for field in fields.values())
# What a renewal, or a new beneficiary, never gets through a column that the file lacks.
_OF_ONE_TERM = {
    "instalments": (),
    **dict.fromkeys(("premium", "unpaid_premium", "premium_state", "signed")),
}
_OF_ONE_BENEFICIARY = dict.fromkeys(("beneficiary_iban", "beneficiary_tax_id"))


class Source(Protocol):
    """Where rows come from: a file, or a request to the API."""

    products: Products
    # What each field is called there.
    titles: dict[str, str]
    problems: Problems


def flatten(policy: Policy) -> dict[str, Any]:
    """The values by column, with None for an empty cell."""
    values = dict(vars(policy))
    for fields, instalment in zip(_SCHEDULE, values.pop("instalments"), strict=False):
        values |= {field: getattr(instalment, part) or None for part, field in fields.items()}
    return values


def merge(file: Source, entry: Entry, stored: Policy | None) -> Policy | None:
    """A column that the file lacks keeps its value, and an empty cell clears it.

    Returns None, with the reasons in `file.problems`, if the result is not a sound policy.
    """
    values = entry.values
    if stored:
        if "beneficiary" in values and _is_replaced(stored.beneficiary, values["beneficiary"]):
            stored = stored.model_copy(update=_OF_ONE_BENEFICIARY)
        term = term_in(values)
        if term and not is_same_term(term, stored):
            stored = stored.model_copy(update=_OF_ONE_TERM)
        # Claims and links know the policy by its first spelling.
        values = flatten(stored) | values | {"number": stored.number}
    values = {field: value for field, value in values.items() if value is not None}
    effective_from = values.pop(EFFECTIVE_FROM, None)
    if absent := [field for field in REQUIRED if field not in values and field not in entry.values]:
        titles = ", ".join(_("“{text}”").format(text=file.titles[field]) for field in absent)
        text = _("this number is new to the register, so these columns are needed: {titles}.")
        file.problems.add(text.format(titles=titles), entry.row)
        return None
    faults = [(field, _("a value is needed here.")) for field in REQUIRED if field not in values]
    instalments = _take_instalments(values, faults)
    if not faults:
        # With an account or a code of their own, it may be a namesake, and can be paid as it is.
        is_bare = entry.values.get("beneficiary") and values.keys().isdisjoint(_OF_ONE_BENEFICIARY)
        if is_bare and _is_holder(values["beneficiary"], values["holder"]):
            del values["beneficiary"]
        if instalments:
            values |= {"instalments": instalments, "unpaid_premium": None, "premium_state": None}
        policy = Policy(**values)
        faults = [
            *_term_faults(policy, effective_from),
            *_beneficiary_faults(policy),
            *_product_faults(policy, file.products),
            *_premium_faults(policy, entry),
        ]
        if not faults:
            return policy
    for field, text in faults:
        file.problems.add(text, entry.row, file.titles[field])
    return None


def _is_replaced(name: str | None, new: str | None) -> bool:
    return not (name and new and same_holder(name, new))


def _is_holder(name: str, holder: str) -> bool:
    """In any order, or by initials. A letter's difference may be a relative, so none is let by."""
    words, own = name_key(name).split(), name_key(holder).split()
    if len(own) == 3 and words in ([own[0], own[1][0], own[2][0]], [own[1][0], own[2][0], own[0]]):
        return True
    return sorted(words) == sorted(own)


def _take_instalments(values: dict[str, Any], faults: list[Fault]) -> list[Instalment]:
    instalments: list[Instalment] = []
    if _SCHEDULE_FIELDS.isdisjoint(values):
        return instalments
    for fields in _SCHEDULE:
        given = {part: values.pop(field) for part, field in fields.items() if field in values}
        if not any(given.values()):
            continue
        if missing := [part for part in ("due", "amount") if not given.get(part)]:
            faults.append((fields[missing[0]], _("an instalment needs both its date and its sum.")))
            continue
        if "paid_on" in given:
            given.setdefault("paid", given["amount"])
        instalment = Instalment(**given)
        if instalment.paid > instalment.amount:
            faults.append((fields["paid"], _("more is paid than the instalment's sum.")))
        elif instalment.paid_on and not instalment.paid:
            faults.append((fields["paid"], _("there is a date of payment, but nothing is paid.")))
        instalments.append(instalment)
    return instalments


def _beneficiary_faults(policy: Policy) -> Iterator[Fault]:
    if (policy.beneficiary_iban or policy.beneficiary_tax_id) and not policy.beneficiary:
        yield "beneficiary", _("name the beneficiary, or clear their IBAN and tax number too.")


def _term_faults(policy: Policy, effective_from: date | None) -> Iterator[Fault]:
    if policy.end < policy.start:
        text = _("cover ends before it starts on {start}.")
        yield "end", text.format(start=formats.day(policy.start))
    elif policy.signed and policy.signed > policy.end:
        yield "signed", _("the policy is signed after its cover ends.")
    elif effective_from and effective_from > policy.end:
        yield EFFECTIVE_FROM, _("the changes would hold only after the cover ends.")
    for field in ("sum_insured", "premium", "value", "new_price"):
        if getattr(policy, field) == 0:
            yield field, _("the sum must be above zero.")
    # A year's leeway, since registers often give the model year.
    if policy.year > policy.start.year + 1:
        yield "year", _("the vehicle is made after its cover starts.")
    for field in ("registered", "invoice_date"):
        if (day := getattr(policy, field)) and day.year < policy.year - 1:
            yield field, _("this is before the year of make, {year}.").format(year=policy.year)


def _product_faults(policy: Policy, products: Products) -> Iterator[Fault]:
    product, signed = products.get(policy.product), policy.signed or policy.start
    edition = product.edition(signed) if product else None
    if edition is None:
        text = _("this product has no rules for a contract of {day}.")
        yield "product", text.format(day=formats.day(signed))
        return
    allowed, highest = edition.fault_deductibles, edition.highest_waiver
    if allowed and (policy.fault_deductible_percent or 0) not in allowed:
        text = _("this product allows only {allowed}.")
        yield (
            "fault_deductible_percent",
            text.format(allowed="; ".join(map(formats.percent, allowed))),
        )
    if highest is not None and (policy.proportion_waiver_percent or 0) > highest:
        text = _("this product allows {limit} at most.")
        yield "proportion_waiver_percent", text.format(limit=formats.percent(highest))


def _premium_faults(policy: Policy, entry: Entry) -> Iterator[Fault]:
    if not policy.instalments:
        if policy.premium is not None and policy.unpaid > policy.premium:
            yield "unpaid_premium", _("more is unpaid than the whole premium.")
        if policy.premium_state not in (None, "current") and not (policy.premium and policy.unpaid):
            yield "premium_state", _("arrears need both the premium and the unpaid sum.")
        return
    scheduled = sum(each.amount for each in policy.instalments)
    if policy.premium is not None and scheduled > policy.premium:
        text = _("the instalments add up to {sum}, which is more than the premium.")
        yield "premium", text.format(sum=formats.money(scheduled))
    if entry.values.get("unpaid_premium") not in (None, policy.unpaid):
        text = _("by the instalments, {sum} is unpaid. Correct them, or clear this cell.")
        yield "unpaid_premium", text.format(sum=formats.money(policy.unpaid))
    if entry.values.get("premium_state"):
        yield "premium_state", _("the instalments decide this. Clear the cell.")
