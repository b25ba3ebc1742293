"""What kind of event a story tells, and whether it tells of one at all."""

import re

from dialogs.reading.story.words import Words, among

# Something happened to the car, but the words do not say what.
UNNAMED = "unnamed"

_MOST_SIGNS = 40
_SIGNS = (
    *("crash", "hit", "steal", "remove", "gone", "burn", "harm", "fall", "flood", "thing"),
    *("cause", "incident", "ill", "lost", "hurt", "europrotocol", "absent", "thrown"),
)
_NOUNS = ("crash", "cause", "thing", "incident", "europrotocol")
_DECISIVE = ("crash", "hit", "steal", "burn", "flood")
# The nouns and participles among words that are otherwise verbs.
_NAMING = re.compile(
    "угон|пожежа|пожеж[иу]|пожар|викраден|крад|краж|пидпал$|поджог|затоплен|р[оа]збит|подряпин|царапин"
)
_WHERE = ("on", "in", "under", "near", "word", "spot")
_LAMPS = ("фар", "лихтар", "фонар", "туманк", "проти", "оптик")
_YEAR = re.compile(r"(?:19\d|20[0-2])\d")
_CAR = ("car", "make", "plate")
_PREPOSITIONS = ("in", "on", "out_of", "under", "near", "at")


class Signs:
    """The words that tell of an event, less those that are denied or only supposed."""

    def __init__(self, words: Words) -> None:
        self.words: Words = words
        supposed = _supposed(words)
        self.places = [
            at
            for at in words.where(*_SIGNS)[:_MOST_SIGNS]
            if at not in supposed and not _is_denied(words, at)
        ]
        dropped = set(words.where("crash", "hit", "steal", "burn", "harm")[:1]) - set(self.places)
        self.is_doubted = bool(dropped)
        if any(words.tags[at] in _DECISIVE for at in set(self.places) - words.guessed):
            self.places = [
                at for at in self.places if at not in words.guessed or words.tags[at] == "harm"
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
    if not _is_noun(words, at):
        return False
    # «Від граду» and «після ДТП» only name a subject, unless the damage is told too.
    is_subject = among(before[:1], "upon", "about") or words.spelling(at - 1) in ("за", "з", "по")
    is_subject &= at > 0 and not words.has("harm", "fall", "hurt", "burn", "flood", "telling")
    is_subject |= at > 0 and tag == "harm" and words.spelling(at - 1) in ("за", "при", "про")
    # "Не потрапляв у ДТП", but not "не пропустив і сталося ДТП".
    is_not_had = before[:1] == ["in"] and before[2:3] == ["no"] and before[1] in ("word", "move")
    is_absent = words.after(at, 1) == ["absent"] and not among(words.after(at, 2), "hurt")
    is_absent |= "almost" in words.after(at, 3)
    return is_subject or is_not_had or is_absent or among(before[:1], "absent", "nobody")


def _is_noun(words: Words, at: int) -> bool:
    return words.tags[at] in _NOUNS or bool(_NAMING.match(words.spelling(at)))


def event_of(
    signs: Signs, *, is_abroad: bool, is_asked: bool, is_placed: bool, is_attended: bool
) -> str | None:
    """`is_asked`: the text answers "what happened?", so it need not mention the car.

    `is_placed`: it says when and where. `is_attended`: it speaks of injuries or the police.
    """
    event = _named(signs, is_abroad=is_abroad, is_asked=is_asked)
    if event not in (None, UNNAMED) or signs.is_doubted:
        return event
    return _by_circumstances(signs, is_placed=is_placed, is_attended=is_attended) or event


def _named(signs: Signs, *, is_abroad: bool, is_asked: bool) -> str | None:
    words = signs.words
    of_car = is_asked or words.has(*_CAR, "part")
    is_crash = bool(signs("crash", "hit", "europrotocol"))
    is_damaged = of_car or bool(signs("harm"))
    if _is_on_a_trip(signs, is_abroad or is_asked):
        return "travel"
    if is_damaged and not signs("crash") and _is_war(signs):
        return "war"
    if stolen := _stolen(signs, is_asked):
        return stolen
    burns = signs("burn.sure") or (signs("burn") if of_car else [])
    if burns and not any(at < burns[0] for at in signs("crash", "hit")):
        return "fire"
    is_collision = bool(signs("crash", "europrotocol")) or _hit_something(signs)
    is_collision |= bool(signs("hit")) and not any(_is_by_a_thing(words, at) for at in signs("hit"))
    if signs("cause.nature", "flood") and is_damaged and not is_collision:
        return "nature"
    is_swerve = _hit_something(signs) or (signs("hit") and words.has("vehicle", "europrotocol"))
    if signs("cause.animals") and (is_damaged or is_crash) and not is_swerve:
        return "animals"
    if signs("cause.vandalism", "thrown") and is_damaged and not is_collision:
        return "vandalism"
    has_fallen = signs("fall") and (words.has("obstacle") or not is_crash) and not words.has("limb")
    # «Вилетів» with no thing named is said of a car.
    has_fallen = has_fallen and not all(_is_a_car_flying(words, at) for at in signs("fall"))
    if (signs("thing") or has_fallen) and is_damaged and not is_collision:
        return "objects"
    hits = [at for at in signs("hit") if words.before(at, 1) != ["goods"]]
    if signs("crash", "europrotocol") or any(not _is_of_a_limb(words, at) for at in hits):
        return "accident"
    return _damage(signs, is_asked=is_asked) or (UNNAMED if signs("incident") else None)


def _is_war(signs: Signs) -> bool:
    words = signs.words
    if signs("cause.war"):
        return True
    if signs("cause.debris") and not signs("thing", "hit"):
        return not signs("burn") or any("лам" in words.spelling(at) for at in signs("cause.debris"))
    return any(
        words.spelling(at) in ("прилетило", "прилетело") and among(words.after(at, 3), "spot")
        for at in signs("fall")
        if not among(words.after(at, 3), "part", "car")
    )


def _by_circumstances(signs: Signs, *, is_placed: bool, is_attended: bool) -> str | None:
    """No word for the event is known, but what surrounds it is plain."""
    words = signs.words
    if words.has("no", "almost", "suppose") and not is_attended:
        return None
    is_on_the_road = words.has("wheel", "drive", "traffic", "vehicle", "road")
    if is_attended and is_on_the_road:
        return "accident"
    if words.has("vehicle", "make") and words.has("us", "mine") and words.has("part", "traffic"):
        return "accident" if is_placed and words.has("word") else None
    is_of_a_car = words.has(*_CAR, "part", "obstacle")
    is_likely = (is_attended and is_of_a_car) or (is_placed and words.has("part"))
    return UNNAMED if is_likely and words.has("word") else None


def _is_a_car_flying(words: Words, at: int) -> bool:
    return words.spelling(at).startswith("вилет") and words.has("drive")


def _is_of_a_limb(words: Words, at: int) -> bool:
    return "limb" in words.after(at, 2)


def _is_by_a_thing(words: Words, at: int) -> bool:
    """«Камінь вдарив», «вдарив камінь» or «вдарили битою», but not «зачепив гілку»."""
    if among(words.before(at, 3), "thing") or among(words.before(at, 1), "cause"):
        return True
    following = range(at + 1, at + 1 + len(words.after(at, 4)))
    return any(
        words.tags[place] in ("thing", "cause")
        and words.tags[place - 1] not in _PREPOSITIONS
        and not words.spelling(place).endswith("у")
        for place in following
    )


def _hit_something(signs: Signs) -> bool:
    """As in "врізався в дерево" or "наїхав на камінь", and unlike "камінь вдарив у скло"."""
    words = signs.words
    for at in signs("hit"):
        following = words.after(at, 3)
        if among(following[:2], "cause") or among(words.before(at, 1), "cause", "thing"):
            continue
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
            return words.tag(place)
    return None


def _is_not_there(signs: Signs) -> bool:
    """ "Вийшов, а машини нема", but not "у мене немає машини"."""
    words = signs.words
    if not words.has(*_CAR) or signs("crash", "hit", "harm", "fall", "burn"):
        return False
    if (
        words.has("spot")
        and words.tags[-1] == "absent"
        and words.before(len(words.tags) - 1, 1) in (["drive"], ["word"], ["plain"])
    ):
        return not words.has("hurt", "police", "us")
    for at in signs("absent"):
        subject = [tag for tag in words.before(at, 4) if tag not in _WHERE]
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
    is_chip = signs("harm.crack") and "body" not in _parts(words)
    if words.has("drive", "obstacle", "vehicle") and not (is_chip or signs("harm.spite")):
        return "accident"
    by_others = words.has("someone") or any(words.spelling(at).endswith("ли") for at in harms)
    if signs("harm.spite") or (by_others and signs("harm.scratch", "harm.smash")):
        return "vandalism"
    # Only a chip or a crack in a window speaks of a stone by itself.
    is_lamp = any(words.spelling(at).startswith(_LAMPS) for at in words.where("part"))
    is_chipped = signs("harm.crack") and _parts(words) == {"glass"} and not is_lamp
    return "objects" if is_chipped else UNNAMED


def _parts(words: Words) -> set[str]:
    """The parts that suffered: not the roof that the icicle fell from, nor a lorry's wheels."""
    return {
        words.value(at)
        for at in words.where("part")
        if words.before(at, 1) != ["out_of"]
        and not among(words.after(at, 1), "well", "no")
        and not _names_a_window(words, at)
    }


def _names_a_window(words: Words, at: int) -> bool:
    """As the door does in «скло водійських дверей»."""
    is_genitive = words.spelling(at) in ("дверей", "даху", "багажника", "криши")
    return is_genitive and "part" in words.before(at, 2) and "and" not in words.before(at, 2)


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
    is_whole_car = any(words.after(at, 1) == ["harm"] for at in words.where("car"))
    if not words.has("only") and (signs("flood") or is_whole_car or event == "war"):
        return None
    return True if words.has("only") or event not in ("accident", "animals") else None


def is_told(signs: Signs, facts: int) -> bool:
    """Whether the event is being reported, given how many other facts came with it."""
    words = signs.words
    years = [at for at in words.where("number") if _YEAR.fullmatch(words.spelling(at))]
    is_history = signs("ill") and any(words.tag(at - 1) == "in" for at in years)
    is_at_home = words.has("home") and not words.has(*_CAR, "part") and not signs("ill")
    if words.has("earlier") or is_history or (is_at_home and not signs("crash")):
        return False
    is_verb = any(
        words.tags[at] not in ("hurt", "absent", "burn", "steal") and words.tags[at] not in _NOUNS
        for at in signs.places
    ) or any(not _is_noun(words, at) for at in signs("burn", "steal"))
    is_verb |= any(words.before(at, 2) == ["in", "move"] for at in signs("crash"))
    asks = words.where("ask", "sales")
    if words.has("money") and not words.has("what_now"):
        asks += [at for at in words.where("wh") if among(words.after(at, 3), "money", "goods")]
    if words.has("query") and not words.has("what_now"):
        asks += words.where("query")
    if not is_verb and facts < 2 and words.has("wh", "money", "goods", "should"):
        return False
    if asks:
        return facts >= 2 and signs.first < min(asks) and not words.has("sales")
    if signs.places and set(signs.places) <= words.guessed and not words.has(*_CAR, "us", "part"):
        return len(words.tags) <= 3 or words.has(
            "police", "hurt", "well", "vehicle", "europrotocol"
        )
    is_announced = words.has("move", "telling", "us", "what_now", "incident")
    return is_verb or facts > 0 or len(words.where("word", "plain")) <= (3 if is_announced else 1)
