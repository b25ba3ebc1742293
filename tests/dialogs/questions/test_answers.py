"""Answers about a motor policy, without a chat. Figures and clauses are the sources'."""

from datetime import date
from decimal import Decimal

import pytest

from dialogs.questions import screens
from dialogs.questions.answer import SUBJECT_RISKS, Contract
from dialogs.questions.finding import Target, named_in
from dialogs.questions.routes import open_answer
from dialogs.questions.topics import TOPICS
from dialogs.reading.questions import analyse, read_question, subject_names
from insurance.policies.policy import Instalment
from locales.markup import lines, plain
from tests.bot.register.sample import ASKO, BASE, CLASSIC, CLASSIC_NO_WEAR, ORSK, sample_policy
from tests.harness.chat import readable

TODAY = date(2027, 3, 15)
PARTS = (
    Instalment(due=date(2026, 9, 13), amount=Decimal(18250), paid=Decimal(18250)),
    Instalment(due=date(2027, 4, 1), amount=Decimal(18250)),
)


@pytest.fixture
def ask(shared_calculator):
    def ask(text, like=CLASSIC, /, **changes):
        policy, question = sample_policy(like, **changes), read_question(text, leftover=True)
        rules = shared_calculator(None).casco(policy.product, policy.start)
        contract = Contract(rules, policy, TODAY, question.subjects, analyse(text).unknown)
        answer = TOPICS[question.topic].motor(contract)
        return readable(plain(lines(answer.lead, *answer.more)))

    return ask


@pytest.mark.parametrize(
    ("text", "policy", "expected"),
    [
        ("чи покриває моє каско обстріл?", CLASSIC, ["Не покривається", "20.2.1"]),
        ("чи покриває моє каско обстріл?", ORSK, ["Не покривається", "4.2.1"]),
        ("чи покриває моє каско обстріл?", BASE, ["нічого не сказано"]),
        ("пожежа від шахеда покривається?", ASKO, ["нічого не сказано"]),
        ("град покривається?", CLASSIC, ["✅", "стихійне лихо"]),
        ("дтп на переїзді покривається?", CLASSIC, ["Не покривається", "20.2.17"]),
        ("чи покриває пошкодження тенту", CLASSIC, ["не знайшов"]),
        ("чи покриває каско самогубство", CLASSIC, ["не знайшов", "20.2.20"]),
        # 0.5% and 5% of 800 000.
        ("яка в мене франшиза", CLASSIC, ["пошкодження — 4 000 грн", "викрадення — 40 000 грн"]),
        ("знос враховується?", CLASSIC_NO_WEAR, ["без вирахування зносу"]),
        ("знос враховується?", BASE, ["віднімають", "80%"]),
        ("потрібен евакуатор", CLASSIC, ["3 000 грн", "27.1.3"]),
        ("потрібен евакуатор", ASKO, ["400 грн"]),
        ("ліміт по європротоколу?", CLASSIC, ["250 000 грн"]),
        ("ліміт по європротоколу?", ORSK, ["не передбачають"]),
        ("коли повідомити про дтп", CLASSIC, ["3 робочі дні", "25.1.5"]),
        ("коли повідомити про дтп", ORSK, ["2 робочі дні", "10.1.2"]),
        ("коли буде виплата", ORSK, ["15 робочих днів"]),
        ("що таке тотал", ORSK, ["80%"]),
        ("які документи при угоні", CLASSIC, ["викрадення авто", "26.1.14.1"]),
        ("скільки я ще винен за поліс", CLASSIC_NO_WEAR, ["29 375,25 грн"]),
        ("як розірвати договір", CLASSIC, ["30 днів", "60%"]),
    ],
)
def test_answer(ask, text, policy, expected):
    told = ask(text, policy)
    assert [part for part in expected if part not in told] == [], told


@pytest.mark.parametrize(
    "text",
    [
        "якщо ппо зіб'є і впаде на авто",
        "дтп за кордоном покривається?",
        "чи покривається пожежа від феєрверка",
        "чи покривається дтп під час втечі від погоні",
        "вибух біля авто покривається?",
    ],
)
def test_a_risk_in_odd_circumstances_gets_no_plain_yes(ask, text):
    assert "✅" not in ask(text)


def test_the_next_instalment_has_its_sum_and_day(ask):
    assert "18 250 грн, до 01.04.2027" in ask("коли наступний платіж", instalments=PARTS)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"risks": ("accident",)}, "немає ризику"),
        ({"end": date(2027, 3, 14)}, "не покриваються"),
        ({"start": date(2027, 3, 16)}, "не покриваються"),
        ({"premium_state": "overdue"}, "15.4.6"),
    ],
)
def test_a_risk_is_not_called_covered_when_this_policy_does_not_cover_it(ask, changes, reason):
    told = ask("а якщо вкрадуть?", **changes)
    assert reason in told
    assert "✅" not in told


@pytest.mark.parametrize("like", [CLASSIC, BASE, ORSK, ASKO])
def test_every_answer_fits_a_phone_and_only_a_listed_risk_is_called_covered(
    shared_calculator, like
):
    policy = sample_policy(like)
    rules = shared_calculator(None).casco(policy.product, policy.start)
    asked = [("cover", (subject,)) for subject in (*subject_names(), "all")]
    asked += [(name, ()) for name, topic in TOPICS.items() if topic.motor]
    for name, subjects in asked:
        for held in (policy, None):
            answer = TOPICS[name].motor(Contract(rules, held, TODAY, subjects))
            if "✅" in lines(answer.lead, *answer.more):
                assert held and subjects[0] in SUBJECT_RISKS
            target = Target(rules.name, answer, is_product=held is None)
            screen = screens.draw([target], lambda *_: screens.MENU, screens.MENU)
            assert screens.height(screen.text) <= screens.HEIGHT, (name, subjects)


def test_paging_loses_no_word():
    told = ["перший рядок", "слово " * 700, "останній"]
    made = screens.pages(told, 18)
    assert max(map(screens.height, made)) <= 18
    assert " ".join(made).split() == " ".join(told).split()


def test_the_longest_button_fits_telegrams_64_bytes():
    subjects = ",".join(sorted(subject_names(), key=len)[-2:])
    button = open_answer.button("", max(TOPICS, key=len), subjects, "m", "f" * 8, 10)
    assert len(button.keeping_message().data) <= 64


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("яка франшиза на октавії", [CLASSIC]),
        ("франшиза по шкоді?", [CLASSIC]),
        ("а на рено є знос", [ORSK]),
        ("поліс вн 2020 мр діє?", [ORSK]),
        ("коли закінчується 000102", [CLASSIC_NO_WEAR]),
        ("чи покриває каско хюндай від граду", [CLASSIC_NO_WEAR]),
        ("яка в мене франшиза", []),
    ],
)
def test_a_policy_is_picked_by_what_the_text_names(text, named):
    policies = [sample_policy(each) for each in (CLASSIC, CLASSIC_NO_WEAR, ORSK)]
    found = named_in(text, policies, lambda each: (each.number, each.plate, each.make_model))
    assert [each.number for each in found] == named


@pytest.mark.parametrize("text", ["скільки я винна за поліс", "як розірвати договір"])
def test_a_lapsed_contract_has_nothing_to_pay_or_end(ask, text):
    unpaid = Instalment(due=date(2026, 12, 1), amount=Decimal(18250))
    told = ask(text, CLASSIC, instalments=(PARTS[0], unpaid))
    assert told.startswith("⛔️")
    assert "новий договір" in told
