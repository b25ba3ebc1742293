"""Each traveller's sport or work: what it is, at what level, and who does it.

The answer is a list of activities. One that is still being asked about waits in `pending`.
"""

import re
from math import ceil
from typing import Any, Literal

from calc.rules.travel import TravelRulebook
from dialogs.engine.forms import Ask, Field, Filling, Stay
from dialogs.engine.screens import Button, Rows, arrange, pager
from dialogs.engine.session import Answers
from dialogs.reading.activities import read_job, read_sport
from dialogs.reading.answers import match_option, read_yes_no
from dialogs.reading.errors import Unclear
from dialogs.reading.trip import TripReading
from dialogs.travel import wording
from dialogs.travel.doubts import doubt, doubting, is_doubt, sound
from dialogs.travel.quote import rules_today
from insurance.sales.trip import Activity
from locales import translators
from locales.markup import bold, italic, lines, paragraphs, shorten

_, ngettext = translators("travel")

Kind = Literal["sport", "job"]
KINDS: tuple[Kind, ...] = ("sport", "job")
MOST_OF_A_KIND = 6
LONGEST_NAME = 60
WHO_PAGE = 20
ACTIVE_LEISURE = _("active leisure")
# Offered as buttons if the rulebook has them.
POPULAR = {
    "sport": (_("alpine skiing"), _("snowboarding"), _("diving"), _("mountain hiking")),
    "job": (_("labourer"), _("clerk"), _("medical worker"), _("courier")),
}
LEVELS = {
    "leisure": _("Just for leisure"),
    "amateur": _("Regular training"),
    "competition": _("Competitions"),
    "professional": _("Professionally"),
}
_NUMBERS = re.compile(r"(\d{1,3})(?:\s*[-–—]\s*(\d{1,3}))?", re.ASCII)


def _listed(kind: Kind, rules: TravelRulebook) -> dict[str, int]:
    return rules.sports if kind == "sport" else rules.jobs


def _activity(kind: Kind, name: str, rules: TravelRulebook) -> Activity:
    group = _listed(kind, rules).get(name)
    is_general = kind == "sport" and name == ACTIVE_LEISURE
    return Activity(
        kind=kind,
        name=name,
        listed=is_general or group is not None,
        group=group,
        level="leisure" if is_general else None,
        who=None,
    )


def _settled(answers: Answers, kind: Kind) -> list[Activity]:
    answer = answers.get(kind) or []
    return list(answer.get("settled", ()) if isinstance(answer, dict) else answer)


def answers_in(reading: TripReading, rules: TravelRulebook, earlier: Answers) -> Answers:
    """For each kind that the sentence mentions, its new list or else a doubt."""
    is_general = reading.sport_level == "leisure" and "sport" not in reading.problems
    sport = reading.sport or (ACTIVE_LEISURE if is_general else None)
    answers: Answers = {}
    for kind, name in zip(KINDS, (sport, reading.job), strict=True):
        settled = [each for each in _settled(earlier, kind) if each["name"] != name]
        named = [_activity(kind, name, rules)] if name else []
        if named and kind == "sport":
            named[0]["level"] = reading.sport_level
        queued = _queued(earlier, kind)
        if problem := reading.problems.get(kind):
            answers[kind] = doubt(problem, settled=settled, pending=queued + named)
        elif named and is_doubt(earlier.get(kind)):
            # A second sport does not answer the question about the first.
            answers[kind] = earlier[kind] | {"settled": settled + named}
        elif named and len(settled) >= MOST_OF_A_KIND:
            answers[kind] = doubt(_too_many(), settled=settled)
        elif named:
            answers[kind] = settled + named
    return answers


def _too_many() -> Unclear:
    return Unclear(_("The list is full. Remove something, or ask an operator: /operator"))


async def follow_travellers(filling: Filling) -> None:
    """Once the travellers change, “No. 2” may be someone else, so who does what is asked again."""
    answers = filling.draft.answers
    now, before = sound(answers, "travellers"), answers.pop("activities_for", None)
    if any(answers.get(kind) for kind in KINDS):
        answers["activities_for"] = now or before
    if not now or before in (None, now):
        return
    for kind in KINDS:
        current = _settled(answers, kind)
        personal = [each for each in current if each["who"] or len(before) == 1]
        if personal:
            settled = [each for each in current if each not in personal]
            pending = [each | {"who": None} for each in personal] + _queued(answers, kind)
            changed = doubt(Unclear(_("The travellers have changed.")), settled=settled)
            answers[kind] = settled + pending if len(now) == 1 else changed | {"pending": pending}


