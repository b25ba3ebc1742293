"""Photos and voice are taken at any question of a report, since people send them when they can."""

from collections import Counter
from dataclasses import asdict

from dialogs.claims import wording
from dialogs.claims.files import check_fits
from dialogs.engine.events import Event
from dialogs.engine.forms import Filling, Several, Stay
from dialogs.records.files import Attachment
from locales import translators
from locales.markup import lines

_, ngettext = translators("claims")

# The draft's keys: saved files as [id, kind], and those that wait for consent to be saved.
FILES, HELD = "files", "held"
LONGEST_DESCRIPTION = 2000


def count_line(filling: Filling) -> str:
    answers = filling.draft.answers
    kinds = Counter(kind for _file_id, kind in answers.get(FILES, ()))
    kinds.update(held["kind"] for held in answers.get(HELD, ()))
    return wording.file_counts(kinds)


async def save_held(filling: Filling) -> None:
    answers = filling.draft.answers
    for held in answers.pop(HELD, ()):
        file_id = await filling.turn.save_file(Attachment(**held))
        answers.setdefault(FILES, []).append([file_id, held["kind"]])


def described(filling: Filling, text: str) -> Several:
    whole = lines(filling.draft.answers.get("description"), text)
    return Several({"description": whole[:LONGEST_DESCRIPTION] or None})


async def take(event: Event, filling: Filling) -> Several | Stay | None:
    if not isinstance(event, Attachment):
        return None
    answers = filling.draft.answers
    check_fits(event, len(answers.get(FILES, ())) + len(answers.get(HELD, ())))
    answers.setdefault(HELD, []).append(asdict(event))
    if answers.get("consent"):
        await save_held(filling)
    if filling.ask is None or filling.ask.key == "description":
        return described(filling, event.caption)
    note = _("✓ Added to the report. {files}").format(files=count_line(filling))
    if event.kind in ("voice", "video_note"):
        note = lines(note, _("An adjuster will listen to it. I cannot, so please answer below."))
    return Stay(note)
