"""A claim's parts in words, the same for its owner and for staff."""

from dialogs.records.claims import TRAVEL, Claim, ClaimEstimate, Deadline, Ground, Part, Status
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("claims")

STATUSES = {
    Status.REPORTED: _("Reported"),
    Status.AWAITING_DOCUMENTS: _("Awaiting documents"),
    Status.IN_REVIEW: _("In review"),
    Status.POSTPONED: _("Decision postponed"),
    Status.APPROVED: _("Payout approved"),
    Status.PARTLY_PAID: _("Partly paid"),
    Status.PAID: _("Paid"),
    Status.REFUSED: _("Refused"),
    Status.WITHDRAWN: _("Withdrawn"),
}
RISKS = {
    "accident": _("Road accident"),
    "theft": _("Theft of the car"),
    "vandalism": _("Vandalism"),
    "objects": _("Stone or object"),
    "nature": _("Hail, storm"),
    "fire": _("Fire"),
    "animals": _("Animal"),
    TRAVEL: _("Incident on a trip"),
}
EVIDENCE = {
    "police": _("police or rescuers called"),
    "europrotocol": _("Europrotocol"),
    "none": _("nobody called"),
}
PAPER_MARKS = {"needed": "▫️", "sent": "📨", "accepted": "✅", "rejected": "❌"}


def title(claim: Claim) -> str:
    return bold(_("Claim No. {number}").format(number=claim.number))


def cited(text: str, clause: str) -> str:
    return f"{text} ({formats.clause(clause)})" if clause else text


def ground_line(ground: Ground) -> str:
    return cited(ground.text.rstrip("."), ground.clause)


def by(deadline: Deadline) -> str:
    """A period of days ends with its last day, so only one of hours shows a time."""
    at = deadline.at
    when = (
        formats.day(at) if (at.hour, at.minute, at.second) == (23, 59, 59) else formats.moment(at)
    )
    text = _("{what}: by {when}").format(what=deadline.text, when=bold(when))
    return cited(text, deadline.clause)


def amount_of(estimate: ClaimEstimate) -> str:
    result = estimate.result
    if result.status != "ok" or result.amount is None:
        return _("the policy does not seem to cover this event")
    other = estimate.all_parts.result.amount if estimate.all_parts else None
    if other is not None and other != result.amount:
        least, most = map(formats.money, sorted((other, result.amount)))
        return _("from {least} to {most}").format(least=least, most=most)
    amount = formats.money(result.amount)
    return _("at most {amount}").format(amount=amount) if result.upper_bound else amount


def report_lines(claim: Claim) -> str:
    report = claim.report
    when = (formats.moment if report.time_known else formats.day)(report.happened_at)
    point = report.coordinates and "{:.5f}, {:.5f}".format(*report.coordinates)
    facts = {
        _("Event"): RISKS[report.risk],
        _("When"): when,
        _("Where"): report.place or point,
        _("Anyone hurt"): _("yes") if report.injured else "",
        _("Recorded by"): "" if report.risk == TRAVEL else EVIDENCE[report.evidence],
        _("Driver"): report.driver,
        _("Other party"): report.other_party,
        _("Description"): report.description,
    }
    return lines(*(f"{label}: {value}" for label, value in facts.items() if value))


def schedule_lines(claim: Claim) -> str:
    return lines(*map(_part_line, claim.schedule))


def _part_line(part: Part) -> str:
    amount = formats.money(part.amount)
    if part.paid_on:
        text = _("✅ {amount}: paid on {day}").format(amount=amount, day=formats.day(part.paid_on))
        penalty = _("plus a penalty of {amount}").format(amount=formats.money(part.penalty))
        return f"{text}, {penalty}" if part.penalty else text
    if part.due:
        amount = _("{what}: by {when}").format(what=amount, when=formats.day(part.due))
    return cited(f"▫️ {amount}. {part.condition}", part.clause)
