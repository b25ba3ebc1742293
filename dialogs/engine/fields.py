"""The kinds of answer that many forms share."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from datetime import date
from decimal import Decimal
from typing import Any

from dialogs.engine.events import Contact, Event
from dialogs.engine.forms import Field, Filling, Stay
from dialogs.engine.screens import Button, Rows, Share, arrange
from dialogs.reading.amending import amend_day
from dialogs.reading.answers import match_option, read_leading_yes_no, read_yes_no
from dialogs.reading.dates import read_date
from dialogs.reading.errors import Unclear
from dialogs.reading.numbers import read_decimal, read_integer, read_money
from dialogs.reading.own_words import read_listing, read_position
from insurance.keys import phone_key
from insurance.office import Refused
from locales import formats, translators

_, ngettext = translators("engine")

DONE = "."
STORY_LENGTH = 1000
_DIGITS = re.compile(r"(?<![\w+])[+(]?\d[\d ()\-‐‑–]{7,20}\d(?!\w)")


class Choice(Field):
    """One of `options`, which maps short ASCII keys to labels. The answer is the key."""

    def __init__(
        self,
        options: Mapping[str, str],
        synonyms: Mapping[str, Sequence[str]] | None = None,
        *,
        per_row: int = 3,
    ) -> None:
        super().__init__()
        self.options = options
        self.synonyms = synonyms or {}
        self.per_row = per_row

    def buttons(self, filling: Filling) -> Rows:
        return arrange((Button(label, key) for key, label in self.options.items()), self.per_row)

    def tap(self, value: str, filling: Filling) -> Any:
        return value

    def read(self, text: str, filling: Filling) -> Any:
        # «Стандарт дорожчий?» names an option, and chooses none.
        return self.tap(self._named(text, alone="?" in text or filling.turn.danger), filling)

    def amend(self, text: str, earlier: Any, filling: Filling) -> Any:
        self._named(text, alone=True, by_position=False)
        return self.read(text, filling)

    def _named(self, text: str, *, alone: bool, by_position: bool = True) -> str:
        names = {key: [label, *self.synonyms.get(key, ())] for key, label in self.options.items()}
        try:
            return match_option(text, names, alone=alone)
        except Unclear:
            position = read_position(text) if by_position else None
            if position is None or position >= len(names):
                raise
            return list(names)[position]

    def describe(self, answer: Any, filling: Filling) -> str:
        return self.options.get(answer, str(answer))


class YesNo(Choice):
    def __init__(self, yes: str = "", no: str = "") -> None:
        super().__init__({"yes": yes or _("Yes"), "no": no or _("No")})

    def tap(self, value: str, filling: Filling) -> bool:
        return value == "yes"

    def read(self, text: str, filling: Filling) -> Any:
        for reader in (read_yes_no, read_leading_yes_no):
            with suppress(Unclear):
                return reader(text)
        return self.tap(self._named(text, alone="?" in text, by_position=False), filling)

    def amend(self, text: str, earlier: Any, filling: Filling) -> bool:
        return read_yes_no(text)

    def describe(self, answer: Any, filling: Filling) -> str:
        return self.options["yes" if answer else "no"]


class Ticks(Choice):
    """Any of `options`; the answer is a list of keys. With no `none` label, one is needed."""

    def __init__(
        self,
        options: Mapping[str, str],
        synonyms: Mapping[str, Sequence[str]] | None = None,
        *,
        ticked: Sequence[str] = (),
        none: str = "",
    ) -> None:
        super().__init__(options, synonyms, per_row=2)
        self.ticked = ticked
        self.none = none

    def _ticked(self, filling: Filling) -> list[str]:
        earlier = filling.answers.get(filling.ask.key) if filling.ask else None
        ticked: Sequence[str] = self.ticked if earlier is None else earlier
        return list(filling.draft.scratch.get("ticked", ticked))

    def buttons(self, filling: Filling) -> Rows:
        ticked = self._ticked(filling)
        boxes = (
            Button(f"{'✅' if key in ticked else '▫️'} {label}", key)
            for key, label in self.options.items()
        )
        done = _("Done ›") if ticked or not self.none else self.none
        return [*arrange(boxes, self.per_row), [Button(done, DONE)]]

    def tap(self, value: str, filling: Filling) -> list[str] | Stay:
        ticked = set(self._ticked(filling))
        if value != DONE:
            filling.draft.scratch["ticked"] = sorted(ticked ^ {value})
            return Stay()
        if not ticked and not self.none:
            raise Unclear(_("Please tick at least one."))
        return [key for key in self.options if key in ticked]

    def read(self, text: str, filling: Filling) -> Any:
        try:
            agreed = read_yes_no(text)
        except Unclear:
            return self._listed(text) or super().read(text, filling)
        if agreed and self._ticked(filling):
            return self.tap(DONE, filling)
        if not agreed and self.none:
            return []
        raise Unclear(_("Please tick at least one."))

    def amend(self, text: str, earlier: Any, filling: Filling) -> list[str]:
        if listed := self._listed(text):
            return listed
        added = self._named(text, alone=True, by_position=False)
        return [key for key in self.options if key == added or key in earlier]

    def _listed(self, text: str) -> list[str]:
        """The whole answer, if the text gives one: «замок і ліхтар», «все, крім замка»."""
        listing = read_listing(text)
        with suppress(Unclear):
            # An option's own name may have a comma or an «і» in it.
            self._named(text, alone=True)
            listing = None
        if listing is None:
            return []
        named = {self._named(item, alone=False) for item in listing.items}
        return [key for key in self.options if (key in named) != listing.everything]

    def describe(self, answer: Any, filling: Filling) -> str:
        return ", ".join(self.options.get(key, key) for key in answer) or self.none


class FreeText(Field):
    free = True

    def __init__(
        self,
        example: str = "",
        suggestions: Sequence[str] = (),
        *,
        shortest: int = 2,
        longest: int = 1000,
    ) -> None:
        super().__init__(example, suggestions)
        self.shortest = shortest
        self.longest = longest
        self.is_story = longest >= STORY_LENGTH

    def read(self, text: str, filling: Filling) -> Any:
        if len(text) < self.shortest:
            raise Unclear(_("That is too short. Please write a little more."))
        if len(text) > self.longest:
            raise Unclear(
                ngettext(
                    "That is too long. Please keep it within {count} character.",
                    "That is too long. Please keep it within {count} characters.",
                    self.longest,
                ).format(count=formats.number(self.longest))
            )
        return text


@contextmanager
def asking_again() -> Iterator[None]:
    """A business rule that refuses an answer makes the form ask again, with the rule's reason."""
    try:
        yield
    except Refused as refusal:
        raise Unclear(refusal.reason) from None


