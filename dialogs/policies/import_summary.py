"""What importing a file does to the register, for the preview and for the receipt."""

from pydantic import BaseModel

from insurance.policies.policy import Policy
from locales import formats, translators
from locales.markup import lines, paragraphs, shorten

_, ngettext = translators("register")

MOST_LISTED = 8


class ImportSummary(BaseModel):
    added: int = 0
    changed: int = 0
    renewed: int = 0
    unchanged: int = 0
    dated: int = 0
    holders_replaced: int = 0
    claims_touched: int = 0
    # By a column's title: in how many policies its value is replaced, or cleared.
    changes: dict[str, int] = {}
    cleared: dict[str, int] = {}
    samples: list[Policy] = []
    without_phone: int = 0
    phones_replaced: int = 0
    repeated: int = 0
    skipped_rows: list[int] = []
    hidden_rows: list[int] = []
    ignored_columns: list[str] = []
    # Values that were read, but are hardly what was meant.
    doubts: list[str] = []

    def counts(self) -> str:
        return lines(
            _counted(_("New policies: {count}"), self.added),
            _counted(_("Renewed for another term: {count}"), self.renewed),
            _counted(_("Updated: {count}"), self.changed),
            _listed(_("• new values: {items}"), _by_column(self.changes)),
            _listed(_("• ⚠️ cleared: {items}"), _by_column(self.cleared)),
            _counted(_("Unchanged: {count}"), self.unchanged),
            _counted(_("With a date from which the changes hold: {count}"), self.dated),
            _counted(_("⚠️ A new holder, so earlier links end: {count}"), self.holders_replaced),
            _counted(_("⚠️ Claims touched, for staff to review: {count}"), self.claims_touched),
        )

    def details(self) -> str:
        """The counts, a few policies as they were read, and whatever was passed over."""
        samples = [f"• {_sample(policy)}" for policy in self.samples]
        return paragraphs(
            lines(*(f"⚠️ {doubt}" for doubt in self.doubts)),
            self.counts(),
            lines(_("For example:"), *samples) if samples else "",
            lines(
                _counted(
                    _("⚠️ The earlier phone loses access to policies: {count}"), self.phones_replaced
                ),
                _counted(_("With no phone, so open only by a link: {count}"), self.without_phone),
                _counted(_("Exact repeats, taken once: {count}"), self.repeated),
                _listed(
                    _("Rows skipped as totals or notes: {items}"), [*map(str, self.skipped_rows)]
                ),
                _listed(_("⚠️ Hidden rows, taken too: {items}"), [*map(str, self.hidden_rows)]),
                _listed(_("⚠️ Unknown columns, skipped: {items}"), self.ignored_columns),
            ),
        )


def _counted(text: str, count: int) -> str:
    return text.format(count=formats.number(count)) if count else ""


def _listed(text: str, items: list[str]) -> str:
    more = _("… ({count} in all)").format(count=formats.number(len(items)))
    shown = items if len(items) <= MOST_LISTED else [*items[:MOST_LISTED], more]
    return text.format(items=", ".join(shown)) if items else ""


def _by_column(counts: dict[str, int]) -> list[str]:
    commonest = sorted(counts, key=lambda title: (-counts[title], title))
    return [f"{title} ({formats.number(counts[title])})" for title in commonest]


def _sample(policy: Policy) -> str:
    return ", ".join(
        (
            policy.number,
            shorten(policy.holder, 40),
            formats.period(policy.start, policy.end),
            formats.whole_money(policy.sum_insured),
        )
    )
