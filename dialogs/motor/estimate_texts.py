"""An estimate in words, from its record alone."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from calc import Result
from dialogs.motor.names import NOTHING, RISK_NAMES
from dialogs.motor.working import cited, factor_lines, money_lines, note_lines
from insurance.estimates.estimate import Estimate, Outcome, Remark
from insurance.estimates.facts import REPAIR_TOTAL
from insurance.estimates.outcomes import ZERO, amount_of
from locales import formats, translators
from locales.markup import bold, italic, lines, paragraphs

_, ngettext = translators("motor")

ASSUMPTIONS_ON_CARD = 4
DISCLAIMER = _("This is only an estimate. The insurer decides on the payout.")


def headline(estimate: Estimate) -> str:
    if estimate.outcome is None:
        return _("the cost of the repair is not known yet")
    if estimate.is_excluded:
        return _("it looks not covered")
    low = formats.money(amount_of(estimate.outcome))
    is_upper_bound = estimate.outcome.result.upper_bound
    if estimate.highest is None:
        return _("at most {sum}").format(sum=low) if is_upper_bound else low
    high = formats.money(amount_of(estimate.highest))
    # A wreck that is not valued yet leaves the range with no floor.
    if is_upper_bound or estimate.highest.result.upper_bound:
        return _("at most {sum}").format(sum=high)
    return _("from {low} to {high}").format(low=low, high=high)


def estimate_text(estimate: Estimate, for_staff: bool = False) -> str:
    results = [outcome.result for outcome in _ends(estimate)]
    notes = note_lines(*results, for_staff=for_staff)
    if estimate.is_excluded:
        title = _("⛔ It looks as if the policy does not cover this")
        advice = _("You can still report the event: a person at the insurer makes the decision.")
        body = [notes, None if for_staff else advice]
    elif estimate.outcome is None:
        title = _("🧮 What the policy means for this repair")
        advice = _("I do not guess repair prices. Come back with the workshop's figures.")
        body = [_listed("", estimate.terms), None if for_staff else advice, _assumed(estimate)]
    else:
        title = _("🧮 Estimated payout: {amount}").format(amount=headline(estimate))
        body = [
            *_workings(estimate),
            notes,
            lines(*_schedule(estimate, results)),
            _listed(_("What would change it"), estimate.changes),
            _assumed(estimate),
        ]
    return paragraphs(lines(bold(title), _subject(estimate, results)), *body, italic(DISCLAIMER))


def details_text(estimate: Estimate) -> str:
    source = _("{product}, edition {edition}. Calculated on {day}.").format(
        product=estimate.product_name, edition=estimate.edition, day=formats.day(estimate.made_on)
    )
    factors = factor_lines(estimate.result) if estimate.result else ""
    return paragraphs(
        _listed(_("What the estimate rests on"), _told(estimate)),
        _listed(_("I assumed that"), _all_assumed(estimate)),
        factors and lines(bold(_("Rates and factors")), factors),
        _listed(_("Repair costs that are never paid"), estimate.never_paid),
        italic(source),
    )


def changed_facts(before: Estimate | None, after: Estimate) -> list[str]:
    """`Parts: 60 000 грн → 55 000 грн` for each fact that differs, for a claim's log."""
    old, new = _values(before) if before else {}, _values(after)
    earlier = before.facts if before else {}
    changes = []
    for key in old | new:
        if earlier.get(key) != after.facts.get(key):
            label = (new.get(key) or old[key])[0]
            was = f"{old[key][1]} → " if key in old else ""
            now = new[key][1] if key in new else "—"
            changes.append(f"{label}: {was}{now}")
    return changes


def _values(estimate: Estimate) -> dict[str, list[str]]:
    return {each.code: each.text.split(": ", 1) for each in (*estimate.told, *estimate.defaults)}


def _ends(estimate: Estimate) -> list[Outcome]:
    return [outcome for outcome in (estimate.outcome, estimate.highest) if outcome]


def _subject(estimate: Estimate, results: Sequence[Result]) -> str:
    facts = estimate.facts
    event = f"{RISK_NAMES[facts['event.risk']]} {formats.day(facts['event.date'])}"
    kind = [_("total loss")] if {result.kind for result in results} == {"total_loss"} else []
    return " · ".join([estimate.product_name, event, *kind])


def _listed(title: str, remarks: Sequence[Remark]) -> str:
    items = lines(*(cited(f"• {remark.text}", remark.clause) for remark in remarks))
    return items and lines(title and bold(title), items)


def _assumed(estimate: Estimate) -> str:
    if not estimate.assumptions:
        return ""
    title = bold(_("I assumed that"))
    shown = "; ".join(remark.text for remark in estimate.assumptions[:ASSUMPTIONS_ON_CARD])
    has_more = len(estimate.assumptions) > ASSUMPTIONS_ON_CARD
    return lines(f"{title} {shown}.", _("The rest are in the details.") if has_more else None)


def _told(estimate: Estimate) -> list[Remark]:
    """A policy with no earlier claims needs no line for each kind of them."""
    return [
        remark
        for remark in estimate.told
        if estimate.facts[remark.code] or not remark.code.startswith("history.")
    ]


def _all_assumed(estimate: Estimate) -> list[Remark]:
    nothing = f": {NOTHING}"
    absent = [
        each.text.removesuffix(nothing) for each in estimate.defaults if each.text.endswith(nothing)
    ]
    others = [each for each in estimate.defaults if not each.text.endswith(nothing)]
    none_of = _("Taken as none: {facts}").format(facts="; ".join(absent))
    return [*estimate.assumptions, *others, *([Remark("none", none_of)] if absent else [])]


def _workings(estimate: Estimate) -> Iterator[str]:
    for outcome in _ends(estimate):
        caption = estimate.highest and bold(_split(outcome, estimate.facts[REPAIR_TOTAL]))
        yield lines(caption, money_lines(outcome.result))


def _split(outcome: Outcome, total: Decimal) -> str:
    repair = outcome.request["event"]["repair"]
    parts = Decimal(repair["parts"])
    if Decimal(repair["battery"]):
        return _("If it is all the traction battery")
    if parts == total:
        return _("If it is all parts")
    if parts:
        return _("If {sum} of it is parts").format(sum=formats.whole_money(parts))
    return _("If no parts are needed")


def _schedule(estimate: Estimate, results: Sequence[Result]) -> Iterator[str]:
    parts = {part.code: part for result in results for part in result.schedule}
    waits = {wait.code: wait.text for wait in estimate.waits}
    if parts:
        yield bold(_("How it is paid"))
    for code, part in parts.items():
        text = part.condition
        if code in waits:
            text = _("{condition}; time limit: {period}").format(condition=text, period=waits[code])
        if len(parts) > 1:
            amounts = {
                sum((each.amount for each in result.schedule if each.code == code), ZERO)
                for result in results
            }
            text = f"{' – '.join(map(formats.money, sorted(amounts)))} · {text}"
        yield cited(f"• {text}", part.clause)
