"""What kind of event a story tells, and whether it tells of one at all."""

from dialogs.reading.story.words import Words, among

# Something happened to the car, but the words do not say what.
UNNAMED = "unnamed"

_SIGNS = (
    *("crash", "hit", "steal", "remove", "gone", "burn", "harm", "fall", "flood", "thing"),
    *("cause", "incident", "ill", "lost", "hurt", "europrotocol", "absent", "thrown"),
)
_NOUNS = ("crash", "cause", "thing", "incident", "europrotocol")
_CAR = ("car", "make", "plate")
_PREPOSITIONS = ("in", "on", "out_of", "under", "near", "at")


class Signs:
    """The words that tell of an event, less those that are denied or only supposed."""

    def __init__(self, words: Words) -> None:
        self.words = words
        supposed = _supposed(words)
        self.places = [
            at for at in words.where(*_SIGNS) if at not in supposed and not _is_denied(words, at)
        ]
        self._found: dict[str, list[int]] = {}
        for at in self.places:
            for name in (words.tags[at], f"{words.tags[at]}.{words.value(at)}"):
                self._found.setdefault(name, []).append(at)

    def __call__(self, *names: str) -> list[int]:
        """Where these stand. A name is a tag, or `tag.value`."""
        return sorted(at for name in names for at in self._found.get(name, ()))

    @property
    def first(self) -> int:
        """Where the event itself is told."""
        told = self("crash", "hit", "steal", "gone", "burn", "harm", "fall", "flood", "ill", "lost")
        return (told or self.places or [0])[0]


def _supposed(words: Words) -> set[int]:
    """From "якщо" to the end of its sentence."""
    found, is_open = set(), False
    for at, tag in enumerate(words.tags if words.has("suppose") else ()):
        is_open = tag == "suppose" or (is_open and tag not in ("stop", "query"))
        if is_open:
            found.add(at)
    return found


def _is_denied(words: Words, at: int) -> bool:
    tag, before = words.tags[at], words.before(at, 4)
    if "almost" in before or among(before[:1], "no", "without"):
        return True
    is_noun = tag in _NOUNS or words.spelling(at).startswith(("угон", "пож", "викраден", "кра"))
    if not is_noun:
        return False
    is_insured_against = before[:1] == ["upon"] and not words.has("harm", "fall", "hurt")
    # "Не потрапляв у ДТП", but not "не пропустив і сталося ДТП".
    is_not_had = before[:3] in (["in", "word", "no"], ["in", "plain", "no"])
    is_absent = words.after(at, 1) == ["absent"] and not among(words.after(at, 2), "hurt")
    return is_insured_against or is_not_had or is_absent or among(before[:1], "absent", "nobody")


def event_of(signs: Signs, *, is_abroad: bool, is_asked: bool) -> str | None:
    """`is_asked`: the text answers "what happened?", so it need not mention the car."""
    words = signs.words
    of_car = is_asked or words.has(*_CAR, "part")
    is_crash = bool(signs("crash", "hit", "europrotocol"))
    is_damaged = of_car or bool(signs("harm"))
    if _is_on_a_trip(signs, is_abroad or is_asked):
        return "travel"
    if signs("cause.war") and is_damaged and not signs("crash", "thing"):
        return "war"
    if stolen := _stolen(signs, is_asked):
        return stolen
    burns = signs("burn.sure") or (signs("burn") if of_car else [])
    if burns and not any(at < burns[0] for at in signs("crash", "hit")):
        return "fire"
    is_collision = bool(signs("crash", "europrotocol")) or _hit_something(signs)
    if signs("cause.nature", "flood") and is_damaged and not is_collision:
        return "nature"
    if signs("cause.animals") and (is_damaged or is_crash) and not _hit_something(signs):
        return "animals"
    if signs("cause.vandalism", "thrown") and is_damaged and not is_collision:
        return "vandalism"
    has_fallen = signs("fall") and (words.has("obstacle") or not is_crash) and not words.has("limb")
    if (signs("thing") or has_fallen) and is_damaged and not is_collision:
        return "objects"
    if signs("crash", "europrotocol") or any(not _is_of_a_limb(words, at) for at in signs("hit")):
        return "accident"
    return _damage(signs, is_asked=is_asked) or (UNNAMED if signs("incident") else None)


def _is_of_a_limb(words: Words, at: int) -> bool:
    return "limb" in words.after(at, 2)


def _hit_something(signs: Signs) -> bool:
    """As in "врізався в дерево" or "наїхав на камінь", and unlike "камінь вдарив у скло"."""
    words = signs.words
    for at in signs("hit"):
        following = words.after(at, 3)
        if among(following, "obstacle", "vehicle") or following[:2] == ["on", "thing"]:
            return True
        if words.spelling(at).startswith(("кювет", "занесло", "перекинув", "перевернул")):
            return True
    return False


