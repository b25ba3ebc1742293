"""/stats and /export. Both are made by background jobs, so no other chat waits for them."""

from dialogs.desk.card import QUEUE
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Rows, Screen
from dialogs.engine.turn import Turn
from insurance.people import Role
from locales import translators

_, ngettext = translators("desk")

routes = Routes()

STATS_JOB = "claim_stats"
EXPORT_JOB = "claim_export"
PERIODS = {"days": _("30 days"), "weeks": _("12 weeks"), "months": _("12 months")}


@routes.command("stats", _("Figures on claims"), Role.AGENT)
async def stats_command(turn: Turn, _argument: str) -> None:
    await show_stats.handler(turn, "days")


@routes.action("desk_stats", Role.AGENT)
async def show_stats(turn: Turn, period: str) -> None:
    turn.start_job(STATS_JOB, {"period": period if period in PERIODS else "days"})


def other_periods(shown: str) -> Rows:
    others = [
        show_stats.button(name, period) for period, name in PERIODS.items() if period != shown
    ]
    return [others, [QUEUE]]


@routes.command("export", _("Export the claims to Excel"), Role.ADMIN)
async def export_command(turn: Turn, _argument: str) -> None:
    turn.show(Screen(_("Preparing the file of claims. It will come here.")))
    data = {"what": "claims", "format": "XLSX"}
    await turn.office.publish("audit.export", await turn.actor(), data)
    turn.start_job(EXPORT_JOB, {})
