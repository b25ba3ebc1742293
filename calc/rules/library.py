"""Every product's editions: the bundled rulebooks, then those in the insurer's folder."""

from datetime import date
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from pydantic import ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from calc.requests.errors import field_path
from calc.rules.casco import (
    AskoRulebook,
    BaseRulebook,
    CascoRulebook,
    ClassicRulebook,
    OrskRulebook,
)
from calc.rules.files import RulebookError, overlaid, read_rulebook
from calc.rules.questions import OwnAnswer, QuestionsFile, holds_questions
from calc.rules.tables import Day, Section, Text
from calc.rules.travel import TravelRulebook

BUNDLED = Path(__file__).parent.parent / "rulebooks"
TRAVEL = "travel"
QUOTED = "casco-orsk"  # a motor quote names no product
FORMULAS: dict[str, type[TravelRulebook | CascoRulebook]] = {
    "travel": TravelRulebook,
    "base": BaseRulebook,
    "classic": ClassicRulebook,
    "orsk": OrskRulebook,
    "asko": AskoRulebook,
}

Model = TypeVar("Model", bound=Section)


class Heading(Section):
    """What places a file among the editions. It is never inherited."""

    model_config = ConfigDict(extra="ignore")

    product: Text
    edition: Text
    valid_from: Day | None = None
    extends: Text | None = None


class Edition(NamedTuple):
    file: Path
    data: dict[str, Any]
    rulebook: TravelRulebook | CascoRulebook

    @property
    def start(self) -> date:
        return self.rulebook.valid_from or date.min


class Library:
    """The insurer's files are checked at once; a bundled one is read when it is first needed."""

    def __init__(self, folder: Path | None) -> None:
        self._bundled = {file.stem: file for file in sorted(BUNDLED.glob("*.yaml"))}
        self._editions: dict[str, list[Edition]] = {}
        self.own_answers: list[OwnAnswer] = []
        if folder is not None:
            self._add_folder(folder)

    @property
    def products(self) -> list[str]:
        return [*self._bundled, *sorted(self._editions.keys() - self._bundled.keys())]

    def editions(self, product: str) -> list[Edition]:
        """Oldest first; none for an unknown product."""
        if product not in self._editions and product in self._bundled:
            file = self._bundled[product]
            self._editions[product] = [_edition(file, read_rulebook(file))]
        return self._editions.get(product, [])

    def in_force(self, product: str, on: date) -> Edition | None:
        begun = [edition for edition in self.editions(product) if edition.start <= on]
        return begun[-1] if begun else None

    def _add_folder(self, folder: Path) -> None:
        if not folder.is_dir():
            raise RulebookError(folder, "there is no such folder of rulebooks")
        waiting, questions = [], []
        for file in sorted(folder.iterdir()):
            if file.suffix.lower() in (".yaml", ".yml") and not file.name.startswith("."):
                data = read_rulebook(file)
                if holds_questions(file, data):
                    questions.append((file, _checked(QuestionsFile, file, data).questions))
                else:
                    waiting.append((_checked(Heading, file, data), file, data))
            elif file.name.lower().endswith((".yaml.txt", ".yml.txt")):  # as Notepad saves it
                raise RulebookError(file, "the file's name must end in .yaml")
        waiting.sort(key=lambda entry: entry[0].valid_from or date.min)
        while waiting:
            ready = next((entry for entry in waiting if not _waits(entry[0], waiting)), None)
            if ready is None:
                raise RulebookError(waiting[0][1], "extends: rulebooks extend each other in a ring")
            waiting.remove(ready)
            self._add(*ready)
        for file, answers in questions:
            self._add_answers(file, answers)

    def _add_answers(self, file: Path, answers: list[OwnAnswer]) -> None:
        known = self.products
        if mistakes := [
            f"questions[{place}].products: there is no '{product}'; choose from {', '.join(known)}"
            for place, answer in enumerate(answers)
            for product in answer.products
            if product not in known
        ]:
            raise RulebookError(file, *mistakes)
        self.own_answers += answers

    def _add(self, heading: Heading, file: Path, data: dict[str, Any]) -> None:
        own = {key: value for key, value in data.items() if key != "extends"}
        if heading.extends:
            parent = self.in_force(heading.extends, heading.valid_from or date.min)
            if parent is None:
                raise RulebookError(
                    file, f"extends: '{heading.extends}' has no edition to build on by that date"
                )
            if heading.product != heading.extends and "name" not in own:
                raise RulebookError(file, "name: a product built on another needs its own name")
            own = overlaid(parent.data, own)
        added = _edition(file, own)
        if (heading.product == TRAVEL) != isinstance(added.rulebook, TravelRulebook):
            raise RulebookError(file, "product: the travel formula goes with the product 'travel'")
        if heading.product == QUOTED and not isinstance(added.rulebook, OrskRulebook):
            raise RulebookError(file, f"formula: {QUOTED} prices motor quotes, so it must be orsk")

        # An undated file takes the place of the bundled edition.
        others = [
            other
            for other in self.editions(heading.product)
            if heading.valid_from or other.file != self._bundled.get(heading.product)
        ]
        for other in others:
            if other.start == added.start:
                raise RulebookError(file, f"valid_from: {other.file.name} starts on the same date")
            if other.rulebook.edition == heading.edition:
                raise RulebookError(file, f"edition: {other.file.name} already has this name")
        self._editions[heading.product] = sorted([*others, added], key=lambda each: each.start)


def _waits(heading: Heading, waiting: list[tuple[Heading, Path, dict[str, Any]]]) -> bool:
    """Whether the edition that this one builds on is itself still to be read."""
    start = heading.valid_from or date.min
    for other, _file, _data in waiting:
        other_start = other.valid_from or date.min
        earlier = other_start < start if other.product == heading.product else other_start <= start
        if other.product == heading.extends and earlier:
            return True
    return False


def _edition(file: Path, data: dict[str, Any]) -> Edition:
    model = FORMULAS.get(str(data.get("formula")))
    if model is None:
        raise RulebookError(
            file, f"formula: must be one of {', '.join(FORMULAS)}, or come through 'extends'"
        )
    return Edition(file, data, _checked(model, file, data))


def _checked(model: type[Model], file: Path, data: dict[str, Any]) -> Model:
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        raise RulebookError(file, *map(_mistake, failure.errors())) from None


def _mistake(error: ErrorDetails) -> str:
    match error["type"]:
        case "value_error":
            reason = str(error["ctx"]["error"])
        case "missing":
            reason = "this field is missing"
        case "extra_forbidden":
            reason = "there is no such field"
        case "decimal_parsing":
            reason = f"'{error['input']}' is not a number written as 1200.50"
        case "int_parsing":
            reason = f"'{error['input']}' is not a whole number written as 1200"
        case "bool_parsing":
            reason = f"'{error['input']}' is neither true nor false"
        case "string_pattern_mismatch":
            reason = f"'{error['input']}' is not a country's code of two capitals, such as PL"
        case "model_type" | "dict_type":
            reason = "'field: value' lines are expected"
        case "tuple_type" | "list_type" | "frozen_set_type":
            reason = "a list is expected"
        case _:
            reason = error["msg"].replace("Input should", "it must")
    field = field_path(part for part in error["loc"] if part != "[key]")
    return f"{field}: {reason}" if field else reason