def _is_on_a_trip(signs: Signs, is_abroad: bool) -> bool:
    words = signs.words
    if words.has(*_CAR, "part") or signs("crash"):
        return False
    is_missing = bool(signs("lost", "gone", "steal", "harm"))
    if is_missing and words.has("luggage"):
        return True
    is_unwell = signs("ill", "hurt.person") or (words.has("limb") and signs("harm", "fall", "hit"))
    is_robbed = is_missing and words.has("goods")
    return (is_abroad or words.has("trip")) and bool(is_unwell or is_robbed)


def _stolen(signs: Signs, is_asked: bool) -> str | None:
    """A stolen car is a theft; what is stolen from it is an unlawful act."""
    words = signs.words
    of_car = is_asked or words.has(*_CAR, "part")
    for at in signs("steal", "remove", "gone"):
        taken = _object_of(words, at)
        is_theft = words.tags[at] == "steal"
        if is_theft and (words.value(at) == "from" or "attempt" in words.before(at, 2)):
            return "vandalism" if of_car else None
        if taken == "part" and not signs("crash", "hit"):
            return "vandalism"
        if taken == "goods" and of_car and is_theft:
            return "vandalism"
        is_gone = words.tags[at] == "gone" and not signs("crash", "hit", "harm")
        if taken in _CAR and (is_theft or is_gone):
            return "theft"
        if taken is None and is_theft and (words.value(at) == "car" or is_asked):
            return "theft"
    if words.has("attempt") and words.has(*_CAR):
        tried = (words.spelling(at + 1) for at in words.where("attempt") if words.after(at, 1))
        if any(word.startswith(("викрас", "вкрас", "украс", "угна", "вскри")) for word in tried):
            return "vandalism"
    return "theft" if _is_not_there(signs) else None


def _object_of(words: Words, at: int) -> str | None:
    """What a verb took: the nearest thing that is not named as a place, as in "з машини"."""
    following = range(at + 1, at + 1 + len(words.after(at, 7)))
    for place in (*following, *range(at - 1, max(at - 9, -1), -1)):
        before = [tag for tag in words.before(place, 2) if tag != "mine"]
        if words.tags[place] in (*_CAR, "part", "goods") and not among(before[:1], *_PREPOSITIONS):
            return words.tags[place]
    return None


def _is_not_there(signs: Signs) -> bool:
    """ "Вийшов, а машини нема", but not "у мене немає машини"."""
    words = signs.words
    if not words.has(*_CAR) or signs("crash", "hit", "harm", "fall", "burn"):
        return False
    for at in signs("absent"):
        subject = [tag for tag in words.before(at, 4) if tag not in ("on", "word", "spot")]
        is_found_so = words.has("but", "daypart", "spot", "stand") or "on" in words.after(at, 1)
        if is_found_so and among([*subject[:1], *words.after(at, 1)], *_CAR, "it"):
            return "us" not in subject
    return False


def _damage(signs: Signs, *, is_asked: bool) -> str | None:
    """Damage with no cause named."""
    words = signs.words
    of_car = is_asked or words.has(*_CAR, "part")
    harms = [at for at in signs("harm") if not _is_of_a_limb(words, at)]
    if is_asked and not harms and _parts(words) == {"glass"}:
        return "objects"
    if not harms or not (of_car or signs("harm.scratch")):
        return None
    if words.has("drive", "obstacle", "vehicle") and not signs("harm.crack", "harm.spite"):
        return "accident"
    by_others = words.has("someone") or any(words.spelling(at).endswith("ли") for at in harms)
    if signs("harm.spite") or (by_others and signs("harm.scratch", "harm.smash")):
        return "vandalism"
    return "objects" if _parts(words) == {"glass"} else UNNAMED


def _parts(words: Words) -> set[str]:
    """The parts that suffered: not the roof that the icicle fell from, nor a lorry's wheels."""
    return {
        words.value(at)
        for at in words.where("part")
        if words.before(at, 1) != ["out_of"] and not among(words.after(at, 1), "well", "no")
    }


def is_glass_only(signs: Signs, event: str | None) -> bool | None:
    """None if the parts are not named. A crash seldom stops at the glass, so it must say so."""
    words, parts = signs.words, _parts(signs.words)
    if not parts or event in ("theft", "fire", "travel"):
        return None
    if "body" in parts or signs("steal", "remove"):
        return False
    if "mirror" in parts:
        # It may be the glass or the housing.
        return None
    if any(words.tag(at - 1) == "no" for at in words.where("only")):
        return False
    return True if words.has("only") or event not in ("accident", "animals") else None


def is_told(signs: Signs, facts: int) -> bool:
    """Whether the event is being reported, given how many other facts came with it."""
    words = signs.words
    if words.has("earlier"):
        return False
    is_verb = any(words.tags[at] not in (*_NOUNS, "hurt", "absent") for at in signs.places)
    asks = words.where("ask", "sales")
    if words.has("query") and not words.has("what_now"):
        asks += words.where("query")
    if not is_verb and words.tag(0) == "wh":
        return False
    if asks:
        return facts >= 2 and signs.first < min(asks) and not words.has("sales")
    if set(signs.places) <= words.guessed and not words.has(*_CAR, "us", "in"):
        return facts > 0 or len(words.tags) == 1
    return is_verb or facts > 0 or len(words.where("word", "plain")) <= 3
