"""Questions are read without a chat. The batches are model-written and model-labelled."""

import pytest

from benchmarks.questions import BATCHES, HOSTILE, labelled, outcome
from calc.rules.questions import OwnAnswer
from dialogs.questions.topics import TOPICS
from dialogs.reading.lexicon import read_data
from dialogs.reading.own_questions import OwnQuestions
from dialogs.reading.questions import analyse, read_question, subject_names
from dialogs.reading.suggestions import WEIGHTS, likely_needs
from dialogs.routes import ROUTES

NEEDS = {*TOPICS, "none", *(f"/{command}" for command in ROUTES.commands)}


@pytest.mark.parametrize("batch", sorted(BATCHES.glob("*.txt")), ids=lambda batch: batch.stem)
def test_a_batch_is_answered_or_has_the_right_button(batch):
    outcomes = {text: outcome(labels, text) for labels, text in labelled(batch)}
    asked = [each for each in outcomes.values() if each != "left alone"]
    assert len(asked) >= 135
    assert asked.count("answered") >= 0.93 * len(asked)
    assert {text for text, each in outcomes.items() if each in ("wrong", "missed")} == set()


@pytest.mark.parametrize(
    ("text", "subjects"),
    [
        ("чи покривається ДТП, якщо водій п'яний?", ("intoxicated",)),
        ("пожежа від обстрілу покривається?", ("war",)),
        ("якщо вкрадуть колеса?", ("tyres",)),
        ("якщо вкрадуть дзеркала?", ("parts_theft",)),
        ("чи покривається ДТП, якщо я не був п'яний?", ("accident",)),
        ("лікування ковіду покривається?", ("covid",)),
        ("камінь прилетить з-під фури, це покривається?", ("objects",)),
        ("якщо прилетить у двір, це покривається?", ("war",)),
        ("чи покриває град і угон", ("theft", "nature")),
        ("чи повинен поліс покривати хімчистку", ()),
    ],
)
def test_the_weightiest_subject_decides(text, subjects):
    question = read_question(text)
    assert (question.topic, question.subjects) == ("cover", subjects)


@pytest.mark.parametrize("text", ["без франшизи", "потрібен евакуатор", "вагітна"])
def test_a_statement_is_answered_only_if_nothing_else_took_it(text):
    assert read_question(text) is None
    assert read_question(text, leftover=True)


@pytest.mark.parametrize(
    "text",
    [
        "у меня ланос 2012 года, сколько будет каско, стаж 20 лет",
        "ремонт вийшов 48500 грн, скільки поверне страхова",
        "Польща 10-20 липня, 35, покриття 50000 євро",
        "тільки що дтп на виїзді з Ірпеня я винна що робити",
        "стався страховий випадок з моєю октавією вчора",
        "хочу заявити збиток по каско",
    ],
)
def test_a_report_or_a_request_with_figures_is_left_to_its_form(text):
    assert read_question(text) is None


@pytest.mark.parametrize("text", ["", "?", "\x00", *HOSTILE], ids=range(3 + len(HOSTILE)))
def test_any_text_is_read(text):
    assert set(likely_needs(text)) <= NEEDS
    assert read_question(text) is None or len(text) < 4000


def test_the_rules_and_examples_name_only_what_exists():
    data = read_data("questions") | read_data("topics")
    tags = {*data["words"], *subject_names(), *read_data("subjects")}
    tags |= {"asked", "figure", "country", "short", "familiar", "subject"}
    rules = [next(iter(rule.items())) for rule in data["topics"]]
    used = {tag for _, rule in rules for tag in rule.replace("|", " ").replace("!", "").split()}
    assert used <= tags
    assert {topic.partition("/")[0] for topic, _ in rules} == {*TOPICS, "none", "quote"}
    taught = {row.split("\t")[0] for row in WEIGHTS.read_text(encoding="utf-8").splitlines()}
    assert {*TOPICS} <= taught <= NEEDS
    assert not set(data["words"]) & set(subject_names()), "a tag would pass for a subject"
    assert analyse("дтп").tags <= tags


OWN = OwnQuestions(
    [
        OwnAnswer(ask="Чи покриває страховка ковід?", answer="covid"),
        OwnAnswer(ask="Чи покривається ДТП?", answer="accident"),
        OwnAnswer(ask=["Де ваш офіс у Львові?", "львівське відділення"], answer="lviv"),
        OwnAnswer(ask="Чи є мобільний застосунок?", answer="app"),
    ]
)


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("чи покриває ковід", "covid"),
        ("коронавирус покрывается?", "covid"),
        ("підкажіть, де у Львові ваш офіс", "lviv"),
        ("у вас є мобільний застосунок", None),
        ("чи маєте мобільний застосунок для айфона", "app"),
        ("чи покриває страховка град?", None),
        ("чи покривається ДТП, якщо я п'яний?", None),
        ("чи покривається ДТП на замерзлому озері?", None),
        ("де ваш офіс в Одесі?", None),
        ("потрапив у ДТП", None),
    ],
)
def test_an_insurers_answer_needs_its_telling_words(text, answer):
    assert next((each.answer for each in OWN.matching(text)), None) == answer
