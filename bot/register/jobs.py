"""The slow side of sending the register to the bot."""

import asyncio
from time import monotonic

from bot.register.problems import MAX_PROBLEMS, RegisterError
from bot.register.products import motor_products
from bot.register.worker import Order, import_apart
from bot.register.writing import template
from bot.runtime.jobs import Job, JobHandler
from dialogs.policies import uploading
from insurance.people import Actor, Role
from locales import translators

_, ngettext = translators("register")

SECONDS_BETWEEN_REPORTS = 2


async def _import(job: Job) -> None:
    upload = job.payload
    reported_at = monotonic()

    async def report(done: int, total: int) -> None:
        nonlocal reported_at
        if upload.get("message") and monotonic() - reported_at >= SECONDS_BETWEEN_REPORTS:
            reported_at = monotonic()
            await job.say_now(uploading.progress(upload["name"], done, total), upload["message"])

    content = await job.download(upload["file"])
    url = job.database.url.render_as_string(hide_password=False)
    by = Actor(job.chat_id, upload.get("by", ""), Role.ADMIN)
    products = motor_products(job.services.calculator)
    order = Order(url, content, products, upload["apply"], job.now, by)
    try:
        summary = await import_apart(order, report)
    except RegisterError as refused:
        problems = [str(problem) for problem in refused.problems]
        outcome = {"problems": problems, "more": len(problems) >= MAX_PROBLEMS}
        job.signal(uploading.REFUSED, upload | outcome)
    else:
        job.signal(uploading.READ, upload | {"summary": summary.model_dump(mode="json")})


async def _send_template(job: Job) -> None:
    content = await asyncio.to_thread(template, motor_products(job.services.calculator))
    caption = _("Yellow columns are required. The second sheet explains each one.")
    job.send_document(_("policy-register.xlsx"), content, caption)


JOBS: dict[str, JobHandler] = {uploading.IMPORT: _import, uploading.TEMPLATE: _send_template}
