"""Whether someone is hurt, ill, trapped or on fire.

A missed danger is far worse than a needless warning. So every sign counts, unless the words
around it deny it, suppose it, ask about its cover, or put it in the past. A message with no
sign and no such words gets a second opinion.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from dialogs.reading.danger_guess import SURE, guesses_danger, odds_of_danger
from dialogs.reading.danger_words import danger_tags
from dialogs.reading.sentence import pattern, shape

_GAP = "[^ comma stop but thing]"
_NEAR = "[^ stop thing]"
_SOMEONE = "[person victim me pregnant]"
_WRECKING = "[fell harm befell affected pinned alight]"


class _Sign(NamedTuple):
    """`lasting` goes on now even if it began yesterday; `bodily` is harm to a person."""

    words: re.Pattern[str]
    lasting: bool
    bodily: bool
    # A mere mention, which counts only in a clause with no calm subject.
    weak: bool


def _sign(source: str, *, lasting: bool = True, bodily: bool = True) -> _Sign:
    return _Sign(pattern(source), lasting, bodily, weak=False)


def _mention(source: str) -> _Sign:
    return _Sign(pattern(source), lasting=False, bodily=False, weak=True)


# The group `it`, where there is one, is the word that a denial would stand beside.
_SIGNS = (
    # Words that need no others.
    _sign("[state unable]"),
    _sign("[event fit] | (?<! thing) dead (?! thing)", lasting=False),
    _sign("[ambulance blast body] | attack (?! thing)", lasting=False, bodily=False),
    _sign("[fire alight]", lasting=False, bodily=False),
    _sign("plea | ^ [help urgent comma stop]* help [help urgent comma stop]* $", bodily=False),
    # A person, and what is the matter with them.
    _sign(f"{_SOMEONE} {_GAP}{{0,4}}? (?P<it> [affected ails]) (?! word? thing)"),
    _sign(f"(?<! thing) (?P<it> affected) {_GAP}{{0,2}}? {_SOMEONE} (?! thing)"),
    _sign(f"{_SOMEONE} {_GAP}{{0,3}} comma [word but listing]? (?P<it> affected) (?! thing)"),
    _sign(f"{_SOMEONE} [^ stop]{{0,5}}? (?P<it> pinned) (?! thing)", bodily=False),
    _sign(f"(?<! thing) (?P<it> pinned) [^ stop comma]{{0,3}}? {_SOMEONE}", bodily=False),
    _sign(f"[victim me person] {_GAP}? (?P<it> pinned)", bodily=False),
    _sign("([victim me] word? befell | (?<! thing) befell [victim me]) (?! word? thing)"),
    _sign(
        f"{_WRECKING} [^ safe]{{0,8}}? (?P<it> inside word? [person victim] | person word? inside)"
        " (?! .{0,12} safe)",
        bodily=False,
    ),
    _mention("(?<! thing) (?<! thing comma) pinned (?! comma? thing)"),
    _mention("affected [listing comma]? (?P<it> affected)"),
    # A part of the body.
    _mention("(?P<it> not) word{1,2} body | body word? [not cannot] word | cannot word{1,2} body"),
    _sign(f"body {_NEAR}{{0,3}}? (?P<it> [ache ails affected pinned])"),
    _sign(f"(?P<it> [ache ails affected pinned]) {_GAP}{{0,4}}? body"),
    _sign(f"body {_GAP}{{0,2}}? (?P<it> harm)", lasting=False),
    _sign(f"(?P<it> [harm attack runs_over]) {_GAP}{{0,4}}? body", lasting=False),
    # «Я цілий, а пасажир ні».
    _sign("safe comma? but word? person [^ stop comma]{0,4}? [without absent] stop* $"),
    # Illness.
    _sign(f"[person severe] {_GAP}{{0,3}}? (?P<it> ache) | ache {_GAP}? severe"),
    _sign(f"(?P<it> reading) {_NEAR}{{0,4}}? [figure fever extreme fell] | extreme reading"),
    _sign(f"person {_GAP}{{0,2}}? (?P<it> reading) (?! {_GAP}? thing)"),
    _sign(f"extreme [figure fever] | person {_GAP}? fever | fever {_GAP}? person"),
    _sign(f"severe {_GAP}? (?P<it> illness) | illness {_NEAR}{{0,3}}? [severe urgent ails absent]"),
    _sign(f"illness {_NEAR}{{0,3}}? (?P<it> affected)"),
    _sign(f"swallowed {_GAP}{{0,4}}? toxin | swallowed [^ stop]{{0,6}} illness", lasting=False),
    # Blows and falls.
    _sign(f"(?P<it> runs_over) {_GAP}{{0,3}}? [victim me]", lasting=False),
    _sign("[victim me] [^ comma stop but]{0,2}? (?P<it> runs_over)", lasting=False),
    _sign(f"(?P<it> harm) {_GAP}{{0,2}}? victim (?! word? thing)", lasting=False),
    _sign("(victim word? | person me) (?P<it> harm) (?! [^ comma stop]{0,2} thing)", lasting=False),
    _sign(f"{_SOMEONE} {_GAP}{{0,2}}? (?P<it> fell) (?! {_GAP}{{0,2}} thing)", lasting=False),
    _sign("(?<! thing) (?P<it> fell) [word off]{1,2} height (?! word? thing)", lasting=False),
    _sign("fell listing (?P<it> affected)"),
    _mention("pregnant [^ stop]{0,8} [crash fell harm] | [crash harm] [^ stop]{0,8} pregnant"),
    _mention("(^ | [comma stop word person]) (?P<it> fell) off"),
    _mention(f"person {_GAP}? (?P<it> cannot) word"),
    # Calls for help.
    _mention("person help (?= [comma stop] | $)"),
    _sign(f"[wanted urgent help] {_GAP}{{0,4}}? (?P<it> medic)"),
    _sign(f"(?P<it> medic) {_NEAR}{{0,3}}? [wanted urgent] | ^ medic+ [stop comma]* $"),
    _mention("help (?= [comma stop]) (?! .{0,30} [insurance cover thing safe])"),
    _mention("help [comma word]{0,3} [person victim] (?= [comma stop] | $)"),
    _mention("[wanted calling] word? number | number [not affected]"),
    _mention("ache | (?<! beside) (?<! beside word) medic"),
    _mention(f"swallowed [^ stop]{{0,6}} affected | toxin {_GAP}{{0,3}} person"),
    _mention(f"^ [urgent help comma stop now severe]* (?P<it> affected) {_GAP}{{0,4}} (comma | $)"),
)
_FIGURES = re.compile(r"(?<!\S)\S{0,3}\d\S*")
_ANOTHER_SIGN = "[state event affected medic ambulance ache fire alight]"
_DENIED_BEFORE = pattern(
    f"(not was? | [without absent] word? ({_ANOTHER_SIGN} [listing comma]?){{0,2}}) $"
)
_DENIED_AFTER = pattern(
    f"(listing ({_ANOTHER_SIGN} | word))? [word off person thing was]{{0,2}}"
    " (absent | without (?= [comma stop but only_car safe] | $))"
)
_CLAUSE_SO_FAR = pattern("[^ stop comma but]* $")
_REST_OF_CLAUSE = pattern("[^ stop comma but]*")
_REST_OF_SENTENCE = pattern("[^ stop]*")
_SUPPOSING = pattern("(supposing | advice [^ stop]* will) [^ stop but now urgent]* $")
_IF_NEEDED = pattern("comma? supposing word? [stop comma]* $")
_COVER = pattern("cover")
_INSURED_AGAINST = pattern("listing .* insurance [^ now urgent]{0,3} $")
_LISTED_IN_COVER = pattern("cover [^ stop but person victim me urgent now help]* $")
_NAMES_SOMEONE = pattern(_SOMEONE)
_CALM_SUBJECT = pattern("[insurance thing cover lamp]")
_BILL = pattern("[word figure fever number]{1,3} money")
_LAMP = pattern("lamp")
_ALIGHT = pattern("alight")
_WAS = pattern("was")
_PAST = pattern("past")
_RECENT = pattern("recent")
_OVER = pattern("(?<! not) over [^ now urgent but state unable]* $")
_PRESSING = pattern("[now urgent help plea]")
_SAFE = pattern("(?<! not) safe | only_car thing affected | affected only_car thing")
_CRASH = pattern("[crash runs_over]")
_ABROAD = pattern("abroad")
_SETTLED = pattern("past | (?<! not) over")
_NO_GUESS = pattern("(?<! not) safe (?! .{0,3} but) | [supposing past over cover money]")
_ONLY_A_PLACE = pattern("word? [abroad height beside thing]+ word? stop?")
_OF_A_PERSON = pattern("[person victim me pregnant body pinned]")
_NOT_OF_A_PERSON = pattern("[fire alight blast attack]")
# How many words before a sign can change its meaning.
_REACH = 25

_Verdict = Literal["present", "past", "denied", "unreal"]


def read_danger(text: str) -> bool:
    """Whether someone may need 112 now."""
    verdicts = {verdict for _sign, verdict in _judged(text)}
    if "present" in verdicts:
        return True
    if verdicts == {"unreal"}:
        # «Пече в грудях, страховка покриє лікаря?» asks about cover, and is real all the same.
        return odds_of_danger(text) > SURE
    return is_open_to_a_guess(text) and guesses_danger(text)


def is_open_to_a_guess(text: str) -> bool:
    """Whether the rules find nothing either way, in what is more than a word or a name."""
    is_name = text.istitle() or _is_of_names(text) or len(text.split(None, 1)) < 2
    tags = shape(danger_tags(text))
    return not (is_name or _judged(text) or _NO_GUESS.search(tags) or _ONLY_A_PLACE.fullmatch(tags))


def is_someone_in_danger(text: str) -> bool:
    """Hurt or trapped now, unlike the owner of a car that burns."""
    present = [sign for sign, verdict in _judged(text) if verdict == "present"]
    if any(sign.bodily for sign in present):
        return True
    tags = shape(danger_tags(text))
    if _NOT_OF_A_PERSON.search(tags) or _SAFE.search(tags):
        return False
    if not (read_danger(text) and _OF_A_PERSON.search(tags)):
        return False
    return bool(present) or odds_of_danger(text) > SURE


def denies_danger(text: str) -> bool:
    """«Всі цілі», «швидка не потрібна»."""
    verdicts = {verdict for _sign, verdict in _judged(text)}
    return read_injuries(text) is False or verdicts == {"denied"}


def is_settled(text: str) -> bool:
    """Whether the text puts what it tells long ago, or says that it is over."""
    return not read_danger(text) and _SETTLED.search(shape(danger_tags(text))) is not None


def read_injuries(text: str) -> bool | None:
    """True if someone is or was hurt, False if the text says that nobody is, else None."""
    verdicts = {verdict for sign, verdict in _judged(text) if sign.bodily}
    if verdicts & {"present", "past"}:
        return True
    is_safe = "denied" in verdicts or _SAFE.search(shape(danger_tags(text)))
    return False if is_safe and not read_danger(text) else None


def mentions_travel(text: str) -> bool:
    """A hotel, a holiday or «за кордоном»: being abroad, with no country named."""
    return _ABROAD.search(shape(danger_tags(text))) is not None


def mentions_crash(text: str) -> bool:
    return _CRASH.search(shape(danger_tags(text))) is not None


@lru_cache(maxsize=4)
def _judged(text: str) -> frozenset[tuple[_Sign, _Verdict]]:
    judged = _judge(shape(danger_tags(text)))
    is_name = _is_of_names(text)
    return frozenset(each for each in judged if each[0].lasting or not is_name)


def _is_of_names(text: str) -> bool:
    """Each line is two or three capitalised words, perhaps with a date of birth and a passport."""
    names = [_FIGURES.sub("", line) for line in text.splitlines() if line.strip()]
    return all(1 < len(name.split()) <= 3 and name.istitle() for name in names)


def _judge(tags: str) -> Iterator[tuple[_Sign, _Verdict]]:
    is_pressing = bool(_PRESSING.search(tags))
    over = _OVER.search(tags)
    for sign in _SIGNS:
        for found in sign.words.finditer(tags):
            start, end = found.span("it") if found.groupdict().get("it") else found.span()
            before, after = tags[max(start - _REACH, 0) : start], tags[end : end + _REACH]
            verdict = _in_context(before, tags[start:end], after)
            if sign.weak and _CALM_SUBJECT.search(_clause(before, after)):
                continue
            if not sign.bodily and _BILL.match(after):
                continue
            has_passed = not is_pressing and _is_dated(sign, before, after)
            if verdict == "present" and (has_passed or (over and over.start() >= end)):
                verdict = "past"
            yield sign, verdict
            if verdict == "present":
                break


def _is_dated(sign: _Sign, before: str, after: str) -> bool:
    so_far = before + _matched(_REST_OF_SENTENCE, after)
    if _WAS.search(_clause(before, after)):
        return bool(_PAST.search(so_far) or _RECENT.search(so_far))
    is_over = _PAST.search(so_far) or (_RECENT.search(so_far) and not sign.bodily)
    return bool(is_over) and not sign.lasting


def _clause(before: str, after: str) -> str:
    return _matched(_CLAUSE_SO_FAR, before) + _matched(_REST_OF_CLAUSE, after)


def _matched(wanted: re.Pattern[str], tags: str) -> str:
    found = wanted.search(tags)
    return found[0] if found else ""


def _in_context(before: str, sign: str, after: str) -> _Verdict:
    if _SUPPOSING.search(before) or _IF_NEEDED.match(after):
        return "unreal"
    if _DENIED_BEFORE.search(before) or _DENIED_AFTER.match(after):
        return "denied"
    lead, rest = _matched(_CLAUSE_SO_FAR, before), _matched(_REST_OF_CLAUSE, after)
    if _ALIGHT.fullmatch(sign) and _LAMP.search(lead + rest):
        return "unreal"
    # «Син зламав руку чи покриває це поліс» tells of a real arm.
    is_asked_about = (
        _LISTED_IN_COVER.search(before) or _COVER.search(lead) or _INSURED_AGAINST.match(lead)
    )
    if is_asked_about or (_COVER.search(rest) and not _NAMES_SOMEONE.search(lead + sign)):
        return "present" if _PRESSING.search(lead + rest) else "unreal"
    return "present"
