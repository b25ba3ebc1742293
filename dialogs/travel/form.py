"""/travel, and a trip typed with no dialog open."""

from typing import Any

from dialogs.engine import flow
from dialogs.engine.events import Event, Text
from dialogs.engine.fields import Choice
from dialogs.engine.forms import Ask, Filling, Form, Several, Stay
from dialogs.engine.position import locate
from dialogs.engine.routes import Routes
from dialogs.engine.session import Draft
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from dialogs.reading.passports import has_passport
from dialogs.reading.trip import TripReading
from dialogs.travel import activities, card, essentials, sentence, terms
from dialogs.travel.buying import purchase
from dialogs.travel.doubts import doubt, doubting, sound
from locales import translators
from locales.markup import lines

_, ngettext = translators("travel")

routes = Routes()

IGNORE = "ignore"


class _Unplaced(Choice):
    """Leads to the question that the leftover words belong to."""

    def __init__(self) -> None:
        options = {
            "travellers": _("Who is going"),
            "countries": _("A country"),
            "dates": _("The dates"),
            "sport": _("Sport"),
            "job": _("Work"),
            "sum_insured": _("Sum"),
            IGNORE: _("It does not affect the price"),
        }
        super().__init__(options, {IGNORE: _("unimportant, nothing, no").split(", ")})

    def tap(self, value: str, filling: Filling) -> Any:
        answers = filling.draft.answers
        if value != IGNORE:
            reason = answers["unplaced"]["doubt"]
            if value in sentence.ESSENTIALS:
                reason = lines(reason, _("Please answer this question in full."))
            settled = sound(answers, value) if value in activities.KINDS else None
            answers[value] = doubt(Unclear(reason), settled=settled or [])
        else:
            words = answers["unplaced"].get("words", [])
            answers["unpriced"] = list(dict.fromkeys([*answers.get("unpriced", ()), *words]))
        del answers["unplaced"]
        return Several({})


async def _absorb(event: Event, filling: Filling) -> Several | Stay | None:
    """The first three questions read sentences themselves, once their own reader has failed."""
    asked = filling.ask.key if filling.ask else None
    if not isinstance(event, Text) or asked in sentence.ESSENTIALS:
        return None
    if asked is None and (key := card.question_named(event.text)):
        await flow.edit(filling, key)
        return Stay(quiet=True)
    if asked is None and (outcome := await card.choose(filling, event.text)):
        return outcome
    reading = sentence.read(filling.turn, event.text)
    if sentence.is_about_something_else(event.text, reading):
        return None
    if asked is None or sentence.is_whole(reading):
        return essentials.take_reading(reading, filling)
    return None


TRIP = routes.form(
    Form(
        card.FORM_NAME,
        _("Travel insurance"),
        [
            *essentials.QUESTIONS,
            *terms.QUESTIONS,
            *activities.QUESTIONS,
            Ask(
                "unplaced",
                _("What is it about? It may change the price."),
                _Unplaced(),
                when=lambda answers: "unplaced" in answers,
                check=doubting(),
            ),
        ],
        review=card.draw,
        actions=card.ACTIONS,
        absorb=_absorb,
    )
)


async def _start_from(turn: Turn, reading: TripReading) -> None:
    said, doubts = sentence.answers_in(reading, turn, {})
    await flow.start(turn, TRIP, doubts, said=said)


@routes.command("travel", _("Travel insurance price"))
async def travel(turn: Turn, argument: str) -> None:
    if argument:
        await _start_from(turn, sentence.read(turn, argument))
    else:
        await flow.start(turn, TRIP)


def _card_of(bought: Filling) -> Filling:
    """The trip that is being bought as a draft of this form, which is not open yet."""
    trip = purchase.trip_with_people(bought)
    answers = trip.as_answers() | {"program": bought.answers["program"]["code"]}
    answers["activities_for"] = answers["travellers"]
    if earlier := bought.turn.session.drafts.get(TRIP.name):
        answers["unpriced"] = earlier.answers.get("unpriced", [])
    filling = Filling(bought.turn, TRIP, Draft(answers=answers))
    locate(filling)
    return filling


def _return_to(filling: Filling, bought: Filling) -> None:
    purchase.put_aside(bought)
    filling.turn.session.drafts[TRIP.name] = filling.draft
    flow.activate(filling.turn, TRIP, filling.draft)


@routes.action(purchase.CHANGE_TRIP)
async def change_trip(turn: Turn, draft_id: str) -> None:
    bought = purchase.with_people(turn)
    if bought is None or bought.draft.id != draft_id:
        turn.toast(_("This purchase is no longer open. A new price: /travel"))
        return
    filling = _card_of(bought)
    _return_to(filling, bought)
    await flow.draw(filling)


@routes.need
async def trip_changed_at_summary(turn: Turn, text: str) -> bool:
    """Another trip has another price, so the change is made on the card."""
    bought = purchase.with_people(turn) if turn.session.active == purchase.PURCHASE.name else None
    if bought is None or bought.ask or has_passport(text):
        return False
    reading, filling = sentence.read(turn, text), _card_of(bought)
    if sentence.is_about_something_else(text, reading):
        return False
    before = dict(filling.draft.answers)
    several = essentials.take_reading(reading, filling)
    after = filling.draft.answers | (several.answers if several else {})
    changed = {key for key, answer in after.items() if answer != before.get(key)}
    # People are corrected by their passports, and a country may be named in passing.
    if changed <= {"travellers"} or ("unplaced" in changed and not reading.period):
        return False
    _return_to(filling, bought)
    await flow.accept(filling, several)
    return True


@routes.need
async def trip_in_one_message(turn: Turn, text: str) -> bool:
    reading = sentence.trip_asked_for(turn, text)
    if reading:
        await _start_from(turn, reading)
    return reading is not None
