"""An estimate in words, from its record alone."""

from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal

from calc import Result
from dialogs.engine.fitting import Part, first_of, fitted
from dialogs.motor.names import NOTHING, RISK_NAMES
from dialogs.motor.working import cited, factor_lines, money_lines, note_line, note_lines
from insurance.estimates.estimate import Estimate, Outcome, Remark
from insurance.estimates.facts import REPAIR_ITEMS, REPAIR_TOTAL
from insurance.estimates.outcomes import ZERO, amount_of
from locales import formats, translators
from locales.markup import bold, italic, lines, paragraphs

_, ngettext = translators("motor")

ASSUMPTIONS_ON_CARD = 4
# Five lines short of a phone's screen, for what a claim says around it.
SHORT_FORM = 17
_OWN_FIGURES = {
    **dict.fromkeys((REPAIR_TOTAL, *REPAIR_ITEMS), _("the repair's cost")),
    "vehicle.value": _("the vehicle's value"),
    "event.salvage": _("the wreck's value"),
    "event.wear_percent": _("wear"),
}
_WARNINGS = (
    "certificate_required",
    "below_conditional_deductible",
    "kind_uncertain",
    "salvage_unknown",
    "wear_unknown",
)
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


def estimate_text(
    estimate: Estimate,
    for_staff: bool = False,
    *,
    room: int = SHORT_FORM,
    typed: Collection[str] = (),
) -> str:
    """Staff get all of it. A customer gets what fits in `room` lines; `details_text` has the rest.

    typed: the facts that the customer gave and nobody has confirmed.
    """
    if for_staff:
        body = _in_full(estimate, for_staff=True)
        return paragraphs(_heading(estimate), *body, _assumed(estimate)[0], italic(DISCLAIMER))
    closing = italic(lines(_own_figures(estimate, typed), DISCLAIMER))
    return fitted(_heading(estimate), *_in_short(estimate), closing, room=room)


def details_text(estimate: Estimate, for_staff: bool = False) -> str:
    """A page of working: for a customer, it starts with all that the short form may leave out."""
    source = _("{product}, edition {edition}. Calculated on {day}.").format(
        product=estimate.product_name, edition=estimate.edition, day=formats.day(estimate.made_on)
    )
    factors = factor_lines(estimate.result) if estimate.result else ""
    return paragraphs(
        *(() if for_staff else (_heading(estimate), *_in_full(estimate, for_staff=False))),
        _listed(_("What the estimate rests on"), _told(estimate)),
        _listed(_("I assumed that"), _all_assumed(estimate)),
        factors and lines(bold(_("Rates and factors")), factors),
        _listed(_("Repair costs that are never paid"), estimate.never_paid),
        italic(source),
    )


def _ends(estimate: Estimate) -> list[Outcome]:
    return [outcome for outcome in (estimate.outcome, estimate.highest) if outcome]


def _results(estimate: Estimate) -> list[Result]:
    return [outcome.result for outcome in _ends(estimate)]


def _heading(estimate: Estimate) -> str:
    if estimate.is_excluded:
        title = _("⛔ It looks as if the policy does not cover this")
    elif estimate.outcome is None:
        title = _("🧮 What the policy means for this repair")
    else:
        title = _("🧮 Estimated payout: {amount}").format(amount=headline(estimate))
    return lines(bold(title), _subject(estimate, _results(estimate)))


def _in_full(estimate: Estimate, *, for_staff: bool) -> list[str]:
    notes = note_lines(*_results(estimate), for_staff=for_staff)
    if estimate.is_excluded:
        return [notes]
    if estimate.outcome is None:
        return [_listed("", estimate.terms)]
    return [
        *_workings(estimate),
        notes,
        lines(*_schedule(estimate)),
        _listed(_("What would change it"), estimate.changes),
    ]


def _in_short(estimate: Estimate) -> list[Part | str]:
    notes = Part(first_of(_notes(estimate)))
    assumed = [
        *_assumed(estimate),
        _("Assumptions: see the details.") if estimate.assumptions else "",
    ]
    if estimate.is_excluded:
        advice = _("You can still report the event: a person at the insurer makes the decision.")
        return [notes, advice]
    if estimate.outcome is None:
        advice = _("I do not guess repair prices. Come back with the workshop's figures.")
        terms = _listed("", estimate.terms).splitlines()
        return [Part(first_of(terms), 1), Part([advice, ""], 2), Part(assumed, 3)]
    is_split = any(len(result.schedule) > 1 for result in _results(estimate))
    changes = [_listed(_("What would change it"), estimate.changes[:count]) for count in (3, 2, 1)]
    return [
        Part([*_short_workings(estimate), ""], 1),
        notes,
        Part([lines(*_schedule(estimate)), _instalments(estimate)], 2 if is_split else 5),
        Part([*changes, ""], 4),
        Part(assumed, 3),
    ]


def _notes(estimate: Estimate) -> list[str]:
    """The first is always shown, so what holds the money back comes before any other."""
    notes = {note: None for result in _results(estimate) for note in result.notes}
    told = sorted(
        (note for note in notes if not note.for_staff),
        key=lambda note: _WARNINGS.index(note.code) if note.code in _WARNINGS else len(_WARNINGS),
    )
    return [note_line(note) for note in told]


def _own_figures(estimate: Estimate, typed: Collection[str]) -> str:
    used = {remark.code for remark in estimate.told}
    names = {name: None for key, name in _OWN_FIGURES.items() if key in typed and key in used}
    return _("As you told me: {figures}.").format(figures=", ".join(names)) if names else ""


def _subject(estimate: Estimate, results: Sequence[Result]) -> str:
    facts = estimate.facts
    # A trip's estimate names no risk.
    risk = RISK_NAMES[facts["event.risk"]] if "event.risk" in facts else ""
    event = f"{risk} {formats.day(facts['event.date'])}".strip()
    kind = [_("total loss")] if {result.kind for result in results} == {"total_loss"} else []
    return " · ".join([estimate.product_name, event, *kind])


def _listed(title: str, remarks: Sequence[Remark]) -> str:
    items = lines(*(cited(f"• {remark.text}", remark.clause) for remark in remarks))
    return items and lines(title and bold(title), items)


def _assumed(estimate: Estimate) -> list[str]:
    """With as many assumptions as a card may name, and then with fewer."""
    title, more = bold(_("I assumed that")), _("The rest are in the details.")

    def worded(shown: Sequence[str]) -> str:
        text = f"{title} {'; '.join(shown)}."
        has_more = len(estimate.assumptions) > len(shown)
        return f"{text} {more}" if has_more else text

    return first_of([each.text for each in estimate.assumptions[:ASSUMPTIONS_ON_CARD]], worded)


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


def _short_workings(estimate: Estimate) -> list[str]:
    if estimate.highest is None:
        return [
            money_lines(each, brief=brief) for each in _results(estimate) for brief in (False, True)
        ]
    total = estimate.facts[REPAIR_TOTAL]
    ends = (f"• {_split(end, total)}: {formats.money(amount_of(end))}" for end in _ends(estimate))
    return [lines(*ends)]


def _instalments(estimate: Estimate) -> str:
    if estimate.highest or not estimate.result or len(estimate.result.schedule) < 2:
        return ""
    first, rest = (formats.whole_money(part.amount) for part in estimate.result.schedule)
    return _("Paid in two parts: {first} and then {rest}.").format(first=first, rest=rest)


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


def _schedule(estimate: Estimate) -> Iterator[str]:
    results = _results(estimate)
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
