"""Importing a register file: all of it, or none."""

from collections.abc import Callable
from itertools import islice
from pathlib import Path

from bot.register.merging import flatten, merge
from bot.register.problems import refusal
from bot.register.products import Products, motor_products
from bot.register.reading import RegisterFile, content_of
from bot.storage.database import Database
from bot.storage.policies_bulk import PAGE, Overtaken, Revision, staging
from calc import Calculator
from dialogs.policies.import_summary import ImportSummary
from insurance.keys import number_key
from insurance.policies.policy import Policy
from locales import translators

_, ngettext = translators("register")

SAMPLES = 3
# Rows read so far, and about how many there are.
Progress = Callable[[int, int], None]


def read_policies(path: Path, calculator: Calculator) -> list[Policy]:
    """A small file's policies, as an empty register would take them."""
    file = RegisterFile(content_of(path), motor_products(calculator))
    policies = [policy for entry in file.entries() if (policy := merge(file, entry, None))]
    file.problems.raise_any()
    return policies


async def import_register(
    database: Database, content: bytes, products: Products, progress: Progress, *, apply: bool
) -> ImportSummary:
    """Raises `RegisterError`. It keeps a core busy, so the bot runs it in another process."""
    file = RegisterFile(content, products)
    summary = ImportSummary()
    entries, done = file.entries(), 0
    async with staging(database) as stage:
        while page := [(number_key(each.values["number"]), each) for each in islice(entries, PAGE)]:
            stored = await stage.stored([key for key, _entry in page])
            changed = []
            for key, entry in page:
                old, revision = stored[key][:2] if key in stored else (None, 0)
                if policy := merge(file, entry, old):
                    summary.without_phone += policy.phone is None
                    if old and vars(policy) == vars(old):
                        summary.unchanged += 1
                    else:
                        _count_change(summary, file, old, policy)
                        changed.append(Revision(policy, revision + 1))
            if apply and not file.problems:
                await stage.add(changed)
            done += len(page)
            progress(done, max(done, file.row_count))
        file.problems.raise_any()
        try:
            await stage.apply()
        except Overtaken:
            text = _("Another import has just changed these policies. Please try again.")
            raise refusal(text) from None
    summary.repeated = file.repeated
    summary.skipped_rows = file.skipped_rows
    summary.hidden_rows = file.hidden_rows
    summary.ignored_columns = file.header.ignored
    return summary


def _count_change(
    summary: ImportSummary, file: RegisterFile, old: Policy | None, new: Policy
) -> None:
    if len(summary.samples) < SAMPLES:
        summary.samples.append(new)
    if old is None:
        summary.added += 1
        return
    summary.changed += 1
    summary.phones_replaced += old.phone not in (None, new.phone)
    before, after = flatten(old), flatten(new)
    for field in before | after:
        if before.get(field) != after.get(field):
            counts = summary.cleared if after.get(field) is None else summary.changes
            counts[file.titles[field]] = counts.get(file.titles[field], 0) + 1