class Checked(Field):
    """Text that a business rule tidies or refuses, such as an IBAN."""

    def __init__(
        self, check: Callable[[str], str], example: str = "", suggestions: Sequence[str] = ()
    ) -> None:
        super().__init__(example, suggestions)
        self._check = check

    def read(self, text: str, filling: Filling) -> str:
        with asking_again():
            return self._check(text)


class Number(Field):
    """A decimal between two bounds, both allowed."""

    def __init__(
        self,
        example: str = "",
        suggestions: Sequence[str] = (),
        *,
        least: Decimal | int = 0,
        most: Decimal | int = 100_000_000,
    ) -> None:
        super().__init__(example, suggestions)
        self.least = least
        self.most = most

    def parse(self, text: str) -> Decimal | int:
        return read_decimal(text)

    def read(self, text: str, filling: Filling) -> Any:
        value = self.parse(text)
        if not self.least <= value <= self.most:
            raise Unclear(
                _("I read {value}, but it must be from {least} to {most}.").format(
                    value=self.describe(value, filling),
                    least=self.describe(self.least, filling),
                    most=self.describe(self.most, filling),
                )
            )
        return value

    def describe(self, answer: Any, filling: Filling) -> str:
        return formats.number(answer)


class Integer(Number):
    def parse(self, text: str) -> int:
        return read_integer(text)

    def describe(self, answer: Any, filling: Filling) -> str:
        # A year has no space in it.
        return str(answer) if answer < 10_000 else formats.number(answer)


class Money(Number):
    def parse(self, text: str) -> Decimal:
        return read_money(text)

    def describe(self, answer: Any, filling: Filling) -> str:
        return formats.whole_money(answer)

    def amend(self, text: str, earlier: Any, filling: Filling) -> Any:
        """After 60 000, «ой ні, 70» is hardly 70 hryvnias."""
        value = self.parse(text)
        if 0 < value < 1000 and earlier >= value * 100 and text.rstrip()[-1].isdigit():
            readings = [self.describe(each, filling) for each in (value * 1000, value)]
            raise Unclear(_("Which sum do you mean?"), tuple(zip(readings, readings, strict=True)))
        return self.read(text, filling)


class Percent(Number):
    def describe(self, answer: Any, filling: Filling) -> str:
        return formats.percent(answer)


class Day(Field):
    """A date. One typed without its year is the nearest in the given direction."""

    def __init__(self, example: str = "", suggestions: Sequence[str] = (), *, future: bool) -> None:
        super().__init__(example, suggestions)
        self.future = future

    def read(self, text: str, filling: Filling) -> date:
        return read_date(text, filling.turn.today, future=self.future)

    def amend(self, text: str, earlier: Any, filling: Filling) -> date:
        day = amend_day(text, earlier) if isinstance(earlier, date) else None
        return self.read(formats.day(day) if day else text, filling)

    def describe(self, answer: Any, filling: Filling) -> str:
        return formats.day(answer)


class Phone(Field):
    """A number to call back on. It proves nothing about who holds it."""

    share = Share("contact", _("📱 Share my number"))

    def __init__(self) -> None:
        super().__init__("067 123 45 67")

    def read(self, text: str, filling: Filling) -> str:
        phones = (
            {phone_key(text)} if phone_key(text) else set(map(phone_key, _DIGITS.findall(text)))
        )
        if len(phones - {None}) > 1:
            raise Unclear(_("I see several numbers. Please write just one."))
        if phone := next(filter(None, phones), None):
            return phone
        raise Unclear(_("That does not look like a phone number."))

    async def receive(self, event: Event, filling: Filling) -> Any:
        if isinstance(event, Contact):
            return self.read(event.phone, filling)
        return await super().receive(event, filling)
