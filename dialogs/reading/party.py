"""Checking the ages in a message against the people it names, so that nobody is left out."""

from dataclasses import dataclass, field
from datetime import date
from itertools import pairwise

from dialogs.reading.ages import Person
from dialogs.reading.errors import Unclear
from locales import translators

_, ngettext = translators("reading")

MAX_TRAVELLERS = 100
# The ages that a word for a person allows.
_AGES = {"adult": range(16, 200), "me": range(10, 200), "child": range(26), "baby": range(3)}
# After an age these describe the same person: "20 років, студент".
_REMARKS = ("студент", "пенсіонер")


def no_ages() -> Unclear:
    return Unclear(_("The price depends on age. How old is each traveller?"))


def too_many() -> Unclear:
    problem = _("I can price up to {count} travellers at once. For more, ask an operator.")
    return Unclear(problem.format(count=MAX_TRAVELLERS))


@dataclass(eq=False)
class Group:
    """People named together, such as "двоє дорослих", and the ages that follow."""

    kind: str
    size: int
    # "Діти" are at least two; "двоє дітей" are exactly two.
    is_open: bool = False
    is_counted: bool = False
    # Counted after the word, as on a form: "дорослих: 2".
    is_tallied: bool = False
    # Named after "і" or "з", and so not a summary of those before.
    is_added: bool = False
    word: str = ""
    people: list[Person] = field(default_factory=list)

    @property
    def is_filled(self) -> bool:
        return len(self.people) >= self.size if self.is_open else len(self.people) == self.size


@dataclass
class Party:
    # Ages that came before any word for a person.
    unnamed: list[Person] = field(default_factory=list)
    groups: list[Group] = field(default_factory=list)
    says_we: bool = False
    is_alone: bool = False
    # "Їду з сином": someone travels who is not named.
    has_companion: bool = False

    def add(self, person: Person) -> None:
        if self.groups:
            self.groups[-1].people += [person] * (2 if self.groups[-1].kind == "twins" else 1)
        else:
            self.unnamed.append(person)

    def add_for_each(self, person: Person) -> None:
        """As in "троє по 20" and "я і дружина, обом по 30"."""
        waiting: list[Group] = []
        for group in reversed(self.groups):
            if group.people or (waiting and (group.is_counted or waiting[0].is_counted)):
                break
            waiting.append(group)
        if not waiting or any(group.is_open for group in waiting):
            raise Unclear(_("How many of you are travelling? Please write everyone’s age."))
        if len(self.groups) == 1 and self.has_companion and not self.unnamed and self.says_we:
            self.unnamed.append(person)
        for group in waiting:
            group.people = [person] * min(group.size, MAX_TRAVELLERS + 1)

    def leave_out_onlookers(self, *, is_for_others: bool) -> None:
        """Words with no age that add nobody: "я хочу … для мами", "з друзями, нас четверо"."""
        is_summed = any(g.is_counted and g.kind in ("adult", "total") for g in self.groups)
        for group in list(self.groups):
            is_speaker = group.kind == "me" and is_for_others
            is_company = group.kind == "company" and group.is_open and is_summed
            is_remark = group.word.startswith(_REMARKS) and not (group.is_added or group.is_counted)
            is_remark &= all(other is group or other.kind == "total" for other in self.groups)
            if (is_speaker or is_company or is_remark) and not group.people:
                self.groups.remove(group)
                self.has_companion &= not is_company

    def people(self, today: date) -> tuple[Person, ...]:
        people = (*self.unnamed, *(person for group in self.groups for person in group.people))
        if max([len(people), *(group.size for group in self.groups)]) > MAX_TRAVELLERS:
            raise too_many()
        if not people:
            raise no_ages()
        if not (self._adds_up(len(people)) and self._fits_words(people, today)) or self._repeats(
            today
        ):
            raise Unclear(
                _("The ages do not match the number of people. Please write everyone’s age.")
            )
        return people

    def _repeats(self, today: date) -> bool:
        """Whether someone may be given twice, as in "35 років (12.03.1992)"."""
        return any(
            (first.age is None) != (second.age is None)
            and first.age_on(today) == second.age_on(today)
            for people in (self.unnamed, *(group.people for group in self.groups if group.is_open))
            for first, second in pairwise(people)
        )

    def _adds_up(self, found: int) -> bool:
        if (self.says_we and found < 2) or (self.is_alone and found > 1):
            return False
        if self.unnamed and any(group.kind == "me" and group.people for group in self.groups):
            return False
        named = [group for group in self.groups if group.kind != "total"]
        totals = [group for group in self.groups if group.kind == "total"]
        speaker = self.has_companion and all(group.kind != "me" for group in named)
        least = sum(group.size for group in named) + speaker
        if self.unnamed and named and (named[0].is_added or any(group.people for group in named)):
            # "36, з дружиною": the first age is of someone who is not named.
            least += len(self.unnamed)
        if all(group.is_filled for group in self.groups):
            # With ages of its own before it, "2 особи" is more likely the sum than an addition.
            is_doubtful = (
                self.unnamed and totals and totals[0].is_counted and not self.has_companion
            )
            return not is_doubtful and (not speaker or bool(self.unnamed) or found >= least)
        if self._is_last_ageless():
            return False
        if counted := {group.size for group in totals if group.is_counted}:
            if counted == {found} and least <= found:
                return True
            least += sum(group.size for group in totals if group.is_counted)
            return found == least
        is_open = any(group.is_open for group in self.groups)
        least = max([least, *(group.size for group in totals)])
        is_loose = self.says_we and not any(group.is_counted for group in named)
        return found == least or (found > least and (is_open or is_loose))

    def _is_last_ageless(self) -> bool:
        """In "35 і дружина" the age is not hers; in "35 і 33, двоє дорослих" they are theirs."""
        last = self.groups[-1]
        is_summary = not last.is_added and (last.is_counted or last.kind in ("total", "me"))
        return not last.people and not is_summary

    def _fits_words(self, people: tuple[Person, ...], today: date) -> bool:
        """Each word needs a person of a fitting age, and an adult cannot pass for a child."""
        if all(len(group.people) == group.size for group in self.groups) and not all(
            person.age_on(today) in _AGES[group.kind]
            for group in self.groups
            if group.kind in _AGES
            for person in group.people
        ):
            return False
        wanted = [group.kind for group in self.groups for _each in range(group.size)]
        if self.has_companion and "me" not in wanted:
            wanted.append("me")
        left = sorted(person.age_on(today) for person in people)
        for kind in ("baby", "child", "adult", "me"):
            for _each in range(wanted.count(kind)):
                if not left or left.pop(0 if kind in ("baby", "child") else -1) not in _AGES[kind]:
                    return False
        return True
