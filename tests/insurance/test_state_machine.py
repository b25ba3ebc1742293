"""Random imports, reports, corrections, decisions and payments, by several people, over months."""

import asyncio
import shutil
from contextlib import AsyncExitStack, suppress
from datetime import timedelta
from decimal import Decimal
from itertools import count

import pytest
from hypothesis import HealthCheck, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from bot.storage import database
from bot.storage.claims import claims as claims_table
from bot.storage.migrate import open_database
from insurance.claims import decisions, exits, filing, handling, papers, payees, payments, talk
from insurance.claims.claim import GRANTED, OPEN, UNDECIDED, Status
from insurance.claims.history import line
from insurance.claims.lifecycle import Move, allows
from insurance.office import Refused
from insurance.people import Role
from tests.insurance.bureau import (
    ADJUSTER,
    ADMIN,
    AGENT,
    COLLEAGUE,
    DRIVER,
    HOLDER,
    PAYEE,
    POLICY,
    Bureau,
    labour,
)
from tests.insurance.test_controls import gets_link, loses_link
from tests.insurance.test_money import FRAUD

# An admin who drives the insured car.
INSIDER = type(ADMIN)(25, "Своя", Role.ADMIN)
actors = st.sampled_from([ADMIN, ADJUSTER, COLLEAGUE, ADMIN, ADJUSTER, INSIDER, AGENT, HOLDER])
picks = st.integers(0, 11)
shares = st.sampled_from([Decimal(1), Decimal("0.4"), Decimal("1.5")])
repairs = st.builds(
    labour,
    st.sampled_from([30_000, 90_000, 250_000]),
    costs__rescue=st.sampled_from([Decimal(0), Decimal(4_000)]),
    costs__towing=st.sampled_from([Decimal(0), Decimal(2_000)]),
    payee=st.sampled_from(["workshop", "account"]),
)
changed_terms = st.sampled_from(
    [
        {"sum_insured": 500_000},
        {"sum_insured": 900_000},
        {"damage_deductible_percent": 2},
        {"unpaid_premium": 0, "premium_state": "current"},
        {"unpaid_premium": 20_000, "premium_state": "overdue"},
        {"start": POLICY.end + timedelta(1), "end": POLICY.end + timedelta(365)},
    ]
)
has_claims = precondition(lambda machine: machine.claims)


class Undo(Exception):
    pass


def ledger_balance(claim):
    """Apart from the code's own sums."""
    kinds = {entry.id: entry.kind for entry in claim.ledger}
    signs = {"approval": 1, "approval_change": 1, "payment": -1, "recovery": 1}
    return sum(
        signs.get(kinds[entry.about] if entry.kind == "reversal" else entry.kind, 0) * entry.amount
        for entry in claim.ledger
    )


