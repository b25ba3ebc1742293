"""Adding files to a claim. Each is stored as it comes, and a batch gets one dated receipt."""

from collections.abc import Sequence

from dialogs.claims import wording
from dialogs.claims.lifecycle import Move, begin, open_button, record, tell_staff
from dialogs.claims.papers import missing_count, send_rows
from dialogs.engine.screens import Rows, Screen
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from insurance.claims.claim import Claim, ClaimFile
from insurance.files import DOWNLOAD_LIMIT_MB, Attachment
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("claims")

MOST_FILES = 200
MOST_CAPTIONS = 10
# Stand where a paper's code would: the event's own photos, and a paper that is not listed.
PHOTOS, UNLISTED = "photos", "unlisted"
NAMES = {PHOTOS: _("Photos of the event"), UNLISTED: _("Another document")}


def check_fits(attachment: Attachment, already: int) -> None:
    if attachment.too_large:
        text = _(
            "{file} is not saved: Telegram lets a bot take only up to {limit} MB. "
            "Please send it as photos, in parts, or as a shorter video."
        )
        name = f"«{shorten(attachment.name, 60)}»" if attachment.name else _("One file")
        raise Unclear(text.format(file=name, limit=DOWNLOAD_LIMIT_MB))
    if already >= MOST_FILES:
        text = _("This file is not saved: a claim holds up to {limit}. Please write to /operator.")
        raise Unclear(text.format(limit=MOST_FILES))


def name_of(claim: Claim, code: str | None) -> str:
    paper = claim.paper(code or PHOTOS)
    return paper.name if paper else NAMES[PHOTOS if code in (None, PHOTOS) else UNLISTED]


async def caption_lines(turn: Turn, claim: Claim, files: Sequence[ClaimFile]) -> str:
    """What was written under the files, unless the description has it. Each file shows its own."""
    stored = await turn.store.files.get([file.id for file in files])
    captions = dict.fromkeys(each.caption for each in stored)
    untold = [each for each in captions if each not in claim.report.description]
    return lines(*map(wording.caption_line, untold[:MOST_CAPTIONS]))


async def add(turn: Turn, claim_id: int, code: str, file_ids: Sequence[int]) -> Claim:
    """Raises `MoveRefused`. Follow it with `give_receipt`."""
    claim = await begin(turn, claim_id, Move.SEND_FILES)
    await turn.store.files.keep(file_ids)
    for saved in await turn.store.files.get(file_ids):
        sent_as = None if code == PHOTOS else code
        claim.files.append(
            ClaimFile(id=saved.id, kind=saved.kind, received_at=saved.received_at, paper=sent_as)
        )
        if paper := claim.paper(code):
            paper.state, paper.sent_at, paper.rejection = "sent", saved.received_at, ""
    await turn.store.claims.save(claim)
    return claim


async def give_receipt(turn: Turn, claim: Claim, first_rows: Rows = ()) -> None:
    """For all that has come since the last receipt. The claim must be locked."""
    new = claim.files[claim.files_receipted :]
    if not new:
        return
    claim.files_receipted = len(claim.files)
    names = ", ".join(dict.fromkeys(name_of(claim, file.paper) for file in new))
    text = lines(
        _("Received: {what}").format(what=names),
        wording.files_line(new),
        await caption_lines(turn, claim, new),
    )
    await record(turn, claim, Move.SEND_FILES, text, {"files": [file.id for file in new]})
    all_in = any(file.paper for file in new) and not claim.missing_papers
    # An unheld claim is in everyone's queue already.
    if claim.assignee_id or all_in:
        await tell_staff(turn, claim, lines(text, _("Nothing is missing now.") if all_in else ""))
    heading = _("🧾 Receipt of {when}").format(when=formats.moment(new[-1].received_at))
    receipt = paragraphs(
        lines(bold(heading), _("Claim No. {number}").format(number=claim.number), text),
        _("That is all we need for now. An adjuster will check the documents.") if all_in else "",
        missing_count(claim),
    )
    turn.show(Screen(receipt, [*first_rows, *send_rows(claim), [open_button(claim)]], result=True))
