"""What is said of the accountant's list and of the file that comes back."""

from collections.abc import Sequence
from typing import Self

from pydantic import BaseModel

from insurance.claims.ledger import ZERO
from insurance.payouts.listing import Listing, handed_out
from insurance.payouts.recording import Outcome, Verdict
from insurance.payouts.rows import Returned
from locales import formats, translators
from locales.markup import bold, lines, shorten

_, ngettext = translators("payouts")

CAPTION = _(
    "Enter the date and the payment order's number in each row that you have sent, "
    "and send the file back here. It holds bank details."
)
_NUMBERS_SHOWN = 20


def list_summary(listing: Listing) -> str:
    if not listing.due:
        return bold(_("There is nothing to send now."))
    heading = _("To pay: {count} for {total}")
    earlier = [each.row for each in listing.due if not each.is_new]
    replacing = sum(bool(each.replaces) for each in listing.to_send)
    stopped = _("⛔ Marked STOP, and not in the total: {count}. Ask the adjuster before you send.")
    samples = sum(each.debt.is_sample for each in listing.due)
    return lines(
        bold(heading.format(count=len(listing.to_send), total=formats.money(listing.total))),
        _counted(stopped, len(listing.due) - len(listing.to_send)),
        _("⚠️ Already handed out: {count}, the first on {when}. Do not send them twice.").format(
            count=len(earlier), when=handed_out(min(earlier, key=lambda row: row.issued_at))
        )
        if earlier
        else None,
        _counted(_("⚠️ In place of void rows: {count}. See the column “Attention”."), replacing),
        _counted(_("Samples, which need no money and are not in the total: {count}"), samples),
    )


def apart_lines(listing: Listing) -> list[str]:
    return [
        f"⛔ {each.debt.title} · {formats.money(each.amount)}: {each.reason}"
        for each in listing.apart
    ]


def _counted(text: str, count: int) -> str | None:
    return text.format(count=count) if count else None


def _rows(text: str, numbers: Sequence[int]) -> str | None:
    shown = ", ".join(map(str, numbers[:_NUMBERS_SHOWN])) + "…" * (len(numbers) > _NUMBERS_SHOWN)
    rows = _("rows No. {numbers}") if len(numbers) > 1 else _("row No. {numbers}")
    return text.format(rows=rows.format(numbers=shown)) if numbers else None


def _named(verdict: Verdict) -> str:
    what = verdict.title or shorten(verdict.line.code, 20)
    return _("Row {row} ({what})").format(row=verdict.line.number, what=what)


class Report(BaseModel):
    """A returned file, before or after its rows are recorded. It holds no bank details."""

    verdicts: list[Verdict]
    unread: list[str]
    unfilled: int
    hidden: list[int]

    @classmethod
    def of(cls, returned: Returned, verdicts: list[Verdict]) -> Self:
        rest = {name: getattr(returned, name) for name in ("unread", "unfilled", "hidden")}
        return cls(verdicts=verdicts, **rest)

    def update(self, later: Sequence[Verdict]) -> None:
        by_row = {each.line.number: each for each in (*self.verdicts, *later)}
        self.verdicts = list(by_row.values())

    def having(self, *outcomes: Outcome) -> list[Verdict]:
        return [each for each in self.verdicts if each.outcome in outcomes]

    def summary(self, *, done: bool) -> str:
        good = self.having(Outcome.RECORDED)
        heading = (
            _("✅ Recorded: {count} for {total}") if done else _("To record: {count} for {total}")
        )
        total = formats.money(sum((each.line.amount for each in good), ZERO))
        penalty = sum((each.penalty for each in good), ZERO)
        late = _("Penalty for paying late: {amount}. It goes into the next list.")
        before = [each.line.number for each in self.having(Outcome.REPEATED)]
        strayed = [each.line.number for each in self.having(Outcome.STRAYED)]
        unnumbered = [each.line.number for each in good if not each.line.reference]
        return lines(
            bold(
                heading.format(count=len(good), total=total) if good else _("Nothing is recorded")
            ),
            late.format(amount=formats.money(penalty)) if penalty else None,
            _rows(_("Recorded before, and not again: {rows}"), before),
            _rows(_("Reported as sent against void rows: {rows}"), strayed) if done else None,
            _counted(_("With no date, so left unpaid: {count}"), self.unfilled),
            None if done else _rows(_("With no payment order's number: {rows}"), unnumbered),
            None if done else _rows(_("Hidden in the file, but read: {rows}"), self.hidden),
        )

    def payments(self) -> list[str]:
        return [
            f"• {_named(each)}: {formats.money(each.line.amount)}, {formats.day(each.line.paid_on)}"
            for each in self.having(Outcome.RECORDED)
        ]

    def problems(self) -> list[str]:
        """Money sent against a void row comes first."""
        refused = self.having(Outcome.STRAYED) + self.having(Outcome.REFUSED)
        flagged = [each for each in self.having(Outcome.RECORDED) if each.text]
        caution = _("it counts as paid, but tell the adjuster.")
        return [
            *(f"⛔ {_named(each)}. {each.text}" for each in refused),
            *(f"⛔ {text}" for text in self.unread),
            *(f"⚠️ {_named(each)}: {caution} {each.text}" for each in flagged),
        ]