def _queued(answers: Answers, kind: Kind) -> list[Any]:
    return list(answers[kind].get("pending", ())) if is_doubt(answers.get(kind)) else []


class _Activities(Field):
    def __init__(self, kind: Kind) -> None:
        super().__init__()
        self.kind = kind

    def _state(self, filling: Filling) -> dict[str, Any]:
        scratch, answers = filling.draft.scratch, filling.draft.answers
        if scratch.get("kind") != self.kind:
            scratch.clear()
            scratch.update(
                kind=self.kind,
                settled=_settled(answers, self.kind),
                pending=[dict(each) for each in _queued(answers, self.kind)],
            )
        return scratch

    def _stage(self, filling: Filling) -> Literal["name", "level", "who"]:
        pending = self._state(filling)["pending"]
        if not pending:
            return "name"
        return "level" if self.kind == "sport" and pending[0]["level"] is None else "who"

    def prompt(self, filling: Filling) -> str:
        state, stage = self._state(filling), self._stage(filling)
        if stage == "level":
            text = _("{name}: at what level on this trip?")
            return text.format(name=bold(_capitalised(state["pending"][0]["name"])))
        if stage == "who":
            text = _("{name}: who exactly? Tick them, or type their numbers.")
            return text.format(name=bold(_capitalised(wording.activity_name(state["pending"][0]))))
        travellers = filling.answers["travellers"]
        chosen = (
            f"• {shorten(wording.activity(each, travellers), wording.LONGEST_LINE)}"
            for each in state["settled"]
        )
        if self.kind == "sport":
            ask = _("Will anyone do sport on the trip? Type its name or tap it.")
            example = _("For example: skiing, football, yoga")
        else:
            ask = _("Is anyone going abroad to work? Type the job or tap it.")
            example = _("For example: roofer. A job at home does not count.")
        return paragraphs(lines(*chosen), lines(ask, italic(example)))

    def buttons(self, filling: Filling) -> Rows:
        state, stage = self._state(filling), self._stage(filling)
        if stage == "level":
            return arrange((Button(label, level) for level, label in LEVELS.items()), 2)
        if stage == "who":
            return _who_buttons(state, filling.answers["travellers"])
        if "unknown" in state:
            offered = [Button(_("🔎 Not listed: agree the price"), "unknown")]
        else:
            offered = [
                Button(_capitalised(name), f"+{index}")
                for index, name in enumerate(self._popular(filling))
            ]
        removals = [
            [Button(f"✕ {shorten(each['name'], 28)}", f"-{index}")]
            for index, each in enumerate(state["settled"])
        ]
        nobody = _("No sport") if self.kind == "sport" else _("Nobody works")
        done = Button(_("Done ›") if removals else nobody, "done")
        return [*arrange(offered, 2), *removals, [done]]

    def _popular(self, filling: Filling) -> list[str]:
        listed = _listed(self.kind, rules_today(filling.turn))
        general = [ACTIVE_LEISURE] if self.kind == "sport" else []
        return [name for name in POPULAR[self.kind] if name in listed] + general

    def tap(self, value: str, filling: Filling) -> list[Activity] | Stay:
        state, stage = self._state(filling), self._stage(filling)
        if stage == "level":
            state["pending"][0]["level"] = value
            return self._go_on(filling)
        if stage == "who":
            return self._tap_who(value, filling)
        if value == "unknown":
            return self._add(state.pop("unknown"), filling)
        if value.startswith("+"):
            return self._add(self._popular(filling)[int(value)], filling)
        if value.startswith("-"):
            del state["settled"][int(value[1:])]
        return list(state["settled"])

    def _tap_who(self, value: str, filling: Filling) -> list[Activity] | Stay:
        state = self._state(filling)
        ticked = set(state.get("ticked", ()))
        if value in ("all", "done"):
            return self._settle(None if value == "all" else sorted(ticked), filling)
        if value.startswith("p"):
            state["page"] = int(value[1:])
        else:
            state["ticked"] = sorted(ticked ^ {int(value)})
        return Stay()

    def read(self, text: str, filling: Filling) -> list[Activity] | Stay:
        state, stage = self._state(filling), self._stage(filling)
        if stage == "level":
            names = {level: [label, wording.LEVELS[level]] for level, label in LEVELS.items()}
            return self.tap(match_option(text, names), filling)
        if stage == "who":
            return self._settle(_read_who(text, len(filling.answers["travellers"])), filling)
        reader = read_sport if self.kind == "sport" else read_job
        try:
            name = reader(text, _listed(self.kind, rules_today(filling.turn)))
        except Unclear:
            if (agreed := _yes_or_no(text)) is not None:
                return Stay() if agreed else list(state["settled"])
            if len(text) <= LONGEST_NAME and any(map(str.isalpha, text)):
                state["unknown"] = shorten(text, LONGEST_NAME)
            raise
        return self._add(name, filling)

    def _add(self, name: str, filling: Filling) -> list[Activity] | Stay:
        state = self._state(filling)
        if len(state["settled"]) >= MOST_OF_A_KIND:
            raise _too_many()
        state.pop("unknown", None)
        state["pending"].append(_activity(self.kind, name, rules_today(filling.turn)))
        return self._go_on(filling)

    def _go_on(self, filling: Filling) -> list[Activity] | Stay:
        if self._stage(filling) == "who" and len(filling.answers["travellers"]) == 1:
            return self._settle(None, filling)
        return Stay()

    def _settle(self, who: list[int] | None, filling: Filling) -> list[Activity] | Stay:
        state = self._state(filling)
        activity = state["pending"].pop(0) | {"who": who}
        same = (activity["name"], activity["level"])
        others = [each for each in state["settled"] if (each["name"], each["level"]) != same]
        # The same sport again adds people to it.
        for earlier in (each for each in state["settled"] if each not in others):
            activity["who"] = who and earlier["who"] and sorted({*who, *earlier["who"]})
        if who != []:
            state["settled"] = [*others, activity]
        state.update(ticked=[], page=0)
        return self._go_on(filling) if state["pending"] else list(state["settled"])

    def describe(self, answer: Any, filling: Filling) -> str:
        return ", ".join(map(wording.activity_name, answer)) or "—"


