"""The figures of /stats, as a chart and in words."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from decimal import Decimal

from babel.dates import format_date

from bot.reports.chart import BLUE, GREEN, INK, MUTED, RED, Bar, Chart, Panel, Tile
from bot.storage.claim_lists import SqlClaimLists, Tally
from calc.dates import months_later
from dialogs.claims import wording
from dialogs.desk.reports import PERIODS
from insurance.claims.claim import GRANTED, Status
from insurance.claims.lists import Queue, Viewer
from locales import formats, translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("reports")

_SECONDS_A_DAY = 86_400
_TIMELINES = {
    "days": _("New claims by day"),
    "weeks": _("New claims by week"),
    "months": _("New claims by month"),
}
_COLOURS = dict.fromkeys(GRANTED, GREEN) | {Status.REFUSED: RED, Status.WITHDRAWN: MUTED}


def _starts(period: str, now: datetime) -> list[datetime]:
    """Kyiv midnights; the last span is the one still running."""
    today = now.date()
    if period == "months":
        days = [months_later(today.replace(day=1), -back) for back in range(12)]
    elif period == "weeks":
        days = [today - timedelta(days=today.weekday(), weeks=back) for back in range(12)]
    else:
        days = [today - timedelta(days=back) for back in range(30)]
    return [datetime.combine(day, time.min, formats.KYIV) for day in reversed(days)]


@dataclass(frozen=True)
class Statistics:
    """Of the claims reported in the period. Only `queues` counts all claims, as they stand now."""

    period: str
    now: datetime
    tallies: list[Tally]
    queues: dict[Queue, int]

    @classmethod
    async def gather(cls, lists: SqlClaimLists, period: str, now: datetime) -> "Statistics":
        tallies = await lists.tallies(_starts(period, now))
        return cls(period, now, tallies, await lists.counts(Viewer(0, (), now)))

    @property
    def _title(self) -> str:
        return _("Claims over {period}").format(period=PERIODS[self.period])

    @property
    def since(self) -> datetime:
        return _starts(self.period, self.now)[0]

    @property
    def _dates(self) -> str:
        return formats.period(self.since, self.now)

    def _tiles(self) -> list[Tile]:
        tallies, overdue = self.tallies, self.queues[Queue.OVERDUE]
        decided = sum(tally.decided for tally in tallies)
        seconds = Decimal(sum(tally.seconds_to_decide for tally in tallies))
        wait = formats.number(round(seconds / decided / _SECONDS_A_DAY, 1)) if decided else "—"
        return [
            Tile(_("Reported"), formats.number(sum(tally.claims for tally in tallies))),
            Tile(_("Days to a decision, on average"), wait),
            Tile(_("Approved on them"), formats.money(sum(tally.approved for tally in tallies))),
            Tile(_("Paid on them"), formats.money(sum(tally.paid for tally in tallies)), GREEN),
            Tile(_("All open now"), formats.number(self.queues[Queue.OPEN])),
            Tile(_("Overdue now"), formats.number(overdue), RED if overdue else INK),
        ]

    def _counted(self, by: str) -> Counter[object]:
        counts: Counter[object] = Counter()
        for tally in self.tallies:
            counts[getattr(tally, by)] += tally.claims
        return counts

    def _by_status(self) -> list[Bar]:
        counts = self._counted("status")
        return [
            Bar(name, counts[status], _COLOURS.get(status, BLUE))
            for status, name in wording.STATUSES.items()
            if counts[status]
        ]

    def chart(self, insurer: str) -> Chart:
        spans, pattern = self._counted("span"), "LLL" if self.period == "months" else "dd.MM"
        timeline = [
            Bar(format_date(start.date(), pattern, "uk"), spans[place])
            for place, start in enumerate(_starts(self.period, self.now))
        ]
        risks = self._counted("risk").most_common()
        return Chart(
            self._title,
            f"{insurer} · {self._dates}",
            self._tiles(),
            Panel(_TIMELINES[self.period], timeline),
            [
                Panel(_("By status"), self._by_status()),
                Panel(_("By event"), [Bar(wording.RISKS[str(risk)], n) for risk, n in risks]),
            ],
        )

    def text(self) -> str:
        statuses = lines(
            *(f"• {bar.label}: {formats.number(bar.value)}" for bar in self._by_status())
        )
        return paragraphs(
            lines(bold(self._title), self._dates),
            lines(*(f"{tile.label}: {bold(tile.value)}" for tile in self._tiles())),
            statuses and lines(bold(_("By status")), statuses),
        )
