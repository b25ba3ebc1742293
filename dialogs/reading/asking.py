"""Whether a message asks something, with or without its question mark."""

import re
from enum import Enum
from functools import lru_cache

from dialogs.reading.text import MAX_LENGTH, fold_lines, skeleton, words


class Asking(Enum):
    NO = "no"
    # «А якщо в Італію?» and «скільки коштує на тиждень» may as well be an answer or a request.
    MAYBE = "maybe"
    SURE = "sure"


def _spelt(source: str) -> re.Pattern[str]:
    return re.compile(skeleton(re.sub(r"\s*\n\s*", "", source)))


_WHAT = """(?:чи|хіба|невже|що|шо|чо|чого|чому|чим|навіщо|нащо|як|який|яка|яке|які|яку|якого|якої|
    яких|яким|якою|якій|якому|де|куди|звідки|коли|доки|хто|кому|кого|скільки|скіки|скока|котр[аіо]й?|
    что|чего|чем|почему|зачем|как|как[аиоу]\\w+|где|куда|откуда|когда|кто|сколько|разве|
    what|how|why|when|where|which|does|is|can)"""
_LEAD_IN = _spelt(
    r"""^(?:(?:а|і|й|ну|так|то|от|ось|але|но|ще|тоді|до речі|стоп|стривайте|зачекайте|слухайте|
    привіт|привет|вітаю|здрастуйте|здравствуйте|добр\w+ (?:день|дня|вечір|вечора|вечер|ранок|ранку)|
    вибачте|извините|перепрошую|будь ласка|пожалуйста|дякую|спасибо|не підкажете|підкаж\w+|
    подскаж\w+|скаж\w+|поясн\w+|розкаж\w+|уточніть|(?:мене )?цікав\w+|интерес\w+|(?:маю |є )?
    (?:за)?питання|вопрос|(?:я )?хо[чт]\w+ (?:би? )?(?:знати|дізнатис\w|спитати|запитати|уточнити|
    узнать|спросить))(?: |$))+"""
)
_OPENS = _spelt(rf"(?:(?:за|на|в|у|з|до|від|для|через|про|по|с) )?{_WHAT}\b|\w+ ли\b")
_HAS_WHAT = _spelt(rf"\b(?:{_WHAT}|ли)\b")
_COVER = _spelt(
    r"\b(?:покрива\w+|покриє\w*|покроет\w*|відшкодову\w+|(?:входить|входит) (?:в|у|до))\b"
)
_PRICE = _spelt(
    r"""\b(?:(?:скільки|скіки|сколько|скока)(?: \w+){0,4}? (?:кошту|вартує|стоит|вийде|обійд|обойд)|
    (?:скільки|сколько) буде|(?:яка|какая)(?: буде\w*)? (?:ціна|цена|вартість|стоимость)|
    почім|почем\b)"""
)
_SUPPOSES = _spelt(r"(?:(?:що|что) )?(?:якщо|если|можна|можно(?! ли)|як щодо|як на ?рахунок)\b")
# «Коли паркувався, зачепив стовп» and «як тільки рушив» begin a story.
_NARRATES = _spelt(
    r"""(?:як|как) (?:тільки|только|раз|завжди|зазвичай|обычно|є|хочете|скажете)\b|
    хто (?:його )?зна|
    (?:коли|когда|як|доки)(?: \w+){0,3}? \w+[аяіуо](?:в|л[аио]?)(?:ся|с)?\b|чи то\b|де то\b|
    (?:що|что|кто|как|какой|какая|где|чем) то\b"""
)
_SENTENCE = re.compile(r"((?:[^.!?\n]|(?<=\d)\.(?=\d))+)([.!?\n]*)")
_LONGEST_UNMARKED = 14


def asking(text: str) -> Asking:
    """`SURE` only if the message does nothing but ask."""
    kinds = _kinds(text)
    if kinds <= {Asking.NO}:
        return Asking.NO
    return Asking.SURE if Asking.SURE in kinds and Asking.NO not in kinds else Asking.MAYBE


def is_question(text: str) -> bool:
    return asking(text) is Asking.SURE


def tells_something(text: str) -> bool:
    """Whether any part of the message is a statement, as in «розбили скло, що робити?»."""
    return Asking.NO in _kinds(text)


@lru_cache(maxsize=4)
def _kinds(text: str) -> frozenset[Asking]:
    kinds: set[Asking] = set()
    for sentence, end in _SENTENCE.findall(fold_lines(text[:MAX_LENGTH])):
        spelt = (_LEAD_IN.sub("", " ".join(words(part))) for part in sentence.split(","))
        if clauses := [clause for clause in spelt if clause]:
            kinds |= _kinds_of_sentence(clauses, is_marked="?" in end)
    return frozenset(kinds)


def _kinds_of_sentence(clauses: list[str], *, is_marked: bool) -> set[Asking]:
    whole, first = " ".join(clauses), clauses[0]
    if not is_marked and (whole.count(" ") >= _LONGEST_UNMARKED or _NARRATES.match(first)):
        return {Asking.NO}
    if _PRICE.search(whole):
        return {Asking.MAYBE}
    if _SUPPOSES.match(first) and not _COVER.search(whole):
        goes_on_asking = any(map(_OPENS.match, clauses[1:]))
        return {Asking.SURE if goes_on_asking else Asking.MAYBE}
    if _OPENS.match(first) and (is_marked or " " in first):
        return {Asking.SURE}
    if _COVER.search(first) or (is_marked and len(clauses) == 1 and _HAS_WHAT.search(first)):
        return {Asking.SURE}
    if len(clauses) > 1 and (is_marked or _COVER.search(whole)):
        return {Asking.NO, Asking.MAYBE}
    return {Asking.MAYBE if is_marked else Asking.NO}