def _capitalised(name: str) -> str:
    return name[:1].upper() + name[1:]


def _yes_or_no(text: str) -> bool | None:
    try:
        return read_yes_no(text)
    except Unclear:
        return None


def _who_buttons(state: dict[str, Any], travellers: list[Any]) -> Rows:
    ticked, page = state.get("ticked", ()), state.get("page", 0)
    shown = list(enumerate(travellers, 1))[page * WHO_PAGE : (page + 1) * WHO_PAGE]
    boxes = (
        Button(f"{'✅' if number in ticked else '▫️'} {number}. {wording.age(each)}", str(number))
        for number, each in shown
    )
    pages = ceil(len(travellers) / WHO_PAGE)
    ends = [Button(_("Everyone"), "all"), Button(_("Done ›") if ticked else _("Nobody"), "done")]
    return [*arrange(boxes, 2), pager(lambda label, to: Button(label, f"p{to}"), page, pages), ends]


def _read_who(text: str, count: int) -> list[int] | None:
    """`1, 3–5`, or everyone."""
    spans = [(int(first), int(last or first)) for first, last in _NUMBERS.findall(text)]
    words = re.findall(r"\w+", _NUMBERS.sub(" ", text))
    # A one-letter word is an “and”.
    if spans and all(len(word) == 1 and word.isalpha() for word in words):
        if all(1 <= first <= last <= count for first, last in spans):
            return sorted({number for first, last in spans for number in range(first, last + 1)})
    elif text.strip(" .!").casefold() in _("everyone, all").split(", "):
        return None
    reason = _("I need travellers' numbers from 1 to {count}, such as “1, 2”, or “everyone”.")
    raise Unclear(reason.format(count=count))


def _question(kind: Kind, label: str) -> Ask:
    field = _Activities(kind)
    return Ask(
        kind,
        field.prompt,
        field,
        label,
        when=lambda answers: bool(sound(answers, "travellers")),
        on_request=True,
        check=doubting(),
        after=follow_travellers,
    )


QUESTIONS = (_question("sport", _("Sport")), _question("job", _("Work")))
