"""The circumstances that a product excludes, ticked in a list a page at a time."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from calc.rules.casco import CascoRulebook
from calc.rules.handling import Exclusion
from dialogs.engine.fields import YesNo
from dialogs.engine.fitting import height
from dialogs.engine.forms import Field, Filling, Stay
from dialogs.engine.screens import Button, Rows, arrange, pager
from dialogs.motor.names import NOTHING
from dialogs.motor.questions.fact import Answer, Fact, situation_of
from dialogs.reading.answers import match_option
from insurance.estimates.situation import Situation
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("motor")

KEY = "event.circumstances"
PAGE = 10
PAGE_LINES = 15
DONE = "done"
# So common with these risks that a figure given without asking would mislead.
_LIKELY = {"fire": "war", "objects": "war", "theft": "keys_left"}


def _exclusions(case: Situation) -> Mapping[str, Exclusion]:
    return case.rules.exclusions_for(case.risk, case["vehicle.kind"]) if case.rules else {}


def _likely(case: Situation) -> str | None:
    code = _LIKELY.get(case.risk)
    return code if code in _exclusions(case) else None


def _in_words(codes: list[str], rules: CascoRulebook | None) -> str:
    known = rules.exclusions if rules else {}
    names = (known[code].name if code in known else _("Another circumstance") for code in codes)
    return "; ".join(names) or NOTHING


class _OneExclusion(YesNo):
    def __init__(self, code: str) -> None:
        super().__init__()
        self.code = code

    def read(self, text: str, filling: Filling) -> list[str]:
        return [self.code] if super().read(text, filling) else []

    def tap(self, value: str, filling: Filling) -> Any:
        return [self.code] if value == "yes" else []

    def describe(self, answer: Any, filling: Filling) -> str:
        return _in_words(answer, situation_of(filling).rules)


class _Exclusions(Field):
    """The names are too long for buttons, so the prompt numbers them."""

    def __init__(self, filling: Filling) -> None:
        super().__init__()
        case, scratch = situation_of(filling), filling.draft.scratch
        self.rules = case.rules
        self.ticked: list[str] = scratch.get("ticked", case[KEY] or [])
        self.page: int = scratch.get("page", 0)
        # Staff also record what does not exclude this risk, as a flag on the claim.
        listed = case.rules.exclusions if case.rules and filling.form.role else _exclusions(case)
        self.codes = list(dict.fromkeys([*listed, *(case[KEY] or ())]))

    @cached_property
    def _pages(self) -> list[list[tuple[int, str]]]:
        """Each line is measured as if ticked, so that ticking moves nothing to another page."""
        pages: list[list[tuple[int, str]]] = [[]]
        used = 0
        for number, code in enumerate(self.codes, 1):
            needs = height(f"✅ {self._named(number, code)}")
            if pages[-1] and (used + needs > PAGE_LINES or len(pages[-1]) == PAGE):
                pages.append([])
                used = 0
            pages[-1].append((number, code))
            used += needs
        return pages

    @property
    def _shown(self) -> list[tuple[int, str]]:
        return self._pages[min(self.page, len(self._pages) - 1)]

    def listing(self) -> str:
        return lines(*(self._line(number, code) for number, code in self._shown))

    def _named(self, number: int, code: str) -> str:
        rule = self.rules.exclusions.get(code) if self.rules else None
        line = f"{number}. {_in_words([code], self.rules)}"
        return f"{line} ({formats.clause(rule.clause)})" if rule else line

    def _line(self, number: int, code: str) -> str:
        line = self._named(number, code)
        return f"✅ {bold(line)}" if code in self.ticked else line

    def buttons(self, filling: Filling) -> Rows:
        boxes = (
            Button(f"✅{number}" if code in self.ticked else str(number), str(number))
            for number, code in self._shown
        )
        pages = len(self._pages)
        turns = pager(lambda label, page: Button(label, f"p{page}"), self.page, pages)
        done = _("Done: {count} ticked").format(count=len(self.ticked))
        rows = [
            *arrange(boxes, 5),
            turns,
            [Button(done if self.ticked else _("None of these"), DONE)],
        ]
        return [row for row in rows if row]

    def tap(self, value: str, filling: Filling) -> list[str] | Stay:
        scratch = filling.draft.scratch
        if value == DONE:
            return self.ticked
        if value.startswith("p"):
            scratch["page"] = int(value[1:])
        else:
            ticked = set(self.ticked) ^ {self.codes[int(value) - 1]}
            scratch["ticked"] = [code for code in self.codes if code in ticked]
            scratch["page"] = next(
                at for at, page in enumerate(self._pages) if int(value) in dict(page)
            )
        return Stay()

    def read(self, text: str, filling: Filling) -> list[str] | Stay:
        names = {
            str(number): [_in_words([code], self.rules)]
            for number, code in enumerate(self.codes, 1)
        }
        if text not in names:
            text = match_option(text, names | {DONE: [_("Done")]})
        return self.tap(text, filling)

    def describe(self, answer: Any, filling: Filling) -> str:
        return _in_words(answer, self.rules)


def _field(filling: Filling) -> Field:
    code = _likely(situation_of(filling))
    return _OneExclusion(code) if code and filling.draft.editing != KEY else _Exclusions(filling)


def _prompt(filling: Filling) -> str:
    field, case = _field(filling), situation_of(filling)
    if isinstance(field, _Exclusions):
        return lines(_("The rules exclude these cases. Tick any that applies."), field.listing())
    name = _in_words([_likely(case) or ""], case.rules)
    return lines(_("Does this apply to your case?"), bold(name))


CIRCUMSTANCES = Fact(
    KEY,
    _("Exclusions"),
    _prompt,
    Answer(_field, _in_words),
    lambda case: _exclusions(case) or case[KEY],
    lambda case: case.covered and _likely(case),
    default=NOTHING,
    assumed=_("none of the policy's exclusions applies"),
)
