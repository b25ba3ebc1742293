"""Answers on a phone's screen: what fits comes first, and the rest is one tap away."""

import textwrap
from collections import defaultdict
from collections.abc import Callable, Sequence

from dialogs.engine.drawing import MENU
from dialogs.engine.fitting import ROOM, WIDTH, height
from dialogs.engine.screens import Button, Screen
from dialogs.questions.answer import FIND_POLICY
from dialogs.questions.finding import Target
from locales import translators
from locales.markup import bold, italic, lines, plain

_, ngettext = translators("questions")

# Two lines short of a phone's screen, since a warning of danger may come above.
HEIGHT = ROOM - 2
# A button for a target's key and a page.
Opener = Callable[[str, str, int], Button]
_NOT_LINKED = _("I can answer exactly once I find your policy.")


def pages(told: Sequence[str | None], room: int) -> list[str]:
    """A line is cut only if no page could hold it."""
    made: list[list[str]] = [[]]
    used = 0
    for line in lines(*told).split("\n"):
        too_long = height(line) > room
        for piece in textwrap.wrap(plain(line), WIDTH * room * 2 // 3) if too_long else [line]:
            size = height(piece)
            if used + size > room and made[-1]:
                made.append([])
                used = 0
            made[-1].append(piece)
            used += size
    return ["\n".join(page).strip() for page in made]


def draw(targets: Sequence[Target], opener: Opener, person: Button, page: int = 0) -> Screen:
    first = targets[0]
    is_unlinked = first.is_product
    note = italic(_NOT_LINKED) if is_unlinked else ""
    room = HEIGHT - height(note) * is_unlinked
    if len(targets) == 1 or (is_unlinked and all(each.answer == first.answer for each in targets)):
        heading = bold(first.name) if len(targets) == 1 and first.name else ""
        answer = first.answer
        told = pages([answer.lead, *answer.more], room - height(heading))
        page = min(max(page, 0), len(told) - 1)
        text, buttons = lines(heading, told[page]), [*answer.buttons]
        if page + 1 < len(told):
            buttons.insert(0, opener(_("More ›"), first.key, page + 1))
    else:
        text = _in_brief(targets, room)
        buttons = [opener(each.name, each.key, 0) for each in targets]
    buttons += [FIND_POLICY] * is_unlinked
    buttons.insert(0 if all(each.answer.is_silent for each in targets) else len(buttons), person)
    return Screen(lines(text, note), [*([button] for button in buttons), [MENU]], result=True)


def _in_brief(targets: Sequence[Target], room: int) -> str:
    names = defaultdict(list)
    for target in targets:
        names[target.answer.lead].append(target.name)
    blocks = [lines(bold(", ".join(named)), lead) for lead, named in names.items()]
    for gap in ("\n\n", "\n"):
        if height(gap.join(blocks)) <= room:
            return gap.join(blocks)
    rest = _("For the rest, choose below.")
    while blocks and height(lines(*blocks, rest)) > room:
        blocks.pop()
    return lines(*blocks, rest) if blocks else _("Choose below which one you mean.")
