"""Whose answer it is: which claim, application, policy or product a question is about."""

import re
import unicodedata
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from rapidfuzz import fuzz
from translitua import translit

from calc.rules.library import TRAVEL
from dialogs.claims import wording
from dialogs.engine.turn import Turn
from dialogs.policies import trips
from dialogs.policies.card import policy_label, rules_of
from dialogs.questions import general, purchases
from dialogs.questions.answer import Answer, Contract, risk_of, silent
from dialogs.questions.claims import Case
from dialogs.questions.topics import PURCHASE, TOPICS, Topic
from dialogs.questions.travel import Journey
from dialogs.reading.questions import LONGEST, Line, Question, analyse
from dialogs.reading.text import fold
from dialogs.reading.trip import read_trip
from dialogs.travel import statuses
from dialogs.travel.quote import terms_today
from insurance.claims import rulebook
from insurance.claims.access import claims_of
from insurance.claims.claim import OPEN, Claim
from insurance.keys import plate_key
from insurance.policies.policy import Policy
from insurance.policies.standing import policies_of
from insurance.sales.applications import UNFINISHED, Application
from insurance.sales.orders import UNPAID, Order, OrderStatus
from insurance.sales.refunds import Refund
from insurance.sales.terms import Terms
from locales import translators
from locales.markup import plain, shorten

_, ngettext = translators("questions")

Item = TypeVar("Item")

MOST_TARGETS = 6
_OF_MONEY = ("payout_time", "status", "how_to_pay")
_ALIKE = 76
_SHORTEST_MARK = 4


class Target(NamedTuple):
    """One answer, and what it is about."""

    name: str
    answer: Answer
    # What a button calls it by.
    key: str = ""
    claim: Claim | None = None
    is_product: bool = False
    line: Line | None = None


@dataclass
class Holdings:
    claims: list[Claim]
    applications: list[Application]
    policies: list[Policy]
    orders: list[Order]
    unpaid: list[Order]
    refunds: list[Refund]

    @classmethod
    async def of(cls, turn: Turn) -> "Holdings":
        store, person = turn.store, turn.person.id
        return cls(
            await claims_of(store, person),
            await store.applications.of_person(person),
            await policies_of(turn.office, person),
            await store.orders.policies_of(person),
            [each for each in await store.orders.unsold(person) if each.status in UNPAID],
            await store.refunds.of_person(person),
        )

    @property
    def has_trips(self) -> bool:
        return bool(self.applications or self.orders or self.unpaid or self.refunds) or any(
            claim.risk == TRAVEL for claim in self.claims
        )

    @property
    def open_claims(self) -> list[Claim]:
        return [claim for claim in self.claims if claim.status in OPEN]


def key_of(name: str) -> str:
    """A policy's number may be too long for a button."""
    return f"{zlib.crc32(name.encode()):x}"


