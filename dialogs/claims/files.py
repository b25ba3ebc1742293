"""The limits on a claim's files, and the one dated receipt that a batch of them gets."""

from collections.abc import Sequence

from dialogs.claims import wording
from dialogs.claims.screens import customer, missing_count, open_button, send_rows
from dialogs.engine.fitting import ROOM, Part, first_of, fitted
from dialogs.engine.screens import Rows, Screen
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from insurance.claims import filing
from insurance.claims.checklist import unchecked
from insurance.claims.claim import Claim, ClaimFile
from insurance.files import DOWNLOAD_LIMIT_MB, Attachment
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("claims")

MOST_FILES = 200
MOST_CAPTIONS = 10
# Leaving room for what is said around a receipt.
RECEIPT_LINES = ROOM - 6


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


async def caption_lines(turn: Turn, claim: Claim, files: Sequence[ClaimFile]) -> str:
    """What was written under the files, unless the description has it. Each file shows its own."""
    stored = await turn.store.files.get([file.id for file in files])
    captions = dict.fromkeys(each.caption for each in stored)
    untold = [each for each in captions if each not in claim.report.description]
    return lines(*map(wording.caption_line, untold[:MOST_CAPTIONS]))


async def take_receipt(turn: Turn, claim: Claim) -> str:
    """For all that has come since the last receipt, if anything has. The claim must be locked."""
    new = await filing.receipt_files(turn.office, customer(turn), claim)
    if not new:
        return ""
    names = ", ".join(dict.fromkeys(wording.paper_name(claim, file.paper) for file in new))
    heading = _("🧾 Receipt of {when}").format(when=formats.moment(new[-1].received_at))
    told = lines(
        bold(heading),
        _("Claim No. {number}").format(number=claim.number),
        _("Received: {what}").format(what=names),
        wording.files_line(new),
    )
    captions = (await caption_lines(turn, claim, new)).splitlines()
    wordings = [lines(told, some) for some in first_of(captions)]
    return fitted(Part(wordings), room=RECEIPT_LINES)


def papers_left(claim: Claim) -> str:
    all_in = _("That is all we need for now. An adjuster will check the documents.")
    return missing_count(claim) or (all_in if unchecked(claim) else "")


async def give_receipt(turn: Turn, claim: Claim, first_rows: Rows = (), lead: str = "") -> None:
    if receipt := await take_receipt(turn, claim):
        rows = [*first_rows, *send_rows(claim), [open_button(claim)]]
        turn.show(Screen(paragraphs(lead, receipt, papers_left(claim)), rows, result=True))
