"""Who was hurt, who was called and who drove."""

from itertools import takewhile

from dialogs.reading.story.events import Signs
from dialogs.reading.story.words import Words, among

ME, PARKED = "me", "parked"

_PAPERS = ("police", "europrotocol")
_THINGS = ("car", "part", "make", "goods")
_PEOPLE = ("me", "we", "relative", "someone", "us", "he", "kin")
_OTHERS = ("someone", "vehicle", "he", "make", "plate", "car", "cause", "thing", "fled")


def injuries(signs: Signs, *, is_asked: bool) -> bool | None:
    """One person hurt outweighs any number who are well."""
    words = signs.words
    said = {_is_hurt(words, at) for at in words.where("hurt") if not _is_supposed(words, at)}
    for at in words.where("limb"):
        near = [place for place in signs("harm", "hit") if abs(place - at) <= 2]
        said |= {True} if near else set()
    if True in said or signs("ill"):
        return True
    for at in words.where("well"):
        before = words.before(at, 3)
        if before[:1] == ["no"]:
            return True if among(before, *_PEOPLE) else None
        is_vague = words.spelling(at).startswith(("все ", "усе ", "в ")) and not signs.places
        if not among(before[:1], *_THINGS) and not _is_whole_thing(words, at):
            said |= {False} if is_asked or not is_vague or among(before, *_PEOPLE) else set()
    is_spared = any(
        words.after(at, 2) in (["no", "hit"], ["no", "harm"]) for at in words.where("nobody")
    )
    return False if False in said or is_spared or words.has("empty") else None


def _is_whole_thing(words: Words, at: int) -> bool:
    """«Ціле скло» and «цілий день», but not «всі цілі, машина розбита» with its comma left out."""
    is_of_people = among(words.before(at, 1), *_PEOPLE)
    return not is_of_people and among(words.after(at, 1), *_THINGS, "unit")


def _is_supposed(words: Words, at: int) -> bool:
    return among(words.before(at, 5), "suppose", "ask", "almost")


def _is_hurt(words: Words, at: int) -> bool | None:
    before, after = words.before(at, 3), words.after(at, 3)
    denial = [tag for tag in before if tag not in ("word", "call", "hurt", "and", "we")][:1]
    is_denied = among(before[:1], "no") or among(denial, "without", "nobody")
    # In "поліції нема постраждалі є" and "травм нема" the denial belongs to the word before it.
    is_denied |= before[:1] == ["absent"] and not among(before[1:2], "police", "hurt", "car")
    is_denied |= words.before(at, 2) == ["call", "no"]
    rest = [tag for tag in after if tag not in ("hurt", "and", "word", "us", "in", "we")]
    is_denied |= among(rest[:1], "absent") or after[:2] in (["no", "call"], ["no", "should"])
    is_denied |= after[:2] in (["no", "word"], ["no", "plain"]) and words.spelling(at).startswith(
        ("травм", "швидк", "скор", "поранен", "постраждалих")
    )
    if words.value(at) == "anything":
        subject = [
            tag for tag in (*before[:2], *after[:2]) if tag in (*_THINGS, *_PEOPLE, "nobody")
        ]
        is_of_people = words.spelling(at).endswith(("их", "ие", "ий")) or "nobody" in before
        if among(subject[:1], *_THINGS) and not is_of_people:
            return False if "only" in (*before, *after) and not is_denied else None
    return not is_denied


def evidence(words: Words) -> str | None:
    """`police`, `europrotocol` or `none`."""
    said = set()
    for at in words.where(*_PAPERS):
        before, after = words.before(at, 4), words.after(at, 4)
        # «Біля відділку поліції» is a place.
        if before[:1] == ["near"] or before[:2] == ["police", "near"]:
            continue
        if among(before, "ask", "suppose") or _ends_in_a_query(words, at):
            continue
        if _came_to_nothing(words, at):
            continue
        if _is_not_called(before, after):
            said.add("none" if words.tags[at] == "police" else "")
        elif not among((*before[:2], *after[:2]), "should"):
            said.add(words.tags[at])
    if {"police", "europrotocol"} <= said:
        last = words.where(*_PAPERS)[-1]
        return words.tags[last]
    if found := said & {"police", "europrotocol"}:
        return found.pop()
    nobody = any(words.after(at, 2) == ["no", "call"] for at in words.where("nobody"))
    return "none" if "none" in said or nobody or words.has("settled", "parted") else None


def _came_to_nothing(words: Words, at: int) -> bool:
    """«Поліція не приїхала», «хотіли європротокол»: what was done instead is left to be asked."""
    following = takewhile(lambda tag: tag not in ("hurt", *_PAPERS), words.tags[at + 1 : at + 9])
    return "in_vain" in following or among(words.before(at, 2), "in_vain", "attempt")


def _ends_in_a_query(words: Words, at: int) -> bool:
    rest = words.after(at, 3)
    return words.tag(at + 1 + len(rest)) == "query" and "what_now" not in rest


def _is_not_called(before: list[str], after: list[str]) -> bool:
    """The police who "are not here yet" were called all the same."""
    # «Без поліції і європротоколу» denies both; «без поліції по європротоколу» does not.
    listed = ("police", "europrotocol") if before[:1] == ["and"] else ()
    before = [tag for tag in before if tag not in ("in", "on", "and", *listed)]
    before = before[1:] if before[:2] == ["word", "without"] else before
    after = [tag for tag in after if tag not in ("me", "we", "and", "word", "police", "hurt")]
    if before[:1] == ["call"]:
        return before[1:2] == ["no"]
    is_refused = after[:1] == ["no"] and among(after[1:2], "call", "should")
    return is_refused or among(before[:1], "without", "no", "nope") or after[:1] == ["absent"]


