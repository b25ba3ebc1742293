"""A claim's parts in words, the same for its owner and for staff."""

from collections import Counter
from collections.abc import Iterable

from dialogs.motor.estimate_texts import headline
from insurance.claims import ledger
from insurance.claims.claim import (
    OTHER,
    TRAVEL,
    UNDECIDED,
    WAR,
    Claim,
    ClaimFile,
    Deadline,
    Ground,
    Part,
)
from insurance.claims.filing import PHOTOS, UNLISTED
from insurance.claims.ledger import Kind
from insurance.claims.lifecycle import STATUSES as STATUSES
from insurance.claims.lifecycle import status_name as status_name
from locales import formats, translators
from locales.markup import bold, lines, shorten

_, ngettext = translators("claims")

LABEL_LENGTH = 31
CAPTION_LENGTH = 200
MOST_PAYMENTS = 3

RISKS = {
    "accident": _("Road accident"),
    "theft": _("Theft of the car"),
    "vandalism": _("Vandalism, stolen parts"),
    "objects": _("Stone, another object"),
    "nature": _("Hail, storm, flood"),
    "fire": _("Fire"),
    "animals": _("Animal"),
    WAR: _("Shelling"),
    OTHER: _("Something else"),
    TRAVEL: _("Incident on a trip"),
}
EVIDENCE = {
    "police": _("police or rescuers called"),
    "europrotocol": _("Europrotocol"),
    "none": _("nobody called"),
}
FILE_GROUPS = {PHOTOS: _("Photos of the event"), UNLISTED: _("Another document")}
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


def heading(claim: Claim) -> str:
    return f"{title(claim)} · {status_name(claim)}"


def button_label(text: str) -> str:
    """Cut after a whole word, and never after a preposition."""
    if len(text) <= LABEL_LENGTH:
        return text
    words = text[:LABEL_LENGTH].split()[:-1] or [text[: LABEL_LENGTH - 1]]
    while len(words) > 1 and len(words[-1]) <= 3 and words[-1].islower():
        words.pop()
    return " ".join(words).rstrip(",:") + "…"


def short_label(claim: Claim) -> str:
    return f"{claim.number} · {RISKS[claim.risk]}"


def event_line(claim: Claim) -> str:
    return f"{RISKS[claim.risk]}, {formats.day(claim.event_date)}"


def policy_line(claim: Claim) -> str:
    if claim.policy_number is None:
        return _("An adjuster will check the policy.")
    policy = _("Policy {number}").format(number=claim.policy_number)
    return policy if claim.vehicle in ("", claim.policy_number) else f"{policy} · {claim.vehicle}"


def paper_name(claim: Claim, code: str | None) -> str:
    paper = claim.paper(code or PHOTOS)
    return paper.name if paper else FILE_GROUPS[PHOTOS if code in (None, PHOTOS) else UNLISTED]


def credited_line(claim: Claim) -> str:
    text = _("Credited to the unpaid premium: {amount}")
    return text.format(amount=bold(formats.money(claim.premium_withheld)))


def estimate_line(claim: Claim) -> str:
    if (
        claim.is_approved
        and claim.superseded
        and claim.estimate
        and claim.estimate.amount != claim.approved
    ):
        text = _("Estimate: {amount}. Until a new decision, {approved} stays approved.")
        return text.format(
            amount=bold(headline(claim.estimate)), approved=formats.money(claim.approved)
        )
    if claim.approved:
        return _("Payout: {amount}").format(amount=bold(formats.money(claim.approved)))
    if claim.is_approved:
        return credited_line(claim)
    if claim.estimate is None:
        return ""
    return _("Estimate: {amount}").format(amount=bold(headline(claim.estimate)))


def file_counts(kinds: Counter[str]) -> str:
    voices = kinds["voice"] + kinds["audio"]
    videos = kinds["video"] + kinds["video_note"]
    counts = {
        _("photos: {count}"): kinds["photo"],
        _("videos: {count}"): videos,
        _("voice messages: {count}"): voices,
        _("files: {count}"): kinds["document"],
    }
    told = ", ".join(text.format(count=count) for text, count in counts.items() if count)
    return told and f"📎 {told.capitalize()}"


def files_line(files: Iterable[ClaimFile]) -> str:
    return file_counts(Counter(file.kind for file in files))


def caption_line(caption: str) -> str:
    return caption and f"💬 {shorten(caption, CAPTION_LENGTH)}"


def _place(words: str, coordinates: tuple[float, float] | None) -> str:
    point = coordinates and "📍 {:.5f}, {:.5f}".format(*coordinates)
    return " ".join(filter(None, (words, point)))


def report_lines(claim: Claim) -> str:
    report = claim.report
    when = (formats.moment if report.time_known else formats.day)(report.happened_at)
    facts = {
        _("Event"): RISKS[report.risk],
        _("When"): when,
        _("Where"): _place(report.place, report.coordinates),
        _("Anyone hurt"): _("yes") if report.injured else "",
        _("Recorded by"): EVIDENCE.get(report.evidence or ""),
        _("Driver"): report.driver,
        _("Other party"): report.other_party,
        _("Description"): report.description,
    }
    return lines(*(f"{label}: {value}" for label, value in facts.items() if value))


def awaits_new_decision(claim: Claim) -> bool:
    """What was paid under a revoked approval may well be approved again."""
    return claim.status in UNDECIDED and not claim.is_approved


def schedule_lines(claim: Claim) -> str:
    back = _("↩️ To be returned to the insurer: {amount}")
    if awaits_new_decision(claim):
        back = _("Already paid: {amount}. The new decision will take it into account.")
    sums = {
        _("↩️ Returned to the insurer: {amount}"): ledger.total(claim.ledger, Kind.RECOVERY),
        _("▫️ Penalty for the delay: {amount}"): claim.penalty_owed,
        back: -claim.balance,
    }
    others = (text.format(amount=formats.money(each)) for text, each in sums.items() if each > 0)
    awaited = (_part_line(part) for part in claim.schedule if part.outstanding)
    return lines(*(_payment_lines(claim) if claim.schedule else ()), *awaited, *others)


def _payment_lines(claim: Claim) -> list[str]:
    """From the ledger, since a new approval may pour several payments into one part."""
    made = sorted(ledger.standing(claim.ledger, Kind.PAYMENT), key=lambda each: each.day)
    text = _("✅ {amount}: paid on {day}")
    told = [
        text.format(amount=formats.money(each.amount), day=formats.day(each.day)) for each in made
    ]
    if len(made) <= MOST_PAYMENTS:
        return told
    kept = MOST_PAYMENTS - 1
    earlier = formats.money(sum(each.amount for each in made[:-kept]))
    return [_("✅ {amount}: paid earlier").format(amount=earlier), *told[-kept:]]


def _part_line(part: Part) -> str:
    amount = formats.money(part.outstanding)
    if part.due:
        amount = _("{what}: by {when}").format(what=amount, when=formats.day(part.due))
    return cited(f"▫️ {amount}. {part.condition}", part.clause)
