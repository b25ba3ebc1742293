"""An insurer's own questions and answers, in a file beside its rulebooks."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from calc.rules.tables import Code, Section

LONGEST_ANSWER = 3000
MOST_QUESTIONS = 1000


def _listed(given: object) -> object:
    return [given] if isinstance(given, str) else given


def _has_words(text: str) -> str:
    if not any(map(str.isalpha, text)):
        raise ValueError("there are no words here")
    return text.strip()


_Asked = Annotated[str, Field(max_length=200), AfterValidator(_has_words)]


class OwnAnswer(Section):
    ask: Annotated[tuple[_Asked, ...], BeforeValidator(_listed), Field(min_length=1, max_length=30)]
    answer: Annotated[str, Field(max_length=LONGEST_ANSWER), AfterValidator(_has_words)]
    clause: Annotated[str, Field(max_length=100)] = ""
    # With none, the answer holds for every product.
    products: Annotated[tuple[Code, ...], BeforeValidator(_listed)] = ()


class QuestionsFile(Section):
    questions: Annotated[list[OwnAnswer], Field(max_length=MOST_QUESTIONS)]


def holds_questions(file: Path, data: dict[str, Any]) -> bool:
    """A rulebook names its product, whatever its file is called."""
    return "product" not in data and ("questions" in data or file.stem.lower() == "questions")
