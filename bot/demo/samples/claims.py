"""The claims that the demo starts with, each brought to its stage by the real moves."""

from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml

from bot.application import Application
from bot.demo.samples.media import damaged_car, paper_photo
from bot.demo.telegram import Person, Telegram, Upload
from bot.runtime.outputs import Outputs
from bot.storage.store import SqlStore
from bot.storage.work import Work
from dialogs.engine import events
from dialogs.engine.effects import Schedule, Unschedule
from dialogs.engine.session import Session
from dialogs.engine.turn import SYSTEM_CHAT, Turn
from insurance.claims import decisions, filing, hands, papers, payees, payments, talk
from insurance.claims.claim import Claim, Payee, Report
from insurance.estimates.facts import REPAIR
from insurance.files import Attachment
from insurance.office import Office, Refused
from insurance.people import Actor, Role
from insurance.policies.policy import Policy

_SAMPLES = Path(__file__).parent / "claims.yaml"
_COLLEAGUE_ID, _FIRST_CUSTOMER_ID = 2002, 1101


async def seed_claims(app: Application, telegram: Telegram, model: Policy) -> None:
    """`model` lends its terms to the claimants' own policies."""
    samples = yaml.safe_load(_SAMPLES.read_text(encoding="utf-8"))
    colleague = Actor(_COLLEAGUE_ID, samples["colleague"], Role.ADJUSTER)
    Person(telegram, colleague.id, colleague.name)
    async with _office_at(app, app.clock()) as office:
        await office.records.staff.save(colleague.id, colleague.name, Role.ADJUSTER)
    for person_id, sample in enumerate(samples["claims"], _FIRST_CUSTOMER_ID):
        policy = model.model_copy(update=sample["policy"])
        Person(telegram, person_id, policy.holder)
        story = _Story(telegram, sample, policy, Actor(person_id, policy.holder), colleague)
        reported_at = app.clock() - timedelta(days=sample["days_ago"], minutes=10)
        # The insurer's own rulebooks or limits may stop a claim short of its stage.
        with suppress(Refused):
            for day, move in enumerate([_Story.report, *map(_MOVES.__getitem__, sample["moves"])]):
                async with _office_at(app, reported_at + timedelta(days=day)) as office:
                    await move(story, office)


@asynccontextmanager
async def _office_at(app: Application, moment: datetime) -> AsyncIterator[Office]:
    """Acts are drawn and reminders set as ever, but what is past is not told in the chats."""
    async with app.database.write() as connection:
        store = SqlStore(Work(connection), app.settings.admin_ids)
        nobody, signal = events.Person(SYSTEM_CHAT), events.Signal("demo", {})
        turn = Turn(nobody, signal, moment, Session(), store, app.services)
        yield turn.office
        await app.routes.react(turn)
        still_due = (
            effect
            for effect in turn.effects
            if isinstance(effect, Unschedule)
            or (isinstance(effect, Schedule) and (effect.is_job or effect.at > app.clock()))
        )
        await Outputs.of(still_due).write(connection, moment)


@dataclass
class _Story:
    telegram: Telegram
    sample: dict[str, Any]
    policy: Policy
    owner: Actor
    adjuster: Actor
    claim: Claim = field(init=False)

    async def _upload(self, office: Office, photo: Upload) -> int:
        sent = Attachment("photo", self.telegram.files.add("photo", photo).id, len(photo.content))
        file_id = await office.records.files.add(self.owner.id, sent, office.now)
        await office.records.files.save_content(file_id, photo.content)
        return file_id

    async def report(self, office: Office) -> None:
        owner, policy = self.owner, self.policy
        await office.records.policies.save([policy])
        await office.records.policies.link_phone(owner.id, policy.phone or "")
        told = {"happened_at": office.now - timedelta(minutes=40), "evidence": "police"}
        report = Report(**told, **self.sample["report"])
        claim = Claim(owner_id=owner.id, name=owner.name, reported_at=office.now, report=report)
        photo = await self._upload(office, damaged_car(owner.id, policy.plate or ""))
        self.claim = await filing.file(office, owner, claim, policy, [photo])

    async def send(self, office: Office) -> None:
        owner, claim = self.owner, self.claim
        await hands.take(office, self.adjuster, claim.id)
        costs = {f"event.repair.{item}": Decimal(n) for item, n in self.sample["repair"].items()}
        await filing.state_facts(office, owner, claim.id, {REPAIR: "itemised", **costs})
        payee = Payee(name=owner.name, **self.sample["account"])
        claim = await payees.choose_payee(office, owner, claim.id, payee)
        for paper in claim.missing_papers:
            photo = await self._upload(office, paper_photo(paper.name, owner.name))
            claim = await filing.add_files(office, owner, claim.id, paper.code, [photo])
        await filing.receipt_files(office, owner, claim)

    async def complete(self, office: Office) -> None:
        self.claim = await papers.mark_complete(office, self.adjuster, self.claim.id)

    async def approve(self, office: Office) -> None:
        amount = (self.claim.estimate.amount if self.claim.estimate else None) or Decimal(0)
        self.claim = await decisions.approve(office, self.adjuster, self.claim.id, amount)

    async def pay(self, office: Office) -> None:
        claim, reference = self.claim, str(self.owner.id)
        await payments.pay(office, self.adjuster, claim.id, claim.balance, office.today, reference)

    async def refuse(self, office: Office) -> None:
        if ground := decisions.refusal_grounds(office, self.claim).get(self.sample["ground"]):
            await decisions.refuse(office, self.adjuster, self.claim.id, ground)

    async def object_to(self, office: Office) -> None:
        await talk.object_to(office, self.owner, self.claim.id, self.sample["objection"])


_MOVES: dict[str, Callable[[_Story, Office], Awaitable[None]]] = {
    "send": _Story.send,
    "complete": _Story.complete,
    "approve": _Story.approve,
    "pay": _Story.pay,
    "refuse": _Story.refuse,
    "object": _Story.object_to,
}
