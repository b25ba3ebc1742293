"""Importing a register file: all of it, or none."""

from collections import defaultdict
from collections.abc import Callable
from datetime import date, datetime
from itertools import islice
from pathlib import Path

from bot.register.columns import EFFECTIVE_FROM
from bot.register.doubts import is_in_thousands
from bot.register.merging import flatten, merge
from bot.register.problems import refusal
from bot.register.products import Products, motor_products
from bot.register.reading import RegisterFile, content_of
from bot.register.table import Entry
from bot.register.terms import is_about, version_for, with_contacts
from bot.storage.database import Database
from bot.storage.policies_bulk import PAGE, Overtaken, Revision, Staging, staging
from calc import Calculator
from dialogs.policies.import_summary import ImportSummary
from insurance.keys import number_key
from insurance.people import SYSTEM, Actor
from insurance.policies.changes import unsettled
from insurance.policies.history import is_same_term, same_holder
from insurance.policies.policy import Policy, Version
from locales import formats, translators
from locales.formats import KYIV

_, ngettext = translators("register")

SAMPLES = 3
_LOGGED = {"added", "changed", "renewed", "unchanged"}
# Rows read so far, and about how many there are.
Progress = Callable[[int, int], None]


def read_policies(path: Path, calculator: Calculator) -> list[Policy]:
    """A small file's policies, as an empty register would take them."""
    file = RegisterFile(content_of(path), motor_products(calculator))
    policies = [policy for entry in file.entries() if (policy := merge(file, entry, None))]
    file.problems.raise_any()
    return policies


async def import_register(
    database: Database,
    content: bytes,
    products: Products,
    progress: Progress,
    *,
    apply: bool,
    now: datetime | None = None,
    by: Actor = SYSTEM,
) -> ImportSummary:
    """Raises `RegisterError`. It keeps a core busy, so the bot runs it in another process."""
    file, now = RegisterFile(content, products), now or datetime.now(KYIV)
    summary = ImportSummary()
    entries, done = file.entries(), 0
    touched: set[int] = set()
    async with staging(database, now) as stage:
        while page := [(number_key(each.values["number"]), each) for each in islice(entries, PAGE)]:
            changed = await _revisions(stage, file, page, summary, now.date())
            touched |= await _claims_touched(stage, changed, now)
            if apply and not file.problems:
                await stage.add(each for revisions in changed.values() for each in revisions)
            done += len(page)
            progress(done, max(done, file.row_count))
        file.problems.raise_any()
        summary.claims_touched = len(touched)
        try:
            if apply:
                await stage.apply(
                    by, summary.model_dump(include=_LOGGED) | {"claims": len(touched)}
                )
        except Overtaken:
            text = _("Another import has just changed these policies. Please try again.")
            raise refusal(text) from None
    summary.doubts = file.doubts.in_words(file.titles)
    summary.repeated = file.repeated
    summary.skipped_rows = file.skipped_rows
    summary.hidden_rows = file.hidden_rows
    summary.ignored_columns = file.header.ignored
    return summary


async def _revisions(
    stage: Staging,
    file: RegisterFile,
    page: list[tuple[str, Entry]],
    summary: ImportSummary,
    today: date,
) -> dict[str, list[Revision]]:
    lasts = await stage.last_versions([key for key, _entry in page])
    older = [
        key
        for key, entry in page
        if key in lasts and not is_about(lasts[key].policy, entry.values, today)
    ]
    histories = await stage.histories(older)
    changed: dict[str, list[Revision]] = defaultdict(list)
    for key, entry in page:
        last = lasts.get(key)
        base = version_for(histories[key], entry.values, today) if key in histories else last
        old = base.policy if base else None
        if not (policy := merge(file, entry, old)):
            continue
        summary.without_phone += policy.phone is None
        day, place = entry.values.get(EFFECTIVE_FROM), file.terms_above.get(entry.row, 0)
        is_redated = base is not None and day not in (None, base.effective_from)
        revisions = []
        if is_redated or not old or vars(policy) != vars(old):
            revisions.append(Revision(policy, last, day, place))
        if last and old and (renewal := with_contacts(last.policy, old, entry.values)):
            revisions.append(Revision(renewal, last, None, place + 1))
        if not revisions:
            summary.unchanged += 1
            continue
        changed[key] += revisions
        _weigh(file, entry, policy)
        _count_change(summary, file, old, policy, has_other_term=place > 0)
        summary.dated += is_redated
        if last:
            _count_links(summary, last.policy, revisions[-1].policy)
    return changed


def _weigh(file: RegisterFile, entry: Entry, policy: Policy) -> None:
    file.doubts.look_at(policy, entry.row)
    if "sum_insured" in entry.values and is_in_thousands(policy):
        text = _("{sum} is too little for a car. If it is in thousands, write it in full.")
        text = text.format(sum=formats.whole_money(policy.sum_insured))
        file.problems.add(text, entry.row, file.titles["sum_insured"])


async def _claims_touched(
    stage: Staging, changed: dict[str, list[Revision]], now: datetime
) -> set[int]:
    """Those that the import will flag."""
    known = [key for key, revisions in changed.items() if revisions[0].last]
    claims = await stage.claims_on(known) if known else {}
    touched = set()
    for key, before in (await stage.histories(list(claims))).items():
        new = (Version(0, each.policy, now, each.effective_from) for each in changed[key])
        touched |= unsettled(claims[key], before, [*before, *new])
    return touched


def _count_links(summary: ImportSummary, last: Policy, new: Policy) -> None:
    if new.end >= last.end or is_same_term(new, last):
        summary.phones_replaced += last.phone not in (None, new.phone)
        summary.holders_replaced += not same_holder(last.holder, new.holder)


def _count_change(
    summary: ImportSummary,
    file: RegisterFile,
    old: Policy | None,
    new: Policy,
    *,
    has_other_term: bool,
) -> None:
    if len(summary.samples) < SAMPLES:
        summary.samples.append(new)
    if old is None and not has_other_term:
        summary.added += 1
        return
    if old is None or not is_same_term(old, new):
        summary.renewed += 1
        return
    summary.changed += 1
    before, after = flatten(old), flatten(new)
    for field in before | after:
        if before.get(field) != after.get(field):
            counts = summary.cleared if after.get(field) is None else summary.changes
            counts[file.titles[field]] = counts.get(file.titles[field], 0) + 1
