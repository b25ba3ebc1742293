"""Choosing the ground of a refusal or a postponement from a rulebook's long list."""

from collections.abc import Iterable
from math import ceil

from dialogs.claims import wording
from dialogs.engine.fields import FreeText
from dialogs.engine.forms import Ask, Field, Filling, Stay
from dialogs.engine.screens import Button, Rows, pager
from dialogs.engine.session import Answers
from dialogs.reading.errors import Unclear
from insurance.claims.claim import Ground
from insurance.keys import name_key
from locales import translators
from locales.markup import bold, italic, lines

_, ngettext = translators("desk")

PAGE = 6
_TURN_TO = "page"
_WHOLE_LIST = "all"


def offered(grounds: Iterable[Ground]) -> Answers:
    """What a form with these questions is opened with."""
    listed = [ground.model_dump() for ground in grounds]
    return {"grounds": listed} if listed else {"grounds": [], "ground": None}


def chosen(answers: Answers) -> Ground:
    if answers["ground"] is None:
        return Ground(code="other", clause=answers["clause"], text=answers["reason"])
    return Ground(**answers["grounds"][answers["ground"]])


def _line(filling: Filling, place: int) -> str:
    return wording.ground_line(Ground(**filling.answers["grounds"][place]))


def _matches(filling: Filling) -> list[int]:
    return list(filling.draft.scratch.get("matches", range(len(filling.answers["grounds"]))))


def _page(filling: Filling) -> list[int]:
    first = filling.draft.scratch.get("page", 0) * PAGE
    return _matches(filling)[first : first + PAGE]


def _prompt(filling: Filling) -> str:
    is_long = len(filling.answers["grounds"]) > PAGE
    return lines(
        _("On which ground?"),
        *(f"{bold(str(place + 1))}. {_line(filling, place)}" for place in _page(filling)),
        italic(_("To search the list, write a word or a clause.")) if is_long else None,
    )


class _GroundField(Field):
    """The answer is a place in the list. Typed words narrow the list."""

    def buttons(self, filling: Filling) -> Rows:
        scratch, pages = filling.draft.scratch, ceil(len(_matches(filling)) / PAGE)
        return [
            [Button(str(place + 1), str(place)) for place in _page(filling)],
            pager(
                lambda label, to: Button(label, f"{_TURN_TO}{to}"), scratch.get("page", 0), pages
            ),
            [Button(_("The whole list"), _WHOLE_LIST)] if "matches" in scratch else [],
        ]

    def tap(self, value: str, filling: Filling) -> int | Stay:
        if value == _WHOLE_LIST:
            filling.draft.scratch = {}
        elif value.startswith(_TURN_TO):
            filling.draft.scratch["page"] = int(value.removeprefix(_TURN_TO))
        else:
            return int(value)
        return Stay()

    def read(self, text: str, filling: Filling) -> int | Stay:
        if shown := [place for place in _page(filling) if text == str(place + 1)]:
            return shown[0]
        wanted = name_key(text)
        matches = [
            place
            for place in range(len(filling.answers["grounds"]))
            if wanted and f" {wanted}" in f" {name_key(_line(filling, place))}"
        ]
        if not matches:
            raise Unclear(_("No ground in the list has that. Try another word, or enter your own."))
        filling.draft.scratch = {"matches": matches}
        return Stay()

    def describe(self, answer: int, filling: Filling) -> str:
        return _line(filling, answer)


class _Clause(FreeText):
    def read(self, text: str, filling: Filling) -> str:
        if not any(map(str.isdecimal, text)):
            raise Unclear(_("Please give the clause's number."))
        return str(super().read(text, filling))


def _is_own(answers: Answers) -> bool:
    return answers.get("ground", 0) is None


QUESTIONS = (
    Ask("ground", _prompt, _GroundField(), _("Ground"), skip=_("Another ground")),
    Ask(
        "clause",
        _("Which clause of the contract or the rules?"),
        _Clause("29.1.3", shortest=1, longest=60),
        _("Clause"),
        when=_is_own,
    ),
    Ask(
        "reason",
        _("Word the ground. The customer will read it."),
        FreeText(shortest=5, longest=300),
        _("Wording"),
        when=_is_own,
    ),
    Ask(
        "comment",
        _("Would you like to add an explanation for the customer?"),
        FreeText(),
        _("Explanation"),
        skip=_("No explanation"),
    ),
)
