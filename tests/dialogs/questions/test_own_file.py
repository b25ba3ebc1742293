"""The insurer's file of questions and answers."""

import pytest

from calc import Calculator, RulebookError
from calc.rules.library import Library

GOOD = """\
questions:
  - ask: Чи покриває ковід?
    answer: Так, у програмах Comfort та Elite.
    clause: 4.10
    products: travel
"""


@pytest.mark.parametrize("name", ["questions.yaml", "FAQ.yml"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_it_is_read_beside_the_rulebooks_and_is_no_product(tmp_path, name, encoding):
    (tmp_path / name).write_text(GOOD, encoding, newline="\r\n")
    library = Library(tmp_path)
    (own,) = library.own_answers
    assert (own.ask, own.clause, own.products) == (("Чи покриває ковід?",), "4.10", ("travel",))
    assert library.products == Library(None).products


@pytest.mark.parametrize(
    ("old", "new", "mistake"),
    [
        ("answer:", "answers:", "questions[0].answer: this field is missing"),
        ("travel", "kasko", "questions[0].products: there is no 'kasko'"),
        ("Чи покриває ковід?", "'???'", "questions[0].ask[0]: there are no words here"),
        ("questions:", "question:", "questions: this field is missing"),
        ("Так,", "Так: є,", "line 3: not valid YAML"),
    ],
)
def test_a_mistake_is_named(tmp_path, old, new, mistake):
    (tmp_path / "questions.yaml").write_text(GOOD.replace(old, new), "utf-8")
    with pytest.raises(RulebookError) as error:
        Calculator(tmp_path)
    assert f"questions.yaml: {mistake}" in str(error.value)
