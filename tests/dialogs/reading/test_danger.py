from pathlib import Path

import pytest

from dialogs.reading.asking import Asking, asking
from dialogs.reading.danger import read_danger, read_injuries

BATCHES = sorted(Path(__file__).with_name("dangers").glob("*.txt"))
# The share of calm messages that may get a needless warning.
NEEDLESS = 0.03


def messages(batch, section):
    lines = batch.read_text(encoding="utf-8").split(f"[{section}]\n")[1].split("\n[")[0]
    return [message for line in lines.splitlines() for message in line.split(" | ")]


@pytest.mark.parametrize("batch", BATCHES, ids=lambda path: path.stem)
def test_every_emergency_is_heard_and_calm_messages_seldom_are(batch):
    assert [text for text in messages(batch, "danger") if not read_danger(text)] == []
    calm = messages(batch, "calm")
    needless = [text for text in calm if read_danger(text)]
    assert len(needless) <= NEEDLESS * len(calm), needless


@pytest.mark.parametrize(
    "bill",
    ["лікар 850 злотих, ліки 20,50 євро", "швидка 300 євро", "були в лікаря, заплатили 200 євро"],
)
def test_a_bill_is_no_emergency(bill):
    assert not read_danger(bill)


INJURIES = {
    True: "дружина без свідомості|водій поранений, кров|я цілий, а пасажир зламав руку"
    "|вчора було дтп, водія госпіталізували",
    False: "ніхто не постраждав|всі цілі|без травм|постраждалих немає|постраждала тільки машина"
    "|вчора о 18 на Стрийській в мене в'їхали, ніхто не постраждав, викликали поліцію",
    None: "в мене в'їхали|машина горить|а якщо є постраждалі?|не всі цілі|всі живі",
}


@pytest.mark.parametrize("hurt", INJURIES)
def test_whether_anyone_is_hurt(hurt):
    assert [text for text in INJURIES[hurt].split("|") if read_injuries(text) is not hurt] == []


ASKING = {
    Asking.SURE: "чи покриває ковід|де взяти бланк заяви?|Добрий день! Підкажіть, коли виплата"
    "|а франшиза яка?|град покривається|можно ли оплатить картой|а якщо вкрадуть, що тоді?",
    Asking.MAYBE: "а якщо в Італію?|скільки коштує на тиждень|Хрещатик 20?"
    "|розбили скло, що робити?|Я вагітна. Чи діє поліс?",
    Asking.NO: "коли паркувався, зачепив стовп|як тільки рушив, вдарили|Київ, Хрещатик 20"
    "|хтось подряпав двері|кто-то разбил стекло|60 тис",
}


@pytest.mark.parametrize("kind", ASKING)
def test_whether_a_message_asks(kind):
    assert [text for text in ASKING[kind].split("|") if asking(text) is not kind] == []


@pytest.mark.parametrize("name", ["Зуб Роман", "Пожар Іван"])
def test_a_travellers_line_is_no_emergency(name):
    assert not read_danger(f"{name} 14.05.1992 FA123456\nКоваль Ганна 01.02.1990 FB654321")


@pytest.mark.parametrize("answer", ["У готелі", "на пляжі", "водій фури", "я тут", "без дитини"])
def test_a_short_answer_to_a_form_is_no_emergency(answer):
    assert not read_danger(answer)
