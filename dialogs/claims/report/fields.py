"""The kinds of answer that only a report has."""

import re
from contextlib import suppress
from typing import Any

from dialogs.claims import wording
from dialogs.claims.report import advice
from dialogs.engine.events import Event, Location
from dialogs.engine.fields import Choice, FreeText, YesNo
from dialogs.engine.forms import Field, Filling, Several, Stay
from dialogs.engine.screens import Button, Rows, Share
from dialogs.reading.answers import is_unknown, read_yes_no
from dialogs.reading.dates import Moment, read_moment
from dialogs.reading.errors import Unclear
from dialogs.reading.story import read_story
from insurance.claims.rulebook import rules_for
from insurance.keys import plate_key
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("report")

NO_POLICY = "-"
MYSELF, STOOD = _("I was"), _("The car was parked")
MOST_CARS = 8
_CHECK, _GLASS = "check", "glass"
# The law's own conditions, for when the policy is unknown.
_USUAL_CONDITIONS = (
    _("Nobody is hurt"),
    _("Two cars took part, and they collided"),
    _("Both drivers have valid liability insurance"),
    _("One of the drivers admits fault"),
)


def synonyms(words: str) -> list[str]:
    return words.split(", ")


def leading_yes_no(text: str) -> bool | None:
    """As in «ні, тільки бампер»."""
    with suppress(Unclear):
        return read_yes_no(re.split(r"[,.!]", text, maxsplit=1)[0])
    return None


def is_assumed(filling: Filling) -> bool:
    """Nobody was asked about the police, since the rules waive them."""
    return filling.answers.get("evidence") == "none" and "evidence" not in filling.draft.trail


class Injuries(YesNo):
    def __init__(self) -> None:
        super().__init__(_("Yes, someone is"), _("No, all are well"))

    def read(self, text: str, filling: Filling) -> Any:
        if is_unknown(text):
            raise Unclear(_("If you are not sure that all are well, call 112 and answer yes."))
        return super().read(text, filling)

    def describe(self, answer: Any, filling: Filling) -> str:
        return _("yes") if answer else _("none")


class When(Field):
    """The answer is the moment, and whether its time of day is known."""

    def __init__(self) -> None:
        recent = (_("Just now"), _("Half an hour ago"), _("An hour ago"), _("Yesterday"))
        super().__init__(_("yesterday at 18:30"), recent)

    def read(self, text: str, filling: Filling) -> Any:
        now = filling.turn.now
        earlier = filling.draft.answers.get("when")
        told = read_story(text, now, when=earlier and Moment(*earlier)).when
        try:
            moment = told if told and earlier else read_moment(text, now)
        except Unclear as doubt:
            if doubt.options or told is None:
                raise
            moment = told
        if moment.at > now:
            reason = _("I read {when}, which is still to come. When did it happen?")
            raise Unclear(reason.format(when=self.describe([moment.at, moment.timed], filling)))
        return [moment.at, moment.timed]

    def describe(self, answer: Any, filling: Filling) -> str:
        at, timed = answer
        return formats.moment(at) if timed else formats.day(at)


class Place(FreeText):
    """The answer is the place in words, with its coordinates if it was shared."""

    share = Share("location", _("📍 I am there now"))

    def read(self, text: str, filling: Filling) -> Any:
        if text == self.share.label:
            raise Unclear(_("Your device did not send the location. Please type the address."))
        if is_unknown(text.split(",")[0]):
            raise Unclear(_("Roughly will do: a town, a road or where the car was parked."))
        return [super().read(text, filling), None]

    async def receive(self, event: Event, filling: Filling) -> Any:
        if isinstance(event, Location):
            return [event.address, [event.latitude, event.longitude]]
        return await super().receive(event, filling)

    def describe(self, answer: Any, filling: Filling) -> str:
        return str(answer[0]) or _("📍 the location you sent")


