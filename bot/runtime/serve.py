"""Running an application until it is told to stop."""

import asyncio
import logging
from collections.abc import AsyncIterator, Coroutine
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from functools import partial
from typing import Any

from bot import web
from bot.application import Application
from bot.runtime.loops import keep_running
from bot.runtime.outputs import Outputs
from bot.storage import cluster, upkeep
from bot.telegram.incoming import UPDATE_KINDS
from bot.telegram.polling import poll
from dialogs.engine.effects import Schedule, SetMenu
from dialogs.engine.turn import SYSTEM_CHAT

log = logging.getLogger(__name__)

GRACE_SECONDS = 3
PURGE_EVERY_SECONDS = 600
WEBHOOK_CONNECTIONS = 100


@asynccontextmanager
async def serving(app: Application) -> AsyncIterator[None]:
    """On exit it stops taking updates, commits the steps under way and sends what it can."""

    async def run_steps() -> bool:
        await app.intake.lull()
        return await app.processor.run_group()

    if not app.settings.webhook_url:
        await app.telegram.call_at_start("deleteWebhook", {})
    async with AsyncExitStack() as stack:
        await stack.enter_async_context(_in_background(_lead_when_possible(app)))
        steps = keep_running(
            "steps", run_steps, app.metrics, idle_seconds=0.5, wake=app.wakeups.inbox
        )
        await stack.enter_async_context(_in_background(steps))
        if app.settings.webhook_url or app.settings.listen:
            await stack.enter_async_context(web.listening(app))
        await _set_webhook(app)
        log.info("started", extra={"bot": app.services.bot_username})
        yield
    log.info("stopped")


@asynccontextmanager
async def _in_background(*loops: Coroutine[Any, Any, None]) -> AsyncIterator[None]:
    tasks = [asyncio.create_task(loop) for loop in loops]
    try:
        yield
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)


async def _set_webhook(app: Application) -> None:
    settings = app.settings
    if settings.webhook_url and settings.webhook_secret:
        secret = settings.webhook_secret.get_secret_value()
        if secret.startswith("replace-with"):
            log.error("the webhook's secret is the manual's example, so anyone can forge updates")
        webhook = {
            "url": settings.webhook_url,
            "secret_token": secret,
            "allowed_updates": UPDATE_KINDS,
            "max_connections": WEBHOOK_CONNECTIONS,
        }
        await app.telegram.call_at_start("setWebhook", webhook)


async def _lead_when_possible(app: Application) -> None:
    def on_news() -> None:
        app.wakeups.outbox.set()
        app.wakeups.tasks.set()

    while True:
        try:
            async with cluster.leadership(app.database, on_news) as watch:
                await _lead(app, watch)
        except Exception:
            app.metrics.failures.labels("database").inc()
            log.warning("not leading, for want of the database", exc_info=True)
            await asyncio.sleep(1)


async def begin(app: Application) -> None:
    """Publish the command menu and set the recurring signals going."""
    now = app.clock()
    signals = (Schedule(SYSTEM_CHAT, name, {}, now, name) for name in app.routes.start_signals)
    async with app.database.write() as connection:
        await Outputs.of([SetMenu(None, app.routes.menu(None)), *signals]).write(connection, now)


async def _lead(app: Application, watch: cluster.Watch) -> None:
    await begin(app)
    log.info("leading")
    try:
        async with _in_background(*_duties(app)):
            await watch()
    except asyncio.CancelledError:
        await _hand_over(app, GRACE_SECONDS)
        raise
    except Exception:
        # Another worker may be the leader already, so nothing more may be sent.
        await _hand_over(app, 0)
        raise


def _duties(app: Application) -> list[Coroutine[Any, Any, None]]:
    async def purge() -> bool:
        async with app.database.write() as connection:
            return await upkeep.purge(connection, app.clock(), app.settings.draft_days)

    loop = partial(keep_running, metrics=app.metrics)
    sender, wakeups = app.sender, app.wakeups
    duties = [
        loop("outbox", partial(sender.load, bulk=False), idle_seconds=0.5, wake=wakeups.outbox),
        loop("outbox", partial(sender.load, bulk=True), idle_seconds=0.25),
        loop("outbox", sender.forget_sent, idle_seconds=0.05),
        loop("tasks", app.scheduler.run_due, idle_seconds=0.2, wake=wakeups.tasks),
        loop("purge", purge, idle_seconds=PURGE_EVERY_SECONDS),
    ]
    if not app.settings.webhook_url:
        duties.append(poll(app.telegram, app.intake, app.metrics))
    return duties


async def _hand_over(app: Application, grace_seconds: float) -> None:
    app.intake.more_waits = False
    await app.scheduler.stop()
    # With the database away, what was sent but not yet recorded is sent again by the next leader.
    with suppress(Exception):
        if grace_seconds:
            await app.sender.load(bulk=False)
    with suppress(Exception):
        await app.sender.stop(grace_seconds)
