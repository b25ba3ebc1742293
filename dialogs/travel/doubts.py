"""A part of a sentence that was said but not understood.

It is stored in its answer's place and fails that question's check, so no price is shown until
the question has been asked, with the reason.
"""

from collections.abc import Callable, Mapping
from typing import Any

from dialogs.engine.forms import Filling
from dialogs.reading.errors import Unclear

Check = Callable[[Any, Filling], None]


def doubt(problem: Unclear, **details: Any) -> dict[str, Any]:
    return {"doubt": problem.reason, "options": problem.options, **details}


def is_doubt(answer: object) -> bool:
    return isinstance(answer, dict) and "doubt" in answer


def sound(answers: Mapping[str, Any], key: str) -> Any:
    """The answer, or None if it is missing or in doubt."""
    answer = answers.get(key)
    return None if is_doubt(answer) else answer


def doubting(check: Check | None = None) -> Check:
    def checked(answer: Any, filling: Filling) -> None:
        if is_doubt(answer):
            options = tuple((label, text) for label, text in answer["options"])
            raise Unclear(answer["doubt"], options)
        if check:
            check(answer, filling)

    return checked
