"""What a person gets for a report: its number, a dated receipt, the papers and the estimate."""

from dialogs.claims import estimate, wording
from dialogs.claims.lifecycle import open_button
from dialogs.claims.papers import missing_lines, send_rows
from dialogs.engine.screens import Screen
from dialogs.engine.turn import Turn
from insurance.claims.claim import Claim
from locales import formats, translators
from locales.markup import bold, copyable, lines, paragraphs

_, ngettext = translators("report")


def show_receipt(turn: Turn, claim: Claim) -> None:
    late = _("The time for notice has passed. If you could not report earlier, tell us why.")
    text = paragraphs(
        lines(
            bold(_("✅ Your report is received")),
            _("Claim No. {number}").format(number=copyable(claim.number)),
            _("Received: {when}").format(when=formats.moment(claim.reported_at)),
            wording.policy_line(claim),
            wording.files_line(claim.files),
        ),
        late if any(flag.code == "late_notice" for flag in claim.flags) else "",
        missing_lines(claim),
        wording.duty_lines(claim),
        _("I will write here about every change."),
    )
    turn.show(Screen(text, [*send_rows(claim), [open_button(claim)]], result=True))
    estimate.offer(turn, claim)
