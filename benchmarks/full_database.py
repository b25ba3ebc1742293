"""A large insurer's database: a claim for each policy, with its ledger, log and ten events."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import islice
from random import Random
from typing import Any

from sqlalchemy import ColumnElement, insert, literal, select, text
from sqlalchemy.ext.asyncio import AsyncConnection

from benchmarks import register_sample as sample
from benchmarks.habits import sample_policy
from bot.storage.claims import claim_log, claim_row, claims, ledger
from bot.storage.database import Database
from bot.storage.events import events
from bot.storage.people import staff
from bot.storage.policies import policies, policy_row
from bot.storage.schema import Document
from calc import Calculator
from dialogs.motor.estimating import make_estimate
from insurance.claims.checklist import standard_papers
from insurance.claims.claim import Claim, Deadline, Report, Status
from insurance.claims.handling import put_under
from insurance.claims.ledger import Entry, Kind
from insurance.estimates.facts import of_policy
from insurance.policies.policy import Policy
from locales.formats import KYIV

NOW = datetime(2027, 3, 15, 12, tzinfo=KYIV)
OPEN_SHARE = 0.1
EVENTS_EACH = 10
ADJUSTERS = range(1, 21)
# This one's holder has a rare surname, and its claim is paid.
KNOWN = 4242
_BATCH = 1000
_LEDGER = [column.name for column in ledger.c if column.name not in ("id", "claim_id")]
_NAME_PARTS = (
    ("Зразк", "Приклад", "Умовн", "Вигад", "Макет", "Ескіз", "Нарис"),
    ("овенко", "анчук", "иченко", "ишин", "овець", "аревський"),
    ("Олег", "Мар’ян", "Володимир", "Євген"),
    ("Іванович", "Петрович", "Олександрович"),
)


def _records(count: int) -> Iterator[tuple[Policy, Claim]]:
    """All claims carry one real estimate, so the rows have their true size."""
    calculator, random, terms = Calculator(), Random(0), sample_policy(0, NOW)
    repair = {"event.risk": "accident", "repair": "itemised", "event.repair.parts": Decimal(60_000)}
    estimate = make_estimate(calculator, of_policy(terms, NOW.date(), {}) | repair, NOW.date())
    report = Report(risk="accident", happened_at=NOW, place="Київ, Хрещатик, 20")
    model = Claim(owner_id=0, name="", reported_at=NOW, report=report, estimate=estimate)
    model.papers = standard_papers(model, calculator.casco(terms.product, terms.start))
    whole = estimate.amount or Decimal(0)
    parts = (Kind.APPROVAL, whole), (Kind.PAYMENT, whole - 1000), (Kind.PAYMENT, Decimal(1000))
    entries = [Entry(kind, amount, NOW.date(), NOW, 1, "Василь") for kind, amount in parts]
    for place in range(count):
        holder = " ".join(map(random.choice, _NAME_PARTS)).replace(" ", "", 1)
        own = {"number": sample.number(place), "plate": sample.plate(place)}
        own |= {"phone": sample.phone(place), "holder": "Рідкісний" if place == KNOWN else holder}
        policy, claim = terms.model_copy(update=own), model.model_copy()
        put_under(claim, policy)
        claim.id, claim.owner_id, claim.name = place + 1, 1000 + place, holder.split()[1]
        claim.reported_at = NOW - timedelta(seconds=5 * (count - place))
        claim.assignee_id = random.choice([None, *ADJUSTERS])
        if random.random() < OPEN_SHARE and place != KNOWN:
            due = NOW + timedelta(days=random.randrange(-3, 30))
            claim.status, claim.deadline = Status.IN_REVIEW, Deadline(code="", text="", at=due)
        else:
            claim.status, claim.ledger = Status.PAID, entries
        yield policy, claim


async def _add_histories(connection: AsyncConnection, count: int) -> None:
    of_claim: dict[str, ColumnElement[Any]] = {
        "at": claims.c.reported_at,
        "actor_id": literal(1),
        "actor_name": literal("Василь"),
    }
    for move in ("file", "take", "complete"):
        line = of_claim | {"claim_id": claims.c.id, "move": literal(move), "text": literal("")}
        line |= {"status": claims.c.status, "details": literal({}, Document)}
        await connection.execute(insert(claim_log).from_select(list(line), select(*line.values())))
    amounts = dict.fromkeys(("estimate", "approved", "paid", "balance"), "50000.00")
    data = {"number": "2027-000001", "policy_number": sample.number(0), "status": "paid"} | amounts
    for lap in range(EVENTS_EACH):
        event = of_claim | {"type": literal("claim.pay"), "data": literal(data, Document)}
        event["position"] = claims.c.id + lap * count
        await connection.execute(insert(events).from_select(list(event), select(*event.values())))


async def fill(database: Database, count: int) -> None:
    async with database.write() as connection:
        adjusters = [{"id": each, "name": "Василь", "role": "adjuster"} for each in ADJUSTERS]
        await connection.execute(insert(staff), adjusters)
        records = _records(count)
        while batch := list(islice(records, _BATCH)):
            await connection.execute(insert(policies), [policy_row(each, 1) for each, _ in batch])
            await connection.execute(insert(claims), [claim_row(each) for _, each in batch])
            booked = [
                {name: getattr(entry, name) for name in _LEDGER} | {"claim_id": claim.id}
                for _, claim in batch
                for entry in claim.ledger
            ]
            await connection.execute(insert(ledger), booked)
        await _add_histories(connection, count)
    if not database.is_sqlite:
        # As PostgreSQL does by itself within a minute.
        async with database.engine.execution_options(isolation_level="AUTOCOMMIT").connect() as own:
            await own.execute(text("VACUUM ANALYZE"))