@dataclass
class Finder:
    turn: Turn
    held: Holdings
    question: Question
    # Empty when a button asks.
    text: str = ""
    # The one target that a button asks for.
    key: str = ""
    topic: Topic = field(init=False)
    line: Line = field(init=False)

    def __post_init__(self) -> None:
        self.text = self.text[:LONGEST]
        name = self.question.topic
        # People call a claim «заявка» too.
        if name == "application" and self.held.claims and not self.held.applications:
            name = "status"
        # With no claim, the only money that a buyer can be waiting for is their own.
        is_buyer = self.held.unpaid or self.held.refunds
        if name in _OF_MONEY and is_buyer and not self.held.claims:
            name = PURCHASE
        self.topic = TOPICS[name]
        self.line = self.question.line or likely_line(self.turn, self.held)

    def targets(self) -> list[Target]:
        topic, is_trip = self.topic, self.line == "travel"
        if topic is TOPICS[PURCHASE]:
            held = self.held
            told = purchases.standing(self.turn.today, held.orders, held.unpaid, held.refunds)
            if told or not (held.policies or held.applications):
                return [Target("", told or general.payment(self.turn))]
        sources = [self._claims, self._contracts, self._applications]
        if is_trip:
            sources = [self._applications, self._claims, self._journey]
            # A deductible for a trip is no answer about a car, but only a car has wear.
            is_traveller = self.question.line or (self.held.orders and not self.held.policies)
            sources += [] if is_traveller else [self._contracts]
        elif topic.plain is None:
            sources.append(self._journey)
        if self.question.topic == "how_to_pay" and self._awaits_payment():
            sources.insert(0, self._applications)
        elif topic.claim and topic.application and not self.question.line:
            sources.insert(0, lambda: self._claims() if self.held.open_claims else [])
        for source in sources:
            if found := source():
                return [each for each in found if each.key == self.key] or found[:MOST_TARGETS]
        return [Target("", topic.plain(self.turn) if topic.plain else silent())]

    def _awaits_payment(self) -> bool:
        waiting = any(each.status in UNFINISHED for each in self.held.applications)
        return waiting and self.question.line != "motor"

    def _claims(self) -> list[Target]:
        topic, claims = self.topic, self.held.claims
        if self.question.line:
            is_trip = self.question.line == "travel"
            claims = [claim for claim in claims if (claim.risk == TRAVEL) == is_trip]
        if topic.claim is None:
            return []
        named = self._named(claims, lambda claim: (claim.number, claim.plate, claim.vehicle))
        risk = risk_of(self.question.subjects)
        if risk and not named:
            claims = [claim for claim in claims if claim.risk == risk] or (
                [] if topic.motor else claims
            )
        chosen = named or [claim for claim in claims if claim.status in topic.statuses]
        if self.key:
            chosen = [claim for claim in claims if str(claim.id) == self.key] or chosen
        return [
            Target(
                plain(wording.title(claim)),
                topic.claim(Case(claim, rulebook.rules_of(self.turn.office, claim), self.turn.now)),
                str(claim.id),
                claim,
            )
            for claim in chosen or claims[: topic.any_claim]
        ]

    def _applications(self) -> list[Target]:
        own = self.held.applications
        if not self.topic.application or (self.question.line == "motor" and self.topic.claim):
            return []
        if self.topic.trip and self._orders():
            return []
        named = self._named(own, lambda each: (each.number,))
        return [
            Target(statuses.title(each), general.application(each), f"t{each.id}")
            for each in named or [each for each in own if each.status in UNFINISHED] or own[:1]
        ]

    def _contracts(self) -> list[Target]:
        turn, answer, policies = self.turn, self.topic.motor, self.held.policies
        if answer is None:
            return []
        subjects, words = self.question.subjects, analyse(self.text).unknown
        named = self._named(policies, lambda each: (each.number, each.plate, each.make_model))
        named = named or [each for each in policies if key_of(each.number) == self.key]
        found = []
        for policy in (
            named or [each for each in policies if turn.today <= each.end] or policies[:1]
        ):
            rules = rules_of(turn, policy)
            told = (
                answer(Contract(rules, policy, turn.today, subjects, words)) if rules else silent()
            )
            found.append(Target(policy_label(policy), told, key_of(policy.number), line="motor"))
        if found:
            return found
        offered = (
            rulebook.rules_for(turn.office, product, None)
            for product in turn.services.insurer.products
        )
        books = [rules for rules in offered if rules]
        books = self._named(books, lambda rules: rules.name.split()[1:]) or books
        return [
            Target(
                shorten(rules.name, 30),
                answer(Contract(rules, None, turn.today, subjects, words)),
                key_of(rules.product),
                is_product=True,
                line="motor",
            )
            for rules in books
        ]

    def _journey(self) -> list[Target]:
        turn = self.turn
        if self.topic.trip is None:
            return []
        if TRAVEL not in turn.services.insurer.products and not self.held.has_trips:
            return [Target("", general.products(turn))]
        travel, phone = turn.services.calculator.travel, turn.services.insurer.phone
        rules, is_quoting = travel(turn.today), _is_quoting_a_trip(turn)
        said = read_trip(self.text, turn.today, rules)
        # Someone in the middle of a quote needs no button that would start it again.
        quote = [] if is_quoting else general.quotes(turn, "travel")
        subjects = self.question.subjects
        general_one = Journey(rules, subjects, said, quote, phone, turn.today, terms_today(turn))
        is_of_theirs = self.question.topic == "policy" or not (
            is_quoting or self.topic.is_of_tariff
        )
        journeys = [
            general_one._replace(
                rules=travel(order.quote.day),
                buttons=[trips.button(order)],
                terms=Terms.model_validate(order.terms),
                order=order,
            )
            for order in (self._orders() if is_of_theirs else [])
        ]
        found = []
        for journey in journeys or [general_one]:
            name = journey.order.number if journey.order else rules.name
            if journey.terms and journey.terms.sample and not self.topic.is_of_tariff:
                name = _("{name} · SAMPLE").format(name=name)
            key = key_of(journey.order.number) if journey.order else ""
            found.append(Target(name, self.topic.trip(journey), key, line="travel"))
        return found

    def _orders(self) -> list[Order]:
        own = self.held.orders
        named = self._named(own, lambda each: (each.number,))
        return named or [
            each
            for each in own
            if each.status is OrderStatus.ISSUED and self.turn.today <= each.last_day
        ]

    def _named(
        self, items: Sequence[Item], names: Callable[[Item], Sequence[str | None]]
    ) -> list[Item]:
        return named_in(self.text, items, names)