class Insurer(RuleBasedStateMachine):
    def __init__(self, url, seen):
        super().__init__()
        self.seen, self.loop, self.stack = seen, asyncio.new_event_loop(), AsyncExitStack()
        self.wait = self.loop.run_until_complete
        opened = self.wait(self.stack.enter_async_context(open_database(url)))
        self.bureau = self.wait(Bureau(opened).open())
        self.claims, self.entries, self.turns = [], {}, count()

    def teardown(self):
        self.wait(self.stack.aclose())
        self.loop.close()

    def attempt(self, move):
        before = self.claims
        try:
            self.wait(move)
        except Refused:
            self.load()
            assert self.claims == before
        else:
            self.load()

    def load(self):
        found = self.wait(self.bureau.run(lambda o: o.records.claims.of_policy(POLICY.number)))
        self.claims = found[::-1]

    def pick(self, place, move):
        fit = [claim for claim in self.claims if allows(claim, move)] or self.claims
        return fit[place % len(fit)]

    @initialize(product=st.sampled_from(["casco-classic", "casco-orsk"]), first=repairs)
    def sells(self, product, first):
        self.product = product
        self.wait(self.bureau.imports(product=product, premium=40_000, unpaid_premium=20_000))
        for step in (gets_link(self.bureau, DRIVER), gets_link(self.bureau, INSIDER)):
            self.wait(step)
        self.attempt(self.bureau.in_review(first))

    @rule(days=st.sampled_from([1, 9, 60]))
    def days_pass(self, days):
        self.bureau.passes(days=days)

    @rule(person=st.sampled_from([DRIVER, INSIDER]))
    def a_driver_is_unlinked(self, person):
        self.attempt(loses_link(self.bureau, person))

    @rule(terms=changed_terms, days_back=st.sampled_from([None, 30]))
    def imports(self, terms, days_back):
        def amounts():
            return [(each.approved, each.paid, each.estimate.amount) for each in self.claims]

        before = amounts()
        day = days_back and self.bureau.today - timedelta(days_back)
        self.attempt(self.bureau.imports(day, **terms))
        assert amounts() == before

    @precondition(lambda machine: len(machine.claims) < 5)
    @rule(facts=repairs, risk=st.sampled_from(["accident", "nature", "theft"]), days=picks)
    def reports(self, facts, risk, days):
        self.attempt(self.bureau.in_review(facts, risk=risk, days_ago=days))

    @has_claims
    @rule(by=actors, place=picks, facts=repairs | st.just({"policy.with_wear": True}))
    def corrects(self, by, place, facts):
        claim = self.pick(place, Move.CORRECT)
        move = filing.state_facts if by is HOLDER else handling.correct
        self.attempt(self.bureau.do(by, move, claim, facts))
        assert self.claims[claim.id - 1].approved == claim.approved

    @has_claims
    @rule(people=st.lists(actors, min_size=1, max_size=3), place=picks, clears=st.booleans())
    def approves(self, people, place, clears):
        claim = self.pick(place, Move.APPROVE)
        for code in {flag.code for flag in claim.flags if flag.holds and clears}:
            self.attempt(self.bureau.clears(claim, code))
        for by in people:
            claim = self.claims[claim.id - 1]
            self.attempt(self.bureau.approves(claim, claim.estimate.amount or 1, by))
            after = self.claims[claim.id - 1]
            if after.approved != claim.approved:
                assert not any(flag.holds for flag in after.flags)
                had_a_hand = by.id in (
                    *claim.terms_changed_by,
                    claim.payee and claim.payee.typed_by,
                )
                is_seconded = claim.pending and claim.pending.by_id != by.id
                assert by is ADMIN or (
                    after.approved <= 100_000 and (is_seconded or not had_a_hand)
                )

    @has_claims
    @rule(by=actors, place=picks, share=shares)
    def pays(self, by, place, share):
        claim = self.pick(place, Move.PAY)
        amount = (claim.balance * share).quantize(Decimal("0.01"))
        self.attempt(self.bureau.do(by, payments.pay, claim, amount, self.bureau.today))
        assert self.claims[claim.id - 1].balance >= min(claim.balance, 0)

    @precondition(lambda machine: any(claim.paid for claim in machine.claims))
    @rule(by=actors, place=picks, share=shares, reverses=st.booleans())
    def money_comes_back(self, by, place, share, reverses):
        paid = [claim for claim in self.claims if claim.paid]
        claim = paid[place % len(paid)]
        if reverses:
            entry = claim.ledger[-1 - place % len(claim.ledger)]
            self.attempt(self.bureau.do(by, payments.reverse, claim, entry.id, "Помилка"))
        else:
            amount = ((abs(claim.balance) or claim.paid) * share).quantize(Decimal("0.01"))
            self.attempt(
                self.bureau.do(by, payments.recover, claim, amount, self.bureau.today, "—")
            )

    @has_claims
    @rule(
        by=actors,
        place=picks,
        choice=st.sampled_from(
            [
                (Move.REVOKE, exits.revoke, "Помилка"),
                (Move.REOPEN, exits.reopen, "Нові обставини"),
                (Move.REFUSE, decisions.refuse, FRAUD),
                (Move.POSTPONE, decisions.postpone, FRAUD),
                (Move.MARK_DUPLICATE, exits.mark_duplicate, 1, "Двічі"),
                (Move.TAKE_TERMS, handling.take_terms, "Угода"),
                (Move.ASK_PAPERS, papers.ask, [], "Довідка"),
                (Move.COMPLETE, papers.mark_complete),
                (Move.PAYEE, payees.set_payee, PAYEE),
                (Move.WITHDRAW, filing.withdraw),
                (Move.OBJECT, talk.object_to, "Не згодна"),
            ]
        ),
    )
    def moves(self, by, place, choice):
        name, move, *arguments = choice
        by = HOLDER if name in (Move.WITHDRAW, Move.OBJECT) else by
        self.attempt(self.bureau.do(by, move, self.pick(place, name), *arguments))

    @invariant()
    def the_ledger_only_grows_and_the_balance_is_its_sum(self):
        entries = {entry.id: entry for claim in self.claims for entry in claim.ledger}
        assert entries.items() >= self.entries.items()
        self.entries = entries
        self.seen.update(entry.kind for entry in entries.values())
        assert {entry.by_id for entry in entries.values()} <= {ADMIN.id, ADJUSTER.id, COLLEAGUE.id}
        query = claims_table.select().order_by(claims_table.c.id)
        rows = self.wait(self.bureau.run(lambda office: office.records.claims.work.execute(query)))
        for claim, row in zip(self.claims, rows, strict=True):
            assert claim.balance == ledger_balance(claim) == row.approved - row.paid
            assert claim.paid >= 0
            if claim.status in GRANTED:
                assert (claim.status is Status.PAID) == (claim.balance <= 0)
                assert sum(part.outstanding for part in claim.schedule) == max(claim.balance, 0)
            elif claim.status not in UNDECIDED:
                assert claim.approved == claim.premium_withheld == 0

    @invariant()
    def no_limit_is_spent_twice(self):
        term = [each for each in self.claims if each.approved and POLICY.in_force(each.event_date)]
        results = [claim.approved_estimate.result for claim in term]
        assert [result.amount for result in results] == [claim.approved for claim in term]
        assert sum(claim.premium_withheld for claim in term) <= 20_000
        if self.product == "casco-classic":
            assert sum(line(result, "rescue") for result in results) <= 5_000
            assert sum(line(result, "towing") > 0 for result in results) <= 2
        elif term:
            most = max(claim.approved_estimate.facts["policy.sum_insured"] for claim in term)
            assert sum(claim.approved for claim in term) <= most

    @invariant()
    def every_open_claim_has_a_way_to_an_end(self):
        async def end(office):
            # One a step, in turn, keeps the run quick.
            claim = opened[next(self.turns) % len(opened)]
            if claim.status in UNDECIDED:
                claim = await decisions.refuse(office, ADMIN, claim.id, FRAUD)
            else:
                claim = await payments.pay(office, ADMIN, claim.id, claim.balance, office.today)
            assert claim.status not in OPEN
            raise Undo

        if opened := [claim for claim in self.claims if claim.status in OPEN]:
            with suppress(Undo):
                self.wait(self.bureau.run(end))


@pytest.mark.slow
def test_money_holds_whatever_happens(request, tmp_path, migrated_file, monkeypatch):
    monkeypatch.setattr(database, "SQLITE_PRAGMAS", (*database.SQLITE_PRAGMAS, "synchronous=OFF"))
    seen, names = set(), count()

    @seed(request.config.getoption("--seed"))
    def machine():
        return Insurer(f"sqlite:///{shutil.copy(migrated_file, tmp_path / str(next(names)))}", seen)

    run_state_machine_as_test(
        machine,
        settings=settings(
            max_examples=request.config.getoption("--inputs") // 200,
            stateful_step_count=40,
            deadline=None,
            database=None,
            suppress_health_check=list(HealthCheck),
        ),
    )
    assert {"approval", "approval_change", "payment", "premium_withheld"} <= seen
