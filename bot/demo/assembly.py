"""The real bot, the stand-in for Telegram and the chat page, running together."""

import asyncio
import socket
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from decimal import Decimal
from functools import partial
from secrets import token_urlsafe
from tempfile import TemporaryDirectory

from bot.application import Application, open_application
from bot.demo.loopback import serve
from bot.demo.page.server import STAFF_ID, ChatPage
from bot.demo.page.wording import sample_rate_notice
from bot.demo.samples.claims import seed_claims
from bot.demo.samples.policies import REGISTER, in_force_on
from bot.demo.telegram import Telegram
from bot.demo.telegram.server import BotApiServer
from bot.register.importing import read_policies
from bot.runtime.serve import serving
from bot.runtime.steps import PutOff
from bot.settings import Settings, load_settings
from bot.storage.store import SqlStore
from bot.storage.work import Work
from bot.telegram.client import HttpTransport
from insurance.policies.policy import Policy

SAMPLE_RATES = {"EUR": Decimal(50), "USD": Decimal(42)}


@asynccontextmanager
async def open_demo(listener: socket.socket) -> AsyncIterator[str]:
    """Yield the page's address once the bot is ready."""
    telegram = Telegram(token=f"4200000000:{token_urlsafe()}")
    api = BotApiServer(telegram)
    async with AsyncExitStack() as stack:
        # The chats live in memory, so a database that outlived them would only confuse.
        folder = stack.enter_context(TemporaryDirectory(prefix="parasolka-demo-"))
        api_url = await stack.enter_async_context(serve(api.app()))
        settings = _settings(telegram.token, api_url, folder)
        transport = HttpTransport(api_url, direct=True)
        opening = open_application(settings, transport=transport, sample_rates=SAMPLE_RATES)
        app = await stack.enter_async_context(opening)
        page = ChatPage(telegram, await _seed(app, telegram), partial(_rate_notice, app))
        await stack.enter_async_context(serving(app))
        await api.connected.wait()
        for person in page.people.values():
            person.say("/start")
        yield await stack.enter_async_context(serve(page.app(), listener))


def _settings(token: str, api_url: str, folder: str) -> Settings:
    """The insurer's name and rulebooks stay; whatever could reach a real deployment goes."""
    return load_settings(
        bot_token=token,
        api_url=api_url,
        database_url=f"sqlite:///{folder}/demo.db",
        admin_ids={STAFF_ID},
        webhook_url=None,
        webhook_secret=None,
        listen=None,
        payment_token="0:TEST:demo",
        rate_limits=False,
    )


async def _seed(app: Application, telegram: Telegram) -> list[Policy]:
    samples = read_policies(REGISTER, app.services.calculator)
    policies = [in_force_on(app.clock().date(), policy) for policy in samples]
    async with app.database.write() as connection:
        await SqlStore(Work(connection)).policies.save(policies)
    await seed_claims(app, telegram, policies[0])
    return policies


async def _rate_notice(app: Application) -> str:
    try:
        rate = app.services.rates.latest("EUR", app.clock().date())
    except PutOff as fetching:
        # Not a plain await: a visitor who leaves must not cancel the bot's own request.
        await asyncio.wait([fetching.until])
        return await _rate_notice(app)
    return sample_rate_notice(SAMPLE_RATES) if rate and rate.sample else ""