def named_in(
    text: str, items: Sequence[Item], names: Callable[[Item], Sequence[str | None]]
) -> list[Item]:
    """Those that the text names best: by number, by plate, or by make in any alphabet."""
    if len(items) < 2:
        return []
    text = text[:LONGEST]
    squeezed, digits = plate_key(text), set(re.findall(r"\d{4,}", text))
    typed = {_latin(word) for word in re.findall(r"[^\W\d_]{3,}", text)}

    def score(item: Item) -> int:
        points = 0
        for name in filter(None, names(item)):
            mark = plate_key(name)
            points += 4 * (len(mark) >= _SHORTEST_MARK and mark in squeezed)
            points += 2 * (not digits.isdisjoint(re.findall(r"\d{4,}", name)[-1:]))
            for part in map(_latin, re.findall(r"[^\W\d_]{3,}", name)):
                points += any(_sounds_like(word, part) for word in typed)
        return points

    scores = [score(item) for item in items]
    return [item for item, points in zip(items, scores, strict=True) if points == max(scores) > 0]


def _sounds_like(word: str, name: str) -> bool:
    """A short word may be a make as it is said: «рено», «мерс»."""
    is_clipped = len(word) <= _SHORTEST_MARK and word[:3] == name[:3] != ""
    return is_clipped or (word != "" and fuzz.ratio(word, name) >= _ALIKE)


def _latin(word: str) -> str:
    """Škoda, «шкода» and «шкоді» come out alike."""
    spelt = unicodedata.normalize("NFKD", translit(fold(word))).encode("ascii", "ignore").decode()
    return (
        spelt.replace("c", "k")
        .replace("y", "i")
        .replace("w", "v")
        .replace("kh", "h")
        .replace("sh", "s")
    )


def _is_quoting_a_trip(turn: Turn) -> bool:
    return (turn.session.active or "").startswith("travel")


def likely_line(turn: Turn, held: Holdings) -> Line:
    """For a question whose words name none."""
    if _is_quoting_a_trip(turn):
        return "travel"
    if held.policies or (turn.session.active or "").startswith(("casco", "estimate", "claim")):
        return "motor"
    return "travel" if held.has_trips or turn.services.insurer.products == (TRAVEL,) else "motor"