def driver(signs: Signs, *, is_asked: bool) -> str | None:
    """`ME`, `PARKED`, or the words that name someone else."""
    words = signs.words
    for at in words.where("wheel"):
        if named := _at_the_wheel(words, at):
            return named
    for at in words.where("someone"):
        # «Водій: я», as in a filled-in form.
        if words.spelling(at).startswith("води") and among(words.after(at, 1), "me", "relative"):
            return _named(words, at + 1)
    if words.has("parked", "empty") and not _hit_a_parked_car(words):
        return PARKED
    for at in words.where("stand", "drive", "hit", "crash", "harm"):
        if named := _mover(signs, at):
            return named
    if words.has("relative") and any(words.tag(at - 1) == "it" for at in signs("hit")):
        return _named(words, words.where("relative")[0])
    if is_asked and not words.has("no"):
        if words.has("me") and not words.has("relative", "word"):
            return ME
        if words.has("nobody", "stand"):
            return PARKED
    return None


def _named(words: Words, at: int) -> str:
    if words.tags[at] == "me":
        return ME
    end = at + 1
    while end < at + 4 and words.tag(end) == "word" and words.tokens[end].text.istitle():
        end += 1
    return words.quote(at, end)


def _at_the_wheel(words: Words, at: int) -> str | None:
    after = [at + 1 + step for step in range(len(words.after(at, 3)))]
    before = [at - 1 - step for step in range(len(words.before(at, 2)))]
    if "he" in (words.tag(at - 1), words.tag(at + 1)):
        kin = [place for place in words.where("kin", "relative") if place < at]
        is_theirs = not kin or among(words.tags[kin[-1] : at], "someone", "vehicle", "make")
        return None if is_theirs else words.value(kin[-1]) or _named(words, kin[-1])
    if words.after(at, 1) == ["someone"] and words.spelling(at + 1) == "жинка":
        return None if words.has("vehicle", "make") else _named(words, at + 1)
    is_ours = "me" in (words.tag(at - 1), words.tag(at + 1)) or "relative" in words.after(at, 3)
    if among(words.after(at, 2), "someone", "make", "vehicle") and not is_ours:
        return None
    if words.tag(at + 1) == "no" and words.tag(at - 1) not in ("me", "relative"):
        # "За кермом був не я, а син".
        after = list(range(at + 3, min(at + 7, len(words.tags))))
        before = []
    for place in (*before[:1], *after, *before[1:]):
        is_name = place == at + 1 and words.tags[place] == "word"
        if words.tag(place - 1) == "no":
            continue
        if words.tags[place] in ("me", "relative") or (is_name and _is_name(words, place)):
            return _named(words, place)
    is_own = not among(words.before(at, 3), "no", "nobody", *_OTHERS) and words.tag(at + 1) != "no"
    return ME if is_own and not among(words.after(at, 1), "word", "nobody", "absent") else None


def _is_name(words: Words, at: int) -> bool:
    return words.tokens[at].text.istitle()


def _hit_a_parked_car(words: Words) -> bool:
    return any(
        among(words.before(at, 2), "hit") and not among(words.before(at, 3), "mine")
        for at in words.where("parked")
        if among(words.after(at, 1), "car", "make", "vehicle")
        and words.spelling(words.where("hit")[0] if words.has("hit") else at)[-2:] != "ли"
        and not among(words.tags[:at], "someone", "vehicle")
    )


def _mover(signs: Signs, at: int) -> str | None:
    """Whoever is the subject of "їхав", "стояв" or "врізався". With none, it is the writer."""
    words = signs.words
    tag, verb = words.tags[at], words.spelling(at)
    if tag in ("hit", "crash") and at not in signs(tag):
        return None
    earlier = [
        place
        for place in range(max(at - 8, 0), at)
        if words.tags[place] in ("me", "relative", *_OTHERS)
        and not (words.tags[place] in ("make", "car") and "on" in words.before(place, 2))
    ]
    subject = words.tags[earlier[-1]] if earlier else None
    if tag == "stand":
        if "traffic" in words.after(at, 4):
            return _subject(words, earlier, at) if not verb.endswith("ли") else None
        return PARKED if among((subject or "", *words.after(at, 1)), "car", "make") else None
    if tag == "harm":
        is_own_doing = among(words.before(at, 1), "me", "relative")
        return _named(words, at - 1) if is_own_doing and "limb" not in words.after(at, 2) else None
    if tag == "crash":
        return _named(words, earlier[-1]) if subject == "relative" else None
    if verb.endswith(
        ("ли", "ло", "лос", "лося", "лис", "лися", "удар", "кювет", "кювети", "кювете")
    ):
        return None
    if tag == "hit" and subject != "me":
        is_struck = among(words.tags[max(at - 6, 0) : at + 3], "us") or "mine" in words.before(
            at, 4
        )
        is_struck &= words.before(at, 3)[1:] != ["mine", "on"]
        is_struck &= subject != "relative"
        if is_struck or among(words.after(at, 2), "mine", "limb"):
            return None
    if among(words.after(at, 1), "car") and words.spelling(at + 1).endswith("а"):
        return None
    if subject is None and among(words.after(at, 1), "someone", "make", "vehicle", "relative"):
        is_object = words.spelling(at + 1).endswith(("у", "ю", "иста", "ода")) or verb.startswith(
            ("догна", "наздогна")
        )
        if words.tag(at + 1) == "relative":
            return _named(words, at + 1)
        return ME if is_object else None
    return _subject(words, earlier, at)


def _subject(words: Words, earlier: list[int], at: int) -> str | None:
    if not earlier:
        return None if among(words.tags[:at], *_OTHERS[:2]) else ME
    return _named(words, earlier[-1]) if words.tags[earlier[-1]] in ("me", "relative") else None
