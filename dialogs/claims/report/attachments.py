"""Photos and voice are taken at any question of a report, since people send them when they can."""

from collections import Counter
from contextlib import suppress
from dataclasses import asdict

from dialogs.claims import wording
from dialogs.claims.files import check_fits
from dialogs.engine.events import Event
from dialogs.engine.forms import Filling, Several, Stay
from dialogs.reading.errors import Unclear
from insurance.files import Attachment
from locales import formats, translators
from locales.markup import lines

_, ngettext = translators("report")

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
    if len(whole) > LONGEST_DESCRIPTION:
        reason = _(
            "This is not added: the description would be over its limit of {limit} characters. "
            "Send it as a voice message, or write to us once the report is filed."
        )
        raise Unclear(reason.format(limit=formats.number(LONGEST_DESCRIPTION)))
    return Several({"description": whole or None})


async def take(event: Event, filling: Filling) -> Several | Stay | None:
    if not isinstance(event, Attachment):
        return None
    answers = filling.draft.answers
    check_fits(event, len(answers.get(FILES, ())) + len(answers.get(HELD, ())))
    answers.setdefault(HELD, []).append(asdict(event))
    if answers.get("consent"):
        await save_held(filling)
    if filling.ask is None or filling.ask.key == "description":
        with suppress(Unclear):
            return described(filling, event.caption)
        # A caption that does not fit stays with its file.
        return described(filling, "")
    note = _("✓ Added to the report. {files}").format(files=count_line(filling))
    note = lines(note, wording.caption_line(event.caption))
    if event.kind in ("voice", "video_note"):
        note = lines(note, _("An adjuster will listen to it. I cannot, so please answer below."))
    return Stay(note)
