"""A claim's parts in words, the same for its owner and for staff."""

from collections import Counter
from collections.abc import Iterable

from dialogs.motor.estimate_texts import headline
from insurance.claims.claim import (
    OTHER,
    TRAVEL,
    WAR,
    Claim,
    ClaimFile,
    Deadline,
    Ground,
    Part,
)
from insurance.claims.filing import PHOTOS, UNLISTED
from insurance.claims.lifecycle import STATUSES as STATUSES
from locales import formats, translators
from locales.markup import bold, lines, shorten

_, ngettext = translators("claims")

LABEL_LENGTH = 31
CAPTION_LENGTH = 200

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
    return f"{title(claim)} · {STATUSES[claim.status]}"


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


def estimate_line(claim: Claim) -> str:
    if (
        claim.approved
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


def schedule_lines(claim: Claim) -> str:
    debts = {
        _("▫️ Penalty for the delay: {amount}"): claim.penalty_owed,
        _("↩️ To be returned to the insurer: {amount}"): -claim.balance,
    }
    owed = (text.format(amount=formats.money(each)) for text, each in debts.items() if each > 0)
    return lines(*map(_part_lines, claim.schedule), *owed)


def _part_lines(part: Part) -> str:
    if part.paid_on:
        text = _("✅ {amount}: paid on {day}")
        return text.format(amount=formats.money(part.amount), day=formats.day(part.paid_on))
    amount = formats.money(part.outstanding)
    if part.due:
        amount = _("{what}: by {when}").format(what=amount, when=formats.day(part.due))
    paid = _("✅ {amount}: paid").format(amount=formats.money(part.paid)) if part.paid else ""
    return lines(paid, cited(f"▫️ {amount}. {part.condition}", part.clause))
