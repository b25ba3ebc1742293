"""Photos and voice are taken at any question of a report, since people send them when they can."""

from collections import Counter
from contextlib import suppress
from dataclasses import asdict

from dialogs.claims import wording
from dialogs.claims.files import check_fits
from dialogs.engine.forms import Filling, Several, Stay
from dialogs.engine.session import Draft
from dialogs.reading.errors import Unclear
from insurance.files import Attachment
from locales import formats, translators
from locales.markup import lines

_, ngettext = translators("report")

# The draft's keys: saved files as [id, kind], and those that wait for consent to be saved.
FILES, HELD = "files", "held"
LONGEST_DESCRIPTION = 2000
_UNSORTED = "claim_loose_files"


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


def description(filling: Filling, more: str, *, anew: bool = False) -> str:
    """The description with more added. A first message is kept whole, however long."""
    earlier = "" if anew else filling.draft.answers.get("description") or ""
    if more in earlier:
        return earlier
    if earlier and len(earlier) + len(more) >= LONGEST_DESCRIPTION:
        reason = _(
            "This is not added: the description would be over its limit of {limit} characters. "
            "Send it as a voice message, or write to us once the report is filed."
        )
        raise Unclear(reason.format(limit=formats.number(LONGEST_DESCRIPTION)))
    return lines(earlier, more)


async def keep(file: Attachment, filling: Filling) -> None:
    draft = filling.draft
    check_fits(file, len(draft.answers.get(FILES, ())) + len(draft.answers.get(HELD, ())))
    draft.answers.setdefault(HELD, []).append(asdict(file))
    _make_precious(draft)
    if draft.answers.get("consent"):
        await save_held(filling)


async def adopt_unsorted(filling: Filling) -> None:
    """Files that were offered to an open claim, and turn out to be of a new event."""
    turn = filling.turn
    if unsorted := turn.session.drafts.pop(_UNSORTED, None):
        saved = await turn.store.files.get(unsorted.answers.get("files", ()))
        filling.draft.answers.setdefault(FILES, []).extend([file.id, file.kind] for file in saved)
        _make_precious(filling.draft)


def _make_precious(draft: Draft) -> None:
    """A draft with an empty trail is thrown away."""
    if FILES not in draft.trail:
        draft.trail.insert(0, FILES)


def acknowledge(file: Attachment, filling: Filling) -> Several | Stay:
    """Where the description is wanted, a file will do for it."""
    if filling.ask is None or filling.ask.key == "description":
        with suppress(Unclear):
            return Several({"description": description(filling, file.caption) or None})
        # A caption that does not fit stays with its file.
        return Several({"description": description(filling, "") or None})
    note = lines(added_line(filling), wording.caption_line(file.caption))
    if filling.draft.trail == [FILES]:
        note = lines(note, _("If it is about an incident, let us report it. If not, tap Cancel."))
    if file.kind in ("voice", "video_note"):
        note = lines(note, _("An adjuster will listen to it. I cannot, so please answer below."))
    return Stay(note)


def added_line(filling: Filling) -> str:
    return _("✓ Added to the report. {files}").format(files=count_line(filling))
