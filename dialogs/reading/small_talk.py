"""Messages that answer nothing: thanks, farewells, and giving up."""

import re
from functools import cache

from dialogs.reading.intents import any_of
from dialogs.reading.lexicon import read_data
from dialogs.reading.text import words

_MOST_WORDS = 12
_OWNS_A_MISTAKE = any_of(
    "помилив*, помилил*, ошибся, ошиблась, ошиблись, переплута*, перепута*, наплута*, напута*, "
    "насправді, на самом деле, виправте, исправьте, уточнюю, уточняю, уточнення, поправка, "
    "неправильно вказа*, неправильно написа*, неправильно указа*, невірно вказа*, неверно указа*, "
    "не ту дату, не той час, не ту адресу, забу* сказати, забу* додати, забу* вказати, "
    "забу* написати, забы* сказать, забы* добавить, забы* указать, забы* написать, ой не, ой ні"
)
_SUITS = any_of(
    "так, да, ні, нет, ок, добре, гаразд, хорошо, підход*, підійде, подход*, подойдет, влашт*, "
    "устраива*, згод*, соглас*, зручно, незручно, удобно, неудобно, домовились, договорились, "
    "буду, приїду, приеду, зможу, смогу, підтверджую, подтверждаю"
)
_AROUND_IT = any_of("не, мені, мне, нам, я, це, цей, час, время, цілком, все, дякую, спасибо")
_AT_THE_WHEEL = any_of("педал*, газ, гальм*, тормоз*, передач*")


def read_small_talk(text: str) -> str | None:
    """The kind in small_talk.yaml whose phrases make up the whole message."""
    said = words(text)
    if not said:
        return "agreed" if text.strip()[:1] in ("👍", "👌") else None
    if len(said) > _MOST_WORDS:
        return None
    padding, kinds = _kinds()
    for kind, sure, beside in kinds:
        rest, found = sure.subn("", " ".join(said))
        if found and not padding.sub("", beside.sub("", rest)).strip():
            return kind
    return None


def owns_a_mistake(text: str) -> bool:
    """«Я помилилась з датою»: a correction of something that was said before."""
    said = " ".join(words(text))
    return bool(_OWNS_A_MISTAKE.search(said)) and not _AT_THE_WHEEL.search(said)


def is_reply_to_an_offer(text: str) -> bool:
    """«Так, підходить» or «мені незручно», and nothing else."""
    rest, found = _SUITS.subn("", " ".join(words(text)))
    return bool(found) and not _AROUND_IT.sub("", rest).strip()


@cache
def _kinds() -> tuple[re.Pattern[str], list[tuple[str, re.Pattern[str], re.Pattern[str]]]]:
    data = read_data("small_talk")
    padding = any_of(data.pop("padding"))
    return padding, [
        (kind, any_of(lists["sure"]), any_of(lists["beside"])) for kind, lists in data.items()
    ]