class Car(Choice):
    """One of the person's policies, by its number, or `NO_POLICY`."""

    def __init__(self, filling: Filling) -> None:
        cars: dict[str, str] = filling.draft.answers.get("cars", {})
        super().__init__(cars | {NO_POLICY: _("Another car")}, per_row=1)

    def buttons(self, filling: Filling) -> Rows:
        *cars, other = super().buttons(filling)
        return [*cars[:MOST_CARS], other]

    def read(self, text: str, filling: Filling) -> Any:
        typed = plate_key(text)
        named = [
            number
            for number, label in self.options.items()
            if len(typed) > 3 and (typed == plate_key(number) or plate_key(label).endswith(typed))
        ]
        return named[0] if len(named) == 1 else super().read(text, filling)


class Evidence(Choice):
    """Who records the event. For an accident it can first go through the Europrotocol's terms."""

    def __init__(self, filling: Filling) -> None:
        answers = filling.draft.answers
        rules = rules_for(filling.turn.office, *answers.get("terms", (None, None)))
        own = [rule.name for rule in rules.europrotocol_conditions.values()] if rules else None
        self.is_accident = answers.get("event") == "accident"
        self.conditions = list(_USUAL_CONDITIONS) if own is None else own
        self.may_agree = self.is_accident and bool(self.conditions) and not answers.get("injured")
        # How many conditions are confirmed, while they are being gone through.
        self.confirmed: int | None = filling.draft.scratch.get("confirmed")
        self.waives_glass = not (self.is_accident or "glass_only" in answers) and bool(
            advice.waivers(rules, answers | {"glass_only": True})
        )
        options = {"police": _("🚓 Police") if self.is_accident else _("Yes, or I will")}
        if self.may_agree:
            options["europrotocol"] = _("📝 Europrotocol")
        options["none"] = _("Without either") if self.may_agree else _("No, I am not calling")
        also = {
            "police": synonyms(_("police, patrol, called, rescuers, certificate")),
            "none": synonyms(_("nobody, no way, not called, without police")),
        }
        super().__init__(options, also, per_row=2)

    def prompt(self, filling: Filling) -> str:
        if self.confirmed is not None:
            heading = _("Will a Europrotocol do? {step} of {steps}").format(
                step=self.confirmed + 1, steps=len(self.conditions)
            )
            return lines(heading, bold(f"{self.conditions[self.confirmed]}?"))
        if not self.is_accident:
            return _("Have you called the police or the rescuers?")
        question = _("How are you recording the accident?")
        if not self.may_agree:
            return lines(question, _("When someone is hurt, a Europrotocol will not do."))
        return question

    def buttons(self, filling: Filling) -> Rows:
        if self.confirmed is not None:
            return [[Button(_("Yes"), "yes"), Button(_("No or not sure"), "no")]]
        check = [[Button(_("❓ Will a Europrotocol do?"), _CHECK)]] if self.may_agree else []
        glass = [[Button(_("Only glass: no police"), _GLASS)]] if self.waives_glass else []
        return [*super().buttons(filling), *check, *glass]

    def read(self, text: str, filling: Filling) -> Any:
        if self.confirmed is not None:
            return self.tap("yes" if not is_unknown(text) and read_yes_no(text) else "no", filling)
        if self.may_agree and is_unknown(" ".join(text.split()[:2])):
            return self.tap(_CHECK, filling)
        try:
            return super().read(text, filling)
        except Unclear:
            agreed = None if self.is_accident else leading_yes_no(text)
            if agreed is None:
                raise
            return "police" if agreed else "none"

    def tap(self, value: str, filling: Filling) -> Any:
        if value in self.options:
            return value
        if value == _GLASS:
            return Several({"glass_only": True, "evidence": "none"})
        scratch = filling.draft.scratch
        confirmed = scratch.pop("confirmed", -1) + 1
        if value == "no":
            return Stay(_("🚓 Then a Europrotocol will not do. Please call the police: 102."))
        if confirmed == len(self.conditions):
            return Stay(_("✅ A Europrotocol will do. Fill it in on paper or at dtp.mtsbu.ua."))
        scratch["confirmed"] = confirmed
        return Stay()

    def describe(self, answer: Any, filling: Filling) -> str:
        if is_assumed(filling):
            return _("not needed for glass")
        return wording.EVIDENCE[answer]
