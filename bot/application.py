"""The one place where the bot's parts are put together."""

from collections.abc import AsyncIterator, Callable, Mapping
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from bot.documents.claim_jobs import JOBS as CLAIM_JOBS
from bot.documents.jobs import JOBS as DOCUMENT_JOBS
from bot.insurer import commands_not_on_offer, load_calculator, load_insurer
from bot.invoices.jobs import JOBS as INVOICE_JOBS
from bot.metrics import Metrics
from bot.nbu import NbuRates
from bot.payouts.jobs import JOBS as PAYOUT_JOBS
from bot.register.jobs import JOBS as REGISTER_JOBS
from bot.reports.jobs import JOBS as REPORT_JOBS
from bot.runtime.intake import Intake
from bot.runtime.jobs import DOWNLOAD, Job, keep_copy
from bot.runtime.loops import Wakeups
from bot.runtime.pace import Pace
from bot.runtime.processor import Processor
from bot.runtime.scheduler import Scheduler
from bot.runtime.sender import Sender
from bot.runtime.steps import Steps
from bot.settings import Settings
from bot.storage.database import Database
from bot.storage.migrate import open_database
from bot.storage.tasks import Task
from bot.telegram.client import START_SECONDS, TelegramClient, Transport
from bot.telegram.delivery import Delivery
from calc import Calculator
from dialogs.engine.dispatch import Dispatcher
from dialogs.engine.routes import Routes
from dialogs.engine.services import Services
from dialogs.motor.estimating import make_estimate
from dialogs.reading.danger import read_danger
from dialogs.reading.intents import read_intent
from dialogs.reading.suggestions import likely_needs
from dialogs.reading.trip import read_trip
from dialogs.routes import ROUTES
from insurance.office import Limits
from locales.formats import KYIV

JOBS = {
    DOWNLOAD: keep_copy,
    **CLAIM_JOBS,
    **DOCUMENT_JOBS,
    **INVOICE_JOBS,
    **PAYOUT_JOBS,
    **REGISTER_JOBS,
    **REPORT_JOBS,
}


def kyiv_now() -> datetime:
    return datetime.now(KYIV)


@dataclass(frozen=True)
class Application:
    settings: Settings
    clock: Callable[[], datetime]
    database: Database
    telegram: TelegramClient
    routes: Routes
    services: Services
    metrics: Metrics
    wakeups: Wakeups
    intake: Intake
    processor: Processor
    scheduler: Scheduler
    sender: Sender


def _load_word_lists(calculator: Calculator, today: date) -> None:
    """Readers load theirs on first use, which would cost the first customer a fifth of a second."""
    read_trip("Poland skiing", today, calculator.travel(today))
    read_intent("hello")
    read_danger("hello")
    likely_needs("hello")


@asynccontextmanager
async def open_application(
    settings: Settings,
    *,
    clock: Callable[[], datetime] = kyiv_now,
    transport: Transport | None = None,
    routes: Routes = ROUTES,
    sample_rates: Mapping[str, Decimal] | None = None,
) -> AsyncIterator[Application]:
    """Check the rulebooks and the token, and migrate the database. Nothing runs yet."""
    calculator = load_calculator(settings)
    insurer = load_insurer(settings, calculator)
    routes = routes.without(commands_not_on_offer(insurer, calculator, clock().date()))
    _load_word_lists(calculator, clock().date())
    async with AsyncExitStack() as stack:
        telegram = TelegramClient(settings, transport)
        stack.push_async_callback(telegram.close)
        me = await telegram.call_at_start("getMe", {})
        database = await stack.enter_async_context(
            open_database(settings.database_url, patience=START_SECONDS)
        )
        metrics, wakeups = Metrics(), Wakeups()
        rates = NbuRates(settings.nbu_url, database, clock, metrics, sample_rates or {})
        stack.push_async_callback(rates.close)
        services = Services(
            calculator,
            rates,
            insurer,
            me["username"],
            settings.draft_days,
            routes.menu,
            make_estimate,
            Limits(settings.approval_limit, settings.fast_track_limit),
        )
        steps = Steps(Dispatcher(routes), services, settings.admin_ids, settings.rate_limits)
        pace = Pace() if settings.rate_limits else None

        def make_job(task: Task) -> Job:
            return Job(
                task.chat_id, task.payload, clock(), database, services, telegram.download, wakeups
            )

        yield Application(
            settings,
            clock,
            database,
            telegram,
            routes,
            services,
            metrics,
            wakeups,
            Intake(database, clock, wakeups),
            Processor(database, steps, clock, wakeups, metrics),
            Scheduler(database, JOBS, make_job, clock, wakeups, metrics),
            Sender(database, Delivery(telegram, database), pace, clock, wakeups, metrics),
        )
